//! What sheets have in common. A sheet is several drawings side by side: a sweep or a seed grid.

use super::drawing::Drawing;
use super::limits::MILLION;
use crate::files::{Problem, ProblemKind};
use crate::picture::Rgb;

/// The most segments in all the drawings of a sheet, which are held in memory together.
const MAX_SHEET_SEGMENTS: usize = 4 * MILLION;

const DARK_LABEL: Rgb = Rgb::hex(0x2a2f38);
const LIGHT_LABEL: Rgb = Rgb::hex(0xb9b4a6);
/// The sum of the three channels of a middle grey, each of which runs from 0 to 1.
const MIDDLE_GREY_SUM: f32 = 1.5;

/// A colour in which labels can be read against the background.
pub fn label_colour(background: Rgb) -> Rgb {
    if background.gamma_encoded().element_sum() > MIDDLE_GREY_SUM {
        DARK_LABEL
    } else {
        LIGHT_LABEL
    }
}

/// Collects drawings as they are made, and stops as soon as one fails or they are too large.
pub fn collect_drawings(
    drawings: impl Iterator<Item = Result<Drawing, Problem>>,
) -> Result<Vec<Drawing>, Problem> {
    let mut collected = Vec::new();
    let mut segment_count = 0;
    for drawing in drawings {
        let drawing = drawing?;
        segment_count += drawing.size_in_segments();
        if segment_count > MAX_SHEET_SEGMENTS {
            let cause = format!(
                "these drawings have more than {} million segments together; take fewer steps",
                MAX_SHEET_SEGMENTS / MILLION
            );
            return Err(Problem::new(cause).of_kind(ProblemKind::TooLarge));
        }
        collected.push(drawing);
    }
    Ok(collected)
}
