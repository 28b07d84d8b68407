//! The "Grounds" page of the controls: their list, and all about the selected one.

use super::name_field::NameField;
use super::scatter_controls::{plant_controls, stone_controls};
use super::search::Sought;
use super::shares::share_row;
use crate::editor::panels::description_field::description_field;
use crate::editor::panels::ground_chip::ground_chip;
use crate::editor::workspace::Workspace;
use crate::land::{Ground, Pattern};
use crate::preset::Preset;
use crate::tuning::{MAX_LIST_ITEMS, ParameterGroup};
use crate::ui::widgets::{ParameterRows, section};
use egui::{Button, Ui};

const WHY_IT_STAYS: &str = "The land needs one ground that can be entered.";

#[derive(Default)]
pub struct GroundPage {
    /// The position of the ground whose controls are shown.
    pub selected: usize,
    /// The same for its plants, and for its stones.
    pub selected_plant: usize,
    selected_stones: usize,
    name_field: NameField,
}

impl GroundPage {
    /// Gives what is to be shown on the board, if anything. A new ground joins `region_in_view`.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        workspace: &mut Workspace,
        region_in_view: usize,
    ) -> Option<Sought> {
        let preset = &mut workspace.session.preset;
        self.keep_within_list(preset);
        let clicked = self.list(ui, &preset.land.grounds);
        ui.separator();

        // A name that is being typed is entered first, before a click can select another ground.
        let index = self.selected;
        let name = preset.land.grounds[index].name.clone();
        self.name_field
            .show(ui, &name, |new_name| preset.rename_ground(index, new_name));
        self.selected = clicked.unwrap_or(index);
        let buttons = ui.horizontal_wrapped(|ui| self.buttons(ui, preset, region_in_view));
        self.keep_within_list(preset);

        self.ground_controls(ui, workspace);
        buttons.inner
    }

    /// A deletion, an undo or another preset may have left the selection past the end.
    fn keep_within_list(&mut self, preset: &Preset) {
        self.selected = self.selected.min(preset.land.grounds.len() - 1);
    }

    /// Gives the position of the ground that was clicked.
    fn list(&self, ui: &mut Ui, grounds: &[Ground]) -> Option<usize> {
        let mut clicked = None;
        ui.horizontal_wrapped(|ui| {
            for (index, ground) in grounds.iter().enumerate() {
                if ground_chip(ui, ground, index == self.selected).clicked() {
                    clicked = Some(index);
                }
            }
        });
        clicked
    }

    fn buttons(&mut self, ui: &mut Ui, preset: &mut Preset, region: usize) -> Option<Sought> {
        let mut is_sought = ui.button("Show on the board").clicked();

        let has_room = preset.land.grounds.len() < MAX_LIST_ITEMS;
        let selected = preset.land.grounds[self.selected].clone();
        for (label, ground) in [("Add", Ground::default()), ("Duplicate", selected)] {
            let button = ui
                .add_enabled(has_room, Button::new(label))
                .on_hover_text("The new ground takes a fifth of the region in view.");
            if button.clicked()
                && let Some(added) = preset.add_ground(ground, region)
            {
                self.selected = added;
                is_sought = true;
            }
        }

        let can_go = !preset.is_last_passable_ground(self.selected);
        let delete = ui.add_enabled(can_go, Button::new("Delete"));
        if delete.on_disabled_hover_text(WHY_IT_STAYS).clicked() {
            preset.delete_ground(self.selected);
        }
        is_sought.then_some(Sought::Ground(self.selected))
    }

    fn ground_controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let index = self.selected;
        let ground = &mut workspace.session.preset.land.grounds[index];
        let help = "What the driver sees of it, unless the grammar has a SIGHT symbol for it.";
        description_field(ui, &mut ground.description, help);
        section(ui, "Plants", |ui| {
            plant_controls(ui, workspace, index, &mut self.selected_plant);
        });

        let preset = &mut workspace.session.preset;
        section(ui, "Surface", |ui| surface_controls(ui, preset, index));
        let ground = &mut preset.land.grounds[index];
        section(ui, "Stones", |ui| {
            stone_controls(ui, &mut ground.stones, &mut self.selected_stones);
        });
        section(ui, "Share of each region", |ui| {
            for region in &mut preset.land.regions {
                share_row(ui, &region.name.clone(), region, &ground.name);
            }
        });
    }
}

fn surface_controls(ui: &mut Ui, preset: &mut Preset, index: usize) {
    let may_be_barrier = !preset.is_last_passable_ground(index);
    let ground = &mut preset.land.grounds[index];
    let passable_row = ui.add_enabled_ui(may_be_barrier, |ui| {
        ground.edit_only(&mut ParameterRows(ui), &["passable"]);
    });
    passable_row.response.on_disabled_hover_text(WHY_IT_STAYS);
    ground.edit_fields(&mut ParameterRows(ui), &|name| name != "passable");
    if ground.pattern == Pattern::Salt {
        ui.weak("The salt pattern takes its colours from the Look panel.");
    }
}
