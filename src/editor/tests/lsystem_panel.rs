//! How the L-systems panel is laid out: when it is narrow, its line numbers, and its counts.

use super::layout::{beside, started_with, tabs};
use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use egui::epaint::TextShape;
use egui::{Role, Shape, vec2};

fn with_source(source: &str) -> TestEditor {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.type_in(Role::MultilineTextInput, "Source", source);
    editor
}

/// Captions and line numbers are painted, and are not widgets.
fn painted_texts(editor: &TestEditor) -> impl Iterator<Item = &TextShape> {
    let shapes = editor.harness.output().shapes.iter();
    shapes.filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(text),
        _ => None,
    })
}

/// The line numbers on screen, each with the text of the row that it is level with.
fn numbered_rows(editor: &TestEditor, source: &str) -> Vec<(usize, String)> {
    let field = editor.rect_of(Role::MultilineTextInput, "Source");
    let text = painted_texts(editor)
        .find(|text| text.galley.text() == source)
        .unwrap();
    let column = field.left() - 30.0..field.left();
    let numbers = painted_texts(editor).filter(|number| column.contains(&number.pos.x));
    let with_row = |number: &TextShape| {
        let line = number.galley.text().parse().ok()?;
        let mut rows = text.galley.rows.iter();
        let level_row = rows.find(|row| (text.pos.y + row.pos.y - number.pos.y).abs() < 1.0);
        Some((line, level_row.unwrap().text()))
    };
    numbers.filter_map(with_row).collect()
}

#[test]
fn line_numbers_keep_to_their_lines_through_wrapping_and_scrolling() {
    let wrapping = "and so on ".repeat(12);
    let lines: Vec<_> = (1..=120)
        .map(|line| format!("# {line}: {wrapping}"))
        .collect();
    let source = lines.join("\n");
    let mut editor = with_source(&source);
    editor.rest();

    let rows = numbered_rows(&editor, &source);
    // The view has followed the cursor to the end.
    assert!(rows[0].0 > 1);
    assert_eq!(rows.last().unwrap().0, lines.len());
    for (line, row) in rows {
        assert!(row.starts_with(&format!("# {line}: ")), "{line}: {row}");
        assert!(row.len() < wrapping.len());
    }
}

#[test]
fn empty_lines_are_numbered_too() {
    let source = "axiom: F\n\nF -> FF\n";
    let editor = with_source(source);
    let expected = [(1, "axiom: F"), (2, ""), (3, "F -> FF"), (4, "")];
    let expected = expected.map(|(line, row)| (line, row.to_owned()));
    assert_eq!(numbered_rows(&editor, source), expected);
}

#[test]
fn the_drawing_and_the_source_keep_their_room_as_the_panel_narrows() {
    let mut editor = started_with(beside(0.3, tabs(&["Controls"], 0), tabs(&["L-systems"], 0)));
    for panel_width in [900.0, 600.0, 450.0, 300.0] {
        editor.harness.set_size(vec2(panel_width / 0.7, 800.0));
        editor.settle();
        let drawing = editor.rect_of(Role::Image, "Picture");
        let source = editor.rect_of(Role::MultilineTextInput, "Source");
        assert!(
            drawing.size().min_elem() > 190.0,
            "{panel_width}: {drawing}"
        );
        assert!(source.width() > 200.0, "{panel_width}: {source}");
        assert!(!drawing.intersects(source), "{panel_width}");
    }
}

#[test]
fn one_module_and_none_are_counted_in_plain_english() {
    let mut editor = with_source("axiom: F\nsteps: 0");
    editor.assert_shows("module 1");
    assert!(painted_texts(&editor).any(|text| text.galley.text() == "1 module · 1 segment"));
    editor.type_in(
        Role::MultilineTextInput,
        "Source",
        "axiom: F\nsteps: 1\nF ->",
    );
    editor.assert_shows("no modules");
}
