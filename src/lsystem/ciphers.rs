//! The picture of the Ciphers panel: an alphabet carved in rows, with an inscription below it.
//!
//! Lengths are in rune heights. The first row stands on y = 0, and each is centred on x = 0.

use super::alphabet::Alphabet;
use super::rune::Rune;
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::tuning::parameters;
use glam::{Vec2, vec2};

const RUNES_PER_ROW: usize = 10;
/// From one rune to the next in its row, and from one row to the next.
const SPACING: Vec2 = vec2(1.35, -1.8);
/// The extra space below the alphabet and below the inscription, in rows.
const SECTION_GAP_ROWS: f32 = 0.3;
/// The bounds end this many rows above where a further section would stand, which is a fifth of a
/// row below the feet of the last runes.
const BOTTOM_TRIM_ROWS: f32 = 1.1;
const SIDE_MARGIN: f32 = 0.2;
/// The top of the picture, half a rune above the first row.
const TOP_Y: f32 = 1.5;
/// Words past this many are left out, since one that the language lacks takes a search to draw.
const MAX_INSCRIPTION_WORDS: usize = 60;

/// From the foot of a rune down to the foot of its label.
const LABEL_DROP: f32 = 0.4;
const MAX_LABEL_SIZE: f32 = 0.24;
/// A long label shrinks until its size times its number of characters is this, to clear the next.
const LABEL_ROOM: f32 = 2.0;

const STONE: Rgb = Rgb::hex(0x252a31);
const LIT_EDGE: Rgb = Rgb::hex(0x59616b);
const GROOVE: Rgb = Rgb::hex(0x0b0d10);
/// What fills the grooves of the alphabet. Those of the inscription glow instead.
const ALPHABET_INLAY: Rgb = Rgb::hex(0xd8d0bc);
const LABEL_COLOUR: Rgb = Rgb::hex(0xa9b0b8);

parameters! {
    /// The cipher panel.
    pub struct CipherSettings {
        /// Words to show as runes.
        inscription: String = "we buried danger here".to_owned();
        /// The width of a stroke, as a share of a rune's height.
        weight: f32 = 0.095, 0.03, 0.16, "×";
    }
}

impl Alphabet {
    /// The alphabet in rows, with the typed inscription below it in the colour `glow`.
    pub fn picture(&self, settings: &CipherSettings, glow: Rgb) -> Picture {
        let language: Vec<_> = self.runes.keys().map(String::as_str).collect();
        let inscription = inscription_words(&settings.inscription);

        let mut picture = Picture::new(Bounds::UNIT, STONE);
        let mut row = 0.0;
        for (words, inlay) in [(language, ALPHABET_INLAY), (inscription, glow)] {
            for line in words.chunks(RUNES_PER_ROW) {
                let middle_column = (line.len() - 1) as f32 / 2.0;
                for (column, word) in line.iter().enumerate() {
                    let foot = vec2(column as f32 - middle_column, row) * SPACING;
                    carve(&self.rune(word), foot, settings.weight, inlay, &mut picture);
                    add_label(word, foot, &mut picture);
                }
                row += 1.0;
            }
            row += SECTION_GAP_ROWS;
        }

        let half_width = SPACING.x * RUNES_PER_ROW as f32 / 2.0 + SIDE_MARGIN;
        let bottom_row = (row - BOTTOM_TRIM_ROWS).max(0.0);
        picture.bounds = Bounds {
            min: vec2(-half_width, bottom_row * SPACING.y),
            max: vec2(half_width, TOP_Y),
        };
        picture
    }
}

fn inscription_words(inscription: &str) -> Vec<&str> {
    inscription
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(MAX_INSCRIPTION_WORDS)
        .collect()
}

/// One of the copies of a rune that together make it look carved.
struct CarvingLayer {
    shift: Vec2,
    /// The width of its strokes, as a multiple of the weight in the settings.
    width_factor: f32,
    colour: Rgb,
}

/// Draws a rune standing on `foot`, as a groove in stone with a narrower line of `inlay` in it.
fn carve(rune: &Rune, foot: Vec2, weight: f32, inlay: Rgb, picture: &mut Picture) {
    let groove = CarvingLayer {
        shift: Vec2::ZERO,
        width_factor: 1.45,
        colour: GROOVE,
    };
    // Light from the upper left catches the far edge, which shows from behind the groove.
    let lit_edge = CarvingLayer {
        shift: vec2(0.014, -0.016),
        colour: LIT_EDGE,
        ..groove
    };
    // The inlay lies a little the same way, as if the near edge shaded it.
    let inlay = CarvingLayer {
        shift: vec2(0.004, -0.005),
        width_factor: 0.8,
        colour: inlay,
    };

    for layer in [lit_edge, groove, inlay] {
        let origin = foot + layer.shift;
        let width = weight * layer.width_factor;
        let strokes = rune
            .strokes()
            .iter()
            .map(|&[from, to]| Stroke::new(origin + from, origin + to, width, layer.colour));
        picture.marks.push(Mark::Strokes(strokes.collect()));
    }
}

/// Writes a word below its rune, which stands on `foot`.
fn add_label(word: &str, foot: Vec2, picture: &mut Picture) {
    let size = (LABEL_ROOM / word.chars().count() as f32).min(MAX_LABEL_SIZE);
    picture.add_label(word, foot - Vec2::Y * LABEL_DROP, size, LABEL_COLOUR);
}
