//! Turns the lattice's signs into triangles: marching cubes or tetrahedra, one layer at a time.
//!
//! The surface crosses every edge that has one solid end and one empty end: a *cut*. Each cut gets
//! a vertex, and each cell joins the vertices on its edges as the table in `cases` says. The
//! difficulties are that nearly all cells are far from the surface, that neighbouring cells must
//! share their vertices, and that threads must share the work without changing the result.
//!
//! Every edge is owned by its lowest end, so it belongs to one point and one layer. For each layer:
//!
//! 1. **Find the strips** (`layer`). A *strip* is the 64 cells that one word of signs covers. Eight
//!    words, one for each corner, describe them all. Unless these differ, no surface is there, and
//!    all 64 cells are passed over at once.
//! 2. **Number the cuts** (`layer`). XOR of two corners' words gives the cuts in one direction.
//!    Each gets the next vertex number, which is noted in a table of edges (`slots`).
//! 3. **Place the vertices** (`vertices`). The field is sampled at the ends of the cuts alone, and
//!    each vertex goes where the line between its two values crosses zero.
//! 4. **Join them** (`triangles`). A cell's eight corner bits pick its case, and the table of edges
//!    turns the case's edges into vertex numbers. The cell's far edges belong to the next layer, so
//!    steps 1 and 2 run one layer ahead, and the tables hold two layers.
//!
//! The mesh is closed because each cut has just one vertex, neighbouring cells agree on the face
//! between them, and the lattice's outermost points are empty.
//!
//! It cannot pass through itself. Each fan stays within its cell, and is a cone from one point on
//! the cell's surface over a loop on that surface. Where a cell has several, a plane parts them.
//!
//! Threads take *shares* of consecutive layers. The numbering within a layer depends on the signs
//! alone, so a thread can number the first layer of the next share just as that share's thread
//! will. The shares therefore join end to end without welding, and the mesh does not depend on how
//! they were split.
//!
//! # Example
//!
//! With x increasing to the right, take one row of signs and the row above it:
//!
//! ```text
//! x                      0 1 2 3 4 5
//! above                  0 0 1 0 0 0
//! row                    0 1 1 1 0 0
//! row, one step on       1 1 1 0 0 0
//! row XOR one step on    1 0 0 1 0 0    cuts along x, owned by points 0 and 3
//! row XOR above          0 1 0 1 0 0    cuts along y, owned by points 1 and 3
//! ```
//!
//! These cuts get the next four vertex numbers, in that order. If the field is 0.03 at point 0 and
//! −0.01 at point 1, then the first vertex goes three quarters of the way from one to the other.

mod joiner;
mod layer;
mod slots;
mod triangles;
mod vertices;

use super::cases::{CUBE_CASES, CubeCase, TETRAHEDRA_CASES};
use super::faceted_mesh::FacetedMesh;
use super::lattice::Lattice;
use super::sampler::FieldSampler;
use crate::progress::{Cancelled, Progress};
use crate::terrain::settings::Mesher;
use joiner::Joiner;
use layer::SweptLayer;
use rayon::prelude::*;
use slots::EdgeSlots;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use triangles::TriangleTable;
use vertices::VertexPlacer;

/// The edges that a point owns, each named by the cube corner that it leads to from corner 0.
/// Cubes have edges along x, y and z. Tetrahedra add three face diagonals and the long diagonal.
const CUBE_DIRECTIONS: &[u8] = &[0b001, 0b010, 0b100];
const TETRAHEDRA_DIRECTIONS: &[u8] = &[0b001, 0b010, 0b100, 0b011, 0b101, 0b110, 0b111];

/// Some layers hold far more surface than others, so one share each would leave threads idle. Many
/// more would waste work, since each share repeats a layer's numbering and sampling.
const SHARES_PER_THREAD: usize = 8;

