//! Compares our JSON parser with `serde_json` on generated texts.
//!
//! The tests also count how many of their cases were of the sort that matters, and fail if too few
//! were. A generator that stopped making such cases would otherwise pass without testing anything.

use super::json_generator::{JsonGenerator, without_trailing_commas};
use crate::files::{Json, Problem, ProblemKind, SourceText};
use crate::testing::seeded_config;
use proptest::prelude::*;
use serde_json::Value;

const CASES: usize = 2000;

/// The parser promises to read a whole number below this as an integer, however it is spelt.
const EXACT_INTEGER_LIMIT: f64 = 1e15;

/// Up to twelve pieces of JSON in any order, which seldom make sense together.
const JUMBLED_PIECES: &str = r#"([\[\]{}:,"\\ é]|"a"|"\\u00e9"|1|0\.5|null|true){0,12}"#;

fn parse(text: &str) -> Result<Json, Problem> {
    Json::parse(SourceText::new("a.json", text))
}

/// What `serde_json` reads, if it accepts the text, with its numbers stored in our way.
fn reference_value(text: &str) -> Option<Value> {
    let mut value = serde_json::from_str(text).ok()?;
    normalise_numbers(&mut value);
    Some(value)
}

/// Applies the one intended difference from `serde_json`: unless a number is written as a `u64`,
/// its value decides whether it is an integer, and its spelling does not.
fn normalise_numbers(value: &mut Value) {
    match value {
        Value::Number(number) if !number.is_u64() => {
            let float = number.as_f64().unwrap();
            *value = if float.fract() == 0.0 && float.abs() < EXACT_INTEGER_LIMIT {
                Value::from(float as i64)
            } else {
                Value::from(float)
            };
        }
        Value::Array(items) => {
            for item in items {
                normalise_numbers(item);
            }
        }
        Value::Object(members) => {
            for member in members.values_mut() {
                normalise_numbers(member);
            }
        }
        _ => {}
    }
}

/// The values directly inside an array or an object.
fn children(value: &Value) -> Vec<&Value> {
    match value {
        Value::Array(items) => items.iter().collect(),
        Value::Object(members) => members.values().collect(),
        _ => Vec::new(),
    }
}

/// Whether the value is an array or an object with something in it.
fn is_filled_container(value: &Value) -> bool {
    !children(value).is_empty()
}

#[track_caller]
fn assert_reads_as(text: &str, expected: &Value) {
    let json = parse(text).unwrap_or_else(|problem| panic!("{problem}, in {text:?}"));
    // As text, because equality of values ignores the order of keys.
    assert_eq!(json.value.to_string(), expected.to_string(), "in {text:?}");
}

#[track_caller]
fn assert_is_refused(text: &str) {
    let Err(problem) = parse(text) else {
        panic!("accepted {text:?}");
    };
    assert_eq!(problem.kind, ProblemKind::Syntax, "in {text:?}");
    assert!(problem.location.line_and_column.is_some(), "in {text:?}");
}

#[track_caller]
fn assert_share_of_cases(description: &str, count: usize, min_percent: usize) {
    assert!(
        count * 100 >= CASES * min_percent,
        "only {count} of {CASES} cases were {description}"
    );
}

#[test]
fn standard_json_reads_as_it_does_in_serde_json() {
    let mut generator = JsonGenerator::new("standard");
    let mut arrays = 0;
    let mut objects = 0;
    let mut nested = 0;
    for _ in 0..CASES {
        let tokens = generator.tokens();
        let text = generator.print_with_spaces(&tokens);
        let expected = reference_value(&text).expect("the generator writes standard JSON");
        assert_reads_as(&text, &expected);

        match &expected {
            Value::Array(items) if !items.is_empty() => arrays += 1,
            Value::Object(members) if !members.is_empty() => objects += 1,
            _ => {}
        }
        if children(&expected).into_iter().any(is_filled_container) {
            nested += 1;
        }
    }
    assert_share_of_cases("arrays with items", arrays, 30);
    assert_share_of_cases("objects with members", objects, 30);
    assert_share_of_cases("nested", nested, 30);
}

