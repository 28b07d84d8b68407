//! Limits on simplex noise of unit frequency and weight, which hold for every seed.
//!
//! The mesher skips space on the strength of these. If one were too small, the mesher would miss
//! pieces of ground; if too large, it would evaluate more points than it needs to.

/// The noise is never farther than this from zero.
///
/// The test `no_value_exceeds_its_bound` in `tests/bounds_search.rs` searches with the worst
/// gradient at every corner, and finds 0.809.
pub const MAX_NOISE_VALUE: f32 = 0.8101;

/// The slope never changes faster than this: it bounds the second derivative along any line.
///
/// The test `no_curvature_exceeds_its_bound` in `tests/bounds_search.rs` searches with the worst
/// gradient at every corner, and finds 43.3.
pub const MAX_NOISE_CURVATURE: f32 = 44.0;
