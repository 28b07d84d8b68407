//! Decides which modules are lit up in the picture, flat or 3D, and paints over what they drew.

use super::hovered::Hovered;
use crate::lsystem::Derivation;
use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke};

/// One rule can make millions of segments, and egui tessellates highlights on every frame.
const MAX_HIGHLIGHTED_LINES: usize = 5000;
/// A white line on a wider black one, which shows against any colour. Widths are in points.
const HIGHLIGHT_STROKES: [Stroke; 2] = [
    Stroke {
        width: 4.5,
        color: Color32::BLACK,
    },
    Stroke {
        width: 2.5,
        color: Color32::WHITE,
    },
];
/// A highlight smaller than this is hard to find, and gets a ring round it.
const TINY_HIGHLIGHT_POINTS: f32 = 10.0;
const RING_RADIUS_POINTS: f32 = 11.0;

/// The modules that belong to what is hovered. If nothing is, those that came from the rule
/// application at which the derivation was stopped.
#[derive(Clone, Copy)]
pub struct Highlighted<'a> {
    derivation: &'a Derivation,
    hovered: Option<Hovered>,
}

impl<'a> Highlighted<'a> {
    /// Most frames have nothing to highlight, and need not look at every segment to learn so.
    pub fn if_any(derivation: &'a Derivation, hovered: Option<Hovered>) -> Option<Self> {
        let is_any = hovered.is_some() || derivation.stopped_at.is_some();
        is_any.then_some(Self {
            derivation,
            hovered,
        })
    }

    /// Whether the module at this position in the string is one of them.
    pub fn includes(self, module_index: u32) -> bool {
        let module = module_index as usize;
        match self.hovered {
            Some(Hovered::Module(hovered_module)) => module == hovered_module,
            Some(Hovered::Rule(rule)) => self.derivation.rule_that_made(module) == Some(rule),
            None => match &self.derivation.stopped_at {
                Some(application) => application.successor_range.contains(&module),
                None => false,
            },
        }
    }
}

/// Paints straight lines, each given by its ends on the screen.
pub fn paint_highlights(painter: &Painter, lines: impl Iterator<Item = [Pos2; 2]>) {
    let lines: Vec<[Pos2; 2]> = lines.take(MAX_HIGHLIGHTED_LINES).collect();
    if lines.is_empty() {
        return;
    }
    let bounds = Rect::from_points(lines.as_flattened());
    let is_tiny = bounds.size().length() < TINY_HIGHLIGHT_POINTS;
    for stroke in HIGHLIGHT_STROKES {
        painter.extend(lines.iter().map(|&ends| Shape::line_segment(ends, stroke)));
        if is_tiny {
            painter.circle_stroke(bounds.center(), RING_RADIUS_POINTS, stroke);
        }
    }
}
