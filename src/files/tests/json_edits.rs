//! Editing JSON text so that it holds another value.

use super::json_generator::JsonGenerator;
use crate::files::{Json, SourceText};
use serde_json::{Value, json};

const CASES: usize = 2000;

#[track_caller]
fn parse(text: &str) -> Json {
    let parsed = Json::parse(SourceText::new("a.json", text));
    parsed.unwrap_or_else(|problem| panic!("{problem} in {text}"))
}

fn edited(text: &str, value: &Value) -> String {
    parse(text).text_with_value(value).unwrap()
}

fn generated_text(generator: &mut JsonGenerator) -> String {
    let tokens = generator.tokens();
    let tokens = generator.add_trailing_commas(&tokens);
    generator.print_with_comments(&tokens)
}

#[test]
fn any_text_can_be_made_to_hold_any_value_and_its_own_changes_nothing() {
    let mut generator = JsonGenerator::new("edits");
    for _ in 0..CASES {
        let text = generated_text(&mut generator);
        assert_eq!(edited(&text, &parse(&text).value), text);
        let value = parse(&generated_text(&mut generator)).value;
        let changed = edited(&text, &value);
        assert_eq!(parse(&changed).value, value, "{text} became {changed}");
    }
}

#[test]
fn spellings_that_only_our_parser_takes_are_kept() {
    let text = "#\n{\"a\": [007, -.5, inf, 1e999, \"\t\\n\"],\u{a0}\"b\": 1} # end";
    let mut value = parse(text).value;
    value["b"] = json!(2);
    assert_eq!(edited(text, &value), text.replace(": 1}", ": 2}"));
}

#[test]
fn a_removed_item_takes_its_line_and_leaves_its_comment() {
    let text = "[\n  1,\n  2, # two\n  3,\n  4\n]";
    assert_eq!(edited(text, &json!([3])), "[\n  # two\n  3\n]");
    assert_eq!(edited("[1, 2, 3, 4]", &json!([2])), "[2]");
}

#[test]
fn an_added_item_follows_the_layout_and_the_line_ends() {
    let text = "[\r\n\t1, # one\r\n\t3,\r\n]";
    let expected = "[\r\n\t1, # one\r\n\t2,\r\n\t3,\r\n]";
    assert_eq!(edited(text, &json!([1, 2, 3])), expected);
}

#[test]
fn a_long_new_list_has_a_line_for_each_item() {
    let item = "x".repeat(60);
    let expected = format!("{{\n  \"a\": [\n    \"{item}\",\n    \"{item}\"\n  ]\n}}");
    assert_eq!(edited("{}", &json!({"a": [item, item]})), expected);
}

#[test]
fn of_a_repeated_key_the_last_is_edited() {
    let text = r#"{"a": 1, "\u0061": 2}"#;
    assert_eq!(edited(text, &json!({"a": 3})), text.replace('2', "3"));
}
