//! What a sweep is made from.

use crate::lsystem::LSystemLibrary;

/// Everything that the drawings, the plants and the curves depend on.
#[derive(Clone, PartialEq)]
pub struct SweepInputs {
    pub lsystems: LSystemLibrary,
    pub world_seed: u64,
}
