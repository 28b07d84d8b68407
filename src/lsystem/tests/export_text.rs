//! An exported text is the tuned system, and is otherwise as it was written.

use super::helpers::{parse, text_after};
use crate::lsystem::{LSystem, LSystemLibrary, bundled_system_names};

const TUNED_STEPS: u32 = 2;

/// Tunes a system's steps and constants, and exports it. The text must parse to the same system.
#[track_caller]
fn export_tuned(mut library: LSystemLibrary, name: &str, constants: &[(&str, f64)]) -> String {
    let mut overrides = library.overrides(name);
    overrides.steps = Some(TUNED_STEPS);
    for &(constant, value) in constants {
        overrides.constants.insert(constant.to_owned(), value);
    }
    library.set_overrides(name, overrides);
    let text = library.export_text(name).unwrap();
    let summary = |system: LSystem| {
        let string = text_after(&system, system.steps);
        (
            system.steps,
            format!("{:?}", system.style),
            system.values,
            string,
        )
    };
    let tuned = library.parse_system(name, &[]).unwrap();
    assert_eq!(summary(parse(&text).unwrap()), summary(tuned), "{text}");
    text
}

#[track_caller]
fn export_of(source: &str, constants: &[(&str, f64)]) -> String {
    let mut library = LSystemLibrary::default();
    library.add_system("mine", source);
    export_tuned(library, "mine", constants)
}

#[test]
fn only_the_number_of_steps_changes_however_it_is_spelt() {
    for settings in [
        "steps: 3, angle: 25",
        "angle: 25, steps: 3 # deep",
        "n=3, δ=25°",
        "  STEPS = /* few */ 3 /* more */, width: 1",
        "steps:\n  3",
        "steps: 5\nN: 3",
        "/*\nsteps: 9\n*/ steps: 3",
    ] {
        let source = format!("axiom: F\n{settings}\nF -> F+F\n");
        assert_eq!(export_of(&source, &[]), source.replace('3', "2"));
    }
}

#[test]
fn steps_that_were_not_given_are_added_last() {
    assert_eq!(export_of("axiom: F # c", &[]), "axiom: F # c\nsteps: 2\n");
    assert_eq!(export_of("F /* open", &[]), "F /* open\n*/\nsteps: 2\n");
}

#[test]
fn a_comment_inside_a_tuned_value_is_kept() {
    let text = export_of(
        "const a = 1 + # é\n  2 in 0..9\nn: a /* b */ + 1\nF(a)",
        &[("a", 4.0)],
    );
    assert_eq!(text, "const a = 4  # é\n   in 0..9\nn: 2 /* b */  \nF(a)");
}

#[test]
fn a_range_is_widened_to_hold_its_tuned_value() {
    let text = export_of("n: 1\nconst a = 1 in 0..2 # c\nF(a)", &[("a", -1.5)]);
    assert_eq!(text, "n: 2\nconst a = -1.5 in -1.5..2 # c\nF(a)");
}

#[test]
fn every_bundled_system_is_exported_as_it_is_tuned() {
    for name in bundled_system_names() {
        export_tuned(LSystemLibrary::default(), name, &[]);
    }
}
