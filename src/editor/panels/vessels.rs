//! The Vessels panel: the eye-strain overlay of blood vessels, over the board that it will cover.

use super::system_controls::{constant_sliders, pick_system};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::game::Journey;
use crate::lsystem::VesselSettings;
use crate::play::BoardView;
use crate::tuning::ParameterGroup;
use crate::ui::widgets::{ParameterRows, section};
use egui::Ui;

pub const ENTRY: PanelEntry = PanelEntry::new::<VesselsPanel>(PanelId("Vessels"), Placement::Main);

#[derive(Default)]
struct VesselsPanel {
    board: BoardView,
    /// A journey that is never played. It is here so that the board has a place to show.
    backdrop_journey: Option<Journey>,
}

impl Panel for VesselsPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let session = &workspace.session;
        let preset = &session.preset;
        let journey = match &mut self.backdrop_journey {
            Some(journey) if journey.seed == preset.seed => journey,
            stale => stale.insert(Journey::new(
                preset.seed,
                &session.content().game_rules(preset),
            )),
        };
        let (_, rect) = ui.allocate_space(ui.available_size());
        self.board
            .show(ui, rect, session, journey, preset.vessels.intensity);
        self.board.show_status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let vessels = &mut workspace.session.preset.vessels;
        let lsystems = &mut workspace.session.preset.lsystems;
        let settings = &mut workspace.session.settings;

        let default_system = VesselSettings::default().system;
        if let Some(chosen) = pick_system(ui, lsystems, &vessels.system, &default_system) {
            vessels.system = chosen;
        }
        vessels.edit_all(&mut ParameterRows(ui));
        settings.edit_only(&mut ParameterRows(ui), &["reduced_motion"]);
        section(ui, "Branching", |ui| {
            lsystems.edit_only(&mut ParameterRows(ui), &["variant"]);
            if let Ok(system) = lsystems.parse_system(&vessels.system, &[]) {
                constant_sliders(ui, lsystems, &vessels.system, &system);
            }
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Vessels)
    }
}
