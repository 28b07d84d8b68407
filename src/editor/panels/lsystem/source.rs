//! The text of a system, highlighted, with its fault marked in place.

use super::{Derived, Pointed};
use crate::files::Problem;
use crate::lsystem::{LSystems, without_comments};
use crate::ui::theme::ink;
use egui::text::{LayoutJob, TextFormat};
use egui::{Color32, Stroke, Ui};
use std::ops::Range;

const KEYWORDS: [&str; 4] = ["const", "let", "in", "define"];

/// The colour of each byte.
fn colours(ui: &Ui, source: &str) -> Vec<Color32> {
    let (code, mut colours) = (without_comments(source), Vec::with_capacity(source.len()));
    while let Some(first) = source[colours.len()..].chars().next() {
        let (at, rest) = (colours.len(), &source[colours.len()..]);
        let run = |belongs: &dyn Fn(char) -> bool| {
            rest.find(|letter| !belongs(letter))
                .unwrap_or(rest.len())
                .max(first.len_utf8())
        };
        let (length, colour) = match first {
            _ if code.as_bytes()[at] != source.as_bytes()[at] => (
                first.len_utf8(),
                ui.visuals().weak_text_color().gamma_multiply(0.85),
            ),
            '#' => (
                1 + rest[1..]
                    .bytes()
                    .take_while(u8::is_ascii_alphanumeric)
                    .count(),
                ink(ui, 1),
            ),
            '0'..='9' => (
                run(&|letter| letter.is_ascii_digit() || letter == '.'),
                ink(ui, 1),
            ),
            '-' | '=' if rest[1..].starts_with('>') => (2, ink(ui, 0)),
            '→' | '↦' => (first.len_utf8(), ink(ui, 0)),
            '[' | ']' | '{' | '}' => (1, ink(ui, 3)),
            _ if first.is_alphabetic() => {
                let length = run(&|letter| letter.is_alphanumeric() || letter == '_');
                let is_setting =
                    rest[length..].starts_with(':') && (at == 0 || source[..at].ends_with('\n'));
                (
                    length,
                    if is_setting || KEYWORDS.contains(&&rest[..length]) {
                        ink(ui, 2)
                    } else {
                        ui.visuals().text_color()
                    },
                )
            }
            _ => (first.len_utf8(), ui.visuals().text_color()),
        };
        colours.resize(at + length, colour);
    }
    colours
}

/// From a fault's column to the end of its line, or the whole line if nothing is left of it.
fn marked(source: &str, (line, column): (usize, usize)) -> Option<Range<usize>> {
    let start: usize = source
        .split_inclusive('\n')
        .take(line - 1)
        .map(str::len)
        .sum();
    let text = source[start..].lines().next()?;
    Some(
        start
            + text
                .char_indices()
                .nth(column - 1)
                .map_or(0, |(byte, _)| byte)..start + text.len(),
    )
}

fn highlighted(
    ui: &Ui,
    source: &str,
    lit: &Range<usize>,
    fault: Option<(usize, usize)>,
) -> LayoutJob {
    let (colours, fault) = (
        colours(ui, source),
        fault
            .and_then(|position| marked(source, position))
            .unwrap_or_default(),
    );
    let (style, error) = (
        |byte: usize| (colours[byte], lit.contains(&byte), fault.contains(&byte)),
        ui.visuals().error_fg_color,
    );
    let (mut job, mut start) = (LayoutJob::default(), 0);
    for end in (1..=source.len()).filter(|&end| source.is_char_boundary(end)) {
        if end == source.len() || style(end) != style(start) {
            let (color, is_lit, is_faulty) = style(start);
            let background = if is_faulty {
                error.gamma_multiply(0.2)
            } else {
                ui.visuals()
                    .selection
                    .bg_fill
                    .gamma_multiply(0.6 * f32::from(is_lit))
            };
            let font_id = egui::TextStyle::Monospace.resolve(ui.style());
            job.append(
                &source[start..end],
                0.0,
                TextFormat {
                    font_id,
                    color,
                    background,
                    underline: if is_faulty {
                        Stroke::new(1.5, error)
                    } else {
                        Stroke::NONE
                    },
                    ..Default::default()
                },
            );
            start = end;
        }
    }
    job
}

/// Gives the rule under the pointer.
pub(super) fn show(
    ui: &mut Ui,
    lsystems: &mut LSystems,
    derived: Option<&Derived>,
    problem: Option<&Problem>,
    pointed: Option<Pointed>,
) -> Option<Pointed> {
    let name = lsystems.selected.clone();
    let mut source = lsystems.source(&name).ok()?.content;
    // Spans are only good for the text that they came from.
    let derived = derived.filter(|derived| derived.system.text.content == source);
    let rule = derived.and_then(|derived| match pointed {
        Some(Pointed::Rule(rule)) => Some(rule),
        Some(Pointed::Module(module)) => derived.derivation.maker(module),
        None => derived.derivation.latest.as_ref().map(|latest| latest.rule),
    });
    let lit = derived
        .zip(rule)
        .and_then(|(derived, rule)| derived.system.rules.get(rule))
        .map_or(0..0, |rule| rule.span.clone());
    let mut layouter = |ui: &Ui, text: &dyn egui::TextBuffer, width: f32| {
        let mut job = highlighted(
            ui,
            text.as_str(),
            &lit,
            problem.and_then(|problem| problem.place.position),
        );
        job.wrap.max_width = width;
        ui.fonts_mut(|fonts| fonts.layout_job(job))
    };
    let (label, room) = (ui.strong("Source"), ui.available_size());
    let editor = egui::TextEdit::multiline(&mut source)
        .id_salt(&name)
        .code_editor()
        .desired_width(f32::INFINITY)
        .min_size(egui::vec2(0.0, room.y - 6.0))
        .layouter(&mut layouter);
    let output = egui::ScrollArea::vertical()
        .auto_shrink(false)
        .show(ui, |ui| editor.show(ui))
        .inner;
    let response = output.response.response.labelled_by(label.id);
    if response.changed() {
        let is_as_bundled = LSystems::default()
            .source(&name)
            .is_ok_and(|bundled| bundled.content == source);
        lsystems.set_tuned(
            &name,
            crate::lsystem::Tuned {
                source: (!is_as_bundled).then_some(source),
                ..lsystems.tuned(&name)
            },
        );
        ui.ctx().request_repaint();
        return None;
    }
    let byte =
        crate::ui::widgets::byte_at(&output.galley, response.hover_pos()? - output.galley_pos)?;
    derived?
        .system
        .rules
        .iter()
        .position(|rule| rule.span.contains(&byte))
        .map(Pointed::Rule)
}
