//! Results on standard output; messages and progress on standard error.

use crate::files::Problem;
use crate::progress::{Cancelled, Progress};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Input(#[from] Problem),
    #[error("standard output cannot be written: {0}")]
    Output(#[from] io::Error),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

pub type Outcome = Result<(), Failure>;

/// Unlike `eprintln!`, this does not panic when nobody is listening.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

pub fn report(problem: &Problem) {
    say(format_args!(
        "{}: {problem}",
        if problem.is_warning {
            "warning"
        } else {
            "error"
        }
    ));
}

/// Runs work that prints nothing, with a bar if it is slow and someone is watching.
pub fn with_bar<T>(progress: &Progress, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (finished, waiting) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            let mut bar = None;
            while waiting.recv_timeout(Duration::from_millis(300)) == Err(RecvTimeoutError::Timeout)
            {
                let style = || {
                    indicatif::ProgressStyle::with_template(
                        "{bar:40} {percent:>3}%  Ctrl-C cancels",
                    )
                    .unwrap_or_else(|_| indicatif::ProgressStyle::default_bar())
                };
                bar.get_or_insert_with(|| indicatif::ProgressBar::new(100).with_style(style()))
                    .set_position((progress.fraction() * 100.0) as u64);
            }
            bar.inspect(|bar| bar.finish_and_clear());
        });
        let result = work();
        drop(finished);
        result
    })
}

/// Ctrl-C asks the work to stop, so that no half-written file is left. Work that does not is stopped soon after.
pub fn cancel_on_interrupt(progress: &Progress) {
    let progress = progress.clone();
    let _ = ctrlc::set_handler(move || {
        progress.cancel();
        std::thread::sleep(Duration::from_secs(2));
        std::process::exit(super::INTERRUPTED.into());
    });
}
