//! Projects runes from their canvases onto a tile, and builds them there from ribbons.

use super::canvases::{RuneCanvas, rune_canvases};
use crate::dice::Dice;
use crate::lsystem::{Alphabet, Rune};
use crate::render::material::ShaderMaterial;
use crate::render::model_builder::ModelBuilder;
use crate::terrain::{Field, Landmark, Terrain};
use glam::{Vec2, Vec3};

/// Bounds the work for a composed landmark with a great many shapes.
const MOST_RUNES: usize = 64;
/// Strokes are cut into pieces this long, in tiles. Longer ones would dip into rough ground.
const PIECE_LENGTH: f32 = 0.014;
/// A rune is left out if more than one in this many of its points miss its surface, since what
/// remained would be read as another rune.
const POINTS_PER_MISS: usize = 8;
/// How far ribbons float above the field's surface, in tiles, so that the mesh does not hide them.
const SHAPE_LIFT: f32 = 0.002;
/// The ground's mesh strays further from its field than a smooth shape's does.
const GROUND_LIFT: f32 = 0.005;

/// One of the layers that make a stroke.
struct Ribbon {
    material: ShaderMaterial,
    /// As a multiple of the stroke's width.
    width: f32,
    /// How far it floats above the lowest layer, in tiles.
    extra_lift: f32,
}

/// A broad, black ribbon passes for the groove, and a narrow one glows along its middle.
const RIBBONS: [Ribbon; 2] = [
    Ribbon {
        material: ShaderMaterial::Black,
        width: 1.9,
        extra_lift: 0.0,
    },
    Ribbon {
        material: ShaderMaterial::Glow,
        width: 0.6,
        extra_lift: 0.0022,
    },
];

/// What an inscription is written with.
#[derive(Clone, Copy)]
pub struct RuneStyle<'a> {
    /// The runes to choose from.
    pub alphabet: &'a Alphabet,
    /// A stroke's width, as a share of its rune's height.
    pub stroke_weight: f32,
}

/// Whether a terrain's landmark is inscribed. Markers, the door and composed landmarks are.
pub fn bears_runes(terrain: &Terrain) -> bool {
    match terrain.landmark.parse::<Landmark>() {
        Ok(built_in) => built_in.is_marker() || built_in == Landmark::Door,
        // Any other name is that of a landmark that the user composed.
        Err(_) => true,
    }
}

/// Adds runes, chosen at random, to the model of the tile whose field is `field`.
pub fn inscribe(builder: &mut ModelBuilder, field: &Field, style: RuneStyle, seed: u64) {
    let mut dice = Dice::new(seed, "inscription");
    let runes = &style.alphabet.runes;
    for canvas in rune_canvases(field, &mut dice).iter().take(MOST_RUNES) {
        if let Some((_word, rune)) = runes.get_index(dice.below(runes.len())) {
            Etcher::new(field, canvas, style.stroke_weight).etch(builder, rune);
        }
    }
}

/// Etches from one canvas.
struct Etcher<'a> {
    field: &'a Field,
    canvas: &'a RuneCanvas,
    stroke_weight: f32,
    /// The direction of the canvas's rays.
    inward: Vec3,
    /// Their length.
    reach: f32,
    /// The unit vector towards the right of the rune.
    right: Vec3,
}

impl<'a> Etcher<'a> {
    fn new(field: &'a Field, canvas: &'a RuneCanvas, stroke_weight: f32) -> Self {
        let (inward, reach) = canvas.ray.normalize_and_length();
        Self {
            field,
            canvas,
            stroke_weight,
            inward,
            reach,
            right: inward.cross(canvas.up),
        }
    }

    fn etch(&self, builder: &mut ModelBuilder, Rune(strokes): &Rune) {
        let projected: Vec<_> = strokes
            .iter()
            .map(|ends| self.project_stroke(*ends))
            .collect();
        let points = projected.iter().flatten();
        let misses = points.clone().filter(|point| point.is_none()).count();
        if misses * POINTS_PER_MISS > points.count() {
            return;
        }
        for stroke in projected {
            for piece in stroke.windows(2) {
                if let [Some(from), Some(to)] = *piece {
                    self.add_ribbons(builder, from, to);
                }
            }
        }
    }

    /// Where evenly spaced points of a stroke land. `None` is a point that misses the surface.
    fn project_stroke(&self, [from, to]: [Vec2; 2]) -> Vec<Option<Vec3>> {
        let length = from.distance(to) * self.canvas.rune_height;
        let pieces = (length / PIECE_LENGTH).ceil().max(1.0);
        (0..=pieces as usize)
            .map(|piece| self.project_point(from.lerp(to, piece as f32 / pieces)))
            .collect()
    }

    /// Where a point of a rune lands, unless its ray meets something else or nothing.
    fn project_point(&self, point: Vec2) -> Option<Vec3> {
        // A rune runs from y = 0 to 1, and is centred on x = 0.
        let from_centre = self.right * point.x + self.canvas.up * (point.y - 0.5);
        let start = self.canvas.centre + from_centre * self.canvas.rune_height;
        let (position, shape) = self.field.raycast(start, self.inward, self.reach)?;
        (shape == self.canvas.shape).then_some(position)
    }

    /// Adds one piece of a stroke. Each ribbon overshoots both ends, so that no gap opens at bends.
    fn add_ribbons(&self, builder: &mut ModelBuilder, from: Vec3, to: Vec3) {
        let base_lift = match self.canvas.shape {
            Some(_) => SHAPE_LIFT,
            None => GROUND_LIFT,
        };
        let direction = (to - from).normalize_or(self.right);
        let along_by_stroke_width = direction * self.stroke_weight * self.canvas.rune_height;
        for ribbon in RIBBONS {
            let along = along_by_stroke_width * ribbon.width / 2.0;
            let across = along.cross(self.inward);
            let corners = [
                from - along - across,
                to + along - across,
                to + along + across,
                from - along + across,
            ];
            let lift = base_lift + ribbon.extra_lift;
            let lifted = corners.map(|corner| corner - self.inward * lift);
            builder.add_face(lifted, -self.inward, ribbon.material);
        }
    }
}
