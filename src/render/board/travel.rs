//! The carriage's motion from tile to tile. Positions are measured from the tile that it is bound for.

use super::carriage::{self, CONTACTS};
use super::plot::MIDDLE;
use super::sprite::TO_CAMERA;
use super::{Board, around};
use crate::land::Hex;
use crate::land::Route;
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
        self.progress =
            (self.progress + seconds / (way / SPEED).clamp(0.3, LONGEST_SECONDS)).min(1.0);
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
        // Heights are measured from each tile's ground.
        let distance = |point: Vec3, include_carved: bool| {
            let local = fields
                .iter()
                .map(|(middle, field)| (point - vec3(middle.x, 0.0, middle.y), field));
            let near = local.filter(|(at, _)| at.with_y(0.0).length_squared() < 0.8);
            near.map(|(at, field)| field.landmark_distance(field.origin() + at, include_carved))
                .fold(f32::MAX, f32::min)
        };
        let clearance = |at: Vec2| {
            [0.01, 0.07, 0.15]
                .map(|height| distance(vec3(at.x, height, at.y), true))
                .into_iter()
                .fold(f32::MAX, f32::min)
        };
        let travel = &mut self.travel;
        let moved = from.map_or(Vec2::ZERO, |from| from.position_from(self.hex));
        travel.start.1 = if from.is_some() {
            travel.focus() + moved
        } else {
            Vec2::ZERO
        };
        travel.route.shift(moved);
        if from.is_none() {
            travel.route = Route::straight(vec2(0.2, 0.95), vec2(0.12, 0.48));
        }
        let nose = travel.route.behind(0.0);
        let is_open = fields.iter().all(|(middle, _)| *middle != Vec2::ZERO);
        // On open ground it halts in the middle, a little aslant so that the mare shows. Else it draws up beside the landmark.
        let side = if nose.x > 0.0 { 1.0 } else { -1.0 };
        let goals = if is_open {
            [(-0.17, -0.08), (-0.4, -0.05), (0.3, -0.15), (-0.15, -0.34)]
        } else {
            [(-0.12, 0.3), (-0.36, 0.12), (0.34, 0.1), (0.1, 0.34)]
        };
        let hidden_parts = |route: &Route| {
            let places =
                CONTACTS.map(|distance| route.behind(distance + route.nose - route.length()));
            let sight_line = |at: Vec2| {
                (2..14).map(move |step| vec3(at.x, 0.06, at.y) + TO_CAMERA * step as f32 * 0.075)
            };
            places
                .into_iter()
                .filter(|at| sight_line(*at).any(|point| distance(point, false) < 0.03))
                .count()
        };
        // Of a few places to halt, it takes the first where no tall landmark stands in front of it.
        let mut routes = Vec::new();
        for (x, z) in goals {
            let route = travel.route.onward(vec2(x * side, z), clearance);
            routes.push((hidden_parts(&route), route));
            if routes.iter().any(|route| route.0 == 0) {
                break;
            }
        }
        travel.route = routes
            .into_iter()
            .min_by_key(|route| route.0)
            .unwrap_or_default()
            .1;
        (travel.start.0, travel.progress) = (travel.route.nose, f32::from(from.is_none()));
        travel.advance(0.0);
    }

    /// The ground at a point. Near a tile's edge it is blended with the next tile's, so that wheels ride over steps.
    pub fn ground(&self, point: Vec2) -> Vec3 {
        let mut sum = vec2(
            self.scenery
                .as_ref()
                .map_or(0.22, |scenery| scenery.terrain.isovalue),
            1.0,
        ) * 1e-4;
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
        let distances = self.plots.iter().map(|(hex, plot)| {
            plot.field
                .landmark_distance(point - self.position(*hex) + MIDDLE, false)
        });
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
