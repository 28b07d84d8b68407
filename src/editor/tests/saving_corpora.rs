//! Grammar edits on their way to a file, and the files that they must not land on.

use super::test_editor::{SEED_9_PRESET, TestEditor, read_preset};
use crate::editor::command::Command;
use crate::editor::path_purpose::PathPurpose;
use egui::{Key, Role};
use std::fs::read_to_string;

const FIRST_GRAMMAR: &str = r#"{"origin": ["first"]}"#;
const SECOND_GRAMMAR: &str = r#"{"origin": ["second"]}"#;
const CORPUS: &str = r#"{"version": 1, "symbols": {"ORIGIN": ["plain"]}}"#;

/// An editor in which the file's only rule has been changed to "mine".
fn with_edited(name: &str, content: &str) -> TestEditor {
    let mut editor = TestEditor::new();
    editor.open_file(name, content);
    editor.click("Edit rule");
    editor.type_in(Role::TextInput, "Rule 1", "mine");
    editor
}

fn run(editor: &mut TestEditor, command: Command) {
    editor.state_mut().workspace.commands.push(command);
    editor.settle();
}

/// Gives the preset an edit that none of its files defines, or is in the notation of.
fn add_homeless_edit(editor: &mut TestEditor) {
    let definition = serde_json::from_value(serde_json::json!(["owl"])).unwrap();
    let edits = &mut editor.state_mut().workspace.session.preset.grammar.edits;
    edits.insert("BIRD".to_owned(), definition);
    editor.settle();
}

#[test]
fn edits_to_a_tracery_grammar_are_asked_about_even_when_the_preset_is_saved() {
    let mut editor = with_edited("first.json", FIRST_GRAMMAR);
    editor.press_ctrl(Key::S);
    editor.give_path(&editor.path("world.json"));
    editor.open_file("second.json", SECOND_GRAMMAR);
    editor.click("Save to the grammar");
    editor.assert_shows("second");
    assert!(
        read_to_string(editor.path("first.json"))
            .unwrap()
            .contains("mine")
    );
}

#[test]
fn opening_the_same_tracery_grammar_again_keeps_its_edits() {
    let mut editor = with_edited("first.json", FIRST_GRAMMAR);
    editor.open_file("first.json", FIRST_GRAMMAR);
    assert!(editor.state().dialogs.is_empty());
    assert_eq!(editor.preset().grammar.edits.len(), 1);
}

#[test]
fn nothing_is_written_until_the_new_corpus_has_a_name() {
    let mut editor = with_edited("first.json", FIRST_GRAMMAR);
    add_homeless_edit(&mut editor);
    run(&mut editor, Command::SaveCorpusEdits);
    editor.click("Cancel");
    assert_eq!(
        read_to_string(editor.path("first.json")).unwrap(),
        FIRST_GRAMMAR
    );

    run(&mut editor, Command::SaveCorpusEdits);
    editor.give_path(&editor.path("birds.json"));
    assert!(
        read_to_string(editor.path("first.json"))
            .unwrap()
            .contains("mine")
    );
    assert!(
        read_to_string(editor.path("birds.json"))
            .unwrap()
            .contains("owl")
    );
    assert!(editor.preset().grammar.edits.is_empty());
}

#[test]
fn the_open_preset_cannot_become_a_corpus() {
    let mut editor = TestEditor::new();
    let path = editor.open_file("world.json", SEED_9_PRESET);
    add_homeless_edit(&mut editor);
    run(&mut editor, Command::SaveCorpusEdits);
    editor.give_path(&editor.path(".").join("world.json"));
    editor.click("Replace");
    editor.assert_shows("is the open preset");
    assert_eq!(read_preset(&path).seed, 9);
    assert_eq!(editor.preset().grammar.edits.len(), 1);
}

#[test]
fn nothing_can_be_saved_over_a_corpus_in_use() {
    for purpose in [
        PathPurpose::SavePreset,
        PathPurpose::ExportPreset,
        PathPurpose::ExportLSystem,
    ] {
        let mut editor = TestEditor::new();
        let path = editor.open_file("words.json", CORPUS);
        run(&mut editor, Command::AskForPath(purpose));
        editor.give_path(&path);
        editor.click("Replace");
        editor.assert_shows("is one of this preset's corpora");
        assert_eq!(read_to_string(path).unwrap(), CORPUS);
    }
}

#[test]
fn saving_edits_does_not_replace_a_change_that_has_not_been_noticed() {
    let mut editor = with_edited("words.json", CORPUS);
    let theirs = CORPUS.replace("plain", "theirs");
    std::fs::write(editor.path("words.json"), &theirs).unwrap();
    run(&mut editor, Command::SaveCorpusEdits);
    editor.assert_shows("Which version?");
    assert_eq!(read_to_string(editor.path("words.json")).unwrap(), theirs);
}

#[test]
fn an_edit_from_an_earlier_day_does_not_replace_rules_that_were_added_since() {
    let mut editor = with_edited("words.json", CORPUS);
    editor.press_ctrl(Key::S);
    editor.give_path(&editor.path("world.json"));
    let mut editor = editor.restarted();
    let theirs = CORPUS.replace("plain", "theirs");
    std::fs::write(editor.path("words.json"), &theirs).unwrap();
    let preset_path = editor.path("world.json");
    run(&mut editor, Command::Open(preset_path));
    run(&mut editor, Command::SaveCorpusEdits);
    assert_eq!(read_to_string(editor.path("words.json")).unwrap(), theirs);

    editor.click("Keep my edits");
    run(&mut editor, Command::SaveCorpusEdits);
    assert!(
        read_to_string(editor.path("words.json"))
            .unwrap()
            .contains("mine")
    );
}
