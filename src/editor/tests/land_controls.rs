//! The Land panel's controls, and planting from the L-systems panel.

use super::land::{on_bare_land, site, tile_in_the_middle};
use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::{Key, Role};

fn enter_name(editor: &mut TestEditor, name: &str) {
    editor.type_in(Role::TextInput, "Name", name);
    editor.press(Key::Enter);
}

fn ground_in_the_middle(editor: &mut TestEditor) -> String {
    let hex = tile_in_the_middle(editor);
    let ground = site(editor, hex).ground;
    editor.preset().land.grounds[ground].name.clone()
}

fn region_names(editor: &TestEditor) -> Vec<&str> {
    let regions = editor.preset().land.regions.iter();
    regions.map(|region| region.name.as_str()).collect()
}

#[test]
fn a_chosen_ground_is_shown_on_the_board() {
    let mut editor = on_bare_land();
    editor.click_widget(Role::Button, "brine");
    editor.click("Show on the board");
    assert_eq!(ground_in_the_middle(&mut editor), "brine");
}

#[test]
fn a_new_ground_is_on_the_board_at_once_and_says_when_it_is_not() {
    let mut editor = on_bare_land();
    editor.click("Duplicate");
    assert_eq!(ground_in_the_middle(&mut editor), "meadow-2");

    editor.click("Regions");
    editor.click_widget(Role::Button, "farms");
    editor.click("Take meadow-2 out of farms");
    editor.click("Grounds");
    editor.click("Show on the board");
    editor.assert_shows("\"meadow-2\" is nowhere on the board");
}

#[test]
fn a_name_that_is_taken_is_refused_and_a_free_one_is_followed() {
    let mut editor = on_bare_land();
    enter_name(&mut editor, "Lake");
    editor.assert_shows("there is a ground \"Lake\" already");
    assert_eq!(editor.preset().land.grounds[0].name, "meadow");

    enter_name(&mut editor, "pasture");
    editor.assert_does_not_show("Not renamed");
    let farms = &editor.preset().land.regions[0];
    assert!(farms.grounds.contains_key("pasture"));
    assert!(!farms.grounds.contains_key("meadow"));
}

#[test]
fn a_name_that_is_left_for_another_ground_goes_to_the_first() {
    let mut editor = on_bare_land();
    editor.type_in(Role::TextInput, "Name", "pasture");
    editor.click_widget(Role::Button, "field");
    let names: Vec<&str> = editor.preset().land.ground_names().take(2).collect();
    assert_eq!(names, ["pasture", "field"]);
}

#[test]
fn the_last_ground_that_can_be_entered_stays_so() {
    let mut editor = on_bare_land();
    let preset = &mut editor.state_mut().workspace.session.preset;
    for ground in &mut preset.land.grounds[2..] {
        ground.passable = false;
    }
    editor.click("Delete");
    editor.click("Delete");
    editor.click_widget(Role::CheckBox, "Passable");
    let first = &editor.preset().land.grounds[0];
    assert_eq!(first.name, "field");
    assert!(first.passable);
}

#[test]
fn regions_are_added_named_moved_and_deleted() {
    let mut editor = on_bare_land();
    editor.click("Regions");
    editor.click("Add");
    enter_name(&mut editor, "fens");
    editor.click("Move north");
    let expected = ["farms", "heath", "fens", "flats", "ash"];
    assert_eq!(region_names(&editor), expected);
    for _ in expected {
        editor.click("Delete");
    }
    assert_eq!(region_names(&editor), ["farms"]);
}

#[test]
fn shares_are_shown_as_percentages() {
    let mut editor = on_bare_land();
    let farms = &mut editor.state_mut().workspace.session.preset.land.regions[0];
    farms.grounds = [("meadow".to_owned(), 1.0), ("wood".to_owned(), 1.0)].into();
    editor.click("Regions");
    editor.set_slider("Parts of wood in farms", 3.0);
    editor.assert_shows("25%");
    editor.assert_shows("75%");
}

#[test]
fn a_new_system_is_planted_and_its_faults_show_on_the_board() {
    let mut editor = on_bare_land();
    editor.click_tab(PanelId::LSYSTEMS);
    editor.click("New");
    editor.click("Plant on…");
    editor.click_widget(Role::Button, "marsh");
    assert_eq!(editor.selected_panel(), PanelId::LAND);
    assert_eq!(ground_in_the_middle(&mut editor), "marsh");
    editor.assert_does_not_show("mine:");

    editor.click("Edit its L-system");
    assert_eq!(editor.selected_panel(), PanelId::LSYSTEMS);
    editor.type_in(Role::MultilineTextInput, "Source", "axiom: F(");
    editor.click_tab(PanelId::LAND);
    editor.assert_shows("mine:");

    editor.click("Remove plant");
    editor.assert_does_not_show("mine:");
}
