//! One tile as an implicit field: a function of position that is negative where the tile is solid.
//!
//! # The problem
//!
//! A height map cannot hold a thorn that leans out over the tile's edge, or a passage cut into a
//! wall, and joining or cutting meshes is fragile. With fields, each is one comparison.
//!
//! # The method
//!
//! Given two fields a and b that are negative inside, min(a, b) is their union, max(a, b) is their
//! intersection, and max(a, −b) is a with b carved out. A tile is a chain of these:
//!
//! ```text
//! value = y + amplitude·noise(p) − isovalue     the rough ground
//! value = max(value, distance to the walls)     cut to a hexagon
//! value = min(value, distance to a shape)       for each added shape, or
//!         max(value, −distance to a shape)      for each carved one, in their order
//! value = max(value, −y)                        closed by a floor
//! ```
//!
//! The shapes come after the walls, so they may lean out of the tile. Each step keeps one of its
//! two inputs, so the result is always exactly one term, a [`FieldTerm`]. That term gives the
//! surface its normal and its material. The exception is a shape with a *blend*, whose step mixes
//! its inputs where they are close; see [`chain`].
//!
//! docs/terrain.md writes the field as f, solid below the isovalue c. Values here are f − c.
//!
//! # The guarantee
//!
//! The walls, shapes and floor are signed distances that never overstate how far off their surface
//! is (see [`super::solid`]), which lets the mesher skip space. The ground is not: on a slope it
//! changes faster than position does, so whatever steps through the field must allow for that.
//!
//! # An example
//!
//! Take flat ground at 0.22, and a ball of radius 0.1 carved out of its middle. At 0.04 below the
//! ball's centre the ground gives −0.04 and the walls −0.43, so the value starts as −0.04: solid.
//! The ball's distance is −0.06, and carving makes the value max(−0.04, 0.06) = 0.06. The floor's
//! −0.18 changes nothing. The point is in the air of the pit, 0.06 from the ball's surface.

mod chain;
mod facet;
mod hexagon;

pub use chain::Chain;
pub use facet::{Facet, FieldTerm};
pub use hexagon::{APOTHEM, hexagon_norm, wall_distance};

use super::settings::{Noise, Terrain};
use super::shape::{Material, Shape};
use super::solid::{Face, Solid, Wire};
use crate::dice::mix_text;
use chain::MAX_SWELLING_SHARE;
use glam::{Vec3, vec3};
use hexagon::{MIDDLE, nearest_wall};
use noise::{Fbm, MultiFractal, NoiseFn, Simplex};

/// How often the search for the ground halves its step. Ten leave an error of about a thousandth of
/// the noise's amplitude, and each one more costs an evaluation of the noise.
const BISECTION_STEPS: u32 = 10;
/// A ray has arrived when the field is below this, in tiles. A ray closes in on a slanted surface
/// by ever smaller steps, so a smaller value takes more of them, and a larger one stops short.
const HIT_TOLERANCE: f32 = 3e-4;
/// The share of the ground's value by which a ray steps. Rough ground can change faster than a
/// distance does, so a full step could land well inside a hill.
const GROUND_STEP_SHARE: f32 = 0.7;

/// The field of one tile.
#[derive(Clone, Debug)]
pub struct Field {
    /// The mean height of the ground above the floor: the level that y plus noise is solid below.
    pub isovalue: f32,
    /// The landmark's shapes, in the order in which they are added or carved.
    pub shapes: Vec<Shape>,
    /// The ground's noise, with its amplitude already lowered to suit the landmark.
    pub(super) noise: Noise,
    /// The seed of the noise's first octave.
    pub(super) noise_seed: u32,
    /// One for each of `shapes`, placed in the tile.
    pub(super) solids: Vec<Solid>,
    /// The noise itself: octaves of simplex noise, summed as fractional Brownian motion.
    fbm: Fbm<Simplex>,
}

