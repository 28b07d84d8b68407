//! Presets and L-system files that another program changes while they are open.

use super::test_editor::{SEED_9_PRESET, TestEditor, has_the_edit, read_preset};
use crate::editor::command::Command;
use egui::Key;
use std::path::PathBuf;

const SEED_4_PRESET: &str = r#"{"version": 1, "seed": 4}"#;
const FIRST_SYSTEM: &str = "axiom: F\nF -> F+F\n";
const SECOND_SYSTEM: &str = "axiom: F\nF -> F-F\n";

/// An editor with an unsaved edit to a preset whose file has just been given another seed.
fn with_change_under_an_edit() -> (TestEditor, PathBuf) {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", SEED_9_PRESET);
    editor.make_an_edit();
    std::fs::write(&path, SEED_4_PRESET).unwrap();
    (editor, path)
}

fn source_of_mine(editor: &TestEditor) -> String {
    editor.preset().lsystems.source("mine").unwrap().content
}

#[test]
fn a_preset_with_no_unsaved_work_is_reloaded_as_an_undo_step() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", SEED_9_PRESET);
    std::fs::write(path, SEED_4_PRESET).unwrap();
    editor.wait_for("Reloaded");
    assert_eq!(editor.preset().seed, 4);
    assert!(!editor.title().contains('*'));
    editor.press_ctrl(Key::Z);
    assert_eq!(editor.preset().seed, 9);
    assert!(editor.title().contains('*'));
}

#[test]
fn unsaved_work_can_be_kept_against_a_change_and_then_saved() {
    let (mut editor, path) = with_change_under_an_edit();
    editor.wait_for("Which version?");
    editor.click("Keep my edits");
    editor.press_ctrl(Key::S);
    assert!(has_the_edit(&read_preset(&path)));
}

#[test]
fn the_files_version_can_be_taken_instead() {
    let (mut editor, _) = with_change_under_an_edit();
    editor.wait_for("Which version?");
    editor.click("Take the file's");
    assert_eq!(editor.preset().seed, 4);
    assert!(!has_the_edit(editor.preset()));
}

#[test]
fn a_save_asks_first_even_if_the_change_has_not_been_noticed() {
    let (mut editor, path) = with_change_under_an_edit();
    editor.state_mut().workspace.commands.push(Command::Save);
    editor.settle();
    editor.assert_shows("Replace the other program's changes?");
    assert_eq!(read_preset(&path).seed, 4);
    editor.click("Replace");
    assert!(has_the_edit(&read_preset(&path)));
}

#[test]
fn a_half_typed_file_is_reported_and_not_saved_over() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", SEED_9_PRESET);
    std::fs::write(&path, "{\"version\": 1, \"seed\": ").unwrap();
    editor.wait_for("world.json:1:");
    assert_eq!(editor.preset().seed, 9);
    editor.press_ctrl(Key::S);
    editor.assert_shows("Replace the other program's changes?");
}

#[test]
fn an_lsystem_follows_its_file() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("mine.lsys", FIRST_SYSTEM);
    std::fs::write(path, SECOND_SYSTEM).unwrap();
    editor.wait_for("Reloaded");
    assert_eq!(source_of_mine(&editor), SECOND_SYSTEM);
}

#[test]
fn an_lsystem_that_was_edited_here_too_is_asked_about() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("mine.lsys", FIRST_SYSTEM);
    let edited = format!("{FIRST_SYSTEM}angle: 60\n");
    let systems = &mut editor.state_mut().workspace.session.preset.lsystems.systems;
    systems.get_mut("mine").unwrap().source = Some(edited.clone());
    std::fs::write(path, SECOND_SYSTEM).unwrap();
    editor.wait_for("Which version?");
    editor.click("Keep my edits");
    assert_eq!(source_of_mine(&editor), edited);
}
