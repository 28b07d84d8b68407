//! Where the Terrain panel's composed landmark stands on the board.

use super::land::{on_bare_land, site};
use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::Role;

/// An editor on a new composed landmark, with the controls of its shapes and noise folded away.
fn composing() -> TestEditor {
    let mut editor = on_bare_land();
    editor.click_tab(PanelId::TERRAIN);
    editor.click("Compose a new one");
    editor.click_widget(Role::DisclosureTriangle, "Landmark");
    editor.rest();
    editor.click("Ground noise");
    editor.rest();
    editor
}

#[test]
fn a_landmark_is_seen_in_play_on_its_own_ground() {
    let mut editor = composing();
    editor.click_widget(Role::Button, "marsh");
    editor.click("See it in play");
    assert_eq!(editor.selected_panel(), PanelId::PLAY);
    let here = site(&editor, editor.journey().hex);
    assert_eq!(here.landmark, None);
    assert_eq!(editor.preset().land.grounds[here.ground].name, "marsh");
}

#[test]
fn a_landmark_says_how_common_it_is_or_why_it_is_nowhere() {
    let mut editor = composing();
    let balance = &mut editor.state_mut().workspace.session.preset.game;
    balance.markers = 0.0;
    balance.settlements = 0.0;
    editor.set_slider("Frequency", 0.2);
    editor.assert_shows("about 1 tile in 5,");

    editor.set_slider("Frequency", 0.0);
    editor.assert_shows("its frequency is 0");
    editor.click("See it in play");
    assert_eq!(editor.selected_panel(), PanelId::TERRAIN);

    editor.click_widget(Role::CheckBox, "Among markers");
    editor.assert_shows("too few markers");
}
