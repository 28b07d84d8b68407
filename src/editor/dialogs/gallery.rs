//! The bundled presets, each with a picture of its tile.

use crate::editor::commands::Command;
use crate::editor::desk::Desk;
use crate::editor::job::Job;
use crate::editor::widgets::texture_of;
use crate::export::{Shot, Subject};
use crate::game::Journey;
use crate::preset::{Preset, bundled_names};
use egui::{TextureHandle, Ui};

const COLUMNS: usize = 3;

#[derive(Default)]
pub struct Gallery {
    thumbnails: Vec<TextureHandle>,
    next: Job<usize, TextureHandle>,
}

impl Gallery {
    /// Gives 0 once a preset is chosen or the gallery is closed.
    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) -> Option<usize> {
        let names: Vec<_> = bundled_names().collect();
        if let Some((name, graphics)) = names.get(self.thumbnails.len()).zip(desk.graphics.as_ref())
        {
            self.next.want(ui.ctx(), self.thumbnails.len(), || {
                let (mut preset, content, renderer, ctx) = (
                    Preset::bundled(name).unwrap_or_default(),
                    desk.content(),
                    graphics.renderer.clone(),
                    ui.ctx().clone(),
                );
                preset.terrain.resolution = 56;
                move |progress: &_| {
                    let journey = &Journey::new(preset.seed, &content.rules(&preset));
                    let shot = Shot {
                        subject: Subject::Tile,
                        preset: &preset,
                        content: &content,
                        journey,
                        size: [300, 210],
                        transparent: false,
                        progress,
                    };
                    Ok(texture_of(&ctx, &shot.photograph(&renderer)?.0))
                }
            });
            self.thumbnails.extend(
                self.next
                    .value
                    .take()
                    .inspect(|_| ui.ctx().request_repaint()),
            );
        }
        ui.heading("Start from a preset");
        let width = (ui.available_width() / COLUMNS as f32 - 6.0).max(20.0);
        let mut chosen = None;
        egui::Grid::new("presets")
            .spacing([8.0, 8.0])
            .show(ui, |ui| {
                for (index, name) in names.iter().enumerate() {
                    ui.vertical(|ui| {
                        let (rect, picture) = ui.allocate_exact_size(
                            egui::vec2(width, width * 0.7),
                            egui::Sense::click(),
                        );
                        ui.painter()
                            .rect_filled(rect, 4.0, ui.visuals().extreme_bg_color);
                        self.thumbnails.get(index).inspect(|thumbnail| {
                            egui::Image::new(*thumbnail)
                                .corner_radius(4)
                                .paint_at(ui, rect)
                        });
                        if picture
                            .on_hover_cursor(egui::CursorIcon::PointingHand)
                            .clicked()
                            | ui.add_sized([width, 22.0], egui::Button::new(*name))
                                .clicked()
                        {
                            chosen = Some(*name);
                        }
                    });
                    if index % COLUMNS == COLUMNS - 1 {
                        ui.end_row();
                    }
                }
            });
        desk.commands.extend(chosen.map(Command::New));
        super::buttons(ui, &["Close"]).or(chosen.map(|_| 0))
    }
}
