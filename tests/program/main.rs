//! The real program, run as people and scripts run it. One test binary keeps linking short.

#![cfg(test)]

mod commands;
mod fixtures;
mod golden;
mod layout;
#[cfg(unix)]
mod saving;
#[cfg(target_os = "linux")]
mod window;

use std::path::PathBuf;
use std::process::Command;

const PROGRAM: &str = env!("CARGO_BIN_EXE_concrete-earth");

/// An empty folder to run the program in, with no display.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// In `arguments`, spaces part arguments and `␣` is a space within one.
    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command
            .args(
                arguments
                    .split_whitespace()
                    .map(|argument| argument.replace('␣', " ")),
            )
            .current_dir(self.0.path());
        command
            .env("CONCRETE_EARTH_DATA", self.path("data"))
            .env("XDG_RUNTIME_DIR", self.0.path())
            .env_remove("DISPLAY")
            .env_remove("WAYLAND_DISPLAY");
        command
    }

    /// The status, standard output and standard error.
    fn run(&self, arguments: &str) -> (i32, String, String) {
        let output = self.command(arguments).output().unwrap();
        (
            output.status.code().unwrap(),
            String::from_utf8(output.stdout).unwrap(),
            String::from_utf8(output.stderr).unwrap(),
        )
    }

    fn output(&self, arguments: &str) -> String {
        let (status, output, messages) = self.run(arguments);
        assert_eq!(status, 0, "{arguments}: {messages}");
        output
    }

    fn json(&self, arguments: &str) -> serde_json::Value {
        serde_json::from_str(&self.output(arguments)).unwrap()
    }

    fn image(&self, name: &str) -> image::RgbaImage {
        image::load_from_memory(&self.read(name))
            .unwrap()
            .into_rgba8()
    }
}

/// How many different colours a picture has.
fn colours(image: &image::RgbaImage) -> usize {
    image
        .pixels()
        .map(|pixel| pixel.0)
        .collect::<std::collections::BTreeSet<_>>()
        .len()
}
