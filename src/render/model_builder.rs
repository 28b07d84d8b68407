//! Gathers a model's triangles, from meshes or from simple solids.

use super::material::ShaderMaterial;
use super::paint::Paint;
use super::vertex::Vertex;
use crate::coloured_mesh::ColouredMesh;
use glam::{Affine3A, Quat, Vec3};
use std::f32::consts::TAU;

/// A box whose sides follow the axes.
#[derive(Clone, Copy)]
pub struct Cuboid {
    /// Its middle.
    pub centre: Vec3,
    /// From its middle to its faces, along each axis.
    pub half_size: Vec3,
}

/// A cross-section of a rod.
#[derive(Clone, Copy)]
pub struct Joint {
    centre: Vec3,
    radius: f32,
}

/// The cross-section of a rod where it passes through `centre`.
pub const fn joint(centre: Vec3, radius: f32) -> Joint {
    Joint { centre, radius }
}

/// A polygon's corner.
struct PolygonCorner {
    position: Vec3,
    normal: Vec3,
}

/// Triangles that are not yet on the graphics device. They wind anticlockwise, seen from outside.
#[derive(Clone, Debug, Default)]
pub struct ModelBuilder {
    vertices: Vec<Vertex>,
    triangles: Vec<[u32; 3]>,
    /// Applied to whatever is added next.
    pub transform: Affine3A,
    /// Given to the faces, boxes and rods that are added next.
    pub paint: Paint,
}

impl ModelBuilder {
    /// The vertices so far.
    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The triangles so far, as indices into the vertices.
    pub fn triangles(&self) -> &[[u32; 3]] {
        &self.triangles
    }

    /// The position of every vertex.
    pub fn positions(&self) -> impl Iterator<Item = Vec3> {
        self.vertices.iter().map(|vertex| vertex.position)
    }

    /// Adds triangles whose indices count from the first of `vertices`, which are taken as they are.
    pub fn add_triangles(
        &mut self,
        vertices: impl IntoIterator<Item = Vertex>,
        triangles: impl IntoIterator<Item = [u32; 3]>,
    ) {
        let first_vertex = self.vertices.len() as u32;
        let renumbered = |triangle: [u32; 3]| triangle.map(|vertex| vertex + first_vertex);
        self.vertices.extend(vertices);
        self.triangles.extend(triangles.into_iter().map(renumbered));
    }

    /// Adds a mesh in its own colours. `material` must be one that takes its colour from paint.
    pub fn add_coloured(&mut self, mesh: &ColouredMesh, material: ShaderMaterial) {
        let transform = self.transform;
        let vertices = (0..mesh.positions.len()).map(|index| {
            let position = transform.transform_point3(mesh.positions[index]);
            let normal = transform.transform_vector3(mesh.normals[index]);
            Vertex::new(position, normal.normalize_or(Vec3::Y), material)
                .painted(Paint::of(mesh.colours[index]))
        });
        self.add_triangles(vertices, mesh.triangles.iter().copied());
    }

    /// Adds a flat, convex polygon.
    pub fn add_face(
        &mut self,
        corners: impl IntoIterator<Item = Vec3>,
        normal: Vec3,
        material: ShaderMaterial,
    ) {
        let with_normal = |position| PolygonCorner { position, normal };
        self.add_polygon(corners.into_iter().map(with_normal), material);
    }

    /// Adds a box.
    pub fn add_cuboid(&mut self, cuboid: Cuboid, material: ShaderMaterial) {
        for axis in 0..3 {
            for sign in [1.0, -1.0] {
                let outward = Vec3::AXES[axis] * sign;
                let right = Vec3::AXES[(axis + 1) % 3] * sign;
                let up = Vec3::AXES[(axis + 2) % 3];
                let corners = [-right - up, right - up, right + up, up - right]
                    .map(|corner| cuboid.centre + (outward + corner) * cuboid.half_size);
                self.add_face(corners, outward, material);
            }
        }
    }

    /// Adds a rod that bends and tapers from joint to joint. It has `sides` flat sides, which are
    /// shaded as if it were round.
    pub fn add_rod(&mut self, joints: &[Joint], sides: usize, material: ShaderMaterial) {
        for segment in joints.windows(2) {
            self.add_rod_segment(segment[0], segment[1], sides, material);
        }
    }

    /// Adds one straight piece of a rod, closed at both ends.
    fn add_rod_segment(
        &mut self,
        start: Joint,
        end: Joint,
        sides: usize,
        material: ShaderMaterial,
    ) {
        let axis = (end.centre - start.centre).normalize_or(Vec3::Y);
        let first_normal = axis.any_orthonormal_vector();
        let corner = |joint: Joint, edge: usize| {
            let angle = TAU * edge as f32 / sides as f32;
            let normal = Quat::from_axis_angle(axis, angle) * first_normal;
            let position = joint.centre + normal * joint.radius;
            PolygonCorner { position, normal }
        };
        for edge in 0..sides {
            let side = [
                corner(start, edge),
                corner(start, edge + 1),
                corner(end, edge + 1),
                corner(end, edge),
            ];
            self.add_polygon(side, material);
        }
        let start_cap = (0..sides).rev().map(|edge| corner(start, edge).position);
        self.add_face(start_cap, -axis, material);
        let end_cap = (0..sides).map(|edge| corner(end, edge).position);
        self.add_face(end_cap, axis, material);
    }

    /// Adds a convex polygon as a fan of triangles about its first corner.
    fn add_polygon(
        &mut self,
        corners: impl IntoIterator<Item = PolygonCorner>,
        material: ShaderMaterial,
    ) {
        let Self {
            transform, paint, ..
        } = *self;
        self.add_fan(corners.into_iter().map(|corner| {
            let position = transform.transform_point3(corner.position);
            let normal = transform.transform_vector3(corner.normal);
            Vertex::new(position, normal.normalize_or(Vec3::Y), material).painted(paint)
        }));
    }

    /// The same for vertices that are taken as they are.
    pub fn add_fan(&mut self, corners: impl IntoIterator<Item = Vertex>) {
        let first = self.vertices.len() as u32;
        self.vertices.extend(corners);
        for last in first + 2..self.vertices.len() as u32 {
            self.triangles.push([first, last - 1, last]);
        }
    }
}
