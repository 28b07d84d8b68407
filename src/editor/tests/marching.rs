//! The Squares and Cubes panels, which explain marching squares and marching cubes.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::{Rect, vec2};
use egui_kittest::kittest::Queryable;

/// The chart of cases is a picture too, but a smaller one.
fn largest_picture(editor: &TestEditor) -> Rect {
    let pictures = editor.harness.query_all_by_label("Picture");
    let rects = pictures.map(|picture| picture.rect());
    rects
        .max_by(|first, second| first.area().total_cmp(&second.area()))
        .unwrap()
}

#[test]
fn hovering_a_square_shows_its_case_and_cut() {
    let mut editor = TestEditor::showing(PanelId("Squares"));
    editor.set_slider("Resolution", 2.0);
    let in_lower_left_square = largest_picture(&editor).center() + vec2(-100.0, 100.0);
    editor.harness.hover_at(in_lower_left_square);
    editor.rest();

    // Of the 3 × 3 points only the middle one is inside, which is one corner of this square.
    editor.assert_shows("Case 4 (0100)");
    // The field is 0 there and 0.25 at the left edge, half a side away. The isovalue is 0.16, so
    // the cut is at x = 0.5 − 0.5 × 0.16 / 0.25.
    editor.assert_shows("Cut at 0.1800, 0.5000");
}

#[test]
fn the_squares_panel_gives_the_exact_area_of_its_two_discs() {
    let mut editor = TestEditor::showing(PanelId("Squares"));
    editor.set_slider("Resolution", 2.0);
    editor.assert_shows("0.553850 exact");
}

#[test]
fn inverting_a_cube_flips_every_corner() {
    let mut editor = TestEditor::showing(PanelId("Cubes"));
    // One digit for each corner, which is 1 if it is inside.
    editor.assert_shows("00000111");
    editor.click("Invert");
    editor.assert_shows("11111000");
}
