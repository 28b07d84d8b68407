//! Flat pictures as lists of marks, with y up. The same picture is shown in a panel, and exported as PNG or SVG.

mod colour;
mod raster;
mod strokes;

pub use colour::Rgb;
pub use raster::{Framing, rasterise};

use glam::{Vec2, vec2};

/// A line with round ends, whose width may change along it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub from: Vec2,
    pub to: Vec2,
    /// At `from` and at `to`. A line is never drawn thinner than a hairline.
    pub widths: [f32; 2],
    pub colour: Rgb,
}

impl Stroke {
    pub fn new(from: Vec2, to: Vec2, width: f32, colour: Rgb) -> Self {
        Self {
            from,
            to,
            widths: [width; 2],
            colour,
        }
    }
}

/// One layer of a picture.
#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Strokes(Vec<Stroke>),
    /// Polygons of one colour, filled together so that shared edges leave no seam.
    Fill {
        polygons: Vec<Vec<Vec2>>,
        colour: Rgb,
    },
    /// One line of text, centred on `at` and standing on it.
    Label {
        text: String,
        at: Vec2,
        size: f32,
        colour: Rgb,
    },
    /// Colours at the points of a square lattice that spans `bounds`, from the bottom row up, blended between them.
    Lattice {
        side: usize,
        colours: Vec<Rgb>,
        bounds: Bounds,
    },
}

/// An axis-aligned rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Vec2,
    pub max: Vec2,
}

impl Bounds {
    pub const UNIT: Self = Self {
        min: Vec2::ZERO,
        max: Vec2::ONE,
    };

    /// The smallest rectangle around the points, or the unit square when there are none.
    pub fn around(points: impl IntoIterator<Item = Vec2>) -> Self {
        let boxes = points.into_iter().map(|point| Self {
            min: point,
            max: point,
        });
        boxes
            .reduce(|a, b| Self {
                min: a.min.min(b.min),
                max: a.max.max(b.max),
            })
            .unwrap_or(Self::UNIT)
    }

    /// Never zero, so that it can be divided by.
    pub fn size(self) -> Vec2 {
        let size = self.max - self.min;
        size.max(Vec2::splat(size.max_element() * 1e-3 + 1e-20))
    }

    pub fn centre(self) -> Vec2 {
        self.min.midpoint(self.max)
    }

    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    /// Anticlockwise from `min`.
    pub fn corners(self) -> [Vec2; 4] {
        [
            self.min,
            vec2(self.max.x, self.min.y),
            self.max,
            vec2(self.min.x, self.max.y),
        ]
    }
}

/// Marks in drawing order, and the part of the plane worth showing.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    pub bounds: Bounds,
    pub background: Rgb,
    pub marks: Vec<Mark>,
}

impl Picture {
    pub fn new(bounds: Bounds, background: Rgb) -> Self {
        Self {
            bounds,
            background,
            marks: Vec::new(),
        }
    }

    pub fn label(&mut self, text: impl Into<String>, at: Vec2, size: f32, colour: Rgb) {
        self.marks.push(Mark::Label {
            text: text.into(),
            at,
            size,
            colour,
        });
    }
}
