//! The editor for a system's text, with the rule of interest highlighted and any fault underlined.
//!
//! The *fault* is the place in the text that the latest derivation's `Problem` names, if any.

use super::derived::{DerivationJob, DerivedSystem};
use super::hovered::Hovered;
use super::line_numbers::LineNumbers;
use super::syntax::byte_colours;
use crate::lsystem::LSystemLibrary;
use crate::ui::widgets::byte_at;
use egui::text::{LayoutJob, TextFormat};
use egui::text_edit::TextEditOutput;
use egui::{Color32, ScrollArea, Stroke, TextBuffer, TextEdit, TextStyle, Ui, vec2};
use std::ops::Range;

/// The editor is this many points shorter than its room, so that a short text gets no scroll bar.
const BOTTOM_GAP: f32 = 6.0;
/// Of the selection colour, so that a highlighted rule is not taken for selected text.
const HIGHLIGHT_OPACITY: f32 = 0.6;
/// Of the error colour, faint enough to read the text over it.
const FAULT_OPACITY: f32 = 0.2;
const FAULT_UNDERLINE_WIDTH: f32 = 1.5;

/// Edits the selected system's text in the preset, and gives the rule under the pointer.
pub fn show_source(
    ui: &mut Ui,
    lsystems: &mut LSystemLibrary,
    derivation: &DerivationJob,
    hovered: Option<Hovered>,
) -> Option<Hovered> {
    let system_name = lsystems.selected.clone();
    let mut source = lsystems.source(&system_name).ok()?.content;
    // The spans of rules are good only for the text that they were parsed from.
    let latest = derivation.latest();
    let derived = latest.filter(|derived| derived.system.text.content == source);
    let marks = SourceMarks {
        highlighted_bytes: derived
            .as_ref()
            .and_then(|derived| highlighted_rule_bytes(derived, hovered)),
        fault_position: derivation
            .problem()
            .and_then(|problem| problem.location.line_and_column),
    };

    let label = ui.strong("Source");
    let editor = show_editor(ui, &system_name, &mut source, &marks);
    let response = editor.response.response.labelled_by(label.id);
    if response.changed() {
        store_source(lsystems, &system_name, source);
        ui.ctx().request_repaint();
        return None;
    }

    let pointer_in_text = response.hover_pos()? - editor.galley_pos;
    let byte = byte_at(&editor.galley, pointer_in_text)?;
    let rules = &derived?.system.rules;
    let rule = rules.iter().position(|rule| rule.span.contains(&byte))?;
    Some(Hovered::Rule(rule))
}

/// Where the text has the hovered rule, or the rule that made the hovered module. If nothing is
/// hovered, the rule at whose application the derivation was stopped.
fn highlighted_rule_bytes(
    derived: &DerivedSystem,
    hovered: Option<Hovered>,
) -> Option<Range<usize>> {
    let rule_index = match hovered {
        Some(Hovered::Rule(rule)) => rule,
        Some(Hovered::Module(module)) => derived.derivation.rule_that_made(module)?,
        None => derived.derivation.stopped_at.as_ref()?.rule,
    };
    let rule = derived.system.rules.get(rule_index)?;
    Some(rule.span.clone())
}

/// A scrolling text field, with line numbers, that fills the rest of `ui`.
fn show_editor(
    ui: &mut Ui,
    system_name: &str,
    source: &mut String,
    marks: &SourceMarks,
) -> TextEditOutput {
    let mut layouter = |ui: &Ui, text: &dyn TextBuffer, wrap_width: f32| {
        let mut job = styled_text(ui, text.as_str(), marks);
        job.wrap.max_width = wrap_width;
        ui.fonts_mut(|fonts| fonts.layout_job(job))
    };
    let least_height = (ui.available_height() - BOTTOM_GAP).max(0.0);
    let numbered_editor = |ui: &mut Ui| {
        let numbers = LineNumbers::reserve(ui, source);
        let editor = TextEdit::multiline(source)
            // Each system has a cursor of its own.
            .id_salt(system_name)
            .code_editor()
            .desired_width(f32::INFINITY)
            .min_size(vec2(0.0, least_height))
            .layouter(&mut layouter)
            .show(ui);
        let faulty_line = marks.fault_position.map(|(line, _)| line);
        numbers.paint(ui, &editor.galley, editor.galley_pos, faulty_line);
        editor
    };
    ScrollArea::vertical()
        .auto_shrink(false)
        .min_scrolled_height(0.0)
        .show(ui, |ui| ui.horizontal_top(numbered_editor).inner)
        .inner
}

