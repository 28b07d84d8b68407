//! Exports, on a picture that is wide enough to be drawn in two pieces.

use super::support::{RENDERER, alphabet, export, read};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::render::scene::RenderScene;
use crate::render::{Camera, LoneTile, RenderQuality, RenderView, TileSupplies};
use image::{Rgba, RgbaImage};
use std::sync::LazyLock;

const WIDTH: u32 = 1100;
const HEIGHT: u32 = 240;
const SIZE: [u32; 2] = [WIDTH, HEIGHT];
/// The first column of the second piece.
const SEAM: u32 = 1024;

/// The default tile, with a camera that puts it across the seam.
fn tile_across_seam() -> (RenderScene, Camera) {
    let mut preset = Preset::default();
    preset.terrain.resolution = 32;
    preset.view.pan.x = -3.25;
    preset.view.turn = 0.0;
    let alphabet = alphabet(&preset);
    let supplies = TileSupplies {
        alphabet: Some(&alphabet),
        flora: &preset.tile_flora(&Progress::default()).unwrap(),
    };
    let tile = LoneTile::build(&RENDERER.gpu, &preset, supplies, &Progress::default()).unwrap();
    let camera = Camera::orbiting(&preset.view, WIDTH as f32 / HEIGHT as f32);
    (tile.scene(&preset.look), camera)
}

static TRANSPARENT_EXPORT: LazyLock<RgbaImage> = LazyLock::new(|| {
    let (scene, camera) = tile_across_seam();
    let transparent = true;
    let progress = Progress::default();
    let image = RENDERER.render_image((&scene, &camera), SIZE, None, transparent, &progress);
    image.unwrap()
});

fn alpha_at(x: u32, y: u32) -> u8 {
    TRANSPARENT_EXPORT[(x, y)][3]
}

/// The mean difference in red, green and blue, out of 255.
fn mean_difference(first: &RgbaImage, second: &RgbaImage) -> f64 {
    assert_eq!(first.dimensions(), second.dimensions());
    let mut sum = 0.0;
    for (one, other) in first.pixels().zip(second.pixels()) {
        for channel in 0..3 {
            sum += f64::from(one[channel].abs_diff(other[channel]));
        }
    }
    sum / f64::from(first.width() * first.height() * 3)
}

#[test]
#[ignore = "needs a graphics adapter"]
fn an_export_in_pieces_matches_the_viewport() {
    let (scene, camera) = tile_across_seam();
    let viewport = read(&RenderView::default().draw_scene(
        &RENDERER,
        &scene,
        &camera,
        SIZE,
        RenderQuality::High,
    ));
    assert!(mean_difference(&viewport, &export(&scene, &camera, SIZE)) < 0.5);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_transparent_export_is_clear_beside_the_tile_and_solid_across_the_seam() {
    assert_eq!(alpha_at(0, 0), 0);
    let is_solid_across_seam = |y| alpha_at(SEAM - 1, y) == 255 && alpha_at(SEAM, y) == 255;
    assert!((0..HEIGHT).any(is_solid_across_seam));
}

#[test]
#[ignore = "needs a graphics adapter"]
fn edges_are_smoothed() {
    let is_partly_covered = |Rgba([.., alpha]): &&Rgba<u8>| (1..255).contains(alpha);
    assert!(
        TRANSPARENT_EXPORT
            .pixels()
            .filter(is_partly_covered)
            .count()
            > 200
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn runes_glow() {
    let is_bright_green =
        |&&Rgba([red, green, blue, _]): &&Rgba<u8>| green > 180 && green > red && blue < green - 50;
    assert!(TRANSPARENT_EXPORT.pixels().filter(is_bright_green).count() > 30);
}
