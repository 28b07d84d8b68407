//! Chooses edits and makes them.

use super::changes::Changes;
use super::flaws::FlawTest;
use super::grid::TriangleGrid;
use super::star::{Edit, Star};
use super::triangle::{Extent, Triangle};
use crate::progress::{Cancelled, Progress};
use crate::terrain::mesh::Mesh;
use glam::Vec3;
use rustc_hash::FxHashSet;
use std::cmp::Reverse;

/// Edits stay within this distance of the flaws that were first found.
const WORKING_ROOM_CELLS: f32 = 4.0;
/// The most that an edit may cost, round by round. All that is free is done before anything that
/// shows, since one edit often clears the way for another.
const COST_LIMITS: [f32; 4] = [0.05, 0.2, 0.5, 1.5];
/// Stands in the place of a triangle that a merge has taken out.
const REMOVED: [u32; 3] = [u32::MAX; 3];

/// A mesh under repair.
pub struct Mender<'a> {
    mesh: &'a mut Mesh,
    tips: &'a [u32],
    flaw_test: FlawTest,
    grid: TriangleGrid,
}

impl<'a> Mender<'a> {
    pub fn new(
        mesh: &'a mut Mesh,
        changes: &'a Changes,
        flawed: &[u32],
        flaw_test: FlawTest,
    ) -> Self {
        let margin = WORKING_ROOM_CELLS * flaw_test.spacing;
        let room_round = |&index: &u32| Triangle::of(mesh, index).extent.grown(margin);
        let rooms: Vec<Extent> = flawed.iter().map(room_round).collect();
        Self {
            grid: TriangleGrid::over(&rooms, mesh, &changes.is_suspect, flaw_test.spacing),
            mesh,
            tips: &changes.tips,
            flaw_test,
        }
    }

    /// Mends what it can, and gives a corner of each triangle that is still flawed.
    pub fn mend_all(
        mut self,
        mut flawed: Vec<u32>,
        progress: &Progress,
    ) -> Result<Vec<Vec3>, Cancelled> {
        for cost_limit in COST_LIMITS {
            let mut tried = FxHashSet::default();
            let mut unvisited = std::mem::take(&mut flawed);
            while let Some(index) = unvisited.pop() {
                progress.check()?;
                let mut vertices = self.vertices_of_flaws(index);
                if vertices.is_empty() {
                    continue;
                }
                // Later vertices are on creases, and are likelier to be at fault.
                vertices.sort_unstable_by_key(|&vertex| Reverse(vertex));
                let mut untried = vertices.into_iter().filter(|&vertex| tried.insert(vertex));
                let Some((star, edit)) = untried.find_map(|it| self.best_edit(it, cost_limit))
                else {
                    flawed.push(index);
                    continue;
                };
                self.make_edit(&star, edit);
                for vertex in star.involved_vertices() {
                    tried.remove(&vertex);
                }
                unvisited.push(index);
                unvisited.extend(star.indices);
            }
            flawed.sort_unstable();
            flawed.dedup();
        }
        flawed.retain(|&index| !self.vertices_of_flaws(index).is_empty());
        let first_corner = |&index: &u32| Triangle::of(self.mesh, index).corners[0];
        let places = flawed.iter().map(first_corner).collect();
        self.mesh.triangles.retain(|triangle| *triangle != REMOVED);
        Ok(places)
    }

    /// The triangles whose boxes meet one, with their indices. `None` outside the working room.
    fn triangles_in(&self, extent: Extent) -> Option<impl Iterator<Item = (u32, Triangle)>> {
        let listed = self.grid.near(extent)?.into_iter();
        let present = listed.filter(|&index| self.mesh.triangles[index as usize] != REMOVED);
        let triangles = present.map(|index| (index, Triangle::of(self.mesh, index)));
        Some(triangles.filter(move |(_, triangle)| triangle.extent.overlaps(&extent)))
    }

    /// The vertices of a triangle and of one that it clashes with. Empty if it has no flaw.
    fn vertices_of_flaws(&self, index: u32) -> Vec<u32> {
        if self.mesh.triangles[index as usize] == REMOVED {
            return Vec::new();
        }
        let triangle = Triangle::of(self.mesh, index);
        let mut vertices = triangle.vertices.to_vec();
        // Edits never leave the working room, but what could not be tested must not pass.
        let Some(mut nearby) = self.triangles_in(triangle.extent) else {
            return vertices;
        };
        match nearby.find(|(other, it)| *other != index && triangle.clashes_with(it)) {
            Some((_, rival)) => {
                vertices.extend(rival.vertices.into_iter().filter(|it| !triangle.has(*it)));
            }
            None if self.flaw_test.is_sliver(&triangle) => {}
            None => vertices.clear(),
        }
        vertices
    }

    fn star_of(&self, middle: u32) -> Option<Star> {
        let point = self.mesh.positions[middle as usize].into();
        let at_point = self.triangles_in(Extent {
            min: point,
            max: point,
        })?;
        let round_middle = at_point.filter(|(_, triangle)| triangle.has(middle));
        let (indices, triangles): (Vec<u32>, Vec<Triangle>) = round_middle.unzip();
        let extents = triangles.iter().map(|triangle| triangle.extent);
        let extent = extents.reduce(Extent::union)?;
        let nearby = self.triangles_in(extent)?.map(|(_, triangle)| triangle);
        Some(Star::new(
            middle,
            indices,
            triangles,
            nearby,
            self.flaw_test,
        ))
    }

    /// The cheapest edit to a vertex that leaves fewer flaws.
    fn best_edit(&self, vertex: u32, cost_limit: f32) -> Option<(Star, Edit)> {
        let star = self.star_of(vertex).filter(Star::is_flawed)?;
        let mut edits = star.edits(self.mesh, self.tips.contains(&vertex));
        edits.retain(|edit| edit.cost <= cost_limit);
        edits.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        let edit = edits.into_iter().find(|&edit| star.is_helped_by(edit))?;
        Some((star, edit))
    }

    fn make_edit(&mut self, star: &Star, edit: Edit) {
        for (&index, edited) in star.indices.iter().zip(star.edited(edit)) {
            self.mesh.triangles[index as usize] = edited.map_or(REMOVED, |it| it.vertices);
            if let Some(triangle) = edited {
                self.grid.add(index, triangle.extent);
            }
        }
        self.mesh.positions[edit.vertex as usize] = edit.position;
    }
}
