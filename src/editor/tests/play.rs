//! The game in the Play tab: its keys, and its save.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::game::Phase;
use crate::land::{Direction, Hex};
use egui::{Key, Role};

/// An editor in which the opening scene has been answered, and its outcome is on screen.
fn after_the_first_choice() -> TestEditor {
    let mut editor = TestEditor::playing();
    editor.press(Key::Num3);
    editor
}

/// The same, with the keys of a move, an answer and leaving typed into a field of the editor's.
fn after_typing_in_a_field() -> TestEditor {
    let mut editor = after_the_first_choice();
    editor.focus(Role::TextInput, "World seed");
    editor.press(Key::W);
    editor.press(Key::Num1);
    editor.press(Key::Escape);
    editor
}

#[test]
fn an_option_is_taken_when_its_key_is_released() {
    let mut editor = TestEditor::playing();
    editor.harness.key_down(Key::Num3);
    editor.settle();
    assert!(matches!(editor.journey().phase(), Phase::Choice(_)));

    editor.harness.key_up(Key::Num3);
    editor.settle();
    editor.assert_shows("+3 provisions");
    editor.assert_shows("13 provisions");
}

#[test]
fn keys_typed_into_a_field_do_not_reach_the_game() {
    let editor = after_typing_in_a_field();
    assert!(matches!(editor.journey().phase(), Phase::Outcome(_)));
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
}

#[test]
fn keys_drive_again_once_escape_has_left_the_field() {
    let mut editor = after_typing_in_a_field();
    editor.press(Key::A);
    let start = Hex::default();
    assert_eq!(editor.journey().hex, start.step(Direction::NorthWest));
}

#[test]
fn j_opens_the_journal() {
    let mut editor = after_the_first_choice();
    editor.press(Key::A);
    editor.press(Key::J);
    editor.assert_shows("The last gatekeeper");
}

#[test]
fn escape_closes_the_journal_and_then_goes_back_to_the_panel_before() {
    let mut editor = after_the_first_choice();
    editor.press(Key::A);
    editor.press(Key::J);
    editor.press(Key::Escape);
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
    editor.press(Key::Escape);
    assert_eq!(editor.selected_panel(), PanelId::TERRAIN);
}

#[test]
fn a_journey_is_continued_after_a_restart() {
    let mut editor = after_the_first_choice();
    editor.press(Key::A);
    let before = editor.journey().clone();

    let mut editor = editor.restarted();
    editor.click_tab(PanelId::PLAY);
    editor.click("1. Continue");
    assert_eq!(*editor.journey(), before);
}
