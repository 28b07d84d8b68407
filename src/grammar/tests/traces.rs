//! Traces: their steps, pins and rerolls, and that recording changes nothing.

use super::support::{
    TOLSTOY_AXIOM, grammar_of_file, names_grammar, native_grammar, trace_favouring, try_expand,
    try_trace,
};
use crate::grammar::{FixedChoices, Trace, check};
use crate::testing::seeded_config;
use proptest::prelude::*;
use serde_json::json;

fn tolstoy_trace() -> Trace {
    let choices = ["masculine", "Leo", "Tolstoy"];
    trace_favouring(&names_grammar(), TOLSTOY_AXIOM, &choices)
}

#[test]
fn the_tolstoy_example_takes_its_five_steps() {
    let expected = [
        r#"  1.   {*GENDER} stored: "masculine""#,
        r#"  2. {*MASCULINE FORENAME} stored: "Leo""#,
        r#"  3.   {*GENDER} recalled: "masculine""#,
        r#"  4. {*MASCULINE PATRONYMIC} stored: "Nikolayevich""#,
        r#"  5. {*SURNAME} stored: "Tolstoy""#,
    ];
    assert_eq!(tolstoy_trace().step_lines(), expected);
}

#[test]
fn the_sentence_rewrites_itself_step_by_step() {
    let trace = tolstoy_trace();
    assert_eq!(trace.text_after_steps(0), TOLSTOY_AXIOM);
    assert_eq!(
        trace.text_after_steps(3),
        "Leo {*masculine PATRONYMIC} {*SURNAME}"
    );
    assert_eq!(trace.text_after_steps(5), "Leo Nikolayevich Tolstoy");
}

#[test]
fn a_byte_of_the_text_leads_to_the_node_that_wrote_it() {
    let trace = tolstoy_trace();
    let node = trace.node_at("Leo Ni".len()).unwrap();
    assert_eq!(trace.nodes[node].label, "{*MASCULINE PATRONYMIC}");
}

#[test]
fn spans_move_aside_for_an_article() {
    let grammar = native_grammar(json!({"THING": ["{BIRD}"], "BIRD": ["owl"]}));
    let trace = trace_favouring(&grammar, "{THING.a}", &[]);
    let bird_node = 1;
    assert_eq!(&trace.text[trace.span(bird_node).unwrap()], "owl");
}

/// The nodes of the three numbers in [`trace_numbers`]. Node 0 is the pair of the first two.
const NUMBER_NODES: [usize; 3] = [1, 2, 3];
const MIDDLE_NUMBER: usize = NUMBER_NODES[1];

/// Three numbers, each one of so many that two traces are unlikely to agree by chance.
fn trace_numbers(fixed_choices: &FixedChoices, seed: u64) -> Trace {
    let numbers: Vec<String> = (0..1000).map(|number| number.to_string()).collect();
    let grammar = native_grammar(json!({"N": numbers, "PAIR": ["{N} {N}"]}));
    try_trace(&grammar, "{PAIR} {N}", fixed_choices, seed).unwrap()
}

fn numbers_kept(before: &Trace, after: &Trace) -> [bool; 3] {
    NUMBER_NODES.map(|node| before.nodes[node].text == after.nodes[node].text)
}

#[test]
fn a_reroll_keeps_the_other_choices() {
    let first = trace_numbers(&FixedChoices::default(), 1);
    let mut all_but_one = first.fixed_choices();
    all_but_one.unpin(&first, MIDDLE_NUMBER);
    let second = trace_numbers(&all_but_one, 2);
    assert_eq!(numbers_kept(&first, &second), [true, false, true]);
}

#[test]
fn a_pin_survives_new_dice() {
    let first = trace_numbers(&FixedChoices::default(), 1);
    let rule = first.nodes[MIDDLE_NUMBER].chosen_rule.unwrap();
    let mut pins = FixedChoices::default();
    pins.pin(&first, MIDDLE_NUMBER, rule);
    let second = trace_numbers(&pins, 3);
    assert_eq!(numbers_kept(&first, &second), [false, true, false]);
}

#[test]
fn a_pin_keeps_the_stored_choice_that_its_name_recalled() {
    let grammar = names_grammar();
    let axiom = "{*GENDER} {*{*GENDER} FORENAME}";
    let first = trace_favouring(&grammar, axiom, &["masculine", "Ivan"]);
    let forename_node = 1;
    let rule = first.nodes[forename_node].chosen_rule.unwrap();
    let mut pins = FixedChoices::default();
    pins.pin(&first, forename_node, rule);
    for seed in 0..20 {
        let again = try_trace(&grammar, axiom, &pins, seed).unwrap();
        assert_eq!(again.text, "masculine Ivan");
    }
}

/// A pattern for short jumbles of both notations.
const JUMBLE: &str = concat!(
    r"([{}*?#\[\]:,.\\ ab”é]", // single characters that mean something to a parser
    r"|\.cap|\.a|\.ed|\.s|POP", // modifiers and keywords
    r"|\{a\}|\{b\}|#a#",       // whole terms
    r"|\PC){0,14}",            // any printable character
);

proptest! {
    #![proptest_config(seeded_config(2000))]

    #[test]
    fn any_text_parses_and_tracing_changes_nothing(texts in prop::collection::vec(JUMBLE, 3)) {
        let symbols = json!({"a": [texts[0], "", "x"], "b": [texts[1], ""]});
        let axiom = &texts[2];
        let as_tracery = grammar_of_file(&symbols);
        let as_native = native_grammar(symbols);
        let seed = 5;
        for grammar in [as_tracery, as_native] {
            let plain = try_expand(&grammar, axiom, seed);
            if let Ok(trace) = try_trace(&grammar, axiom, &FixedChoices::default(), seed) {
                let step_count = trace.nodes.len();
                prop_assert_eq!(trace.text_after_steps(step_count), plain.unwrap());
                // Stopping half-way must not panic.
                trace.text_after_steps(step_count / 2);
            }
            for problem in check(&grammar, &[], &[]) {
                prop_assert!(problem.location.line_and_column.is_some(), "{}", problem);
            }
        }
    }
}
