//! The slab of ground on which plants are shown: a disc for one, and a strip for a row.

use crate::coloured_mesh::ColouredMesh;
use crate::picture::Rgb;
use glam::{Vec3, vec3};
use std::f32::consts::TAU;

/// The usual colour of the top.
pub const TURF: Rgb = Rgb::hex(0x7c7a52);
const SOIL: Rgb = Rgb::hex(0x483c30);

/// An even number, so that the front and the back each have a corner at their middle.
const SIDES: u32 = 64;

/// One loop of the surface. Lengths are shares of the slab's radius and of its thickness.
struct Ring {
    radius: f32,
    depth: f32,
    /// The outward and the upward part of the normal.
    normal: [f32; 2],
}

/// From the middle of the top, over the rounded edge, to the middle of the underside.
const PROFILE: [Ring; 7] = {
    const fn ring(radius: f32, depth: f32, normal: [f32; 2]) -> Ring {
        Ring {
            radius,
            depth,
            normal,
        }
    }
    [
        ring(0.0, 0.0, [0.0, 1.0]),
        ring(0.975, 0.0, [0.0, 1.0]),
        ring(1.0, 0.25, [1.0, 0.3]),
        ring(0.995, 0.35, [1.0, 0.0]),
        ring(0.97, 1.0, [1.0, -0.3]),
        ring(0.95, 1.0, [0.0, -1.0]),
        ring(0.0, 1.0, [0.0, -1.0]),
    ]
};
/// Below this share of its thickness, the slab is soil.
const TURF_DEPTH: f32 = 0.3;

/// A disc, whose halves may be drawn apart along x.
#[derive(Debug)]
pub struct Turf {
    /// The middle of its top.
    pub centre: Vec3,
    pub radius: f32,
    /// How far each half is moved.
    pub half_length: f32,
    pub thickness: f32,
    /// Of the top: at the left end, in the middle, and at the right end.
    pub colours: [Rgb; 3],
}

impl Turf {
    pub fn mesh(&self) -> ColouredMesh {
        let mut mesh = ColouredMesh::default();
        for ring in &PROFILE {
            for side in 0..SIDES {
                let (sin, cos) = (TAU * side as f32 / SIDES as f32).sin_cos();
                let outward = vec3(sin, 0.0, cos);
                let (shift, top_colour) = self.part_at(side);
                let offset = outward * ring.radius * self.radius
                    + vec3(shift, -ring.depth * self.thickness, 0.0);
                let normal = outward * ring.normal[0] + Vec3::Y * ring.normal[1];
                let is_turf = ring.depth < TURF_DEPTH;
                let colour = if is_turf { top_colour } else { SOIL };
                mesh.add_vertex(self.centre + offset, normal.normalize(), colour);
            }
        }
        for ring in 1..PROFILE.len() as u32 {
            for side in 0..SIDES {
                let sides = [side, (side + 1) % SIDES];
                let [inner, next_inner] = sides.map(|side| (ring - 1) * SIDES + side);
                let [outer, next_outer] = sides.map(|side| ring * SIDES + side);
                mesh.triangles
                    .extend([[inner, outer, next_outer], [inner, next_outer, next_inner]]);
            }
        }
        mesh
    }

    /// How far a corner is moved along x, and the colour there. Corners count from the front, and
    /// go round the right end first.
    fn part_at(&self, side: u32) -> (f32, Rgb) {
        let [left, middle, right] = self.colours;
        if side.is_multiple_of(SIDES / 2) {
            (0.0, middle)
        } else if side < SIDES / 2 {
            (self.half_length, right)
        } else {
            (-self.half_length, left)
        }
    }
}
