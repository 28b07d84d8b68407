//! Worked examples of reading and changing JSON.

use crate::files::{Json, JsonPath, Problem, ProblemKind, SourceText};
use serde_json::json;

fn parse(text: &str) -> Result<Json, Problem> {
    Json::parse(SourceText::new("a.json", text))
}

#[test]
fn comments_and_trailing_commas_change_nothing() {
    let json = parse("// top\n{\"a\": [1, 2,], /* b */ \"url\": \"x://y\", }").unwrap();
    assert_eq!(json.value, json!({"a": [1, 2], "url": "x://y"}));
}

#[test]
fn a_syntax_error_gives_its_line_and_its_column_in_characters() {
    let problem = parse("{\n \"é\": 1 \"b\": 2}").unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Syntax);
    assert_eq!(
        problem.to_string(),
        "a.json:2:9: expected ',' or '}', found '\"'"
    );
}

#[test]
fn a_value_knows_its_line_and_column() {
    let json = parse("{\"a\": [0,\n  7]}").unwrap();
    let location = json.location_of(&JsonPath::top_level("a").index(1));
    assert_eq!(location.error("x").to_string(), "a.json:2:3: a.1: x");
}

#[test]
fn a_repeated_key_is_reported_where_it_repeats() {
    let json = parse("{\"a\": [0,\n  7], \"b\": 1,\n\"b\": 2}").unwrap();
    assert_eq!(
        json.duplicate_key_warnings[0].location.line_and_column,
        Some((3, 1))
    );
}

#[test]
fn deep_nesting_is_refused() {
    let problem = parse(&"[".repeat(1_000_000)).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
    assert!(problem.cause.contains("64 levels"), "{problem}");
}

#[test]
fn replacing_a_member_keeps_the_text_around_it() {
    let json = parse(r#"{"a": 1, /* why */ "b": 2 }"#).unwrap();
    let changed = json.text_with_value(&json!({"a": 1, "b": [3, 4]})).unwrap();
    assert_eq!(changed, r#"{"a": 1, /* why */ "b": [3, 4] }"#);
}

#[test]
fn a_new_member_follows_the_last_one_at_the_same_indent() {
    let json = parse("{\"top\": {\n    \"a\": 1\n}}").unwrap();
    let changed = json
        .text_with_value(&json!({"top": {"a": 1, "b": 2}}))
        .unwrap();
    assert_eq!(changed, "{\"top\": {\n    \"a\": 1,\n    \"b\": 2\n}}");
}
