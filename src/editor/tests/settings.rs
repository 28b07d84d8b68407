//! What the editor remembers from one start to the next, and what it does when that is damaged.

use super::test_editor::{SEED_9_PRESET, TestEditor};
use egui::{Role, vec2};

fn close_the_look_tab(editor: &mut TestEditor) {
    let tab = editor.rect_of(Role::Button, "Look tab");
    let close_button = tab.right_center() - vec2(12.0, 0.0);
    editor.click_at(close_button);
}

/// Overwrites one of the editor's own files with JSON that stops short.
fn damage(editor: &TestEditor, name: &str) {
    let cut_short = r#"{"version": 1, "layout": {"split": null"#;
    let data_folder = editor.path("data");
    std::fs::create_dir_all(&data_folder).unwrap();
    std::fs::write(data_folder.join(name), cut_short).unwrap();
}

#[test]
fn the_theme_is_remembered() {
    let mut editor = TestEditor::new();
    editor.click("View");
    editor.click("Light theme");
    let editor = editor.restarted();
    assert!(!editor.harness.ctx.global_style().visuals.dark_mode);
}

#[test]
fn recent_files_are_remembered() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", SEED_9_PRESET);
    let editor = editor.restarted();
    let settings = &editor.state().workspace.session.settings;
    assert_eq!(settings.recent, [path.display().to_string()]);
}

#[test]
fn a_closed_tab_stays_closed_until_the_view_menu_opens_it() {
    let mut editor = TestEditor::new();
    close_the_look_tab(&mut editor);
    let mut editor = editor.restarted();
    editor.assert_does_not_show("Look tab");
    editor.click("View");
    editor.click("Look (closed)");
    editor.assert_shows("Palette");
}

#[test]
fn damaged_settings_are_set_aside_for_the_defaults() {
    let mut editor = TestEditor::new();
    close_the_look_tab(&mut editor);
    damage(&editor, "settings.json");
    let editor = editor.restarted();
    editor.assert_shows("set aside");
    editor.assert_shows("Look tab");
    assert!(editor.path("data/settings.damaged-1.json").exists());
}

#[test]
fn a_damaged_journey_is_set_aside() {
    let editor = TestEditor::new();
    damage(&editor, "editor-journey.json");
    let editor = editor.restarted();
    editor.assert_shows("set aside");
    assert!(editor.path("data/editor-journey.damaged-1.json").exists());
}
