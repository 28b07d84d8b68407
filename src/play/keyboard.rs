//! From keys to the player's commands.

use super::command::PlayerCommand;
use crate::land::Direction;
use crate::ui::settings::SizeStep;
use egui::{Context, Event, Key};

/// The keys of a card's first, second and third option.
pub const OPTION_KEYS: [Key; 3] = [Key::Num1, Key::Num2, Key::Num3];

/// The key that drives in a direction.
pub fn key_for(direction: Direction) -> Key {
    match direction {
        Direction::NorthWest => Key::A,
        Direction::North => Key::W,
        Direction::NorthEast => Key::D,
    }
}

/// What is on screen, as far as the keyboard cares.
#[derive(Clone, Copy, PartialEq)]
pub enum KeyTarget {
    /// Something outside the game, such as a dialog, has the keyboard.
    Elsewhere,
    /// A card with options.
    Card,
    Board,
}

/// Reads the keys. Options are taken when their key is released, and all else when it is pressed.
#[derive(Default)]
pub struct Keyboard {
    /// An option's key that went down while a card was showing. A key that was down already must
    /// not answer a scene that has only just appeared.
    held_option: Option<Key>,
    /// Whether something else had the keyboard in the last frame. The key that ended that, such as
    /// Esc, was not meant for the game.
    was_elsewhere: bool,
}

impl Keyboard {
    /// The commands that this frame's keys give.
    pub fn commands(&mut self, ctx: &Context, target: KeyTarget) -> Vec<PlayerCommand> {
        let is_elsewhere = target == KeyTarget::Elsewhere
            || ctx.text_edit_focused()
            || egui::Popup::is_any_open(ctx);
        let is_deaf = is_elsewhere || self.was_elsewhere;
        self.was_elsewhere = is_elsewhere;
        if is_deaf {
            self.held_option = None;
            return Vec::new();
        }
        let events = ctx.input(|input| input.events.clone());
        events
            .iter()
            .filter_map(|event| self.command_for(event, target))
            .collect()
    }

    fn command_for(&mut self, event: &Event, target: KeyTarget) -> Option<PlayerCommand> {
        let &Event::Key {
            key,
            physical_key,
            pressed,
            repeat,
            modifiers,
        } = event
        else {
            return None;
        };
        if modifiers.command || modifiers.alt || repeat {
            return None;
        }
        // The digits of some layouts need Shift, so they are also known by their place.
        let key = physical_key
            .filter(|key| OPTION_KEYS.contains(key))
            .unwrap_or(key);
        let Some(option) = option_command(key) else {
            return if pressed {
                immediate_command(key)
            } else {
                None
            };
        };
        if pressed {
            self.held_option = (target == KeyTarget::Card).then_some(key);
            return None;
        }
        self.held_option.take_if(|held| *held == key)?;
        Some(option)
    }
}

/// The command of a key that acts on release.
fn option_command(key: Key) -> Option<PlayerCommand> {
    if matches!(key, Key::Space | Key::Enter) {
        return Some(PlayerCommand::Proceed);
    }
    let position = OPTION_KEYS.iter().position(|option_key| *option_key == key);
    position.map(PlayerCommand::Choose)
}

/// The command of a key that acts as it goes down.
fn immediate_command(key: Key) -> Option<PlayerCommand> {
    match key {
        Key::J => Some(PlayerCommand::ToggleJournal),
        Key::M => Some(PlayerCommand::ShowTitle),
        Key::Escape => Some(PlayerCommand::Escape),
        Key::F | Key::F11 => Some(PlayerCommand::ToggleFullScreen),
        Key::Plus | Key::Equals => Some(PlayerCommand::ChangeTextSize(SizeStep::Larger)),
        Key::Minus => Some(PlayerCommand::ChangeTextSize(SizeStep::Smaller)),
        _ => {
            let direction = Direction::ALL
                .into_iter()
                .find(|direction| key_for(*direction) == key);
            direction.map(PlayerCommand::Go)
        }
    }
}
