//! A row's unit agrees with its number.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::Role;
use egui_kittest::kittest::NodeT;

fn written(editor: &TestEditor, row: &str) -> String {
    let number_box = editor.widget(Role::SpinButton, row);
    number_box.accesskit_node().value().unwrap()
}

#[test]
fn a_unit_is_singular_after_one() {
    let mut editor = TestEditor::new();
    editor.set_slider("Octaves", 2.0);
    assert_eq!(written(&editor, "Octaves"), "2 layers");
    editor.set_slider("Octaves", 1.0);
    assert_eq!(written(&editor, "Octaves"), "1 layer");
}

#[test]
fn a_number_that_counts_nothing_follows_its_unit() {
    let editor = TestEditor::showing(PanelId("Vessels"));
    assert_eq!(written(&editor, "Variant"), "no. 0");
}
