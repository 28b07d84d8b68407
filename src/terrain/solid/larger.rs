//! The maximum of two distances, as the hottest loops need it.

/// `f32::max` without its handling of NaN, which costs several instructions.
#[inline]
pub fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}