/// Keeps edited text in the preset, unless the edit has made it the bundled text again.
fn store_source(lsystems: &mut LSystemLibrary, system_name: &str, source: String) {
    let bundled = LSystemLibrary::default().source(system_name);
    let is_as_bundled = bundled.is_ok_and(|bundled| bundled.content == source);
    let mut overrides = lsystems.overrides(system_name);
    overrides.source = if is_as_bundled { None } else { Some(source) };
    lsystems.set_overrides(system_name, overrides);
}

/// What is marked in the text, besides its syntax.
struct SourceMarks {
    highlighted_bytes: Option<Range<usize>>,
    /// The line and column of the fault, both from 1.
    fault_position: Option<(usize, usize)>,
}

/// All that decides how one character looks.
#[derive(Clone, Copy, PartialEq)]
struct CharacterStyle {
    colour: Color32,
    is_highlighted: bool,
    is_faulty: bool,
}

impl CharacterStyle {
    fn text_format(self, ui: &Ui) -> TextFormat {
        let visuals = ui.visuals();
        let mut format = TextFormat::simple(TextStyle::Monospace.resolve(ui.style()), self.colour);
        if self.is_faulty {
            format.background = visuals.error_fg_color.gamma_multiply(FAULT_OPACITY);
            format.underline = Stroke::new(FAULT_UNDERLINE_WIDTH, visuals.error_fg_color);
        } else if self.is_highlighted {
            format.background = visuals.selection.bg_fill.gamma_multiply(HIGHLIGHT_OPACITY);
        }
        format
    }
}

/// The text with its colours and marks, as one section for each run of characters that look alike.
fn styled_text(ui: &Ui, source: &str, marks: &SourceMarks) -> LayoutJob {
    let colours = byte_colours(ui, source);
    let highlighted = marks.highlighted_bytes.clone().unwrap_or_default();
    let faulty = marks
        .fault_position
        .and_then(|(line, column)| fault_bytes(source, line, column))
        .unwrap_or_default();
    let style_at = |byte: usize| CharacterStyle {
        colour: colours[byte],
        is_highlighted: highlighted.contains(&byte),
        is_faulty: faulty.contains(&byte),
    };

    let mut job = LayoutJob::default();
    let mut run_start = 0;
    for (byte, character) in source.char_indices() {
        let next_byte = byte + character.len_utf8();
        let run_style = style_at(run_start);
        let ends_run = next_byte == source.len() || style_at(next_byte) != run_style;
        if ends_run {
            let leading_space = 0.0;
            let run = &source[run_start..next_byte];
            job.append(run, leading_space, run_style.text_format(ui));
            run_start = next_byte;
        }
    }
    job
}

/// The bytes from a fault's column to the end of its line. A fault beyond the line's last
/// character gets the whole line. `line` and `column` count from 1.
fn fault_bytes(source: &str, line: usize, column: usize) -> Option<Range<usize>> {
    let earlier_lines = source.split_inclusive('\n').take(line - 1);
    let line_start: usize = earlier_lines.map(str::len).sum();
    let line_text = source[line_start..].lines().next()?;
    let start_in_line = match line_text.char_indices().nth(column - 1) {
        Some((byte, _)) => byte,
        None => 0,
    };
    Some(line_start + start_in_line..line_start + line_text.len())
}
