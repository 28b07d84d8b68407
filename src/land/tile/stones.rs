//! The triangles of a stone: a few rings of corners, each pushed about at random, with flat faces.

use super::scatter::stone_foot_share;
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::land::ground::StoneForm;
use crate::picture::Rgb;
use glam::{Vec2, Vec3, vec2, vec3};
use std::f32::consts::TAU;

/// A corner strays by up to this share of its ring's radius, and of the way to the next corner.
const ROUGHNESS: f32 = 0.2;
/// A ring is tipped by up to this slope.
const MOST_TIP: f32 = 0.3;

/// One ring of a stone's corners.
struct Ring {
    /// As a share of the stone's height. The first is underground, so that no slope shows a gap.
    height: f32,
    /// As a share of the stone's foot.
    radius: f32,
}

const fn ring(height: f32, radius: f32) -> Ring {
    Ring { height, radius }
}

struct Profile {
    sides: usize,
    rings: &'static [Ring],
    /// The top leans by up to this share of the height.
    most_lean: f32,
}

const BOULDER: Profile = Profile {
    sides: 6,
    rings: &[ring(-0.4, 0.9), ring(0.35, 1.0), ring(0.85, 0.6)],
    most_lean: 0.15,
};
const TOR: Profile = Profile {
    sides: 6,
    rings: &[
        ring(-0.4, 1.35),
        ring(0.3, 1.15),
        ring(0.38, 0.95),
        ring(0.72, 0.8),
        ring(0.78, 0.58),
        ring(0.98, 0.45),
    ],
    most_lean: 0.12,
};
const SHARD: Profile = Profile {
    sides: 4,
    rings: &[ring(-0.3, 1.0), ring(0.5, 0.75)],
    most_lean: 0.45,
};

/// A stone 1 high, standing on the origin.
pub fn stone_mesh(form: StoneForm, colour: Rgb, seed: u64) -> ColouredMesh {
    let profile = match form {
        StoneForm::Boulder => BOULDER,
        StoneForm::Tor => TOR,
        StoneForm::Shard => SHARD,
    };
    let mut dice = Dice::new(seed, "stone");
    let lean = vec3(
        dice.spread(profile.most_lean),
        1.0,
        dice.spread(profile.most_lean),
    );
    let tip = vec2(dice.spread(MOST_TIP), dice.spread(MOST_TIP));
    let mut rings: Vec<Vec<Vec3>> = Vec::new();
    for ring in profile.rings {
        let corner = |side: usize| {
            let turns = (side as f32 + dice.spread(ROUGHNESS)) / profile.sides as f32;
            let radius = ring.radius * stone_foot_share(form) * (1.0 + dice.spread(ROUGHNESS));
            let outward = Vec2::from_angle(turns * TAU) * radius;
            lean * ring.height + vec3(outward.x, outward.dot(tip), outward.y)
        };
        rings.push((0..profile.sides).map(corner).collect());
    }
    rings.push(vec![lean; profile.sides]);

    let mut mesh = ColouredMesh::default();
    for pair in rings.windows(2) {
        let [lower, upper] = [&pair[0], &pair[1]];
        for side in 0..profile.sides {
            let next = (side + 1) % profile.sides;
            add_flat_triangle(&mut mesh, [lower[side], upper[side], lower[next]], colour);
            add_flat_triangle(&mut mesh, [lower[next], upper[side], upper[next]], colour);
        }
    }
    mesh
}

/// Adds a triangle with the normal of its plane, unless it has no area.
fn add_flat_triangle(mesh: &mut ColouredMesh, [a, b, c]: [Vec3; 3], colour: Rgb) {
    if let Some(normal) = (b - a).cross(c - a).try_normalize() {
        let triangle = [a, b, c].map(|corner| mesh.add_vertex(corner, normal, colour));
        mesh.triangles.push(triangle);
    }
}
