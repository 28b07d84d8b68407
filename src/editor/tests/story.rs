//! The Story panel, used beside a journey in the Play tab.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::game::Phase;
use egui::{Key, Role};
use egui_kittest::Node;
use egui_kittest::kittest::Queryable;

/// An editor at the opening scene, with the Story panel in front of the other side panels.
fn with_story_panel() -> TestEditor {
    let mut editor = TestEditor::playing();
    editor.click_tab(PanelId::STORY);
    editor
}

fn set_coin_to_40(editor: &mut TestEditor) {
    let field = editor.widget(Role::SpinButton, "coin");
    field.set_value_accesskit(40.0);
    editor.settle();
}

fn type_at_the_cursor(editor: &mut TestEditor, text: &str) {
    let focused = editor
        .harness
        .query_all_by_role(Role::TextInput)
        .find(Node::is_focused)
        .unwrap();
    focused.type_text(text);
    editor.settle();
}

#[test]
fn rewind_takes_back_a_choice() {
    let mut editor = with_story_panel();
    let opening = editor.journey().clone();
    editor.press(Key::Num1);
    assert_ne!(*editor.journey(), opening);
    editor.click("Rewind");
    assert_eq!(*editor.journey(), opening);
}

#[test]
fn a_quality_that_is_set_shows_in_the_game() {
    let mut editor = with_story_panel();
    set_coin_to_40(&mut editor);
    editor.assert_shows("40 coin");
}

#[test]
fn setting_a_quality_is_undone() {
    let mut editor = with_story_panel();
    set_coin_to_40(&mut editor);
    editor.press_ctrl(Key::Z);
    editor.assert_shows("5 coin");
}

#[test]
fn storylets_are_listed_with_their_chances() {
    with_story_panel().assert_shows("%");
}

#[test]
fn debug_text_sends_the_scene_to_the_grammar_panel() {
    let mut editor = with_story_panel();
    editor.type_in(Role::TextInput, "Search storylets", "road-camp");
    editor.click("Start road-camp");
    let Phase::Choice(scene) = editor.journey().phase() else {
        panic!("the storylet did not start");
    };
    let scene_text = scene.text.clone();
    editor.click("Debug text");
    assert_eq!(editor.selected_panel(), PanelId::GRAMMAR);
    editor.assert_shows(&scene_text);
}

#[test]
fn a_debugged_scene_keeps_its_ground_until_another_is_chosen() {
    let mut editor = with_story_panel();
    editor.type_in(Role::TextInput, "Search storylets", "thorns-first");
    editor.click("Start thorns-first");
    editor.click("Debug text");
    editor.assert_shows("The thorns go up out of the grass");
    editor.click_tab(PanelId::CONTROLS);
    editor.choose("On ground", "marsh");
    editor.assert_shows("The thorns go up out of the reeds");
}

#[test]
fn an_edit_to_the_words_of_a_scene_reaches_the_journey_on_replay() {
    let mut editor = with_story_panel();
    editor.type_in(Role::TextInput, "Search storylets", "road-camp");
    editor.click("Start road-camp");
    editor.click("Debug text");
    editor.click("Edit rule");
    type_at_the_cursor(&mut editor, " It rains frogs.");
    editor.click("Replay");
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
    editor.assert_shows("It rains frogs.");
}

#[test]
fn bots_report_their_dose_and_their_endings() {
    let mut editor = with_story_panel();
    editor.click("Bots and balance");
    editor.click("Run random bots");
    editor.assert_shows("Final dose (median");
    editor.assert_shows("destitution");
}
