//! Remembers the window's size from one start to the next, in `window.json` in the data folder.

use crate::files::{Json, Problem, SourceText, pretty_json, read_data_file, write_data_file};
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use winit::dpi::PhysicalSize;
use winit::window::Window;

const VERSION: u64 = 1;

/// In points.
pub const SMALLEST_SIZE: [f32; 2] = [480.0, 360.0];
const FIRST_SIZE: [f32; 2] = [1280.0, 720.0];
/// eframe also keeps a new window within the largest screen.
const LONGEST_OPENING_SIDE: f32 = 8192.0;

/// How a window opens.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
pub struct Geometry {
    version: u64,
    /// In points, when it is not maximised.
    pub size: [f32; 2],
    pub maximised: bool,
}

impl Default for Geometry {
    fn default() -> Self {
        Self {
            version: VERSION,
            size: FIRST_SIZE,
            maximised: false,
        }
    }
}

/// The file, and what is to be written to it.
pub struct GeometryFile {
    /// `None` when a file is there that must not be written over, such as a newer version's.
    path: Option<PathBuf>,
    at_opening: Geometry,
    latest: Geometry,
    last_seen_size: PhysicalSize<u32>,
}

impl GeometryFile {
    /// A size is not worth a message, so any problem just gives the first one.
    pub fn open(data_folder: &Path) -> Self {
        let path = data_folder.join("window.json");
        let read = read_data_file(&path, VERSION, read_geometry);
        let is_writable = read.is_ok() || !path.exists();
        let geometry = read.ok().flatten().unwrap_or_default();
        Self {
            path: is_writable.then_some(path),
            at_opening: geometry,
            latest: geometry,
            last_seen_size: PhysicalSize::default(),
        }
    }

    pub fn geometry(&self) -> Geometry {
        self.latest
    }

    /// Call before every frame.
    pub fn follow(&mut self, window: &Window) {
        let size = window.inner_size();
        // On Windows, a minimised window has no area.
        if size == self.last_seen_size || size.width == 0 || window.fullscreen().is_some() {
            return;
        }
        self.last_seen_size = size;
        self.latest.maximised = window.is_maximized();
        if !self.latest.maximised {
            self.latest.size = size.to_logical::<f32>(window.scale_factor()).into();
        }
    }

    /// Writes the geometry if it has changed.
    pub fn save(&self) {
        if let Some(path) = &self.path
            && self.latest != self.at_opening
        {
            // The window is closing, so there is nowhere to report a failure.
            let _ = write_data_file(path, &pretty_json(&self.latest));
        }
    }
}

fn read_geometry(path: &Path) -> Result<Geometry, Problem> {
    let json = Json::parse(SourceText::read(path)?)?;
    json.require_version(VERSION)?;
    let mut geometry = Geometry::deserialize(&json.value).map_err(Problem::new)?;
    for (side, smallest) in geometry.size.iter_mut().zip(SMALLEST_SIZE) {
        *side = side.clamp(smallest, LONGEST_OPENING_SIDE);
    }
    Ok(geometry)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The geometry that a file gives, and the file once a maximised window has closed.
    fn open_and_close(text: &str) -> (Geometry, String) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("window.json");
        std::fs::write(&path, text).unwrap();
        let mut file = GeometryFile::open(folder.path());
        let opened = file.geometry();
        file.latest.maximised = true;
        file.save();
        (opened, std::fs::read_to_string(path).unwrap())
    }

    #[test]
    fn an_absurd_size_is_brought_within_bounds() {
        let (opened, _) = open_and_close(r#"{"version":1,"size":[-5,1e30],"maximised":false}"#);
        assert_eq!(opened.size, [SMALLEST_SIZE[0], LONGEST_OPENING_SIDE]);
    }

    #[test]
    fn a_damaged_file_is_replaced_but_a_newer_one_is_not() {
        let (opened, written) = open_and_close("{");
        assert_eq!(opened, Geometry::default());
        assert!(open_and_close(&written).0.maximised);

        let newer = r#"{"version":2}"#;
        assert_eq!(open_and_close(newer), (Geometry::default(), newer.into()));
    }
}
