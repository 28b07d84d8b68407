//! Shapes prepared for evaluation.
//!
//! Each gives a signed distance that is negative inside and changes no faster than position does, which is what
//! lets the mesher skip space. A thorn's is |p−a|·sin(θ−φ): it has the surface of θ/φ = 1 and no 0/0 at the apex.

use super::shape::{Geometry, Material, Shape};
use glam::{EulerRot, Mat3, Quat, Vec2, Vec3, vec2, vec3};

const CONE_PIECES: usize = 12;

#[derive(Clone, Debug)]
pub struct Cone {
    pub apex: Vec3,
    /// From the apex towards the base.
    pub axis: Vec3,
    length: f32,
    sin: f32,
    cos: f32,
    /// The radius of a rod along the axis that is solid too; see `mesher::sharp`.
    needle: f32,
}

impl Cone {
    /// How far along the axis a point is, and its offset from the axis.
    pub fn split(&self, point: Vec3) -> (f32, Vec3) {
        let along = (point - self.apex).dot(self.axis);
        (along, point - self.apex - self.axis * along)
    }

    pub fn radius_at(&self, along: f32) -> f32 {
        along * self.sin / self.cos
    }

    /// A box round the stretch between two shares of its length.
    fn bounds(&self, shares: [f32; 2]) -> [Vec3; 2] {
        let rim = (Vec3::ONE - self.axis * self.axis).map(|part| part.max(0.0).sqrt());
        let [(a, first), (b, second)] = shares.map(|share| {
            (
                self.apex + self.axis * self.length * share,
                rim * self.radius_at(self.length * share),
            )
        });
        [
            (a - first).min(b - second) - self.needle,
            (a + first).max(b + second) + self.needle,
        ]
    }

    /// The distances to the side and to the base.
    #[inline]
    fn faces(&self, point: Vec3) -> [f32; 2] {
        let (along, aside) = self.split(point);
        let mut side = aside.length() * self.cos - along * self.sin;
        if self.needle > 0.0 {
            side = side.min(
                (aside.length_squared() + (along - self.needle).min(0.0).powi(2)).sqrt()
                    - self.needle,
            );
        }
        [side, along - self.length]
    }
}

/// A box whose sides may slope: both slabs and banks.
#[derive(Clone, Debug)]
struct Frustum {
    foot: Vec3,
    local_from_tile: Mat3,
    height: f32,
    /// For the x and z sides: the outward normal as (sideways, up), and the plane's offset.
    sides: [(Vec2, f32); 2],
}

impl Frustum {
    #[inline]
    fn faces(&self, local: Vec3) -> [f32; 4] {
        let side = |(normal, offset): (Vec2, f32), out: f32| {
            normal.x * out.abs() + normal.y * local.y - offset
        };
        [
            side(self.sides[0], local.x),
            side(self.sides[1], local.z),
            local.y - self.height,
            -local.y,
        ]
    }
}

#[derive(Clone, Debug)]
enum Primitive {
    Cone(Cone),
    Frustum(Frustum),
    /// A sphere is a ring of radius 0.
    Ring {
        centre: Vec3,
        axis: Vec3,
        radius: f32,
        tube: f32,
    },
}

/// A primitive and the box around it.
type Boxed = (Primitive, [Vec3; 2]);

fn cone(apex: Vec3, base: Vec3, half_angle: f32, needle: f32) -> Boxed {
    let (sin, cos) = half_angle.to_radians().sin_cos();
    let (axis, length) = (base - apex).normalize_and_length();
    let cone = Cone {
        apex,
        axis,
        length,
        sin,
        cos,
        needle,
    };
    let bounds = cone.bounds([0.0, 1.0]);
    (Primitive::Cone(cone), bounds)
}

/// `bottom` and `top` are half the width and depth.
fn frustum(foot: Vec3, rotation: Quat, height: f32, bottom: Vec2, top: Vec2) -> Boxed {
    let sides = [0, 1].map(|axis| {
        let normal = vec2(height, bottom[axis] - top[axis]).normalize();
        (normal, normal.x * bottom[axis])
    });
    let corners = (0..8).map(|corner| {
        let (half, y) = if corner < 4 {
            (bottom, 0.0)
        } else {
            (top, height)
        };
        let sign = |bit: u32| if corner & bit == 0 { -1.0 } else { 1.0 };
        foot + rotation * vec3(half.x * sign(1), y, half.y * sign(2))
    });
    let bounds = corners.fold([foot; 2], |[min, max], corner| {
        [min.min(corner), max.max(corner)]
    });
    (
        Primitive::Frustum(Frustum {
            foot,
            local_from_tile: Mat3::from_quat(rotation.inverse()),
            height,
            sides,
        }),
        bounds,
    )
}

fn ring(centre: Vec3, axis: Vec3, radius: f32, tube: f32) -> Boxed {
    let reach = (Vec3::ONE - axis * axis).map(|part| part.max(0.0).sqrt()) * radius + tube;
    (
        Primitive::Ring {
            centre,
            axis,
            radius,
            tube,
        },
        [centre - reach, centre + reach],
    )
}

/// A shape in the tile's coordinates.
#[derive(Clone, Debug)]
pub struct Solid {
    primitive: Primitive,
    pub min: Vec3,
    pub max: Vec3,
    /// Smaller boxes that cover it. One box round a leaning thorn is mostly air.
    pieces: Vec<[Vec3; 2]>,
    pub carve: bool,
    pub material: Material,
}

