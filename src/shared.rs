//! A pointer to a large value, cheap enough to clone and compare on every frame.

use std::ops::Deref;
use std::sync::Arc;

/// A shared value that equals only its own clones, so that it can key a cache without being read.
///
/// Two separate calls of [`Shared::new`] give unequal results, even for equal values.
#[derive(Debug, Default)]
pub struct Shared<T>(Arc<T>);

impl<T> Shared<T> {
    /// Wraps a value, giving it an identity of its own.
    pub fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

// Deriving this would require `T: Clone`, though only the pointer is copied.
impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
