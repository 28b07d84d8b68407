//! What can go wrong with a graphics device once it is open.
//!
//! wgpu reports such things to a callback, and panics if there is none. Here they are recorded, for
//! whoever next needs a picture to find.

use crate::files::{Problem, ProblemKind};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

/// Why a device's pictures can no longer be trusted.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// It refused a request, such as one past its limits. This holds wgpu's reason.
    Refused(String),
    OutOfMemory,
    /// It will never draw again. This holds the driver's reason, which may be empty.
    Lost(String),
}

impl Fault {
    fn severity(&self) -> u8 {
        match self {
            Self::Refused(_) => 0,
            Self::OutOfMemory => 1,
            Self::Lost(_) => 2,
        }
    }

    /// What to tell the user.
    pub fn problem(&self) -> Problem {
        let cause = match self {
            Self::Refused(reason) => format!("the graphics device refused a request ({reason})"),
            Self::OutOfMemory => "the graphics memory ran out. Close other programs, or choose a \
                lower resolution, quality or size"
                .to_owned(),
            Self::Lost(reason) if reason.is_empty() => "the graphics device was lost".to_owned(),
            Self::Lost(reason) => format!("the graphics device was lost ({reason})"),
        };
        Problem::new(cause).of_kind(ProblemKind::Graphics)
    }
}

impl From<wgpu::Error> for Fault {
    fn from(error: wgpu::Error) -> Self {
        match error {
            wgpu::Error::OutOfMemory { .. } => Self::OutOfMemory,
            wgpu::Error::Validation { description, .. }
            | wgpu::Error::Internal { description, .. } => {
                let words: Vec<_> = description.split_whitespace().collect();
                Self::Refused(words.join(" "))
            }
        }
    }
}

/// The worst fault that one device has had. Clones share it.
#[derive(Clone, Default)]
pub struct FaultRecord(Arc<SharedRecord>);

#[derive(Default)]
struct SharedRecord {
    worst: Mutex<Option<Fault>>,
    listener: OnceLock<Box<dyn Fn() + Send + Sync>>,
}

impl FaultRecord {
    /// Records a device's faults from now on.
    pub(super) fn watching(device: &wgpu::Device) -> Self {
        let record = Self::default();
        let of_errors = record.clone();
        device.on_uncaptured_error(Arc::new(move |error| of_errors.add(Fault::from(error))));
        let of_loss = record.clone();
        device.set_device_lost_callback(move |_, reason| of_loss.add(Fault::Lost(reason)));
        record
    }

    /// One fault brings many in its train, so only a worse one replaces it.
    pub(super) fn add(&self, fault: Fault) {
        let mut worst = self.lock();
        if worst.as_ref().map(Fault::severity) >= Some(fault.severity()) {
            return;
        }
        *worst = Some(fault);
        drop(worst);
        if let Some(listener) = self.0.listener.get() {
            listener();
        }
    }

    /// Has `listener` called, on any thread, when there is a new fault. Only the first is kept.
    pub fn listen(&self, listener: impl Fn() + Send + Sync + 'static) {
        self.0.listener.get_or_init(|| Box::new(listener));
    }

    pub fn worst(&self) -> Option<Fault> {
        self.lock().clone()
    }

    pub fn is_lost(&self) -> bool {
        matches!(self.worst(), Some(Fault::Lost(_)))
    }

    /// Fails if there has been a fault.
    pub fn check(&self) -> Result<(), Problem> {
        self.worst().map_or(Ok(()), |fault| Err(fault.problem()))
    }

    /// Forgets a refusal that is known to have done no harm. Says whether there was one.
    pub fn forget_refusal(&self) -> bool {
        let is_refusal = |fault: &mut Fault| matches!(fault, Fault::Refused(_));
        self.lock().take_if(is_refusal).is_some()
    }

    fn lock(&self) -> MutexGuard<'_, Option<Fault>> {
        self.0.worst.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
