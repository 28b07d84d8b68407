//! The command line. docs/command-line.md describes it.

mod arguments;
mod check;
mod lsystem;
mod pictures;
mod simulate;
mod terminal;
mod text;

use crate::editor::{self, Startup};
use crate::files::{Problem, pretty};
use crate::preset::Preset;
use crate::progress::Progress;
use arguments::{Arguments, Command, World};
use clap::{CommandFactory, Parser};
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use terminal::{Failure, Outcome, report};

const INTERRUPTED: u8 = 130;

/// What a command works with.
struct Call<'a> {
    preset: Preset,
    out: &'a mut dyn Write,
    progress: &'a Progress,
}

/// Runs the program on the process's arguments. The status is 0 for success, 1 for bad input or a failed check, 2
/// for a wrong call, and 130 after Ctrl-C.
pub fn run() -> ExitCode {
    let (arguments, progress) = (Arguments::parse(), Progress::default());
    if let (Some(file), Some(_)) = (&arguments.file, &arguments.command) {
        Arguments::command()
            .error(
                clap::error::ErrorKind::ArgumentConflict,
                format!("'{}' must come after the command", file.display()),
            )
            .exit();
    }
    let mut out = io::BufWriter::new(io::stdout());
    let outcome = dispatch(arguments, &mut out, &progress);
    let flushed = out.flush().map_err(Failure::from);
    match outcome.and(flushed) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(_) if progress.check().is_err() => {
            terminal::say("cancelled");
            INTERRUPTED.into()
        }
        Err(failure) => {
            report(&Problem::new(failure));
            ExitCode::FAILURE
        }
    }
}

fn dispatch(
    Arguments {
        file,
        world: before,
        command,
    }: Arguments,
    out: &mut dyn Write,
    progress: &Progress,
) -> Outcome {
    let Some(command) = command else {
        return Ok(editor::open_editor(opening(file, before)?)?);
    };
    if !matches!(command, Command::Play(_)) {
        terminal::cancel_on_interrupt(progress);
    }
    let call = move |after: World| {
        before.then(after).load().map(move |preset| Call {
            preset,
            out,
            progress,
        })
    };
    match command {
        Command::Play(given) => Ok(crate::play::open_game(call(given.world)?.preset)?),
        Command::Preset(given) => {
            let call = call(given.world)?;
            match given.flags.output {
                Some(path) => Ok(call.preset.save(&path)?),
                None => Ok(call.out.write_all(pretty(&call.preset).as_bytes())?),
            }
        }
        Command::Render(given) => pictures::render(given.flags, call(given.world)?),
        Command::Mesh(given) => pictures::mesh(&given.flags, call(given.world)?),
        Command::Lsystem(given) => lsystem::run(&given.flags, call(given.world)?),
        Command::Text(given) => text::run(given.flags, call(given.world)?),
        Command::Check(given) => check::run(&given.flags, call(given.world)?),
        Command::Simulate(given) => simulate::run(&given.flags, call(given.world)?),
    }
}

/// A broken file is left for the editor, which shows what is wrong with it.
fn opening(file: Option<PathBuf>, world: World) -> Result<Startup, Problem> {
    if let Some(missing) = file.as_ref().filter(|file| !file.exists()) {
        let commands = Arguments::command()
            .get_subcommands()
            .map(|command| command.get_name().to_owned())
            .collect::<Vec<_>>();
        let name = missing.to_string_lossy();
        if !name.contains(['.', '/', '\\']) {
            let cause = format!(
                "there is no command or file \"{name}\"{}",
                crate::files::suggest(&name, commands)
            );
            Arguments::command()
                .error(clap::error::ErrorKind::InvalidSubcommand, cause)
                .exit();
        }
        crate::files::read_bytes(missing)?;
    }
    let (file, world) = match file {
        Some(file) if Preset::read(&file).is_ok() => (
            None,
            World {
                preset: Some(file),
                ..world
            },
        ),
        other => (other, world),
    };
    let stored = world
        .preset
        .as_deref()
        .map_or_else(|| Ok(Default::default()), Preset::find)?;
    Ok(Startup {
        preset: world.load()?,
        stored: stored.0,
        warnings: stored.1,
        path: world.preset.filter(|path| path.is_file()),
        file,
    })
}

impl World {
    /// Flags before the command, then those after it.
    fn then(self, after: Self) -> Self {
        Self {
            preset: after.preset.or(self.preset),
            seed: after.seed.or(self.seed),
            set: [self.set, after.set].concat(),
        }
    }

    fn load(&self) -> Result<Preset, Problem> {
        let (mut preset, warnings) = self
            .preset
            .as_deref()
            .map_or_else(|| Ok(Default::default()), Preset::find)?;
        warnings.iter().for_each(report);
        preset.seed = self.seed.unwrap_or(preset.seed);
        preset.with_settings(&self.set)
    }
}
