//! The journal and the composing of a warning, by keys alone and by mouse alone.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::game::{Action, Phase};
use egui::{Key, Role};

/// An editor whose driver has studied the first thorns, and has that outcome on screen.
fn at_the_thorns() -> TestEditor {
    let mut editor = TestEditor::playing();
    for key in [Key::Num3, Key::W] {
        editor.press(key);
    }
    act(
        &mut editor,
        Action::Jump(crate::land::Hex { column: 1, row: 3 }),
    );
    let Phase::Choice(scene) = editor.journey().phase() else {
        panic!("the thorns have no scene");
    };
    let best = (0..scene.offers.len()).max_by_key(|index| scene.offers[*index].preview.clues);
    act(&mut editor, Action::Choose(best.unwrap()));
    editor
}

fn act(editor: &mut TestEditor, action: Action) {
    let session = &mut editor.state_mut().workspace.session;
    let rules = session.corpora.content.game_rules(&session.preset);
    assert!(session.journey.act(&action, &rules));
    editor.settle();
}

/// The true meaning and the name of each rune met, in the journal's order.
fn runes(editor: &TestEditor) -> Vec<(String, String)> {
    let session = &editor.state().workspace.session;
    let glossary = session
        .journey
        .glossary(&session.corpora.content.game_rules(&session.preset));
    glossary
        .runes
        .iter()
        .map(|it| (it.shape.to_owned(), it.name.to_string()))
        .collect()
}

fn guess_under(editor: &TestEditor, word: &str) -> Option<String> {
    let notes = &editor.journey().notebook.runes;
    notes.iter().find(|note| note.word == word)?.guess.clone()
}

fn spell(editor: &mut TestEditor, word: &str) {
    for letter in word.to_uppercase().chars() {
        editor.press(Key::from_name(&letter.to_string()).unwrap());
    }
    editor.press(Key::Enter);
}

fn with_three_guesses() -> TestEditor {
    let mut editor = at_the_thorns();
    editor.press(Key::J);
    for (word, _name) in runes(&editor) {
        spell(&mut editor, &word);
        editor.press(Key::ArrowRight);
    }
    editor
}

#[test]
fn meanings_are_pencilled_in_and_rubbed_out_by_keys_alone() {
    let mut editor = with_three_guesses();
    let (first, _name) = runes(&editor).remove(0);
    assert_eq!(guess_under(&editor, &first), Some(first.clone()));
    editor.press(Key::Backspace);
    assert_eq!(guess_under(&editor, &first), None);
    spell(&mut editor, &first);

    editor.press(Key::Num2);
    editor.assert_shows("thorns · ");
    for key in [Key::J, Key::Space, Key::W] {
        editor.press(key);
    }
    assert_eq!(editor.journey().words, ["danger", "here", "leave"]);
    editor.assert_shows("You ink in");
}

#[test]
fn a_click_on_a_rune_opens_its_page_and_a_click_on_a_meaning_pencils_it_in() {
    let mut editor = at_the_thorns();
    editor.press(Key::J);
    let (word, name) = runes(&editor).remove(1);
    editor.click(&name);
    editor.click_widget(Role::Button, "leave");
    assert_eq!(guess_under(&editor, &word).as_deref(), Some("leave"));
    editor.click_widget(Role::Button, "leave");
    assert_eq!(guess_under(&editor, &word), None);
}

#[test]
fn the_driver_deduces_when_asked_to() {
    let mut editor = at_the_thorns();
    editor.press(Key::Space);
    assert_eq!(guess_under(&editor, "danger"), None);
    let mut editor = at_the_thorns();
    editor.state_mut().workspace.session.settings.driver_deduces = true;
    editor.press(Key::Space);
    assert_eq!(guess_under(&editor, "danger").as_deref(), Some("danger"));
}

#[test]
fn a_warning_is_composed_by_keys_alone() {
    let mut editor = with_three_guesses();
    editor.press(Key::J);
    act(&mut editor, Action::Start("door-last".to_owned()));
    editor.press(Key::Num1);
    editor.press(Key::Num1);
    assert!(matches!(editor.journey().phase(), Phase::Composing(_)));
    for word in ["leave", "danger"] {
        spell(&mut editor, word);
    }
    editor.press(Key::Backspace);
    spell(&mut editor, "here");
    editor.press(Key::Num1);
    assert_eq!(
        editor.journey().warning.as_ref().unwrap().words,
        ["leave", "here"]
    );
}

#[test]
fn the_story_panel_shows_the_truth_beside_a_wrong_guess() {
    let mut editor = at_the_thorns();
    let (_word, rune) = runes(&editor)
        .into_iter()
        .find(|(word, _)| word == "danger")
        .unwrap();
    act(
        &mut editor,
        Action::Guess {
            rune,
            meaning: Some("leave".to_owned()),
        },
    );
    editor.click_tab(PanelId::STORY);
    editor.click("The truth");
    editor.assert_shows("leave? (wrong)");
    editor.assert_shows("danger here leave");
}
