//! The Controls panel, which is a place for the selected main panel to put its controls.

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use egui::Ui;

pub const ENTRY: PanelEntry = PanelEntry::new::<ControlsPanel>(PanelId::CONTROLS, Placement::Side);

/// Has nothing of its own to show. The dock fills its tab, since only the dock can reach the
/// selected panel.
#[derive(Default)]
struct ControlsPanel;

impl Panel for ControlsPanel {
    fn show(&mut self, _: &mut Ui, _: &mut Workspace) {}

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }
}
