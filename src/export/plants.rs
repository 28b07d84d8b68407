//! Plants as meshes, and a sweep of them as a picture with labels.

use super::mesh::write_plant;
use crate::files::Problem;
use crate::lsystem::{LSystem, PlantDetail, label_colour, sweep_plants};
use crate::picture::{Bounds, Framing, Picture, rasterise};
use crate::preset::Preset;
use crate::progress::{Cancelled, Progress};
use crate::render::{PlantRow, Renderer};
use glam::{UVec2, Vec2, vec2};
use image::RgbaImage;
use std::path::Path;

/// Writes a system's stems and leaves, with the preset's seed, variant and growth.
pub fn export_plant(
    path: &Path,
    system: &LSystem,
    preset: &Preset,
    progress: &Progress,
) -> Result<(), Problem> {
    let lsystems = &preset.lsystems;
    let detail = PlantDetail::Fine;
    let drawing = system.draw_plant(lsystems.seed(preset.seed), detail, progress)?;
    write_plant(path, &drawing.mesh(detail, lsystems.growth, progress)?)
}

/// The preset's sweep as a row of lit plants, each above its value.
pub fn plant_sweep_image(
    renderer: &Renderer,
    preset: &Preset,
    size: [u32; 2],
    transparent: bool,
    progress: &Progress,
) -> Result<RgbaImage, Problem> {
    let row = PlantRow::new(sweep_plants(&preset.lsystems, preset.seed, progress)?);
    let [width, height] = size;
    let camera = row.camera(&preset.view, width as f32 / height as f32);
    let model = row.model(&renderer.gpu, preset.view.turn);
    let no_vessels = None;
    let mut image = renderer.render_image(
        (&model.scene(&preset.look), &camera),
        size,
        no_vessels,
        transparent,
        progress,
    )?;
    let labels = labels_image(&row, preset, size, progress)?;
    image::imageops::overlay(&mut image, &labels, 0, 0);
    Ok(image)
}

/// The row's labels on a transparent background.
fn labels_image(
    row: &PlantRow,
    preset: &Preset,
    size: [u32; 2],
    progress: &Progress,
) -> Result<RgbaImage, Cancelled> {
    // The picture's units are pixels.
    let pixels = UVec2::from(size).as_vec2();
    let bounds = Bounds {
        min: Vec2::ZERO,
        max: pixels,
    };
    let background = preset.look.haze_colour;
    let mut picture = Picture::new(bounds, background);
    for label in row.labels(&preset.view, pixels.x / pixels.y) {
        let foot = vec2(label.foot.x, 1.0 - label.foot.y) * pixels;
        let colour = label_colour(background);
        picture.add_label(label.text, foot, label.size * pixels.y, colour);
    }
    let transparent = true;
    rasterise(&picture, &Framing::fit(bounds, size), transparent, progress)
}
