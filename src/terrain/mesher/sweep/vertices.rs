//! Puts a vertex on each cut edge, where the field crosses zero.

use super::layer::{LatticeCut, SweptLayer};
use super::slots::{point_slot, point_slot_count};
use crate::terrain::mesher::faceted_mesh::FacetedMesh;
use crate::terrain::mesher::lattice::Lattice;
use crate::terrain::mesher::sampler::FieldSampler;
use crate::terrain::settings::Mesher;
use glam::{UVec3, Vec3};

/// A vertex stays this far, as a share of its edge, from both ends. With no margin, the vertices
/// round a lattice point could meet and collapse a triangle; a larger one would dent flat faces.
const END_MARGIN: f32 = 0.01;

/// The most times that the sharp mesher probes an edge before it interpolates. Near a crease the
/// field bends within the edge, and a straight line between the ends would put the vertex on
/// neither facet. Every other probe halves the edge, and so gets past a bend that guesses do not.
const MAX_PROBES: usize = 9;
/// An edge is probed no more once a guess is this near to the surface. Most need only one.
const ON_SURFACE_CELLS: f32 = 0.01;

/// Added to the field's size at both ends of an edge, so that two zeros give the middle, not 0/0.
const TINY: f32 = 1e-20;

/// A stretch of an edge that the surface crosses. Each pair is for its near end, then its far end.
struct Crossing {
    /// Where the ends are, from 0 at the edge's start to 1 at the edge's far end.
    along: [f32; 2],
    /// The size of the field there, without its sign.
    sizes: [f32; 2],
}

impl Crossing {
    fn middle(&self) -> f32 {
        let [near, far] = self.along;
        near.midpoint(far)
    }

    /// Where to sample it in some round.
    #[inline]
    fn probe(&self, round: usize) -> f32 {
        if round.is_multiple_of(2) {
            self.exact_zero()
        } else {
            self.middle()
        }
    }

    /// Keeps the part in which the sign changes, given the field somewhere along it.
    #[inline]
    fn narrow(&mut self, along: f32, value: f32, starts_solid: bool) {
        let is_solid = value < 0.0;
        let replaces_far_end = is_solid != starts_solid;
        // Either end is as likely, so an index is quicker than a branch.
        let end = usize::from(replaces_far_end);
        self.along[end] = along;
        self.sizes[end] = value.abs();
    }

    /// Where along the edge a straight line between the two values crosses zero.
    #[inline]
    fn exact_zero(&self) -> f32 {
        let [near, far] = self.along;
        let [near_size, far_size] = self.sizes;
        let share = (near_size + TINY) / (near_size + far_size + 2.0 * TINY);
        near + (far - near) * share
    }

    /// The same, kept clear of the edge's ends.
    #[inline]
    fn zero(&self) -> f32 {
        self.exact_zero().clamp(END_MARGIN, 1.0 - END_MARGIN)
    }
}

/// The field at the lattice points of two layers, so that a point on several cuts is sampled once.
struct SampleCache {
    /// For each point's slot: a stamp, which is 0 or one more than the layer that the value is for,
    /// and the value. It is written in full at the start: a page of zeros from the system would be
    /// read first, and then copied on the write, which interrupts every other thread.
    entries: Vec<(u32, f32)>,
}

impl SampleCache {
    /// Reserves a slot for a point. Returns whether it is new there, and so still needs its value.
    #[inline]
    fn claim(&mut self, slot: usize, point: UVec3) -> bool {
        let (stamp, _) = &mut self.entries[slot];
        let layer_stamp = point.z + 1;
        let is_new = *stamp != layer_stamp;
        *stamp = layer_stamp;
        is_new
    }

    #[inline]
    fn set_value(&mut self, slot: usize, value: f32) {
        let (_, kept) = &mut self.entries[slot];
        *kept = value;
    }

    #[inline]
    fn value(&self, slot: usize) -> f32 {
        let (_, value) = self.entries[slot];
        value
    }
}

/// One thread's means of placing vertices, with the memory that it reuses from layer to layer.
pub struct VertexPlacer<'a, S: FieldSampler> {
    sampler: &'a S,
    lattice: &'a Lattice,
    mesher: Mesher,
    cache: SampleCache,
    /// The points to sample next, their slots in the cache if they have any, and their values.
    points: Vec<Vec3>,
    slots: Vec<usize>,
    values: Vec<f32>,
    sampler_buffers: S::Buffers,
}

