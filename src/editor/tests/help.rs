//! The Help menu, and what undo and the questions say.

use super::test_editor::{TestEditor, has_the_edit, read_preset};
use egui::Key;

#[test]
fn the_manual_opens_at_the_tutorial_and_its_links_lead_to_other_pages() {
    let mut editor = TestEditor::new();
    editor.click("Help");
    editor.click("Manual F1");
    editor.assert_shows("Five minutes, from first launch");
    editor.click("Editor");
    editor.assert_shows("Every panel edits one preset.");
    editor.click("debugger");
    editor.assert_shows("Recency");
    editor.assert_does_not_show("Every panel edits one preset.");
}

#[test]
fn the_list_of_keys_has_the_editors_and_the_games() {
    let mut editor = TestEditor::new();
    editor.click("Help");
    editor.click("List of keys");
    for text in ["Ctrl+Shift+S", "Show the Sweep panel", "Ctrl+5", "The game"] {
        editor.assert_shows(text);
    }
}

#[test]
fn undo_and_redo_say_what_they_changed() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    editor.press_ctrl(Key::Z);
    editor.assert_shows("Undid the change to terrain › noise › octaves");
    editor.press_ctrl_shift(Key::Z);
    editor.assert_shows("Redid the change to terrain › noise › octaves");
}

#[test]
fn enter_saves_when_asked_about_unsaved_work() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", r#"{"version": 1}"#);
    editor.make_an_edit();
    editor.press_ctrl(Key::N);
    editor.assert_shows("Save your changes?");
    editor.press(Key::Enter);
    assert!(has_the_edit(&read_preset(&path)));
    assert!(editor.title().starts_with("Untitled –"));
}
