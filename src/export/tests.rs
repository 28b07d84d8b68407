//! Writes each format of picture, and reads it back without using the code that wrote it.

use super::png::{MAX_IMAGE_SIDE, parse_size, write_png};
use super::svg::write_svg;
use super::write_picture;
use crate::files::{Problem, ProblemKind};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::preset::Preset;
use crate::progress::Progress;
use glam::Vec2;
use image::RgbaImage;
use std::fs;
use std::path::Path;

#[test]
fn each_side_of_a_size_must_be_from_one_to_the_limit() {
    assert_eq!(
        parse_size(&format!("1x{MAX_IMAGE_SIDE}")).unwrap(),
        [1, MAX_IMAGE_SIDE]
    );
    assert!(parse_size("0x1").is_err());
    assert!(parse_size(&format!("1x{}", MAX_IMAGE_SIDE + 1)).is_err());
}

/// A picture with one label, exported as a transparent SVG.
fn transparent_svg_with_label(text: &str) -> String {
    let mut picture = Picture::new(Bounds::UNIT, Rgb::WHITE);
    let font_size = 0.1;
    picture.add_label(text, Vec2::ZERO, font_size, Rgb::WHITE);

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.svg");
    let size = [10, 10];
    let transparent = true;
    let preset = Preset::default();
    let progress = Progress::default();
    write_picture(&path, &picture, size, transparent, &preset, &progress).unwrap();
    fs::read_to_string(path).unwrap()
}

#[test]
fn text_in_svg_stays_text() {
    let svg = transparent_svg_with_label("</text><script>&\"\u{1}");
    let escaped = ">&#60;/text&#62;&#60;script&#62;&#38;&#34; </text>";
    assert!(svg.contains(escaped), "{svg}");
}

#[test]
fn a_transparent_svg_has_no_background() {
    let svg = transparent_svg_with_label("a");
    assert!(!svg.contains("<rect"), "{svg}");
}

/// Runs an export over an existing file. It finds that it is cancelled only once it has begun to
/// write, and must then say so, and leave the old file and nothing else.
#[track_caller]
fn assert_cancels_cleanly(export: impl FnOnce(&Path, &Progress) -> Result<(), Problem>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture");
    fs::write(&path, "old").unwrap();
    let progress = Progress::default();
    progress.cancel();

    let problem = export(&path, &progress).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Cancelled);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_cancelled_png_leaves_the_old_file_and_nothing_else() {
    let image = RgbaImage::new(4, 4);
    assert_cancels_cleanly(|path, progress| write_png(path, &image, &Preset::default(), progress));
}

#[test]
fn a_cancelled_svg_leaves_the_old_file_and_nothing_else() {
    let width = 0.1;
    let diagonal = Stroke::new(Vec2::ZERO, Vec2::ONE, width, Rgb::WHITE);
    let mut picture = Picture::new(Bounds::UNIT, Rgb::WHITE);
    picture.marks.push(Mark::Strokes(vec![diagonal]));
    let size = [10, 10];
    let transparent = false;
    assert_cancels_cleanly(|path, progress| write_svg(path, &picture, size, transparent, progress));
}
