//! Closes the console that Windows opens when the program is double-clicked.
//!
//! The program is built for the console, since `cmd` would not otherwise wait for a command's
//! output or its exit status.

use std::env;
use std::io::{self, IsTerminal};
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::{Command, ExitCode, Output, Stdio};
use winsafe::{AttachConsole, FreeConsole, PidParent};

/// The flag of `CreateProcess` for a console that is never shown.
const CREATE_NO_WINDOW: u32 = 0x0800_0000;
/// How much of a failure's message fits in a dialog.
const MOST_LINES_SHOWN: usize = 20;

/// Closes the console if it was opened only for a window to start from, and says whether it did.
pub fn close_if_unwanted() -> bool {
    if !opens_a_window() || !io::stderr().is_terminal() {
        return false;
    }
    // A console closes when its last process leaves. A shell's stays, and is joined again.
    FreeConsole().is_ok() && AttachConsole(PidParent::Parent).is_err()
}

/// Explorer passes nothing or the full path of a file, and a shortcut to the game passes `play`.
fn opens_a_window() -> bool {
    let first = env::args_os().nth(1);
    first.is_none_or(|first| first == "play" || Path::new(&first).is_absolute())
}

/// Runs the program once the console has closed, and shows in a dialog why it failed, if it does.
///
/// It runs as a second process. The standard handles of this one are closed, and a message
/// written to them could land in whichever file is given their numbers next.
pub fn run_without() -> ExitCode {
    let cause = match run_again() {
        Ok(output) if output.status.success() => return ExitCode::SUCCESS,
        Ok(output) => last_words(&output),
        Err(error) => format!("The program could not be started: {error}"),
    };
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("Concrete Earth has stopped")
        .set_description(cause)
        .show();
    ExitCode::FAILURE
}

fn run_again() -> io::Result<Output> {
    Command::new(env::current_exe()?)
        .args(env::args_os().skip(1))
        .creation_flags(CREATE_NO_WINDOW)
        .stdin(Stdio::null())
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .output()
}

/// The end of what a failed run printed, or its status if it printed nothing.
fn last_words(output: &Output) -> String {
    let printed = String::from_utf8_lossy(&output.stderr);
    let lines: Vec<&str> = printed.trim().lines().collect();
    if lines.is_empty() {
        return format!("The program ended with {}.", output.status);
    }
    let first_shown = lines.len().saturating_sub(MOST_LINES_SHOWN);
    lines[first_shown..].join("\n")
}
