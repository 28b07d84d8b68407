//! What the player can ask for, by key or by click.

use crate::game::Action;
use crate::land::Direction;
use crate::ui::settings::SizeStep;

/// One request from the player. What it does depends on which screen is showing.
#[derive(Clone, Debug, PartialEq)]
pub enum PlayerCommand {
    Go(Direction),
    /// Takes the option in this position on a card, counting from 0.
    Choose(usize),
    /// Takes the obvious option, where there is one.
    Proceed,
    /// Opens or closes the journal.
    ToggleJournal,
    /// Opens the journal at the rune with this name.
    OpenRune(String),
    /// Works the journal, or the warning that is being composed.
    Pick(PickKey),
    /// Adds the rune with this name to that warning.
    AddRune(String),
    /// Takes the rune in this position out of it.
    RemoveRune(usize),
    /// Does what the journal or that warning has asked for.
    Act(Action),
    ToggleMute,
    ShowTitle,
    /// Closes the journal, or else leaves the game.
    Escape,
    ToggleFullScreen,
    ChangeTextSize(SizeStep),
}

/// A key that picks among runes and meanings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PickKey {
    Left,
    Right,
    Up,
    Down,
    /// Enter or Space.
    Take,
    /// Backspace or Delete.
    RubOut,
    /// A digit, as the position of a page counting from 0.
    Page(usize),
    /// Goes to a meaning by its spelling.
    Letter(char),
}

/// Where the game is being shown, which decides what some commands mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GameHost {
    /// Esc quits, and the title screen offers the player's settings.
    OwnWindow,
    /// Esc goes back to the panel that was open before.
    Editor,
}
