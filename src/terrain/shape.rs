//! The shapes from which every landmark is made. Positions are measured from the middle of the tile's ground.

use crate::files::JsonPath;
use crate::tuning::{Checker, Clamp, Group, Parameter, Spec, choices, parameters};
use glam::{Vec3, vec3};
use serde::{Deserialize, Serialize};
use serde_json::Value;

choices! {
    /// What a surface is made of. The order is shared with `shaders/materials.wgsl`.
    pub enum Material {
        Ground = "ground",
        Strata = "strata",
        Concrete = "concrete",
        Black = "black",
        Cracked = "cracked",
        Stone = "stone",
        Plaster = "plaster",
        Thatch = "thatch",
        Wood = "wood",
        Water = "water",
        Lamp = "lamp",
        Glow = "glow",
    }
}

parameters! {
    /// A cone that ends at its base.
    pub struct Thorn {
        /// Where the point is.
        apex: Vec3 = vec3(0.2, 0.45, 0.0), -1, 1, "tiles";
        /// The centre of the wide end; keep it underground.
        base: Vec3 = vec3(0.0, -0.1, 0.0), -1, 1, "tiles";
        /// The angle between the axis and the side.
        half_angle: f32 = 10.0, 1, 30, "°";
    }
}

parameters! {
    /// A box that may narrow towards its top.
    pub struct Slab {
        /// The centre of the underside, about which it turns.
        foot: Vec3 = vec3(0.0, -0.08, 0.0), -1, 1, "tiles";
        /// Width, height and depth.
        size: Vec3 = vec3(0.24, 0.45, 0.1), 0.005, 1, "tiles";
        /// The turn about the vertical.
        turn: f32 = 0.0, -180, 180, "°";
        /// The lean forwards or backwards.
        tilt: f32 = 0.0, -180, 180, "°";
        /// The lean to one side.
        roll: f32 = 0.0, -180, 180, "°";
        /// How much of its width and depth is lost at the top.
        taper: f32 = 0.0, 0, 1, "×";
    }
}

parameters! {
    /// A ridge with sloping sides.
    pub struct Bank {
        /// One end of the line along its foot.
        from: Vec3 = vec3(-0.2, -0.05, 0.1), -1, 1, "tiles";
        /// The other end.
        to: Vec3 = vec3(0.2, -0.05, 0.1), -1, 1, "tiles";
        /// The width at the foot.
        width: f32 = 0.16, 0.005, 0.8, "tiles";
        /// The height above the foot.
        height: f32 = 0.14, 0.005, 0.8, "tiles";
        /// The width of the top, as a share of the foot.
        crest: f32 = 0.2, 0, 1, "×";
        /// How far the ends slope, from gables to as much as the sides.
        hip: f32 = 1.0, 0, 1, "×";
    }
}

parameters! {
    /// A ball.
    pub struct Sphere {
        /// Where its middle is.
        centre: Vec3 = vec3(0.0, 0.05, 0.0), -1, 1, "tiles";
        /// Half its width.
        radius: f32 = 0.14, 0.005, 0.5, "tiles";
    }
}

parameters! {
    /// A ring.
    pub struct Torus {
        /// The middle of the hole.
        centre: Vec3 = vec3(0.0, 0.02, 0.0), -1, 1, "tiles";
        /// From the middle of the hole to the middle of the tube.
        radius: f32 = 0.22, 0.01, 0.5, "tiles";
        /// The radius of the tube.
        tube: f32 = 0.045, 0.005, 0.25, "tiles";
        /// The turn about the vertical.
        turn: f32 = 0.0, -180, 180, "°";
        /// 0 lies flat and 90 stands on edge.
        tilt: f32 = 0.0, -180, 180, "°";
    }
}

/// The form of a shape.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Geometry {
    Thorn(Thorn),
    Slab(Slab),
    Bank(Bank),
    Sphere(Sphere),
    Torus(Torus),
}

