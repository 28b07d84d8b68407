//! The blood vessels that creep in from the edges of the screen as the driver's dose rises.
//!
//! Each vessel is one drawing of a stochastic L-system, derived once. For a picture, each is grown
//! as far as the intensity (0 to 1) says, rooted on the edge of the screen, turned to face the
//! centre, and drawn with its joints rounded. The screen is one unit high, with the origin at its
//! centre.
//!
//! The numbers here are matters of look, and each says what it does to the picture.

use super::drawing::Drawing;
use super::library::LSystemLibrary;
use crate::dice::{Dice, mix};
use crate::files::{Problem, ProblemKind};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::progress::Progress;
use crate::tuning::parameters;
use glam::{DVec2, Vec2, vec2};
use std::f32::consts::TAU;

/// The most segments in one vessel. The overlay is redrawn while the game runs, so each is small.
const MAX_VESSEL_SEGMENTS: usize = 20_000;
/// The straight pieces in the curve round a joint. Fewer show corners, and more cost strokes.
const JOINT_PIECES: usize = 4;

/// How far a root may stray at full scatter, as a share of the spacing. At a half, neighbours can
/// meet but not change places.
const MAX_ROOT_STRAY: f32 = 0.5;
/// Roots stand this much further out than the edge of the screen, to hide their blunt ends.
const ROOT_OVERSCAN: f32 = 1.02;
/// How far a vessel may aim to either side of the centre at full scatter, in radians.
const MAX_AIM_STRAY: f32 = 0.45;
/// Each vessel's reach is multiplied by a number between these, so that their tips form no ring.
const MIN_REACH_FACTOR: f32 = 0.8;
const MAX_REACH_FACTOR: f32 = 1.1;
/// The width of a trunk at a thickness of 1, in screen heights.
const TRUNK_WIDTH: f32 = 0.013;
/// Each vessel's width is multiplied by a number between these.
const MIN_WIDTH_FACTOR: f32 = 0.7;
const MAX_WIDTH_FACTOR: f32 = 1.15;
/// The intensity at which a vessel in the middle of an edge starts to grow. One in a corner starts
/// at once, so that a low intensity is only a hint there.
const MID_EDGE_DELAY: f32 = 0.3;
/// Growth is the intensity to this power. A drawing is only a short trunk for much of its growth,
/// and a power below 1 hurries through that part.
const GROWTH_EXPONENT: f32 = 0.55;
/// Stands in for the length or width of a tree that has none, which cannot be divided by.
const MIN_TREE_SIZE: f32 = 1e-9;

