//! Writes saves on another thread, since waiting for the disk would hold up a frame.

use crate::files::{Problem, catch_panic};
use crate::game::Journey;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

/// What the two threads share.
#[derive(Default)]
struct Queue {
    /// The newest journey that has yet to be written. One that it overtakes is never written.
    waiting: Option<Journey>,
    is_thread_running: bool,
    problem: Option<Problem>,
}

/// The writer of one file. Dropping it waits for the last write.
pub struct SaveWriter {
    path: PathBuf,
    queue: Arc<Mutex<Queue>>,
    thread: Option<JoinHandle<()>>,
}

fn locked(queue: &Mutex<Queue>) -> MutexGuard<'_, Queue> {
    queue.lock().unwrap_or_else(PoisonError::into_inner)
}

impl SaveWriter {
    pub fn new(path: PathBuf) -> Self {
        Self {
            path,
            queue: Arc::default(),
            thread: None,
        }
    }

    /// Returns at once.
    pub fn write(&mut self, journey: Journey) {
        let mut queue = locked(&self.queue);
        queue.waiting = Some(journey);
        if queue.is_thread_running {
            return;
        }
        queue.is_thread_running = true;
        let shared_queue = self.queue.clone();
        let path = self.path.clone();
        self.thread = Some(std::thread::spawn(move || {
            while let Some(journey) = take_next(&shared_queue) {
                if let Err(problem) = catch_panic(|| journey.save(&path)).flatten() {
                    locked(&shared_queue).problem = Some(problem);
                }
            }
        }));
    }

    /// Whether it has a write to finish, or a problem to tell of.
    pub fn is_busy(&self) -> bool {
        let queue = locked(&self.queue);
        queue.is_thread_running || queue.problem.is_some()
    }

    /// Why a write failed, if one has since the last call.
    pub fn take_problem(&self) -> Option<Problem> {
        locked(&self.queue).problem.take()
    }

    /// Blocks until there is nothing left to write.
    pub fn wait(&mut self) {
        if let Some(thread) = self.thread.take() {
            // It catches its own panics.
            let _ = thread.join();
        }
    }
}

/// The next journey to write. With none, the thread must end.
fn take_next(queue: &Mutex<Queue>) -> Option<Journey> {
    let mut queue = locked(queue);
    queue.is_thread_running = queue.waiting.is_some();
    queue.waiting.take()
}

impl Drop for SaveWriter {
    fn drop(&mut self) {
        self.wait();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::preset::{Content, Preset};

    fn journey() -> Journey {
        let preset = Preset::default();
        let content = Content::load(&preset.grammar).unwrap();
        Journey::new(0, &content.game_rules(&preset))
    }

    #[test]
    fn of_many_quick_writes_the_last_is_on_disk_once_the_writer_is_dropped() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("journey.json");
        let mut writer = SaveWriter::new(path.clone());
        let mut journey = journey();
        for seed in 1..=200 {
            journey.seed = seed;
            writer.write(journey.clone());
        }
        drop(writer);
        assert_eq!(Journey::read(&path).unwrap().seed, 200);
    }

    #[test]
    fn a_failed_write_is_told_of_once() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = SaveWriter::new(file.path().join("journey.json"));
        writer.write(journey());
        writer.wait();
        assert!(writer.is_busy());
        assert!(writer.take_problem().is_some());
        assert!(!writer.is_busy());
    }
}
