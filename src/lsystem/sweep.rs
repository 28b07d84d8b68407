//! Shows what one constant of a system does: as drawings side by side, and as curves.
//!
//! In the picture, the drawings stand in a row on y = 0, each in a slot with its label below.

use super::library::{ConstantSweep, LSystemLibrary};
use super::sheet::{collect_drawings, label_colour};
use super::system::LSystem;
use crate::files::{Problem, ProblemKind, nearest_name_hint};
use crate::picture::{Bounds, Picture};
use crate::progress::Progress;
use glam::{Vec2, vec2};

/// Each drawing is scaled to fill this box, so all are equally tall unless they are very wide.
const DRAWING_BOX: Vec2 = vec2(1.3, 1.0);
/// The slot of a thin drawing is still wide enough for its label.
const MIN_SLOT_WIDTH: f32 = 0.62;
/// The height of the labels' feet.
const LABEL_Y: f32 = -0.13;
/// The foot of the row, below the tails of the labels' letters.
const BOTTOM_Y: f32 = -0.18;
/// The space round the row.
const MARGIN: f32 = 0.06;
const MAX_LABEL_SIZE: f32 = 0.1;
/// A long label shrinks until its size times its number of characters is this, to stay in its slot.
const LABEL_ROOM: f32 = 1.1;
/// Labels give values to three decimal places.
const LABEL_ROUNDING: f64 = 1000.0;

/// The straight pieces in a curve. The system is parsed once for each of their ends.
const CURVE_PIECES: u32 = 60;
/// More curves than this could not be told apart in one plot.
const MAX_CURVES: usize = 12;

/// The swept system at each value of its constant, from left to right.
pub fn sweep_picture(
    lsystems: &LSystemLibrary,
    world_seed: u64,
    progress: &Progress,
) -> Result<Picture, Problem> {
    let sweep = &lsystems.sweep;
    check_constant_exists(lsystems)?;
    let values = swept_values(sweep);
    let seed = lsystems.seed(world_seed);
    let draw_at = |&value: &f64| system_at(lsystems, value)?.derive_and_draw(seed, progress);
    let drawings = collect_drawings(values.iter().map(draw_at))?;

    let mut picture = Picture::new(Bounds::UNIT, lsystems.background);
    let mut row_width = 0.0;
    for (value, drawing) in values.into_iter().zip(drawings) {
        let bounds = drawing.bounds();
        let scale = (DRAWING_BOX / bounds.size()).min_element();
        let slot_width = (bounds.size().x * scale).max(MIN_SLOT_WIDTH);
        let slot_middle = row_width + slot_width / 2.0;
        row_width += slot_width;

        let foot = vec2(bounds.centre().x, bounds.min.y);
        let offset = vec2(slot_middle, 0.0) - foot * scale;
        let grown = drawing.grown(lsystems.growth);
        picture.marks.extend(grown.marks(scale, offset));

        let label = value_label(&sweep.constant, value);
        let size = (LABEL_ROOM / label.chars().count() as f32).min(MAX_LABEL_SIZE);
        let colour = label_colour(lsystems.background);
        picture.add_label(label, vec2(slot_middle, LABEL_Y), size, colour);
    }

    let row = Bounds {
        min: vec2(0.0, BOTTOM_Y),
        max: vec2(row_width, DRAWING_BOX.y),
    };
    picture.bounds = row.with_margin(MARGIN);
    Ok(picture)
}

/// Each `let` of the swept system by name, with points `[constant, value]` across the constant's
/// range. For the bundled `zamir`, an arterial tree, they include its branching angles and lengths
/// against α, the size of a fork's minor branch as a share of its major one.
///
/// There are none if the system has a fault, or lacks the constant.
pub fn sweep_curves(lsystems: &LSystemLibrary) -> Vec<(String, Vec<[f64; 2]>)> {
    let sweep = &lsystems.sweep;
    let Ok(system) = lsystems.parse_system(&sweep.system, &[]) else {
        return Vec::new();
    };
    let find_constant = |name: &str| system.constants.iter().find(|known| known.name == name);
    let Some(swept) = find_constant(&sweep.constant) else {
        return Vec::new();
    };

    let names = system.values.keys();
    let let_names = names.filter(|name| find_constant(name).is_none());
    let mut curves = Vec::new();
    for name in let_names.take(MAX_CURVES) {
        curves.push((name.clone(), Vec::new()));
    }

    let [low, high] = swept.range;
    for index in 0..=CURVE_PIECES {
        let value = low + (high - low) * f64::from(index) / f64::from(CURVE_PIECES);
        // At some values a `let` may have none, as at a division by zero. Those are left out.
        let Ok(sample) = system_at(lsystems, value) else {
            continue;
        };
        for (name, points) in &mut curves {
            points.push([value, sample.values[name.as_str()]]);
        }
    }
    curves
}

/// The swept system, with its constant set to `value`.
pub(super) fn system_at(lsystems: &LSystemLibrary, value: f64) -> Result<LSystem, Problem> {
    let sweep = &lsystems.sweep;
    lsystems.parse_system(&sweep.system, &[(&sweep.constant, value)])
}

/// Parsing ignores a value for a constant that is not there, so the drawings would all be alike.
pub(super) fn check_constant_exists(lsystems: &LSystemLibrary) -> Result<(), Problem> {
    let sweep = &lsystems.sweep;
    let constants = lsystems.parse_system(&sweep.system, &[])?.constants;
    if constants.iter().any(|known| known.name == sweep.constant) {
        return Ok(());
    }
    let suggestion = nearest_name_hint(&sweep.constant, constants.iter().map(|known| &known.name));
    let cause = format!(
        "{} has no constant \"{}\" to sweep{suggestion}",
        sweep.system, sweep.constant
    );
    Err(Problem::new(cause).of_kind(ProblemKind::UnknownName))
}

/// Evenly spaced values, with both ends included.
pub(super) fn swept_values(sweep: &ConstantSweep) -> Vec<f64> {
    let change = sweep.to - sweep.from;
    let value = |index| sweep.from + change * f64::from(index) / f64::from(sweep.count - 1);
    (0..sweep.count).map(value).collect()
}

/// A label such as `α = 0.8`.
pub(super) fn value_label(constant: &str, value: f64) -> String {
    let name = if constant == "alpha" { "α" } else { constant };
    let rounded = (value * LABEL_ROUNDING).round() / LABEL_ROUNDING;
    // The debug format keeps the point in `1.0`.
    format!("{name} = {rounded:?}")
}