parameters! {
    /// The eye-strain overlay.
    pub struct VesselSettings {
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
    /// Decides where they are rooted, so that they hold still from one picture to the next.
    seed: u64,
}

impl VesselTrees {
    /// Derives and draws as many vessels as the settings ask for, each with its own seed.
    pub fn new(
        settings: &VesselSettings,
        lsystems: &LSystemLibrary,
        world_seed: u64,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let system = lsystems.parse_system(&settings.system, &[])?;
        let seed = lsystems.seed(world_seed);
        let mut trees = Vec::new();
        for index in 0..settings.count {
            let tree = system.derive_and_draw(mix(seed, index.into()), progress)?;
            if tree.segments.len() > MAX_VESSEL_SEGMENTS {
                let cause = format!(
                    "a vessel has {} segments and the limit is {MAX_VESSEL_SEGMENTS}; \
                     give {} fewer steps",
                    tree.segments.len(),
                    settings.system
                );
                return Err(Problem::new(cause).of_kind(ProblemKind::TooLarge));
            }
            trees.push(tree);
        }
        Ok(Self { trees, seed })
    }

    /// White vessels over a screen one unit high and `aspect` wide, to be used as an alpha map.
    pub fn picture(&self, settings: &VesselSettings, intensity: f32, aspect: f32) -> Picture {
        let half_screen = vec2(aspect, 1.0) / 2.0;
        let mut dice = Dice::new(self.seed, "vessel roots");
        let mut strokes = Vec::new();
        for (index, tree) in self.trees.iter().enumerate() {
            let root_stray = dice.spread(MAX_ROOT_STRAY) * settings.scatter;
            let aim_stray = dice.spread(MAX_AIM_STRAY) * settings.scatter;
            let reach_factor = dice.between(MIN_REACH_FACTOR, MAX_REACH_FACTOR);
            let width_factor = dice.between(MIN_WIDTH_FACTOR, MAX_WIDTH_FACTOR);

            // Each root has an equal arc of the circle, and strays from the middle of it.
            let share_of_circle = (index as f32 + 0.5 + root_stray) / self.trees.len() as f32;
            let on_square = point_on_square(share_of_circle * TAU, settings.cornering);
            let root = on_square * half_screen * ROOT_OVERSCAN;
            let inwards = Vec2::from_angle(aim_stray).rotate(-root);
            let aim = inwards * settings.reach * reach_factor;
            let rotation_and_scale = fit_along(tree, aim);
            let place = |point: DVec2| root + rotation_and_scale.rotate(point.as_vec2());

            let trunk_width = TRUNK_WIDTH * settings.thickness * width_factor;
            let width_scale = trunk_width / greatest_width(tree);
            let grown = tree.grown(growth_at(on_square, intensity).into());
            add_smooth_strokes(&grown, place, width_scale, &mut strokes);
        }
        Picture {
            bounds: Bounds {
                min: -half_screen,
                max: half_screen,
            },
            background: Rgb::hex(0x000000),
            marks: vec![Mark::Strokes(strokes)],
        }
    }
}

/// Where a ray from the centre meets the square from −1 to 1, after `cornering` has drawn its
/// angle, in radians, towards the nearest corner.
fn point_on_square(angle: f32, cornering: f32) -> Vec2 {
    const CORNERS: f32 = 4.0;

    // This wave is positive before each corner and negative after it. Dividing by its frequency
    // keeps its slope within 1, so that the rays stay in order.
    let pull = cornering * (CORNERS * angle).sin() / CORNERS;
    let ray = Vec2::from_angle(angle + pull);
    ray / ray.abs().max_element()
}

/// How far the vessel that is rooted at a point of that square has grown.
fn growth_at(on_square: Vec2, intensity: f32) -> f32 {
    // This is 0 in the middle of an edge, and 1 in a corner.
    let nearness_to_corner = on_square.abs().min_element();
    let delay = MID_EDGE_DELAY * (1.0 - nearness_to_corner);
    let share_since_start = (intensity - delay) / (1.0 - delay);
    share_since_start.max(0.0).powf(GROWTH_EXPONENT)
}

/// The rotation and scale, as a complex number for [`Vec2::rotate`], that makes a tree lean along
/// `aim` and reach as far as `aim` does.
fn fit_along(tree: &Drawing, aim: Vec2) -> Vec2 {
    let mut furthest_end = MIN_TREE_SIZE;
    let mut sum_of_ends = Vec2::ZERO;
    for segment in &tree.segments {
        let end = segment.to.as_vec2();
        furthest_end = furthest_end.max(end.length());
        sum_of_ends += end;
    }
    let lean = sum_of_ends.normalize_or(Vec2::Y);
    // The conjugate of a rotation undoes it.
    let undo_lean = lean * vec2(1.0, -1.0);
    aim.rotate(undo_lean) / furthest_end
}

fn greatest_width(tree: &Drawing) -> f32 {
    let widths = tree.segments.iter().map(|segment| segment.width);
    widths.fold(MIN_TREE_SIZE, f32::max)
}

/// A point on a vessel, and the vessel's width there.
#[derive(Clone, Copy)]
struct VesselPoint {
    position: Vec2,
    width: f32,
}

/// Draws a tree as curves, each from the middle of a parent to the middle of its child. The last
/// half of a tip is straight, and narrows to a point.
fn add_smooth_strokes(
    tree: &Drawing,
    place: impl Fn(DVec2) -> Vec2,
    width_scale: f32,
    strokes: &mut Vec<Stroke>,
) {
    for (segment, child_width) in tree.segments.iter().zip(tree.widest_child_widths()) {
        let joint = place(segment.from);
        let end = place(segment.to);
        let width = segment.width * width_scale;
        let middle = VesselPoint {
            position: joint.midpoint(end),
            width,
        };
        let start = match tree.segments.get(segment.parent as usize) {
            Some(parent) => VesselPoint {
                position: place(parent.from.midpoint(parent.to)),
                width: parent.width * width_scale,
            },
            None => VesselPoint {
                position: joint,
                width,
            },
        };

        let curve_point = |piece| on_curve(start, joint, middle, piece);
        for piece in 0..JOINT_PIECES {
            strokes.push(white_stroke(curve_point(piece), curve_point(piece + 1)));
        }
        let is_tip = child_width.is_none();
        if is_tip {
            let tip = VesselPoint {
                position: end,
                width: 0.0,
            };
            strokes.push(white_stroke(middle, tip));
        }
    }
}

/// The point after `pieces` pieces of the quadratic Bézier curve that bends round `joint`.
#[inline]
fn on_curve(start: VesselPoint, joint: Vec2, end: VesselPoint, pieces: usize) -> VesselPoint {
    let share = pieces as f32 / JOINT_PIECES as f32;
    let approaching = start.position.lerp(joint, share);
    let leaving = joint.lerp(end.position, share);
    VesselPoint {
        position: approaching.lerp(leaving, share),
        width: start.width + (end.width - start.width) * share,
    }
}

#[inline]
fn white_stroke(from: VesselPoint, to: VesselPoint) -> Stroke {
    Stroke {
        from: from.position,
        to: to.position,
        widths: [from.width, to.width],
        colour: Rgb::WHITE,
    }
}
