//! The signed distance to a slab or a bank.
//!
//! Both are boxes whose sides may slope. In a box's own coordinates, with the origin in the middle
//! of its underside, opposite sides are mirror images. So |x| and |z| fold the six planes into
//! four, and the value is the largest of the four distances.

use super::bounding_box::BoundingBox;
use super::face::Face;
use super::larger::larger;
use super::wire::{Wire, closed};
use crate::terrain::shape::{Bank, Slab};
use glam::{Mat3, Quat, Vec2, Vec3, vec2, vec3};

// The numbers of the six faces.
const POSITIVE_X_FACE: u8 = 0;
const NEGATIVE_X_FACE: u8 = 1;
const POSITIVE_Z_FACE: u8 = 2;
const NEGATIVE_Z_FACE: u8 = 3;
const TOP_FACE: u8 = 4;
const BOTTOM_FACE: u8 = 5;

/// Two opposite sides, as the plane of the one on the positive side.
#[derive(Clone, Copy, Debug)]
struct SidePair {
    /// The sideways part of the outward unit normal.
    normal_out: f32,
    /// The upward part of that normal, which is 0 for an upright side.
    normal_up: f32,
    /// The plane's distance from the middle of the underside.
    offset: f32,
}

impl SidePair {
    /// The sides that are `bottom` from the middle at the foot, and `top` from it at `height`.
    fn new(bottom: f32, top: f32, height: f32) -> Self {
        let normal = vec2(height, bottom - top).normalize();
        Self {
            normal_out: normal.x,
            normal_up: normal.y,
            offset: normal.x * bottom,
        }
    }

    /// The signed distance to the nearer of the two.
    #[inline]
    fn distance(self, sideways: f32, up: f32) -> f32 {
        self.normal_out * sideways.abs() + self.normal_up * up - self.offset
    }
}

/// A box whose top may be smaller than its underside.
#[derive(Clone, Debug)]
pub struct Frustum {
    /// The middle of the underside.
    foot: Vec3,
    /// Turns an offset from the foot into the frustum's own coordinates.
    local_from_tile: Mat3,
    height: f32,
    x_sides: SidePair,
    z_sides: SidePair,
    /// The corners of the underside and of the top, each in order round its edge.
    corners: [[Vec3; 4]; 2],
}

impl Frustum {
    /// Places a slab, whose foot is measured from `origin`.
    pub fn from_slab(slab: &Slab, origin: Vec3) -> Self {
        let bottom = vec2(slab.size.x, slab.size.z) / 2.0;
        let top = bottom * (1.0 - slab.taper);
        Self::new(
            origin + slab.foot,
            slab.rotation(),
            slab.size.y,
            bottom,
            top,
        )
    }

    /// Places a bank, whose ends are measured from `origin`. Its length lies along the local x.
    pub fn from_bank(bank: &Bank, origin: Vec3) -> Self {
        let (_, length) = (bank.to - bank.from).normalize_and_length();
        let half_width = bank.width / 2.0;
        let bottom = vec2(length / 2.0, half_width);
        // The long sides draw in to leave the crest, and the ends by `hip` times as much.
        let inset = vec2(bank.hip, 1.0) * half_width * (1.0 - bank.crest);
        let top = (bottom - inset).max(Vec2::ZERO);

        let foot = origin + bank.from.midpoint(bank.to);
        Self::new(foot, bank.rotation(), bank.height, bottom, top)
    }

    /// `bottom` and `top` are half the sizes of those faces, along the local x and z.
    fn new(foot: Vec3, rotation: Quat, height: f32, bottom: Vec2, top: Vec2) -> Self {
        let corners = [rectangle(bottom, 0.0), rectangle(top, height)]
            .map(|face| face.map(|corner| foot + rotation * corner));
        Self {
            foot,
            local_from_tile: Mat3::from_quat(rotation.inverse()),
            height,
            x_sides: SidePair::new(bottom.x, top.x, height),
            z_sides: SidePair::new(bottom.y, top.y, height),
            corners,
        }
    }

