//! A picture, and the marks that it is made of. All lengths are in the picture's own units.

use super::bounds::Bounds;
use super::colour::Rgb;
use glam::Vec2;

/// A straight line with round ends, whose width may change along it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// Where it starts.
    pub from: Vec2,
    /// Where it ends.
    pub to: Vec2,
    /// Its width at `from` and at `to`. A line is never drawn thinner than a hairline.
    pub widths: [f32; 2],
    /// Its colour, from end to end.
    pub colour: Rgb,
}

impl Stroke {
    /// A stroke of even width.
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
    /// Lines, drawn in order.
    Strokes(Vec<Stroke>),
    /// Polygons of one colour, filled together so that shared edges leave no seam.
    Fill {
        /// The corners of each polygon.
        polygons: Vec<Vec<Vec2>>,
        /// The colour inside them.
        colour: Rgb,
    },
    /// One line of text.
    Label {
        /// What it says.
        text: String,
        /// The middle of its baseline.
        at: Vec2,
        /// The size of the font: the height of one em.
        size: f32,
        /// The colour of the letters.
        colour: Rgb,
    },
    /// Colours at the points of a square grid, blended between them. The name is the charting term,
    /// and has nothing to do with a tile's heat.
    HeatMap {
        /// How many points the grid has along each side.
        side: usize,
        /// The colour at each point, row by row from the bottom left.
        colours: Vec<Rgb>,
        /// The rectangle whose corners are the corner points of the grid.
        bounds: Bounds,
    },
}

/// A drawing that can be shown at any size.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// The part of the plane that is worth showing. Marks may reach beyond it.
    pub bounds: Bounds,
    /// The colour behind the marks, unless the picture is exported as transparent.
    pub background: Rgb,
    /// The layers, each drawn over those before it.
    pub marks: Vec<Mark>,
}

impl Picture {
    /// A picture with no marks yet.
    pub fn new(bounds: Bounds, background: Rgb) -> Self {
        Self {
            bounds,
            background,
            marks: Vec::new(),
        }
    }

    /// Adds a [`Mark::Label`] on top.
    pub fn add_label(&mut self, text: impl Into<String>, at: Vec2, size: f32, colour: Rgb) {
        self.marks.push(Mark::Label {
            text: text.into(),
            at,
            size,
            colour,
        });
    }
}
