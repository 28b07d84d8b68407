//! Moves, turns, sizes and mirrors a shape of any kind, by rewriting its own parameters.
//!
//! Every result is one that a preset may hold, with numbers short enough to read.

use super::shape::{Bank, Geometry, MAX_REACH, Slab, Thorn, tilted_and_turned};
use crate::picture::Rgb;
use crate::tuning::{ClampToRange, ParameterForm, ParameterSpec};
use glam::{Quat, Vec3, vec3};

/// Numbers are rounded to a whole number of these parts, which is far finer than any mesh.
const PARTS_PER_TILE: f64 = 10_000.0;
const PARTS_PER_DEGREE: f64 = 100.0;
/// A thorn or a bank is never made shorter than this. With no length it would have no direction.
const MIN_LENGTH: f32 = 0.005;
/// A unit vector that strays less than this from the vertical has no bearing worth keeping.
const NEARLY_VERTICAL: f32 = 1e-4;

/// An upright mirror through the middle of the tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mirror {
    /// Swaps east and west.
    EastWest,
    /// Swaps north and south.
    NorthSouth,
}

impl Geometry {
    /// The point about which it is turned.
    pub fn middle(&self) -> Vec3 {
        match self {
            Self::Thorn(thorn) => thorn.base.midpoint(thorn.apex),
            Self::Slab(slab) => slab.foot + slab.rotation() * Vec3::Y * slab.size.y / 2.0,
            Self::Bank(bank) => {
                bank.from.midpoint(bank.to) + bank.rotation() * Vec3::Y * bank.height / 2.0
            }
            Self::Sphere(sphere) => sphere.centre,
            Self::Torus(torus) => torus.centre,
            Self::Cylinder(cylinder) => cylinder.centre,
        }
    }

    /// The rotation from its own axes to the tile's. Its own y is its height, or its axis.
    pub fn rotation(&self) -> Quat {
        match self {
            Self::Thorn(thorn) => Quat::from_rotation_arc(Vec3::Y, thorn.direction()),
            Self::Slab(slab) => slab.rotation(),
            Self::Bank(bank) => bank.rotation(),
            Self::Sphere(_) => Quat::IDENTITY,
            Self::Torus(torus) => tilted_and_turned(torus.tilt, torus.turn),
            Self::Cylinder(cylinder) => tilted_and_turned(cylinder.tilt, cylinder.turn),
        }
    }

    /// Its size along its own axes.
    pub fn size(&self) -> Vec3 {
        let round = |radius: f32, height: f32| vec3(2.0 * radius, height, 2.0 * radius);
        match self {
            Self::Thorn(thorn) => round(thorn.base_radius(), thorn.length()),
            Self::Slab(slab) => slab.size,
            Self::Bank(bank) => vec3(bank.from.distance(bank.to), bank.height, bank.width),
            Self::Sphere(sphere) => Vec3::splat(2.0 * sphere.radius),
            Self::Torus(torus) => round(torus.radius + torus.tube, 2.0 * torus.tube),
            Self::Cylinder(cylinder) => round(cylinder.radius, cylinder.height),
        }
    }

    /// The same form somewhere else. It stops, whole, at the edge of what a preset allows.
    pub fn moved(mut self, offset: Vec3) -> Self {
        self.shift(offset);
        self.settled()
    }

    /// The same form, turned about its middle.
    pub fn turned(mut self, turn: Quat) -> Self {
        let middle = self.middle();
        let rotation = turn * self.rotation();
        let about_middle = |point: Vec3| middle + turn * (point - middle);
        match &mut self {
            Self::Thorn(thorn) => {
                thorn.apex = about_middle(thorn.apex);
                thorn.base = about_middle(thorn.base);
            }
            Self::Slab(slab) => {
                slab.foot = about_middle(slab.foot);
                slab.set_rotation(rotation);
            }
            Self::Bank(bank) => {
                bank.from = about_middle(bank.from);
                bank.to = about_middle(bank.to);
            }
            Self::Sphere(_) => {}
            Self::Torus(torus) => aim(rotation * Vec3::Y, &mut torus.tilt, &mut torus.turn),
            Self::Cylinder(cylinder) => {
                aim(rotation * Vec3::Y, &mut cylinder.tilt, &mut cylinder.turn);
            }
        }
        // Rounding can swing the axes of a bank that stands on end, so its roll is found after.
        self = self.settled();
        if let Self::Bank(bank) = &mut self {
            bank.roll_towards(rotation * Vec3::Y);
        }
        self.settled()
    }

    /// Stretched along one of its own axes, or with `None` along all three.
    ///
    /// What is round stays round, and what stands on a foot or a base keeps that in place. A
    /// torus's y is the thickness of its tube.
    pub fn resized(mut self, axis: Option<usize>, factor: f32) -> Self {
        let mut factors = Vec3::splat(factor);
        if let Some(axis) = axis {
            factors = Vec3::ONE;
            factors[axis] = factor;
        }
        let is_height_alone = axis == Some(1);
        let radius_factor = if is_height_alone { 1.0 } else { factor };
        match &mut self {
            Self::Thorn(thorn) => {
                let radius = thorn.base_radius() * radius_factor;
                let length = (thorn.length() * factors.y).max(MIN_LENGTH);
                thorn.apex = thorn.base + thorn.direction() * length;
                thorn.half_angle = radius.atan2(length).to_degrees();
            }
            Self::Slab(slab) => slab.size *= factors,
            Self::Bank(bank) => {
                let foot = bank.from.midpoint(bank.to);
                let length = (bank.from.distance(bank.to) * factors.x).max(MIN_LENGTH);
                let to_end = bank.rotation() * Vec3::X * length / 2.0;
                bank.from = foot - to_end;
                bank.to = foot + to_end;
                bank.height *= factors.y;
                bank.width *= factors.z;
            }
            Self::Sphere(sphere) => sphere.radius *= factor,
            Self::Torus(torus) => {
                torus.radius *= radius_factor;
                torus.tube *= factors.y;
            }
            Self::Cylinder(cylinder) => {
                cylinder.radius *= radius_factor;
                cylinder.height *= factors.y;
            }
        }
        self.settled()
    }

