//! The octagon that encloses a sprite, so that few of its empty pixels are visited.
//!
//! The sides face in eight fixed directions: those of a rectangle, and those of the four slanting
//! sides of a tile as it appears. Each side is pushed out until every point is behind it.

use super::projection::BoardProjection;
use glam::{Mat2, Vec2, Vec3, vec2};

const SIDES: usize = 8;
/// The sides are numbered clockwise on screen. These four are those of the rectangle.
const RIGHT: usize = 0;
const BOTTOM: usize = 2;
const LEFT: usize = 4;
const TOP: usize = 6;
/// The room left round the points, in pixels, for the pixels that an edge only partly covers.
const MARGIN: f32 = 1.5;
/// Less than the distance to any side, in pixels.
const BELOW_ANY_DISTANCE: f32 = -1e4;
/// The sine and cosine of 30°, the angle at which a tile's slanting sides face.
const SIN_30: f32 = 0.5;
const COS_30: f32 = 0.866;

/// An octagon in the pixels of the board's projection.
pub struct Octagon {
    /// The outward direction of each side.
    normals: [Vec2; SIDES],
    /// How far along its normal each side lies.
    distances: [f32; SIDES],
}

impl Octagon {
    /// The octagon round the places where some points appear.
    pub fn around(points: impl Iterator<Item = Vec3>, projection: BoardProjection) -> Self {
        let normals = side_normals(projection);
        let mut distances = [BELOW_ANY_DISTANCE; SIDES];
        for point in points {
            let pixel = projection.pixel_of(point);
            for (distance, normal) in distances.iter_mut().zip(normals) {
                *distance = distance.max(pixel.dot(normal) + MARGIN);
            }
        }
        Self { normals, distances }
    }

    /// The top left corner of the rectangle of whole pixels round it.
    pub fn top_left(&self) -> Vec2 {
        -vec2(self.distances[LEFT], self.distances[TOP]).ceil()
    }

    /// The bottom right corner of that rectangle.
    pub fn bottom_right(&self) -> Vec2 {
        vec2(self.distances[RIGHT], self.distances[BOTTOM]).ceil()
    }

    /// Its corners in a sprite, given that sprite's top left corner and its size.
    pub fn outline_in(&self, sprite_corner: Vec2, sprite_size: Vec2) -> SpriteOutline {
        SpriteOutline(std::array::from_fn(|side| {
            (self.corner_after(side) - sprite_corner).clamp(Vec2::ZERO, sprite_size)
        }))
    }

    /// Where a side meets the next: the point p for which p · normal = distance on both.
    fn corner_after(&self, side: usize) -> Vec2 {
        let next = (side + 1) % SIDES;
        let normals_as_rows = Mat2::from_cols(self.normals[side], self.normals[next]).transpose();
        normals_as_rows.inverse() * vec2(self.distances[side], self.distances[next])
    }
}

fn side_normals(projection: BoardProjection) -> [Vec2; SIDES] {
    // Foreshortening a shape from top to bottom turns its normals towards the vertical.
    let down_right = vec2(COS_30 * projection.tilt_sine, SIN_30).normalize();
    let down_left = vec2(-down_right.x, down_right.y);
    [
        Vec2::X,
        down_right,
        Vec2::Y,
        down_left,
        -Vec2::X,
        -down_right,
        -Vec2::Y,
        -down_left,
    ]
}

/// The corners of an octagon, in pixels from the top left corner of its sprite.
pub struct SpriteOutline([Vec2; SIDES]);

impl SpriteOutline {
    /// The corners of the triangles that fill it, three by three.
    pub fn triangle_corners(&self) -> impl Iterator<Item = Vec2> {
        let corners = &self.0;
        (1..SIDES - 1).flat_map(|side| [corners[0], corners[side], corners[side + 1]])
    }
}
