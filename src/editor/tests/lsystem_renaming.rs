//! Renaming an L-system.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::lsystem::LSystemLibrary;
use egui::{Event, Key, Role};

fn rename(editor: &mut TestEditor, new_name: &str) {
    editor.click("Rename…");
    // The field has the keyboard, with the old name selected.
    editor.harness.event(Event::Text(new_name.to_owned()));
    editor.press(Key::Enter);
}

#[test]
fn every_use_follows_the_new_name_and_one_undo_takes_it_back() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.click("New");
    let preset = &mut editor.state_mut().workspace.session.preset;
    preset.vessels.system = "mine".to_owned();
    preset.lsystems.sweep.system = "mine".to_owned();
    editor.rest();
    let before = editor.preset().clone();

    rename(&mut editor, " weed ");
    let preset = editor.preset();
    assert_eq!(preset.lsystems.selected, "weed");
    assert_eq!(preset.lsystems.sweep.system, "weed");
    assert_eq!(preset.vessels.system, "weed");
    assert_eq!(
        preset.lsystems.overrides("weed"),
        before.lsystems.overrides("mine")
    );
    assert!(preset.lsystems.source("mine").is_err());

    editor.rest();
    editor.press_ctrl(Key::Z);
    assert!(*editor.preset() == before);
}

#[test]
fn a_renamed_bundled_system_is_the_users_own_with_its_changes() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.set_slider("Steps", 3.0);
    rename(&mut editor, "artery");
    editor.assert_shows("Delete");
    let lsystems = &editor.preset().lsystems;
    let bundled = LSystemLibrary::default().source("zamir").unwrap();
    assert_eq!(lsystems.source("artery").unwrap().content, bundled.content);
    assert_eq!(lsystems.overrides("artery").steps, Some(3));
    assert!(!lsystems.systems.contains_key("zamir"));
    assert_eq!(editor.preset().vessels.system, "vessel");
}

#[test]
fn the_runes_keep_their_changes_when_their_system_is_renamed() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor
        .state_mut()
        .workspace
        .session
        .preset
        .lsystems
        .selected = "cipher".to_owned();
    editor.settle();
    editor.set_slider("Steps", 1.0);
    rename(&mut editor, "signs");
    let lsystems = &editor.preset().lsystems;
    assert_eq!(lsystems.overrides("signs").steps, Some(1));
    assert_eq!(lsystems.overrides("cipher").steps, Some(1));
}

#[test]
fn a_bad_name_is_refused_in_place_and_can_be_mended() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.click("Rename…");
    for (name, refusal) in [
        ("dragon", "already"),
        ("  ", "needs a name"),
        ("a/b", "slash"),
    ] {
        editor.type_in(Role::TextInput, "New name", name);
        editor.press(Key::Enter);
        editor.assert_shows(refusal);
        assert!(editor.preset().lsystems == LSystemLibrary::default());
    }
    editor.type_in(Role::TextInput, "New name", "artery");
    editor.assert_does_not_show("Not renamed");
    editor.click("OK");
    assert_eq!(editor.preset().lsystems.selected, "artery");
}

#[test]
fn escape_or_the_same_name_changes_nothing() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    rename(&mut editor, "zamir");
    editor.assert_does_not_show("New name");
    editor.click("Rename…");
    editor.type_in(Role::TextInput, "New name", "artery");
    editor.press(Key::Escape);
    editor.assert_does_not_show("New name");
    assert!(editor.preset().lsystems == LSystemLibrary::default());
}
