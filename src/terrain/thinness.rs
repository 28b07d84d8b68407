//! Finds the shapes that are too thin for a grid, and would vanish or fall to pieces.

use super::settings::{MAX_RESOLUTION, Mesher, Terrain};
use super::shape::{Geometry, Shape};
use crate::files::{Location, Problem};

/// A cell's long diagonal. Whichever way it lies, a shape this thick holds an unbroken run of the
/// lattice's points. A thinner one may, by luck.
const LEAST_THICKNESS_CELLS: f32 = 1.733;

impl Shape {
    /// Its least width where it is stoutest. A point or a knife's edge does not count.
    fn thickness(&self, mesher: Mesher) -> f32 {
        match &self.geometry {
            Geometry::Thorn(thorn) => {
                let length = thorn.apex.distance(thorn.base);
                let has_needle = mesher == Mesher::Sharp && !self.carve;
                if has_needle {
                    return length;
                }
                length.min(2.0 * length * thorn.half_angle.to_radians().tan())
            }
            Geometry::Slab(slab) => slab.size.min_element(),
            Geometry::Bank(bank) => bank.width.min(bank.height).min(bank.from.distance(bank.to)),
            Geometry::Sphere(sphere) => 2.0 * sphere.radius,
            Geometry::Torus(torus) => 2.0 * torus.tube,
            Geometry::Cylinder(cylinder) => cylinder.height.min(2.0 * cylinder.radius),
        }
    }

    /// The least resolution at which it is sure to be kept.
    pub(super) fn resolution_needed(&self, mesher: Mesher) -> u32 {
        (LEAST_THICKNESS_CELLS / self.thickness(mesher)).ceil() as u32
    }
}

impl Terrain {
    /// A warning that names each of the selected landmark's shapes that is too thin for this many
    /// cells, with the resolution that it needs.
    pub fn thin_shapes(&self, seed: u64, resolution: u32) -> Option<Problem> {
        let (shapes, _roughness) = self.shapes_and_roughness(seed);
        let mut needs = Vec::new();
        for (number, shape) in (1..).zip(&shapes) {
            let kind = shape.geometry.name().to_lowercase();
            match shape.resolution_needed(self.mesher) {
                needed if needed <= resolution => {}
                needed if needed <= MAX_RESOLUTION => {
                    needs.push(format!(
                        "shape {number}, a {kind}, needs a resolution of {needed}"
                    ));
                }
                _ => needs.push(format!("shape {number}, a {kind}, is too thin for any")),
            }
        }
        if needs.is_empty() {
            return None;
        }
        let cause = format!(
            "at a resolution of {resolution}, thin shapes may vanish or break up: {}",
            needs.join("; ")
        );
        Some(Location::file(format!("landmark \"{}\"", self.landmark)).warning(cause))
    }
}
