//! A temporary folder to run the program in.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The program that cargo built for these tests.
pub const PROGRAM: &str = env!("CARGO_BIN_EXE_concrete-earth");

/// The Windows program, when scripts/test-windows asks for that to be tested under Wine.
fn program_under_wine() -> Option<OsString> {
    std::env::var_os("CONCRETE_EARTH_TEST_EXE")
}

/// Whether the program being tested was built for Windows. The tests themselves need not be.
pub fn is_for_windows() -> bool {
    cfg!(windows) || program_under_wine().is_some()
}

/// A command that starts the program being tested.
fn program() -> Command {
    let Some(windows_program) = program_under_wine() else {
        let mut command = Command::new(PROGRAM);
        command.env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
        return command;
    };
    // Wine keeps its display, since it finds no graphics adapter without one.
    let mut command = Command::new("wine");
    command.arg(windows_program);
    command
}

/// How one run of the program ended.
#[derive(Debug)]
pub struct Finished {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Finished {
    /// Runs a command to its end.
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

/// An empty folder with a data folder of its own inside it. The program has no display there.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn image(&self, name: &str) -> image::RgbaImage {
        image::load_from_memory(&self.read(name))
            .unwrap()
            .into_rgba8()
    }

    /// In `arguments`, spaces part arguments and `␣` is a space within one.
    pub fn command(&self, arguments: &str) -> Command {
        let arguments = arguments
            .split_whitespace()
            .map(|argument| argument.replace('␣', " "));
        let mut command = program();
        command
            .args(arguments)
            .current_dir(self.root())
            .env("CONCRETE_EARTH_DATA", self.path("data"))
            .env("XDG_RUNTIME_DIR", self.root());
        command
    }

    pub fn run(&self, arguments: &str) -> Finished {
        Finished::of(&mut self.command(arguments))
    }

    /// What a run that must succeed prints.
    #[track_caller]
    pub fn output(&self, arguments: &str) -> String {
        let finished = self.run(arguments);
        assert_eq!(finished.status, 0, "{arguments}: {}", finished.stderr);
        finished.stdout
    }

    /// The same, read as JSON.
    #[track_caller]
    pub fn json(&self, arguments: &str) -> serde_json::Value {
        serde_json::from_str(&self.output(arguments)).unwrap()
    }
}

/// How many different colours a picture has. A blank or failed one has very few.
pub fn count_colours(image: &image::RgbaImage) -> usize {
    image
        .pixels()
        .map(|pixel| pixel.0)
        .collect::<BTreeSet<_>>()
        .len()
}