impl Field {
    /// The field of the selected landmark on the ground of this seed.
    pub fn new(terrain: &Terrain, seed: u64) -> Self {
        let (shapes, roughness) = terrain.shapes_and_roughness(seed);
        let noise = Noise {
            amplitude: terrain.noise.amplitude * roughness,
            ..terrain.noise.clone()
        };
        // Only 31 bits: the `noise` crate adds the octave's number, and overflows near u32::MAX.
        let noise_seed = (mix_text(seed, "ground") >> 33) as u32;
        let fbm = Fbm::<Simplex>::new(noise_seed)
            .set_octaves(noise.octaves as usize)
            .set_frequency(noise.frequency.into())
            .set_lacunarity(noise.lacunarity.into())
            .set_persistence(noise.gain.into());
        let mut field = Self {
            isovalue: terrain.isovalue,
            shapes,
            noise,
            noise_seed,
            solids: Vec::new(),
            fbm,
        };
        let no_needle = 0.0;
        field.place_solids(no_needle);
        field
    }

    /// The same field with a *needle*, a rod of this radius, along the axis of every added thorn.
    pub(super) fn with_needles(mut self, radius: f32) -> Self {
        self.place_solids(radius);
        self
    }

    fn place_solids(&mut self, needle_radius: f32) {
        let origin = self.origin();
        self.solids = self
            .shapes
            .iter()
            .map(|shape| Solid::new(shape, origin, needle_radius))
            .collect();
    }

    /// The middle of the ground, from which shapes are measured.
    pub fn origin(&self) -> Vec3 {
        vec3(MIDDLE, self.isovalue, MIDDLE)
    }

    /// Where smoke rises from, in the tile's coordinates: the top of each shape that is a chimney.
    pub fn chimney_tops(&self) -> Vec<Vec3> {
        let placed_shapes = self.shapes.iter().zip(&self.solids);
        placed_shapes
            .filter(|(shape, _)| shape.chimney && !shape.carve)
            .map(|(_, solid)| solid.top())
            .collect()
    }

    /// Lines that show the form of the shape at `index`, in the tile's coordinates.
    pub fn wires(&self, index: usize) -> Vec<Wire> {
        self.solids[index].wires()
    }

    /// The ground's term alone: roughly how far above the bare ground a point is.
    pub fn ground_value(&self, point: Vec3) -> f32 {
        let noise = self.fbm.get(point.as_dvec3().to_array()) as f32;
        point.y + self.noise.amplitude * noise - self.isovalue
    }

    /// The field at a point, negative where it is solid. Every term is evaluated.
    pub fn value(&self, point: Vec3) -> f32 {
        let (value, _) = self.value_and_term(point);
        value
    }

    /// The field at a point, and the term that decides it.
    pub(super) fn value_and_term(&self, point: Vec3) -> (f32, FieldTerm) {
        let mut chain = Chain::new(point, self.ground_value(point));
        for (index, solid) in self.solids.iter().enumerate() {
            chain.apply(index, solid);
        }
        chain.close();
        (chain.value, chain.term)
    }

    /// The outward normal and the facet at a point, given the ground's term and gradient there.
    ///
    /// This follows the gradient along the whole chain, so it is right on blends too.
    pub(super) fn blended_normal_and_facet(
        &self,
        point: Vec3,
        ground: f32,
        ground_slope: Vec3,
    ) -> (Vec3, Facet) {
        let mut chain = Chain::new(point, ground);
        let (mut slope, mut facet) = self.normal_and_facet(chain.term, point, ground_slope);
        if chain.term == FieldTerm::Ground {
            // The ground is no distance, so its gradient's length counts in a mixture.
            slope = ground_slope;
        }
        for (index, solid) in self.solids.iter().enumerate() {
            let share = chain.apply(index, solid);
            if share == 0.0 {
                continue;
            }
            let face = solid.deciding_face(point);
            let normal = if solid.carve {
                -face.normal
            } else {
                face.normal
            };
            let own_facet = Facet {
                term: FieldTerm::Solid(index as u16),
                face: face.number,
            };
            slope = slope * (1.0 - share) + normal * share;
            facet = if share == 1.0 {
                own_facet
            } else {
                Facet::of_blend(chain.term, facet, own_facet)
            };
        }
        chain.close();
        if chain.term == FieldTerm::Floor {
            return self.normal_and_facet(FieldTerm::Floor, point, ground_slope);
        }
        (slope.normalize_or(Vec3::Y), facet)
    }

