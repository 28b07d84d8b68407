//! The expanded text in its box, with the words of the selected node highlighted.

use crate::grammar::Trace;
use crate::ui::theme::serif;
use crate::ui::widgets::byte_at;
use egui::text::{LayoutJob, TextFormat};
use egui::{CursorIcon, Frame, Label, ScrollArea, Sense, Ui};
use std::ops::Range;

/// Longer output is cut short, since all of it would be laid out and may run to megabytes.
const MAX_SHOWN_BYTES: usize = 20_000;
/// An empty range of bytes.
const NO_HIGHLIGHT: Range<usize> = 0..0;

// These were chosen by eye. Sizes are in points.
/// A text below this length is set in large type.
const SHORT_TEXT_BYTES: usize = 160;
/// A text past either of these gets a taller box.
const LONG_TEXT_BYTES: usize = 400;
const LONG_TEXT_LINES: usize = 3;
const LARGE_FONT_SIZE: f32 = 21.0;
const SMALL_FONT_SIZE: f32 = 15.0;
const USUAL_BOX_HEIGHT: f32 = 90.0;
/// The taller box takes this share of the height that is left in the tab.
const TALL_BOX_SHARE: f32 = 0.32;
const BOX_MARGIN: i8 = 10;
const BOX_CORNER_RADIUS: u8 = 4;

/// How large the box and its type are.
struct SentenceSize {
    box_height: f32,
    font_size: f32,
}

impl SentenceSize {
    fn suiting(text: &str, available_height: f32) -> Self {
        let is_long = text.len() > LONG_TEXT_BYTES || text.lines().count() > LONG_TEXT_LINES;
        if is_long {
            Self {
                box_height: (available_height * TALL_BOX_SHARE).max(USUAL_BOX_HEIGHT),
                font_size: SMALL_FONT_SIZE,
            }
        } else if text.len() < SHORT_TEXT_BYTES {
            Self {
                box_height: USUAL_BOX_HEIGHT,
                font_size: LARGE_FONT_SIZE,
            }
        } else {
            Self {
                box_height: USUAL_BOX_HEIGHT,
                font_size: SMALL_FONT_SIZE,
            }
        }
    }
}

/// Shows the text as it stands after `steps_taken`, or the finished text for `None`.
///
/// If a word of the finished text is clicked, gives the index of the node that wrote it.
pub fn show(
    ui: &mut Ui,
    trace: &Trace,
    steps_taken: Option<usize>,
    selected_node: usize,
) -> Option<usize> {
    // Sized for the finished text, so that nothing moves while it is played back.
    let size = SentenceSize::suiting(&trace.text, ui.available_height());
    let text = match steps_taken {
        Some(steps) => styled_text(
            ui,
            &trace.text_after_steps(steps),
            NO_HIGHLIGHT,
            size.font_size,
        ),
        None => {
            let highlight = highlighted_bytes(trace, selected_node);
            styled_text(ui, &trace.text, highlight, size.font_size)
        }
    };
    // A trace knows where its nodes are only in the finished text.
    let clickable_trace = steps_taken.is_none().then_some(trace);

    let frame = Frame::new()
        .fill(ui.visuals().extreme_bg_color)
        .inner_margin(BOX_MARGIN)
        .corner_radius(BOX_CORNER_RADIUS);
    let scroll_area = ScrollArea::vertical()
        .id_salt("sentence")
        .min_scrolled_height(size.box_height)
        .max_height(size.box_height)
        .auto_shrink(false);
    let framed = frame.show(ui, |ui| {
        let scrolled = scroll_area.show(ui, |ui| text_label(ui, text, clickable_trace));
        scrolled.inner
    });
    framed.inner
}

/// The part of the finished text that a node wrote, unless that is all of it or none.
fn highlighted_bytes(trace: &Trace, node_index: usize) -> Range<usize> {
    match trace.span(node_index) {
        Some(span) if span.len() < trace.text.len() => span,
        _ => NO_HIGHLIGHT,
    }
}

/// As much of a text as is shown, with the selection's colour behind a range of its bytes.
fn styled_text(ui: &Ui, text: &str, highlight: Range<usize>, font_size: f32) -> LayoutJob {
    let text = &text[..text.floor_char_boundary(MAX_SHOWN_BYTES)];
    // The highlight may lie past the cut.
    let start = text.floor_char_boundary(highlight.start);
    let end = text.floor_char_boundary(highlight.end);

    let plain = TextFormat::simple(serif(font_size), ui.visuals().strong_text_color());
    let highlighted = TextFormat {
        background: ui.visuals().selection.bg_fill,
        ..plain.clone()
    };
    let leading_space = 0.0;
    let mut job = LayoutJob::default();
    job.append(&text[..start], leading_space, plain.clone());
    job.append(&text[start..end], leading_space, highlighted);
    job.append(&text[end..], leading_space, plain);
    job
}

/// Draws the text, and gives the node of `clickable_trace` whose words were clicked, if any.
fn text_label(ui: &mut Ui, mut text: LayoutJob, clickable_trace: Option<&Trace>) -> Option<usize> {
    // It is laid out here, and not by the label, so that the letter under the pointer can be found.
    text.wrap.max_width = ui.available_width();
    let galley = ui.fonts_mut(|fonts| fonts.layout_job(text));
    let label = ui.add(Label::new(galley.clone()).sense(Sense::CLICK));

    let trace = clickable_trace?;
    let pointer_in_label = label.hover_pos()? - label.rect.min;
    let hovered_byte = byte_at(&galley, pointer_in_label)?;
    let hovered_node = trace.node_at(hovered_byte)?;
    let label = label.on_hover_cursor(CursorIcon::PointingHand);
    label.clicked().then_some(hovered_node)
}