impl<'a, S: FieldSampler> VertexPlacer<'a, S> {
    pub fn new(sampler: &'a S, lattice: &'a Lattice, mesher: Mesher) -> Self {
        Self {
            sampler,
            lattice,
            mesher,
            cache: SampleCache {
                entries: vec![(0, f32::NAN); point_slot_count(lattice)],
            },
            points: Vec::new(),
            slots: Vec::new(),
            values: Vec::new(),
            sampler_buffers: S::Buffers::default(),
        }
    }

    /// Adds a vertex, with its normal and facet, for each of a layer's cuts in turn.
    pub fn place_vertices(&mut self, layer: &SweptLayer, piece: &mut FacetedMesh) {
        self.sample_ends(layer);

        let lattice = self.lattice;
        let position = |(cut, crossing): (&LatticeCut, Crossing)| {
            point_along(lattice, cut, layer.z, crossing.zero())
        };
        let first_new = piece.vertex_count();
        let positions = &mut piece.mesh.positions;
        let whole_edges = layer.cuts.iter().map(|cut| self.whole_edge(cut, layer.z));
        match self.mesher {
            Mesher::Cubes | Mesher::Tetrahedra => {
                positions.extend(layer.cuts.iter().zip(whole_edges).map(position));
            }
            Mesher::Sharp => {
                let mut crossings: Vec<Crossing> = whole_edges.collect();
                self.narrow_crossings(layer, &mut crossings);
                positions.extend(layer.cuts.iter().zip(crossings).map(position));
            }
        }

        self.sampler.append_normals_and_facets(
            &positions[first_new..],
            &mut self.sampler_buffers,
            &mut piece.mesh.normals,
            &mut piece.facets,
        );
    }

    /// Makes sure that the cache has the field at both ends of each of a layer's cuts.
    fn sample_ends(&mut self, layer: &SweptLayer) {
        self.points.clear();
        self.slots.clear();
        for cut in &layer.cuts {
            for end in cut.ends(layer.z) {
                let slot = point_slot(self.lattice, end);
                let is_new = self.cache.claim(slot, end);
                if is_new {
                    self.points.push(self.lattice.point(end));
                    self.slots.push(slot);
                }
            }
        }
        self.sample_points();
        for (&slot, &value) in self.slots.iter().zip(&self.values) {
            self.cache.set_value(slot, value);
        }
    }

    /// The crossing that spans a cut from end to end. The ends must be in the cache.
    #[inline]
    fn whole_edge(&self, cut: &LatticeCut, z: usize) -> Crossing {
        let size_at = |end: UVec3| self.cache.value(point_slot(self.lattice, end)).abs();
        Crossing {
            along: [0.0, 1.0],
            sizes: cut.ends(z).map(size_at),
        }
    }

    /// Closes in on the surface along each of a layer's cuts. The sampler gets each round's probes
    /// as one batch.
    fn narrow_crossings(&mut self, layer: &SweptLayer, crossings: &mut [Crossing]) {
        let lattice = self.lattice;
        let mut unsettled: Vec<usize> = (0..crossings.len()).collect();
        for round in 0..MAX_PROBES {
            if unsettled.is_empty() {
                return;
            }
            let probe = |&index: &usize| {
                let along = crossings[index].probe(round);
                point_along(lattice, &layer.cuts[index], layer.z, along)
            };
            self.points.clear();
            self.points.extend(unsettled.iter().map(probe));
            self.sample_points();

            let mut values = self.values.iter();
            unsettled.retain(|&index| {
                let value = values.next().copied().unwrap_or_default();
                let crossing = &mut crossings[index];
                crossing.narrow(crossing.probe(round), value, layer.cuts[index].starts_solid);
                value.abs() > ON_SURFACE_CELLS * lattice.spacing
            });
        }
    }

    /// Replaces `values` with the field at `points`.
    fn sample_points(&mut self) {
        self.sampler
            .values(&self.points, &mut self.sampler_buffers, &mut self.values);
    }
}

/// The point of the tile that is a share of the way along a cut in layer `z`.
#[inline]
fn point_along(lattice: &Lattice, cut: &LatticeCut, z: usize, share: f32) -> Vec3 {
    lattice.point(cut.start(z)) + cut.step().as_vec3() * (share * lattice.spacing)
}
