//! Finds the triangles that are near a place, in chosen parts of a mesh.

use super::triangle::{Extent, Triangle};
use crate::terrain::mesh::Mesh;
use glam::{IVec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A bin's side, in cells of the lattice. Smaller bins list each triangle more often, and larger
/// ones pair up more that are far apart.
const BIN_CELLS: f32 = 3.0;
/// A triangle from the sweep lies within one cell, so no further than this from any of its corners.
const SWEPT_REACH_CELLS: f32 = 1.01;

/// Cubic bins over some zones. Each lists every triangle whose box reaches into it.
pub struct TriangleGrid {
    bins_per_tile: f32,
    bins: FxHashMap<IVec3, Vec<u32>>,
}

impl TriangleGrid {
    /// `is_suspect` says which triangles may be larger than a cell.
    pub fn over(zones: &[Extent], mesh: &Mesh, is_suspect: &[bool], spacing: f32) -> Self {
        let mut grid = Self {
            bins_per_tile: 1.0 / (BIN_CELLS * spacing),
            bins: FxHashMap::default(),
        };
        let mut surroundings = FxHashSet::default();
        for &zone in zones {
            for bin in grid.bins_in(zone) {
                grid.bins.entry(bin).or_default();
            }
            surroundings.extend(grid.bins_in(zone.grown(SWEPT_REACH_CELLS * spacing)));
        }

        let is_in_surroundings: Vec<bool> = (mesh.positions.par_iter())
            .map(|&position| surroundings.contains(&grid.bin_of(position.into())))
            .collect();
        for (index, &[first, ..]) in mesh.triangles.iter().enumerate() {
            if is_suspect[index] || is_in_surroundings[first as usize] {
                grid.add(index as u32, Triangle::of(mesh, index as u32).extent);
            }
        }
        grid
    }

    #[inline]
    pub fn bin_of(&self, point: Vec3A) -> IVec3 {
        // The offset keeps the point positive, where a cast rounds down, far quicker than `floor`.
        const OFFSET: f32 = 4096.0;
        (point * self.bins_per_tile + OFFSET).as_ivec3()
    }

    #[inline]
    fn bins_in(&self, extent: Extent) -> impl Iterator<Item = IVec3> + use<> {
        let first = self.bin_of(extent.min);
        let last = self.bin_of(extent.max);
        let mut next = first;
        std::iter::from_fn(move || {
            let bin = (next.z <= last.z).then_some(next)?;
            next = if bin.x < last.x {
                bin + IVec3::X
            } else if bin.y < last.y {
                IVec3::new(first.x, bin.y + 1, bin.z)
            } else {
                first.with_z(bin.z + 1)
            };
            Some(bin)
        })
    }

    /// Lists a triangle in whichever bins its box reaches. One that has moved may be added again.
    pub fn add(&mut self, triangle: u32, extent: Extent) {
        for bin in self.bins_in(extent) {
            if let Some(triangles) = self.bins.get_mut(&bin) {
                triangles.push(triangle);
            }
        }
    }

    /// Each bin, with its triangles.
    pub fn bins(&self) -> impl ParallelIterator<Item = (&IVec3, &Vec<u32>)> {
        self.bins.par_iter()
    }

    /// The triangles listed in the bins that a box reaches, in order and each once. `None` if the
    /// box is not all within the grid.
    pub fn near(&self, extent: Extent) -> Option<Vec<u32>> {
        let mut triangles = Vec::new();
        for bin in self.bins_in(extent) {
            triangles.extend(self.bins.get(&bin)?);
        }
        triangles.sort_unstable();
        triangles.dedup();
        Some(triangles)
    }
}