impl Solid {
    /// A box round the part of it that lies between two planes of z, if any does.
    pub fn extent(&self, near: f32, far: f32) -> Option<[Vec3; 2]> {
        let cut = self
            .pieces
            .iter()
            .copied()
            .filter(|[min, max]| max.z >= near && min.z <= far);
        cut.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    /// `origin` is the middle of the tile's ground. An added thorn is nowhere thinner than `needle`.
    pub fn new(shape: &Shape, origin: Vec3, needle: f32) -> Self {
        let (primitive, [min, max]) = match &shape.geometry {
            Geometry::Thorn(thorn) => cone(
                origin + thorn.apex,
                origin + thorn.base,
                thorn.half_angle,
                if shape.carve { 0.0 } else { needle },
            ),
            Geometry::Slab(slab) => {
                let half = vec2(slab.size.x, slab.size.z) / 2.0;
                frustum(
                    origin + slab.foot,
                    slab.rotation(),
                    slab.size.y,
                    half,
                    half * (1.0 - slab.taper),
                )
            }
            Geometry::Bank(bank) => {
                let (along, length) = (bank.to - bank.from).normalize_and_length();
                let pitch = along.y.clamp(-1.0, 1.0).asin();
                let rotation =
                    Quat::from_euler(EulerRot::YZX, (-along.z).atan2(along.x), pitch, 0.0);
                let bottom = vec2(length, bank.width) / 2.0;
                let top =
                    (bottom - vec2(bank.hip, 1.0) * bottom.y * (1.0 - bank.crest)).max(Vec2::ZERO);
                frustum(
                    origin + bank.from.midpoint(bank.to),
                    rotation,
                    bank.height,
                    bottom,
                    top,
                )
            }
            Geometry::Sphere(sphere) => ring(origin + sphere.centre, Vec3::Y, 0.0, sphere.radius),
            Geometry::Torus(torus) => {
                let rotation = Quat::from_euler(
                    EulerRot::YXZ,
                    torus.turn.to_radians(),
                    torus.tilt.to_radians(),
                    0.0,
                );
                ring(
                    origin + torus.centre,
                    rotation * Vec3::Y,
                    torus.radius,
                    torus.tube,
                )
            }
        };
        let pieces = if let Primitive::Cone(cone) = &primitive {
            (0..CONE_PIECES)
                .map(|piece| {
                    cone.bounds([piece, piece + 1].map(|end| end as f32 / CONE_PIECES as f32))
                })
                .collect()
        } else {
            vec![[min, max]]
        };
        Self {
            primitive,
            min,
            max,
            pieces,
            carve: shape.carve,
            material: shape.material,
        }
    }

    pub fn cone(&self) -> Option<&Cone> {
        if let Primitive::Cone(cone) = &self.primitive {
            Some(cone)
        } else {
            None
        }
    }

    /// The distance to the box around it, which is never more than [`Self::distance`].
    #[inline]
    pub fn box_distance(&self, point: Vec3) -> f32 {
        let outside = (self.min - point).max(point - self.max);
        larger(larger(outside.x, outside.y), outside.z)
    }

    #[inline]
    pub fn distance(&self, point: Vec3) -> f32 {
        let distance = match &self.primitive {
            Primitive::Cone(cone) => {
                let [side, base] = cone.faces(point);
                larger(side, base)
            }
            Primitive::Frustum(frustum) => {
                let [x, z, top, bottom] =
                    frustum.faces(frustum.local_from_tile * (point - frustum.foot));
                larger(larger(x, z), larger(top, bottom))
            }
            &Primitive::Ring {
                centre,
                axis,
                radius,
                tube,
            } => from_core(point - centre, axis, radius).length() - tube,
        };
        larger(distance, self.box_distance(point))
    }

    /// The outward normal of the nearest smooth face, and that face's number, which is below 8.
    pub fn face(&self, point: Vec3) -> (Vec3, u32) {
        match &self.primitive {
            Primitive::Cone(cone) => match cone.faces(point) {
                [side, base] if base > side => (cone.axis, 1),
                _ => (
                    (cone.split(point).1.normalize_or_zero() * cone.cos - cone.axis * cone.sin)
                        .normalize(),
                    0,
                ),
            },
            Primitive::Frustum(frustum) => {
                let local = frustum.local_from_tile * (point - frustum.foot);
                let faces = frustum.faces(local);
                let [(x, _), (z, _)] = frustum.sides;
                let (normal, face) = match (0..4).max_by(|&a, &b| faces[a].total_cmp(&faces[b])) {
                    Some(0) => (
                        vec3(x.x.copysign(local.x), x.y, 0.0),
                        u32::from(local.x < 0.0),
                    ),
                    Some(1) => (
                        vec3(0.0, z.y, z.x.copysign(local.z)),
                        2 + u32::from(local.z < 0.0),
                    ),
                    Some(2) => (Vec3::Y, 4),
                    _ => (Vec3::NEG_Y, 5),
                };
                (frustum.local_from_tile.transpose() * normal, face)
            }
            &Primitive::Ring {
                centre,
                axis,
                radius,
                ..
            } => (
                from_core(point - centre, axis, radius).normalize_or(axis),
                0,
            ),
        }
    }
}

/// The offset of a point from the nearest point of a circle about the origin.
#[inline]
fn from_core(offset: Vec3, axis: Vec3, radius: f32) -> Vec3 {
    let flat = offset - axis * offset.dot(axis);
    offset
        - flat
            .try_normalize()
            .unwrap_or_else(|| axis.any_orthonormal_vector())
            * radius
}

/// `f32::max` without its handling of NaN, which costs several instructions in the hottest loops.
#[inline]
pub fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}
