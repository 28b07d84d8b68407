//! Systems are found, added, exported and swept by name.

use crate::files::ProblemKind;
use crate::lsystem::{LSystemLibrary, sweep_curves};

/// A library whose system "mine" has this text.
fn library_with(source: &str) -> LSystemLibrary {
    let mut library = LSystemLibrary::default();
    library.add_system("mine", source);
    library
}

#[test]
fn an_unknown_system_is_an_unknown_name() {
    let problem = LSystemLibrary::default().source("dragn").unwrap_err();
    assert_eq!(problem.kind, ProblemKind::UnknownName);
}

#[test]
fn a_new_system_hides_no_other() {
    let mut library = LSystemLibrary::default();
    assert_eq!(library.add_system("dragon", "axiom: F"), "dragon 2");
    assert_eq!(library.add_system("dragon", "axiom: FF"), "dragon 3");
}

#[test]
fn the_same_text_is_not_added_twice() {
    assert_eq!(
        library_with("axiom: F").add_system("mine", "axiom: F"),
        "mine"
    );
}

#[test]
fn an_export_has_the_changed_constants_and_steps_written_in() {
    let mut library = library_with("const a = 1 + 1  # Long\nsteps: 2\naxiom: F(a)");
    let mut overrides = library.overrides("mine");
    overrides.constants.insert("a".to_owned(), 0.5);
    overrides.steps = Some(7);
    library.set_overrides("mine", overrides);
    let expected = "const a = 0.5  # Long\nsteps: 7\naxiom: F(a)";
    assert_eq!(library.export_text("mine").unwrap(), expected);
}

#[test]
fn a_curve_leaves_out_the_points_where_its_let_has_no_value() {
    let mut library = library_with("const a = 1 in 0..60\nlet b = 60 / a\naxiom: F(b)");
    library.sweep.system = "mine".to_owned();
    library.sweep.constant = "a".to_owned();
    let [(name, points)] = sweep_curves(&library).try_into().expect("one curve");
    assert_eq!(name, "b");
    assert_eq!(points.first(), Some(&[1.0, 60.0]));
    assert_eq!(points.last(), Some(&[60.0, 1.0]));
}
