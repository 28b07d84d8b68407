//! The Play panel: the game, in the world being tuned.

use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::game::Legacy;
use crate::play::KeyLayout;
use crate::tuning::ParameterGroup;
use crate::ui::settings::Settings;
use crate::ui::widgets::{ParameterRows, section};
use egui::Ui;

pub const ENTRY: PanelEntry = PanelEntry::new::<PlayPanel>(PanelId::PLAY, Placement::Main);

/// The game's own state is in the workspace, where the Story panel can reach it too.
#[derive(Default)]
struct PlayPanel;

impl Panel for PlayPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        workspace.game.show(ui, &mut workspace.session);
        if workspace.game.take_leave_request() {
            workspace.commands.push(Command::LeaveGame);
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let session = &mut workspace.session;
        let [left, ahead, right] = KeyLayout::of(ui.ctx()).labels();
        ui.label(format!(
            "{left}, {ahead} and {right} or the arrow keys move, and 1, 2 and 3 answer; or click. \
             J opens the journal, and Esc leaves the game."
        ));
        let journey_seed = session.journey.seed;
        if journey_seed != session.preset.seed {
            ui.weak(format!(
                "This journey began with seed {journey_seed}, and keeps it."
            ));
        }
        ui.horizontal(|ui| {
            let restart = ui
                .button("Restart")
                .on_hover_text("Begin a new journey with the world's seed.");
            if restart.clicked() {
                workspace.journey_before_edit = Some(session.journey.clone());
                workspace
                    .game
                    .start(Legacy::default(), session.preset.seed, session);
            }
            if ui.button("Story tools").clicked() {
                workspace.commands.push(Command::Show(PanelId::STORY));
            }
        });
        section(ui, "Comfort", |ui| {
            session
                .settings
                .edit_only(&mut ParameterRows(ui), Settings::OF_THE_GAME);
        });
        section(ui, "Balance", |ui| {
            session.preset.game.edit_all(&mut ParameterRows(ui))
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Game)
    }
}
