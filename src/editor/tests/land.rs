//! The Land panel's board: moving over it, and going from a tile to the other panels.

use super::layout::{beside, started_with, tabs};
use super::test_editor::TestEditor;
use crate::editor::command::{Command, PanelRequest};
use crate::editor::panel_id::PanelId;
use crate::land::{Hex, Site, hexes_within};
use egui::{Key, Pos2, Role, vec2};

/// Every board has a hamlet here, and thorns there.
const HAMLET: Hex = Hex { column: -1, row: 1 };
const THORNS: Hex = Hex { column: 1, row: 3 };

/// An editor on the Land panel, whose plants are gone so that none has to be grown.
pub fn on_bare_land() -> TestEditor {
    let mut editor = TestEditor::new();
    let preset = &mut editor.state_mut().workspace.session.preset;
    preset.terrain.resolution = 16;
    for ground in &mut preset.land.grounds {
        ground.plants.clear();
    }
    editor.press_ctrl(Key::L);
    editor
}

fn show_tile(editor: &mut TestEditor, hex: Hex) {
    let command = Command::Send(PanelId::LAND, PanelRequest::ShowTile(hex));
    editor.state_mut().workspace.commands.push(command);
    editor.settle();
}

fn middle(editor: &TestEditor) -> Pos2 {
    editor.rect_of(Role::Image, "Viewport").center()
}

/// Clicks a place on the board, and finds which tile it is by opening it and coming back.
pub fn tile_at(editor: &mut TestEditor, position: Pos2) -> Hex {
    editor.click_at(position);
    editor.click("Open in Terrain");
    editor.press_ctrl(Key::L);
    editor.preset().land.opened_tile.unwrap()
}

pub fn tile_in_the_middle(editor: &mut TestEditor) -> Hex {
    tile_at(editor, middle(editor))
}

pub fn site(editor: &TestEditor, hex: Hex) -> Site {
    editor.preset().board(editor.preset().seed).site(hex)
}

#[test]
fn a_dragged_tile_stays_under_the_pointer() {
    let mut editor = on_bare_land();
    let grabbed_at = middle(&editor);
    let grabbed = tile_in_the_middle(&mut editor);
    let drag = vec2(300.0, 280.0);
    editor.drag(grabbed_at, drag);
    assert_eq!(tile_at(&mut editor, grabbed_at + drag), grabbed);
    let now_in_the_middle = tile_in_the_middle(&mut editor);
    assert!(now_in_the_middle.row > grabbed.row);
    assert!(now_in_the_middle.column < grabbed.column);
}

#[test]
fn zooming_out_brings_further_tiles_into_view() {
    let mut editor = on_bare_land();
    let near_the_edge = middle(&editor) + vec2(400.0, 0.0);
    let before = tile_at(&mut editor, near_the_edge);
    editor.click("Zoom out");
    assert!(tile_at(&mut editor, near_the_edge).column > before.column);
}

#[test]
fn the_top_of_the_bar_is_the_last_region() {
    let mut editor = on_bare_land();
    let bar = editor.rect_of(Role::Slider, "Row in view");
    editor.click_at(bar.lerp_inside(vec2(0.5, 0.05)));
    editor.click_at(middle(&editor));
    editor.assert_shows("In ash, at column 0");
}

#[test]
fn a_tile_opens_in_terrain_and_leads_back() {
    let mut editor = on_bare_land();
    show_tile(&mut editor, THORNS);
    editor.click("Open in Terrain");
    assert_eq!(editor.selected_panel(), PanelId::TERRAIN);
    let expected = site(&editor, THORNS);
    let land = &editor.preset().land;
    assert_eq!(land.selected_index(), expected.ground);
    assert!(land.curse > 0.5);
    assert_eq!(editor.preset().tile_seed(), expected.seed);

    editor.click("Back to the Land panel");
    editor.assert_shows("thorns on meadow");
    show_tile(&mut editor, HAMLET);
    editor.click("Open in Terrain");
    assert_eq!(editor.preset().terrain.landmark, "hamlet");
    editor.assert_shows("The board's tile at column -1, row 1");

    editor.click("Use the world's seed");
    assert_eq!(editor.preset().tile_seed(), editor.preset().seed);
    editor.assert_does_not_show("The board's tile");
}

#[test]
fn playing_from_a_tile_can_be_undone() {
    let mut editor = on_bare_land();
    show_tile(&mut editor, THORNS);
    editor.click("Play from here");
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
    assert_eq!(editor.journey().hex, THORNS);
    editor.press_ctrl(Key::Z);
    assert_eq!(editor.journey().hex, Hex::default());
}

#[test]
fn playing_from_a_tile_crosses_the_board_that_was_shown() {
    let mut editor = on_bare_land();
    show_tile(&mut editor, HAMLET);
    editor.click("Play from here");
    editor.state_mut().workspace.session.preset.seed = 77;
    show_tile(&mut editor, THORNS);
    editor.click("Play from here");
    assert_eq!(editor.journey().seed, 77);
    assert_eq!(editor.journey().hex, THORNS);
}

#[test]
fn there_is_no_playing_from_a_lake() {
    let mut editor = on_bare_land();
    let mut tiles = hexes_within(Hex { column: 0, row: 30 }, 10.0);
    let barred = tiles.find(|hex| !site(&editor, *hex).is_open).unwrap();
    show_tile(&mut editor, barred);
    editor.assert_shows("cannot be entered");
    editor.click("Play from here");
    assert_eq!(editor.selected_panel(), PanelId::LAND);
}

#[test]
fn an_older_layout_gains_the_tab_once() {
    let main_tabs = tabs(&["Terrain", "Corpus", "Play"], 2);
    let mut editor = started_with(beside(0.3, tabs(&["Controls"], 0), main_tabs));
    let layout = &mut editor.state_mut().dock.layout;
    assert_eq!(layout.visible_panels(), [PanelId::CONTROLS, PanelId::PLAY]);
    let tab = layout.dock.find_tab(&PanelId::LAND).unwrap();

    layout.dock.remove_tab(tab);
    editor.settle();
    let editor = editor.restarted();
    assert!(!editor.state().dock.layout.is_open(PanelId::LAND));
}
