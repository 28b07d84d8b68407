//! Shades a plant's foliage as one mass.
//!
//! With its true normal, each leaf is lit or dark by chance, and from far off a tree is a heap of
//! specks. So normals are bent outwards from the middle of the crown, and upwards. The crown then
//! has a sunny side and a shady one. Its underside is also a little darker in colour.

use crate::lsystem::drawing::Drawing;
use crate::picture::Rgb;
use glam::Vec3;

/// How strongly normals lean upwards, where leaning outwards counts as 1.
const UPWARD_LEAN: f32 = 0.55;
/// How much of its colour the very bottom of a crown loses. The top loses none.
const UNDERSIDE_DARKENING: f32 = 0.22;
const BLACK: Rgb = Rgb::hex(0);

/// The ellipsoid that a plant's leaves and balls fill.
pub struct Crown {
    centre: Vec3,
    /// Along x, y and z. None is zero.
    radii: Vec3,
}

impl Crown {
    /// The crown of a drawing. One with no foliage has a crown that is never used.
    pub fn of(drawing: &Drawing) -> Self {
        /// A flat crown is taken to be at least this thick, as a share of its breadth.
        const LEAST_THICKNESS: f32 = 0.3;

        let points = drawing.foliage_points();
        let min = points.clone().reduce(Vec3::min).unwrap_or_default();
        let max = points.reduce(Vec3::max).unwrap_or_default();
        let radii = (max - min) / 2.0;
        let least_radius = (radii.max_element() * LEAST_THICKNESS).max(f32::MIN_POSITIVE);
        Self {
            centre: min.midpoint(max),
            radii: radii.max(Vec3::splat(least_radius)),
        }
    }

    /// The normal for foliage at `position`. `own_normal` is the surface's own, and its length is
    /// how much it counts for, where the crown's counts as 1.
    pub fn normal(&self, position: Vec3, own_normal: Vec3) -> Vec3 {
        let outward = (position - self.centre) / self.radii;
        let crown_normal = (outward + Vec3::Y * UPWARD_LEAN).normalize_or(Vec3::Y);
        (crown_normal + own_normal).normalize_or(Vec3::Y)
    }

    /// The colour that foliage has at `position`.
    pub fn shade(&self, position: Vec3, colour: Rgb) -> Rgb {
        let height = (position.y - self.centre.y) / self.radii.y;
        let lowness = ((1.0 - height) / 2.0).clamp(0.0, 1.0);
        colour.mix(BLACK, lowness * UNDERSIDE_DARKENING)
    }
}
