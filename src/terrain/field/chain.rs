//! Works out a field at one point, a step at a time, with sharp joints or rounded ones.
//!
//! A shape with a blend k is joined by the quadratic *smooth minimum*:
//!
//! ```text
//! h = max(1 − |a − b| / k, 0)
//! smin(a, b) = min(a, b) − h²·k/4
//! ```
//!
//! Carving is the same with every sign turned over. The mesher relies on three of its properties:
//!
//! - It is the plain minimum wherever a and b are k or more apart.
//! - It never falls as a or b rises.
//! - Its gradient is a mixture of theirs, in which the larger has the share h/2. So it changes no
//!   faster than they do.

use super::facet::FieldTerm;
use super::hexagon::wall_distance;
use crate::terrain::solid::Solid;
use glam::Vec3;

/// The most by which a smooth minimum is below the plain one, as a share of its blend.
pub const MAX_SWELLING_SHARE: f32 = 0.25;

/// The value of a field's steps so far, and the term that has most to do with it.
///
/// In a tie, the earlier term stays.
pub struct Chain {
    point: Vec3,
    pub value: f32,
    pub term: FieldTerm,
}

impl Chain {
    /// Starts with the ground, whose term at `point` is `ground`, cut to the hexagon.
    #[inline]
    pub fn new(point: Vec3, ground: f32) -> Self {
        let mut chain = Self {
            point,
            value: ground,
            term: FieldTerm::Ground,
        };
        chain.intersect(wall_distance(point.x, point.z), FieldTerm::Wall);
        chain
    }

    /// Adds or carves the field's solid at `index`. Returns that solid's share in the result's
    /// gradient: 0 if it changed nothing, and 1 if it alone decides the value.
    #[inline]
    pub fn apply(&mut self, index: usize, solid: &Solid) -> f32 {
        let distance = solid.distance(self.point);
        // Carving a solid is adding it to the air.
        let sign = if solid.carve { -1.0 } else { 1.0 };
        let earlier = self.value * sign;
        let solid_leads = distance < earlier;
        if solid_leads {
            self.value = distance * sign;
            self.term = FieldTerm::Solid(index as u16);
        }

        let gap = (distance - earlier).abs();
        let mut trailing_share = 0.0;
        if gap < solid.blend {
            let closeness = 1.0 - gap / solid.blend;
            self.value -= closeness * closeness * solid.blend * MAX_SWELLING_SHARE * sign;
            trailing_share = closeness / 2.0;
        }
        if solid_leads {
            1.0 - trailing_share
        } else {
            trailing_share
        }
    }

    /// Whether a solid's box alone shows that applying it would change nothing.
    #[inline]
    pub fn is_out_of_reach(&self, solid: &Solid) -> bool {
        let earlier = if solid.carve { -self.value } else { self.value };
        solid.box_distance(self.point) > earlier + solid.blend
    }

    /// Ends with the floor.
    #[inline]
    pub fn close(&mut self) {
        self.intersect(-self.point.y, FieldTerm::Floor);
    }

    /// `max`: leaves solid only what is solid in the new term too.
    #[inline]
    fn intersect(&mut self, value: f32, term: FieldTerm) {
        if value > self.value {
            self.value = value;
            self.term = term;
        }
    }
}
