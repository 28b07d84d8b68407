//! A fault in a text is named, placed and given a kind, and never panics.

use super::helpers::{FILE_NAME, SEED, parse};
use crate::files::ProblemKind::{self, Invalid, NewerVersion, Syntax, TooLarge, UnknownName};
use crate::files::{Problem, SourceText};
use crate::lsystem::{Drawing, LSystem, LSystemEntry, systems_in_file};
use crate::progress::Progress;
use crate::testing::seeded_config;
use proptest::prelude::*;

/// Enough steps for every fault here that only shows in a derivation.
const STEPS_TO_FAIL: u32 = 9;

/// Pieces of both notations, from which texts are made that get some way into a parser.
const FRAGMENTS: &[&str] = &[
    "axiom: ",
    "\n",
    "F",
    "A(x)",
    "A(1)",
    "->",
    "=>",
    "[",
    "]",
    "(",
    ")",
    ":",
    "<",
    ">",
    "-",
    "x",
    "1e3",
    "..",
    "const a = ",
    " in ",
    "#",
    "/*",
    "%",
    "{",
    "}",
    ".",
    "N {\n",
    "Angle 6\n",
    "Axiom ",
    "=",
    "@",
    "IQ2",
    "é",
    "_",
    "'",
    ";",
    " ",
    "colours: ",
    "draw: ",
];

fn parse_and_draw(source: &str, steps: u32, seed: u64) -> Result<Drawing, Problem> {
    let system = LSystem {
        steps,
        ..parse(source)?
    };
    system.derive_and_draw(seed, &Progress::default())
}

#[track_caller]
fn assert_fault(source: &str, kind: ProblemKind, part_of_message: &str) {
    let problem = parse_and_draw(source, STEPS_TO_FAIL, SEED).unwrap_err();
    assert!(problem.to_string().contains(part_of_message), "{problem}");
    assert_eq!(problem.kind, kind, "{problem}");
}

#[test]
fn a_bracket_that_is_never_closed_is_placed() {
    let source = "axiom: F\nF -> F[+F";
    assert_fault(source, Syntax, "test:2:7: unbalanced brackets");
}

#[test]
fn a_bracket_that_was_never_opened_is_placed() {
    assert_fault("axiom: F]", Syntax, "test:1:9: unbalanced brackets");
}

#[test]
fn an_unknown_name_comes_with_the_nearest_known_one() {
    let message = "test:2:10: unknown name \"sise\"; the nearest is \"size\"";
    assert_fault("const size = 1\naxiom: F(sise)", UnknownName, message);
}

#[test]
fn an_unknown_command_comes_with_the_nearest_known_one() {
    let message = "test:1:8: unknown command \"@scal\"; the nearest is \"@scale\"";
    assert_fault("axiom: @scal(2)", UnknownName, message);
}

#[test]
fn a_module_must_have_as_many_arguments_as_its_rules() {
    let message = "test:2:9: wrong number of arguments: A takes 1, not 2";
    assert_fault("axiom: A(1)\nA(x) -> A(x, 2)", Invalid, message);
}

#[test]
fn a_function_must_have_its_number_of_arguments() {
    assert_fault("axiom: F(min(1))", Invalid, "min takes 2, not 1");
}

#[test]
fn a_number_that_is_not_finite_is_blamed_on_its_rule_and_step() {
    let message = "test:2:1: at step 2 this rule gives inf";
    assert_fault("axiom: A(2)\nA(x) -> A(1/(x-1))", Invalid, message);
}

#[test]
fn a_negative_weight_is_refused() {
    assert_fault("axiom: A\nA -> B : -1", Invalid, "test:2:1: a weight");
}

#[test]
fn a_newer_format_is_refused() {
    assert_fault("version: 2\naxiom: F", NewerVersion, "newer version");
}

#[test]
fn an_axiom_is_required() {
    assert_fault("F -> FF", Invalid, "no axiom");
}

#[test]
fn deep_parentheses_do_not_overflow_the_stack() {
    let depth = 9999;
    let source = format!("axiom: F({}1{})", "(".repeat(depth), ")".repeat(depth));
    assert_fault(&source, TooLarge, "nested more deeply");
}

#[test]
fn a_string_that_grows_too_long_names_the_last_step_that_fits() {
    let message = "step 8 would pass the limit of 12 million modules; step 7 is the last that fits";
    assert_fault("axiom: F\nF -> FFFFFFFFFF", TooLarge, message);
}

#[test]
fn a_turtle_that_goes_too_far_is_stopped() {
    let message = "at module 2, the turtle's position or width is too large";
    assert_fault("axiom: F F(1e30)", TooLarge, message);
}

fn draw_entry(entry: LSystemEntry) -> Result<Drawing, Problem> {
    let steps = 2;
    let seed = 0;
    parse_and_draw(&entry.source?.content, steps, seed)
}

proptest! {
    #![proptest_config(seeded_config(3000))]

    #[test]
    fn no_text_panics_a_parser(
        noise in "\\PC{0,30}",
        fragments in prop::collection::vec(prop::sample::select(FRAGMENTS), 0..24),
    ) {
        let jumble = fragments.concat();
        let starts_as_ours = format!("axiom: FA(1)\n{jumble}{noise}");
        let starts_as_fractint = format!("N {{\nAngle 6\nAxiom F{jumble}");
        for source in [noise, jumble, starts_as_ours, starts_as_fractint] {
            for entry in systems_in_file(&SourceText::new(FILE_NAME, source)) {
                match draw_entry(entry) {
                    Ok(drawing) => prop_assert!(drawing.bounds().size().is_finite()),
                    Err(problem) => prop_assert_eq!(&problem.location.file, FILE_NAME),
                }
            }
        }
    }
}
