//! The path dialog: its formats, and how it waits for the system's.

use super::test_editor::{TestEditor, has_the_edit, read_preset};
use crate::editor::dialogs::{Dialog, SystemDialog};
use egui::{Key, Role};
use egui_kittest::kittest::Queryable;
use std::sync::mpsc::channel;

#[test]
fn a_format_can_be_clicked_instead_of_typed() {
    let mut editor = TestEditor::new();
    editor.press_ctrl(Key::M);
    let path = editor.path("tile.glb");
    editor.type_in(
        Role::TextInput,
        "Path (.glb, .obj, .stl)",
        path.to_str().unwrap(),
    );
    editor.click("OBJ");
    editor.click("Export");
    let exported = std::fs::read_to_string(editor.path("tile.obj")).unwrap();
    assert!(exported.starts_with("o tile\nv "));
    assert!(!path.exists());
}

#[test]
fn escape_in_the_editor_does_not_lose_what_is_chosen_in_the_systems_dialog() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    editor.press_ctrl(Key::S);
    let (choose, choice) = channel();
    let system_dialog = SystemDialog::waiting_for(&editor.harness.ctx, move || choice.recv().ok());
    let Some(Dialog::Path(dialog)) = editor.state_mut().dialogs.front_mut() else {
        panic!("no path was asked for");
    };
    dialog.system_dialog = Some(system_dialog);

    // The editor cannot settle while that task waits, so frames are run by count.
    editor.rest();
    assert!(
        editor.harness.query_by_label("Cancel").is_none(),
        "two dialogs are asking"
    );
    editor.harness.key_press(Key::Escape);
    editor.rest();
    choose.send(editor.path("world.json")).unwrap();
    editor.settle();
    assert!(has_the_edit(&read_preset(&editor.path("world.json"))));
}
