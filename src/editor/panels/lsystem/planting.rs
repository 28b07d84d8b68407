//! The menu that plants the selected system on one of the land's grounds.

use crate::editor::command::{Command, PanelRequest};
use crate::editor::panel_id::PanelId;
use crate::editor::panels::ground_chip::ground_chip;
use crate::preset::Preset;
use egui::{ScrollArea, Ui};

/// Lists the grounds, and marks those where the system grows. A click plants it on one, if need be,
/// and shows that ground in the Land panel.
pub fn plant_on_menu(ui: &mut Ui, preset: &mut Preset, commands: &mut Vec<Command>) {
    let system = preset.lsystems.selected.clone();
    let list_grounds = |ui: &mut Ui| {
        for index in 0..preset.land.grounds.len() {
            let ground = &preset.land.grounds[index];
            let position = ground.plants.iter().position(|it| it.system == system);
            let plant = position.unwrap_or(ground.plants.len());
            if !ground_chip(ui, ground, position.is_some()).clicked() {
                continue;
            }
            if position.is_none() {
                preset.plant_on(index, &system);
            }
            let request = PanelRequest::ShowPlant {
                ground: index,
                plant,
            };
            commands.push(Command::Send(PanelId::LAND, request));
        }
    };
    let menu = ui.menu_button("Plant on…", |ui| {
        ScrollArea::vertical().show(ui, list_grounds);
    });
    menu.response
        .on_hover_text("Grow this system on a ground of the board.");
}
