//! The link between long work and whoever waits for it: how far it is, and whether to stop.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

/// Work was stopped on request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

impl Cancelled {
    /// Whether an I/O error is really a cancellation, on its way out of code that writes a file.
    pub fn is_cause_of(error: &io::Error) -> bool {
        error.get_ref().is_some_and(|cause| cause.is::<Self>())
    }
}

impl From<Cancelled> for io::Error {
    fn from(cancelled: Cancelled) -> Self {
        // Not `ErrorKind::Interrupted`, which tells a writer to try again.
        Self::other(cancelled)
    }
}

/// A cancel flag that work polls, and the fraction that it has done. Clones share both.
#[derive(Clone, Debug, Default)]
pub struct Progress {
    state: Arc<ProgressState>,
}

/// Neither value guards any other memory, so relaxed ordering is enough for both.
#[derive(Debug, Default)]
struct ProgressState {
    is_cancelled: AtomicBool,
    /// The bits of an `f32`, since there is no atomic float.
    fraction_bits: AtomicU32,
}

impl Progress {
    /// Asks the work to stop. It does so at its next [`Self::check`] or [`Self::report`].
    pub fn cancel(&self) {
        self.state.is_cancelled.store(true, Relaxed);
    }

    /// Fails if the work has been asked to stop.
    pub fn check(&self) -> Result<(), Cancelled> {
        if self.state.is_cancelled.load(Relaxed) {
            Err(Cancelled)
        } else {
            Ok(())
        }
    }

    /// Records how far the work is, and fails if it has been asked to stop.
    pub fn report(&self, done: usize, total: usize) -> Result<(), Cancelled> {
        let fraction = done as f32 / total.max(1) as f32;
        self.state.fraction_bits.store(fraction.to_bits(), Relaxed);
        self.check()
    }

    /// The share of the work that was last reported done, where 1 is all of it.
    pub fn fraction(&self) -> f32 {
        f32::from_bits(self.state.fraction_bits.load(Relaxed))
    }
}
