//! The Grammar panel: stepping, rerolling and pinning, the odds, and many runs.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::{Role, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

const OPENING_EXAMPLE: &str = "Leo Nikolayevich Tolstoy";
/// Three draws from four letters, and a rule that can never be drawn.
const FOUR_LETTERS_CORPUS: &str = r#"{"version": 1, "symbols": {
    "ORIGIN": ["{X}{X}{X}", {"text": "never", "weight": 0}],
    "X": ["a", "b", "c", "d"]
}}"#;

fn reroll_the_surname(editor: &mut TestEditor) {
    let sentence = editor.harness.get_by_label(OPENING_EXAMPLE).rect();
    let in_last_word = sentence.right_center() - vec2(20.0, 0.0);
    editor.click_at(in_last_word);
    editor.click("Reroll");
}

/// Opening a corpus brings the Grammar panel to the front, with ORIGIN as its axiom.
fn with_four_letters() -> TestEditor {
    let mut editor = TestEditor::new();
    editor.open_file("abcd.json", FOUR_LETTERS_CORPUS);
    editor
}

/// Selects one of the three draws in the tree, and then a letter in the table of odds.
fn pin_letter(editor: &mut TestEditor, draw: usize, letter: &str) {
    let term = editor.harness.query_all_by_label("{X}").nth(draw).unwrap();
    term.click();
    editor.settle();
    editor.click_widget(Role::Button, letter);
}

#[test]
fn the_debugger_opens_on_its_example() {
    let editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.assert_shows(OPENING_EXAMPLE);
    // The patronymic takes the gender that was chosen for the forename.
    editor.assert_shows("recalled");
}

fn pin_count(editor: &TestEditor) -> usize {
    editor.harness.query_all_by_label("pinned").count()
}

#[test]
fn the_opening_example_is_shown_as_pinned_and_lasts_until_it_is_unpinned() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    // The gender, and the three names.
    assert_eq!(pin_count(&editor), 4);
    editor.click("Expand again");
    editor.assert_shows(OPENING_EXAMPLE);
    editor.assert_shows("Every choice is pinned");

    editor.click("Unpin all");
    assert_eq!(pin_count(&editor), 0);
    editor.assert_does_not_show("Every choice is pinned");
    editor.click("Expand again");
    editor.assert_does_not_show(OPENING_EXAMPLE);
}

#[test]
fn one_word_of_the_opening_example_can_be_unpinned() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.click("{*SURNAME}");
    editor.click("Pin");
    assert_eq!(pin_count(&editor), 3);
    editor.click("Expand again");
    editor.assert_shows("Leo Nikolayevich ");
    editor.assert_does_not_show(OPENING_EXAMPLE);
}

#[test]
fn pins_do_not_pass_to_the_axiom_of_a_file_that_is_opened() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.open_file("abcd.json", FOUR_LETTERS_CORPUS);
    assert_eq!(pin_count(&editor), 0);
    let unpin_all = editor.widget(Role::Button, "Unpin all");
    assert!(unpin_all.accesskit_node().is_disabled());
}

#[test]
fn stepping_shows_the_sentence_partly_rewritten() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.click("First step");
    editor.click("Next step");
    editor.assert_shows("{*masculine FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}");
    editor.click("Last step");
    editor.assert_shows(OPENING_EXAMPLE);
}

#[test]
fn rerolling_a_clicked_word_changes_that_word_alone() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    reroll_the_surname(&mut editor);
    editor.assert_shows("Leo Nikolayevich ");
    editor.assert_does_not_show(OPENING_EXAMPLE);
}

#[test]
fn a_pinned_choice_lasts_while_the_rest_is_expanded_again() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.click("Unpin all");
    reroll_the_surname(&mut editor);
    editor.click("{*MASCULINE PATRONYMIC}");
    editor.click("Pin");
    for _ in 0..3 {
        editor.click("Expand again");
        editor.assert_shows(" Nikolayevich ");
        editor.assert_does_not_show("Leo Nikolayevich");
    }
}

#[test]
fn editing_a_remembered_trait_gives_it_to_the_character() {
    let mut editor = TestEditor::showing(PanelId::GRAMMAR);
    editor.type_in(Role::TextInput, "SURNAME", "Ninefingers");
    editor.assert_shows(" Ninefingers");
    let first_character = &editor.preset().grammar.characters[0];
    assert_eq!(first_character["SURNAME"], "Ninefingers");
}

#[test]
fn the_odds_fall_for_rules_that_were_used_lately() {
    let mut editor = with_four_letters();
    editor.set_slider("Recency", 0.1);
    pin_letter(&mut editor, 0, "a");
    pin_letter(&mut editor, 1, "c");
    pin_letter(&mut editor, 2, "b");
    editor.assert_shows("acb");

    // At the third draw, c has rank 3 of 3 and a has rank 2. So their factors are 0.1 and
    // 0.1^(2/3) = 0.2154, beside 1 for each of b and d. These add up to 2.3154.
    editor.assert_shows("4.32%");
    editor.assert_shows("9.30%");
    editor.assert_shows("43.19%");
}

#[test]
fn many_runs_are_charted_and_find_the_unused_rule() {
    let mut editor = with_four_letters();
    editor.click("Many runs");
    editor.assert_shows("Gaps between repeats, recency off");
    editor.assert_shows("Rules that never came up: 1");
}

#[test]
fn a_click_on_an_unused_rule_opens_it_for_editing() {
    let mut editor = with_four_letters();
    editor.click("Many runs");
    editor.click("ORIGIN: never");
    assert!(editor.widget(Role::TextInput, "Rule 2").is_focused());
}

#[test]
fn a_tracery_grammar_shows_its_actions_and_undefined_symbols() {
    let mut editor = TestEditor::new();
    let tracery = r#"{"origin": "[x:#word#]{#gone#} #x#", "word": ["wren"]}"#;
    editor.open_file("tracery.json", tracery);
    editor.assert_shows("{((gone))} wren");
    editor.assert_shows("pushed");
}
