//! Gives each corner of the noise's grid the same pseudo-random gradient that `noise` gives it.
//!
//! With P a seeded permutation of the bytes, the corner (x, y, z) hashes to P[P[P[x] ^ y] ^ z], and
//! that hash modulo 32 picks a unit vector from a table. Each vector is packed into one `i32`, so
//! that one look-up fetches all three of its components.

use super::batch::LANES;
use fearless_simd::prelude::*;
use fearless_simd::{f32x16, i32x16, u8x64};
use noise::permutationtable::{NoiseHasher, PermutationTable};
use std::sync::LazyLock;

/// A simplex in three dimensions is a tetrahedron.
pub const SIMPLEX_CORNERS: usize = 4;

/// How many entries the table of gradients has.
pub const GRADIENT_COUNT: usize = 32;

/// A packed gradient holds x in bits 0 to 9, y in bits 10 to 19, and z in bits 22 to 31.
const COMPONENT_BITS: u32 = 10;
const COMPONENT_MASK: i32 = (1 << COMPONENT_BITS) - 1;
const Y_SHIFT: u32 = COMPONENT_BITS;
const Z_SHIFT: u32 = i32::BITS - COMPONENT_BITS;

/// The components of a gradient that points at an edge of a cube, and of one that points at a
/// corner. 485·√2 and 396·√3 agree to two parts in a million, so both have the same length.
const EDGE_COMPONENT: i32 = 485;
const CORNER_COMPONENT: i32 = 396;

/// Scales an unpacked gradient to unit length. The divisor is the mean of 485·√2 and 396·√3.
pub const GRADIENT_SCALE: f32 = 1.0 / 685.892_9;

/// The packed gradient for each hash: towards a cube's 12 edges twice over, then its 8 corners.
pub static GRADIENTS: LazyLock<[i32; GRADIENT_COUNT]> =
    LazyLock::new(|| std::array::from_fn(packed_gradient));

fn packed_gradient(hash: usize) -> i32 {
    const CUBE_EDGES: usize = 12;
    const EDGES_PER_PLANE: usize = 4;

    // The lowest bits of the hash give the signs of the components that are not zero.
    let signed = |size: i32, bit: usize| if (hash >> bit) & 1 == 0 { size } else { -size };
    let [x, y, z] = if hash < 2 * CUBE_EDGES {
        let first = signed(EDGE_COMPONENT, 0);
        let second = signed(EDGE_COMPONENT, 1);
        let in_each_plane = [[first, second, 0], [first, 0, second], [0, first, second]];
        in_each_plane[hash % CUBE_EDGES / EDGES_PER_PLANE]
    } else {
        [0, 1, 2].map(|bit| signed(CORNER_COMPONENT, bit))
    };
    (x & COMPONENT_MASK) | ((y & COMPONENT_MASK) << Y_SHIFT) | (z << Z_SHIFT)
}

/// The x, y and z of sixteen packed gradients, still to be multiplied by [`GRADIENT_SCALE`].
#[inline(always)]
pub fn unpack_gradients<S: Simd>(packed: i32x16<S>) -> [f32x16<S>; 3] {
    // Moving a component up to where z is, and then down, extends its sign.
    let x = (packed << Z_SHIFT) >> Z_SHIFT;
    let y = (packed << (Z_SHIFT - Y_SHIFT)) >> Z_SHIFT;
    let z = packed >> Z_SHIFT;
    [x.to_float(), y.to_float(), z.to_float()]
}

/// The seeded shuffle of the 256 bytes by which one octave hashes corners.
pub struct Permutation([u8; 256]);

impl Permutation {
    /// The permutation that `noise` makes from this seed.
    pub fn new(seed: u32) -> Self {
        // The crate keeps its table private, but the hash of one coordinate is one entry of it.
        let table = PermutationTable::new(seed);
        Self(std::array::from_fn(|index| {
            table.hash(&[index as isize]) as u8
        }))
    }

    /// The packed gradients of sixteen simplices, as one vector for each of the four corners.
    ///
    /// `corners` has a vector for each axis, in which byte 4·p + c is the coordinate of corner c of
    /// simplex p. `table` is [`GRADIENTS`], which the caller fetches once for a whole batch.
    #[inline(always)]
    pub fn gradients<S: Simd>(
        &self,
        simd: S,
        corners: [u8x64<S>; 3],
        table: &[i32; GRADIENT_COUNT],
    ) -> [i32x16<S>; SIMPLEX_CORNERS] {
        let has_64_byte_registers = S::u8s::LEN == 64;
        if has_64_byte_registers {
            self.gradients_by_shuffling(simd, corners, table)
        } else {
            self.gradients_one_by_one(simd, corners, table)
        }
    }

