//! The L-systems panel: stepping, typing a system, and pointing between its three views.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::text::LayoutJob;
use egui::{Color32, Pos2, Role, Shape, Stroke, vec2};
use egui_kittest::kittest::Queryable;

/// The system that the panel starts on, which typing replaces.
const DEFAULT_SYSTEM: &str = "zamir";
const SYSTEM_WITH_A_CONSTANT: &str =
    "const reach = 2 in 1..9\nsteps: 2\naxiom: F(reach)\nF(x) -> F(x)+F(x/2)";
const STRING_WITH_REACH_8: &str = "F(8)+F(4)+F(4)+F(2)";
const SYSTEM_WITH_AN_OPEN_BRACKET: &str = "axiom: F\nF -> F[+F";
/// Draws a line of three segments, "FFF". The first rule makes one, and the second the other two.
const SYSTEM_WITH_TWO_RULES: &str = "A -> F\nB -> FF\naxiom: AB\nsteps: 1";
/// How the panel draws a highlighted segment over the picture.
const HIGHLIGHT_STROKE: Stroke = Stroke {
    width: 2.5,
    color: Color32::WHITE,
};

pub fn type_source(editor: &mut TestEditor, source: &str) {
    editor.type_in(Role::MultilineTextInput, "Source", source);
}

pub fn with_source(source: &str) -> TestEditor {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    type_source(&mut editor, source);
    editor
}

fn with_dragon_at_generation_4() -> TestEditor {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.choose("System", "dragon");
    editor.set_slider("Steps", 3.0);
    editor.click("Next generation");
    editor
}

#[test]
fn the_dragon_steps_by_generation() {
    let editor = with_dragon_at_generation_4();
    editor.assert_shows("F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G");
}

#[test]
fn the_dragon_steps_by_rule() {
    let mut editor = with_dragon_at_generation_4();
    editor.click("First application");
    editor.click("Next application");
    editor.click("Next application");
    editor.assert_shows("G ⇒ F-G");
    // Generation 3, with its first F and its first G rewritten.
    editor.assert_shows("F+G+F-G+F-G+F+G-F-G");
}

#[test]
fn a_typed_constant_gets_a_slider_that_changes_the_string_and_the_file() {
    let mut editor = with_source(SYSTEM_WITH_A_CONSTANT);
    editor.set_slider("Reach", 8.0);
    editor.assert_shows(STRING_WITH_REACH_8);
    let file = editor
        .preset()
        .lsystems
        .export_text(DEFAULT_SYSTEM)
        .unwrap();
    assert!(file.starts_with("const reach = 8 in 1..9\n"));
}

#[test]
fn a_fault_is_placed_and_the_last_good_result_stays() {
    let mut editor = with_source(SYSTEM_WITH_A_CONSTANT);
    editor.set_slider("Reach", 8.0);
    type_source(&mut editor, SYSTEM_WITH_AN_OPEN_BRACKET);
    editor.assert_shows(&format!("{DEFAULT_SYSTEM}:2:"));
    editor.assert_shows(STRING_WITH_REACH_8);
}

#[test]
fn revert_drops_a_typed_fault() {
    let mut editor = with_source(SYSTEM_WITH_AN_OPEN_BRACKET);
    editor.click("Revert");
    editor.assert_does_not_show(&format!("{DEFAULT_SYSTEM}:2:"));
}

#[test]
fn a_click_in_the_grid_of_seeds_takes_that_variant() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.click("Grid of seeds");
    // The grid has four columns and three rows, and counts from 0.
    let grid = editor.rect_of(Role::Image, "Picture");
    let half_a_column = grid.width() / 8.0;
    let third_of_second_row = grid.center() + vec2(half_a_column, 0.0);
    editor.click_at(third_of_second_row);
    assert_eq!(editor.preset().lsystems.variant, 6);
}

#[test]
fn a_fractint_entry_is_chosen_from_a_list() {
    let mut editor = TestEditor::new();
    let two_entries = "Bad {\n Angle 4\n}\nSteps {\n Angle 4\n Axiom F\n F=F+F-F\n}\n";
    editor.open_file("two.L", two_entries);
    editor.click("Steps");
    assert_eq!(editor.preset().lsystems.selected, "Steps");
    editor.assert_shows("F+F-F+F+F-F");
}

/// What is painted as highlighted. Screen readers are not told, so it is read from the shapes.
#[derive(Default)]
pub struct PaintedHighlights {
    pub segment_count: usize,
    /// The highlighted part of each text that has one, sorted.
    pub texts: Vec<String>,
}

pub fn highlights_when_hovering(editor: &mut TestEditor, pointer: Pos2) -> PaintedHighlights {
    editor.harness.hover_at(pointer);
    editor.settle();
    let mut highlights = PaintedHighlights::default();
    for clipped in &editor.harness.output().shapes {
        match &clipped.shape {
            Shape::LineSegment { stroke, .. } if *stroke == HIGHLIGHT_STROKE => {
                highlights.segment_count += 1;
            }
            Shape::Text(text) => highlights.texts.push(highlighted_part(&text.galley.job)),
            _ => {}
        }
    }
    highlights.texts.retain(|text| !text.is_empty());
    highlights.texts.sort();
    highlights
}

/// The letters that have a colour behind them.
fn highlighted_part(text: &LayoutJob) -> String {
    let mut highlighted = String::new();
    for section in &text.sections {
        if section.format.background.a() > 0 {
            let bytes = &section.byte_range;
            highlighted.push_str(&text.text[bytes.start.0..bytes.end.0]);
        }
    }
    highlighted
}

#[test]
fn a_segment_points_at_its_module_and_its_rule() {
    let mut editor = with_source(SYSTEM_WITH_TWO_RULES);
    let middle_segment = editor.rect_of(Role::Image, "Picture").center();
    let highlights = highlights_when_hovering(&mut editor, middle_segment);
    assert_eq!(highlights.segment_count, 1);
    assert_eq!(highlights.texts, ["B -> FF", "F"]);
}

#[test]
fn a_module_points_at_its_segment_and_its_rule() {
    let mut editor = with_source(SYSTEM_WITH_TWO_RULES);
    let string = editor.harness.get_by_label("FFF").rect();
    let first_module = string.left_center() + vec2(3.0, 0.0);
    let highlights = highlights_when_hovering(&mut editor, first_module);
    assert_eq!(highlights.segment_count, 1);
    assert_eq!(highlights.texts, ["A -> F", "F"]);
}

#[test]
fn a_rule_points_at_its_modules_and_their_segments() {
    let mut editor = with_source(SYSTEM_WITH_TWO_RULES);
    let source = editor.rect_of(Role::MultilineTextInput, "Source");
    let second_line = source.min + vec2(20.0, 24.0);
    let highlights = highlights_when_hovering(&mut editor, second_line);
    assert_eq!(highlights.segment_count, 2);
    assert_eq!(highlights.texts, ["B -> FF", "FF"]);
}
