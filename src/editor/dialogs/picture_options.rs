//! The controls for an exported picture, shown above its path.

use crate::editor::path_purpose::PictureOptions;
use crate::export::{MAX_IMAGE_SIDE, PictureKind};
use crate::tuning::{Parameter, ParameterSpec};
use crate::ui::widgets::ParameterRows;
use egui::Ui;

/// Sizes that are one click away: 720p, 1080p, 4K and a square.
const COMMON_SIZES: [[u32; 2]; 4] = [[1280, 720], [1920, 1080], [3840, 2160], [2048, 2048]];

pub fn show(ui: &mut Ui, options: &mut PictureOptions) {
    let kind = ParameterSpec::new("subject", "What the picture shows.");
    options
        .kind
        .edit(&PictureKind::Tile, &kind, &mut ParameterRows(ui));

    let side = |name| {
        ParameterSpec::new(name, "The size of the picture.").with_range(
            1.0,
            MAX_IMAGE_SIDE.into(),
            "px",
        )
    };
    let [width, height] = &mut options.size;
    let [usual_width, usual_height] = PictureOptions::USUAL_SIZE;
    width.edit(&usual_width, &side("width"), &mut ParameterRows(ui));
    height.edit(&usual_height, &side("height"), &mut ParameterRows(ui));
    ui.horizontal(|ui| {
        for [width, height] in COMMON_SIZES {
            ui.selectable_value(
                &mut options.size,
                [width, height],
                format!("{width}×{height}"),
            );
        }
    });

    let transparent = ParameterSpec::new("transparent", "Leave the background out.");
    options
        .transparent
        .edit(&false, &transparent, &mut ParameterRows(ui));
}
