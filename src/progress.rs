//! The link between long work and whoever waits for it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// Work was stopped on request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// A cancel flag that work polls, and the fraction that it has done. Clones share both.
#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<(AtomicBool, AtomicU32)>);

impl Progress {
    pub fn cancel(&self) {
        self.0.0.store(true, Relaxed);
    }

    pub fn check(&self) -> Result<(), Cancelled> {
        if self.0.0.load(Relaxed) {
            Err(Cancelled)
        } else {
            Ok(())
        }
    }

    /// Records how far the work is, and says whether to go on.
    pub fn report(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        self.0
            .1
            .store((done as f32 / total.max(1) as f32).to_bits(), Relaxed);
        self.check()
    }

    pub fn fraction(&self) -> f32 {
        f32::from_bits(self.0.1.load(Relaxed))
    }
}
