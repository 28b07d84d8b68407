//! The turtle draws a tree, and the tree grows from its root.

use super::helpers::{bundled, drawn, parse};
use crate::lsystem::drawing::NO_PARENT;
use glam::dvec2;

/// The lengths of the segments of a trunk, a twig and a top, at a stage of growth.
fn lengths_at(growth: f64) -> Vec<f64> {
    let tree = drawn(&parse("axiom: F(2)[+F(1)]F(2)").unwrap());
    let grown = tree.grown(growth);
    let segments = grown.segments.iter();
    segments.map(|each| each.from.distance(each.to)).collect()
}

#[test]
fn a_bracket_takes_the_turtle_back_to_the_fork() {
    let segments = drawn(&parse("axiom: F[+F]F").unwrap()).segments;
    let ends: Vec<_> = segments.iter().map(|segment| segment.to).collect();
    let parents: Vec<_> = segments.iter().map(|segment| segment.parent).collect();
    assert_eq!(ends, [dvec2(0.0, 1.0), dvec2(-1.0, 1.0), dvec2(0.0, 2.0)]);
    assert_eq!(parents, [NO_PARENT, 0, 0]);
}

#[test]
fn growth_follows_the_formula() {
    assert!(lengths_at(0.0).is_empty());
    assert_eq!(lengths_at(0.5), [1.0]);
    assert_eq!(lengths_at(0.875), [1.75, 0.5, 1.5]);
}

#[test]
fn growth_keeps_children_attached() {
    let grown = drawn(&bundled("vessel", &[], 12)).grown(0.8);
    // The first segment is the trunk, which has no parent.
    for child in &grown.segments[1..] {
        let parent = grown.segments[child.parent as usize];
        assert!(child.from.abs_diff_eq(parent.to, 1e-9), "{child:?}");
    }
}
