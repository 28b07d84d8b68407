//! Turns a picture into pixels, with no graphics adapter.
//!
//! The image is cut into horizontal bands, which are drawn in parallel. Each band draws every mark
//! in order, clipped to its own rows. The cuts depend only on the image's height, so the result is
//! the same however many threads there are.

mod band;
mod fills;
mod heat_map;
mod strokes;

use super::framing::Framing;
use super::marks::{Mark, Picture};
use crate::progress::{Cancelled, Progress};
use band::{Band, Pixel};
use image::RgbaImage;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};
use tiny_skia::Path;

/// How many bands an image has, unless that would make them too tall. More would keep more cores
/// busy, but every band walks through every stroke.
const USUAL_BAND_COUNT: u32 = 4;

/// tiny-skia, the library that fills outlines, loses precision on tall bands.
const MAX_BAND_ROWS: u32 = 512;

/// How many strokes are drawn before looking again whether the work has been cancelled.
const STROKES_PER_CANCEL_CHECK: usize = 16_384;

/// Draws a picture, over its background unless `transparent`. The result has straight alpha: its
/// colours are not multiplied by it.
pub fn rasterise(
    picture: &Picture,
    framing: &Framing,
    transparent: bool,
    progress: &Progress,
) -> Result<RgbaImage, Cancelled> {
    let [width, height] = framing.size;
    let mut image = RgbaImage::new(width, height);
    let rows_per_band = height.div_ceil(USUAL_BAND_COUNT).clamp(1, MAX_BAND_ROWS) as usize;
    let bytes_per_band = rows_per_band * width as usize * size_of::<Pixel>();

    // Outlines are the same for every band, so they are made once.
    let outlines: Vec<Option<Path>> = picture
        .marks
        .iter()
        .map(|mark| fills::outline(mark, framing))
        .collect();

    let rows_done = AtomicUsize::new(0);
    let bands = image.par_chunks_mut(bytes_per_band).enumerate();
    bands.try_for_each(|(index, bytes)| {
        let (pixels, _no_remainder) = bytes.as_chunks_mut();
        let mut band = Band {
            pixels,
            width: width as usize,
            top: index * rows_per_band,
        };
        if !transparent {
            band.pixels.fill(picture.background.opaque());
        }
        for (mark, outline) in picture.marks.iter().zip(&outlines) {
            draw_mark(&mut band, mark, outline.as_ref(), framing, progress)?;
        }
        if transparent {
            band.unpremultiply();
        }
        let done_before = rows_done.fetch_add(rows_per_band, Ordering::Relaxed);
        progress.report(done_before + rows_per_band, height as usize)
    })?;
    Ok(image)
}

/// Draws the part of a mark that lies in the band. `outline` is its shape, if it is a filled one.
fn draw_mark(
    band: &mut Band,
    mark: &Mark,
    outline: Option<&Path>,
    framing: &Framing,
    progress: &Progress,
) -> Result<(), Cancelled> {
    match mark {
        Mark::Strokes(strokes) => {
            for batch in strokes.chunks(STROKES_PER_CANCEL_CHECK) {
                progress.check()?;
                strokes::draw(band, batch, framing);
            }
        }
        Mark::Fill { colour, .. } | Mark::Label { colour, .. } => {
            if let Some(outline) = outline {
                fills::draw(band, outline, *colour);
            }
        }
        Mark::HeatMap {
            side,
            colours,
            bounds,
        } => heat_map::draw(band, *side, colours, *bounds, framing),
    }
    Ok(())
}
