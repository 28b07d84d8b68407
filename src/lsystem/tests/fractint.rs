//! The entries of a Fractint file are translated one by one.

use super::helpers::{drawn, parse};
use crate::files::{Problem, ProblemKind, SourceText};
use crate::lsystem::{LSystemEntry, systems_in_file};
use crate::testing::assert_near;
use glam::{DVec2, dvec2};

/// A block of prose, stray text, and three entries, of which the first has a fault.
const FILE: &str = r"{ a comment
axiom F }
stray
Bad {
 Angle 4
}
Joined { ; note
 angle=4;
 AXIOM x
 x=F+
 X=@IQ4f!+G\90c12D
}
Odd {
Angle 5
Axiom [F]|F]
}";

fn all_entries() -> Vec<LSystemEntry> {
    systems_in_file(&SourceText::new("x.l", FILE))
}

fn translation(name: &str) -> Result<SourceText, Problem> {
    let entry = all_entries().into_iter().find(|entry| entry.name == name);
    entry.unwrap().source
}

/// Where each segment of an entry's drawing ends.
fn segment_ends(name: &str) -> Vec<DVec2> {
    let system = parse(&translation(name).unwrap().content).unwrap();
    let segments = drawn(&system).segments;
    segments.iter().map(|segment| segment.to).collect()
}

#[test]
fn prose_and_stray_text_are_not_entries() {
    let names: Vec<_> = all_entries().into_iter().map(|entry| entry.name).collect();
    assert_eq!(names, ["Bad", "Joined", "Odd"]);
}

#[test]
fn a_fault_names_its_entry_and_line() {
    let problem = translation("Bad").unwrap_err();
    assert_eq!(problem.to_string(), "x.l:4:1: Bad: this entry has no Axiom");
    assert_eq!(problem.kind, ProblemKind::Invalid);
}

#[test]
fn rules_for_one_character_are_joined_and_keep_their_meaning() {
    // A step right; a half step up; a mirrored turn and a half step right that is not drawn; and a
    // half step down, along the second heading.
    let expected = [dvec2(1.0, 0.0), dvec2(1.0, 0.5), dvec2(1.5, 0.0)];
    assert_eq!(segment_ends("Joined"), expected);
}

#[test]
fn turning_round_makes_whole_turns_when_the_angle_is_odd() {
    let after_turning = segment_ends("Odd")[1];
    let two_fifths_of_a_circle = 144.0;
    let degrees = after_turning.to_angle().to_degrees();
    assert_near(degrees, two_fifths_of_a_circle, 1e-9);
}
