//! Parts that several landmarks are built from.

use crate::terrain::shape::{Bank, Geometry, MAX_REACH, Material, Shape, Slab, Thorn, turned};
use glam::{Vec3, vec3};

/// A roof's height as a share of its width, which gives it a pitch of about 49°.
const ROOF_RISE: f32 = 0.58;
/// How far a roof's ends slope inwards, where 0 is an upright gable and 1 is as much as its sides.
const ROOF_HIP: f32 = 0.12;

/// No apex leans out beyond the middle of the next tile, or stands higher than a shape may.
const MAX_APEX: Vec3 = vec3(1.0, MAX_REACH, 1.0);

/// A concrete cone, with its apex and angle held within what a preset allows a [`Thorn`].
pub fn concrete_thorn(base: Vec3, apex: Vec3, half_angle: f32) -> Shape {
    let thorn = Thorn {
        apex: apex.clamp(-MAX_APEX, MAX_APEX),
        base,
        half_angle: half_angle.clamp(1.0, 30.0),
    };
    Geometry::Thorn(thorn).made_of(Material::Concrete)
}

/// A building's own coordinates: x runs along its front, y is up, and the front faces +z.
pub struct BuildingFrame {
    /// Where the building stands on the tile.
    pub origin: Vec3,
    /// Its turn about the vertical. At 0 the front faces south, towards the game's camera.
    pub turn: f32,
}

impl BuildingFrame {
    /// Where a point of the building lies on the tile.
    pub fn point(&self, local: Vec3) -> Vec3 {
        self.origin + turned(local, self.turn)
    }

    /// An upright box, square to the building, with the middle of its underside at `foot`.
    pub fn block(&self, foot: Vec3, size: Vec3) -> Slab {
        Slab::upright(self.point(foot), size, self.turn)
    }

    /// A pitched roof whose ridge runs from `-half_ridge` to `half_ridge`, seen from above.
    pub fn roof(&self, eaves_height: f32, half_ridge: Vec3, width: f32) -> Geometry {
        Geometry::Bank(Bank {
            from: self.point((-half_ridge).with_y(eaves_height)),
            to: self.point(half_ridge.with_y(eaves_height)),
            width,
            height: width * ROOF_RISE,
            crest: 0.0,
            hip: ROOF_HIP,
            roll: 0.0,
        })
    }
}
