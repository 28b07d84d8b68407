//! The bundled presets, each with a picture of its tile.

use super::buttons::{Pick, only_button};
use crate::export::{PictureKind, PictureRequest};
use crate::files::Problem;
use crate::game::Journey;
use crate::preset::{Content, Preset, bundled_preset_names};
use crate::progress::Progress;
use crate::render::Renderer;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::widgets::texture_of;
use egui::{Context, Sense, TextureHandle, Ui, vec2};
use image::RgbaImage;

const COLUMNS: usize = 3;
/// Lengths on screen, in points.
const GAP: f32 = 8.0;
const BUTTON_HEIGHT: f32 = 22.0;
const CORNER_RADIUS: u8 = 4;
const SMALLEST_CELL_WIDTH: f32 = 20.0;
/// Each column's share of the gaps between the columns, rounded up.
const GAP_PER_COLUMN: f32 = 6.0;

/// In pixels.
const THUMBNAIL_SIZE: [u32; 2] = [300, 210];
/// Grid cells across a thumbnail's tile. More would not show at this size.
const THUMBNAIL_RESOLUTION: u32 = 56;

/// The gallery, with the thumbnails made so far.
#[derive(Default)]
pub struct Gallery {
    /// In the order of the bundled presets.
    thumbnails: Vec<TextureHandle>,
    /// Renders the next one. Its key is that preset's position.
    thumbnail_job: Job<usize, TextureHandle>,
}

impl Gallery {
    /// Gives the name of the preset clicked.
    pub fn show(&mut self, ui: &mut Ui, session: &Session) -> Option<Pick<&'static str>> {
        self.render_next_thumbnail(ui.ctx(), session);
        ui.heading("Start from a preset");
        let column_width = ui.available_width() / COLUMNS as f32;
        let cell_width = (column_width - GAP_PER_COLUMN).max(SMALLEST_CELL_WIDTH);
        let mut answer = None;
        egui::Grid::new("presets")
            .spacing([GAP, GAP])
            .show(ui, |ui| {
                for (index, name) in bundled_preset_names().enumerate() {
                    let thumbnail = self.thumbnails.get(index);
                    if ui
                        .vertical(|ui| cell(ui, name, thumbnail, cell_width))
                        .inner
                    {
                        answer = Some(Pick::Chosen(name));
                    }
                    if (index + 1) % COLUMNS == 0 {
                        ui.end_row();
                    }
                }
            });
        if let Some(problem) = &self.thumbnail_job.problem {
            problem_label(ui, problem);
        }
        if only_button(ui, "Close") {
            return Some(Pick::Cancelled);
        }
        answer
    }

    /// One at a time, so that the first ones show while the rest are being made.
    fn render_next_thumbnail(&mut self, ctx: &Context, session: &Session) {
        let index = self.thumbnails.len();
        let (Some(name), Some(graphics)) = (bundled_preset_names().nth(index), &session.graphics)
        else {
            return;
        };
        self.thumbnail_job.request(ctx, index, || {
            let content = session.content();
            let renderer = graphics.renderer.clone();
            let ctx = ctx.clone();
            move |progress: &_| {
                let image = render_thumbnail(name, &content, &renderer, progress)?;
                Ok(texture_of(&ctx, &image))
            }
        });
        if let Some(thumbnail) = self.thumbnail_job.value.take() {
            self.thumbnails.push(thumbnail);
            // The next frame starts on the next one.
            ctx.request_repaint();
        }
    }
}

fn render_thumbnail(
    name: &str,
    content: &Content,
    renderer: &Renderer,
    progress: &Progress,
) -> Result<RgbaImage, Problem> {
    let mut preset = Preset::bundled(name).unwrap_or_default();
    preset.terrain.resolution = THUMBNAIL_RESOLUTION;
    let request = PictureRequest {
        kind: PictureKind::Tile,
        preset: &preset,
        content,
        journey: &Journey::new(preset.seed, &content.game_rules(&preset)),
        size: THUMBNAIL_SIZE,
        transparent: false,
        progress,
    };
    request.tile(renderer)
}

/// A thumbnail over a button. Says whether either was clicked.
fn cell(ui: &mut Ui, name: &str, thumbnail: Option<&TextureHandle>, width: f32) -> bool {
    let [pixels_wide, pixels_high] = THUMBNAIL_SIZE;
    let height = width * (pixels_high as f32 / pixels_wide as f32);
    let (rect, picture) = ui.allocate_exact_size(vec2(width, height), Sense::click());
    ui.painter()
        .rect_filled(rect, CORNER_RADIUS, ui.visuals().extreme_bg_color);
    if let Some(thumbnail) = thumbnail {
        egui::Image::new(thumbnail)
            .corner_radius(CORNER_RADIUS)
            .paint_at(ui, rect);
    }
    let picture = picture.on_hover_cursor(egui::CursorIcon::PointingHand);
    let button = ui.add_sized([width, BUTTON_HEIGHT], egui::Button::new(name));
    picture.clicked() || button.clicked()
}
