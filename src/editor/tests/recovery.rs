//! Work that was unsaved when the editor was killed is offered back, and no other.

use super::test_editor::{SEED_9_PRESET, TestEditor, has_the_edit, read_preset};
use egui::Key;

const OFFER: &str = "Restore unsaved work?";

/// An editor that has opened `world.json`, and changed it without saving.
fn with_unsaved_file() -> TestEditor {
    let mut editor = TestEditor::new();
    editor.open_file("world.json", SEED_9_PRESET);
    editor.make_an_edit();
    editor
}

#[test]
fn killed_work_is_restored_as_an_unsaved_change_to_its_file() {
    let mut editor = with_unsaved_file().restarted();
    editor.click("Restore");
    assert_eq!(editor.preset().seed, 9);
    assert!(has_the_edit(editor.preset()));
    assert!(editor.title().starts_with("world.json *"));
}

#[test]
fn the_work_of_a_running_editor_is_offered_only_once_it_is_killed() {
    let editor = with_unsaved_file();
    editor.second_window().assert_does_not_show(OFFER);
    editor.restarted().assert_shows(OFFER);
}

#[test]
fn restored_work_is_saved_to_its_file_and_not_offered_again() {
    let mut editor = with_unsaved_file().restarted();
    editor.click("Restore");
    editor.press_ctrl(Key::S);
    assert!(has_the_edit(&read_preset(&editor.path("world.json"))));
    editor.restarted().assert_does_not_show(OFFER);
}

#[test]
fn an_untitled_preset_that_was_never_saved_is_offered() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    editor.restarted().assert_shows(OFFER);
}

#[test]
fn an_untitled_preset_saved_through_the_path_dialog_is_not_offered() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    let path = editor.path("world.json");
    editor.press_ctrl(Key::S);
    editor.give_path(&path);
    assert!(has_the_edit(&read_preset(&path)));
    editor.restarted().assert_does_not_show(OFFER);
}
