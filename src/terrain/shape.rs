//! The shapes from which every landmark is made, as a preset holds them.
//!
//! Positions are in tiles from the middle of the tile's ground, and angles are in degrees.

use crate::files::JsonPath;
use crate::tuning::{
    ClampToRange, Parameter, ParameterChecker, ParameterGroup, ParameterSpec, choices, parameters,
};
use glam::{EulerRot, Quat, Vec3, vec3};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// How far from the middle of the ground a shape's points may be, along each axis. The mesher's
/// grid grows to hold them, so a larger limit would cost memory.
pub const MAX_REACH: f32 = 1.25;

choices! {
    /// What a surface is made of. The order is shared with `shaders/materials.wgsl`.
    pub enum Material {
        /// The top of the bare ground.
        Ground = "ground",
        /// Layers of earth, as in a tile's walls.
        Strata = "strata",
        /// What most markers are cast from.
        Concrete = "concrete",
        /// Plain black, for blocks and for deep openings.
        Black = "black",
        /// Black, with a pattern of cracks.
        Cracked = "cracked",
        /// Natural rock.
        Stone = "stone",
        /// Pale walls and banks.
        Plaster = "plaster",
        /// Straw.
        Thatch = "thatch",
        /// Timber.
        Wood = "wood",
        /// The water of a well or trough.
        Water = "water",
        /// A lit window.
        Lamp = "lamp",
        /// The light behind the door.
        Glow = "glow",
    }
}

parameters! {
    /// A cone that ends at its base.
    pub struct Thorn {
        /// Where the point is.
        apex: Vec3 = vec3(0.2, 0.45, 0.0), -MAX_REACH, MAX_REACH, "tiles";
        /// The centre of the wide end; keep it underground.
        base: Vec3 = vec3(0.0, -0.1, 0.0), -MAX_REACH, MAX_REACH, "tiles";
        /// The angle between the axis and the side.
        half_angle: f32 = 10.0, 1, 30, "°";
    }
}

parameters! {
    /// A box that may narrow towards its top.
    pub struct Slab {
        /// The centre of the underside, about which it turns.
        foot: Vec3 = vec3(0.0, -0.08, 0.0), -MAX_REACH, MAX_REACH, "tiles";
        /// Width, height and depth.
        size: Vec3 = vec3(0.24, 0.45, 0.1), 0.005, 1.5, "tiles";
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
        from: Vec3 = vec3(-0.2, -0.05, 0.1), -MAX_REACH, MAX_REACH, "tiles";
        /// The other end.
        to: Vec3 = vec3(0.2, -0.05, 0.1), -MAX_REACH, MAX_REACH, "tiles";
        /// The width at the foot.
        width: f32 = 0.16, 0.005, 0.8, "tiles";
        /// The height above the foot.
        height: f32 = 0.14, 0.005, 0.8, "tiles";
        /// The width of the top, as a share of the foot.
        crest: f32 = 0.2, 0, 1, "×";
        /// How far the ends slope, from gables to as much as the sides.
        hip: f32 = 1.0, 0, 1, "×";
        /// The lean about the line along its foot.
        roll: f32 = 0.0, -180, 180, "°";
    }
}

parameters! {
    /// A ball.
    pub struct Sphere {
        /// Where its middle is.
        centre: Vec3 = vec3(0.0, 0.05, 0.0), -MAX_REACH, MAX_REACH, "tiles";
        /// Half its width.
        radius: f32 = 0.14, 0.005, 0.5, "tiles";
    }
}

