//! Exporting a picture, and getting its preset back from it.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::preset::Preset;
use egui::Key;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const EXPORT_WIDTH: u32 = 300;
const DEFAULT_EXPORT_HEIGHT: u32 = 1080;

/// A file as the window system would hand it over.
#[derive(Debug)]
struct DroppedPath(PathBuf);

impl egui::DroppedFile for DroppedPath {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(self.path()).map_err(|error| error.to_string())
    }
}

fn drop_on_window(editor: &mut TestEditor, path: PathBuf) {
    let input = editor.harness.input_mut();
    input.dropped_files.push(Arc::new(DroppedPath(path)));
    editor.settle();
}

/// Exports an L-system, whose picture needs no graphics adapter. Gives the file's path.
fn export_lsystem(editor: &mut TestEditor) -> PathBuf {
    // An extension counts in either case.
    let path = editor.path("tree.PNG");
    editor.click_tab(PanelId::LSYSTEMS);
    editor.press_ctrl(Key::E);
    editor.set_slider("Width", EXPORT_WIDTH.into());
    editor.give_path(&path);
    path
}

fn choose_from_gallery(editor: &mut TestEditor, name: &str) {
    editor.press_ctrl(Key::G);
    editor.click(name);
}

#[test]
fn a_picture_has_the_size_that_was_asked_for() {
    let mut editor = TestEditor::new();
    let path = export_lsystem(&mut editor);
    let picture = image::load_from_memory(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(picture.width(), EXPORT_WIDTH);
    assert_eq!(picture.height(), DEFAULT_EXPORT_HEIGHT);
}

#[test]
fn a_picture_exported_again_gives_back_the_latest_preset_when_dropped() {
    let mut editor = TestEditor::new();
    let path = export_lsystem(&mut editor);
    editor.set_slider("Alpha", 0.5);
    let tuned = editor.preset().clone();
    editor.press_ctrl_shift(Key::E);

    choose_from_gallery(&mut editor, "ember");
    editor.click("Discard changes");
    assert_eq!(*editor.preset(), Preset::bundled("ember").unwrap());

    drop_on_window(&mut editor, path);
    assert_eq!(*editor.preset(), tuned);
}
