//! Everything that a panel can read and change.

use super::command::Command;
use super::panel_id::PanelId;
use crate::game::{Action, Journey, Phase};
use crate::land::Hex;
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

    /// Puts an edited journey into play, where it can be seen and undone.
    pub fn replace_journey(&mut self, edited: Journey) {
        let before = std::mem::replace(&mut self.session.journey, edited);
        // A drag edits on every frame, and Undo should go back to before the first of them.
        if self.journey_before_edit.is_none() {
            self.journey_before_edit = Some(before);
        }
        self.game.resume();
        self.commands.push(Command::Show(PanelId::PLAY));
    }

    /// Sets the carriage down on a tile of the preset's board, if it can be entered. A journey that
    /// is over, or that crosses another seed's board, gives way to a new one.
    pub fn play_from(&mut self, hex: Hex) {
        let session = &self.session;
        let seed = session.preset.seed;
        let rules = session.corpora.content.game_rules(&session.preset);
        let is_over = matches!(session.journey.phase(), Phase::Ended(_));
        let mut journey = if is_over || session.journey.seed != seed {
            Journey::new(seed, &rules)
        } else {
            session.journey.clone()
        };
        if journey.act(&Action::Jump(hex), &rules) {
            self.replace_journey(journey);
        }
    }
}
