//! What every command is given, and what it gives back.

use crate::files::Problem;
use crate::preset::Preset;
use crate::progress::{Cancelled, Progress};
use std::io::{self, Write};

/// What a command works with, apart from its own flags.
pub struct Invocation<'a> {
    /// The preset, with `--seed` and `--set` applied.
    pub preset: Preset,
    /// Standard output.
    pub out: &'a mut dyn Write,
    /// Cancelled by Ctrl-C.
    pub progress: &'a Progress,
}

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

pub type CommandResult = Result<(), Failure>;
