//! A virtual screen whose pixels can be read while a program draws on it.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

pub const SMALL: [usize; 2] = [1280, 720];
pub const LARGE: [usize; 2] = [1920, 1080];
const BYTES_PER_PIXEL: usize = 4;

/// A process that is ended when this is dropped.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// An Xvfb display, which keeps its pixels in a file.
pub struct Screen {
    _server: Running,
    display: String,
    folder: PathBuf,
    pixels: File,
    /// In pixels.
    pub size: [usize; 2],
}

impl Screen {
    /// `folder` must be empty. It also becomes the data folder of any program that is started.
    pub fn start(folder: &Path, size: [usize; 2]) -> io::Result<Self> {
        let [width, height] = size;
        let mut server = Command::new("Xvfb")
            .args(["-displayfd", "1", "-noreset", "-screen", "0"])
            .arg(format!("{width}x{height}x24"))
            .arg("-fbdir")
            .arg(folder)
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()?;
        let mut number = String::new();
        if let Some(output) = server.stdout.take() {
            BufReader::new(output).read_line(&mut number)?;
        }
        Ok(Self {
            _server: Running(server),
            display: format!(":{}", number.trim()),
            folder: folder.to_owned(),
            pixels: File::open(folder.join("Xvfb_screen0"))?,
            size,
        })
    }

    /// A command that runs on this screen.
    pub fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(&self.folder)
            .env("DISPLAY", &self.display)
            .env("CONCRETE_EARTH_DATA", &self.folder)
            .env("XDG_RUNTIME_DIR", &self.folder)
            .env_remove("WAYLAND_DISPLAY");
        command
    }

    /// Runs xdotool, and waits for it.
    pub fn xdotool(&self, arguments: &[&str]) -> io::Result<()> {
        self.command(Path::new("xdotool"))
            .args(arguments)
            .output()?;
        Ok(())
    }

    /// The green of each pixel in a row.
    pub fn row(&mut self, y: usize) -> io::Result<Vec<u8>> {
        let [width, height] = self.size;
        let row_bytes = width * BYTES_PER_PIXEL;
        // The pixels come last in the file.
        let bytes_from_end = (height - y) * row_bytes;
        self.pixels.seek(SeekFrom::End(-(bytes_from_end as i64)))?;
        let mut bytes = vec![0; row_bytes];
        self.pixels.read_exact(&mut bytes)?;
        Ok(bytes
            .chunks(BYTES_PER_PIXEL)
            .map(|pixel| pixel[1])
            .collect())
    }
}
