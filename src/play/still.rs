//! Draws the game's display into an exported picture, with no window, by filling egui's triangles in software.

use super::display::Display;
use super::quill::Quill;
use crate::export::{Artwork, PictureKind, PictureRequest, alphabet};
use crate::files::Problem;
use crate::render::{Board, Renderer};
use crate::shared::Shared;
use egui::epaint::{Primitive, Vertex};
use egui::{ColorImage, Rect};
use glam::{Vec2, Vec4, vec2};
use image::RgbaImage;
use std::path::Path;

/// The display is laid out as in a window of this height.
const POINTS_HIGH: f32 = 720.0;
/// Past this, letters are enlarged instead of drawn larger.
const MOST_PIXELS_PER_POINT: f32 = 8.0;

/// Makes a picture of any kind and writes it. A picture of the game gets its display.
pub fn export_picture(
    request: &PictureRequest,
    path: &Path,
    renderer: Option<Shared<Renderer>>,
) -> Result<(), Problem> {
    request.check_path(path)?;
    let mut artwork = request.make(renderer)?;
    if request.kind == PictureKind::Game
        && let Artwork::Board(image, board) = &mut artwork
    {
        draw_display(request, board, image);
    }
    request.write(&artwork, path)
}

fn draw_display(shot: &PictureRequest, board: &Board, image: &mut RgbaImage) {
    let (ctx, scale) = (
        egui::Context::default(),
        image.height() as f32 / POINTS_HIGH,
    );
    let screen = Rect::from_min_size(
        egui::Pos2::ZERO,
        egui::vec2(image.width() as f32 / scale, POINTS_HIGH),
    );
    let (rules, alphabet, pixels_per_point) = (
        shot.content.rules(shot.preset),
        alphabet(shot.preset, shot.content, shot.journey.seed).ok(),
        scale.clamp(0.5, MOST_PIXELS_PER_POINT),
    );
    crate::ui::theme::install(&ctx);
    let quill = &Quill::new(screen, 1.0, shot.preset, alphabet.as_ref());
    let mut shapes = Vec::new();
    // The first passes load the fonts and find the card's size.
    for _ in 0..3 {
        let mut input = egui::RawInput {
            screen_rect: Some(screen),
            max_texture_side: Some(8192),
            ..Default::default()
        };
        input
            .viewports
            .entry(input.viewport_id)
            .or_default()
            .native_pixels_per_point = Some(pixels_per_point);
        let mut output = ctx.run_ui(input, |ui| {
            _ = Display {
                journey: shot.journey,
                rules: &rules,
                board: Some(board),
                quill,
            }
            .show(&mut quill.sheet(ui, screen))
        });
        output.textures_delta.clear();
        shapes = std::mem::take(&mut output.shapes);
    }
    let (primitives, atlas) = (
        ctx.tessellate(shapes, pixels_per_point),
        ctx.fonts(|fonts| fonts.image()),
    );
    for clipped in primitives {
        let Primitive::Mesh(mesh) = clipped.primitive else {
            continue;
        };
        for triangle in mesh.indices.as_chunks::<3>().0 {
            fill(
                triangle.map(|index| mesh.vertices[index as usize]),
                &atlas,
                clipped.clip_rect.intersect(screen) * scale,
                scale,
                image,
            );
        }
    }
}

fn channels(colour: [u8; 4]) -> Vec4 {
    Vec4::from(colour.map(f32::from)) / 255.0
}

fn sample(atlas: &ColorImage, uv: Vec2) -> Vec4 {
    let [width, height] = atlas.size;
    let at = (uv * vec2(width as f32, height as f32) - 0.5).max(Vec2::ZERO);
    let texel = |right: usize, down: usize| {
        channels(
            atlas[(
                (at.x as usize + right).min(width - 1),
                (at.y as usize + down).min(height - 1),
            )]
                .to_array(),
        )
    };
    texel(0, 0)
        .lerp(texel(1, 0), at.x.fract())
        .lerp(texel(0, 1).lerp(texel(1, 1), at.x.fract()), at.y.fract())
}

fn fill(corners: [Vertex; 3], atlas: &ColorImage, clip: Rect, scale: f32, image: &mut RgbaImage) {
    let points = corners
        .map(|corner| glam::dvec2(corner.pos.x.into(), corner.pos.y.into()) * f64::from(scale));
    let area = (points[1] - points[0]).perp_dot(points[2] - points[0]);
    let reach = (Rect::from_points(&corners.map(|corner| corner.pos)) * scale)
        .expand(1.0)
        .intersect(clip);
    for y in (reach.top().round() as u32..(reach.bottom().round() as u32).min(image.height()))
        .filter(|_| area != 0.0)
    {
        for x in reach.left().round() as u32..(reach.right().round() as u32).min(image.width()) {
            // Slightly off the centre, so that no pixel lies on an edge that two triangles share.
            let at = glam::dvec2(f64::from(x) + 0.500_137, f64::from(y) + 0.500_291);
            let shares = [(1, 2), (2, 0), (0, 1)]
                .map(|(from, to)| ((points[from] - at).perp_dot(points[to] - at) / area) as f32);
            if shares.iter().all(|share| *share >= 0.0) {
                let weighted = || corners.iter().zip(shares);
                let ink = weighted()
                    .map(|(corner, share)| channels(corner.color.to_array()) * share)
                    .sum::<Vec4>()
                    * sample(
                        atlas,
                        weighted()
                            .map(|(corner, share)| vec2(corner.uv.x, corner.uv.y) * share)
                            .sum(),
                    );
                let under = channels(image[(x, y)].0);
                let over = ink + (under * under.w).with_w(under.w) * (1.0 - ink.w);
                image[(x, y)].0 = ((over / over.w.max(1e-6)).with_w(over.w) * 255.0)
                    .round()
                    .to_array()
                    .map(|channel| channel as u8);
            }
        }
    }
}
