//! What every hamlet promises, and that hamlets differ.

use super::support::tile;
use crate::terrain::{Field, Geometry, Material, circle};
use glam::Vec3;
use std::collections::BTreeSet;

const SEEDS: u64 = 300;

fn hamlets() -> impl Iterator<Item = Field> {
    (0..SEEDS).map(|seed| Field::new(&tile("hamlet"), seed))
}

fn roof_count(field: &Field) -> usize {
    let shapes = field.shapes.iter();
    shapes
        .filter(|shape| matches!(shape.geometry, Geometry::Bank(_)))
        .count()
}

#[test]
fn a_hamlet_keeps_near_the_middle_and_leaves_the_very_middle_open() {
    for field in hamlets() {
        for index in (0..field.shapes.len()).filter(|&index| !field.shapes[index].carve) {
            for point in field.wires(index).concat() {
                let from_middle = (point - field.origin()).with_y(0.0).length();
                assert!(from_middle < 0.3001, "{from_middle}");
            }
        }
        let include_carved = false;
        for height in [0.0, 0.03, 0.06, 0.12] {
            for point in circle(field.origin() + Vec3::Y * height, Vec3::Y, 0.069) {
                assert!(field.landmark_distance(point, include_carved) > 0.0);
            }
        }
    }
}

#[test]
fn no_part_of_a_hamlet_is_too_thin_for_the_board() {
    for shape in hamlets().flat_map(|field| field.shapes) {
        assert!(shape.geometry.size().min_element() >= 0.025, "{shape:?}");
    }
}

#[test]
fn hamlets_differ_in_number_and_in_materials() {
    let counts: BTreeSet<_> = hamlets().map(|field| roof_count(&field)).collect();
    assert!(counts.len() >= 4, "{counts:?}");
    assert!(!counts.contains(&0));
    let first_walls: BTreeSet<_> = hamlets().map(|field| field.shapes[0].material).collect();
    assert_eq!(
        first_walls,
        [Material::Stone, Material::Plaster, Material::Wood].into()
    );
}

#[test]
fn even_the_least_likely_settings_leave_a_house() {
    for (houses, house_size) in [(1, 0.1), (1, 0.19), (8, 0.19)] {
        let mut terrain = tile("hamlet");
        terrain.landmarks.hamlet.houses = houses;
        terrain.landmarks.hamlet.house_size = house_size;
        for seed in 0..SEEDS {
            let roofs = roof_count(&Field::new(&terrain, seed));
            assert!(
                (1..=houses as usize).contains(&roofs),
                "{roofs} with seed {seed}"
            );
        }
    }
}

#[test]
fn smoke_starts_on_top_of_a_chimney_even_after_the_shapes_are_copied() {
    let mut smoking_hamlets = 0;
    for seed in 0..SEEDS {
        let mut terrain = tile("hamlet");
        let field = Field::new(&terrain, seed);
        let tops = field.chimney_tops();
        let include_carved = false;
        for &top in &tops {
            assert!(field.landmark_distance(top - Vec3::Y * 0.002, include_carved) < 0.0);
            assert!(field.landmark_distance(top + Vec3::Y * 0.002, include_carved) > 0.0);
        }
        smoking_hamlets += u64::from(!tops.is_empty());

        terrain.add_copy_of_selected(seed);
        let copy = Field::new(&terrain, seed);
        assert_eq!(copy.chimney_tops(), tops);
        assert_eq!(copy.ground_height(0.4, 0.6), field.ground_height(0.4, 0.6));
    }
    assert!(smoking_hamlets > SEEDS / 2);
}
