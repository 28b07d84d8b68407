//! The game's sound, made by code. It tells nothing that cannot also be seen.
//!
//! The game says how things stand in a [`Soundscape`], and gives a [`Cue`] for each passing event.
//! The `mixer` turns those into samples with its `voices`, which are built from `filters`. The
//! `speaker` hands the samples to the system: to a PulseAudio or PipeWire server through `pulse`
//! on Linux, which needs no library, and through `native` elsewhere.

mod filters;
mod mixer;
#[cfg(not(target_os = "linux"))]
mod native;
#[cfg(target_os = "linux")]
mod pulse;
mod soundscape;
mod speaker;
mod voices;

pub use soundscape::{Cue, Heart, Soundscape};
pub use speaker::Speaker;

#[cfg(test)]
mod tests;
