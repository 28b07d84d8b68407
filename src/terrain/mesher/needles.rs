//! Gives thorns their points.
//!
//! A tip thinner than a cell would slip between the lattice's points, so each thorn is meshed with
//! a rod, its *needle*, along its axis. The vertices on the needle are drawn in to the true cone.
//!
//! That crowds many twisted triangles into a hair's breadth. But a cone is made of straight lines
//! from its apex, so all of them can give way to one fan from there, as far down as the needle
//! reaches or until something else touches it.

use super::blunt_places::BluntPlaces;
use super::faceted_mesh::FacetedMesh;
use crate::terrain::field::{Facet, Field, FieldTerm};
use crate::terrain::solid::Cone;
use glam::Vec3;
use rustc_hash::FxHashMap;

/// The radius of a thorn's needle. Below √3/2, half of a cell's diagonal, the lattice points inside
/// it might not form an unbroken chain. A thicker one would swallow more of what is near the thorn.
pub const NEEDLE_RADIUS_CELLS: f32 = 0.9;
/// The fan reaches down to where the cone has this radius. Its rim then has enough sides to look
/// round.
const FAN_RADIUS_CELLS: f32 = 1.1;
/// If the rim of a fan would touch itself, one that is shorter by this much is tried.
const FAN_SHORTENING_CELLS: f32 = 0.3;
/// The number that a cone gives to its side, as opposed to its base.
const CONE_SIDE_FACE: u8 = 0;
/// Vertices are drawn in no nearer to the apex than this, or all those beyond it would coincide.
const MIN_FROM_APEX_CELLS: f32 = 0.05;
/// A thorn gets a point only if it has a vertex this near to the apex. If there is none, the true
/// tip is buried or carved away.
const MAX_TIP_MOVE_CELLS: f32 = 2.0;
/// A vertex this near to the true cone is left where it is, and so need not be checked.
const ON_CONE_CELLS: f32 = 0.02;

/// A vertex on the thin part of a thorn.
#[derive(Clone, Copy)]
struct OnNeedle {
    solid_index: u16,
    /// How far along the axis from the apex it is.
    along: f32,
    is_moved: bool,
}

/// The thin parts of a mesh's thorns.
pub struct Needles<'a> {
    field: &'a Field,
    spacing: f32,
    /// For each vertex of the sweep.
    vertices: Vec<Option<OnNeedle>>,
}

/// The cone of the added thorn on whose side a facet lies, with the index of its solid.
fn cone_of(facet: Facet, field: &Field) -> Option<(u16, &Cone)> {
    let FieldTerm::Solid(solid_index) = facet.term else {
        return None;
    };
    let solid = &field.solids[usize::from(solid_index)];
    // Carved thorns have no needle. A blend has a face of its own, and so keeps its swelling.
    let has_needle = !solid.carve && facet.face == CONE_SIDE_FACE;
    Some((solid_index, solid.as_cone().filter(|_| has_needle)?))
}

impl<'a> Needles<'a> {
    /// Draws the vertices on each needle in to its cone.
    pub fn draw_in(
        faceted: &mut FacetedMesh,
        field: &'a Field,
        spacing: f32,
        blunt_places: &BluntPlaces,
    ) -> Self {
        let draw_in = |(position, &facet): (&mut Vec3, &Facet)| {
            let (solid_index, cone) = cone_of(facet, field)?;
            let (along, from_axis) = cone.axial_coordinates(*position);
            let along = along.max(spacing * MIN_FROM_APEX_CELLS);
            let radius = cone.radius_at(along);
            if radius > FAN_RADIUS_CELLS * spacing || blunt_places.contains(*position) {
                return None;
            }
            let on_cone = cone.apex + cone.axis * along + from_axis.clamp_length_max(radius);
            let is_moved = on_cone.distance(*position) > ON_CONE_CELLS * spacing;
            if is_moved {
                *position = on_cone;
            }
            Some(OnNeedle {
                solid_index,
                along,
                is_moved,
            })
        };
        let placed = faceted.mesh.positions.iter_mut().zip(&faceted.facets);
        Self {
            field,
            spacing,
            vertices: placed.map(draw_in).collect(),
        }
    }

    #[inline]
    fn at(&self, vertex: u32) -> Option<OnNeedle> {
        *self.vertices.get(vertex as usize)?
    }

    #[inline]
    pub fn has_moved(&self, vertex: u32) -> bool {
        self.at(vertex).is_some_and(|it| it.is_moved)
    }

