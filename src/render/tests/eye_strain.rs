//! The flush and the vessels, over an empty scene.

use super::support::{RENDERER, default_camera, empty_scene, plain_look, read};
use crate::picture::Rgb;
use crate::render::{EyeStrain, RenderQuality, RenderView};
use crate::shared::Shared;
use image::{GrayImage, Luma};

const SIDE: u32 = 64;
const CORNER: (u32, u32) = (0, 0);
const LEFT_EDGE: (u32, u32) = (0, 32);
const NEAR_LEFT_EDGE: (u32, u32) = (6, 32);
const MIDDLE: (u32, u32) = (32, 32);
/// The one pixel that a vessel covers.
const VESSEL: (u32, u32) = (32, 20);

const NO_STRAIN: f32 = 0.0;
const SLIGHT_STRAIN: f32 = 0.2;
const FULL_STRAIN: f32 = 1.0;
const BETWEEN_BEATS: f32 = 0.0;
const ON_BEAT: f32 = 1.0;

/// By how much a pixel's red exceeds its green.
fn redness(intensity: f32, beat: f32, pixel: (u32, u32)) -> i32 {
    let look = plain_look();
    let mut view = RenderView::default();
    view.draw_scene(
        &RENDERER,
        &empty_scene(&look),
        &default_camera(),
        [SIDE, SIDE],
        RenderQuality::Low,
    );
    let mut map = GrayImage::new(SIDE, SIDE);
    map[VESSEL] = Luma([255]);
    let strain = EyeStrain {
        vessel_map: Shared::new(map),
        colour: Rgb::hex(0xff0000),
        intensity,
        beat,
    };
    let [red, green, ..] = read(&view.finish(&RENDERER, &look, Some(&strain)))[pixel].0;
    i32::from(red) - i32::from(green)
}

/// How much redder a pixel is than the middle of the picture is for a rested eye.
fn reddening(intensity: f32, beat: f32, pixel: (u32, u32)) -> i32 {
    redness(intensity, beat, pixel) - redness(NO_STRAIN, BETWEEN_BEATS, MIDDLE)
}

#[test]
#[ignore = "needs a graphics adapter"]
fn slight_strain_reddens_only_the_corners() {
    assert!(reddening(SLIGHT_STRAIN, BETWEEN_BEATS, CORNER) > 10);
    assert!(reddening(SLIGHT_STRAIN, BETWEEN_BEATS, LEFT_EDGE) < 5);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn full_strain_reddens_the_edges_but_never_the_middle() {
    assert!(reddening(FULL_STRAIN, BETWEEN_BEATS, LEFT_EDGE) > 30);
    assert!(reddening(FULL_STRAIN, ON_BEAT, MIDDLE) < 5);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_flush_deepens_on_a_beat() {
    let between_beats = redness(FULL_STRAIN, BETWEEN_BEATS, NEAR_LEFT_EDGE);
    assert!(redness(FULL_STRAIN, ON_BEAT, NEAR_LEFT_EDGE) > between_beats);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_vessel_is_red() {
    assert!(reddening(FULL_STRAIN, BETWEEN_BEATS, VESSEL) > 100);
}
