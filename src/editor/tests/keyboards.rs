//! Keyboards other than QWERTY, and the arrow keys.

use super::test_editor::{TestEditor, has_the_edit};
use crate::editor::command::Command;
use crate::editor::panel::Placement;
use crate::editor::panel_id::PanelId;
use crate::editor::{panels, shortcuts};
use crate::land::{Direction, Hex};
use crate::play::key_help;
use crate::ui::settings::SizeStep;
use egui::{Event, Key, Modifiers, Role};

/// Presses and releases the key at a place, with the events that a window gives for it.
fn press_at(editor: &mut TestEditor, modifiers: Modifiers, place: Key, types: &str) {
    let event = |pressed| Event::Key {
        key: Key::from_name(types).unwrap_or(place),
        physical_key: Some(place),
        pressed,
        repeat: false,
        modifiers,
    };
    let events = &mut editor.harness.input_mut().events;
    events.push(event(true));
    if !modifiers.command {
        events.push(Event::Text(types.to_owned()));
    }
    events.push(event(false));
    editor.settle();
}

fn on_the_road() -> TestEditor {
    let mut editor = TestEditor::playing();
    editor.press(Key::Num3);
    editor.press(Key::Enter);
    editor
}

fn ui_scale(editor: &TestEditor) -> f32 {
    editor.state().workspace.session.settings.ui_scale
}

#[test]
fn ctrl_and_the_top_row_of_azerty_show_the_panels() {
    let mut editor = TestEditor::new();
    let top_row = ["&", "é", "\"", "'", "(", "-", "è", "_", "ç"];
    for (digit, (types, panel)) in (1..).zip(top_row.iter().zip(panels::placed(Placement::Main))) {
        let place = Key::from_name(&digit.to_string()).unwrap();
        press_at(&mut editor, Modifiers::COMMAND, place, types);
        assert_eq!(editor.selected_panel(), panel);
    }
    assert_eq!(ui_scale(&editor), 1.0);

    let smaller = Command::Zoom(SizeStep::Smaller);
    let label = shortcuts::label_for(&editor.harness.ctx, &smaller).unwrap();
    assert!(label.ends_with(')'), "{label}");
    press_at(&mut editor, Modifiers::COMMAND, Key::Minus, ")");
    assert!(ui_scale(&editor) < 1.0);
}

#[test]
fn other_keys_at_the_places_of_digits_keep_their_meaning() {
    let mut editor = TestEditor::showing(PanelId::PLAY);
    press_at(&mut editor, Modifiers::COMMAND, Key::Num1, "End");
    // This is a Swiss keyboard's plus sign.
    let ctrl_shift = Modifiers::COMMAND | Modifiers::SHIFT;
    press_at(&mut editor, ctrl_shift, Key::Num1, "+");
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
    assert!(ui_scale(&editor) > 1.0);
}

#[test]
fn undo_follows_the_letter() {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    press_at(&mut editor, Modifiers::COMMAND, Key::Z, "w");
    assert!(has_the_edit(editor.preset()));
    press_at(&mut editor, Modifiers::COMMAND, Key::W, "z");
    assert!(!has_the_edit(editor.preset()));
}

#[test]
fn letters_drive_by_their_place() {
    let mut editor = on_the_road();
    press_at(&mut editor, Modifiers::NONE, Key::Z, "w");
    press_at(&mut editor, Modifiers::NONE, Key::Q, "a");
    assert_eq!(editor.journey().hex, Hex::default());
    press_at(&mut editor, Modifiers::NONE, Key::W, "z");
    assert_eq!(editor.journey().hex, Hex::default().step(Direction::North));
}

#[test]
fn arrows_drive() {
    let arrows = [
        (Key::ArrowLeft, Direction::NorthWest),
        (Key::ArrowUp, Direction::North),
        (Key::ArrowRight, Direction::NorthEast),
    ];
    for (arrow, direction) in arrows {
        let mut editor = on_the_road();
        editor.press(arrow);
        assert_eq!(editor.journey().hex, Hex::default().step(direction));
    }
}

#[test]
fn arrows_and_escape_belong_to_a_control_that_has_the_focus() {
    let mut editor = on_the_road();
    editor.focus(Role::Slider, "Text size");
    editor.press(Key::ArrowRight);
    assert_eq!(editor.journey().hex, Hex::default());
    editor.press(Key::Escape);
    editor.press(Key::ArrowUp);
    assert_eq!(editor.journey().hex, Hex::default().step(Direction::North));
}

#[test]
fn azerty_is_learned_from_an_answer_and_remembered() {
    let mut editor = TestEditor::playing();
    assert!(!editor.path("data/keyboard.json").exists());
    press_at(&mut editor, Modifiers::NONE, Key::Num3, "\"");
    editor.press(Key::Enter);
    editor.assert_shows("Z: north");
    editor.assert_shows("Q: north-west");

    let mut editor = editor.restarted();
    editor.click_tab(PanelId::PLAY);
    editor.assert_shows("Q, Z and D or the arrow keys");
    let help = key_help(&editor.harness.ctx);
    assert!(help.contains(&("Z or ↑".to_owned(), "Drive north")));
}

#[test]
fn a_newer_keyboard_file_is_left_alone_and_a_damaged_one_is_set_aside() {
    for (content, kept_as) in [
        (r#"{"version": 2}"#, "data/keyboard.json"),
        ("{", "data/keyboard.damaged-1.json"),
    ] {
        let editor = TestEditor::new();
        std::fs::create_dir_all(editor.path("data")).unwrap();
        std::fs::write(editor.path("data/keyboard.json"), content).unwrap();
        let mut editor = editor.restarted();
        editor.click_tab(PanelId::PLAY);
        press_at(&mut editor, Modifiers::NONE, Key::Q, "a");
        editor.assert_shows("Q, Z and D");
        let kept = std::fs::read_to_string(editor.path(kept_as)).unwrap();
        assert_eq!(kept, content);
    }
}

#[test]
fn f1_asks_for_the_manual() {
    let mut harness = egui_kittest::Harness::new_ui_state(
        |ui, commands: &mut Vec<Command>| commands.extend(shortcuts::take_pressed(ui.ctx())),
        Vec::new(),
    );
    harness.key_press(Key::F1);
    harness.run();
    assert_eq!(*harness.state(), [Command::ShowManual]);
}
