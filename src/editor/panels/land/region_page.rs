//! The "Regions" page of the controls: their list, and all about the selected one.

use super::name_field::NameField;
use super::search::Sought;
use super::shares::share_row;
use crate::editor::panels::ground_chip::ground_chip;
use crate::land::{Ground, Region};
use crate::preset::Preset;
use crate::tuning::{MAX_LIST_ITEMS, ParameterGroup};
use crate::ui::widgets::{ParameterRows, one_line, section};
use egui::{Button, Ui};

#[derive(Default)]
pub struct RegionPage {
    /// The position of the region whose controls are shown.
    pub selected: usize,
    name_field: NameField,
}

impl RegionPage {
    /// Gives what is to be shown on the board, if anything.
    pub fn show(&mut self, ui: &mut Ui, preset: &mut Preset) -> Option<Sought> {
        self.keep_within_list(preset);
        let clicked = self.list(ui, &preset.land.regions);
        ui.separator();

        // A name that is being typed is entered first, before a click can select another region.
        let index = self.selected;
        let name = preset.land.regions[index].name.clone();
        self.name_field
            .show(ui, &name, |new_name| preset.rename_region(index, new_name));
        self.selected = clicked.unwrap_or(index);
        let buttons = ui.horizontal_wrapped(|ui| self.buttons(ui, preset));
        ui.horizontal_wrapped(|ui| self.order_buttons(ui, &mut preset.land.regions));
        self.keep_within_list(preset);

        let region = &mut preset.land.regions[self.selected];
        region.edit_all(&mut ParameterRows(ui));
        section(ui, "Mix", |ui| {
            mix_controls(ui, region, &preset.land.grounds)
        });
        buttons.inner
    }

    /// A deletion, an undo or another preset may have left the selection past the end.
    fn keep_within_list(&mut self, preset: &Preset) {
        self.selected = self.selected.min(preset.land.regions.len() - 1);
    }

    /// Gives the position of the region that was clicked.
    fn list(&self, ui: &mut Ui, regions: &[Region]) -> Option<usize> {
        let mut clicked = None;
        ui.weak("From south to north. The last goes on for ever.");
        ui.horizontal_wrapped(|ui| {
            for (index, region) in regions.iter().enumerate() {
                let item = ui.selectable_label(index == self.selected, one_line(&region.name));
                if item.clicked() {
                    clicked = Some(index);
                }
            }
        });
        clicked
    }

    fn buttons(&mut self, ui: &mut Ui, preset: &mut Preset) -> Option<Sought> {
        let mut is_sought = ui.button("Show on the board").clicked();
        let count = preset.land.regions.len();
        let add = ui
            .add_enabled(count < MAX_LIST_ITEMS, Button::new("Add"))
            .on_hover_text("A new region to the north of this one, which starts as its copy.");
        if add.clicked()
            && let Some(added) = preset.add_region(self.selected)
        {
            self.selected = added;
            is_sought = true;
        }
        let delete = ui
            .add_enabled(count > 1, Button::new("Delete"))
            .on_disabled_hover_text("The land needs one region.");
        if delete.clicked() {
            preset.delete_region(self.selected);
            self.keep_within_list(preset);
        }
        is_sought.then_some(Sought::Region(self.selected))
    }

    fn order_buttons(&mut self, ui: &mut Ui, regions: &mut [Region]) {
        let southern = self.selected.checked_sub(1);
        let northern = Some(self.selected + 1).filter(|next| *next < regions.len());
        for (label, neighbour) in [("Move south", southern), ("Move north", northern)] {
            let button = ui.add_enabled(neighbour.is_some(), Button::new(label));
            if button.clicked()
                && let Some(neighbour) = neighbour
            {
                regions.swap(self.selected, neighbour);
                self.selected = neighbour;
            }
        }
    }
}

/// A row for each ground in the region, and a button for each that could join it.
fn mix_controls(ui: &mut Ui, region: &mut Region, grounds: &[Ground]) {
    let is_in_mix = |ground: &&Ground| region.parts_of(&ground.name).is_some();
    let (mixed, others): (Vec<&Ground>, Vec<&Ground>) = grounds.iter().partition(is_in_mix);
    for ground in mixed {
        share_row(ui, &ground.name, region, &ground.name);
    }
    if region.total_parts() == 0.0 {
        let stand_in = &grounds[0].name;
        let warning = format!("With no grounds of its own, it is all {stand_in}.");
        ui.colored_label(ui.visuals().warn_fg_color, warning);
    }
    if others.is_empty() {
        return;
    }
    ui.weak("Click a ground to add it:");
    ui.horizontal_wrapped(|ui| {
        for ground in others {
            let is_selected = false;
            if ground_chip(ui, ground, is_selected).clicked() {
                region.admit(&ground.name);
            }
        }
    });
}
