//! The Look panel: the colours and light of every 3D picture.

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::tuning::Group;
use crate::ui::widgets::{Rows, section};
use egui::Ui;

pub const ENTRY: PanelEntry = PanelEntry::new::<LookPanel>(PanelId("Look"), Placement::Side);

#[derive(Default)]
struct LookPanel;

impl Panel for LookPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let look = &mut workspace.session.preset.look;
        section(ui, "Palette", |ui| look.palette.offer_all(&mut Rows(ui)));
        section(ui, "Sun", |ui| look.sun.offer_all(&mut Rows(ui)));
        section(ui, "Air and lens", |ui| look.offer_all(&mut Rows(ui)));
        let settings = &mut workspace.session.settings;
        section(ui, "This computer", |ui| {
            settings.offer_only(&mut Rows(ui), &["quality", "reduced_motion"]);
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }
}
