//! Pictures as SVG.

use crate::files::{Problem, write_atomically};
use crate::picture::{Framing, Mark, Picture, Stroke};
use crate::progress::Progress;
use glam::Vec2;
use std::io::{self, Write};
use std::path::Path;

/// Text that stays text, whatever it holds.
fn escaped(text: &str) -> String {
    let letter = |letter: char| match letter {
        '<' | '>' | '&' | '"' | '\'' => format!("&#{};", u32::from(letter)),
        '\u{fffe}' | '\u{ffff}' => String::new(),
        _ if letter.is_control() => " ".to_owned(),
        _ => letter.into(),
    };
    text.chars().map(letter).collect()
}

pub fn write_svg(
    path: &Path,
    picture: &Picture,
    size: [u32; 2],
    transparent: bool,
    progress: &Progress,
) -> Result<(), Problem> {
    let (framing, [width, height]) = (Framing::fit(picture.bounds, size), size);
    write_atomically(path, |out| {
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" stroke-linecap="round" stroke-linejoin="round">"#
        )?;
        if !transparent {
            writeln!(
                out,
                r#"<rect width="100%" height="100%" fill="{}"/>"#,
                picture.background
            )?;
        }
        for mark in &picture.marks {
            match mark {
                Mark::Strokes(strokes) => write_strokes(out, strokes, &framing, progress)?,
                Mark::Fill { polygons, colour } => {
                    let outline = |polygon: &Vec<Vec2>| {
                        format!(
                            "M{}Z",
                            polygon
                                .iter()
                                .map(|corner| spelled(framing.pixel(*corner)))
                                .collect::<Vec<_>>()
                                .join(" ")
                        )
                    };
                    writeln!(
                        out,
                        r#"<path fill="{colour}" d="{}"/>"#,
                        polygons
                            .iter()
                            .filter(|polygon| !polygon.is_empty())
                            .map(outline)
                            .collect::<String>()
                    )?;
                }
                Mark::Label {
                    text,
                    at,
                    size,
                    colour,
                } => {
                    let (Vec2 { x, y }, size) = (framing.pixel(*at), size * framing.scale);
                    writeln!(
                        out,
                        r#"<text x="{x}" y="{y}" font-size="{size}" font-family="DejaVu Serif, serif" text-anchor="middle" fill="{colour}">{}</text>"#,
                        escaped(text)
                    )?;
                }
                // A heat map is a field of pixels, and has no outline to give.
                Mark::Lattice { .. } => {}
            }
        }
        writeln!(out, "</svg>")
    })
}

fn spelled(pixel: Vec2) -> String {
    format!("{:.2},{:.2}", pixel.x, pixel.y)
}

/// Runs of like strokes share a path, and join up where they meet. A tapering stroke also gets its outline.
fn write_strokes(
    out: &mut dyn Write,
    strokes: &[Stroke],
    framing: &Framing,
    progress: &Progress,
) -> io::Result<()> {
    let pixels = |width: f32| (width * framing.scale).max(framing.hairline());
    // Viewers refuse very long attributes.
    for run in strokes
        .chunk_by(|a, b| (a.colour, a.widths) == (b.colour, b.widths))
        .flat_map(|run| run.chunks(10_000))
    {
        progress.check().map_err(io::Error::other)?;
        let (colour, [first, second]) = (run[0].colour, run[0].widths.map(pixels));
        write!(
            out,
            r#"<path fill="none" stroke="{colour}" stroke-width="{:.2}" d=""#,
            first.min(second)
        )?;
        let mut pen = None;
        for stroke in run {
            if pen.replace(stroke.to) != Some(stroke.from) {
                write!(out, "M{}", spelled(framing.pixel(stroke.from)))?;
            }
            write!(out, "L{}", spelled(framing.pixel(stroke.to)))?;
        }
        writeln!(out, r#""/>"#)?;
        for stroke in run.iter().filter(|_| (first - second).abs() > 0.05) {
            let (from, to) = (framing.pixel(stroke.from), framing.pixel(stroke.to));
            let across = (to - from).normalize_or(Vec2::X).perp() / 2.0;
            let [a, b, c, d] = [
                from + across * first,
                to + across * second,
                to - across * second,
                from - across * first,
            ]
            .map(spelled);
            writeln!(
                out,
                r#"<path fill="{colour}" d="M{a}L{b}A{1:.2} {1:.2} 0 0 0 {c}L{d}A{0:.2} {0:.2} 0 0 0 {a}"/>"#,
                first / 2.0,
                second / 2.0
            )?;
        }
    }
    Ok(())
}
