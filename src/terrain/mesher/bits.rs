//! Rows of bits, packed into words with the first bit lowest.

use std::ops::Range;

/// How many bits a word holds.
pub const WORD_BITS: usize = u64::BITS as usize;

/// A word whose lowest `count` bits are set, for a count from 1 to 64.
#[inline]
pub fn lowest_bits(count: usize) -> u64 {
    u64::MAX >> (WORD_BITS - count)
}

/// Gives every bit in a run the same value.
#[inline]
pub fn fill_bits(row: &mut [u64], run: Range<usize>, value: bool) {
    let mut next = run.start;
    while next < run.end {
        let first_in_word = next % WORD_BITS;
        let count = (run.end - next).min(WORD_BITS - first_in_word);
        let mask = lowest_bits(count) << first_in_word;
        let word = &mut row[next / WORD_BITS];
        *word = if value { *word | mask } else { *word & !mask };
        next += count;
    }
}

/// The positions of the ones in a word, lowest first.
#[inline]
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let position = word.trailing_zeros() as usize;
        // Subtracting 1 flips the lowest one and the zeros under it, so this clears just that one.
        word &= word - 1;
        Some(position)
    })
}
