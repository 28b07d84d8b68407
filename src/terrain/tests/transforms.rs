//! A moved, turned, sized or mirrored shape fills the space that the original's image does.

use super::random_tiles::{any_point, any_shape};
use crate::terrain::solid::Solid;
use crate::terrain::{Geometry, Material, Mirror};
use crate::testing::seeded_config;
use glam::{Quat, Vec3, vec3};
use proptest::prelude::*;

/// Room for the rounding of positions and angles, in tiles.
const TOLERANCE: f32 = 5e-3;

fn solid_of(geometry: &Geometry) -> Solid {
    let no_needle = 0.0;
    Solid::new(
        &geometry.clone().made_of(Material::Stone),
        Vec3::ZERO,
        no_needle,
    )
}

fn is_in_range(geometry: &Geometry) -> bool {
    let shape = geometry.clone().made_of(Material::Stone);
    shape.clone().clamped_to_ranges() == shape
}

/// Checks that the outline of `before`, mapped, lies on the surface of `after`.
#[track_caller]
fn assert_maps(before: &Geometry, after: &Geometry, map: impl Fn(Vec3) -> Vec3) {
    let original = solid_of(before);
    let changed = solid_of(after);
    for point in original.wires().concat() {
        // The inner rim of a torus with no hole is not on its surface.
        if original.distance(point).abs() < 1e-5 {
            let miss = changed.distance(map(point)).abs();
            assert!(miss < TOLERANCE, "{miss} from {before:?} to {after:?}");
        }
    }
}

/// A shape in range, with a direction, and far enough from the limits to be changed freely.
fn modest_geometry() -> impl Strategy<Value = Geometry> {
    any_shape()
        .prop_map(|shape| {
            let small = shape.clamped_to_ranges().geometry.resized(None, 0.4);
            let middle = small.middle();
            small.moved(middle * -0.7)
        })
        .prop_filter("too small to keep its direction", |geometry| {
            geometry.size().min_element() > 0.03
        })
}

/// Half are quarter turns about an axis, which is where angles have their special cases.
fn any_turn() -> impl Strategy<Value = Quat> {
    let quarter_turns = (0..3usize, 0..4).prop_map(|(axis, count)| {
        Quat::from_axis_angle(Vec3::AXES[axis], (90.0 * count as f32).to_radians())
    });
    let any = any_point().prop_map(|axis| Quat::from_scaled_axis(axis * 4.0));
    prop_oneof![quarter_turns, any]
}

proptest! {
    #![proptest_config(seeded_config(400))]

    #[test]
    fn moving_shifts_every_point(before in modest_geometry(), point in any_point()) {
        let offset = point * 0.5;
        assert_maps(&before, &before.clone().moved(offset), |point| point + offset);
    }

    #[test]
    fn turning_is_about_the_middle(before in modest_geometry(), turn in any_turn()) {
        let middle = before.middle();
        let after = before.clone().turned(turn);
        assert_maps(&before, &after, |point| middle + turn * (point - middle));
    }

    #[test]
    fn mirroring_reflects_every_point(upright in modest_geometry(), turn in any_turn()) {
        let before = upright.turned(turn);
        let east_west = before.clone().mirrored(Mirror::EastWest);
        assert_maps(&before, &east_west, |point| point * vec3(-1.0, 1.0, 1.0));
        let north_south = before.clone().mirrored(Mirror::NorthSouth);
        assert_maps(&before, &north_south, |point| point * vec3(1.0, 1.0, -1.0));
    }

    #[test]
    fn sizing_evenly_scales_every_length(before in modest_geometry(), factor in 0.7f32..1.5) {
        // Its size does not show that a fat torus's radius is already the least allowed.
        prop_assume!(!matches!(&before, Geometry::Torus(torus) if torus.radius * factor < 0.01));
        let after = before.clone().resized(None, factor);
        prop_assert!(after.size().distance(before.size() * factor) < TOLERANCE);
    }

    #[test]
    fn no_change_leaves_the_ranges(
        shape in any_shape(),
        offset in any_point(),
        turn in any_turn(),
        axis in prop::option::of(0..3usize),
        doublings in -12f32..12.0,
    ) {
        let moved = shape.geometry.moved(offset * 10.0);
        let resized = moved.clone().resized(axis, doublings.exp2());
        let turned = resized.clone().turned(turn);
        for geometry in [moved, resized, turned] {
            prop_assert!(is_in_range(&geometry) && geometry.middle().is_finite(), "{geometry:?}");
        }
    }
}

#[test]
fn a_shape_stops_whole_at_the_limit() {
    for before in Geometry::one_of_each_kind() {
        let after = before.clone().moved(vec3(9.0, -9.0, 0.0));
        let offset = after.middle() - before.middle();
        assert!(offset.x > 1.0 && offset.y < -1.0);
        assert_maps(&before, &after, |point| point + offset);
    }
}

#[test]
fn sizing_the_height_stretches_that_and_keeps_the_width_of_all_that_can() {
    for before in Geometry::one_of_each_kind() {
        let growth = before.clone().resized(Some(1), 1.5).size() / before.size();
        assert!((growth.y - 1.5).abs() < TOLERANCE, "{before:?}");
        if !matches!(before, Geometry::Sphere(_) | Geometry::Torus(_)) {
            assert!(
                growth.distance(vec3(1.0, 1.5, 1.0)) < TOLERANCE,
                "{before:?}"
            );
        }
    }
}
