//! What the turtle leaves behind: a tree of segments, and the polygons and balls that hang from it.

use crate::picture::Rgb;
use glam::{DVec2, DVec3, Quat, Vec3, vec3};

/// The parent of whatever follows no segment. It is past the end of any list, so looking it up with
/// `get` gives `None`.
pub const NO_PARENT: u32 = u32::MAX;

/// A ball takes about as much memory as this many segments, once it is painted as a disc.
const SEGMENTS_PER_BALL: usize = 6;

/// One straight line. Its ends are given as seen from the front, and their z apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// The end nearer the root.
    pub from: DVec2,
    /// The end nearer the tips.
    pub to: DVec2,
    /// How far `from` and `to` are towards the viewer. Only meshes use these, and single precision
    /// saves 100 MB in the largest drawing.
    pub z: [f32; 2],
    /// In the same units as its ends.
    pub width: f32,
    /// Its colour from the system's palette.
    pub colour: Rgb,
    /// The index of the segment before it on the way from the root, always lower than its own.
    pub parent: u32,
    /// The index in the string of the module that drew it.
    pub module_index: u32,
}

impl Segment {
    /// `from` and `to` in three dimensions.
    pub fn ends(&self) -> [Vec3; 2] {
        self.precise_ends().map(DVec3::as_vec3)
    }

    pub(super) fn precise_ends(&self) -> [DVec3; 2] {
        let [from_z, to_z] = self.z.map(f64::from);
        [self.from.extend(from_z), self.to.extend(to_z)]
    }
}

/// A filled shape, such as a leaf.
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    /// In the order in which the turtle added them.
    pub corners: Vec<DVec3>,
    /// The turtle's colour when it closed the polygon.
    pub colour: Rgb,
    /// The index of the segment from which it grows.
    pub parent: u32,
    /// The index in the string of the module that closed it.
    pub module_index: u32,
}

/// What covers a ball.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BallSurface {
    /// Nothing, as on a fruit.
    Bare,
    /// Small leaves or petals, which only a fine mesh shows.
    Leafy,
}

/// A round mass, such as a clump of foliage, a fruit or a flower head.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ball {
    /// Where the turtle stood.
    pub centre: DVec3,
    /// Turns y to the turtle's heading, and x to its right.
    pub orientation: Quat,
    /// Across the heading.
    pub radius: f32,
    /// From end to end along the heading.
    pub height: f32,
    /// Its index in the full-grown drawing, which decides where its lumps and leaves are.
    pub number: u32,
    /// Whether `@ball` or `@tuft` drew it.
    pub surface: BallSurface,
    /// Its colour from the system's palette.
    pub colour: Rgb,
    /// The index of the segment from which it grows.
    pub parent: u32,
    /// The index in the string of the module that drew it.
    pub module_index: u32,
}

impl Ball {
    /// From its centre to its surface, along each of its own axes.
    pub fn half_size(&self) -> Vec3 {
        vec3(self.radius, self.height / 2.0, self.radius)
    }

    /// Where a point of the unit sphere lies, once that sphere is made into this ball.
    pub(super) fn point(&self, on_sphere: Vec3) -> Vec3 {
        self.centre.as_vec3() + self.orientation * (on_sphere * self.half_size())
    }

    /// The unit normal of its surface there.
    pub(super) fn normal(&self, on_sphere: Vec3) -> Vec3 {
        // Squashing a sphere along an axis turns its normals towards that axis.
        let roundness = self.height / 2.0 / self.radius;
        let squashed = on_sphere * vec3(roundness, 1.0, roundness);
        self.orientation * squashed.normalize_or(on_sphere)
    }

    /// How far it reaches from its centre in the direction of a unit vector.
    pub fn reach(&self, direction: Vec3) -> f32 {
        (self.orientation.inverse() * direction * self.half_size()).length()
    }

    /// The point of its surface that lies furthest in a direction.
    pub fn furthest_point(&self, direction: Vec3) -> Vec3 {
        let on_unit_sphere = self.orientation.inverse() * direction * self.half_size();
        let offset = on_unit_sphere.normalize_or_zero() * self.half_size();
        self.centre.as_vec3() + self.orientation * offset
    }

    /// Points level with its furthest reach each way along x, y and z.
    pub(super) fn extremes(&self) -> impl Iterator<Item = Vec3> + Clone + use<> {
        let centre = self.centre.as_vec3();
        let offsets = Vec3::AXES.map(|axis| axis * self.reach(axis));
        offsets
            .into_iter()
            .flat_map(move |offset| [centre - offset, centre + offset])
    }
}

/// Everything that one string draws.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    /// In the order drawn, so that parents come before their children.
    pub segments: Vec<Segment>,
    /// In the order closed.
    pub polygons: Vec<Polygon>,
    /// In the order drawn.
    pub balls: Vec<Ball>,
    /// Whether each segment narrows to the width of its widest child.
    pub taper: bool,
}

impl Drawing {
    /// Points that mark out the room that it takes in three dimensions, but for its stems' widths.
    pub fn outer_points(&self) -> impl Iterator<Item = Vec3> + Clone {
        let ends = self.segments.iter().flat_map(Segment::ends);
        ends.chain(self.foliage_points())
    }

    /// The same for its polygons and balls alone.
    pub(super) fn foliage_points(&self) -> impl Iterator<Item = Vec3> + Clone {
        let corners = self.polygons.iter().flat_map(|polygon| &polygon.corners);
        let extremes = self.balls.iter().flat_map(Ball::extremes);
        corners.map(|corner| corner.as_vec3()).chain(extremes)
    }

    /// What it counts as against a limit on segments.
    #[inline]
    pub(super) fn size_in_segments(&self) -> usize {
        self.segments.len() + self.balls.len() * SEGMENTS_PER_BALL
    }

    /// For each segment, the width of its widest child, or `None` if it is a tip.
    pub(super) fn widest_child_widths(&self) -> Vec<Option<f32>> {
        let mut widths = vec![None; self.segments.len()];
        for segment in &self.segments {
            if let Some(widest) = widths.get_mut(segment.parent as usize) {
                let so_far = widest.unwrap_or(0.0);
                *widest = Some(segment.width.max(so_far));
            }
        }
        widths
    }
}
