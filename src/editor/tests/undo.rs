//! What counts as an edit, and how edits are undone.

use super::test_editor::TestEditor;
use crate::preset::Preset;
use egui::{Key, Role, vec2};

const DEFAULT_ISOVALUE: f32 = 0.22;

fn turn_the_camera(editor: &mut TestEditor) {
    editor.drag_widget(Role::Image, "Viewport", vec2(50.0, 10.0));
}

fn drag_the_isovalue(editor: &mut TestEditor) {
    editor.drag_widget(Role::Slider, "Isovalue", vec2(30.0, 0.0));
}

#[test]
fn turning_the_camera_is_no_edit() {
    let mut editor = TestEditor::new();
    turn_the_camera(&mut editor);
    assert!(editor.preset().view.turn < Preset::default().view.turn - 10.0);
    assert!(!editor.title().contains('*'));
    assert!(!editor.state().document.can_undo());
}

#[test]
fn dragging_a_slider_marks_the_document_unsaved() {
    let mut editor = TestEditor::new();
    drag_the_isovalue(&mut editor);
    assert!(editor.preset().terrain.isovalue > 0.3);
    assert!(editor.title().starts_with("Untitled *"));
}

#[test]
fn one_drag_is_one_undo_step() {
    let mut editor = TestEditor::new();
    drag_the_isovalue(&mut editor);
    editor.press_ctrl(Key::Z);
    assert_eq!(editor.preset().terrain.isovalue, DEFAULT_ISOVALUE);
    assert!(!editor.title().contains('*'));
    assert!(!editor.state().document.can_undo());
}

#[test]
fn undo_leaves_the_camera_where_it_is() {
    let mut editor = TestEditor::new();
    turn_the_camera(&mut editor);
    let turn = editor.preset().view.turn;
    drag_the_isovalue(&mut editor);
    editor.press_ctrl(Key::Z);
    assert_eq!(editor.preset().view.turn, turn);
    assert!(!editor.title().contains('*'));
}

#[test]
fn redo_brings_an_undone_edit_back() {
    let mut editor = TestEditor::new();
    drag_the_isovalue(&mut editor);
    let dragged_to = editor.preset().terrain.isovalue;
    editor.press_ctrl(Key::Z);
    editor.press_ctrl_shift(Key::Z);
    assert_eq!(editor.preset().terrain.isovalue, dragged_to);
}

#[test]
fn a_reset_button_restores_the_default() {
    let mut editor = TestEditor::new();
    drag_the_isovalue(&mut editor);
    editor.click("Reset isovalue");
    assert_eq!(editor.preset().terrain.isovalue, DEFAULT_ISOVALUE);
}
