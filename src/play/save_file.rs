//! Keeps the journey on disk, after every change.
//!
//! A window holds the lock of its save for as long as it is open. A second window takes the first
//! numbered save that is free, such as `journey-2.json`, and so finds it again the next time.

use super::save_writer::SaveWriter;
use crate::files::{DataFileLock, Location, Problem, ProblemKind};
use crate::game::Journey;
use crate::ui::notices::Notices;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

/// The save of `play`, in a window or in the terminal.
pub const PLAY_SAVE_NAME: &str = "journey.json";

/// One save in the data folder.
pub struct SaveFile {
    /// It is dropped first, so that the last write ends while the lock is held.
    writer: SaveWriter,
    _lock: DataFileLock,
    /// The journey as it was last read or written.
    saved: Journey,
    /// Says that this is not the usual save. It waits until the game is shown, which in an editor
    /// may be never.
    explanation: Option<Problem>,
}

impl SaveFile {
    /// Takes the first save that is free, and replaces `journey` with its own if it has one.
    pub fn open(folder: &Path, name: &str, journey: &mut Journey, notices: &mut Notices) -> Self {
        let usual_path = folder.join(name);
        let mut path = usual_path.clone();
        let mut number = 1;
        let mut explanation = None;
        let mut first_obstacle = None;
        loop {
            let obstacle = match claim(&path, journey, notices) {
                Ok(lock) => {
                    return Self {
                        writer: SaveWriter::new(path),
                        _lock: lock,
                        saved: journey.clone(),
                        explanation,
                    };
                }
                Err(obstacle) => *first_obstacle.get_or_insert(obstacle),
            };
            number += 1;
            path = numbered(&usual_path, number);
            explanation = Some(obstacle.explanation(name, &path));
        }
    }

    /// Starts writing a journey, unless the file has it already. Reports earlier writes that failed.
    pub fn save_if_changed(&mut self, journey: &Journey, notices: &mut Notices) {
        notices.report(self.explanation.take());
        notices.report(self.writer.take_problem());
        // A new journey replaces the saved one only once it has begun.
        if journey.actions.is_empty() || *journey == self.saved {
            return;
        }
        self.saved.clone_from(journey);
        self.writer.write(journey.clone());
    }

    /// Waits until all is on disk, or has been reported.
    pub fn finish_writing(&mut self, notices: &mut Notices) {
        self.writer.wait();
        notices.report(self.writer.take_problem());
    }

    /// Whether a write has yet to end.
    pub fn is_writing(&self) -> bool {
        self.writer.is_busy()
    }
}

/// Why a save must not be written over.
#[derive(Clone, Copy)]
enum Obstacle {
    OtherWindow,
    /// It is a newer version's, or the system would not read it.
    Unreadable(ProblemKind),
}

impl Obstacle {
    fn explanation(self, usual_name: &str, path: &Path) -> Problem {
        let place = Location::file(path.display());
        match self {
            Self::OtherWindow => {
                let cause = format!(
                    "another window is using {usual_name}, so this one's journey is kept here. \
                     To come back to it, open as many windows again"
                );
                let kind = ProblemKind::Io(ErrorKind::ResourceBusy);
                place.warning(cause).of_kind(kind)
            }
            Self::Unreadable(kind) => {
                let cause = format!("{usual_name} is left as it is, and the journey is kept here");
                place.warning(cause).of_kind(kind)
            }
        }
    }
}

/// Locks a save and reads it into `journey`. A damaged one is set aside, which frees its name.
fn claim(
    path: &Path,
    journey: &mut Journey,
    notices: &mut Notices,
) -> Result<DataFileLock, Obstacle> {
    let lock = DataFileLock::take(path).ok_or(Obstacle::OtherWindow)?;
    match Journey::load_or_set_aside(path) {
        Ok(Some(saved)) => *journey = saved,
        Ok(None) => {}
        Err(problem) => {
            let kind = problem.kind;
            notices.report([problem]);
            if path.exists() {
                return Err(Obstacle::Unreadable(kind));
            }
        }
    }
    Ok(lock)
}

/// `journey-2.json` for `journey.json` and 2.
fn numbered(path: &Path, number: usize) -> PathBuf {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    path.with_file_name(format!("{stem}-{number}.json"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::Action;
    use crate::preset::Preset;
    use crate::ui::Session;
    use std::fs;

    const NAME: &str = "journey.json";

    /// A window's session and save.
    fn open(folder: &Path) -> (Session, SaveFile) {
        let ctx = egui::Context::default();
        let mut session = Session::new(&ctx, Preset::default(), None, folder.to_owned());
        let save_file = SaveFile::open(folder, NAME, &mut session.journey, &mut session.notices);
        (session, save_file)
    }

    /// Begins a journey with this seed, and saves it.
    fn play((session, save_file): &mut (Session, SaveFile), seed: u64) {
        session.journey.seed = seed;
        session.journey.actions = vec![Action::Continue];
        save_file.save_if_changed(&session.journey, &mut session.notices);
        save_file.finish_writing(&mut session.notices);
    }

    #[test]
    fn two_windows_keep_a_journey_each_and_find_it_again() {
        let folder = tempfile::tempdir().unwrap();
        let mut windows = [open(folder.path()), open(folder.path())];
        play(&mut windows[0], 11);
        play(&mut windows[1], 22);
        assert_eq!(windows[0].0.notices.problems, []);
        let notice = &windows[1].0.notices.problems[0];
        assert!(notice.location.file.ends_with("journey-2.json"), "{notice}");

        drop(windows);
        let windows = [open(folder.path()), open(folder.path())];
        assert_eq!(windows.map(|(session, _)| session.journey.seed), [11, 22]);
    }

    #[test]
    fn a_change_that_adds_no_action_is_saved() {
        let folder = tempfile::tempdir().unwrap();
        let mut window = open(folder.path());
        play(&mut window, 11);
        let (session, save_file) = &mut window;
        session.journey.actions[0] = Action::Choose(1);
        save_file.save_if_changed(&session.journey, &mut session.notices);
        save_file.finish_writing(&mut session.notices);
        let saved = Journey::read(&folder.path().join(NAME)).unwrap();
        assert_eq!(saved, session.journey);
    }

    #[test]
    fn a_newer_save_is_left_alone_and_the_journey_is_kept_beside_it() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(NAME);
        let newer = r#"{"version": 3}"#;
        fs::write(&path, newer).unwrap();
        play(&mut open(folder.path()), 11);
        assert_eq!(fs::read_to_string(&path).unwrap(), newer);
        assert_eq!(open(folder.path()).0.journey.seed, 11);
    }
}
