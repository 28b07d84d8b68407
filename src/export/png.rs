//! PNG files that carry the preset they were made from.

use crate::files::{Problem, excerpt, write_atomically};
use crate::preset::{PNG_KEYWORD, Preset};
use crate::progress::Progress;
use image::RgbaImage;
use std::io::{self, Write};
use std::path::Path;

pub const MAX_SIDE: u32 = 16384;

/// Reads a size such as `1920x1080`.
pub fn parse_size(text: &str) -> Result<[u32; 2], String> {
    let side = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|side| (1..=MAX_SIDE).contains(side))
    };
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([side(width)?, side(height)?]));
    size.ok_or_else(|| {
        format!(
            "\"{}\" is not a size such as 1920x1080, with each side from 1 to {MAX_SIDE}",
            excerpt(text)
        )
    })
}

pub fn write_png(
    path: &Path,
    image: &RgbaImage,
    preset: &Preset,
    progress: &Progress,
) -> Result<(), Problem> {
    write_atomically(path, |out| {
        let mut encoder = png::Encoder::new(out, image.width(), image.height());
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(if image.len() > 64 << 20 {
            png::Compression::Fast
        } else {
            png::Compression::Balanced
        });
        encoder.add_itxt_chunk(PNG_KEYWORD.to_owned(), preset.text_for(path))?;
        let mut writer = encoder.write_header()?;
        let mut rows = writer.stream_writer_with_size(1 << 16)?;
        for (index, row) in image.chunks(image.width() as usize * 4).enumerate() {
            progress
                .report(index, image.height() as usize)
                .map_err(io::Error::other)?;
            rows.write_all(row)?;
        }
        rows.finish()?;
        Ok(writer.finish()?)
    })
}
