//! Tells the speaker what the game on screen sounds like.

use crate::game::{Action, Journey};
use crate::sound::{Cue, Heart, Soundscape, Speaker};
use crate::ui::Session;

/// The game's sound, from frame to frame.
#[derive(Default)]
pub struct GameSound {
    /// Opened when there is first something to hear.
    speaker: Option<Speaker>,
}

impl GameSound {
    /// Follows the journey, while it is on screen.
    pub fn follow(&mut self, session: &Session, is_driving: bool, heart: Option<Heart>) {
        let settings = &session.settings;
        let volume = if settings.mute { 0.0 } else { settings.volume };
        if volume > 0.0 && session.native_window.is_some() {
            self.speaker.get_or_insert_with(Speaker::open);
        }
        let Some(speaker) = &self.speaker else {
            return;
        };
        let journey = &session.journey;
        let rules = &session.corpora.content.game_rules(&session.preset);
        speaker.set(Soundscape {
            volume,
            northness: journey.site(journey.hex, rules).northness,
            is_driving,
            // The words that tell of it are not shown until the carriage has arrived.
            is_ticking: !is_driving && journey.is_ground_ticking(rules),
            heart,
        });
    }

    /// Falls silent, for as long as the game is out of sight.
    pub fn hush(&self) {
        if let Some(speaker) = &self.speaker {
            speaker.set(Soundscape::default());
        }
    }

    /// Sounds whatever an action has just done to the journal.
    pub fn mark(&self, action: &Action, before: &Journey, after: &Journey) {
        let Some(speaker) = &self.speaker else {
            return;
        };
        if after.words.len() > before.words.len() {
            speaker.cue(Cue::Ink);
        } else if matches!(action, Action::Guess { .. }) {
            speaker.cue(Cue::Pencil);
        }
    }
}
