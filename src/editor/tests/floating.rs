//! Panels in floating windows do all that docked ones do.

use super::layout::{started_with, tabs};
use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::{Key, Rect, Role, pos2, vec2};
use serde_json::{Value, json};

/// Two windows that overlap. The L-systems panel is behind the Sweep panel.
fn floating_over(mut docked: Value) -> TestEditor {
    // The Land panel is newer than these settings, and would be docked if it were left out.
    let larger = tabs(&["L-systems", "Land"], 0);
    docked["floating"] = json!([
        {"position": [500, 100], "size": [600, 500], "panels": larger},
        {"position": [1000, 500], "size": [300, 300], "panels": tabs(&["Sweep"], 0)},
    ]);
    started_with(docked)
}

fn with_two_windows() -> TestEditor {
    let parts = [tabs(&["Controls"], 0), tabs(&["Terrain"], 0)];
    floating_over(json!({"split": {"stacked": false, "share": 0.3, "parts": parts}}))
}

fn is_floating(editor: &TestEditor, id: PanelId) -> bool {
    let tab = editor.state().dock.layout.dock.find_tab(&id).unwrap();
    !tab.surface.is_main()
}

fn choose_from_tab_menu(editor: &mut TestEditor, id: PanelId, item: &str) {
    editor
        .widget(Role::Button, &format!("{id} tab"))
        .click_secondary();
    editor.settle();
    editor.click(item);
}

/// Clicks where the two windows overlap, and gives the panel that this selects.
fn panel_in_front(editor: &mut TestEditor) -> PanelId {
    editor.click_at(pos2(1050.0, 570.0));
    editor.selected_panel()
}

#[test]
fn a_tab_floats_and_docks_again_from_its_menu() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    let docked = editor.state().dock.layout.saved();
    choose_from_tab_menu(&mut editor, PanelId::LSYSTEMS, "Float");
    assert!(is_floating(&editor, PanelId::LSYSTEMS));
    assert_eq!(editor.selected_panel(), PanelId::LSYSTEMS);
    choose_from_tab_menu(&mut editor, PanelId::LSYSTEMS, "Dock");
    assert_eq!(editor.state().dock.layout.saved(), docked);
}

#[test]
fn a_tab_that_is_dragged_off_its_bar_floats() {
    let mut editor = TestEditor::new();
    editor.drag_widget(Role::Button, "Sweep tab", vec2(-250.0, 150.0));
    assert!(is_floating(&editor, PanelId::SWEEP));
}

#[test]
fn windows_come_back_where_they_were_left() {
    let mut editor = with_two_windows();
    let saved_place = Rect::from_min_size(pos2(1000.0, 500.0), vec2(300.0, 300.0));
    assert_eq!(editor.rect_of(Role::Window, "Sweep"), saved_place);
    let beside_the_tab = saved_place.right_top() + vec2(-40.0, 20.0);
    editor.drag(beside_the_tab, vec2(-100.0, 50.0));
    let moved = editor.rect_of(Role::Window, "Sweep");
    assert_ne!(moved.min, saved_place.min);
    editor.drag(moved.right_bottom(), vec2(60.0, 40.0));
    let resized = editor.rect_of(Role::Window, "Sweep");
    assert_ne!(resized.size(), saved_place.size());

    let editor = editor.restarted();
    assert_eq!(editor.rect_of(Role::Window, "Sweep"), resized);
}

#[test]
fn a_click_selects_the_panel_on_top_and_not_those_under_it() {
    let mut editor = with_two_windows();
    assert_eq!(panel_in_front(&mut editor), PanelId::SWEEP);
    editor.click_tab(PanelId::LSYSTEMS);
    editor.assert_shows("Grid of seeds");
    editor.click_at(pos2(700.0, 850.0));
    assert_eq!(editor.selected_panel(), PanelId::TERRAIN);
}

#[test]
fn a_shortcut_raises_a_window_and_the_order_is_remembered() {
    let mut editor = with_two_windows();
    editor.press_ctrl(Key::Num4);
    assert_eq!(editor.selected_panel(), PanelId::LSYSTEMS);
    let mut editor = editor.restarted();
    assert_eq!(panel_in_front(&mut editor), PanelId::LSYSTEMS);
}

#[test]
fn the_view_menu_docks_a_closed_panel_when_all_others_float() {
    let mut editor = floating_over(tabs(&[], 0));
    editor.assert_shows("Drag a tab here");
    let place = editor.rect_of(Role::Window, "Sweep");
    editor.click("View");
    editor.assert_does_not_show("Sweep (closed)");
    editor.click("Look (closed)");
    editor.assert_shows("Palette");
    assert_eq!(editor.rect_of(Role::Window, "Sweep"), place);
}

#[test]
fn a_window_from_a_larger_screen_is_brought_into_view() {
    let mut layout = tabs(&["Controls"], 0);
    layout["floating"] =
        json!([{"position": [3000, 2000], "size": [2500, 1500], "panels": tabs(&["Sweep"], 0)}]);
    let editor = started_with(layout);
    let screen = editor.harness.ctx.content_rect();
    assert!(screen.contains_rect(editor.rect_of(Role::Window, "Sweep")));
}

#[test]
fn reset_layout_docks_everything() {
    let mut editor = with_two_windows();
    editor.click("View");
    editor.click("Reset layout");
    assert!(!is_floating(&editor, PanelId::SWEEP));
    assert!(editor.state().dock.layout.saved().floating.is_empty());
}

#[test]
fn floating_windows_ask_for_no_frames_at_rest() {
    let mut editor = with_two_windows();
    editor.rest();
    assert_eq!(editor.harness.run(), 1);
}
