//! The ground under the tile, and the tile of the board that it may have been opened from.

use crate::editor::command::{Command, PanelRequest};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::land::LandSettings;
use crate::tuning::{ParameterGroup, ParameterSpec};
use crate::ui::widgets::{ParameterRows, choice_row};
use egui::Ui;

/// Rows for the tile's ground, and for the curse on its plants.
pub fn ground_controls(ui: &mut Ui, land: &mut LandSettings) {
    let spec = ParameterSpec::new("ground", "The ground under the tile, with its plants.");
    let first = &land.ground(0).name;
    if let Some(chosen) = choice_row(ui, &spec, land.ground_names(), &land.selected, first) {
        land.selected = chosen;
    }
    land.edit_only(&mut ParameterRows(ui), &["curse"]);
}

/// While the tile is one of the board's, says so, and offers both ways back.
pub fn board_tile_banner(ui: &mut Ui, workspace: &mut Workspace) {
    let land = &mut workspace.session.preset.land;
    let Some(hex) = land.opened_tile else {
        return;
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(format!("The board's tile at {hex}."))
            .on_hover_text("It has that tile's seed. What you change here changes every tile.");
        if ui.button("Back to the Land panel").clicked() {
            let request = PanelRequest::ShowTile(hex);
            workspace
                .commands
                .push(Command::Send(PanelId::LAND, request));
        }
        if ui.button("Use the world's seed").clicked() {
            land.opened_tile = None;
        }
    });
}
