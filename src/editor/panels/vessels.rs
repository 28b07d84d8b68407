//! The eye-strain overlay, over the board on which it will be seen.

use super::lsystem::{constants, pick_system};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::game::Journey;
use crate::lsystem::Vessels;
use crate::play::BoardView;
use crate::tuning::Group;
use crate::ui::widgets::{Rows, section};
use egui::Ui;

#[derive(Default)]
pub struct VesselsPanel {
    view: BoardView,
    journey: Option<Journey>,
}

pub const ENTRY: PanelEntry = PanelEntry::new::<VesselsPanel>(PanelId("Vessels"), Placement::Main);

impl Panel for VesselsPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Vessels)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.journey
            .take_if(|journey| journey.seed != workspace.session.preset.seed);
        let journey = self.journey.get_or_insert_with(|| {
            Journey::new(
                workspace.session.preset.seed,
                &workspace.session.content().rules(&workspace.session.preset),
            )
        });
        let (_, rect) = ui.allocate_space(ui.available_size());
        self.view.show(
            ui,
            rect,
            &workspace.session,
            journey,
            workspace.session.preset.vessels.intensity,
        );
        self.view.status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (vessels, lsystems) = (
            &mut workspace.session.preset.vessels,
            &mut workspace.session.preset.lsystems,
        );
        pick_system(ui, lsystems, &vessels.system, &Vessels::default().system)
            .into_iter()
            .for_each(|system| vessels.system = system);
        vessels.offer_all(&mut Rows(ui));
        workspace
            .session
            .settings
            .offer_only(&mut Rows(ui), &["reduced_motion"]);
        section(ui, "Branching", true, |ui| {
            lsystems.offer_only(&mut Rows(ui), &["variant"]);
            if let Ok(system) = lsystems.system(&vessels.system, &[]) {
                constants(ui, lsystems, &vessels.system, &system);
            }
        });
    }
}
