//! The eye-strain overlay, over the board on which it will be seen.

use super::Panel;
use super::lsystem::{constants, pick_system};
use crate::editor::desk::Desk;
use crate::editor::play::BoardView;
use crate::editor::widgets::{Rows, section};
use crate::game::Journey;
use crate::lsystem::Vessels;
use crate::tuning::Group;
use egui::Ui;

#[derive(Default)]
pub struct VesselsPanel {
    view: BoardView,
    journey: Option<Journey>,
}

impl Panel for VesselsPanel {
    fn picture(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.journey
            .take_if(|journey| journey.seed != desk.preset.seed);
        let journey = self.journey.get_or_insert_with(|| {
            Journey::new(desk.preset.seed, &desk.content().rules(&desk.preset))
        });
        let (_, rect) = ui.allocate_space(ui.available_size());
        self.view
            .show(ui, rect, desk, journey, desk.preset.vessels.intensity);
        self.view.status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let (vessels, lsystems) = (&mut desk.preset.vessels, &mut desk.preset.lsystems);
        pick_system(ui, lsystems, &vessels.system, &Vessels::default().system)
            .into_iter()
            .for_each(|system| vessels.system = system);
        vessels.offer_all(&mut Rows(ui));
        desk.settings.offer_only(&mut Rows(ui), &["reduced_motion"]);
        section(ui, "Branching", true, |ui| {
            lsystems.offer_only(&mut Rows(ui), &["variant"]);
            if let Ok(system) = lsystems.system(&vessels.system, &[]) {
                constants(ui, lsystems, &vessels.system, &system);
            }
        });
    }
}
