//! Keeps the journey on disk, after every action.

use crate::game::Journey;
use crate::ui::Session;
use std::path::PathBuf;

/// Enough about a journey to tell that it has moved on. Comparing all of it would be slow.
#[derive(PartialEq)]
struct JourneyStamp {
    seed: u64,
    action_count: usize,
}

impl JourneyStamp {
    fn of(journey: &Journey) -> Self {
        Self {
            seed: journey.seed,
            action_count: journey.actions.len(),
        }
    }
}

/// One save in the data folder.
pub struct SaveFile {
    /// `None` when a file is there that must not be written over, such as a newer version's.
    path: Option<PathBuf>,
    saved: JourneyStamp,
}

impl SaveFile {
    /// Makes the saved journey the session's, if there is one that can be read.
    pub fn open(session: &mut Session, name: &str) -> Self {
        let path = session.data_folder.join(name);
        let loaded = Journey::load_or_set_aside(&path);
        let is_writable = loaded.is_ok() || !path.exists();
        match loaded {
            Ok(Some(journey)) => session.journey = journey,
            Ok(None) => {}
            Err(problem) => session.notices.report([problem]),
        }
        Self {
            path: is_writable.then_some(path),
            saved: JourneyStamp::of(&session.journey),
        }
    }

    /// Writes the session's journey, unless the file has it already.
    pub fn save_if_changed(&mut self, session: &mut Session) {
        let Some(path) = &self.path else {
            return;
        };
        let stamp = JourneyStamp::of(&session.journey);
        // A new journey replaces the saved one only once it has begun.
        if stamp.action_count == 0 || stamp == self.saved {
            return;
        }
        self.saved = stamp;
        if let Err(problem) = session.journey.save(path) {
            session.notices.report([problem]);
        }
    }
}
