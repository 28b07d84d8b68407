//! Writes a picture as SVG, in the same pixel coordinates that a PNG of it would have.
//!
//! Most marks become a `<path>`, whose `d` attribute is a list of commands: `M` moves to a point,
//! `L` draws a line to one, `A` draws an arc to one, and `Z` closes the shape.

use crate::files::{Problem, write_atomically};
use crate::picture::{Framing, Mark, Picture, Rgb, Stroke};
use crate::progress::Progress;
use glam::Vec2;
use std::fmt;
use std::io::{self, Write};
use std::path::Path;

/// The most strokes that share one path, since viewers refuse very long attributes.
const MAX_STROKES_PER_PATH: usize = 10_000;

/// A stroke whose two widths differ by no more pixels than this is drawn as if it were even. A
/// smaller number would add outlines that nobody can see, each a path of its own.
const MAX_UNSEEN_TAPER: f32 = 0.05;

/// An arc's rotation and its two flags: unrotated, the shorter way round, and anticlockwise.
const ARC_OPTIONS: &str = "0 0 0";

/// Writes the picture atomically, fitted into `size`, over its background unless `transparent`.
/// Heat maps are left out.
pub fn write_svg(
    path: &Path,
    picture: &Picture,
    size: [u32; 2],
    transparent: bool,
    progress: &Progress,
) -> Result<(), Problem> {
    let framing = Framing::fit(picture.bounds, size);
    write_atomically(path, |out| {
        write_opening_tag(out, size)?;
        if !transparent {
            let colour = picture.background;
            writeln!(out, r#"<rect width="100%" height="100%" fill="{colour}"/>"#)?;
        }
        for mark in &picture.marks {
            write_mark(out, mark, &framing, progress)?;
        }
        writeln!(out, "</svg>")
    })
}

fn write_opening_tag(out: &mut dyn Write, [width, height]: [u32; 2]) -> io::Result<()> {
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg""#)?;
    write!(out, r#" width="{width}" height="{height}""#)?;
    write!(out, r#" viewBox="0 0 {width} {height}""#)?;
    writeln!(out, r#" stroke-linecap="round" stroke-linejoin="round">"#)
}

fn write_mark(
    out: &mut dyn Write,
    mark: &Mark,
    framing: &Framing,
    progress: &Progress,
) -> io::Result<()> {
    match mark {
        Mark::Strokes(strokes) => write_strokes(out, strokes, framing, progress),
        Mark::Fill { polygons, colour } => write_polygons(out, polygons, *colour, framing),
        Mark::Label {
            text,
            at,
            size,
            colour,
        } => write_label(
            out,
            text,
            framing.point_to_pixel(*at),
            size * framing.scale,
            *colour,
        ),
        // A heat map is a field of pixels, and has no outline to give.
        Mark::HeatMap { .. } => Ok(()),
    }
}

fn write_polygons(
    out: &mut dyn Write,
    polygons: &[Vec<Vec2>],
    colour: Rgb,
    framing: &Framing,
) -> io::Result<()> {
    write!(out, r#"<path fill="{colour}" d=""#)?;
    for polygon in polygons {
        let Some((first, others)) = polygon.split_first() else {
            continue;
        };
        write!(out, "M{}", PathPoint(framing.point_to_pixel(*first)))?;
        // Further points after an `M` are joined by lines.
        for corner in others {
            write!(out, " {}", PathPoint(framing.point_to_pixel(*corner)))?;
        }
        write!(out, "Z")?;
    }
    writeln!(out, r#""/>"#)
}

fn write_label(
    out: &mut dyn Write,
    text: &str,
    baseline_centre: Vec2,
    font_size: f32,
    colour: Rgb,
) -> io::Result<()> {
    let Vec2 { x, y } = baseline_centre;
    write!(out, r#"<text x="{x}" y="{y}" font-size="{font_size}""#)?;
    write!(out, r#" font-family="DejaVu Serif, serif""#)?;
    write!(out, r#" text-anchor="middle" fill="{colour}">"#)?;
    writeln!(out, "{}</text>", escape_xml(text))
}

/// Text that stays text in XML, whatever it holds.
fn escape_xml(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '<' | '>' | '&' | '"' | '\'' => escaped += &format!("&#{};", u32::from(character)),
            // XML forbids these two, and most control characters, even when they are escaped.
            '\u{fffe}' | '\u{ffff}' => {}
            _ if character.is_control() => escaped.push(' '),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// Writes each run of strokes that look alike as one path, which keeps the file small.
///
/// A line in SVG has one width. So a tapering stroke is a line of its thinner width, with its true
/// outline filled on top.
fn write_strokes(
    out: &mut dyn Write,
    strokes: &[Stroke],
    framing: &Framing,
    progress: &Progress,
) -> io::Result<()> {
    let width_in_pixels = |width: f32| (width * framing.scale).max(framing.hairline());
    let runs = strokes
        .chunk_by(|one, next| one.colour == next.colour && one.widths == next.widths)
        .flat_map(|run| run.chunks(MAX_STROKES_PER_PATH));
    for run in runs {
        progress.check()?;
        let [from_width, to_width] = run[0].widths.map(width_in_pixels);
        write_lines(out, run, from_width.min(to_width), framing)?;
        if (from_width - to_width).abs() > MAX_UNSEEN_TAPER {
            for stroke in run {
                write_tapered_outline(out, stroke, [from_width, to_width], framing)?;
            }
        }
    }
    Ok(())
}

/// Writes strokes of one colour as one path, `width` pixels wide, joined up where they meet.
fn write_lines(
    out: &mut dyn Write,
    run: &[Stroke],
    width: f32,
    framing: &Framing,
) -> io::Result<()> {
    let colour = run[0].colour;
    write!(out, r#"<path fill="none" stroke="{colour}""#)?;
    write!(out, r#" stroke-width="{width:.2}" d=""#)?;
    let mut previous_end = None;
    for stroke in run {
        if previous_end != Some(stroke.from) {
            write!(out, "M{}", PathPoint(framing.point_to_pixel(stroke.from)))?;
        }
        write!(out, "L{}", PathPoint(framing.point_to_pixel(stroke.to)))?;
        previous_end = Some(stroke.to);
    }
    writeln!(out, r#""/>"#)
}

/// Writes two straight sides, joined by a half circle at each end. The widths are in pixels.
fn write_tapered_outline(
    out: &mut dyn Write,
    stroke: &Stroke,
    [from_width, to_width]: [f32; 2],
    framing: &Framing,
) -> io::Result<()> {
    let from = framing.point_to_pixel(stroke.from);
    let to = framing.point_to_pixel(stroke.to);
    let direction = (to - from).normalize_or(Vec2::X);
    // With y down, `perp` turns to the right.
    // Halved, so that multiplying by a width reaches from the middle of the stroke to its edge.
    let half_step_right = direction.perp() / 2.0;
    let from_right = PathPoint(from + half_step_right * from_width);
    let to_right = PathPoint(to + half_step_right * to_width);
    let to_left = PathPoint(to - half_step_right * to_width);
    let from_left = PathPoint(from - half_step_right * from_width);

    write!(out, r#"<path fill="{}" d=""#, stroke.colour)?;
    write!(out, "M{from_right}L{to_right}")?;
    write_half_circle(out, to_width / 2.0, to_left)?;
    write!(out, "L{from_left}")?;
    write_half_circle(out, from_width / 2.0, from_right)?;
    writeln!(out, r#""/>"#)
}

fn write_half_circle(out: &mut dyn Write, radius: f32, end: PathPoint) -> io::Result<()> {
    // An arc is part of an ellipse, and so has two radii.
    write!(out, "A{radius:.2} {radius:.2} {ARC_OPTIONS} {end}")
}

/// A position in pixels, displayed as a path spells it, to a hundredth of a pixel.
#[derive(Clone, Copy)]
struct PathPoint(Vec2);

impl fmt::Display for PathPoint {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(Vec2 { x, y }) = self;
        write!(out, "{x:.2},{y:.2}")
    }
}
