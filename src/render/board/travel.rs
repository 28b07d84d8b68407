//! The carriage's motion from tile to tile. Positions are measured from the tile that it is bound for.

use super::carriage::{self, CONTACTS};
use super::plot::MIDDLE;
use super::route::Route;
use super::{Board, around};
use crate::game::Hex;
use crate::render::model::Sketch;
use crate::terrain::{Field, hex};
use glam::{Vec2, Vec3, vec2, vec3};

/// In tiles a second, on average. A long way round is driven faster, so that no move drags.
const SPEED: f32 = 1.05;
const LONGEST_SECONDS: f32 = 1.35;
/// Enough to find the carriage by, in the shadow of a black landmark.
const LEAST_SUNSHINE: f32 = 0.4;

#[derive(Clone, Debug, Default)]
pub struct Travel {
    pub route: Route,
    /// Where the nose and the camera were when this move began.
    start: (f32, Vec2),
    /// From 0 to 1 over a move.
    pub progress: f32,
    /// The whole way driven, which turns the wheels.
    travelled: f32,
}

impl Travel {
    fn eased(&self) -> f32 {
        self.progress * self.progress * (3.0 - 2.0 * self.progress)
    }

    /// The point on which the camera rests.
    pub fn focus(&self) -> Vec2 {
        self.start.1 * (1.0 - self.eased())
    }

    pub fn advance(&mut self, seconds: f32) {
        let way = self.route.length() - self.start.0;
        self.progress = (self.progress + seconds / (way / SPEED).clamp(0.3, LONGEST_SECONDS)).min(1.0);
        let nose = self.start.0 + way * self.eased();
        self.travelled = (self.travelled + nose - self.route.nose) % 1000.0;
        self.route.nose = nose;
    }
}

impl Board {
    /// Sets off for `self.hex` from the tile `from`, or with `None` simply stands there. `field` gives a tile's field.
    pub(super) fn set_off(&mut self, from: Option<Hex>, field: impl Fn(Hex) -> Field) {
        let fields: Vec<_> = around(self.hex, 1.8)
            .map(|hex| (hex.position_from(self.hex), field(hex)))
            .filter(|(_, field)| !field.shapes.is_empty())
            .collect();
        let clearance = |point: Vec2| {
            let near = fields.iter().filter(|(middle, _)| middle.distance_squared(point) < 0.8);
            let distances = near.flat_map(|(middle, field)| {
                [0.01, 0.07, 0.15].map(|height| {
                    field.landmark_distance(field.origin() + vec3(point.x - middle.x, height, point.y - middle.y), true)
                })
            });
            distances.fold(f32::MAX, f32::min)
        };
        let travel = &mut self.travel;
        let moved = from.map_or(Vec2::ZERO, |from| from.position_from(self.hex));
        travel.start.1 = if from.is_some() { travel.focus() + moved } else { Vec2::ZERO };
        travel.route.shift(moved);
        if from.is_none() {
            travel.route = Route::straight(vec2(0.2, 0.95), vec2(0.12, 0.48));
        }
        let nose = travel.route.behind(0.0);
        let is_open = fields.iter().all(|(middle, _)| *middle != Vec2::ZERO);
        // On open ground it halts in the middle, a little aslant so that the mare shows. Else it draws up beside the landmark.
        let side = if nose.x > 0.0 { 1.0 } else { -1.0 };
        let goal = if is_open { vec2(-0.17 * side, -0.08) } else { vec2(-0.12 * side, 0.3) };
        travel.route = travel.route.onward(goal, clearance);
        (travel.start.0, travel.progress) = (travel.route.nose, f32::from(from.is_none()));
        travel.advance(0.0);
    }

    /// The ground at a point. Near a tile's edge it is blended with the next tile's, so that wheels ride over steps.
    pub fn ground(&self, point: Vec2) -> Vec3 {
        let mut sum = vec2(self.scenery.as_ref().map_or(0.22, |scenery| scenery.terrain.isovalue), 1.0) * 1e-4;
        for (at, plot) in &self.plots {
            let local = point - at.position_from(self.hex) + 0.5;
            let weight = (1.06 - hex(local.x, local.y)).min(0.12);
            if weight > 0.0 {
                sum += vec2(plot.field.ground_height(local.x, local.y), 1.0) * weight;
            }
        }
        vec3(point.x, sum.x / sum.y, point.y)
    }

    pub(in crate::render) fn contacts(&self) -> [Vec3; 4] {
        CONTACTS.map(|distance| self.ground(self.travel.route.behind(distance)))
    }

    pub(super) fn carriage(&self) -> Sketch {
        carriage::sketch(
            self.contacts(),
            self.travel.travelled,
            (self.travel.progress * (1.0 - self.travel.progress) * 8.0).min(1.0),
        )
    }

    /// The distance from a point to the nearest landmark.
    pub(in crate::render) fn landmark_distance(&self, point: Vec3) -> f32 {
        let distances = self
            .plots
            .iter()
            .map(|(hex, plot)| plot.field.landmark_distance(point - self.position(*hex) + MIDDLE, false));
        distances.fold(f32::MAX, f32::min)
    }

    /// How much of the sun reaches a point past the landmarks.
    pub(super) fn sunshine(&self, point: Vec3, to_sun: Vec3) -> f32 {
        (1..=24)
            .map(|step| 0.5 + self.landmark_distance(point + to_sun * step as f32 * 0.055) / 0.07)
            .fold(1.0, f32::min)
            .max(LEAST_SUNSHINE)
    }
}
