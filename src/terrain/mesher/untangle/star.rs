//! The triangles round one vertex, and the edits that can be made to them.

use super::flaws::FlawTest;
use super::triangle::Triangle;
use crate::terrain::mesh::Mesh;
use glam::Vec3;

/// The shares of the way to the middle of its neighbours by which a vertex may be drawn.
const DRAWING_SHARES: [f32; 3] = [0.05, 0.25, 0.7];
/// In cells. A merge more often clears a whole tangle, so it is preferred by this much.
const DRAWING_COST: f32 = 0.06;
/// Among edits that keep the shape, the shortest is best. So its length counts, by this much.
const LENGTH_WEIGHT: f32 = 0.01;
/// In cells. A triangle with no smooth vertex has to guess its material, so this is added to the
/// cost of making one.
const GUESSED_MATERIAL_COST: f32 = 0.2;

/// What becomes of a star's middle vertex.
#[derive(Clone, Copy)]
pub struct Edit {
    /// The neighbour that it is merged into, or else itself.
    pub vertex: u32,
    pub position: Vec3,
    /// About how far the surface moves, in cells.
    pub cost: f32,
}

/// A vertex, its triangles, and all others that an edit to it could bring them against.
pub struct Star {
    pub middle: u32,
    /// The index of each of `triangles` in the mesh.
    pub indices: Vec<u32>,
    triangles: Vec<Triangle>,
    /// The first `rival_count` of these clash with it.
    bystanders: Vec<Triangle>,
    rival_count: usize,
    flaw_count: usize,
    flaw_test: FlawTest,
}

impl Star {
    /// `nearby` must have every triangle whose box meets that of the star.
    pub fn new(
        middle: u32,
        indices: Vec<u32>,
        triangles: Vec<Triangle>,
        nearby: impl Iterator<Item = Triangle>,
        flaw_test: FlawTest,
    ) -> Self {
        let mut flaw_count = own_flaws(&triangles, flaw_test);
        let mut rivals = Vec::new();
        let mut others = Vec::new();
        for bystander in nearby.filter(|it| !it.has(middle)) {
            let clash_count = clashes(&bystander, &triangles);
            flaw_count += clash_count;
            if clash_count > 0 {
                rivals.push(bystander);
            } else {
                others.push(bystander);
            }
        }
        Self {
            middle,
            indices,
            triangles,
            rival_count: rivals.len(),
            bystanders: [rivals, others].concat(),
            flaw_count,
            flaw_test,
        }
    }

    pub fn is_flawed(&self) -> bool {
        self.flaw_count > 0
    }

    /// Its own vertices, and those of the triangles that clash with it.
    pub fn involved_vertices(&self) -> impl Iterator<Item = u32> {
        let of_rivals = self.bystanders[..self.rival_count]
            .iter()
            .flat_map(|it| it.vertices);
        self.neighbours().chain(of_rivals).chain([self.middle])
    }

    /// Whether an edit would keep the mesh manifold, and leave it with fewer flaws.
    pub fn is_helped_by(&self, edit: Edit) -> bool {
        if !self.stays_manifold(edit) {
            return false;
        }
        let edited: Vec<Triangle> = self.edited(edit).flatten().collect();
        let mut flaw_count = own_flaws(&edited, self.flaw_test);
        // Rivals come first, so an edit that does not help is soon found out.
        for bystander in &self.bystanders {
            if flaw_count >= self.flaw_count {
                return false;
            }
            flaw_count += clashes(bystander, &edited);
        }
        flaw_count < self.flaw_count
    }

    /// The vertices that share an edge with the middle one.
    fn neighbours(&self) -> impl Iterator<Item = u32> {
        self.triangles.iter().filter_map(|triangle| {
            let place = triangle.vertices.iter().position(|it| *it == self.middle)?;
            Some(triangle.vertices[(place + 1) % 3])
        })
    }