parameters! {
    /// A ring.
    pub struct Torus {
        /// The middle of the hole.
        centre: Vec3 = vec3(0.0, 0.02, 0.0), -MAX_REACH, MAX_REACH, "tiles";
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

parameters! {
    /// A round column that may narrow towards its top.
    pub struct Cylinder {
        /// The middle of its axis.
        centre: Vec3 = vec3(0.0, 0.14, 0.0), -MAX_REACH, MAX_REACH, "tiles";
        /// Half the width of its underside.
        radius: f32 = 0.08, 0.005, 0.5, "tiles";
        /// Its length along its axis.
        height: f32 = 0.44, 0.005, 1.5, "tiles";
        /// The turn about the vertical.
        turn: f32 = 0.0, -180, 180, "°";
        /// 0 stands upright and 90 lies on its side.
        tilt: f32 = 0.0, -180, 180, "°";
        /// How much of its radius is lost at the top.
        taper: f32 = 0.0, 0, 1, "×";
    }
}

/// The form of a shape.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Geometry {
    /// A cone.
    Thorn(Thorn),
    /// A box.
    Slab(Slab),
    /// A ridge.
    Bank(Bank),
    /// A ball.
    Sphere(Sphere),
    /// A ring.
    Torus(Torus),
    /// A column.
    Cylinder(Cylinder),
}

impl Geometry {
    /// One of each kind, with its default parameters.
    pub fn one_of_each_kind() -> [Self; 6] {
        [
            Self::Thorn(Thorn::default()),
            Self::Slab(Slab::default()),
            Self::Bank(Bank::default()),
            Self::Sphere(Sphere::default()),
            Self::Torus(Torus::default()),
            Self::Cylinder(Cylinder::default()),
        ]
    }

    /// The name of its kind, as the editor shows it.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Thorn(_) => "Thorn",
            Self::Slab(_) => "Slab",
            Self::Bank(_) => "Bank",
            Self::Sphere(_) => "Sphere",
            Self::Torus(_) => "Torus",
            Self::Cylinder(_) => "Cylinder",
        }
    }

    /// Its parameters, whatever its kind, for a form to edit.
    pub fn parameters(&mut self) -> &mut dyn ParameterGroup {
        match self {
            Self::Thorn(thorn) => thorn,
            Self::Slab(slab) => slab,
            Self::Bank(bank) => bank,
            Self::Sphere(sphere) => sphere,
            Self::Torus(torus) => torus,
            Self::Cylinder(cylinder) => cylinder,
        }
    }

    /// The points by which it can be dragged, each with the name of its parameter.
    pub fn handles(&mut self) -> Vec<(&'static str, &mut Vec3)> {
        match self {
            Self::Thorn(Thorn { apex, base, .. }) => vec![("apex", apex), ("base", base)],
            Self::Slab(Slab { foot, .. }) => vec![("foot", foot)],
            Self::Bank(Bank { from, to, .. }) => vec![("from", from), ("to", to)],
            Self::Sphere(Sphere { centre, .. })
            | Self::Torus(Torus { centre, .. })
            | Self::Cylinder(Cylinder { centre, .. }) => {
                vec![("centre", centre)]
            }
        }
    }

    /// An added shape of this form and material.
    pub fn made_of(self, material: Material) -> Shape {
        Shape {
            geometry: self,
            material,
            ..Shape::default()
        }
    }
}

impl Parameter for Geometry {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        // A geometry is written as `{"thorn": {…}}`. Serde reports any other form, or unknown kind.
        let Some(object) = value.as_object() else {
            return;
        };
        for (kind, parameters) in object {
            let check = match kind.as_str() {
                "thorn" => Thorn::check,
                "slab" => Slab::check,
                "bank" => Bank::check,
                "sphere" => Sphere::check,
                "torus" => Torus::check,
                "cylinder" => Cylinder::check,
                _ => continue,
            };
            check(parameters, spec, &path.key(kind), checker);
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
        /// How far the joint with everything before it is rounded; 0 leaves a sharp crease.
        blend: f32 = 0.0, 0, 0.2, "tiles";
        /// What its surface is made of.
        material: Material = Material::Concrete;
        /// Etch ciphers into it (thorns and slabs).
        inscribed: bool = false;
        /// Let smoke rise from its top in the game.
        chimney: bool = false;
    }
}

impl Shape {
    /// The same shape with every number in its range. Built-in landmarks may make shapes that a
    /// preset would refuse.
    pub(super) fn clamped_to_ranges(mut self) -> Self {
        self.geometry.parameters().edit_all(&mut ClampToRange);
        self
    }

    /// The same shape, cut out instead of added. Its material lines the hollow.
    pub fn carved(self) -> Self {
        Self {
            carve: true,
            ..self
        }
    }

    /// The same shape with ciphers, the runes of the dead language, etched into it.
    pub(super) fn with_ciphers(self) -> Self {
        Self {
            inscribed: true,
            ..self
        }
    }
}

impl Slab {
    /// A plain box that stands on `foot`, turned by any number of degrees about the vertical.
    pub fn upright(foot: Vec3, size: Vec3, turn: f32) -> Self {
        // A preset accepts only turns from −180° to 180°.
        let wrapped_turn = (turn + 180.0).rem_euclid(360.0) - 180.0;
        Self {
            foot,
            size,
            turn: wrapped_turn,
            ..Self::default()
        }
    }

    /// The rotation from the slab's own axes to the tile's: roll, then tilt, then turn.
    pub fn rotation(&self) -> Quat {
        Quat::from_euler(
            EulerRot::YXZ,
            self.turn.to_radians(),
            self.tilt.to_radians(),
            self.roll.to_radians(),
        )
    }

    /// An added shape of this slab and material.
    pub fn made_of(self, material: Material) -> Shape {
        Geometry::Slab(self).made_of(material)
    }
}

impl Bank {
    /// The rotation from the bank's own axes to the tile's. Its length lies along its own x.
    pub fn rotation(&self) -> Quat {
        let (direction, _) = (self.to - self.from).normalize_and_length();
        let yaw = (-direction.z).atan2(direction.x);
        let pitch = direction.y.clamp(-1.0, 1.0).asin();
        Quat::from_euler(EulerRot::YZX, yaw, pitch, self.roll.to_radians())
    }
}

/// The rotation of a torus or a cylinder, whose axis is its own y: tilt, and then turn.
pub fn tilted_and_turned(tilt: f32, turn: f32) -> Quat {
    Quat::from_euler(EulerRot::YXZ, turn.to_radians(), tilt.to_radians(), 0.0)
}

/// Turns a point about the vertical as a slab's `turn` does: anticlockwise, seen from above.
pub fn turned(point: Vec3, degrees: f32) -> Vec3 {
    Quat::from_rotation_y(degrees.to_radians()) * point
}
