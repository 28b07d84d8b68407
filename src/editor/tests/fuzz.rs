//! Random clicks, keys and extreme values in every panel.
//!
//! The editor must not panic, and after each action its preset must be one that it could save and
//! open again. `FUZZ_SEEDS=50` runs the test with fifty seeds in place of one.

use super::test_editor::TestEditor;
use crate::dice::Dice;
use crate::editor::command::Command;
use crate::editor::dialogs::Dialog;
use crate::editor::panel_id::PanelId;
use crate::editor::panels::PANELS;
use crate::files::{SourceText, pretty_json};
use crate::preset::Preset;
use egui::{Key, Modifiers, Role, vec2};
use egui_kittest::Node;
use egui_kittest::kittest::{NodeT, Queryable};

const ACTIONS_PER_PANEL: usize = 60;
/// Random actions soon close a panel or leave it, so it is brought back after this many.
const ACTIONS_BETWEEN_RESETS: usize = 15;
/// One frame takes an action in, and the next shows what came of it. Background work is not waited
/// for, so that actions also arrive in the middle of it.
const FRAMES_PER_ACTION: usize = 2;
/// The furthest that a drag goes along each axis, in points.
const DRAG_REACH: f32 = 300.0;
/// Undo and redo are made rarer than other actions, so that edits pile up.
const UNDO_CHANCE: f64 = 0.4;

/// The kinds of widget that are acted on.
const ROLES: [Role; 9] = [
    Role::Button,
    Role::Slider,
    Role::SpinButton,
    Role::CheckBox,
    Role::ComboBox,
    Role::TextInput,
    Role::MultilineTextInput,
    Role::Image,
    Role::RadioButton,
];
/// The game's keys, and those that move between widgets or within a field.
const KEYS: [Key; 14] = [
    Key::W,
    Key::A,
    Key::D,
    Key::J,
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Tab,
    Key::Escape,
    Key::Enter,
    Key::Space,
    Key::Backspace,
    Key::ArrowLeft,
    Key::End,
];
const UNDO_AND_REDO_KEYS: [Key; 2] = [Key::Z, Key::Y];
/// Numbers out of range, and the marks of every notation. The last is one more than a `u64` holds.
const AWKWARD_TEXTS: [&str; 10] = [
    "NaN",
    "-1e999",
    "1e308",
    "0",
    "-7",
    "{{{",
    "]][",
    "é ω → \\",
    "#a# {*A}",
    "18446744073709551616",
];
const AWKWARD_NUMBERS: [f64; 6] = [f64::NAN, f64::INFINITY, -1e300, 1e300, 0.0, 0.5];

/// What to try on a widget. One that does not apply becomes typing or a click.
#[derive(Clone, Copy)]
enum FuzzAction {
    PressKey,
    UndoOrRedo,
    Drag,
    SetNumber,
    TypeOrClick,
}

/// An action is drawn from these, so one that is listed more often is likelier.
const ACTIONS: [FuzzAction; 8] = [
    FuzzAction::PressKey,
    FuzzAction::UndoOrRedo,
    FuzzAction::Drag,
    FuzzAction::SetNumber,
    FuzzAction::SetNumber,
    FuzzAction::SetNumber,
    FuzzAction::TypeOrClick,
    FuzzAction::TypeOrClick,
];

fn pick<T: Copy>(dice: &mut Dice, items: &[T]) -> T {
    items[dice.below(items.len())]
}

fn act_at_random(editor: &mut TestEditor, dice: &mut Dice) {
    let harness = &editor.harness;
    let widgets: Vec<_> = harness
        .query_all_by(|node| ROLES.contains(&node.role()) && node.bounding_box().is_some())
        .collect();
    let widget = pick(dice, &widgets);
    let role = widget.accesskit_node().role();

    match pick(dice, &ACTIONS) {
        FuzzAction::PressKey => harness.key_press(pick(dice, &KEYS)),
        FuzzAction::UndoOrRedo => {
            if dice.chance(UNDO_CHANCE) {
                harness.key_press_modifiers(Modifiers::COMMAND, pick(dice, &UNDO_AND_REDO_KEYS));
            } else {
                type_or_click(widget, dice);
            }
        }
        FuzzAction::Drag => {
            let from = widget.rect().center();
            let to = from + vec2(dice.spread(DRAG_REACH), dice.spread(DRAG_REACH));
            harness.drag_at(from);
            harness.hover_at(to);
            harness.drop_at(to);
        }
        FuzzAction::SetNumber if matches!(role, Role::Slider | Role::SpinButton) => {
            widget.set_value_accesskit(pick(dice, &AWKWARD_NUMBERS));
        }
        FuzzAction::SetNumber | FuzzAction::TypeOrClick => type_or_click(widget, dice),
    }
    editor.harness.run_steps(FRAMES_PER_ACTION);
}

fn type_or_click(widget: Node, dice: &mut Dice) {
    match widget.accesskit_node().role() {
        Role::TextInput | Role::MultilineTextInput | Role::SpinButton => {
            widget.focus();
            widget.type_text(pick(dice, &AWKWARD_TEXTS));
        }
        _ => widget.click(),
    }
}

fn bring_back(editor: &mut TestEditor, panel: PanelId) {
    let commands = &mut editor.state_mut().workspace.commands;
    commands.push(Command::ResetLayout);
    commands.push(Command::ResetZoom);
    commands.push(Command::Show(panel));
    editor.harness.run_steps(FRAMES_PER_ACTION);
}

/// Random typing into a path dialog could write outside the test's own folder.
fn close_path_dialogs(editor: &mut TestEditor) {
    let dialogs = &mut editor.state_mut().dialogs;
    dialogs.retain(|dialog| !matches!(dialog, Dialog::Path(_)));
}

fn fuzz_every_panel(seed: u64) {
    let mut editor = TestEditor::new();
    let mut dice = Dice::new(seed, "clicks");
    for panel in PANELS {
        for step in 0..ACTIONS_PER_PANEL {
            if step % ACTIONS_BETWEEN_RESETS == 0 {
                bring_back(&mut editor, panel.id);
            }
            act_at_random(&mut editor, &mut dice);
            close_path_dialogs(&mut editor);

            let reopened = Preset::parse(SourceText::new("fuzzed", pretty_json(editor.preset())));
            let no_warnings = Vec::new();
            let expected = Ok((editor.preset().clone(), no_warnings));
            assert_eq!(reopened, expected, "seed {seed}, {}, step {step}", panel.id);
        }
    }
    // Otherwise the actions missed their widgets, and nothing was tested.
    assert_ne!(*editor.preset(), Preset::default());
}

#[test]
fn random_clicks_keys_and_extreme_values_leave_a_preset_that_reopens() {
    let seed_count = match std::env::var("FUZZ_SEEDS") {
        Ok(count) => count.parse().unwrap(),
        Err(_) => 1,
    };
    for seed in 0..seed_count {
        fuzz_every_panel(seed);
    }
}
