//! The field, which is built from distances, against the formulas in angles that define it.

use super::support::tile;
use crate::dice::Dice;
use crate::terrain::{Field, Geometry, hexagon_norm};
use crate::testing::assert_near;
use glam::{Vec3, vec3};
use std::f32::consts::{FRAC_PI_3, FRAC_PI_6};

fn thorns_field() -> Field {
    Field::new(&tile("thorns"), 5)
}

/// Random points over the tile, from the mean ground up to about the height of the thorns.
fn points_above_ground(field: &Field) -> Vec<Vec3> {
    let mut dice = Dice::new(1, "points");
    let mut points = Vec::new();
    for _ in 0..20_000 {
        let x = dice.between(0.0, 1.0);
        let y = dice.between(field.isovalue, 0.8);
        let z = dice.between(0.0, 1.0);
        points.push(vec3(x, y, z));
    }
    points
}

/// Hex(p) = r·cos((θ mod π/3) − π/6) / cos(π/6), in polar coordinates about the tile's middle.
fn polar_hex(point: Vec3) -> f32 {
    let x = 2.0 * point.x - 1.0;
    let z = 2.0 * point.z - 1.0;
    let angle_from_wall_normal = z.atan2(x).rem_euclid(FRAC_PI_3) - FRAC_PI_6;
    x.hypot(z) * angle_from_wall_normal.cos() / FRAC_PI_6.cos()
}

/// Whether max(y + amplitude·FBM(p), c·Hex(p)) is below the isovalue c, as in docs/terrain.md.
fn is_in_ground(field: &Field, point: Vec3) -> bool {
    let height = field.ground_value(point) + field.isovalue;
    height.max(field.isovalue * polar_hex(point)) < field.isovalue
}

/// Whether the point, seen from some thorn's apex, is within the half angle of its axis.
fn is_in_thorn(field: &Field, point: Vec3) -> bool {
    field.shapes.iter().any(|shape| {
        let Geometry::Thorn(thorn) = &shape.geometry else {
            return false;
        };
        let from_apex = point - field.origin() - thorn.apex;
        from_apex.angle_between(thorn.base - thorn.apex) < thorn.half_angle.to_radians()
    })
}

#[test]
fn hex_matches_its_polar_formula() {
    for point in points_above_ground(&thorns_field()) {
        assert_near(
            hexagon_norm(point.x, point.z),
            polar_hex(point).into(),
            1e-5,
        );
    }
}

#[test]
fn the_field_is_solid_where_the_formulas_say() {
    let field = thorns_field();
    let mut only_in_thorns = 0;
    for point in points_above_ground(&field) {
        let in_ground = is_in_ground(&field, point);
        let in_thorn = is_in_thorn(&field, point);
        let is_solid = field.value(point) < 0.0;
        assert_eq!(is_solid, in_ground || in_thorn, "at {point}");
        if in_thorn && !in_ground {
            only_in_thorns += 1;
        }
    }
    assert!(only_in_thorns > 100, "too few points tested the thorns");
}