/// Meshes the surface between the solid and the empty points of a lattice.
pub fn sweep<S: FieldSampler>(
    sampler: &S,
    lattice: &Lattice,
    signs: &[u64],
    mesher: Mesher,
    progress: &Progress,
) -> Result<FacetedMesh, Cancelled> {
    let sweep = LatticeSweep::new(sampler, lattice, signs, mesher);
    // Cells lie between layers of points, so they have one layer fewer.
    let layer_count = lattice.layer_count - 1;
    let share_count = (rayon::current_num_threads() * SHARES_PER_THREAD).min(layer_count);
    let first_layer_of = |share: usize| layer_count * share / share_count;

    let layers_done = AtomicUsize::new(0);
    let report_layer = || {
        let done = layers_done.fetch_add(1, Ordering::Relaxed);
        progress.report(done, layer_count)
    };
    // Each thread makes one set of tables, and takes shares until there are none.
    let next_share = AtomicUsize::new(0);
    let joiner = Mutex::new(Joiner::with_room_for(
        sweep.estimate_vertices(0..layer_count),
    ));
    let take_shares = |_worker| {
        let mut tables = sweep.new_tables();
        let mut piece = FacetedMesh::default();
        loop {
            let share = next_share.fetch_add(1, Ordering::Relaxed);
            if share >= share_count {
                return Ok(());
            }
            let layers = first_layer_of(share)..first_layer_of(share + 1);
            sweep.mesh_layers(layers, &mut tables, &mut piece, report_layer)?;
            let mut joiner = joiner.lock().unwrap_or_else(PoisonError::into_inner);
            piece = joiner.exchange(share, piece);
        }
    };
    let workers = (0..rayon::current_num_threads()).into_par_iter();
    workers.try_for_each(take_shares)?;
    let joiner = joiner.into_inner().unwrap_or_else(PoisonError::into_inner);
    Ok(joiner.whole)
}

/// One thread's tables. Only entries near the surface are ever touched, and none needs clearing.
struct SweepTables<'a, S: FieldSampler> {
    /// The number of the vertex on each cut edge, indexed as [`EdgeSlots`] says.
    vertex_numbers: Vec<u32>,
    placer: VertexPlacer<'a, S>,
}

/// What all the threads of one sweep share.
struct LatticeSweep<'a, S> {
    sampler: &'a S,
    lattice: &'a Lattice,
    signs: &'a [u64],
    mesher: Mesher,
    edges: EdgeSlots<'a>,
    triangles: TriangleTable<'a>,
}

impl<'a, S: FieldSampler> LatticeSweep<'a, S> {
    fn new(sampler: &'a S, lattice: &'a Lattice, signs: &'a [u64], mesher: Mesher) -> Self {
        let (directions, cases): (&[u8], &[CubeCase]) = match mesher {
            Mesher::Cubes | Mesher::Sharp => (CUBE_DIRECTIONS, &CUBE_CASES),
            Mesher::Tetrahedra => (TETRAHEDRA_DIRECTIONS, &TETRAHEDRA_CASES),
        };
        let edges = EdgeSlots {
            lattice,
            directions,
        };
        Self {
            sampler,
            lattice,
            signs,
            mesher,
            edges,
            triangles: TriangleTable::new(cases, edges, mesher),
        }
    }

    fn new_tables(&self) -> SweepTables<'a, S> {
        SweepTables {
            vertex_numbers: vec![0; self.edges.count()],
            placer: VertexPlacer::new(self.sampler, self.lattice, self.mesher),
        }
    }

    /// Meshes one share into `piece`. Its last triangles use vertices that the next share will place.
    fn mesh_layers(
        &self,
        layers: Range<usize>,
        tables: &mut SweepTables<'a, S>,
        piece: &mut FacetedMesh,
        report_layer: impl Fn() -> Result<(), Cancelled>,
    ) -> Result<(), Cancelled> {
        let SweepTables {
            vertex_numbers,
            placer,
        } = tables;
        piece.clear_with_room_for(self.estimate_vertices(layers.clone()));
        let mut current = SweptLayer::default();
        let mut next = SweptLayer::default();

        current.find_strips(self.lattice, self.signs, layers.start);
        current.number_cuts(self.edges, piece.vertex_count(), vertex_numbers);
        for z in layers {
            placer.place_vertices(&current, piece);
            next.find_strips(self.lattice, self.signs, z + 1);
            next.number_cuts(self.edges, piece.vertex_count(), vertex_numbers);
            self.triangles
                .join_vertices(&current, vertex_numbers, piece);
            std::mem::swap(&mut current, &mut next);
            report_layer()?;
        }
        Ok(())
    }

    /// A generous guess at how many vertices some layers have, so that their mesh seldom regrows.
    fn estimate_vertices(&self, layers: Range<usize>) -> usize {
        let words_per_layer = self.lattice.words_per_layer();
        let words = &self.signs[layers.start * words_per_layer..];
        let count_cuts = |words_apart: usize| -> usize {
            let neighbours = words.iter().zip(&words[words_apart..]);
            neighbours
                .take(layers.len() * words_per_layer)
                .map(|(word, neighbour)| (word ^ neighbour).count_ones() as usize)
                .sum()
        };
        // Cuts along y and z are the cheapest to count, as they need no shifts. Every direction is
        // guessed to have their mean and a fifth more, which is three fifths of their sum.
        let along_y = count_cuts(self.lattice.words_per_row());
        let along_z = count_cuts(words_per_layer);
        (along_y + along_z) * self.edges.directions.len() * 3 / 5
    }
}
