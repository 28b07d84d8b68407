//! The switch between a flat picture of an L-system and a lit one in three dimensions.

use crate::lsystem::LSystem;
use egui::Ui;
use std::collections::BTreeMap;

/// How a system is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Dimensions {
    #[default]
    Flat,
    Solid,
}

/// Shows each system in the way that suits it, until someone chooses the other.
#[derive(Default)]
pub struct DimensionSwitch {
    /// The name of the system on show.
    system_name: String,
    suited: Dimensions,
    /// What has been clicked, by the name of the system.
    chosen: BTreeMap<String, Dimensions>,
}

impl DimensionSwitch {
    /// Says which system is on show.
    pub fn follow(&mut self, system: &LSystem) {
        self.system_name.clone_from(&system.text.name);
        self.suited = if system.is_meant_for_3d() {
            Dimensions::Solid
        } else {
            Dimensions::Flat
        };
    }

    pub fn current(&self) -> Dimensions {
        let chosen = self.chosen.get(&self.system_name);
        chosen.copied().unwrap_or(self.suited)
    }

    /// Two buttons, side by side.
    pub fn show(&mut self, ui: &mut Ui) {
        let options = [
            (Dimensions::Flat, "Flat", "Lines, seen from the front."),
            (
                Dimensions::Solid,
                "3D",
                "Lit stems and leaves, from any side.",
            ),
        ];
        for (dimensions, label, help) in options {
            let button = ui.selectable_label(self.current() == dimensions, label);
            if button.on_hover_text(help).clicked() {
                self.chosen.insert(self.system_name.clone(), dimensions);
                ui.ctx().request_repaint();
            }
        }
    }
}
