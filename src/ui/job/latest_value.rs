//! A value that is a slow function of a key, kept up to date in the background.
//!
//! On every frame a panel says which key it wants the value for, and shows whatever value there
//! is. At most one task runs at a time. When the key changes under a running task, that task is
//! stale: it is left to finish if it is young, and otherwise cancelled. Then a task starts on the
//! newest key, so the keys in between are never worked on. The last good value stays all the while.

use super::task::{NOTICEABLE_DELAY, Task};
use crate::files::{Problem, ProblemKind};
use crate::progress::Progress;
use crate::ui::notices::problem_label;
use egui::{Align, Context, Layout, Rect, Ui, UiBuilder};
use std::time::Duration;

/// Work this quick is finished even when stale, so that it keeps delivering all through a drag.
/// Much longer, and the value for the final key would be held up noticeably.
const USUAL_GRACE: Duration = Duration::from_millis(150);
/// Between a floating status and the corner of its picture, in points.
const STATUS_INSET: f32 = 8.0;

/// The latest value of type `T` for keys of type `K`.
pub struct Job<K, T> {
    /// The latest good value, which may be for an earlier key.
    pub value: Option<T>,
    /// Why the latest attempt failed, if it did.
    pub problem: Option<Problem>,
    /// The key of the latest attempt, running or finished.
    key: Option<K>,
    task: Option<Task<T>>,
    /// Whether the latest attempt was cancelled for being stale. It then has to be made again,
    /// even if the key has since changed back.
    is_superseded: bool,
    /// The age up to which a stale task is left running.
    grace: Duration,
}

impl<K, T> Default for Job<K, T> {
    fn default() -> Self {
        Self::with_grace(USUAL_GRACE)
    }
}

impl<K, T> Job<K, T> {
    /// A job whose stale work is cancelled once it is this old.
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

    /// A job whose stale work is always finished, so that values keep arriving during a drag.
    pub fn uninterrupted() -> Self {
        Self::with_grace(Duration::MAX)
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }
}

impl<K: PartialEq, T: Send + 'static> Job<K, T> {
    /// Call on every frame. Says whether a new value has just arrived.
    ///
    /// `prepare` is called only when a task must start. It clones what the work needs, and returns
    /// that work.
    pub fn request<W>(&mut self, ctx: &Context, key: K, prepare: impl FnOnce() -> W) -> bool
    where
        W: FnOnce(&Progress) -> Result<T, Problem> + Send + 'static,
    {
        let has_arrived = self.take_result();
        let is_up_to_date = self.key.as_ref() == Some(&key) && !self.is_superseded;
        if is_up_to_date {
            return has_arrived;
        }
        match &self.task {
            None => {
                self.task = Some(Task::start(ctx, prepare()));
                self.key = Some(key);
                self.is_superseded = false;
            }
            // A later frame must look again, in case it outlives its grace.
            Some(stale) if stale.age() < self.grace => {
                ctx.request_repaint_after(self.grace.min(NOTICEABLE_DELAY));
            }
            Some(stale) => {
                stale.cancel();
                self.is_superseded = true;
            }
        }
        has_arrived
    }

    /// Call in place of [`Self::request`] while a new value would be of no use. Stale work is
    /// cancelled, and none is started.
    pub fn withhold(&mut self, key: &K) {
        self.take_result();
        if let Some(stale) = self
            .task
            .as_ref()
            .filter(|_| self.key.as_ref() != Some(key))
        {
            stale.cancel();
            self.is_superseded = true;
        }
    }

    /// Takes in the task's result if it has ended. Says whether that gave a new value.
    fn take_result(&mut self) -> bool {
        let Some(result) = self.task.as_ref().and_then(Task::poll) else {
            return false;
        };
        self.task = None;
        match result {
            Ok(value) => {
                self.value = Some(value);
                self.problem = None;
                true
            }
            // We cancelled it ourselves, so there is nothing to tell the user.
            Err(_) if self.is_superseded => false,
            Err(problem) => {
                self.problem = Some(problem);
                false
            }
        }
    }

    /// Shows progress, or why there is no new value.
    pub fn show_status(&mut self, ui: &mut Ui) {
        if let Some(task) = &self.task {
            task.show_progress(ui);
        }
        let Some(problem) = &self.problem else {
            return;
        };
        if problem.kind != ProblemKind::Cancelled {
            problem_label(ui, problem);
        } else if !self.is_running() && ui.button("Cancelled. Try again").clicked() {
            self.key = None;
            self.problem = None;
        }
    }

    /// The same, floating over the top left of a picture so that nothing moves.
    pub fn show_status_over(&mut self, ui: &mut Ui, picture: Rect) {
        let is_slow = self
            .task
            .as_ref()
            .is_some_and(|task| task.age() >= NOTICEABLE_DELAY);
        if is_slow || self.problem.is_some() {
            float_over(ui, picture, |ui| self.show_status(ui));
        } else if self.is_running() {
            ui.ctx().request_repaint_after(NOTICEABLE_DELAY);
        }
    }
}

/// Shows a status in a box over the top left of a picture.
pub fn float_over(ui: &mut Ui, picture: Rect, show_status: impl FnOnce(&mut Ui)) {
    let area = UiBuilder::new()
        .max_rect(picture.shrink(STATUS_INSET))
        .layout(Layout::top_down(Align::Min));
    let mut floating = ui.new_child(area);
    egui::Frame::popup(ui.style()).show(&mut floating, show_status);
}
