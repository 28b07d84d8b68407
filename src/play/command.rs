//! What the player can ask for, by key or by click.

use crate::land::Direction;
use crate::ui::settings::SizeStep;

/// One request from the player. What it does depends on which screen is showing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlayerCommand {
    Go(Direction),
    /// Takes the option in this position on a card, counting from 0.
    Choose(usize),
    /// Takes the obvious option, where there is one.
    Proceed,
    /// Opens or closes the journal.
    ToggleJournal,
    ShowTitle,
    /// Closes the journal, or else leaves the game.
    Escape,
    ToggleFullScreen,
    ChangeTextSize(SizeStep),
}

/// Where the game is being shown, which decides what some commands mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GameHost {
    /// Esc quits, and the title screen offers text size, reduced motion and quality.
    OwnWindow,
    /// Esc goes back to the panel that was open before.
    Editor,
}
