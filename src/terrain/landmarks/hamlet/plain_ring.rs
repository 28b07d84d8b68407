//! The hamlet that has no variety: a ring of like houses and a haystack.

use std::ops::Range;

use crate::dice::Dice;
use crate::terrain::landmarks::layout::{polar, random_bearing, spaced_bearing};
use crate::terrain::landmarks::parts::BuildingFrame;
use crate::terrain::shape::{Geometry, Material, Shape, Thorn};
use glam::{Vec3, vec3};

/// How far from the middle of the tile the houses stand.
const RING_RADIUS: f32 = 0.19;
/// The most degrees by which a house turns from south, where the game's camera sees its window.
const MAX_TURN: f32 = 35.0;
/// A house's size from front to back, as a share of its length along the front.
const DEPTH_SHARE: f32 = 0.66;
/// How far underground the walls start.
const FOOT_DEPTH: f32 = 0.06;
/// What the walls' height adds to that of the eaves: [`FOOT_DEPTH`], and 0.005 inside the roof.
const WALL_EXTRA_HEIGHT: f32 = 0.065;
/// A house's length, as a share of `house_size`, so that no two houses match.
const LENGTH_SHARES: Range<f32> = 0.88..1.1;
/// How high a house's eaves are.
const EAVES_HEIGHTS: Range<f32> = 0.07..0.085;

/// The ring, with `most_houses` or one fewer, each about `house_size` long.
pub fn plain_ring(most_houses: u32, house_size: f32, dice: &mut Dice) -> Vec<Shape> {
    let missing_houses = dice.below(2) as u32;
    let house_count = (most_houses - missing_houses).max(1);
    // The haystack takes the last place in the ring.
    let place_count = house_count + 1;
    let first_bearing = random_bearing(dice);
    let bearing_of = |place: u32| spaced_bearing(first_bearing, place, place_count);

    let mut shapes = Vec::new();
    for place in 0..house_count {
        let frame = BuildingFrame {
            origin: polar(RING_RADIUS, bearing_of(place), 0.0),
            turn: dice.spread(MAX_TURN),
        };
        let length = house_size * dice.within(LENGTH_SHARES);
        let eaves_height = dice.within(EAVES_HEIGHTS);
        shapes.extend(house(&frame, length, eaves_height));
    }
    shapes.push(haystack(bearing_of(house_count)));
    shapes
}

/// A house with a lit window and a door cut into its front.
fn house(frame: &BuildingFrame, length: f32, eaves_height: f32) -> [Shape; 4] {
    let depth = length * DEPTH_SHARE;
    let walls_foot = Vec3::Y * -FOOT_DEPTH;
    let walls_size = vec3(length, eaves_height + WALL_EXTRA_HEIGHT, depth);
    let walls = frame.block(walls_foot, walls_size);

    let front = depth / 2.0;
    let off_centre = length * 0.2;
    let window_foot = vec3(off_centre, 0.018, front);
    let window_size = vec3(0.032, 0.032, 0.02);
    let window = frame.block(window_foot, window_size);
    let door_foot = vec3(-off_centre, 0.0, front);
    let door_size = vec3(0.034, 0.052, 0.02);
    let door = frame.block(door_foot, door_size);

    // The thatch overhangs the walls all round.
    let half_ridge = Vec3::X * (length / 2.0 + 0.012);
    let roof_width = depth + 0.026;
    let roof = frame.roof(eaves_height, half_ridge, roof_width);
    [
        walls.made_of(Material::Plaster),
        window.made_of(Material::Lamp).carved(),
        door.made_of(Material::Wood).carved(),
        roof.made_of(Material::Thatch),
    ]
}

/// A squat cone of straw, just inside the ring of houses.
fn haystack(bearing: f32) -> Shape {
    // A little less than `RING_RADIUS`, but not derived from it: change the two together.
    let radius_from_middle = 0.18;
    let buried_depth = 0.025;
    let height_above_ground = 0.095;
    let base = polar(radius_from_middle, bearing, -buried_depth);
    let cone = Thorn {
        apex: base.with_y(height_above_ground),
        base,
        half_angle: 27.0,
    };
    Geometry::Thorn(cone).made_of(Material::Thatch)
}
