//! Messages and progress, which go to standard error so that results can be piped.

use crate::files::Problem;
use crate::progress::Progress;
use indicatif::{ProgressBar, ProgressStyle};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

/// The shell's convention for a process ended by Ctrl-C: 128 and the number of SIGINT.
pub const INTERRUPTED_STATUS: u8 = 130;

/// How often the bar is redrawn. Work that is quicker than this shows none.
const BAR_INTERVAL: Duration = Duration::from_millis(300);
/// How long work gets to stop by itself after Ctrl-C.
const CANCEL_GRACE: Duration = Duration::from_secs(2);

/// Prints a line. Unlike `eprintln!`, this does not panic when nobody is listening.
pub fn message(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Prints an error or a warning.
pub fn report(problem: &Problem) {
    let severity = if problem.is_warning {
        "warning"
    } else {
        "error"
    };
    message(format_args!("{severity}: {problem}"));
}

/// Runs work that prints nothing, with a progress bar if it is slow and someone is watching.
pub fn with_bar<T>(progress: &Progress, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    // Nothing is ever sent. Dropping the sender is what tells the bar that the work has ended.
    let (still_working, work_ended) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || show_bar(progress, &work_ended));
        let result = work();
        drop(still_working);
        result
    })
}

fn show_bar(progress: &Progress, work_ended: &Receiver<()>) {
    let mut bar = None;
    while work_ended.recv_timeout(BAR_INTERVAL) == Err(RecvTimeoutError::Timeout) {
        let percent = (progress.fraction() * 100.0) as u64;
        bar.get_or_insert_with(percent_bar).set_position(percent);
    }
    if let Some(bar) = bar {
        bar.finish_and_clear();
    }
}

fn percent_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:40} {percent:>3}%  Ctrl-C cancels");
    ProgressBar::new(100).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Makes Ctrl-C ask the work to stop, so that no half-written file is left. Work that does not
/// stop is ended soon after.
pub fn cancel_on_interrupt(progress: &Progress) {
    let progress = progress.clone();
    let _ = ctrlc::set_handler(move || {
        progress.cancel();
        std::thread::sleep(CANCEL_GRACE);
        std::process::exit(INTERRUPTED_STATUS.into());
    });
}
