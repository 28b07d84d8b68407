//! The list of panels. The tabs, the View menu, Ctrl+1 to Ctrl+9 and saved layouts follow from it.

mod board_inputs;
mod camera_steering;
mod ciphers;
mod controls;
mod corpus;
mod cubes;
mod description_field;
mod dimensions;
mod drawable;
mod grammar;
mod ground_chip;
mod land;
mod lit_pane;
mod look;
mod lsystem;
mod pace;
mod play;
mod squares;
mod story;
mod sweep;
mod system_controls;
mod terrain;
mod text_widgets;
mod vessels;

use super::panel::{PanelEntry, Placement};
use super::panel_id::PanelId;

/// Every panel, in the order of their tabs.
pub const PANELS: &[PanelEntry] = &[
    controls::ENTRY,
    look::ENTRY,
    story::ENTRY,
    terrain::ENTRY,
    squares::ENTRY,
    cubes::ENTRY,
    lsystem::ENTRY,
    sweep::ENTRY,
    vessels::ENTRY,
    ciphers::ENTRY,
    grammar::ENTRY,
    corpus::ENTRY,
    land::ENTRY,
    play::ENTRY,
];

/// The panels that the first release did not have, and so neither do the layouts that it saved.
pub const LATER_PANELS: &[PanelId] = &[PanelId::LAND];

/// The panel with this title, if there is one.
pub fn find(title: &str) -> Option<&'static PanelEntry> {
    PANELS.iter().find(|entry| entry.id.title() == title)
}

/// The panels of one kind, in the order of their tabs.
pub fn placed(placement: Placement) -> impl Iterator<Item = PanelId> {
    let entries = PANELS
        .iter()
        .filter(move |entry| entry.placement == placement);
    entries.map(|entry| entry.id)
}

/// Which kind of panel this is.
pub fn placement_of(id: PanelId) -> Placement {
    find(id.title()).map_or(Placement::Main, |entry| entry.placement)
}
