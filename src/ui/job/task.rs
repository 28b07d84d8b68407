//! One piece of work on a thread of its own.

use crate::files::{Problem, ProblemKind, catch_panic};
use crate::progress::Progress;
use egui::{Context, Id, Ui};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use std::time::{Duration, Instant};

/// Work shorter than this shows no progress bar, which would only flicker.
pub const NOTICEABLE_DELAY: Duration = Duration::from_millis(400);
/// How often a progress bar is redrawn.
const BAR_INTERVAL: Duration = Duration::from_millis(150);
/// In points.
const BAR_WIDTH: f32 = 150.0;

/// How many tasks one window has running. It is kept in that window's egui context.
#[derive(Clone, Default)]
struct RunningCount(Arc<AtomicUsize>);

impl RunningCount {
    fn of(ctx: &Context) -> Self {
        ctx.data_mut(|data| data.get_temp_mut_or_default::<Self>(Id::NULL).clone())
    }
}

/// Counts one task as running until it is dropped, which happens even if the task panics.
struct RunningGuard(RunningCount);

impl RunningGuard {
    fn new(ctx: &Context) -> Self {
        let count = RunningCount::of(ctx);
        count.0.fetch_add(1, Ordering::SeqCst);
        Self(count)
    }
}

impl Drop for RunningGuard {
    fn drop(&mut self) {
        let RunningCount(count) = &self.0;
        count.fetch_sub(1, Ordering::SeqCst);
    }
}

/// Whether any of a window's tasks is still running, cancelled or not.
pub fn is_busy(ctx: &Context) -> bool {
    RunningCount::of(ctx).0.load(Ordering::SeqCst) > 0
}

/// Work under way. Dropping this cancels it.
pub struct Task<T> {
    result: Receiver<Result<T, Problem>>,
    progress: Progress,
    started: Instant,
}

impl<T: Send + 'static> Task<T> {
    /// Starts the work. The window is redrawn when it ends.
    pub fn start(
        ctx: &Context,
        work: impl FnOnce(&Progress) -> Result<T, Problem> + Send + 'static,
    ) -> Self {
        let (sender, result) = channel();
        let progress = Progress::default();
        let workers_progress = progress.clone();
        let workers_ctx = ctx.clone();
        let running = RunningGuard::new(ctx);
        std::thread::spawn(move || {
            let outcome = catch_panic(|| work(&workers_progress)).flatten();
            // Nobody is listening if the task has been dropped.
            let _ = sender.send(outcome);
            workers_ctx.request_repaint();
            drop(running);
        });
        // For the frame in which its progress bar first shows.
        ctx.request_repaint_after(NOTICEABLE_DELAY);
        Self {
            result,
            progress,
            started: Instant::now(),
        }
    }
}

impl<T> Task<T> {
    /// The result, once there is one. It is given only once.
    pub fn poll(&self) -> Option<Result<T, Problem>> {
        match self.result.try_recv() {
            Ok(result) => Some(result),
            Err(TryRecvError::Empty) => None,
            Err(TryRecvError::Disconnected) => {
                let problem = Problem::new("this work ended without a result");
                Some(Err(problem.of_kind(ProblemKind::Internal)))
            }
        }
    }

    /// Asks the work to stop. It ends at its next check, with a problem of the cancelled kind.
    pub fn cancel(&self) {
        self.progress.cancel();
    }

    /// How long ago it started.
    pub fn age(&self) -> Duration {
        self.started.elapsed()
    }

    /// A bar and a button to cancel, once the work has gone on long enough to notice.
    pub fn show_progress(&self, ui: &mut Ui) {
        ui.ctx().request_repaint_after(BAR_INTERVAL);
        if self.age() < NOTICEABLE_DELAY {
            return;
        }
        ui.horizontal(|ui| {
            let bar = egui::ProgressBar::new(self.progress.fraction());
            ui.add(bar.desired_width(BAR_WIDTH).show_percentage());
            if ui.button("Cancel").clicked() {
                self.cancel();
            }
        });
    }
}

impl<T> Drop for Task<T> {
    fn drop(&mut self) {
        self.cancel();
    }
}
