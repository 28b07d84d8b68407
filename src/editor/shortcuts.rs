//! The keys that send commands. A letter goes by what its key types, and a digit by its place.

use super::command::Command;
use super::panel::Placement;
use super::panel_id::PanelId;
use super::panels;
use super::path_purpose::PathPurpose;
use crate::play::KeyLayout;
use crate::ui::settings::SizeStep;
use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

/// These show the main panels, in the order of their tabs.
const PANEL_KEYS: [Key; 9] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
    Key::Num9,
];

/// With Num Lock off, the number pad has these at the places of digits.
const CURSOR_KEYS: [Key; 9] = [
    Key::Insert,
    Key::End,
    Key::ArrowDown,
    Key::PageDown,
    Key::ArrowLeft,
    Key::ArrowRight,
    Key::Home,
    Key::ArrowUp,
    Key::PageUp,
];

/// AZERTY's minus sign is on the key of 6. It has this at the place of QWERTY's, and since egui
/// has no name for this, it reports a minus.
const AZERTY_MINUS: &str = ")";

/// Ctrl and a key, or ⌘ and that key on macOS.
fn ctrl(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

fn ctrl_shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND | Modifiers::SHIFT, key)
}

/// Every shortcut. One with Shift comes before the same key without it, because egui also matches
/// the plain one while Shift is held. Where a command has two, its menu item shows the later.
fn bindings() -> Vec<(KeyboardShortcut, Command)> {
    let mut bindings = vec![
        (
            ctrl_shift(Key::S),
            Command::AskForPath(PathPurpose::SavePreset),
        ),
        (ctrl_shift(Key::E), Command::ExportAgain),
        (ctrl(Key::Y), Command::Redo),
        (ctrl_shift(Key::Z), Command::Redo),
        (ctrl(Key::Z), Command::Undo),
        (ctrl(Key::N), Command::NEW_DEFAULT),
        (ctrl(Key::G), Command::ShowGallery),
        (ctrl(Key::O), Command::AskForPath(PathPurpose::Open)),
        (ctrl(Key::S), Command::Save),
        (ctrl(Key::E), Command::ExportPicture),
        (ctrl(Key::M), Command::AskForPath(PathPurpose::ExportMesh)),
        (ctrl(Key::Q), Command::Quit),
        (ctrl(Key::Comma), Command::ShowPreferences),
        (ctrl(Key::Equals), Command::Zoom(SizeStep::Larger)),
        (ctrl(Key::Plus), Command::Zoom(SizeStep::Larger)),
        (ctrl(Key::Minus), Command::Zoom(SizeStep::Smaller)),
        (ctrl(Key::Num0), Command::ResetZoom),
        (ctrl(Key::L), Command::Show(PanelId::LAND)),
        (ctrl(Key::P), Command::Show(PanelId::PLAY)),
        (
            KeyboardShortcut::new(Modifiers::NONE, Key::F1),
            Command::ShowManual,
        ),
    ];
    for (key, panel) in PANEL_KEYS.into_iter().zip(panels::placed(Placement::Main)) {
        bindings.push((ctrl(key), Command::Show(panel)));
    }
    bindings
}

/// The commands whose keys were pressed in this frame. No widget sees those presses.
pub fn take_pressed(ctx: &Context) -> Vec<Command> {
    KeyLayout::learn(ctx);
    ctx.input_mut(|input| input.events.iter_mut().for_each(name_digit_by_place));
    let mut commands = Vec::new();
    for (shortcut, command) in bindings() {
        if ctx.input_mut(|input| input.consume_shortcut(&shortcut)) {
            commands.push(command);
        }
    }
    commands
}

/// Makes Ctrl and a key of the top row mean its digit, on layouts where that needs Shift. With
/// Shift it keeps its meaning, since that is how other layouts reach + and =.
fn name_digit_by_place(event: &mut Event) {
    let Event::Key {
        key,
        physical_key: Some(place),
        modifiers,
        ..
    } = event
    else {
        return;
    };
    let is_digit = *place == Key::Num0 || PANEL_KEYS.contains(place);
    if is_digit && modifiers.command_only() && !CURSOR_KEYS.contains(key) {
        *key = *place;
    }
}

/// The shortcut that a menu shows beside a command, such as "Ctrl+S".
pub fn label_for(ctx: &Context, command: &Command) -> Option<String> {
    let (shortcut, _) = bindings()
        .into_iter()
        .rfind(|(_, bound)| bound == command)?;
    let label = ctx.format_shortcut(&shortcut);
    if shortcut.logical_key == Key::Minus && KeyLayout::of(ctx).is_azerty() {
        // Which of the two it is written as depends on the platform.
        let label = label.replace(Key::Minus.name(), AZERTY_MINUS);
        return Some(label.replace(Key::Minus.symbol_or_name(), AZERTY_MINUS));
    }
    Some(label)
}
