//! What a panel is. `panels` lists the ones there are.

use super::command::PanelRequest;
use super::panel_id::PanelId;
use super::workspace::Workspace;
use crate::export::PictureKind;
use crate::preset::MapExtent;
use egui::Ui;

/// The contents of one tab. A panel keeps only how it is being looked at, such as a search text
/// or a cached picture. What people make belongs in the preset.
pub trait Panel {
    /// Fills the tab.
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace);

    /// Fills the Controls panel, while this one is the selected main panel.
    fn controls(&mut self, _ui: &mut Ui, _workspace: &mut Workspace) {}

    /// What "Export picture" makes while this panel is selected, if it shows a picture.
    fn picture_kind(&self) -> Option<PictureKind>;

    /// The part of the board that such a picture shows, if it is not the one in the preset.
    fn map_extent(&self) -> Option<MapExtent> {
        None
    }

    /// Acts on a request that was sent to this panel.
    fn receive(&mut self, _request: PanelRequest, _workspace: &Workspace) {}
}

/// The two kinds of panel, which share a tab bar with their own kind by default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    /// A narrow, scrolling column of controls on the left.
    Side,
    /// A large view on the right. One main panel is selected at a time.
    Main,
}

/// What the editor knows of a panel before making it.
pub struct PanelEntry {
    pub id: PanelId,
    pub placement: Placement,
    pub create: fn() -> Box<dyn Panel>,
}

impl PanelEntry {
    /// The entry of a panel that starts in its default state.
    pub const fn new<P: Panel + Default + 'static>(id: PanelId, placement: Placement) -> Self {
        Self {
            id,
            placement,
            create: || Box::new(P::default()),
        }
    }
}