    /// The box around it, in the tile's coordinates.
    pub fn bounds(&self) -> BoundingBox {
        let mut bounds = BoundingBox::at_point(self.foot);
        for &corner in self.corners.as_flattened() {
            bounds = bounds.union(BoundingBox::at_point(corner));
        }
        bounds
    }

    /// Its twelve edges.
    pub fn wires(&self) -> Vec<Wire> {
        let [bottom, top] = self.corners;
        let mut wires = vec![closed(&bottom), closed(&top)];
        wires.extend(
            bottom
                .into_iter()
                .zip(top)
                .map(|(low, high)| vec![low, high]),
        );
        wires
    }

    /// The point of each of its twelve edges that is nearest to a point.
    pub fn nearest_on_edges(&self, point: Vec3) -> Vec<Vec3> {
        let [bottom, top] = self.corners;
        let edges = (0..4).flat_map(move |corner| {
            let next = (corner + 1) % 4;
            [
                [bottom[corner], bottom[next]],
                [top[corner], top[next]],
                [bottom[corner], top[corner]],
            ]
        });
        let nearest_on = |[from, to]: [Vec3; 2]| {
            let (direction, length) = (to - from).normalize_and_length();
            from + direction * direction.dot(point - from).clamp(0.0, length)
        };
        edges.map(nearest_on).collect()
    }

    /// The signed distance to the surface, which may be understated.
    #[inline]
    pub fn distance(&self, point: Vec3) -> f32 {
        let local = self.local_from_tile * (point - self.foot);
        let [x_side, z_side, top, bottom] = self.plane_distances(local);
        larger(larger(x_side, z_side), larger(top, bottom))
    }

    /// The signed distances to the nearer x side, the nearer z side, the top and the underside.
    #[inline]
    fn plane_distances(&self, local: Vec3) -> [f32; 4] {
        [
            self.x_sides.distance(local.x, local.y),
            self.z_sides.distance(local.z, local.y),
            local.y - self.height,
            -local.y,
        ]
    }

    /// The face whose plane decides [`Self::distance`].
    pub fn nearest_face(&self, point: Vec3) -> Face {
        let local = self.local_from_tile * (point - self.foot);
        let [x_side, z_side, top, bottom] = self.plane_distances(local);
        let top_face = Face {
            normal: Vec3::Y,
            number: TOP_FACE,
        };
        let bottom_face = Face {
            normal: Vec3::NEG_Y,
            number: BOTTOM_FACE,
        };
        let rivals = [
            (z_side, self.z_face(local.z)),
            (top, top_face),
            (bottom, bottom_face),
        ];

        let mut nearest = self.x_face(local.x);
        let mut largest_distance = x_side;
        for (distance, face) in rivals {
            // On an edge, where two faces tie, the later one wins.
            if distance.total_cmp(&largest_distance).is_ge() {
                nearest = face;
                largest_distance = distance;
            }
        }

        // The transpose of a rotation is its inverse.
        let tile_from_local = self.local_from_tile.transpose();
        Face {
            normal: tile_from_local * nearest.normal,
            number: nearest.number,
        }
    }

    /// The x side that is nearer to a local `x`, with its normal in local coordinates.
    fn x_face(&self, x: f32) -> Face {
        let sides = self.x_sides;
        Face {
            normal: vec3(sides.normal_out.copysign(x), sides.normal_up, 0.0),
            number: if x < 0.0 {
                NEGATIVE_X_FACE
            } else {
                POSITIVE_X_FACE
            },
        }
    }

    /// The z side that is nearer to a local `z`, with its normal in local coordinates.
    fn z_face(&self, z: f32) -> Face {
        let sides = self.z_sides;
        Face {
            normal: vec3(0.0, sides.normal_up, sides.normal_out.copysign(z)),
            number: if z < 0.0 {
                NEGATIVE_Z_FACE
            } else {
                POSITIVE_Z_FACE
            },
        }
    }
}

/// The corners of a level rectangle at height `y`, given half its size along x and z.
fn rectangle(half_size: Vec2, y: f32) -> [Vec3; 4] {
    let [x, z] = half_size.to_array();
    [
        vec3(-x, y, -z),
        vec3(x, y, -z),
        vec3(x, y, z),
        vec3(-x, y, z),
    ]
}
