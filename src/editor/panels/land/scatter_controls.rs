//! The lists of what grows and what lies on a ground.

use super::count_rows::CountRows;
use crate::editor::command::Command;
use crate::editor::panel_id::PanelId;
use crate::editor::panels::system_controls::pick_system;
use crate::editor::workspace::Workspace;
use crate::land::{Planting, Stones};
use crate::tuning::{MAX_LIST_ITEMS, ParameterGroup};
use crate::ui::widgets::{ParameterRows, icon_button, one_line};
use egui::Ui;

/// The plants of the ground in this position, and the controls of the selected one.
pub fn plant_controls(ui: &mut Ui, workspace: &mut Workspace, ground: usize, selected: &mut usize) {
    let preset = &mut workspace.session.preset;
    let plants = &mut preset.land.grounds[ground].plants;
    item_list(ui, plants, selected, "Add a plant", |it| &it.system);
    let Some(planting) = plants.get_mut(*selected) else {
        return;
    };
    let usual_system = Planting::default().system;
    if let Some(chosen) = pick_system(ui, &preset.lsystems, &planting.system, &usual_system) {
        planting.system = chosen;
    }
    scatter_rows(ui, planting);
    ui.horizontal_wrapped(|ui| {
        if ui.button("Edit its L-system").clicked() {
            preset.lsystems.selected = plants[*selected].system.clone();
            workspace.commands.push(Command::Show(PanelId::LSYSTEMS));
        }
        if ui.button("Remove plant").clicked() {
            plants.remove(*selected);
        }
    });
}

/// The kinds of stone on a ground, and the controls of the selected one.
pub fn stone_controls(ui: &mut Ui, stones: &mut Vec<Stones>, selected: &mut usize) {
    item_list(ui, stones, selected, "Add stones", |it| it.form.name());
    let Some(kind) = stones.get_mut(*selected) else {
        return;
    };
    scatter_rows(ui, kind);
    if ui.button("Remove stones").clicked() {
        stones.remove(*selected);
    }
}

fn scatter_rows(ui: &mut Ui, scattered: &mut impl ParameterGroup) {
    scattered.edit_all(&mut CountRows(ParameterRows(ui)));
}

/// A button that selects each item, and one that adds another.
fn item_list<T: Default>(
    ui: &mut Ui,
    items: &mut Vec<T>,
    selected: &mut usize,
    add_label: &str,
    name_of: impl Fn(&T) -> &str,
) {
    // A removal, an undo or another ground may have left the selection past the end.
    *selected = (*selected).min(items.len().saturating_sub(1));
    ui.horizontal_wrapped(|ui| {
        if items.is_empty() {
            ui.weak("None");
        }
        for (index, item) in items.iter().enumerate() {
            ui.selectable_value(selected, index, one_line(name_of(item)));
        }
        if icon_button(ui, "+", add_label, items.len() < MAX_LIST_ITEMS) {
            *selected = items.len();
            items.push(T::default());
        }
    });
}
