//! A saved layout is mended, whatever its file holds, and the tab in front can be seen.

use super::test_editor::TestEditor;
use crate::editor::layout::Layout;
use crate::editor::panel_id::PanelId;
use egui::{Key, Role};
use serde_json::{Value, json};

/// A tab bar as it is saved. `active` is the position of the tab in front.
pub fn tabs(titles: &[&str], active: usize) -> Value {
    json!({"tabs": {"tabs": titles, "active": active}})
}

/// One part above another, with `share` of the height for the upper.
fn split(share: f32, upper: Value, lower: Value) -> Value {
    json!({"split": {"stacked": true, "share": share, "parts": [upper, lower]}})
}

/// An editor that has started from a version-1 settings file with this layout.
pub fn started_with(layout: Value) -> TestEditor {
    let editor = TestEditor::new();
    let settings = json!({"version": 1, "layout": layout});
    std::fs::create_dir_all(editor.path("data")).unwrap();
    std::fs::write(editor.path("data/settings.json"), settings.to_string()).unwrap();
    editor.restarted()
}

/// Two parts side by side, with `share` of the width for the left.
pub fn beside(share: f32, left: Value, right: Value) -> Value {
    json!({"split": {"stacked": false, "share": share, "parts": [left, right]}})
}

#[test]
fn a_layout_with_every_kind_of_fault_is_mended() {
    let impossible_share = -4.0;
    let no_tabs = tabs(&[], 0);
    let doubled_with_no_such_active_tab = tabs(&["Play", "Play"], 7);
    let with_play_yet_again = tabs(&["Look", "Play"], 0);
    let saved = split(
        impossible_share,
        split(0.5, no_tabs, doubled_with_no_such_active_tab),
        split(0.5, with_play_yet_again, tabs(&["Story"], 0)),
    );

    let layout = Layout::restored(serde_json::from_value(saved).unwrap());

    let smallest_share = 0.05;
    let mended = split(
        smallest_share,
        tabs(&["Play"], 0),
        split(0.5, tabs(&["Look"], 0), tabs(&["Story"], 0)),
    );
    assert_eq!(serde_json::to_value(layout.saved()).unwrap(), mended);
}

#[test]
fn floating_windows_with_every_kind_of_fault_are_mended() {
    let mut saved = tabs(&["Play"], 0);
    saved["floating"] = json!([
        {"position": [0, 0], "size": [300, 300], "panels": tabs(&["Play", "Unknown"], 0)},
        {"position": [-50, 1e300], "size": [-1, 1e300], "panels": tabs(&["Look", "Look"], 3)},
    ]);

    let layout = Layout::restored(serde_json::from_value(saved).unwrap());

    let mut mended = tabs(&["Play"], 0);
    mended["floating"] = json!([
        {"position": [0.0, 20_000.0], "size": [120.0, 20_000.0], "panels": tabs(&["Look"], 0)},
    ]);
    assert_eq!(serde_json::to_value(layout.saved()).unwrap(), mended);
}

/// The main panels' bar has a fifth of the window, and Play is in front at its far end.
fn with_a_crowded_tab_bar() -> TestEditor {
    let crowded = ["Terrain", "Sweep", "L-systems", "Grammar", "Corpus", "Play"];
    started_with(beside(0.8, tabs(&["Controls"], 0), tabs(&crowded, 5)))
}

fn is_tab_in_view(editor: &TestEditor, id: PanelId) -> bool {
    let dock = &editor.state().dock.layout.dock;
    let bar = dock.leaf(dock.find_tab(&id).unwrap().node_path()).unwrap();
    let tab = editor.rect_of(Role::Button, &format!("{id} tab"));
    let rounding = 1.0;
    bar.rect.expand(rounding).contains_rect(tab)
}

#[test]
fn the_tab_in_front_starts_in_view() {
    let editor = with_a_crowded_tab_bar();
    assert!(is_tab_in_view(&editor, PanelId::PLAY));
    assert!(!is_tab_in_view(&editor, PanelId::TERRAIN));
}

#[test]
fn a_shortcut_scrolls_its_tab_into_view_from_either_side() {
    let mut editor = with_a_crowded_tab_bar();
    editor.press_ctrl(Key::Num1);
    assert!(is_tab_in_view(&editor, PanelId::TERRAIN));
    assert!(!is_tab_in_view(&editor, PanelId::PLAY));
    editor.press_ctrl(Key::P);
    assert!(is_tab_in_view(&editor, PanelId::PLAY));
}

#[test]
fn a_bar_stays_where_it_is_scrolled_until_a_shortcut_is_pressed() {
    let mut editor = with_a_crowded_tab_bar();
    for (_, bar) in editor.state_mut().dock.layout.dock.iter_leaves_mut() {
        bar.scroll = 0.0;
    }
    editor.settle();
    assert!(!is_tab_in_view(&editor, PanelId::PLAY));
    editor.press_ctrl(Key::P);
    assert!(is_tab_in_view(&editor, PanelId::PLAY));
}
