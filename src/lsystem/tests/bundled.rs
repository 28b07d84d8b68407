//! The bundled systems draw, and agree with their published figures.

use super::helpers::{bundled, drawn, text_after};
use crate::lsystem::{LSystemLibrary, Segment, bundled_system_names};
use crate::testing::assert_near;
use glam::DVec2;

/// A fork of Zamir's arterial tree, whose trunk is 1 long. Angles are in degrees from the trunk.
struct ZamirFork {
    /// The minor branch's size as a share of the major one's.
    alpha: f64,
    major_length: f64,
    minor_length: f64,
    major_angle: f64,
    minor_angle: f64,
}

/// The forks that Zamir's formulas give.
fn zamir_forks() -> [ZamirFork; 5] {
    let fork = |alpha, major_length, minor_length, major_angle, minor_angle| ZamirFork {
        alpha,
        major_length,
        minor_length,
        major_angle,
        minor_angle,
    };
    [
        fork(1.0, 0.793701, 0.793701, 37.4673, 37.4673),
        fork(0.8, 0.871263, 0.697011, 28.0227, 47.2309),
        fork(0.6, 0.936890, 0.562134, 17.8930, 58.5882),
        fork(0.4, 0.979534, 0.391814, 8.6696, 70.4084),
        fork(0.2, 0.997347, 0.199469, 2.2655, 81.2167),
    ]
}

/// The trunk, the major branch and the minor branch after one step.
fn first_fork(alpha: f64) -> [Segment; 3] {
    let drawing = drawn(&bundled("zamir", &[("alpha", alpha)], 1));
    drawing.segments.try_into().expect("one fork")
}

#[test]
fn every_bundled_system_draws() {
    for name in bundled_system_names() {
        let system = LSystemLibrary::default().parse_system(name, &[]).unwrap();
        assert!(drawn(&system).segments.len() > 3, "{name}");
    }
}

#[test]
fn the_dragon_has_its_string() {
    let steps = 4;
    let text = text_after(&bundled("dragon", &[], steps), steps);
    assert_eq!(text, "F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G");
}

#[test]
fn the_parametric_dragon_ends_one_unit_from_its_start() {
    let drawing = drawn(&bundled("dragon-parametric", &[], 9));
    let end = drawing.segments.last().unwrap().to;
    assert!(end.abs_diff_eq(DVec2::X, 1e-9), "{end}");
}

#[test]
fn zamirs_branches_have_their_lengths() {
    for fork in zamir_forks() {
        let [_, major, minor] = first_fork(fork.alpha);
        assert_near(major.from.distance(major.to), fork.major_length, 1e-6);
        assert_near(minor.from.distance(minor.to), fork.minor_length, 1e-6);
    }
}

#[test]
fn zamirs_branches_have_their_angles_on_opposite_sides() {
    for fork in zamir_forks() {
        let [trunk, major, minor] = first_fork(fork.alpha);
        let degrees = |branch: Segment| trunk.to.angle_to(branch.to - branch.from).to_degrees();
        assert_near(degrees(major), fork.major_angle, 1e-4);
        assert_near(degrees(minor), -fork.minor_angle, 1e-4);
    }
}

/// Murray's law: the cubes of the branches' widths add up to the cube of the trunk's.
#[test]
fn zamirs_widths_follow_murrays_law() {
    for fork in zamir_forks() {
        let [trunk, major, minor] = first_fork(fork.alpha).map(|segment| segment.width.powi(3));
        assert_near((major + minor) / trunk, 1.0, 1e-5);
    }
}
