//! One straight piece of a groove, which is drawn on a surface and seems to be cut into it.
//!
//! Nothing can be seen behind the surface, so the groove's sides lie on it, and only their normals
//! slope inwards. One side then catches the sun and the other is dark, as in a real cut. The sides
//! do rise very slightly towards the middle line. So where two pieces cross, the depth test keeps
//! the one whose middle is nearer, which mitres the joint.

use crate::render::material::ShaderMaterial;
use crate::render::model_builder::ModelBuilder;
use crate::render::vertex::Vertex;
use glam::Vec3;

/// How far the middle line is above the edges, in tiles.
const RIDGE_LIFT: f32 = 0.0016;
/// Pieces overlap by twice this, so that no gap opens where a stroke bends round a shape.
const OVERLAP: f32 = 0.0012;
/// How far the normal of a side leans inwards: the tangent of about 55°.
const SIDE_SLOPE: f32 = 1.4;
/// The light at the bottom has this share of the groove's width, and lies this far above it.
const GLOW_SHARE: f32 = 0.26;
const GLOW_LIFT: f32 = 0.0004;

/// A piece of a groove.
pub struct Groove {
    /// The two ends of its middle line, on the surface.
    pub ends: [Vec3; 2],
    /// The surface's unit normal.
    pub outward: Vec3,
    pub half_width: f32,
    /// For each end, whether the stroke stops there, and does not go on in another piece.
    pub is_closed: [bool; 2],
}

impl Groove {
    /// Adds its sides, whose vertices `stone` makes from a position and a normal, and its light.
    pub fn add_to(&self, builder: &mut ModelBuilder, stone: impl Fn(Vec3, Vec3) -> Vertex) {
        let [from, to] = self.ends;
        let Some(along) = (to - from).reject_from(self.outward).try_normalize() else {
            return;
        };
        let from = from - along * OVERLAP;
        let to = to + along * OVERLAP;
        let left = self.outward.cross(along);
        let corners_at = |share: f32, lift: f32| {
            let [ahead, aside] = [along, left].map(|axis| axis * self.half_width * share);
            let [behind, beyond] = self
                .is_closed
                .map(|is_closed| if is_closed { ahead } else { Vec3::ZERO });
            let corners = [
                from - behind - aside,
                to + beyond - aside,
                to + beyond + aside,
                from - behind + aside,
            ];
            corners.map(|corner| corner + self.outward * lift)
        };

        let [back_right, front_right, front_left, back_left] = corners_at(1.0, 0.0);
        let [back, front] = [from, to].map(|end| end + self.outward * RIDGE_LIFT);
        let sides: [(&[Vec3], Vec3); 4] = [
            (&[back_right, front_right, front, back], left),
            (&[front_left, back_left, back, front], -left),
            (&[front_right, front_left, front], -along),
            (&[back_left, back_right, back], along),
        ];
        for (corners, inward) in sides {
            let normal = (self.outward + inward * SIDE_SLOPE).normalize();
            builder.add_fan(corners.iter().map(|&corner| stone(corner, normal).sunken()));
        }
        let light = corners_at(GLOW_SHARE, RIDGE_LIFT + GLOW_LIFT);
        builder.add_face(light, self.outward, ShaderMaterial::Glow);
    }
}
