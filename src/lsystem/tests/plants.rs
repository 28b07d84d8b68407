//! Drawings become closed, outward-facing meshes of the right size, within their limits.

use super::helpers::{SEED, bundled, drawn, parse};
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::files::{Problem, ProblemKind};
use crate::lsystem::{LSystem, PlantDetail};
use crate::picture::{Mark, Rgb};
use crate::progress::Progress;
use crate::testing::assert_near;
use glam::{Vec3, vec3};
use std::collections::BTreeMap;
use std::f64::consts::PI;

const DETAILS: [PlantDetail; 2] = [PlantDetail::Board, PlantDetail::Fine];

fn grow(system: &LSystem, detail: PlantDetail) -> Result<ColouredMesh, Problem> {
    system.grow_plant(SEED, detail, &Progress::default())
}

fn plant(source: &str, detail: PlantDetail) -> ColouredMesh {
    grow(&parse(source).unwrap(), detail).unwrap()
}

fn triangles(mesh: &ColouredMesh) -> impl Iterator<Item = [Vec3; 3]> {
    let corners = |triangle: &[u32; 3]| triangle.map(|index| mesh.positions[index as usize]);
    mesh.triangles.iter().map(corners)
}

/// By the divergence theorem. It is negative if the triangles face inwards.
fn volume(mesh: &ColouredMesh) -> f64 {
    let tetrahedra = triangles(mesh).map(|[a, b, c]| f64::from(a.dot(b.cross(c))) / 6.0);
    tetrahedra.sum()
}

fn area(mesh: &ColouredMesh) -> f64 {
    let areas = triangles(mesh).map(|[a, b, c]| f64::from((b - a).cross(c - a).length()) / 2.0);
    areas.sum()
}

/// Whether every edge is run along as often one way as the other.
fn is_closed(mesh: &ColouredMesh) -> bool {
    let mut balances = BTreeMap::new();
    for corners in triangles(mesh) {
        let [a, b, c] = corners.map(|corner| corner.to_array().map(f32::to_bits));
        for (from, to) in [(a, b), (b, c), (c, a)] {
            *balances.entry((from, to)).or_insert(0) += 1;
            *balances.entry((to, from)).or_insert(0) -= 1;
        }
    }
    balances.values().all(|&balance| balance == 0)
}

#[test]
fn segments_keep_their_depth() {
    let segments = drawn(&parse("axiom: F ^ F(2)").unwrap()).segments;
    assert_eq!(segments[1].ends(), [Vec3::Y, vec3(0.0, 1.0, 2.0)]);
}

#[test]
fn stems_have_the_volumes_of_cylinders_and_cones() {
    let cylinder = PI * 3.0;
    let cases = [
        ("axiom: F(3, 2)", cylinder),
        ("taper: 1\naxiom: F(3, 2)", cylinder / 3.0),
        // A mitre loses on the inside of a bend what it gains on the outside.
        ("axiom: F(3, 2) + F(3) & F(3)", cylinder * 3.0),
        // A frustum from radius 1 to 1/2, and then a cylinder.
        ("axiom: F(3, 2) F(3, 1)", cylinder * (7.0 / 12.0 + 0.25)),
    ];
    for (source, expected) in cases {
        let share = volume(&plant(source, PlantDetail::Fine)) / expected;
        assert_near(share, 1.0, 0.03);
    }
}

#[test]
fn a_stem_is_as_wide_on_the_board_as_it_says() {
    // By Cauchy's formula, a tube's mean width is its perimeter over π.
    let mesh = plant("axiom: F(1000, 1)", PlantDetail::Board);
    assert_near(area(&mesh) / 1000.0 / PI, 1.0, 0.001);
}

#[test]
fn any_walk_of_the_turtle_gives_a_closed_mesh_with_unit_normals() {
    let modules = [
        "F",
        "F(2,0.4)",
        "F(0)",
        "f",
        "+",
        "&(37)",
        "/(71)",
        "|",
        "'",
        "!",
        "[+F]",
        "[&F^F]",
        "@ball(0.5)",
        "@ball(1,0)",
        "@tuft(0.4,2)",
        "@tuft(1,0)",
        "{.f+f+f}",
        "{.f&f+f-f}",
        "{.}",
    ];
    for seed in 0..60 {
        let mut dice = Dice::new(seed, "walk");
        let walk: Vec<_> = (0..30)
            .map(|_| modules[dice.below(modules.len())])
            .collect();
        let source = format!(
            "colours: #102030 #405060\ntaper: {}\naxiom: F {}",
            seed % 2,
            walk.join(" ")
        );
        for detail in DETAILS {
            let mesh = plant(&source, detail);
            assert!(is_closed(&mesh), "{source}");
            assert!(mesh.positions.iter().all(|at| at.is_finite()), "{source}");
            assert!(mesh.normals.iter().all(|n| n.is_normalized()), "{source}");
        }
    }
}

#[test]
fn a_concave_leaf_covers_its_own_area_on_each_side() {
    // A U of five unit squares, tilted, and started from each of its corners in turn.
    let mut edges = ["f(3)+", "f(2)+", "f+", "f-", "f-", "f+", "f+", "f(2)+"];
    for _ in 0..edges.len() {
        edges.rotate_left(1);
        for mirror in ["", "@mirror"] {
            let source = format!("axiom: &(30) /(50) {mirror} {{.{}}}", edges.concat());
            let mesh = plant(&source, PlantDetail::Board);
            assert_near(area(&mesh), 2.0 * 5.0, 1e-4);
            assert_eq!(mesh.triangles.len(), 2 * 6);
        }
    }
}

