//! The Look panel: the colours and light of every 3D picture.

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::tuning::ParameterGroup;
use crate::ui::widgets::{ParameterRows, section};
use egui::Ui;

pub const ENTRY: PanelEntry = PanelEntry::new::<LookPanel>(PanelId("Look"), Placement::Side);

#[derive(Default)]
struct LookPanel;

impl Panel for LookPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let look = &mut workspace.session.preset.look;
        section(ui, "Palette", |ui| {
            look.palette.edit_all(&mut ParameterRows(ui))
        });
        section(ui, "Sun", |ui| look.sun.edit_all(&mut ParameterRows(ui)));
        section(ui, "Air and lens", |ui| {
            look.edit_all(&mut ParameterRows(ui))
        });
        let settings = &mut workspace.session.settings;
        section(ui, "This computer", |ui| {
            settings.edit_only(&mut ParameterRows(ui), &["quality", "reduced_motion"]);
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }
}
