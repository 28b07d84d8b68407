//! Several drawings of one system side by side.

use super::drawing::Drawing;
use super::library::LSystems;
use crate::files::{Problem, suggest};
use crate::picture::{Bounds, Picture, Rgb};
use crate::progress::Progress;
use glam::{Vec2, vec2};

pub const SEED_COLUMNS: u32 = 4;
pub const SEED_ROWS: u32 = 3;
const MAX_SEGMENTS: usize = 4_000_000;

fn ink(background: Rgb) -> Rgb {
    if background.encoded().element_sum() > 1.5 {
        Rgb::hex(0x2a2f38)
    } else {
        Rgb::hex(0xb9b4a6)
    }
}

/// Collects drawings, and refuses more than memory can be expected to hold.
fn gather(
    drawings: impl Iterator<Item = Result<Drawing, Problem>>,
) -> Result<Vec<Drawing>, Problem> {
    let mut segments = 0;
    let counted = drawings.map(|drawing| {
        segments += drawing.as_ref().map_or(0, |drawing| drawing.segments.len());
        if segments > MAX_SEGMENTS {
            Err(Problem::new(
                "these drawings have more than 4 million segments together; take fewer steps",
            ))
        } else {
            drawing
        }
    });
    counted.collect()
}

/// The swept system at each value of its constant, all as tall as each other.
pub fn sweep_picture(
    lsystems: &LSystems,
    world_seed: u64,
    progress: &Progress,
) -> Result<Picture, Problem> {
    let sweep = &lsystems.sweep;
    let names: Vec<_> = lsystems
        .system(&sweep.system, &[])?
        .constants
        .into_iter()
        .map(|constant| constant.name)
        .collect();
    if !names.contains(&sweep.constant) {
        return Err(Problem::new(format!(
            "{} has no constant \"{}\" to sweep{}",
            sweep.system,
            sweep.constant,
            suggest(&sweep.constant, names)
        )));
    }
    let values = (0..sweep.count).map(|index| {
        sweep.from + (sweep.to - sweep.from) * f64::from(index) / f64::from(sweep.count - 1)
    });
    let drawing = |value| {
        lsystems
            .system(&sweep.system, &[(&sweep.constant, value)])?
            .drawing(lsystems.seed(world_seed), progress)
    };
    let mut picture = Picture::new(Bounds::UNIT, lsystems.background);
    let mut left = 0.0;
    for (value, drawing) in values.clone().zip(gather(values.map(drawing))?) {
        let bounds = drawing.bounds();
        let scale = (vec2(1.3, 1.0) / bounds.size()).min_element();
        let width = (bounds.size().x * scale).max(0.62);
        picture.marks.extend(drawing.grown(lsystems.growth).marks(
            scale,
            vec2(left + width / 2.0, 0.0) - vec2(bounds.centre().x, bounds.min.y) * scale,
        ));
        let name = if sweep.constant == "alpha" {
            "α"
        } else {
            &sweep.constant
        };
        let label = format!("{name} = {:?}", (value * 1000.0).round() / 1000.0);
        let size = (1.1 / label.chars().count() as f32).min(0.1);
        picture.label(
            label,
            vec2(left + width / 2.0, -0.13),
            size,
            ink(lsystems.background),
        );
        left += width;
    }
    picture.bounds = Bounds {
        min: vec2(0.0, -0.18),
        max: vec2(left, 1.0),
    }
    .grown(0.06);
    Ok(picture)
}

/// The selected system for a run of variants, each in a unit square, row by row down from the origin.
pub fn seed_grid(
    lsystems: &LSystems,
    world_seed: u64,
    first_variant: u32,
    progress: &Progress,
) -> Result<Picture, Problem> {
    let system = lsystems.system(&lsystems.selected, &[])?;
    let seed = |index| {
        LSystems {
            variant: first_variant + index,
            ..LSystems::default()
        }
        .seed(world_seed)
    };
    let mut picture = Picture::new(
        Bounds {
            min: vec2(0.0, -(SEED_ROWS as f32)),
            max: vec2(SEED_COLUMNS as f32, 0.0),
        },
        lsystems.background,
    );
    for (index, drawing) in (0..).zip(gather(
        (0..SEED_COLUMNS * SEED_ROWS).map(|index| system.drawing(seed(index), progress)),
    )?) {
        let middle = vec2(
            (index % SEED_COLUMNS) as f32 + 0.5,
            -((index / SEED_COLUMNS) as f32) - 0.43,
        );
        let bounds = drawing.bounds();
        let scale = 0.82 / bounds.size().max_element();
        picture.marks.extend(
            drawing
                .grown(lsystems.growth)
                .marks(scale, middle - bounds.centre() * scale),
        );
        picture.label(
            (first_variant + index).to_string(),
            middle - Vec2::Y * 0.51,
            0.08,
            ink(lsystems.background),
        );
    }
    Ok(picture)
}

/// The `let` values of the swept system across its constant's range, as curves. For Zamir's tree these are the
/// branching angles and length ratios against α.
pub fn sweep_curves(lsystems: &LSystems) -> Vec<(String, Vec<[f64; 2]>)> {
    let sweep = &lsystems.sweep;
    let Ok(system) = lsystems.system(&sweep.system, &[]) else {
        return Vec::new();
    };
    let Some(constant) = system
        .constants
        .iter()
        .find(|constant| constant.name == sweep.constant)
    else {
        return Vec::new();
    };
    let [low, high] = constant.range;
    let samples: Vec<_> = (0..=60)
        .map(|index| low + (high - low) * f64::from(index) / 60.0)
        .filter_map(|at| {
            Some((
                at,
                lsystems
                    .system(&sweep.system, &[(&sweep.constant, at)])
                    .ok()?
                    .values,
            ))
        })
        .collect();
    let derived = system.values.keys().filter(|name| {
        system
            .constants
            .iter()
            .all(|constant| constant.name != **name)
    });
    derived
        .take(12)
        .map(|name| {
            (
                name.clone(),
                samples
                    .iter()
                    .map(|(at, values)| [*at, values[name]])
                    .collect(),
            )
        })
        .collect()
}
