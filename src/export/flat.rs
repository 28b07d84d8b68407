//! Flat pictures, which need no graphics adapter, as SVG or PNG.

use super::png::write_png;
use super::svg::write_svg;
use crate::files::{Location, Problem, lowercase_extension};
use crate::picture::{Framing, Picture, rasterise};
use crate::preset::Preset;
use crate::progress::Progress;
use std::path::Path;

/// Writes a picture in the format that the path's extension names. A PNG carries the preset.
pub fn write_picture(
    path: &Path,
    picture: &Picture,
    size: [u32; 2],
    transparent: bool,
    preset: &Preset,
    progress: &Progress,
) -> Result<(), Problem> {
    match lowercase_extension(path).as_str() {
        "svg" => write_svg(path, picture, size, transparent, progress),
        "png" => {
            let framing = Framing::fit(picture.bounds, size);
            let image = rasterise(picture, &framing, transparent, progress)?;
            write_png(path, &image, preset, progress)
        }
        _ => Err(Location::file(path.display()).error("this picture is written as .png or .svg")),
    }
}
