//! Background work for a panel. The newest request wins, and the last good result stays.

use crate::files::Problem;
use crate::progress::Progress;
use egui::{Context, Id, Ui};
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::time::{Duration, Instant};

/// Work shorter than this shows no progress bar.
const NOTICEABLE: Duration = Duration::from_millis(400);

/// One piece of work on its own thread. Dropping it cancels it.
pub struct Task<T> {
    result: Receiver<Result<T, Problem>>,
    progress: Progress,
    started: Instant,
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

/// Every running task holds a clone.
fn token(ctx: &Context) -> std::sync::Arc<()> {
    ctx.data_mut(|data| {
        data.get_temp_mut_or_default::<std::sync::Arc<()>>(Id::NULL)
            .clone()
    })
}

/// Whether any task is still running.
pub fn is_busy(ctx: &Context) -> bool {
    std::sync::Arc::strong_count(&token(ctx)) > 2
}

impl<T: Send + 'static> Task<T> {
    pub fn start(
        ctx: &Context,
        work: impl FnOnce(&Progress) -> Result<T, Problem> + Send + 'static,
    ) -> Self {
        let ((sender, result), progress) = (channel(), Progress::default());
        let (shared, token, waker) = (progress.clone(), token(ctx), ctx.clone());
        std::thread::spawn(move || {
            let _ = sender.send(work(&shared));
            waker.request_repaint();
            drop(token);
        });
        ctx.request_repaint_after(NOTICEABLE);
        Self {
            result,
            progress,
            started: Instant::now(),
        }
    }

    pub fn poll(&self) -> Option<Result<T, Problem>> {
        match self.result.try_recv() {
            Ok(result) => Some(result),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => Some(Err(Problem::new(
                "this work failed unexpectedly; the terminal may say why",
            ))),
        }
    }

    /// A bar and a button to cancel, once the work has gone on long enough to notice.
    pub fn progress_ui(&self, ui: &mut Ui) {
        ui.ctx().request_repaint_after(Duration::from_millis(150));
        if self.started.elapsed() >= NOTICEABLE {
            ui.horizontal(|ui| {
                ui.add(
                    egui::ProgressBar::new(self.progress.fraction())
                        .desired_width(150.0)
                        .show_percentage(),
                );
                if ui.button("Cancel").clicked() {
                    self.progress.cancel();
                }
            });
        }
    }
}

/// A value that is a slow function of a key.
pub struct Job<K, T> {
    pub value: Option<T>,
    /// Why the latest attempt failed, if it did.
    pub problem: Option<Problem>,
    /// The key of the latest attempt, running or finished.
    key: Option<K>,
    task: Option<Task<T>>,
    is_superseded: bool,
    /// Stale work may run this long, so that quick jobs keep delivering all through a drag.
    grace: Duration,
}

impl<K, T> Default for Job<K, T> {
    fn default() -> Self {
        Self::with_grace(Duration::from_millis(150))
    }
}

impl<K, T> Job<K, T> {
    pub fn with_grace(grace: Duration) -> Self {
        Self {
            value: None,
            problem: None,
            key: None,
            task: None,
            is_superseded: false,
            grace,
        }
    }

    /// A job whose stale work is always finished, for previews.
    pub fn patient() -> Self {
        Self::with_grace(Duration::from_secs(3600))
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }
}

impl<K: PartialEq, T: Send + 'static> Job<K, T> {
    /// Call on every frame. `prepare` runs only when work must start. Says whether a new value has arrived.
    pub fn want<W>(&mut self, ctx: &Context, key: K, prepare: impl FnOnce() -> W) -> bool
    where
        W: FnOnce(&Progress) -> Result<T, Problem> + Send + 'static,
    {
        let has_arrived = self.poll();
        if self.key.as_ref() != Some(&key) || self.is_superseded {
            match &self.task {
                None => {
                    (self.task, self.key, self.is_superseded) =
                        (Some(Task::start(ctx, prepare())), Some(key), false)
                }
                Some(task) if task.started.elapsed() < self.grace => {
                    ctx.request_repaint_after(self.grace.min(NOTICEABLE))
                }
                Some(task) => {
                    task.progress.cancel();
                    self.is_superseded = true;
                }
            }
        }
        has_arrived
    }

    fn poll(&mut self) -> bool {
        let Some(result) = self.task.as_ref().and_then(Task::poll) else {
            return false;
        };
        self.task = None;
        match result {
            Ok(value) => (self.value, self.problem) = (Some(value), None),
            Err(_) if self.is_superseded => return false,
            Err(problem) => self.problem = Some(problem),
        }
        self.problem.is_none()
    }

    /// Shows progress, or why there is no new value.
    pub fn status(&mut self, ui: &mut Ui) {
        if let Some(task) = &self.task {
            task.progress_ui(ui);
        }
        match &self.problem {
            Some(problem) if *problem != crate::progress::Cancelled.into() => {
                super::notices::problem_label(ui, problem)
            }
            Some(_) if self.task.is_none() && ui.button("Cancelled. Try again").clicked() => {
                (self.key, self.problem) = (None, None)
            }
            _ => {}
        }
    }

    /// The same, floating over the top left of a picture so that nothing moves.
    pub fn status_over(&mut self, ui: &mut Ui, picture: egui::Rect) {
        if self.problem.is_some()
            || self
                .task
                .as_ref()
                .is_some_and(|task| task.started.elapsed() >= NOTICEABLE)
        {
            let mut over = ui.new_child(
                egui::UiBuilder::new()
                    .max_rect(picture.shrink(8.0))
                    .layout(egui::Layout::top_down(egui::Align::Min)),
            );
            egui::Frame::popup(ui.style()).show(&mut over, |ui| self.status(ui));
        } else if self.is_running() {
            ui.ctx().request_repaint_after(NOTICEABLE);
        }
    }
}
