//! The controls for an exported picture, shown above its path.

use crate::editor::path_purpose::PictureOptions;
use crate::export::{MAX_SIDE, PictureKind};
use crate::tuning::{Parameter, Spec};
use crate::ui::widgets::Rows;
use egui::Ui;

/// Sizes that are one click away: 720p, 1080p, 4K and a square.
const COMMON_SIZES: [[u32; 2]; 4] = [[1280, 720], [1920, 1080], [3840, 2160], [2048, 2048]];

pub fn show(ui: &mut Ui, options: &mut PictureOptions) {
    let kind = Spec::new("subject", "What the picture shows.");
    options.kind.offer(&PictureKind::Tile, &kind, &mut Rows(ui));

    let side = |name| Spec::new(name, "The size of the picture.").range(1.0, MAX_SIDE.into(), "px");
    let [width, height] = &mut options.size;
    let [usual_width, usual_height] = PictureOptions::USUAL_SIZE;
    width.offer(&usual_width, &side("width"), &mut Rows(ui));
    height.offer(&usual_height, &side("height"), &mut Rows(ui));
    ui.horizontal(|ui| {
        for [width, height] in COMMON_SIZES {
            ui.selectable_value(
                &mut options.size,
                [width, height],
                format!("{width}×{height}"),
            );
        }
    });

    let transparent = Spec::new("transparent", "Leave the background out.");
    options
        .transparent
        .offer(&false, &transparent, &mut Rows(ui));
}