    /// Every edit, whether or not it would help.
    pub fn edits(&self, mesh: &Mesh, is_tip: bool) -> Vec<Edit> {
        let flaw_test = self.flaw_test;
        let position_of = |vertex: u32| mesh.positions[vertex as usize];
        let here = position_of(self.middle);
        let sound = self.triangles.iter().filter(|it| !flaw_test.is_sliver(it));
        let normals: Vec<Vec3> = sound.map(|it| it.area_normal().normalize()).collect();
        let length_weight = if is_tip { 1.0 } else { LENGTH_WEIGHT };
        let edit = |vertex: u32, position: Vec3| {
            let step = (position - here) / flaw_test.spacing;
            let off_planes = normals.iter().map(|normal| normal.dot(step).abs());
            let mut cost = off_planes.fold(0.0, f32::max) + step.length() * length_weight;
            if self.would_lack_smooth_vertex(vertex, mesh) {
                cost += GUESSED_MATERIAL_COST;
            }
            Edit {
                vertex,
                position,
                cost,
            }
        };

        let neighbours_sum: Vec3 = self.neighbours().map(position_of).sum();
        let neighbours_middle = neighbours_sum / self.triangles.len() as f32;
        let drawn =
            DRAWING_SHARES.map(|share| edit(self.middle, here.lerp(neighbours_middle, share)));
        let merged = self.neighbours().map(|it| edit(it, position_of(it)));
        let drawn = drawn.map(|edit| Edit {
            cost: edit.cost + DRAWING_COST,
            ..edit
        });
        merged.chain(drawn).collect()
    }

    fn would_lack_smooth_vertex(&self, new_middle: u32, mesh: &Mesh) -> bool {
        let smooth_count = (mesh.positions.len() - mesh.crease_vertex_count) as u32;
        let is_on_crease = |vertex: u32| vertex >= smooth_count;
        let would_lack = |triangle: &Triangle| {
            let mut others = triangle
                .vertices
                .into_iter()
                .filter(|it| *it != self.middle);
            !triangle.has(new_middle) && others.all(is_on_crease)
        };
        is_on_crease(new_middle) && self.triangles.iter().any(would_lack)
    }

    /// Whether the mesh would still be manifold. An edge can be merged away if its ends have no
    /// neighbours in common but the two beside it, and it is not part of a lone tetrahedron.
    fn stays_manifold(&self, edit: Edit) -> bool {
        if edit.vertex == self.middle {
            return true;
        }
        let at_target = || {
            let nearby = self.triangles.iter().chain(&self.bystanders);
            nearby.filter(|triangle| triangle.has(edit.vertex))
        };
        let is_common =
            |vertex: &u32| *vertex != edit.vertex && at_target().any(|it| it.has(*vertex));
        let is_tetrahedron = self.triangles.len() == 3 && at_target().count() == 3;
        !is_tetrahedron && self.neighbours().filter(is_common).count() == 2
    }

    /// What an edit makes of each triangle. A merge takes out the two along its edge.
    pub fn edited(&self, edit: Edit) -> impl Iterator<Item = Option<Triangle>> {
        self.triangles.iter().map(move |triangle| {
            if edit.vertex != self.middle && triangle.has(edit.vertex) {
                return None;
            }
            let mut vertices = triangle.vertices;
            let mut corners = triangle.corners;
            let place = vertices.iter().position(|it| *it == self.middle)?;
            vertices[place] = edit.vertex;
            corners[place] = edit.position;
            Some(Triangle::new(vertices, corners))
        })
    }
}

fn clashes(one: &Triangle, others: &[Triangle]) -> usize {
    others
        .iter()
        .filter(|other| one.clashes_with(other))
        .count()
}

/// The slivers among some triangles, and their clashes with each other.
fn own_flaws(triangles: &[Triangle], flaw_test: FlawTest) -> usize {
    let flaws_of = |(place, one): (usize, &Triangle)| {
        usize::from(flaw_test.is_sliver(one)) + clashes(one, &triangles[place + 1..])
    };
    triangles.iter().enumerate().map(flaws_of).sum()
}
