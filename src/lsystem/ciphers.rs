//! The runes of the dead language. The `cipher` system draws two parts: one for a family and one for a word.

use super::library::LSystems;
use super::system::System;
use crate::dice::{mix, mix_text};
use crate::files::Problem;
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::progress::Progress;
use crate::tuning::parameters;
use glam::{Vec2, vec2};
use indexmap::IndexMap;

/// Each part is the most distinct of this many drawings.
const CANDIDATES: u64 = 24;
const MAX_STROKES: usize = 64;
/// The box in which the system draws. Runes are scaled from it to a height of 1.
const FRAME: Vec2 = vec2(3.0, 5.0);

parameters! {
    /// The cipher panel.
    pub struct Ciphers {
        /// Words to show as runes.
        inscription: String = "we buried danger here".to_owned();
        /// The width of a stroke, as a share of a rune's height.
        weight: f32 = 0.095, 0.03, 0.16, "×";
    }
}

/// Straight strokes, from y = 0 to 1 and centred on x = 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rune(pub Vec<[Vec2; 2]>);

/// Which cells of a coarse grid a rune's strokes cover.
type Coverage = u128;

impl Rune {
    pub const WIDTH: f32 = FRAME.x / FRAME.y;

    fn coverage(&self) -> Coverage {
        let cell = |point: Vec2| {
            ((point.y * 13.0).round().clamp(0.0, 13.0) * 9.0
                + ((point.x / Self::WIDTH + 0.5) * 8.0)
                    .round()
                    .clamp(0.0, 8.0)) as u32
        };
        self.0
            .iter()
            .flat_map(|[from, to]| (0..=16).map(|step| from.lerp(*to, step as f32 / 16.0)))
            .fold(0, |cells, point| cells | 1 << cell(point))
    }

    /// The rune cut into stone and glowing, standing on `foot`.
    fn carve(&self, foot: Vec2, weight: f32, glow: Rgb, picture: &mut Picture) {
        let layers = [
            (vec2(0.014, -0.016), 1.45, Rgb::hex(0x59616b)),
            (Vec2::ZERO, 1.45, Rgb::hex(0x0b0d10)),
            (vec2(0.004, -0.005), 0.8, glow),
        ];
        for (shift, width, colour) in layers {
            let strokes = self.0.iter().map(|[from, to]| {
                Stroke::new(
                    foot + shift + *from,
                    foot + shift + *to,
                    weight * width,
                    colour,
                )
            });
            picture.marks.push(Mark::Strokes(strokes.collect()));
        }
    }
}

/// One rune for each word of a world.
#[derive(Clone, Debug)]
pub struct Alphabet {
    pub runes: IndexMap<String, Rune>,
    parts: [System; 2],
    seed: u64,
}

impl Alphabet {
    /// `words` pairs each word with its family. A rune depends only on the words before it, so lists can grow.
    pub fn new<'a>(
        lsystems: &LSystems,
        words: impl IntoIterator<Item = (&'a str, &'a str)>,
        seed: u64,
    ) -> Result<Self, Problem> {
        let parts = [
            lsystems.system("cipher", &[("part", 0.0)])?,
            lsystems.system("cipher", &[("part", 1.0)])?,
        ];
        let mut alphabet = Self {
            runes: IndexMap::new(),
            parts,
            seed,
        };
        let mut families = IndexMap::new();
        for (word, family) in words {
            if !families.contains_key(family) {
                let head =
                    alphabet.most_distinct(0, family, &Rune::default(), families.values())?;
                families.insert(family, head);
            }
            let rune =
                alphabet.most_distinct(1, word, &families[family], alphabet.runes.values())?;
            alphabet.runes.insert(word.to_owned(), rune);
        }
        Ok(alphabet)
    }

    fn most_distinct<'a>(
        &self,
        part: usize,
        name: &str,
        base: &Rune,
        others: impl Iterator<Item = &'a Rune>,
    ) -> Result<Rune, Problem> {
        let others: Vec<_> = others.map(Rune::coverage).collect();
        let mut best = (0, base.clone());
        for candidate in 0..CANDIDATES {
            let drawing = self.parts[part].drawing(
                mix(mix_text(self.seed, name), candidate),
                &Progress::default(),
            )?;
            if drawing.segments.len() > MAX_STROKES {
                return Err(Problem::new(format!(
                    "the cipher system draws {} strokes, and a rune may have {MAX_STROKES}",
                    drawing.segments.len()
                )));
            }
            let fit = |point: glam::DVec2| {
                point
                    .as_vec2()
                    .clamp(vec2(-FRAME.x / 2.0, 0.0), vec2(FRAME.x / 2.0, FRAME.y))
                    / FRAME.y
            };
            let rune = Rune(
                base.0
                    .iter()
                    .copied()
                    .chain(
                        drawing
                            .segments
                            .iter()
                            .map(|segment| [fit(segment.from), fit(segment.to)]),
                    )
                    .collect(),
            );
            let coverage = rune.coverage();
            // Past a clear difference, more of it would only favour the busiest runes.
            let distance = others
                .iter()
                .map(|other| (other ^ coverage).count_ones())
                .fold(22, u32::min)
                + 1;
            if distance > best.0 {
                best = (distance, rune);
            }
        }
        Ok(best.1)
    }

    /// The rune for any word. One that the language lacks gets a rune of its own, in no family.
    pub fn rune(&self, word: &str) -> Rune {
        let word = word.to_lowercase();
        let coin = || {
            self.most_distinct(
                1,
                &word,
                &self.most_distinct(0, &word, &Rune::default(), [].iter())?,
                self.runes.values(),
            )
        };
        self.runes
            .get(&word)
            .cloned()
            .or_else(|| coin().ok())
            .unwrap_or_default()
    }

    /// The alphabet in columns, with the typed inscription below it.
    pub fn picture(&self, ciphers: &Ciphers, glow: Rgb) -> Picture {
        const COLUMNS: usize = 10;
        const CELL: Vec2 = vec2(1.35, -1.8);
        let mut picture = Picture::new(Bounds::UNIT, Rgb::hex(0x252a31));
        let words: Vec<_> = ciphers
            .inscription
            .split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .take(60)
            .collect();
        let alphabet: Vec<_> = self.runes.keys().map(String::as_str).collect();
        let mut row = 0.0;
        for (list, colour) in [(alphabet, Rgb::hex(0xd8d0bc)), (words, glow)] {
            for line in list.chunks(COLUMNS) {
                for (column, word) in line.iter().enumerate() {
                    let foot = vec2(column as f32 - (line.len() - 1) as f32 / 2.0, row) * CELL;
                    self.rune(word)
                        .carve(foot, ciphers.weight, colour, &mut picture);
                    picture.label(
                        *word,
                        foot - Vec2::Y * 0.4,
                        (2.0 / word.chars().count() as f32).min(0.24),
                        Rgb::hex(0xa9b0b8),
                    );
                }
                row += 1.0;
            }
            row += 0.3;
        }
        let half_width = CELL.x * COLUMNS as f32 / 2.0 + 0.2;
        picture.bounds = Bounds {
            min: vec2(-half_width, (row - 1.1).max(0.0) * CELL.y),
            max: vec2(half_width, 1.5),
        };
        picture
    }
}
