//! One tile's field: rough ground cut to a hexagon, its landmark, and a floor.
//!
//! Values here are f − c, so solid is negative. The hexagon and the shapes enter as distances, which gives the same
//! solid as scaling them by c and interpolates better.

use super::settings::{Noise, Terrain};
use super::shape::{Material, Shape};
use super::solid::{Solid, larger};
use crate::dice::mix_text;
use glam::{Vec3, vec3};
use noise::{Fbm, MultiFractal, NoiseFn, Simplex};

/// From the middle of a tile to the middle of a side.
pub const APOTHEM: f32 = 0.433_012_7;

const WALL_NORMALS: [Vec3; 3] = [
    Vec3::Z,
    vec3(0.866_025_4, 0.0, 0.5),
    vec3(0.866_025_4, 0.0, -0.5),
];

/// The signed distance to the tile's walls.
#[inline]
pub fn wall_distance(x: f32, z: f32) -> f32 {
    let (x, z) = ((x - 0.5).abs(), (z - 0.5).abs());
    larger(z, x * 0.866_025_4 + z * 0.5) - APOTHEM
}

/// Hex(p): 0 in the middle of the tile and 1 at its walls.
pub fn hex(x: f32, z: f32) -> f32 {
    wall_distance(x, z) / APOTHEM + 1.0
}

/// The term of the field that decides its value at some point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Ground,
    Wall,
    Floor,
    Solid(u16),
}

/// One smooth piece of the surface. Creases run where facets meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Facet {
    pub part: Part,
    pub face: u8,
}

/// The field of one tile.
#[derive(Clone, Debug)]
pub struct Field {
    pub isovalue: f32,
    pub shapes: Vec<Shape>,
    pub(super) noise: Noise,
    pub(super) noise_seed: u32,
    pub(super) solids: Vec<Solid>,
    fbm: Fbm<Simplex>,
}

impl Field {
    pub fn new(terrain: &Terrain, seed: u64) -> Self {
        let (shapes, roughness) = terrain.shapes(seed);
        let noise = Noise {
            amplitude: terrain.noise.amplitude * roughness,
            ..terrain.noise.clone()
        };
        // `noise` adds the octave number to its seed, and overflows near u32::MAX.
        let noise_seed = (mix_text(seed, "ground") >> 33) as u32;
        let fbm = Fbm::<Simplex>::new(noise_seed)
            .set_octaves(noise.octaves as usize)
            .set_frequency(noise.frequency.into())
            .set_lacunarity(noise.lacunarity.into())
            .set_persistence(noise.gain.into());
        Self {
            isovalue: terrain.isovalue,
            shapes,
            noise,
            noise_seed,
            solids: Vec::new(),
            fbm,
        }
        .with_needles(0.0)
    }

    /// The same field with every added thorn at least `radius` thick.
    pub(super) fn with_needles(mut self, radius: f32) -> Self {
        self.solids = self
            .shapes
            .iter()
            .map(|shape| Solid::new(shape, self.origin(), radius))
            .collect();
        self
    }

    /// The middle of the ground, from which shapes are measured.
    pub fn origin(&self) -> Vec3 {
        vec3(0.5, self.isovalue, 0.5)
    }

    /// Height(p) − c.
    pub fn ground(&self, point: Vec3) -> f32 {
        point.y + self.noise.amplitude * self.fbm.get(point.as_dvec3().to_array()) as f32
            - self.isovalue
    }

    /// The plain evaluation: every term, through `noise`.
    pub fn value(&self, point: Vec3) -> f32 {
        self.value_and_part(point).0
    }

    pub(super) fn value_and_part(&self, point: Vec3) -> (f32, Part) {
        let max = |a: (f32, Part), b: (f32, Part)| if b.0 > a.0 { b } else { a };
        let min = |a: (f32, Part), b: (f32, Part)| if b.0 < a.0 { b } else { a };
        let mut nearest = max(
            (self.ground(point), Part::Ground),
            (wall_distance(point.x, point.z), Part::Wall),
        );
        for (index, solid) in self.solids.iter().enumerate() {
            let (distance, part) = (solid.distance(point), Part::Solid(index as u16));
            nearest = if solid.carve {
                max(nearest, (-distance, part))
            } else {
                min(nearest, (distance, part))
            };
        }
        max(nearest, (-point.y, Part::Floor))
    }

    /// The outward normal and the facet of a part at a point. `ground_slope` is the gradient of the height there.
    #[inline]
    pub(super) fn surface(&self, part: Part, point: Vec3, ground_slope: Vec3) -> (Vec3, Facet) {
        let (normal, face) = match part {
            Part::Ground => (ground_slope.normalize_or(Vec3::Y), 0),
            Part::Floor => (Vec3::NEG_Y, 0),
            Part::Wall => {
                let out = WALL_NORMALS.map(|normal| normal.dot(point - 0.5));
                let wall = (1..3).fold(0, |best, wall| {
                    if out[wall].abs() > out[best].abs() {
                        wall
                    } else {
                        best
                    }
                });
                (
                    WALL_NORMALS[wall] * out[wall].signum(),
                    wall as u32 * 2 + u32::from(out[wall] < 0.0),
                )
            }
            Part::Solid(index) => {
                let solid = &self.solids[usize::from(index)];
                let (normal, face) = solid.face(point);
                (if solid.carve { -normal } else { normal }, face)
            }
        };
        (
            normal,
            Facet {
                part,
                face: face as u8,
            },
        )
    }

    pub(super) fn material(&self, part: Part) -> Material {
        match part {
            Part::Ground => Material::Ground,
            Part::Wall | Part::Floor => Material::Strata,
            Part::Solid(index) => self.solids[usize::from(index)].material,
        }
    }

    /// The height of the bare ground, found by bisection.
    pub fn ground_height(&self, x: f32, z: f32) -> f32 {
        let (mut height, mut step) = (self.isovalue, self.noise.amplitude / 2.0);
        for _ in 0..10 {
            height -= step.copysign(self.ground(vec3(x, height, z)));
            step /= 2.0;
        }
        height.max(0.0)
    }

    /// The distance to the nearest added shape, or to the nearest shape of any kind.
    pub fn landmark_distance(&self, point: Vec3, include_carved: bool) -> f32 {
        let solids = self
            .solids
            .iter()
            .filter(|solid| include_carved || !solid.carve);
        solids.fold(f32::MAX, |nearest, solid| {
            if solid.box_distance(point) < nearest {
                nearest.min(solid.distance(point))
            } else {
                nearest
            }
        })
    }

    /// Where a ray first meets anything solid within `reach`, and the shape there, if it is one.
    pub fn hit(&self, from: Vec3, direction: Vec3, reach: f32) -> Option<(Vec3, Option<usize>)> {
        let mut travelled = 0.0;
        while travelled < reach {
            let point = from + direction * travelled;
            let (value, part) = self.value_and_part(point);
            if value < 3e-4 {
                return Some((
                    point,
                    if let Part::Solid(index) = part {
                        Some(index.into())
                    } else {
                        None
                    },
                ));
            }
            // Rough ground can change faster than a distance does.
            travelled += if part == Part::Ground {
                value * 0.7
            } else {
                value
            };
        }
        None
    }
}