    /// Gives a point to each thorn whose tip is in the open, and returns those points' vertices.
    pub fn point(&self, faceted: &mut FacetedMesh) -> Vec<u32> {
        let mut triangles_by_solid = vec![Vec::new(); self.field.solids.len()];
        for (index, triangle) in faceted.mesh.triangles.iter().enumerate() {
            for on_needle in triangle.iter().filter_map(|&vertex| self.at(vertex)) {
                let indices = &mut triangles_by_solid[usize::from(on_needle.solid_index)];
                if indices.last() != Some(&index) {
                    indices.push(index);
                }
            }
        }

        let mut tips = Vec::new();
        let mut is_replaced = vec![false; faceted.mesh.triangles.len()];
        for (solid_index, indices) in (0..).zip(triangles_by_solid) {
            let needle = Needle {
                needles: self,
                solid_index,
                indices,
            };
            tips.extend(needle.point(faceted, &mut is_replaced));
        }
        if !tips.is_empty() {
            let mut flags = is_replaced.into_iter();
            faceted
                .mesh
                .triangles
                .retain(|_| flags.next() != Some(true));
        }
        tips
    }
}

/// The thin part of one thorn.
struct Needle<'a> {
    needles: &'a Needles<'a>,
    solid_index: u16,
    /// The triangles that have a vertex on it.
    indices: Vec<usize>,
}

impl Needle<'_> {
    /// How far from the apex a vertex is, or infinity if it is not on this needle.
    fn along(&self, vertex: u32) -> f32 {
        let on_needle = self.needles.at(vertex);
        let on_this = on_needle.filter(|it| it.solid_index == self.solid_index);
        on_this.map_or(f32::INFINITY, |it| it.along)
    }

    /// Gives it a fan if it can, or else moves its nearest vertex to the apex. Returns the tip.
    fn point(&self, faceted: &mut FacetedMesh, is_replaced: &mut [bool]) -> Option<u32> {
        let spacing = self.needles.spacing;
        let triangles = || self.indices.iter().map(|&it| faceted.mesh.triangles[it]);
        let nearest =
            (triangles().flatten()).min_by(|&a, &b| self.along(a).total_cmp(&self.along(b)))?;
        if self.along(nearest) >= MAX_TIP_MOVE_CELLS * spacing {
            return None;
        }
        let facet = faceted.facets[nearest as usize];
        let (_, cone) = cone_of(facet, self.needles.field)?;

        let is_foreign = |&vertex: &u32| {
            let is_hub = vertex as usize >= self.needles.vertices.len();
            is_hub || faceted.facets[vertex as usize] != facet
        };
        let touching = triangles().filter(|triangle| triangle.iter().any(is_foreign));
        let thin_length = FAN_RADIUS_CELLS * spacing / cone.radius_at(1.0);
        let mut length =
            (touching.flatten()).fold(thin_length, |least, it| least.min(self.along(it)));
        while length > self.along(nearest) {
            if let Some(rim) = self.rim(triangles(), length) {
                for (&index, triangle) in self.indices.iter().zip(triangles()) {
                    is_replaced[index] |= triangle.iter().any(|&it| self.along(it) < length);
                }
                let tip = faceted.add_crease_vertex(cone.apex, nearest);
                let fan = rim.into_iter().map(|[from, to]| [tip, from, to]);
                faceted.mesh.triangles.extend(fan);
                return Some(tip);
            }
            length -= FAN_SHORTENING_CELLS * spacing;
        }
        if !self.needles.has_moved(nearest) {
            return None;
        }
        faceted.mesh.positions[nearest as usize] = cone.apex;
        Some(nearest)
    }

    /// The edges round the hole that would be left without the vertices within `length` of the
    /// apex, in order. `None` unless they make one loop that never touches itself.
    fn rim(&self, triangles: impl Iterator<Item = [u32; 3]>, length: f32) -> Option<Vec<[u32; 2]>> {
        let mut next_of = FxHashMap::default();
        for triangle in triangles {
            let is_gone = triangle.map(|vertex| self.along(vertex) < length);
            for place in 0..3 {
                let [from, to] = [(place + 1) % 3, (place + 2) % 3];
                let is_rim = is_gone[place] && !is_gone[from] && !is_gone[to];
                if is_rim && next_of.insert(triangle[from], triangle[to]).is_some() {
                    return None;
                }
            }
        }
        let mut rim = Vec::new();
        let mut from = *next_of.keys().min()?;
        while let Some(to) = next_of.remove(&from) {
            rim.push([from, to]);
            from = to;
        }
        (next_of.is_empty() && rim.len() >= 3).then_some(rim)
    }
}