    /// The outward normal and the facet of a term's surface at a point that is on no blend.
    ///
    /// `ground_slope` is the gradient of the ground's term there.
    #[inline]
    pub(super) fn normal_and_facet(
        &self,
        term: FieldTerm,
        point: Vec3,
        ground_slope: Vec3,
    ) -> (Vec3, Facet) {
        let only_face = |normal: Vec3| Face { normal, number: 0 };
        let face = match term {
            FieldTerm::Ground => only_face(ground_slope.normalize_or(Vec3::Y)),
            FieldTerm::Floor => only_face(Vec3::NEG_Y),
            FieldTerm::Wall => nearest_wall(point),
            FieldTerm::Solid(index) => {
                let solid = &self.solids[usize::from(index)];
                let mut face = solid.nearest_face(point);
                if solid.carve {
                    // The air is inside a carved shape.
                    face.normal = -face.normal;
                }
                face
            }
        };
        let facet = Facet {
            term,
            face: face.number,
        };
        (face.normal, facet)
    }

    /// What a term's surface is made of.
    pub(super) fn material(&self, term: FieldTerm) -> Material {
        match term {
            FieldTerm::Ground => Material::Ground,
            FieldTerm::Wall | FieldTerm::Floor => Material::Strata,
            FieldTerm::Solid(index) => self.solids[usize::from(index)].material,
        }
    }

    /// The height of the bare ground above the floor.
    ///
    /// The noise depends on height too, so there is no formula, and it is found by bisection.
    pub fn ground_height(&self, x: f32, z: f32) -> f32 {
        let mut height = self.isovalue;
        let mut step = self.noise.amplitude / 2.0;
        for _ in 0..BISECTION_STEPS {
            // Step down from the air, and up from under the ground.
            let above_ground = self.ground_value(vec3(x, height, z));
            height -= step.copysign(above_ground);
            step /= 2.0;
        }
        height.max(0.0)
    }

    /// The signed distance to the nearest added shape, or with `include_carved` to the nearest
    /// shape of any kind. It is `f32::MAX` when there is none.
    pub fn landmark_distance(&self, point: Vec3, include_carved: bool) -> f32 {
        let mut nearest = f32::MAX;
        for solid in &self.solids {
            if solid.carve && !include_carved {
                continue;
            }
            // The box is cheaper to measure, and a solid is never nearer than its box.
            let swelling = solid.blend * MAX_SWELLING_SHARE;
            if solid.box_distance(point) - swelling < nearest {
                nearest = nearest.min(solid.distance(point) - swelling);
            }
        }
        nearest
    }

    /// Where a ray first meets anything solid within `reach`, and the index of the shape there,
    /// if it is one. `direction` is a unit vector.
    ///
    /// This is sphere tracing: the field's value says how far the ray can safely step.
    pub fn raycast(
        &self,
        from: Vec3,
        direction: Vec3,
        reach: f32,
    ) -> Option<(Vec3, Option<usize>)> {
        let mut travelled = 0.0;
        while travelled < reach {
            let point = from + direction * travelled;
            let (value, term) = self.value_and_term(point);
            if value < HIT_TOLERANCE {
                let shape_index = match term {
                    FieldTerm::Solid(index) => Some(usize::from(index)),
                    FieldTerm::Ground | FieldTerm::Wall | FieldTerm::Floor => None,
                };
                return Some((point, shape_index));
            }
            travelled += match term {
                FieldTerm::Ground => value * GROUND_STEP_SHARE,
                FieldTerm::Wall | FieldTerm::Floor | FieldTerm::Solid(_) => value,
            };
        }
        None
    }
}