    /// Where whole tables fit in registers, 64 look-ups take a few byte shuffles.
    #[inline(always)]
    fn gradients_by_shuffling<S: Simd>(
        &self,
        simd: S,
        [x, y, z]: [u8x64<S>; 3],
        table: &[i32; GRADIENT_COUNT],
    ) -> [i32x16<S>; SIMPLEX_CORNERS] {
        // Entry n of the table is its bytes 4n, 4n + 1, 4n + 2 and 4n + 3. Multiplying n by the
        // first of these and adding the second puts those four numbers in the bytes of a lane.
        const FOUR_IN_EACH_BYTE: i32 = 0x0404_0404;
        const BYTE_OFFSETS: i32 = 0x0302_0100;
        const ENTRY_MASK: i32 = GRADIENT_COUNT as i32 - 1;

        let hashed_x = self.permute(simd, x);
        let hashed_xy = self.permute(simd, hashed_x ^ y);
        let hashes: i32x16<S> = self.permute(simd, hashed_xy ^ z).bitcast();

        let first_half = i32x16::from_slice(simd, &table[..LANES]);
        let second_half = i32x16::from_slice(simd, &table[LANES..]);
        let mut gradients = [i32x16::splat(simd, 0); SIMPLEX_CORNERS];
        for (corner, gradient) in (0u32..).zip(&mut gradients) {
            let entries = (hashes >> (u8::BITS * corner)) & ENTRY_MASK;
            let bytes: u8x64<S> = (entries * FOUR_IN_EACH_BYTE + BYTE_OFFSETS).bitcast();
            *gradient = first_half.concat_swizzle_dyn(second_half, bytes);
        }
        gradients
    }

    /// Looks up 64 bytes at once.
    #[inline(always)]
    fn permute<S: Simd>(&self, simd: S, indices: u8x64<S>) -> u8x64<S> {
        // One shuffle reaches into two registers, which hold half of the table. So look in both
        // halves, and let the top bit of each index choose.
        let Self(table) = self;
        let first_quarter = u8x64::from_slice(simd, &table[..64]);
        let second_quarter = u8x64::from_slice(simd, &table[64..128]);
        let third_quarter = u8x64::from_slice(simd, &table[128..192]);
        let fourth_quarter = u8x64::from_slice(simd, &table[192..]);

        let without_top_bit = indices & 0x7f;
        let from_first_half = first_quarter.concat_swizzle_dyn(second_quarter, without_top_bit);
        let from_second_half = third_quarter.concat_swizzle_dyn(fourth_quarter, without_top_bit);
        let is_in_first_half = indices.simd_eq(without_top_bit);
        is_in_first_half.select(from_first_half, from_second_half)
    }

    #[inline(always)]
    fn gradients_one_by_one<S: Simd>(
        &self,
        simd: S,
        [x, y, z]: [u8x64<S>; 3],
        table: &[i32; GRADIENT_COUNT],
    ) -> [i32x16<S>; SIMPLEX_CORNERS] {
        let Self(permutation) = self;
        let permute = |index: u8| permutation[usize::from(index)];
        let x = x.to_array();
        let y = y.to_array();
        let z = z.to_array();

        let mut found = [[0; LANES]; SIMPLEX_CORNERS];
        for byte in 0..SIMPLEX_CORNERS * LANES {
            let hashed_x = permute(x[byte]);
            let hashed_xy = permute(hashed_x ^ y[byte]);
            let hash = permute(hashed_xy ^ z[byte]);
            let corner = byte % SIMPLEX_CORNERS;
            let lane = byte / SIMPLEX_CORNERS;
            found[corner][lane] = table[usize::from(hash) % GRADIENT_COUNT];
        }

        let mut gradients = [i32x16::splat(simd, 0); SIMPLEX_CORNERS];
        for (gradient, lanes) in gradients.iter_mut().zip(&found) {
            *gradient = i32x16::from_slice(simd, lanes);
        }
        gradients
    }
}
