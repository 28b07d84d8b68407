//! Projects runes from their canvases onto a tile, and builds them there from grooves.

use super::canvases::{RuneCanvas, rune_canvases, sentence_canvases};
use super::groove::Groove;
use crate::dice::Dice;
use crate::land::{Pattern, TilePlan};
use crate::lsystem::{Alphabet, Rune};
use crate::render::ground_paint::tile_vertex;
use crate::render::material::ShaderMaterial;
use crate::render::model_builder::{Cuboid, ModelBuilder};
use crate::terrain::{Landmark, Material, Terrain};
use glam::{Vec2, Vec3, Vec3Swizzles, vec3};

/// Bounds the work for a composed landmark with a great many shapes.
const MOST_RUNES: usize = 64;
/// Strokes are cut into pieces this long, in tiles. Longer ones would dip into rough ground.
const PIECE_LENGTH: f32 = 0.014;
/// A rune is left out if more than one in this many of its points miss its surface, since what
/// remained would be read as another rune.
const POINTS_PER_MISS: usize = 8;
/// How far grooves float above the field's surface, in tiles, so that the mesh does not hide them.
const SHAPE_LIFT: f32 = 0.002;
/// The ground's mesh strays further from its field than a smooth shape's does.
const GROUND_LIFT: f32 = 0.005;
/// A groove is this many times as wide as its stroke, since the light fills only its bottom.
const GROOVE_WIDTH: f32 = 1.9;
/// The step by which a shape's normal is measured, in tiles.
const NORMAL_STEP: f32 = 0.002;
/// A tablet is this many times as wide as its rune is high. Its top is this far above the ground,
/// and it is this thick, in tiles.
const TABLET_SIZE: f32 = 1.25;
const TABLET_HEIGHT: f32 = 0.012;
const TABLET_THICKNESS: f32 = 0.05;
/// A sentence's tablets lie on top of any bank or slab up to this much higher than their canvases.
const SENTENCE_CLEARANCE: f32 = 0.04;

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

/// Adds a tile's runes to `grooves`, and any tablets that they are cut in to `tablets`.
///
/// A tile with words has them in a row of tablets at its front, and again on its landmark, round
/// and round for as long as there is room. Any other has runes at random. Salt is hard enough to
/// hold those. On other ground they are on tablets, and only if the landmark has no place for them.
pub fn inscribe(
    grooves: &mut ModelBuilder,
    tablets: &mut ModelBuilder,
    plan: &TilePlan,
    style: RuneStyle,
) {
    let mut dice = Dice::new(plan.site.seed, "inscription");
    let runes = &style.alphabet.runes;
    let mut canvases = rune_canvases(&plan.field, &mut dice);
    let is_salt = plan.ground().pattern == Pattern::Salt;
    let has_words = !plan.words.is_empty();
    if has_words || (!is_salt && canvases.iter().any(|canvas| canvas.shape.is_some())) {
        canvases.retain(|canvas| canvas.shape.is_some());
    }
    let mut words = plan.words.iter().cycle();
    for canvas in canvases.iter().take(MOST_RUNES) {
        let rune = match words.next() {
            Some(word) => runes.get(word),
            None => runes.values().nth(dice.below(runes.len())),
        };
        let etcher = Etcher::new(plan, canvas, style.stroke_weight);
        let Some(pieces) = rune.and_then(|rune| etcher.project(rune)) else {
            continue;
        };
        if canvas.shape.is_none() && !is_salt {
            etcher.add_on_tablet(pieces, grooves, tablets);
        } else {
            let shapes = &plan.field.shapes;
            let material = canvas
                .shape
                .map_or(Material::Ground, |it| shapes[it].material);
            etcher.add(pieces, material, grooves);
        }
    }

    let row = sentence_canvases(&plan.field, plan.words.len());
    for (word, canvas) in plan.words.iter().zip(&row) {
        if let Some(rune) = runes.get(word) {
            let etcher = Etcher::new(plan, canvas, style.stroke_weight);
            etcher.add_on_tablet(etcher.lay_flat(rune), grooves, tablets);
        }
    }
}