#[test]
fn a_ball_has_about_the_volume_of_its_ellipsoid() {
    for detail in DETAILS {
        let mesh = plant("axiom: + @scale(2) @ball(1, 6)", detail);
        assert_near(
            volume(&mesh) / (4.0 / 3.0 * PI * 2.0 * 2.0 * 6.0),
            1.0,
            0.15,
        );
        // Its height lies along the heading, which is to the left.
        let [min, max] = mesh.bounds().unwrap();
        assert_near((max.x - min.x) / (max.y - min.y) / 3.0, 1.0, 0.15);
    }
}

#[test]
fn a_tuft_is_a_plain_ball_on_the_board_and_leafy_from_close() {
    let [ball, tuft] = ["axiom: @ball(1)", "axiom: @tuft(1)"];
    assert_eq!(
        plant(tuft, PlantDetail::Board),
        plant(ball, PlantDetail::Board)
    );
    let leafy = plant(tuft, PlantDetail::Fine);
    // Its leaves have more area than would cover it on both of their sides, and stay close to it.
    assert!(area(&leafy) > 3.0 * 4.0 * PI, "{}", area(&leafy));
    assert!(leafy.positions.iter().all(|at| at.length() < 1.35));
}

#[test]
fn a_flat_picture_shows_a_ball_as_a_disc() {
    // The second is long, but points at the viewer.
    for source in ["axiom: f(5) @ball(2)", "axiom: f(5) ^ @ball(2, 9)"] {
        let picture = drawn(&parse(source).unwrap()).picture(1.0, Rgb::WHITE);
        let Some(Mark::Fill { polygons, .. }) = picture.marks.last() else {
            panic!("nothing is filled");
        };
        for corner in &polygons[0] {
            assert_near(f64::from(corner.distance([0.0, 5.0].into())), 2.0, 1e-4);
        }
    }
}

#[test]
fn leaves_are_shaded_outwards_from_the_crown_on_both_sides() {
    let source = "axiom: [+f(5) {.f+f+f}] [-f(5) {.f+f+f}]";
    let mesh = plant(source, PlantDetail::Board);
    for (position, normal) in mesh.positions.iter().zip(&mesh.normals) {
        assert!(
            normal.x * position.x.signum() > 0.5,
            "{normal} at {position}"
        );
    }
}

#[test]
fn a_branch_that_points_at_the_viewer_grows_by_its_true_length() {
    let drawing = drawn(&parse("axiom: ^ F(4) @ball(1)").unwrap());
    let young = drawing.grown_in_space(0.5);
    assert_eq!(young.segments[0].ends()[1], vec3(0.0, 0.0, 2.0));
    assert_eq!(young.balls[0].centre.z, 2.0);
    assert_eq!(young.balls[0].radius, 0.5);

    let mesh_at = |growth| drawing.mesh(PlantDetail::Fine, growth, &Progress::default());
    let [_, max] = mesh_at(0.5).unwrap().bounds().unwrap();
    assert_near(f64::from(max.z), 2.5, 0.1);
    assert!(mesh_at(0.0).unwrap().triangles.is_empty());
}

#[test]
fn the_step_that_is_said_to_fit_is_the_last_that_does() {
    // A straight stem of 2^n segments has about 6 × 2^n triangles: 24,578 at step 12.
    let doubling = parse("steps: 40\naxiom: F\nF -> FF").unwrap();
    let problem = grow(&doubling, PlantDetail::Board).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
    let message = problem.to_string();
    assert!(message.starts_with("test"), "{message}");
    assert!(message.contains("300,000 modules"), "{message}");
    assert!(
        message.ends_with("step 12 is the last that fits"),
        "{message}"
    );
}

#[test]
fn the_limit_on_triangles_is_exact() {
    // One leaf for each step, at 100 triangles each.
    let leaves = |steps| {
        let corners = "f+(5)".repeat(52);
        let source = format!("steps: {steps}\naxiom: A\nA -> {{{corners}}} A");
        grow(&parse(&source).unwrap(), PlantDetail::Board)
    };
    assert_eq!(leaves(300).unwrap().triangles.len(), 30_000);
    let message = leaves(301).unwrap_err().to_string();
    assert!(message.contains("30,000 triangles"), "{message}");
    assert!(message.contains("step 300 is the last"), "{message}");
}

#[test]
fn what_is_too_large_for_the_board_may_be_seen_alone() {
    let oak = bundled("oak", &[], 13);
    assert_eq!(
        grow(&oak, PlantDetail::Board).unwrap_err().kind,
        ProblemKind::TooLarge
    );
    assert!(grow(&oak, PlantDetail::Fine).unwrap().triangles.len() > 30_000);
}

#[test]
fn drawing_rules_count_towards_the_limits() {
    let source = format!("steps: 12\naxiom: A\nA -> AA\nA => {}", "+".repeat(1000));
    let problem = grow(&parse(&source).unwrap(), PlantDetail::Board).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
}

#[test]
fn a_system_with_nothing_to_see_is_no_plant() {
    for axiom in ["A", "f f", "F(0)", "F(1, 0)", "@ball(0)", "{.ff}"] {
        let system = parse(&format!("axiom: {axiom}")).unwrap();
        let message = grow(&system, PlantDetail::Board).unwrap_err().to_string();
        assert!(message.contains("draws nothing"), "{axiom}: {message}");
    }
}

#[test]
fn parts_that_are_not_numbers_are_refused() {
    for part in [
        "@ball(0/x) @ball(1)",
        "[F(0/x)]",
        "[{.f+f(1/x)}]",
        "[F(1, 1/x)]",
    ] {
        let system = parse(&format!("axiom: F A(0)\nA(x) => {part}")).unwrap();
        let message = grow(&system, PlantDetail::Fine).unwrap_err().to_string();
        assert!(message.contains("not a finite number"), "{part}: {message}");
    }
}
