//! Exports a picture of any kind. The board gets its smoke, and the game its heads-up display
//! too, which is laid out by egui with no window. Both are painted over the board in software.

use super::ambience::Ambience;
use super::composer::Composer;
use super::hud::Hud;
use super::software_painter::paint_mesh;
use super::typesetter::Typesetter;
use crate::export::{Artwork, PictureKind, PictureRequest, alphabet};
use crate::files::Problem;
use crate::render::{Board, Renderer};
use crate::shared::Shared;
use crate::ui::theme;
use egui::epaint::{ClippedShape, Primitive};
use egui::{Color32, ColorImage, Context, Pos2, RawInput, Rect};
use egui_system_font_provider::SystemFontProvider;
use image::RgbaImage;
use std::path::Path;
use std::sync::Arc;

/// At any size of picture, the display is laid out as in a window this many points high.
const WINDOW_HEIGHT: f32 = 720.0;
/// Outside these scales, letters are resized instead of being drawn at their true size. Larger
/// ones would not fit the font atlas.
const MIN_PIXELS_PER_POINT: f32 = 0.5;
const MAX_PIXELS_PER_POINT: f32 = 8.0;
const MAX_ATLAS_SIDE: usize = 8192;
/// egui needs one pass to load the fonts and one to find the card's size. The third is right.
const LAYOUT_PASSES: usize = 3;
/// An export does not follow the player's own text size.
const TEXT_SIZE: f32 = 1.0;

/// Makes a picture and writes it. If it needs a renderer and is given none, it finds an adapter.
pub fn export_picture(
    request: &PictureRequest,
    path: &Path,
    renderer: Option<Shared<Renderer>>,
) -> Result<(), Problem> {
    request.check_path(path)?;
    let mut artwork = request.make(renderer)?;
    if let Artwork::Board(image, board) = &mut artwork {
        // The Vessels panel has no smoke, and its export must match.
        if request.kind != PictureKind::Vessels {
            paint_smoke(request, board, image);
        }
        if request.kind == PictureKind::Game {
            paint_hud(request, board, image);
        }
    }
    request.write(&artwork, path)
}

fn paint_smoke(request: &PictureRequest, board: &Board, image: &mut RgbaImage) {
    let size = egui::vec2(image.width() as f32, image.height() as f32);
    let picture = Rect::from_min_size(Pos2::ZERO, size);
    let smoke = Ambience::new(board, request.preset, request.journey.seed, picture).still();
    let no_texture = ColorImage::filled([1, 1], Color32::WHITE);
    let pixels_per_point = 1.0;
    paint_mesh(&smoke, &no_texture, picture, pixels_per_point, image);
}

fn paint_hud(request: &PictureRequest, board: &Board, image: &mut RgbaImage) {
    let scale = image.height() as f32 / WINDOW_HEIGHT;
    let screen = Rect::from_min_size(
        Pos2::ZERO,
        egui::vec2(image.width() as f32 / scale, WINDOW_HEIGHT),
    );
    let alphabet = alphabet(
        request.preset,
        request.content,
        request.journey.seed,
        request.progress,
    )
    .ok();
    let hud = Hud {
        journey: request.journey,
        rules: &request.content.game_rules(request.preset),
        board: Some(board),
        composer: &Composer::default(),
        typesetter: &Typesetter::new(screen, TEXT_SIZE, request.preset, alphabet.as_ref()),
    };

    let ctx = Context::default();
    theme::install(&ctx);
    // As in a window, a letter that the embedded fonts lack is taken from the system's.
    ctx.add_font_provider(Arc::new(SystemFontProvider::new()));
    let pixels_per_point = scale.clamp(MIN_PIXELS_PER_POINT, MAX_PIXELS_PER_POINT);
    let mut shapes = Vec::new();
    for _ in 0..LAYOUT_PASSES {
        shapes = lay_out(&ctx, &hud, pixels_per_point);
    }

    let primitives = ctx.tessellate(shapes, pixels_per_point);
    let font_atlas = ctx.fonts(|fonts| fonts.image());
    for clipped in primitives {
        if let Primitive::Mesh(mesh) = &clipped.primitive {
            paint_mesh(
                mesh,
                &font_atlas,
                clipped.clip_rect.intersect(screen),
                scale,
                image,
            );
        }
    }
}

/// Runs one frame of egui, with no input.
fn lay_out(ctx: &Context, hud: &Hud, pixels_per_point: f32) -> Vec<ClippedShape> {
    let screen = hud.typesetter.screen;
    let mut input = RawInput {
        screen_rect: Some(screen),
        max_texture_side: Some(MAX_ATLAS_SIDE),
        ..Default::default()
    };
    let viewport = input.viewports.entry(input.viewport_id).or_default();
    viewport.native_pixels_per_point = Some(pixels_per_point);
    let mut output = ctx.run_ui(input, |ui| {
        hud.show(&mut hud.typesetter.child_ui(ui, screen));
    });
    // The whole atlas is read at the end, so these updates to it are not needed.
    output.textures_delta.clear();
    std::mem::take(&mut output.shapes)
}