/// Etches from one canvas.
struct Etcher<'a> {
    plan: &'a TilePlan,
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
    fn new(plan: &'a TilePlan, canvas: &'a RuneCanvas, stroke_weight: f32) -> Self {
        let (inward, reach) = canvas.ray.normalize_and_length();
        Self {
            plan,
            canvas,
            stroke_weight,
            inward,
            reach,
            right: inward.cross(canvas.up),
        }
    }

    /// The pieces of a rune on the lifted tile, unless too much of it misses its surface.
    fn project(&self, Rune(strokes): &Rune) -> Option<Vec<Groove>> {
        let projected: Vec<_> = strokes
            .iter()
            .map(|ends| self.project_stroke(*ends))
            .collect();
        let points = projected.iter().flatten();
        let misses = points.clone().filter(|point| point.is_none()).count();
        if misses * POINTS_PER_MISS > points.count() {
            return None;
        }
        let mut pieces = Vec::new();
        for stroke in &projected {
            for (index, piece) in stroke.windows(2).enumerate() {
                if let [Some(from), Some(to)] = *piece {
                    let is_closed = [index == 0, index + 2 == stroke.len()];
                    pieces.push(self.groove_between([from, to], is_closed));
                }
            }
        }
        Some(pieces)
    }

    /// The whole of a rune, level, and just over whatever is under its canvas.
    fn lay_flat(&self, Rune(strokes): &Rune) -> Vec<Groove> {
        let high_above = Vec3::Y * SENTENCE_CLEARANCE;
        let height_at = |point: Vec2| {
            let start = self.on_canvas(point) + high_above;
            let hit = self
                .plan
                .field
                .raycast(start, self.inward, self.reach + SENTENCE_CLEARANCE);
            hit.map_or(self.canvas.centre.y, |(position, _shape)| position.y)
        };
        let landed = |point: Vec2| self.on_canvas(point).with_y(height_at(point));
        let is_closed = [true; 2];
        strokes
            .iter()
            .map(|ends| self.groove_between(ends.map(landed), is_closed))
            .collect()
    }

    fn add(&self, pieces: Vec<Groove>, material: Material, grooves: &mut ModelBuilder) {
        for piece in pieces {
            piece.add_to(grooves, |point, normal| {
                tile_vertex(self.plan, point, normal, material)
            });
        }
    }

    /// Adds a level tablet just over the highest of the pieces, and adds them on its top.
    fn add_on_tablet(
        &self,
        mut pieces: Vec<Groove>,
        grooves: &mut ModelBuilder,
        tablets: &mut ModelBuilder,
    ) {
        let heights = pieces.iter().flat_map(|piece| piece.ends).map(|end| end.y);
        let top = heights.fold(0.0, f32::max) + TABLET_HEIGHT - GROUND_LIFT;
        for end in pieces.iter_mut().flat_map(|piece| &mut piece.ends) {
            end.y = top + SHAPE_LIFT;
        }
        let half_side = self.canvas.rune_height * TABLET_SIZE / 2.0;
        let middle = self.canvas.centre.xz();
        let tablet = Cuboid {
            centre: vec3(middle.x, top - TABLET_THICKNESS / 2.0, middle.y),
            half_size: vec3(half_side, TABLET_THICKNESS / 2.0, half_side),
        };
        tablets.add_cuboid(tablet, ShaderMaterial::Concrete);
        self.add(pieces, Material::Concrete, grooves);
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
        let start = self.on_canvas(point);
        let (position, shape) = self.plan.field.raycast(start, self.inward, self.reach)?;
        (shape == self.canvas.shape).then_some(position)
    }

    fn on_canvas(&self, point: Vec2) -> Vec3 {
        // A rune runs from y = 0 to 1, and is centred on x = 0.
        let from_centre = self.right * point.x + self.canvas.up * (point.y - 0.5);
        self.canvas.centre + from_centre * self.canvas.rune_height
    }

    fn groove_between(&self, ends: [Vec3; 2], is_closed: [bool; 2]) -> Groove {
        let (outward, lift) = match self.canvas.shape {
            Some(_) => (self.shape_normal(ends[0].midpoint(ends[1])), SHAPE_LIFT),
            None => (Vec3::Y, GROUND_LIFT),
        };
        Groove {
            ends: ends.map(|end| self.plan.lifted(end + outward * lift)),
            outward,
            half_width: self.stroke_weight * self.canvas.rune_height * GROOVE_WIDTH / 2.0,
            is_closed,
        }
    }

    fn shape_normal(&self, point: Vec3) -> Vec3 {
        let include_carved = false;
        let distance_at = |point| self.plan.field.landmark_distance(point, include_carved);
        let here = distance_at(point);
        let rises = Vec3::AXES.map(|axis| distance_at(point + axis * NORMAL_STEP) - here);
        Vec3::from(rises).normalize_or(-self.inward)
    }
}
