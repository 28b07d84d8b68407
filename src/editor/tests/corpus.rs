//! The Corpus panel: editing rules, saving them, and files that change underneath.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::{Role, vec2};
use egui_kittest::kittest::Queryable;

const FILE_NAME: &str = "words.json";

/// A corpus that says "`word` bee". It has a comment, and its symbols are out of alphabetical
/// order, both of which saving must keep.
fn corpus_saying(word: &str) -> String {
    let template = r#"{"version": 1, "symbols": {
        "ORIGIN": ["WORD {B}"], // kept
        "B": ["bee"]}}"#;
    template.replace("WORD", word)
}

fn with_corpus() -> TestEditor {
    let mut editor = TestEditor::new();
    editor.open_file(FILE_NAME, &corpus_saying("one"));
    editor
}

/// An editor in which ORIGIN's rule has been opened from the debugger, and replaced.
fn with_edited_rule(text: &str) -> TestEditor {
    let mut editor = with_corpus();
    editor.click("Edit rule");
    editor.type_in(Role::TextInput, "Rule 1", text);
    editor
}

/// Saves as many text editors do, by writing another file and renaming it over the first.
fn save_from_another_program(editor: &TestEditor, word: &str) {
    let path = editor.path(FILE_NAME);
    let draft = path.with_extension("new");
    std::fs::write(&draft, corpus_saying(word)).unwrap();
    std::fs::rename(&draft, &path).unwrap();
}

/// Saves the one edit, which must then have left the preset for the file.
#[track_caller]
fn assert_saves_as(editor: &mut TestEditor, expected: &str) {
    let without_spaces = |text: &str| text.split_whitespace().collect::<String>();
    editor.click("Save edits to corpora (1)");
    assert!(editor.preset().grammar.edits.is_empty());
    let saved = std::fs::read_to_string(editor.path(FILE_NAME)).unwrap();
    assert_eq!(without_spaces(&saved), without_spaces(expected));
}

#[test]
fn a_file_is_reloaded_each_time_that_it_is_replaced() {
    let mut editor = with_corpus();
    for word in ["two", "six"] {
        save_from_another_program(&editor, word);
        editor.wait_for(&format!("{word} bee"));
    }
}

#[test]
fn an_edit_is_checked_as_it_is_typed() {
    let editor = with_edited_rule("mine {BB}");
    editor.assert_shows(r#"undefined symbol "BB"; the nearest is "B""#);
}

#[test]
fn saving_an_edit_keeps_the_order_and_the_comments_of_its_file() {
    let mut editor = with_edited_rule("mine {B}");
    assert_saves_as(&mut editor, &corpus_saying("mine"));
}

#[test]
fn an_edit_can_be_kept_when_another_program_changes_the_same_symbol() {
    let mut editor = with_edited_rule("mine {B}");
    save_from_another_program(&editor, "ten");
    editor.wait_for("Which version?");
    editor.click("Keep my edits");
    assert_saves_as(&mut editor, &corpus_saying("mine"));
}

#[test]
fn a_single_rule_is_counted_in_the_singular() {
    with_edited_rule("mine").assert_shows("1 rule, from");
}

#[test]
fn a_new_search_brings_its_best_match_into_view() {
    let symbols: serde_json::Map<_, _> = (100..400)
        .map(|number| (format!("word{number}"), serde_json::json!(["text"])))
        .collect();
    let mut editor = TestEditor::new();
    editor.open_file("many.json", &serde_json::json!(symbols).to_string());
    editor.click_tab(PanelId::CORPUS);
    let is_listed = |editor: &TestEditor, key: &str| {
        let mut rows = editor
            .harness
            .query_all_by_role_and_label(Role::Button, key);
        rows.next().is_some()
    };

    let first_row = editor.rect_of(Role::Button, "#word100#");
    editor.harness.hover_at(first_row.center());
    editor.harness.event(egui::Event::MouseWheel {
        unit: egui::MouseWheelUnit::Point,
        delta: vec2(0.0, -3000.0),
        modifiers: egui::Modifiers::NONE,
        phase: egui::TouchPhase::Move,
        source: egui::MouseWheelSource::Wheel,
    });
    editor.rest();
    assert!(!is_listed(&editor, "#word100#"));

    editor.type_in(Role::TextInput, "Search symbols", "word");
    assert!(is_listed(&editor, "#word100#"));
}

#[test]
fn a_huge_symbol_is_expanded_and_searched_and_only_its_visible_rules_get_fields() {
    let words: Vec<_> = (0..100_000).map(|index| format!("w{index}")).collect();
    let tracery = serde_json::json!({"origin": "[x:#word#]said #x#", "word": words});
    let mut editor = TestEditor::new();
    editor.open_file("big.json", &tracery.to_string());
    editor.assert_shows("said w");

    editor.click_tab(PanelId::CORPUS);
    editor.type_in(Role::TextInput, "Search symbols", "w99999");
    editor.assert_shows("100,000 rules");
    let more_than_fit_in_the_window = 60;
    let field_count = editor.harness.query_all_by_role(Role::TextInput).count();
    assert!(field_count < more_than_fit_in_the_window);
}
