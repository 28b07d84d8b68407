//! From keys to the player's commands.

use super::command::{PickKey, PlayerCommand};
use super::key_layout::{DRIVING_PLACES, KeyLayout};
use crate::land::Direction;
use crate::ui::settings::SizeStep;
use egui::{Context, Event, Key};

/// The keys of a card's first, second and third option.
pub const OPTION_KEYS: [Key; 3] = [Key::Num1, Key::Num2, Key::Num3];
/// The keys of the journal's pages.
const PAGE_KEYS: [Key; 4] = [Key::Num1, Key::Num2, Key::Num3, Key::Num4];

/// The arrow key that drives in a direction, and its sign.
pub fn arrow_for(direction: Direction) -> (Key, &'static str) {
    match direction {
        Direction::NorthWest => (Key::ArrowLeft, "←"),
        Direction::North => (Key::ArrowUp, "↑"),
        Direction::NorthEast => (Key::ArrowRight, "→"),
    }
}

/// The game's keys as they are labelled on this keyboard, and what each does.
pub fn key_help(ctx: &Context) -> Vec<(String, &'static str)> {
    let layout = KeyLayout::of(ctx);
    let driving = |direction| {
        let (_, arrow) = arrow_for(direction);
        format!("{} or {arrow}", layout.label(direction))
    };
    vec![
        (driving(Direction::NorthWest), "Drive north-west"),
        (driving(Direction::North), "Drive north"),
        (driving(Direction::NorthEast), "Drive north-east"),
        ("1, 2, 3".to_owned(), "Take an option"),
        ("Space or Enter".to_owned(), "Go on"),
        ("J".to_owned(), "Open or close the journal"),
        ("1 to 4".to_owned(), "In the journal, turn to a page"),
        ("← and →".to_owned(), "There, choose a rune"),
        ("↑, ↓ or letters".to_owned(), "There, choose a meaning"),
        (
            "Enter, Backspace".to_owned(),
            "There, pencil it in or rub it out",
        ),
        ("N".to_owned(), "Turn the sound off or on"),
        ("M".to_owned(), "Show the menu"),
        ("+ and −".to_owned(), "Change the size of the text"),
        ("F or F11".to_owned(), "Fill the screen"),
        ("Esc".to_owned(), "Close the journal, or leave the game"),
    ]
}

/// What is on screen, as far as the keyboard cares.
#[derive(Clone, Copy, PartialEq)]
pub enum KeyTarget {
    /// Something outside the game, such as a dialog, has the keyboard.
    Elsewhere,
    /// A card with options.
    Card,
    Board,
    Journal,
    /// The card on which a warning is composed.
    Composer,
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
    /// Whether a control had the focus in the last frame. Esc takes that away before a frame runs.
    had_focus: bool,
}

impl Keyboard {
    /// The commands that this frame's keys give.
    pub fn commands(&mut self, ctx: &Context, target: KeyTarget) -> Vec<PlayerCommand> {
        let is_elsewhere = target == KeyTarget::Elsewhere
            || ctx.text_edit_focused()
            || egui::Popup::is_any_open(ctx);
        let is_deaf = is_elsewhere || self.was_elsewhere;
        self.was_elsewhere = is_elsewhere;
        let has_focus = ctx.memory(|memory| memory.focused().is_some());
        let is_on_control = has_focus || self.had_focus;
        self.had_focus = has_focus;
        if is_deaf {
            self.held_option = None;
            return Vec::new();
        }
        let events = ctx.input(|input| input.events.clone());
        events
            .iter()
            .filter(|event| !(is_on_control && works_controls(event)))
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
        if modifiers.command || modifiers.alt {
            return None;
        }
        if let Some(pick) = pick_for(key, physical_key, target) {
            let is_arrow = matches!(
                pick,
                PickKey::Left | PickKey::Right | PickKey::Up | PickKey::Down
            );
            return (pressed && (is_arrow || !repeat)).then_some(PlayerCommand::Pick(pick));
        }
        if repeat {
            return None;
        }
        if let Some(direction) = direction_for(key, physical_key) {
            return pressed.then_some(PlayerCommand::Go(direction));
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
            let has_options = matches!(target, KeyTarget::Card | KeyTarget::Composer);
            self.held_option = has_options.then_some(key);
            return None;
        }
        self.held_option.take_if(|held| *held == key)?;
        Some(option)
    }
}

/// Whether this is a key with which a control that has the focus is worked or left.
fn works_controls(event: &Event) -> bool {
    let Event::Key { key, .. } = event else {
        return false;
    };
    let is_arrow = matches!(
        key,
        Key::ArrowLeft | Key::ArrowUp | Key::ArrowRight | Key::ArrowDown
    );
    is_arrow || matches!(key, Key::Space | Key::Enter | Key::Escape)
}

/// What a key does among runes and meanings. There, every letter but J spells a meaning.
fn pick_for(key: Key, physical_key: Option<Key>, target: KeyTarget) -> Option<PickKey> {
    if !matches!(target, KeyTarget::Journal | KeyTarget::Composer) {
        return None;
    }
    let place = physical_key.unwrap_or(key);
    if let Some(page) = PAGE_KEYS.iter().position(|it| [key, place].contains(it)) {
        return (target == KeyTarget::Journal).then_some(PickKey::Page(page));
    }
    match key {
        Key::ArrowLeft => Some(PickKey::Left),
        Key::ArrowRight => Some(PickKey::Right),
        Key::ArrowUp => Some(PickKey::Up),
        Key::ArrowDown => Some(PickKey::Down),
        Key::Enter | Key::Space => Some(PickKey::Take),
        Key::Backspace | Key::Delete => Some(PickKey::RubOut),
        Key::J => None,
        _ => {
            let letter = key.name().parse::<char>().ok()?;
            letter
                .is_alphabetic()
                .then(|| PickKey::Letter(letter.to_ascii_lowercase()))
        }
    }
}

/// Letters drive by their place, so that they lie under one hand on any layout.
fn direction_for(key: Key, physical_key: Option<Key>) -> Option<Direction> {
    let place = physical_key.unwrap_or(key);
    for (direction, driving_place) in DRIVING_PLACES {
        let (arrow, _) = arrow_for(direction);
        if place == driving_place || key == arrow {
            return Some(direction);
        }
    }
    None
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
        Key::N => Some(PlayerCommand::ToggleMute),
        Key::Escape => Some(PlayerCommand::Escape),
        Key::F | Key::F11 => Some(PlayerCommand::ToggleFullScreen),
        Key::Plus | Key::Equals => Some(PlayerCommand::ChangeTextSize(SizeStep::Larger)),
        Key::Minus => Some(PlayerCommand::ChangeTextSize(SizeStep::Smaller)),
        _ => None,
    }
}
