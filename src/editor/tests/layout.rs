//! A saved layout is mended, whatever its file holds.

use crate::editor::layout::Layout;
use serde_json::{Value, json};

/// A tab bar as it is saved. `active` is the position of the tab in front.
fn tabs(titles: &[&str], active: usize) -> Value {
    json!({"tabs": {"tabs": titles, "active": active}})
}

/// One part above another, with `share` of the height for the upper.
fn split(share: f32, upper: Value, lower: Value) -> Value {
    json!({"split": {"stacked": true, "share": share, "parts": [upper, lower]}})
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
