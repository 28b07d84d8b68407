//! Unsaved work is asked about before it would be lost, and saved on the way.

use super::test_editor::{SEED_9_PRESET, TestEditor, has_the_edit, read_preset};
use crate::files::ProblemKind;
use crate::preset::Preset;
use crate::ui::window::WindowContent;
use egui::{Key, ViewportCommand, ViewportEvent, ViewportId};
use std::io::ErrorKind;

/// Does what the close button in the window's title bar does.
fn ask_to_close(editor: &mut TestEditor) {
    let viewports = &mut editor.harness.input_mut().viewports;
    let window = viewports.entry(ViewportId::ROOT).or_default();
    window.events.push(ViewportEvent::Close);
    editor.settle();
}

#[test]
fn opening_another_preset_can_be_cancelled_to_keep_unsaved_work() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    editor.open_file("other.json", SEED_9_PRESET);
    editor.click("Cancel");
    assert_eq!(editor.preset().seed, Preset::default().seed);
    assert!(has_the_edit(editor.preset()));
}

#[test]
fn closing_the_window_asks_about_unsaved_work() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    ask_to_close(&mut editor);
    editor.assert_shows("Save your changes?");
    assert!(!editor.state().is_closing);
}

#[test]
fn closing_a_minimised_window_brings_it_back_to_ask() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    let mut input = egui::RawInput::default();
    let window = input.viewports.entry(ViewportId::ROOT).or_default();
    window.minimized = Some(true);
    window.events.push(ViewportEvent::Close);

    // A minimised window draws no frames, so this is all that the editor is given.
    let ctx = egui::Context::default();
    let mut output = ctx.run_ui(input, |ui| editor.state_mut().before_frame(ui.ctx()));
    output.textures_delta.clear();
    let commands = &output.viewport_output[&ViewportId::ROOT].commands;
    assert!(commands.contains(&ViewportCommand::CancelClose));
    assert!(commands.contains(&ViewportCommand::Minimized(false)));
    editor.settle();
    editor.assert_shows("Save your changes?");
}

#[test]
fn save_first_writes_the_file_and_then_closes() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    ask_to_close(&mut editor);
    editor.click("Save first");
    // The name has a space and accents, and lacks its extension.
    editor.give_path(&editor.path("mon été"));
    assert!(has_the_edit(&read_preset(&editor.path("mon été.json"))));
    assert!(editor.state().is_closing);
}

#[test]
fn a_failed_save_says_so_and_keeps_the_work() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    editor.press_ctrl(Key::N);
    editor.click("Save first");
    editor.give_path(&editor.path("no such folder/a.json"));
    editor.assert_shows("a.json: cannot be written");
    let failure = &editor.state().workspace.session.notices.problems[0];
    assert_eq!(failure.kind, ProblemKind::Io(ErrorKind::NotFound));
    assert!(has_the_edit(editor.preset()));
    assert!(editor.title().contains('*'));
}
