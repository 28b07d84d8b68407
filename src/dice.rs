//! Seeded randomness that means the same in every release.
//!
//! With one generator for the whole world, an extra draw anywhere would shift every later one, and
//! adding a sentence would move a hill. So every purpose has its own PCG32 stream:
//! `Dice::new(7, "moves")` hashes the seed 7 with the name, and gives the same numbers however much
//! is drawn from `Dice::new(7, "names")`.
//!
//! The hashes, and the conversions to floats and ranges, are written out here because a library is
//! free to change its own. Any change to their arithmetic changes every saved world.

use std::ops::Range;

use rand::Rng;
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

/// 2⁶⁴ divided by the golden ratio. Multiplying by it sends neighbouring numbers far apart.
const GOLDEN_RATIO_STEP: u64 = 0x9e37_79b9_7f4a_7c15;

/// The hash of no bytes in 64-bit FNV-1a.
const FNV_OFFSET_BASIS: u64 = 0xcbf2_9ce4_8422_2325;

/// What 64-bit FNV-1a multiplies by after each byte.
const FNV_PRIME: u64 = 0x100_0000_01b3;

/// 2³²: how many different numbers one draw from PCG32 can give.
const POSSIBLE_DRAWS: f64 = 4_294_967_296.0;

/// Hashes two numbers into a third, such as a world's seed and an index into the seed of one item.
pub fn mix(seed: u64, value: u64) -> u64 {
    // The amount is arbitrary. It moves a small seed's few bits away from the low end.
    let rotated_seed = seed.rotate_left(23);
    // The 1 keeps two zeros from hashing to zero.
    let scattered_value = value.wrapping_add(1).wrapping_mul(GOLDEN_RATIO_STEP);
    splitmix64_finaliser(rotated_seed ^ scattered_value)
}

/// Lets every bit of the input affect every bit of the output. The numbers are SplitMix64's.
fn splitmix64_finaliser(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}

/// Hashes a seed with a name.
pub fn mix_text(seed: u64, text: &str) -> u64 {
    let mut text_hash = FNV_OFFSET_BASIS;
    for byte in text.bytes() {
        text_hash = (text_hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
    }
    mix(seed, text_hash)
}

/// One stream of random numbers. Every method takes exactly one draw from it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dice(Pcg32);

impl Dice {
    /// The stream that the world with this seed uses for the named purpose.
    pub fn new(seed: u64, purpose: &str) -> Self {
        let state = mix_text(seed, purpose);
        // PCG also takes a number that selects one of its sequences. Any second hash will do.
        let sequence = mix(state, 1);
        Self(Pcg32::new(state, sequence))
    }

    fn draw(&mut self) -> u32 {
        self.0.next_u32()
    }

    /// Uniform in [0, 1).
    pub fn unit(&mut self) -> f64 {
        f64::from(self.draw()) / POSSIBLE_DRAWS
    }

    /// Uniform from `low` to `high`.
    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.unit() as f32
    }

    /// Uniform over `range`, for bounds that are named as one constant.
    pub fn within(&mut self, range: Range<f32>) -> f32 {
        self.between(range.start, range.end)
    }

    /// Uniform within `reach` of zero.
    pub fn spread(&mut self, reach: f32) -> f32 {
        self.between(-reach, reach)
    }

    /// Uniform in `0..count`, or 0 when `count` is 0.
    pub fn below(&mut self, count: usize) -> usize {
        // This is `unit() * count` rounded down, in whole numbers so that it is exact.
        let scaled = u64::from(self.draw()) * count as u64;
        (scaled >> u32::BITS) as usize
    }

    /// True with the given probability, from 0 to 1.
    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    /// An index drawn in proportion to the weights, or `None` when none is positive.
    pub fn weighted(&mut self, weights: impl Iterator<Item = f64> + Clone) -> Option<usize> {
        // Lay the weights end to end, pick a point on that line, and walk until it is passed.
        let total: f64 = weights.clone().sum();
        let mut distance_left = self.unit() * total;
        // Rounding may leave the point just beyond the end, and then the last candidate stands.
        let mut chosen = None;
        let candidates = weights.enumerate().filter(|(_, weight)| *weight > 0.0);
        for (index, weight) in candidates {
            chosen = Some(index);
            distance_left -= weight;
            if distance_left < 0.0 {
                break;
            }
        }
        chosen
    }
}