    /// Its reflection. Every kind is symmetrical in its own x and z, so only its place and its
    /// angles change.
    pub fn mirrored(mut self, mirror: Mirror) -> Self {
        let flip = match mirror {
            Mirror::EastWest => vec3(-1.0, 1.0, 1.0),
            Mirror::NorthSouth => vec3(1.0, 1.0, -1.0),
        };
        let up = self.rotation() * Vec3::Y * flip;
        for (_, point) in self.handles() {
            *point *= flip;
        }
        // A tilt leans along z, and a roll along x.
        match &mut self {
            Self::Thorn(_) | Self::Sphere(_) => {}
            Self::Slab(slab) => {
                slab.turn = -slab.turn;
                slab.tilt *= flip.z;
                slab.roll *= flip.x;
            }
            Self::Bank(bank) => bank.roll_towards(up),
            Self::Torus(torus) => {
                torus.turn = -torus.turn;
                torus.tilt *= flip.z;
            }
            Self::Cylinder(cylinder) => {
                cylinder.turn = -cylinder.turn;
                cylinder.tilt *= flip.z;
            }
        }
        self.settled()
    }

    fn shift(&mut self, offset: Vec3) {
        for (_, point) in self.handles() {
            *point += offset;
        }
    }

    /// Slid back within reach, with every number rounded and in its range.
    fn settled(mut self) -> Self {
        let mut lowest = Vec3::splat(-MAX_REACH);
        let mut highest = Vec3::splat(MAX_REACH);
        for (_, point) in self.handles() {
            lowest = lowest.min(*point);
            highest = highest.max(*point);
        }
        let overshoot = (highest - MAX_REACH) + (lowest + MAX_REACH);
        self.shift(-overshoot);
        self.parameters().edit_all(&mut Round);
        self.parameters().edit_all(&mut ClampToRange);
        self
    }
}

impl Thorn {
    fn length(&self) -> f32 {
        self.base.distance(self.apex)
    }

    /// The unit vector from its base to its apex.
    fn direction(&self) -> Vec3 {
        (self.apex - self.base).normalize_or(Vec3::Y)
    }

    fn base_radius(&self) -> f32 {
        self.length() * self.half_angle.to_radians().tan()
    }
}

impl Slab {
    /// Finds the turn, tilt and roll that make a rotation.
    fn set_rotation(&mut self, rotation: Quat) {
        // The roll is about the slab's own z, so that axis shows the other two angles.
        let front = rotation * Vec3::Z;
        let level_part = front.x.hypot(front.z);
        self.tilt = (-front.y).atan2(level_part).to_degrees();
        if level_part > NEARLY_VERTICAL {
            self.turn = front.x.atan2(front.z).to_degrees();
        }
        let side = tilted_and_turned(self.tilt, self.turn).inverse() * rotation * Vec3::X;
        self.roll = side.y.atan2(side.x).to_degrees();
    }
}

impl Bank {
    /// Rolls it until its own y points along `up`.
    fn roll_towards(&mut self, up: Vec3) {
        self.roll = 0.0;
        let own_up = self.rotation().inverse() * up;
        self.roll = own_up.z.atan2(own_up.y).to_degrees();
    }
}

/// Sets the tilt and the turn that point a torus's or a cylinder's axis along a unit vector.
fn aim(axis: Vec3, tilt: &mut f32, turn: &mut f32) {
    let level_part = axis.x.hypot(axis.z);
    *tilt = level_part.atan2(axis.y).to_degrees();
    if level_part > NEARLY_VERTICAL {
        *turn = axis.x.atan2(axis.z).to_degrees();
    }
}

/// A form that rounds numbers, so that a quarter turn reads 90 and not 89.99999.
struct Round;

fn rounded(value: f64, parts: f64) -> f64 {
    // Adding zero turns −0 into 0.
    (value * parts).round() / parts + 0.0
}

impl ParameterForm for Round {
    fn number(&mut self, spec: &ParameterSpec, value: &mut f64, _default: f64, _is_whole: bool) {
        let is_angle = spec.unit == "°";
        let parts = if is_angle {
            PARTS_PER_DEGREE
        } else {
            PARTS_PER_TILE
        };
        *value = rounded(*value, parts);
    }

    fn point(&mut self, _: &ParameterSpec, value: &mut Vec3, _default: Vec3) {
        *value = value.map(|coordinate| rounded(coordinate.into(), PARTS_PER_TILE) as f32);
    }

    fn flag(&mut self, _: &ParameterSpec, _: &mut bool, _: bool) {}

    fn choice(&mut self, _: &ParameterSpec, _: &[&str], _: &mut usize, _: usize) {}

    fn colour(&mut self, _: &ParameterSpec, _: &mut Rgb, _: Rgb) {}
}
