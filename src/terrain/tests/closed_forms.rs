//! Meshes of shapes whose volumes are known exactly.
//!
//! A mesh that is everywhere within d of a surface of area A has its volume to within about A·d.
//! The tolerances for the sharp mesher come from that, and from its two known sources of d.

use super::support::{flat_tile, mesh_of, volume};
use crate::terrain::shape::{Cylinder, Slab, Sphere, Thorn, Torus};
use crate::terrain::{Geometry, Material, Mesher};
use crate::testing::assert_near;
use glam::{Vec3, vec3};
use std::f64::consts::PI;

/// The area of the tile's hexagon, 3√3/8, times the default height of the ground.
const FLAT_TILE_VOLUME: f64 = 0.649_519 * 0.22;

const RESOLUTION: u32 = 64;
const CELL: f64 = 1.0 / RESOLUTION as f64;

/// The first source: a vertex is kept a hundredth of a cell away from the ends of its edge.
const VERTEX_ERROR: f64 = 0.01 * CELL;

/// The second source: a flat triangle sags under a surface that is curved with this radius. One
/// that fits in a cell is at most s = √3 cells across, and sags by s²/8r.
fn sag(radius: f64) -> f64 {
    3.0 * CELL * CELL / (8.0 * radius)
}

/// High enough above the middle of the ground for each of these shapes to hang clear of it.
const IN_THE_AIR: Vec3 = vec3(0.013, 0.4, -0.021);

/// The volume that a shape adds to the sharp mesh of a flat tile.
fn sharp_volume_of(geometry: Geometry) -> f64 {
    let with_shape = flat_tile(vec![geometry.made_of(Material::Concrete)]);
    let bare = flat_tile(Vec::new());
    volume(&mesh_of(&with_shape, Mesher::Sharp, RESOLUTION))
        - volume(&mesh_of(&bare, Mesher::Sharp, RESOLUTION))
}

#[test]
fn a_flat_tile_has_the_volume_of_its_prism() {
    for &mesher in Mesher::ALL {
        let tolerance = match mesher {
            // These two bevel the prism's edges.
            Mesher::Cubes | Mesher::Tetrahedra => 2e-4,
            Mesher::Sharp => 1e-5,
        };
        let mesh = mesh_of(&flat_tile(Vec::new()), mesher, 128);
        assert_near(volume(&mesh), FLAT_TILE_VOLUME, tolerance);
    }
}

#[test]
fn a_sharp_leaning_box_has_its_volume() {
    let slab = Slab {
        tilt: 11.0,
        roll: 17.0,
        ..Slab::upright(IN_THE_AIR, vec3(0.2, 0.3, 0.1), 25.0)
    };
    let [width, height, depth] = slab.size.as_dvec3().to_array();
    let area = 2.0 * (width * height + height * depth + depth * width);
    let meshed = sharp_volume_of(Geometry::Slab(slab));
    assert_near(meshed, width * height * depth, area * VERTEX_ERROR);
}

#[test]
fn a_sharp_sphere_has_its_volume() {
    let radius: f64 = 0.25;
    let meshed = sharp_volume_of(Geometry::Sphere(Sphere {
        centre: IN_THE_AIR,
        radius: radius as f32,
    }));
    let area = 4.0 * PI * radius.powi(2);
    let exact = 4.0 / 3.0 * PI * radius.powi(3);
    assert_near(meshed, exact, area * (VERTEX_ERROR + sag(radius)));
}

#[test]
fn a_sharp_torus_has_its_volume() {
    let radius: f64 = 0.22;
    let tube: f64 = 0.1;
    let meshed = sharp_volume_of(Geometry::Torus(Torus {
        centre: IN_THE_AIR,
        radius: radius as f32,
        tube: tube as f32,
        turn: 25.0,
        tilt: 40.0,
    }));
    let core_length = 2.0 * PI * radius;
    let area = core_length * 2.0 * PI * tube;
    let exact = core_length * PI * tube.powi(2);
    assert_near(meshed, exact, area * (VERTEX_ERROR + sag(tube)));
}

#[test]
fn a_sharp_thorn_has_the_volume_of_its_cone() {
    let thorn = Thorn {
        apex: IN_THE_AIR + vec3(0.2, 0.5, 0.1),
        base: IN_THE_AIR,
        half_angle: 15.0,
    };
    let length = f64::from(thorn.apex.distance(thorn.base));
    let base_radius = length * f64::from(thorn.half_angle).to_radians().tan();
    let base_area = PI * base_radius.powi(2);
    let side_area = PI * base_radius * length.hypot(base_radius);
    // Towards the apex the sag grows just as the girth shrinks, so the mean radius stands for all.
    let area = base_area + side_area;
    let tolerance = area * VERTEX_ERROR + side_area * sag(base_radius / 2.0);
    let meshed = sharp_volume_of(Geometry::Thorn(thorn));
    assert_near(meshed, base_area * length / 3.0, tolerance);
}

#[test]
fn a_sharp_cylinder_has_its_volume_whether_it_tapers_or_not() {
    let radius: f64 = 0.2;
    let height: f64 = 0.3;
    for taper in [0.0, 0.5] {
        let meshed = sharp_volume_of(Geometry::Cylinder(Cylinder {
            centre: IN_THE_AIR,
            radius: radius as f32,
            height: height as f32,
            turn: 25.0,
            tilt: 40.0,
            taper: taper as f32,
        }));
        let top = radius * (1.0 - taper);
        let exact = PI * height * (radius.powi(2) + radius * top + top.powi(2)) / 3.0;
        let side_area = PI * (radius + top) * height.hypot(radius - top);
        let area = side_area + PI * (radius.powi(2) + top.powi(2));
        assert_near(meshed, exact, area * VERTEX_ERROR + side_area * sag(top));
    }
}
