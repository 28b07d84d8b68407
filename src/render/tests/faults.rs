//! Devices that fail. Each test spoils a device of its own.

use super::support::{RENDERER, default_camera, empty_scene, plain_look};
use crate::files::{Problem, ProblemKind};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::render::fault::Fault;
use crate::render::{Gpu, LoneTile, Renderer, TileSupplies};
use image::RgbaImage;

fn export_tile(renderer: &Renderer) -> Result<RgbaImage, Problem> {
    let mut preset = Preset::default();
    preset.terrain.resolution = 16;
    let progress = Progress::default();
    let supplies = TileSupplies {
        alphabet: None,
        flora: &Default::default(),
    };
    let tile = LoneTile::build(&renderer.gpu, &preset, supplies, &progress)?;
    let view = (&tile.scene(&preset.look), &default_camera());
    renderer.render_image(view, [32, 32], None, false, &progress)
}

fn fault_of_export_after(spoil: impl FnOnce(&Gpu)) -> Fault {
    let renderer = Renderer::headless().unwrap();
    spoil(&renderer.gpu);
    let problem = export_tile(&renderer).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Graphics);
    let fault = renderer.gpu.faults.worst().unwrap();
    assert_eq!(problem, fault.problem());
    fault
}

#[test]
#[ignore = "needs a graphics adapter"]
fn an_export_says_that_the_device_was_lost() {
    assert!(matches!(fault_of_export_after(Gpu::lose), Fault::Lost(_)));
}

#[test]
#[ignore = "needs a graphics adapter"]
fn an_export_says_that_memory_ran_out() {
    let fault = fault_of_export_after(Gpu::exhaust_memory);
    assert_eq!(fault, Fault::OutOfMemory);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_background_renderer_is_kept_until_it_fails_and_fails_alone() {
    let first = RENDERER.background().unwrap();
    assert!(first == RENDERER.background().unwrap());
    first.gpu.lose();
    assert_eq!(RENDERER.gpu.faults.worst(), None);

    let second = RENDERER.background().unwrap();
    let view = (&empty_scene(&plain_look()), &default_camera());
    let image = second.render_image(view, [8, 8], None, false, &Progress::default());
    assert_eq!(image.unwrap().dimensions(), (8, 8));
}
