//! Everything that a panel can read and change.

use super::command::Command;
use crate::game::Journey;
use crate::play::{GameHost, GameView};
use crate::ui::Session;

/// The Play tab has a save of its own, so that trying out a story never costs a player's journey.
const SAVE_NAME: &str = "editor-journey.json";

/// The open world, and the ways in which a panel speaks to the rest of the editor.
pub struct Workspace {
    pub session: Session,
    /// The game's screens. The Play panel shows them, and the Story panel steers them.
    pub game: GameView,
    /// Carried out at the end of the frame.
    pub commands: Vec<Command>,
    /// The journey as it was before a writer's edit that has not yet become an undo step.
    /// Ordinary play is not undone, so a panel that edits the journey has to fill this in.
    pub journey_before_edit: Option<Journey>,
}

impl Workspace {
    /// Takes up the Play tab's saved journey, if there is one.
    pub fn new(mut session: Session) -> Self {
        Self {
            game: GameView::new(&mut session, SAVE_NAME, GameHost::Editor),
            session,
            commands: Vec::new(),
            journey_before_edit: None,
        }
    }
}