impl Geometry {
    /// One of each kind.
    pub fn defaults() -> [Self; 5] {
        [
            Self::Thorn(Thorn::default()),
            Self::Slab(Slab::default()),
            Self::Bank(Bank::default()),
            Self::Sphere(Sphere::default()),
            Self::Torus(Torus::default()),
        ]
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Thorn(_) => "Thorn",
            Self::Slab(_) => "Slab",
            Self::Bank(_) => "Bank",
            Self::Sphere(_) => "Sphere",
            Self::Torus(_) => "Torus",
        }
    }

    pub fn parameters(&mut self) -> &mut dyn Group {
        match self {
            Self::Thorn(thorn) => thorn,
            Self::Slab(slab) => slab,
            Self::Bank(bank) => bank,
            Self::Sphere(sphere) => sphere,
            Self::Torus(torus) => torus,
        }
    }

    /// The points by which it can be dragged.
    pub fn handles(&mut self) -> Vec<(&'static str, &mut Vec3)> {
        match self {
            Self::Thorn(Thorn { apex, base, .. }) => vec![("apex", apex), ("base", base)],
            Self::Slab(Slab { foot, .. }) => vec![("foot", foot)],
            Self::Bank(Bank { from, to, .. }) => vec![("from", from), ("to", to)],
            Self::Sphere(Sphere { centre, .. }) | Self::Torus(Torus { centre, .. }) => {
                vec![("centre", centre)]
            }
        }
    }

    pub fn of(self, material: Material) -> Shape {
        Shape {
            geometry: self,
            material,
            ..Shape::default()
        }
    }
}

impl Parameter for Geometry {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        for (kind, value) in value.as_object().into_iter().flatten() {
            let check = match kind.as_str() {
                "thorn" => Thorn::check,
                "slab" => Slab::check,
                "bank" => Bank::check,
                "sphere" => Sphere::check,
                "torus" => Torus::check,
                _ => continue,
            };
            check(value, spec, &path.key(kind), checker);
        }
    }
}

parameters! {
    /// One step in building a landmark.
    pub struct Shape {
        /// Its form.
        geometry: Geometry = Geometry::Thorn(Thorn::default());
        /// Cut this out of everything before it, instead of adding it.
        carve: bool = false;
        /// What its surface is made of.
        material: Material = Material::Concrete;
        /// Etch ciphers into it (thorns and slabs).
        inscribed: bool = false;
    }
}

impl Shape {
    /// Built-in landmarks may make shapes that a preset would refuse.
    pub fn within_range(mut self) -> Self {
        self.geometry.parameters().offer_all(&mut Clamp);
        self
    }

    pub fn carved(self) -> Self {
        Self {
            carve: true,
            ..self
        }
    }

    pub fn with_ciphers(self, inscribed: bool) -> Self {
        Self { inscribed, ..self }
    }
}

impl Slab {
    /// A plain box, standing on `foot`.
    pub fn upright(foot: Vec3, size: Vec3, turn: f32) -> Self {
        // Turns are kept within the range that a preset accepts.
        Self {
            foot,
            size,
            turn: (turn + 180.0).rem_euclid(360.0) - 180.0,
            ..Self::default()
        }
    }

    pub fn rotation(&self) -> glam::Quat {
        glam::Quat::from_euler(
            glam::EulerRot::YXZ,
            self.turn.to_radians(),
            self.tilt.to_radians(),
            self.roll.to_radians(),
        )
    }

    pub fn of(self, material: Material) -> Shape {
        Geometry::Slab(self).of(material)
    }
}

/// The point at `radius` from the middle of the tile, `degrees` round from east towards south, at `height`.
pub fn polar(radius: f32, degrees: f32, height: f32) -> Vec3 {
    let (sin, cos) = degrees.to_radians().sin_cos();
    vec3(radius * cos, height, radius * sin)
}

/// Takes a point from a frame turned by `degrees` about the vertical, as a slab is, into the tile's.
pub fn turned(point: Vec3, degrees: f32) -> Vec3 {
    glam::Quat::from_rotation_y(degrees.to_radians()) * point
}
