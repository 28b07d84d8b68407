//! The vessels that creep in from the edges of the screen.

use super::drawing::Drawing;
use super::library::LSystems;
use crate::dice::{Dice, mix};
use crate::files::Problem;
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::progress::Progress;
use crate::tuning::parameters;
use glam::{DVec2, Vec2, vec2};

/// The overlay is redrawn while the game runs, so each tree is kept small.
const MAX_SEGMENTS: usize = 20_000;
/// The straight pieces in the curve round a joint.
const JOINT_PIECES: usize = 4;

parameters! {
    /// The eye-strain overlay.
    pub struct Vessels {
        /// The L-system from which each vessel grows.
        system: String = "vessel".to_owned();
        /// Growth and pulse in the preview and in renders; in play, the curse sets it.
        intensity: f32 = 0.7, 0, 1, "×";
        /// How many are rooted round the edge.
        count: u32 = 18, 1, 64, "vessels";
        /// How far roots are drawn from even spacing towards the corners.
        cornering: f32 = 0.35, 0, 1, "×";
        /// How unevenly they are placed and aimed.
        scatter: f32 = 0.5, 0, 1, "×";
        /// How much of the way to the centre a full-grown vessel gets.
        reach: f32 = 0.8, 0.1, 1.5, "×";
        /// How wide they are.
        thickness: f32 = 1.0, 0.2, 3, "×";
        /// The heartbeat at full intensity; it is slower at less.
        pulse_rate: f32 = 96.0, 20, 180, "bpm";
        /// How much each beat swells the overlay.
        pulse_depth: f32 = 0.5, 0, 1, "×";
        /// The colour of the vessels and of the vignette.
        colour: Rgb = Rgb::hex(0x9c0f16);
    }
}

/// Full-grown vessels, each with its root at the origin.
#[derive(Clone, Debug, Default)]
pub struct VesselTrees {
    trees: Vec<Drawing>,
    seed: u64,
}

impl VesselTrees {
    pub fn new(
        vessels: &Vessels,
        lsystems: &LSystems,
        world_seed: u64,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let (system, seed) = (
            lsystems.system(&vessels.system, &[])?,
            lsystems.seed(world_seed),
        );
        let tree = |index: u32| match system.drawing(mix(seed, index.into()), progress)? {
            tree if tree.segments.len() <= MAX_SEGMENTS => Ok(tree),
            tree => Err(Problem::new(format!(
                "a vessel has {} segments and the limit is {MAX_SEGMENTS}; give {} fewer steps",
                tree.segments.len(),
                vessels.system
            ))),
        };
        Ok(Self {
            trees: (0..vessels.count).map(tree).collect::<Result<_, _>>()?,
            seed,
        })
    }

    /// White vessels over a screen one unit high and `aspect` wide, to be used as an alpha map.
    pub fn picture(&self, vessels: &Vessels, intensity: f32, aspect: f32) -> Picture {
        let half = vec2(aspect, 1.0) / 2.0;
        let mut dice = Dice::new(self.seed, "vessel roots");
        let mut strokes = Vec::new();
        for (index, tree) in self.trees.iter().enumerate() {
            let around =
                (index as f32 + 0.5 + dice.spread(0.5) * vessels.scatter) / self.trees.len() as f32;
            let angle = around * std::f32::consts::TAU;
            let ray = Vec2::from_angle(angle + vessels.cornering * (4.0 * angle).sin() / 4.0);
            let on_square = ray / ray.abs().max_element();
            let root = on_square * half * 1.02;
            let aim = Vec2::from_angle(dice.spread(0.45) * vessels.scatter).rotate(-root)
                * vessels.reach
                * dice.between(0.8, 1.1);
            // Those at the corners come first, so that a low intensity is only a hint there.
            let delay = 0.3 * (1.0 - on_square.abs().min_element());
            let growth = ((intensity - delay) / (1.0 - delay)).max(0.0).powf(0.55);
            let tips = tree.segments.iter().map(|segment| segment.to.as_vec2());
            let (span, lean) = tips.fold((1e-9f32, Vec2::ZERO), |(span, lean), tip| {
                (span.max(tip.length()), lean + tip)
            });
            let turn = aim.rotate(lean.normalize_or(Vec2::Y) * vec2(1.0, -1.0)) / span;
            let trunk = tree
                .segments
                .iter()
                .map(|segment| segment.width)
                .fold(1e-9, f32::max);
            let width = 0.013 * vessels.thickness * dice.between(0.7, 1.15) / trunk;
            add_smooth_strokes(
                &tree.grown(growth.into()),
                |point| root + turn.rotate(point.as_vec2()),
                width,
                &mut strokes,
            );
        }
        Picture {
            bounds: Bounds {
                min: -half,
                max: half,
            },
            background: Rgb::hex(0),
            marks: vec![Mark::Strokes(strokes)],
        }
    }
}

/// Rounds each joint with a curve from the middle of the parent to the middle of the child, and tapers the tips.
fn add_smooth_strokes(
    tree: &Drawing,
    place: impl Fn(DVec2) -> Vec2,
    width_scale: f32,
    strokes: &mut Vec<Stroke>,
) {
    for (segment, child) in tree.segments.iter().zip(tree.child_widths()) {
        let (from, to, width) = (
            place(segment.from),
            place(segment.to),
            segment.width * width_scale,
        );
        let middle = from.midpoint(to);
        let parent = tree.segments.get(segment.parent as usize);
        let (start, start_width) = parent.map_or((from, width), |parent| {
            (
                place(parent.from.midpoint(parent.to)),
                parent.width * width_scale,
            )
        });
        let at = |piece: usize| {
            let t = piece as f32 / JOINT_PIECES as f32;
            (
                start.lerp(from, t).lerp(from.lerp(middle, t), t),
                start_width + (width - start_width) * t,
            )
        };
        strokes.extend((0..JOINT_PIECES).map(|piece| {
            let ((from, first), (to, second)) = (at(piece), at(piece + 1));
            Stroke {
                from,
                to,
                widths: [first, second],
                colour: Rgb::WHITE,
            }
        }));
        if child.is_none() {
            strokes.push(Stroke {
                from: middle,
                to,
                widths: [width, 0.0],
                colour: Rgb::WHITE,
            });
        }
    }
}
