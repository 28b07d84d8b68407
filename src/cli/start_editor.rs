//! The program with no command, which opens the editor.

use super::arguments::{Arguments, WorldFlags};
use super::world;
use crate::editor::{Startup, open_editor};
use crate::files::{Problem, nearest_name_hint, read_bytes};
use crate::preset::Preset;
use clap::CommandFactory;
use clap::error::ErrorKind;
use std::path::{Path, PathBuf};

/// Opens the editor on a preset, corpus or L-system.
pub fn run(mut file: Option<PathBuf>, mut flags: WorldFlags) -> Result<(), Problem> {
    if let Some(path) = &file {
        require_file(path)?;
        // Anything else is left for the editor, which shows what is wrong with a broken file.
        if Preset::read(path).is_ok() {
            flags.preset = file.take();
        }
    }
    let (stored, warnings) = world::stored_preset(&flags)?;
    open_editor(Startup {
        preset: world::load(&flags)?,
        stored,
        warnings,
        path: flags.preset.filter(|path| path.is_file()),
        file,
    })
}

/// Fails if the file is missing. A bare word is then taken for a misspelt command.
fn require_file(path: &Path) -> Result<(), Problem> {
    if path.exists() {
        return Ok(());
    }
    if !world::is_written_as_path(path) {
        let mut program = Arguments::command();
        let name = path.to_string_lossy();
        let commands = program.get_subcommands().map(clap::Command::get_name);
        let cause = format!(
            "there is no command or file \"{name}\"{}",
            nearest_name_hint(&name, commands)
        );
        program.error(ErrorKind::InvalidSubcommand, cause).exit();
    }
    // The reader has the words for why a file cannot be read.
    read_bytes(path)?;
    Ok(())
}
