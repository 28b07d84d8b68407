//! The noise that roughens the ground, sixteen points at a time, with its true gradient and bounds.
//!
//! FBM (fractional Brownian motion) is a sum of octaves: layers of simplex noise, each finer and
//! weaker than the last. The `noise` crate defines its values, and `Field::ground_value` asks that
//! crate for them one at a time. The mesher needs more, so this module computes the same function
//! again:
//!
//! - for a whole [`PointBatch`] at once, with vector instructions;
//! - one [`Octave`] at a time, so that a point can drop out as soon as its sign is known;
//! - with its gradient, since the derivatives in `noise` 0.9 do not match its values.
//!
//! The values match the crate's to about five decimal places, and are the same to the bit on every
//! instruction set. `simplex.rs` explains the noise itself.

mod batch;
mod bounds;
mod gradients;
mod octave;
mod simplex;

pub use batch::PointBatch;
pub use bounds::{MAX_NOISE_CURVATURE, MAX_NOISE_VALUE};
pub use octave::Octave;

#[cfg(test)]
mod tests;
