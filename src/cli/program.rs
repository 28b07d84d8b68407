//! From the process's arguments to a command, and from its result to an exit status.

use super::arguments::{Arguments, Subcommand, WorldFlags};
use super::invocation::{CommandResult, Failure, Invocation};
use super::terminal::{self, INTERRUPTED_STATUS};
use super::{check, lsystem, mesh, render, simulate, start_editor, text, world};
use crate::files::{Problem, data_folder, pretty_json};
use crate::play::{open_game, play_in_text};
use crate::preset::Content;
use crate::progress::Progress;
use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// Runs the program on the process's arguments. The status is 0 for success, 1 for bad input or a
/// failed check, 2 for a wrong call, and 130 after Ctrl-C.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    if let (Some(file), Some(_)) = (&arguments.file, &arguments.command) {
        let cause = format!("'{}' must come after the command", file.display());
        Arguments::command()
            .error(ErrorKind::ArgumentConflict, cause)
            .exit();
    }
    let progress = Progress::default();
    let mut out = io::BufWriter::new(io::stdout());
    let result = dispatch(arguments, &mut out, &progress);
    // Flushed even after a failure, so that what was printed comes before the message.
    let flushed = out.flush().map_err(Failure::from);
    match result.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        // The reader, such as `head`, has had all that it wanted.
        Err(Failure::Output(error)) if has_reader_gone(&error) => ExitCode::SUCCESS,
        Err(_) if progress.check().is_err() => {
            terminal::message("cancelled");
            INTERRUPTED_STATUS.into()
        }
        Err(failure) => {
            terminal::report(&Problem::new(failure));
            ExitCode::FAILURE
        }
    }
}

/// Whether a write failed because the other end of its pipe has closed.
fn has_reader_gone(error: &io::Error) -> bool {
    // `ERROR_PIPE_NOT_CONNECTED`, which Rust does not count as a broken pipe.
    const WINDOWS_PIPE_NOT_CONNECTED: i32 = 233;
    let is_disconnected = cfg!(windows) && error.raw_os_error() == Some(WINDOWS_PIPE_NOT_CONNECTED);
    error.kind() == io::ErrorKind::BrokenPipe || is_disconnected
}

fn dispatch(arguments: Arguments, out: &mut dyn Write, progress: &Progress) -> CommandResult {
    let Some(command) = arguments.command else {
        return Ok(start_editor::run(arguments.file, arguments.world)?);
    };
    // A game has no work to cancel, and Ctrl-C should simply end it.
    if !matches!(command, Subcommand::Play(_)) {
        terminal::cancel_on_interrupt(progress);
    }
    // The world's flags may stand on either side of the command.
    let invoke = move |flags_after: WorldFlags| {
        let flags = world::combine(arguments.world, flags_after);
        world::load(&flags).map(move |preset| Invocation {
            preset,
            out,
            progress,
        })
    };
    match command {
        Subcommand::Play(given) if given.flags.text => {
            let Invocation { preset, out, .. } = invoke(given.world)?;
            let content = Content::load(&preset.grammar)?;
            Ok(play_in_text(
                &preset,
                &content,
                &data_folder(),
                io::stdin().lock(),
                out,
            )?)
        }
        Subcommand::Play(given) => Ok(open_game(invoke(given.world)?.preset)?),
        Subcommand::Preset(given) => {
            write_preset(given.flags.output.as_deref(), invoke(given.world)?)
        }
        Subcommand::Render(given) => render::run(&given.flags, invoke(given.world)?),
        Subcommand::Mesh(given) => mesh::run(&given.flags, invoke(given.world)?),
        Subcommand::Lsystem(given) => lsystem::run(&given.flags, invoke(given.world)?),
        Subcommand::Text(given) => text::run(&given.flags, invoke(given.world)?),
        Subcommand::Check(given) => check::run(&given.flags, invoke(given.world)?),
        Subcommand::Simulate(given) => simulate::run(&given.flags, invoke(given.world)?),
    }
}

/// The `preset` command.
fn write_preset(output: Option<&Path>, invocation: Invocation) -> CommandResult {
    match output {
        Some(path) => invocation.preset.save(path)?,
        None => invocation
            .out
            .write_all(pretty_json(&invocation.preset).as_bytes())?,
    }
    Ok(())
}
