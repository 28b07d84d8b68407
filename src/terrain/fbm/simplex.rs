//! Simplex noise and its gradient, at sixteen points at once.
//!
//! Space is tiled with tetrahedra (simplices), and each corner has a pseudo-random unit gradient g.
//! A corner adds a ramp that fades with the offset d from the corner to the point:
//!
//! ```text
//! (2t² + t⁴)·(g·d)    where t = max(1 − 2|d|², 0)
//! ```
//!
//! The ramp has faded to nothing by the far side of every tetrahedron that touches the corner, so
//! only the four corners round a point count, and the sum has no steps or creases.
//!
//! To find those four, stretch ("skew") space along the diagonal (1, 1, 1), which puts the corners
//! at whole coordinates. Each unit cube there is six tetrahedra. Each of them runs from the cube's
//! lowest corner to its highest in three steps, one along each axis, and the one that holds a point
//! takes the axes in the order of the point's offsets, largest first. The offsets (0.2, 0.5, 0.1)
//! give y, x, z, and so the corners (0, 0, 0), (0, 1, 0), (1, 1, 0) and (1, 1, 1).
//!
//! No multiplication is fused with an addition, so every instruction set gives the same bits.
//! Everything is inlined, because only then is it compiled for the caller's instruction set.

use super::gradients::{SIMPLEX_CORNERS, unpack_gradients};
use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16, u8x64};

/// Adding this share of x + y + z to each coordinate skews a point.
const SKEW: f32 = 1.0 / 3.0;
/// Taking this share of a skewed point's x + y + z from each coordinate brings it back.
const UNSKEW: f32 = 1.0 / 6.0;

/// A lane of an `i32x16` is used as four bytes, one for each corner. These have a 1 in the bytes of
/// the corners that they name.
const SECOND_CORNER: i32 = 0x0000_0100;
const THIRD_CORNER: i32 = 0x0001_0000;
const FOURTH_CORNER: i32 = 0x0100_0000;
const EVERY_CORNER: i32 = 0x0101_0101;

/// The tetrahedra round sixteen points.
pub struct Simplices<S: Simd> {
    /// For each corner and then each axis, the offset from the corner to the point.
    pub offsets: [[f32x16<S>; 3]; SIMPLEX_CORNERS],
    /// For each axis, the corners' skewed coordinates modulo 256: four bytes to a point.
    pub corners: [u8x64<S>; 3],
}

/// The noise at sixteen points, in the units of the unpacked gradients.
pub struct NoiseLanes<S: Simd> {
    pub value: f32x16<S>,
    /// The derivative along each axis, or zero if it was not asked for.
    pub slope: [f32x16<S>; 3],
}

/// Finds the tetrahedron that holds each point.
#[inline(always)]
pub fn find_simplices<S: Simd>(simd: S, [x, y, z]: [f32x16<S>; 3]) -> Simplices<S> {
    let skew = (x + y + z) * SKEW;
    let cube = [(x + skew).floor(), (y + skew).floor(), (z + skew).floor()];
    let unskew = (cube[0] + cube[1] + cube[2]) * UNSKEW;
    let from_first = [
        x - cube[0] + unskew,
        y - cube[1] + unskew,
        z - cube[2] + unskew,
    ];

    let x_beats_y = from_first[0].simd_ge(from_first[1]);
    let y_beats_z = from_first[1].simd_ge(from_first[2]);
    let x_beats_z = from_first[0].simd_ge(from_first[2]);
    // The second corner has stepped along the axis that beats both others, and the third along
    // the two axes that beat at least one.
    let second_has_stepped = [
        x_beats_y & x_beats_z,
        !x_beats_y & y_beats_z,
        !x_beats_z & !y_beats_z,
    ];
    let third_has_stepped = [
        x_beats_y | x_beats_z,
        !x_beats_y | y_beats_z,
        !x_beats_z | !y_beats_z,
    ];

    let zero = f32x16::splat(simd, 0.0);
    let one = f32x16::splat(simd, 1.0);
    let mut offsets = [from_first; SIMPLEX_CORNERS];
    let mut corners = [u8x64::splat(simd, 0); 3];
    for axis in 0..3 {
        let second = second_has_stepped[axis];
        let third = third_has_stepped[axis];

        // Unskewed, each step goes 1 along its own axis and `UNSKEW` back along all three.
        offsets[1][axis] = from_first[axis] - second.select(one, zero) + UNSKEW;
        offsets[2][axis] = from_first[axis] - third.select(one, zero) + 2.0 * UNSKEW;
        offsets[3][axis] = from_first[axis] - (1.0 - 3.0 * UNSKEW);

        // Once a corner has stepped along an axis, so have all the corners after it.
        let last_one = i32x16::splat(simd, FOURTH_CORNER);
        let last_two = last_one + THIRD_CORNER;
        let last_three = last_two + SECOND_CORNER;
        let stepped = second.select(last_three, third.select(last_two, last_one));
        let steps: u8x64<S> = stepped.bitcast();

        let lowest_byte = cube[axis].to_int::<i32x16<S>>() & 0xff;
        let first_corner: u8x64<S> = (lowest_byte * EVERY_CORNER).bitcast();
        corners[axis] = first_corner + steps;
    }
    Simplices { offsets, corners }
}

/// Sums the four corners' fading ramps, given the packed gradient at each.
#[inline(always)]
pub fn sum_corners<S: Simd, const WITH_SLOPE: bool>(
    simd: S,
    offsets: &[[f32x16<S>; 3]; SIMPLEX_CORNERS],
    gradients: [i32x16<S>; SIMPLEX_CORNERS],
) -> NoiseLanes<S> {
    let zero = f32x16::splat(simd, 0.0);
    let mut value = zero;
    let mut slope = [zero; 3];
    for (&[x, y, z], packed) in offsets.iter().zip(gradients) {
        let [gradient_x, gradient_y, gradient_z] = unpack_gradients(packed);
        let distance_squared = x * x + y * y + z * z;
        // This is the t of the module comment.
        let nearness = (distance_squared * -2.0 + 1.0).max(zero);
        let nearness_squared = nearness * nearness;
        let falloff = nearness_squared * (nearness_squared + 2.0);
        let ramp = gradient_x * x + gradient_y * y + gradient_z * z;
        value += falloff * ramp;

        if WITH_SLOPE {
            // The product rule. The ramp's gradient is g, and the falloff's is
            // (4t + 4t³)·(−4d) = −16·t·(t² + 1)·d.
            let fading = nearness * (nearness_squared + 1.0) * ramp * -16.0;
            slope = [
                slope[0] + gradient_x * falloff + x * fading,
                slope[1] + gradient_y * falloff + y * fading,
                slope[2] + gradient_z * falloff + z * fading,
            ];
        }
    }
    NoiseLanes { value, slope }
}
