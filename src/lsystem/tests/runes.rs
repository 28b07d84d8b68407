//! Runes can be told apart, and those of a family share strokes.

use crate::lsystem::{Alphabet, LSystemLibrary, Rune};
use crate::picture::{Bounds, Framing, Mark, Picture, Rgb, Stroke, rasterise};
use crate::progress::Progress;
use glam::vec2;

/// How many worlds are tried.
const SEEDS: u64 = 100;
const WORDS: usize = 28;
const WORDS_PER_FAMILY: usize = 4;
/// Every head of the bundled system has at least this many strokes.
const FEWEST_HEAD_STROKES: usize = 2;
/// Of the pixels that either of two runes inks, more than this share must be inked by only one.
const MIN_INK_DIFFERENCE: f64 = 0.15;

fn alphabet(seed: u64) -> Alphabet {
    let mut lexicon = Vec::new();
    for index in 0..WORDS {
        let family = index / WORDS_PER_FAMILY;
        lexicon.push((format!("word{index}"), format!("family{family}")));
    }
    let words = lexicon
        .iter()
        .map(|(word, family)| (word.as_str(), family.as_str()));
    Alphabet::new(&LSystemLibrary::default(), words, seed, &Default::default()).unwrap()
}

/// Whether each pixel is inked, when the rune is drawn 32 pixels high.
fn inked_pixels(rune: &Rune) -> Vec<bool> {
    let usual_weight = 0.095;
    let strokes = rune
        .strokes()
        .iter()
        .map(|&[from, to]| Stroke::new(from, to, usual_weight, Rgb::WHITE));
    let mut picture = Picture::new(Bounds::UNIT, Rgb::WHITE);
    picture.marks.push(Mark::Strokes(strokes.collect()));
    let framing = Framing {
        size: [24, 36],
        centre: vec2(0.0, 0.5),
        scale: 32.0,
    };
    let is_transparent = true;
    let image = rasterise(&picture, &framing, is_transparent, &Progress::default()).unwrap();
    let alphas = image.pixels().map(|pixel| pixel[3]);
    alphas.map(|alpha| alpha > u8::MAX / 2).collect()
}

/// Of the pixels that either image inks, the share that only one does.
fn ink_difference(first: &[bool], second: &[bool]) -> f64 {
    let pairs = || first.iter().zip(second);
    let inked_by_one = pairs().filter(|&(&a, &b)| a != b).count();
    let inked_by_either = pairs().filter(|&(&a, &b)| a || b).count();
    inked_by_one as f64 / inked_by_either as f64
}

#[test]
fn the_words_of_a_family_share_their_first_strokes() {
    for seed in 0..SEEDS {
        let runes: Vec<_> = alphabet(seed).runes.into_values().collect();
        for family in runes.chunks(WORDS_PER_FAMILY) {
            let head = &family[0].strokes()[..FEWEST_HEAD_STROKES];
            for rune in family {
                assert!(rune.strokes().starts_with(head), "seed {seed}");
            }
        }
    }
}

#[test]
fn any_two_runes_differ_in_their_pixels() {
    for seed in 0..SEEDS {
        let images: Vec<_> = alphabet(seed).runes.values().map(inked_pixels).collect();
        for (index, image) in images.iter().enumerate() {
            for earlier in &images[..index] {
                let difference = ink_difference(image, earlier);
                assert!(
                    difference > MIN_INK_DIFFERENCE,
                    "seed {seed}: two runes differ in only {difference} of their ink"
                );
            }
        }
    }
}

#[test]
fn making_an_alphabet_can_be_cancelled() {
    let progress = crate::progress::Progress::default();
    progress.cancel();
    let made = Alphabet::new(&LSystemLibrary::default(), [("ash", "fire")], 1, &progress);
    assert_eq!(made.unwrap_err().kind, crate::files::ProblemKind::Cancelled);
}