#[test]
fn comments_between_any_tokens_change_nothing() {
    let mut generator = JsonGenerator::new("comments");
    let mut commented_containers = 0;
    for _ in 0..CASES {
        let tokens = generator.tokens();
        let expected = reference_value(&tokens.concat()).unwrap();
        let text = generator.print_with_comments(&tokens);
        assert_reads_as(&text, &expected);

        let has_comment = reference_value(&text).is_none();
        if has_comment && is_filled_container(&expected) {
            commented_containers += 1;
        }
    }
    assert_share_of_cases("containers with comments", commented_containers, 60);
}

#[test]
fn trailing_commas_change_nothing() {
    let mut generator = JsonGenerator::new("trailing commas");
    let mut with_trailing_comma = 0;
    for _ in 0..CASES {
        let standard = generator.tokens();
        let expected = reference_value(&standard.concat()).unwrap();
        let relaxed = generator.add_trailing_commas(&standard);
        assert_reads_as(&generator.print_with_comments(&relaxed), &expected);

        if relaxed != standard {
            with_trailing_comma += 1;
        }
    }
    assert_share_of_cases("given a trailing comma", with_trailing_comma, 40);
}

#[test]
fn with_one_token_damaged_we_refuse_exactly_what_serde_json_refuses() {
    let mut generator = JsonGenerator::new("damaged tokens");
    let mut refused = 0;
    let mut accepted = 0;
    for _ in 0..CASES {
        let mut tokens = generator.tokens();
        generator.damage_one_token(&mut tokens);
        // The spaces keep neighbours from fusing into a new token. A trailing comma is then the
        // only one of our extensions that the damage can make, and serde_json is not shown it.
        let text = tokens.join(" ");
        let standard_text = without_trailing_commas(&tokens).join(" ");
        if let Some(expected) = reference_value(&standard_text) {
            assert_reads_as(&text, &expected);
            accepted += 1;
        } else {
            assert_is_refused(&text);
            refused += 1;
        }
    }
    assert_share_of_cases("invalid", refused, 60);
    assert_share_of_cases("still valid", accepted, 5);
}

#[test]
fn with_one_character_damaged_we_accept_whatever_serde_json_accepts() {
    let mut generator = JsonGenerator::new("damaged characters");
    let mut valid_containers = 0;
    let mut refused = 0;
    for _ in 0..CASES {
        let tokens = generator.tokens();
        let text = generator.damage_one_character(&tokens.concat());
        // What serde_json refuses we may still accept, as a comment or a number such as `01`.
        if let Some(expected) = reference_value(&text) {
            assert_reads_as(&text, &expected);
            if is_filled_container(&expected) {
                valid_containers += 1;
            }
        } else if parse(&text).is_err() {
            assert_is_refused(&text);
            refused += 1;
        }
    }
    assert_share_of_cases("still valid containers", valid_containers, 15);
    assert_share_of_cases("refused", refused, 40);
}

#[test]
fn a_container_cut_short_anywhere_is_refused() {
    let mut generator = JsonGenerator::new("cut short");
    let mut containers = 0;
    for _ in 0..CASES {
        let text = generator.tokens().concat();
        if !is_filled_container(&reference_value(&text).unwrap()) {
            continue;
        }
        containers += 1;
        for (cut, _) in text.char_indices() {
            assert_is_refused(&text[..cut]);
        }
    }
    assert_share_of_cases("containers", containers, 60);
}

proptest! {
    #![proptest_config(seeded_config(1000))]

    #[test]
    fn jumbled_pieces_are_read_alike_or_refused_with_a_position(text in JUMBLED_PIECES) {
        if let Some(expected) = reference_value(&text) {
            assert_reads_as(&text, &expected);
        } else if parse(&text).is_err() {
            assert_is_refused(&text);
        }
    }
}
