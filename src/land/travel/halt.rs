//! Chooses where on its tile the carriage halts: somewhere that the player can see it.

use super::contacts::DISTANCES_BEHIND_NOSE;
use super::obstacles::Obstacles;
use super::route::Route;
use glam::{Vec2, vec2};

/// Places for the mare's nose on an empty tile, best first, for a carriage that comes from the
/// east. The first leaves it in the middle, a little aslant so that the cart does not hide the
/// mare. The others are to the west, east and north.
const OPEN_TILE_HALTS: [Vec2; 4] = [
    vec2(-0.17, -0.08),
    vec2(-0.4, -0.05),
    vec2(0.3, -0.15),
    vec2(-0.15, -0.34),
];
/// The same on a tile with a landmark or a planted middle: in front of it, on either side, and in front again.
const LANDMARK_HALTS: [Vec2; 4] = [
    vec2(-0.12, 0.3),
    vec2(-0.36, 0.12),
    vec2(0.34, 0.1),
    vec2(0.1, 0.34),
];

/// Continues a route to the first halt at which all of the carriage can be seen, or failing that to
/// the one at which most can.
pub fn route_to_halt(route: &Route, obstacles: &Obstacles) -> Route {
    let halts = if obstacles.is_centre_open() {
        OPEN_TILE_HALTS
    } else {
        LANDMARK_HALTS
    };
    let comes_from_east = route.nose().x > 0.0;
    let mut best = Route::default();
    let mut fewest_hidden = usize::MAX;
    for halt in halts {
        let mirrored = vec2(-halt.x, halt.y);
        let goal = if comes_from_east { halt } else { mirrored };
        let candidate = route.continued_to(goal, |position| obstacles.clearance(position));
        let hidden = hidden_contacts(&candidate, obstacles);
        if hidden < fewest_hidden {
            best = candidate;
            fewest_hidden = hidden;
        }
        if fewest_hidden == 0 {
            break;
        }
    }
    best
}

/// At how many of its four contacts the carriage is hidden, once it has reached a route's end.
fn hidden_contacts(route: &Route, obstacles: &Obstacles) -> usize {
    DISTANCES_BEHIND_NOSE
        .into_array()
        .into_iter()
        .filter(|distance| obstacles.hides(route.before_end(*distance)))
        .count()
}
