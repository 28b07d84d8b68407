//! The carriage's motion along its route, and that of the camera which follows it.

use super::contacts::{Contacts, DISTANCES_BEHIND_NOSE};
use super::halt::route_to_halt;
use super::obstacles::Obstacles;
use super::route::Route;
use glam::{Vec2, vec2};

/// The mean speed of a move, in tiles a second.
const SPEED: f32 = 1.05;
/// A very short way is driven more slowly, so that it does not look like a jump.
const SHORTEST_MOVE_SECONDS: f32 = 0.3;
/// A long way round is driven faster, so that no move drags.
const LONGEST_MOVE_SECONDS: f32 = 1.35;
/// The odometer starts again after this many tiles, before it grows too large to add a frame's
/// motion to precisely.
const ODOMETER_LIMIT: f32 = 1000.0;
/// The mare is at a full trot once about a seventh of a move is done, and until a seventh is left.
const PACE_GAIN: f32 = 8.0;
/// A carriage that appears on a tile stands as if it had come along this line, from the south.
const APPROACH_START: Vec2 = vec2(0.2, 0.95);
const APPROACH_END: Vec2 = vec2(0.12, 0.48);

/// The carriage's latest move, which may be under way or over.
#[derive(Clone, Debug, Default)]
pub struct Travel {
    route: Route,
    /// How far along the route the mare's nose was when the move began.
    start_distance: f32,
    /// Where the camera was looking when the move began.
    start_focus: Vec2,
    /// The share of the move's time that has passed.
    progress: f32,
    /// The tiles driven over all moves, modulo [`ODOMETER_LIMIT`].
    odometer: f32,
}

impl Travel {
    /// Sets off for the next tile from wherever the carriage is. Positions are measured from that
    /// tile from now on, and `old_origin` is where that puts the tile that is left.
    pub fn drive_on(&mut self, old_origin: Vec2, obstacles: &Obstacles) {
        self.start_focus = self.camera_focus() + old_origin;
        self.route.shift(old_origin);
        self.progress = 0.0;
        self.plan_route(obstacles);
    }

    /// Stands the carriage at its halt on a tile, with no move to watch.
    pub fn appear(&mut self, obstacles: &Obstacles) {
        self.start_focus = Vec2::ZERO;
        self.route = Route::straight(APPROACH_START, APPROACH_END);
        self.progress = 1.0;
        self.plan_route(obstacles);
    }

    fn plan_route(&mut self, obstacles: &Obstacles) {
        self.route = route_to_halt(&self.route, obstacles);
        self.start_distance = self.route.nose_distance;
        // Puts the nose where `progress` says that it is.
        self.advance(0.0);
    }

    /// Lets time pass.
    pub fn advance(&mut self, seconds: f32) {
        let move_length = self.route.length() - self.start_distance;
        let move_seconds = (move_length / SPEED).clamp(SHORTEST_MOVE_SECONDS, LONGEST_MOVE_SECONDS);
        self.progress = (self.progress + seconds / move_seconds).min(1.0);
        let nose_distance = self.start_distance + move_length * self.share_driven();
        self.odometer = (self.odometer + nose_distance - self.route.nose_distance) % ODOMETER_LIMIT;
        self.route.nose_distance = nose_distance;
    }

    /// The share of the move's length that is behind: a smoothstep, to start and stop gently.
    fn share_driven(&self) -> f32 {
        self.progress * self.progress * (3.0 - 2.0 * self.progress)
    }

    /// Whether a move is under way.
    pub fn is_driving(&self) -> bool {
        self.progress < 1.0
    }

    /// Where the camera looks. It glides straight to the tile's middle, however the route winds.
    pub fn camera_focus(&self) -> Vec2 {
        self.start_focus * (1.0 - self.share_driven())
    }

    /// Where the carriage touches the ground.
    pub fn contacts(&self) -> Contacts<Vec2> {
        DISTANCES_BEHIND_NOSE.map(|distance| self.route.behind_nose(distance))
    }

    /// The distance driven over all moves, in tiles. It turns the wheels and times the strides.
    pub fn odometer(&self) -> f32 {
        self.odometer
    }

    /// How briskly the mare steps, from 0 at rest to 1 at a full trot.
    pub fn pace(&self) -> f32 {
        (self.progress * (1.0 - self.progress) * PACE_GAIN).min(1.0)
    }
}
