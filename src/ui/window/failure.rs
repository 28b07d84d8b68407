//! Says why a window could not open, or had to close.

use crate::files::{Problem, ProblemKind};
use crate::render::adapter_problem;
use eframe::egui_wgpu::WgpuError;
use std::fmt::Display;

const WHAT_STILL_WORKS: &str =
    "Without one, preset, render, mesh, lsystem, text, check and simulate still work";

/// The cause of an error, with advice for this platform.
pub fn explain(error: eframe::Error) -> Problem {
    match error {
        eframe::Error::Wgpu(WgpuError::RequestDeviceError(error)) => {
            adapter_problem("the graphics adapter could not be opened", error)
        }
        eframe::Error::Wgpu(error) => {
            adapter_problem("no graphics adapter can draw in a window", error)
        }
        eframe::Error::WinitEventLoop(error) => display_problem("no display can be used", error),
        eframe::Error::Winit(error) => display_problem("the display gave no window", error),
        other => Problem::new(other).of_kind(ProblemKind::Internal),
    }
}

fn display_problem(what_failed: &str, error: impl Display) -> Problem {
    let message = error.to_string();
    let reason = without_source_place(&message).trim_end_matches('.');
    let advice = display_advice(std::env::consts::OS);
    let cause = format!("{what_failed} ({reason}). {advice}. {WHAT_STILL_WORKS}");
    Problem::new(cause).of_kind(ProblemKind::Graphics)
}

/// winit starts a message with "os error at FILE:LINE: ", which means nothing to a user.
fn without_source_place(message: &str) -> &str {
    let placed = message.strip_prefix("os error at ");
    let parts = placed.and_then(|placed| placed.split_once(": "));
    parts.map_or(message, |(_place, reason)| reason)
}

fn display_advice(operating_system: &str) -> &'static str {
    match operating_system {
        "linux" => {
            "Start it from a desktop, or under \"xvfb-run\" (on Debian or Ubuntu, scripts/run \
             installs what a window needs)"
        }
        _ => "Start it from a desktop that you are logged in to, and not through SSH or a service",
    }
}

/// Says in the system's message box why the window has gone, since there may be no terminal.
/// Gives the same words back, for a terminal if there is one.
pub fn announce_closing(mut problem: Problem) -> Problem {
    problem.cause = format!(
        "the window had to close: {}. Start the program again to go on from where you were",
        problem.cause
    );
    rfd::MessageDialog::new()
        .set_level(rfd::MessageLevel::Error)
        .set_title("Concrete Earth")
        .set_description(format!("Sorry, {problem}."))
        .show();
    problem
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_reason_is_kept_but_not_its_place_in_the_library() {
        let message = r"os error at C:\winit\src\window.rs:7: libX11.so: not found";
        assert_eq!(without_source_place(message), "libX11.so: not found");
        assert_eq!(without_source_place("a: b"), "a: b");
    }

    #[test]
    fn only_linux_is_told_of_its_tools() {
        assert!(display_advice("linux").contains("xvfb-run"));
        for other in ["windows", "macos"] {
            assert!(!display_advice(other).contains("xvfb-run"), "{other}");
        }
    }
}
