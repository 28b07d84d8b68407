//! Finds the flaws in a whole mesh.

use super::grid::TriangleGrid;
use super::triangle::{Extent, Triangle};
use crate::terrain::mesh::Mesh;
use rayon::prelude::*;

/// A triangle is a sliver if twice its area is below this many square cells. A much larger limit
/// would also catch the tiny but sound triangles that the sweep puts round a lattice point.
const SLIVER_DOUBLE_AREA_CELLS: f32 = 2e-5;

/// The test for flaws, on one lattice.
#[derive(Clone, Copy)]
pub struct FlawTest {
    /// The side of a cell.
    pub spacing: f32,
    least_double_area: f32,
}

impl FlawTest {
    pub fn new(spacing: f32) -> Self {
        Self {
            spacing,
            least_double_area: SLIVER_DOUBLE_AREA_CELLS * spacing * spacing,
        }
    }

    pub fn is_sliver(self, triangle: &Triangle) -> bool {
        triangle.area_normal().length() < self.least_double_area
    }

    /// The indices, in order, of enough suspect triangles that every flaw involves one.
    pub fn find_flawed(self, mesh: &Mesh, is_suspect: &[bool]) -> Vec<u32> {
        let mut flawed = Vec::new();
        let mut zones: Vec<Extent> = Vec::new();
        for (index, _) in (0..).zip(is_suspect).filter(|(_, is_suspect)| **is_suspect) {
            let triangle = Triangle::of(mesh, index);
            zones.push(triangle.extent);
            if self.is_sliver(&triangle) {
                flawed.push(index);
            }
        }

        let grid = TriangleGrid::over(&zones, mesh, is_suspect, self.spacing);
        flawed.par_extend(grid.bins().flat_map_iter(|(&bin, listed)| {
            let mut indices = listed.clone();
            indices.sort_by_key(|&index| !is_suspect[index as usize]);
            let suspect_count = indices.partition_point(|&index| is_suspect[index as usize]);
            let triangles: Vec<_> = indices.iter().map(|&it| Triangle::of(mesh, it)).collect();
            indices.truncate(suspect_count);

            let mut place = 0;
            indices.retain(|_| {
                let one = &triangles[place];
                place += 1;
                triangles[place..].iter().any(|other| {
                    // A pair may share several bins, and is tested in only one of them.
                    one.extent.overlaps(&other.extent)
                        && grid.bin_of(one.extent.min.max(other.extent.min)) == bin
                        && one.clashes_with(other)
                })
            });
            indices
        }));
        flawed.sort_unstable();
        flawed.dedup();
        flawed
    }
}
