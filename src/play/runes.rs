//! Runes on a card, with the plain word under each that the player knows.
//!
//! A rune is the sign for one word of the markers' dead language.

use super::typesetter::{DIM_TEXT_COLOUR, NOTE_SIZE, TEXT_COLOUR, Typesetter};
use crate::lsystem::Rune;
use egui::{Pos2, Role, Sense, Stroke, Ui, WidgetInfo, vec2};

/// A writer's list of words may be huge, and each rune is many shapes to paint.
const MAX_RUNES: usize = 200;

// These are in ems, the height of ordinary text.
const RUNE_HEIGHT: f32 = 2.1;
const GAP_ABOVE_RUNE: f32 = 0.15;
const GAP_ABOVE_WORD: f32 = 0.35;
/// The height of a rune's cell, less that of the rune itself.
const ROOM_FOR_WORD: f32 = 1.5;

/// The room left between runes, as a share of their height.
const RUNE_SPACING: f32 = 0.3;
/// Strokes are thinner than on the markers, or they would clot at this size.
const STROKE_THINNING: f32 = 0.8;

/// What a screen reader calls a rune whose word has not been learned.
const UNKNOWN_RUNE: &str = "an unknown rune";

/// An inscription as it is read out. An empty one gives nothing.
pub fn spoken(inscription: &str, known_words: &[String]) -> String {
    let words = inscription.split_whitespace().take(MAX_RUNES);
    let mut names = Vec::new();
    for word in words.map(str::to_lowercase) {
        let known = known_words.iter().find(|known| **known == word);
        names.push(known.map_or(UNKNOWN_RUNE, String::as_str));
    }
    if names.is_empty() {
        return String::new();
    }
    format!("In runes: {}", names.join(", "))
}

/// Shows some words as runes, in as many rows as they need.
pub fn show<'w>(
    ui: &mut Ui,
    typesetter: &Typesetter,
    words: impl Iterator<Item = &'w str>,
    known_words: &[String],
) {
    ui.horizontal_wrapped(|ui| {
        for word in words.take(MAX_RUNES).map(str::to_lowercase) {
            show_cell(ui, typesetter, &word, known_words.contains(&word));
        }
    });
}

/// One rune, over its word or over a dot.
fn show_cell(ui: &mut Ui, typesetter: &Typesetter, word: &str, is_known: bool) {
    let em = typesetter.em;
    let font = typesetter.font(NOTE_SIZE);
    let caption = if is_known {
        ui.painter()
            .layout_no_wrap(word.to_owned(), font, TEXT_COLOUR)
    } else {
        ui.painter()
            .layout_no_wrap("·".to_owned(), font, DIM_TEXT_COLOUR)
    };
    let height = em * RUNE_HEIGHT;
    let width = caption.size().x.max(height * (Rune::WIDTH + RUNE_SPACING));
    let (rect, response) =
        ui.allocate_exact_size(vec2(width, height + em * ROOM_FOR_WORD), Sense::hover());
    let label = if is_known { word } else { UNKNOWN_RUNE };
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, label));

    let foot = rect.center_top() + vec2(0.0, height + em * GAP_ABOVE_RUNE);
    if let Some(rune) = typesetter
        .alphabet
        .and_then(|alphabet| alphabet.runes.get(word))
    {
        let stroke = Stroke::new(
            height * typesetter.rune_weight * STROKE_THINNING,
            typesetter.accent,
        );
        paint_rune(ui, rune, foot, height, stroke);
    }
    let caption_corner = foot + vec2(-caption.size().x / 2.0, em * GAP_ABOVE_WORD);
    ui.painter().galley(caption_corner, caption, TEXT_COLOUR);
}

/// `foot` is the middle of the rune's bottom edge.
fn paint_rune(ui: &Ui, rune: &Rune, foot: Pos2, height: f32, stroke: Stroke) {
    for ends in rune.strokes() {
        // A rune's y is up, and the screen's is down.
        let ends = ends.map(|end| foot + vec2(end.x, -end.y) * height);
        ui.painter().line_segment(ends, stroke);
        // egui's lines have square ends, which would leave notches where strokes meet.
        for end in ends {
            ui.painter()
                .circle_filled(end, stroke.width / 2.0, stroke.color);
        }
    }
}
