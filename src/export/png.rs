//! PNG files that carry the preset they were made from, and the sizes that they may have.

use crate::files::{Problem, excerpt, write_atomically};
use crate::preset::{PNG_KEYWORD, Preset};
use crate::progress::Progress;
use image::RgbaImage;
use std::io::Write;
use std::path::Path;

/// The most pixels along either side of an export. An image is held in memory whole, and a square
/// one of this size takes 1 GiB.
pub const MAX_IMAGE_SIDE: u32 = 16384;

/// Red, green, blue and alpha.
const BYTES_PER_PIXEL: usize = 4;

/// An image with more bytes than this, which is 4096 pixels square, is compressed quickly instead
/// of well. Its file is larger, but the wait is shorter.
const FAST_COMPRESSION_ABOVE_BYTES: usize = 64 * 1024 * 1024;

/// How much compressed data is gathered before it is written as one chunk of the file.
const DATA_CHUNK_BYTES: usize = 64 * 1024;

/// Text that was meant as the size of an image is not one, or is past the limit.
#[derive(Debug, thiserror::Error)]
#[error("\"{excerpt}\" is not a size such as 1920x1080, with each side from 1 to {MAX_IMAGE_SIDE}")]
pub struct ParseSizeError {
    excerpt: String,
}

/// Reads a width and a height, such as `1920x1080`.
pub fn parse_size(text: &str) -> Result<[u32; 2], ParseSizeError> {
    if let Some((width, height)) = text.split_once(['x', 'X', '×'])
        && let Some(width) = parse_side(width)
        && let Some(height) = parse_side(height)
    {
        return Ok([width, height]);
    }
    Err(ParseSizeError {
        excerpt: excerpt(text),
    })
}

fn parse_side(text: &str) -> Option<u32> {
    let side = text.trim().parse().ok()?;
    (1..=MAX_IMAGE_SIDE).contains(&side).then_some(side)
}

/// Writes the image atomically, with the preset in a text chunk. It can be cancelled at any row.
pub fn write_png(
    path: &Path,
    image: &RgbaImage,
    preset: &Preset,
    progress: &Progress,
) -> Result<(), Problem> {
    let compression = if image.as_raw().len() > FAST_COMPRESSION_ABOVE_BYTES {
        png::Compression::Fast
    } else {
        png::Compression::Balanced
    };
    let bytes_per_row = image.width() as usize * BYTES_PER_PIXEL;
    write_atomically(path, |out| {
        let mut encoder = png::Encoder::new(out, image.width(), image.height());
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(compression);
        encoder.add_itxt_chunk(PNG_KEYWORD.to_owned(), preset.json_for_file(path))?;
        let mut file_writer = encoder.write_header()?;

        let mut pixel_writer = file_writer.stream_writer_with_size(DATA_CHUNK_BYTES)?;
        for (rows_done, row) in image.chunks(bytes_per_row).enumerate() {
            progress.report(rows_done, image.height() as usize)?;
            pixel_writer.write_all(row)?;
        }
        pixel_writer.finish()?;
        file_writer.finish()?;
        Ok(())
    })
}
