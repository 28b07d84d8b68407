//! Runes on a card, each over what the player takes it to mean.
//!
//! A rune is the sign for one word of the markers' dead language.

use super::typesetter::{AMBER, DIM_TEXT_COLOUR, NOTE_SIZE, TEXT_COLOUR, Typesetter};
use crate::game::{GameRules, Gloss, Journey, Meaning};
use crate::lsystem::Rune;
use egui::{Pos2, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

/// A writer's list of words may be huge, and each rune is many shapes to paint.
pub const MAX_RUNES: usize = 200;

// These are in ems, the height of ordinary text.
const RUNE_HEIGHT: f32 = 2.1;
const GAP_ABOVE_RUNE: f32 = 0.35;
const GAP_ABOVE_WORD: f32 = 0.35;
/// The height of a rune's cell, less that of the rune itself.
const ROOM_FOR_WORD: f32 = 1.85;

/// The least width of a cell, which holds most words, and the room on each side of a longer one.
const CELL_WIDTH: f32 = 3.7;
const CELL_PADDING: f32 = 0.2;

/// Strokes are thinner than on the markers, or they would clot at this size.
const STROKE_THINNING: f32 = 0.8;
/// In points.
const SELECTION_CORNER_RADIUS: f32 = 4.0;

/// The rune of each word, as the player knows it.
pub fn glosses<'a>(words: &'a [String], journey: &'a Journey, rules: &GameRules) -> Vec<Gloss<'a>> {
    let shown = words.iter().take(MAX_RUNES);
    shown.map(|word| journey.gloss(word, rules)).collect()
}

/// A rune as it is read out.
pub fn spoken(rune: &Gloss) -> String {
    match rune.meaning {
        Meaning::Unknown => rune.name.to_string(),
        Meaning::Pencilled(guess) => format!("{}, perhaps {guess}", rune.name),
        Meaning::Inked(word) => word.to_owned(),
    }
}

/// An inscription as it is read out. An empty one gives nothing.
pub fn spoken_row(runes: &[Gloss]) -> String {
    if runes.is_empty() {
        return String::new();
    }
    let names: Vec<_> = runes.iter().map(spoken).collect();
    format!("In runes: {}", names.join("; "))
}

/// Shows some runes in as many rows as they need. Gives the position of the one clicked.
pub fn show_row(
    ui: &mut Ui,
    typesetter: &Typesetter,
    runes: &[Gloss],
    selected: Option<usize>,
) -> Option<usize> {
    let mut clicked = None;
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        for (index, rune) in runes.iter().enumerate().take(MAX_RUNES) {
            if show_cell(ui, typesetter, rune, selected == Some(index)).clicked() {
                clicked = Some(index);
            }
        }
    });
    clicked
}

/// One rune, over its meaning in ink, or a guess in amber, or else its name.
pub fn show_cell(
    ui: &mut Ui,
    typesetter: &Typesetter,
    rune: &Gloss,
    is_selected: bool,
) -> Response {
    let em = typesetter.em;
    let (caption, colour) = match rune.meaning {
        Meaning::Unknown => (rune.name.to_string(), DIM_TEXT_COLOUR.gamma_multiply(0.75)),
        Meaning::Pencilled(guess) => (format!("{guess}?"), AMBER),
        Meaning::Inked(word) => (word.to_owned(), TEXT_COLOUR),
    };
    let caption = ui
        .painter()
        .layout_no_wrap(caption, typesetter.font(NOTE_SIZE), colour);
    let height = em * RUNE_HEIGHT;
    let width = (caption.size().x + 2.0 * em * CELL_PADDING).max(em * CELL_WIDTH);
    // Tab passes runes by, since there may be dozens and the arrow keys go through them.
    let (rect, response) =
        ui.allocate_exact_size(vec2(width, height + em * ROOM_FOR_WORD), Sense::CLICK);
    response.widget_info(|| WidgetInfo::selected(Role::Button, true, is_selected, spoken(rune)));
    if is_selected || response.hovered() {
        let outline = if is_selected {
            Stroke::new(1.0, TEXT_COLOUR)
        } else {
            Stroke::NONE
        };
        let fill = TEXT_COLOUR.gamma_multiply(0.1);
        ui.painter().rect(
            rect,
            SELECTION_CORNER_RADIUS,
            fill,
            outline,
            StrokeKind::Inside,
        );
    }

    let foot = rect.center_top() + vec2(0.0, height + em * GAP_ABOVE_RUNE);
    if let Some(shape) = typesetter.alphabet.and_then(|it| it.runes.get(rune.shape)) {
        let width = height * typesetter.rune_weight * STROKE_THINNING;
        paint_rune(
            ui,
            shape,
            foot,
            height,
            Stroke::new(width, typesetter.accent),
        );
    }
    let caption_corner = foot + vec2(-caption.size().x / 2.0, em * GAP_ABOVE_WORD);
    ui.painter().galley(caption_corner, caption, colour);
    response.on_hover_cursor(egui::CursorIcon::PointingHand)
}

/// A rune with a paragraph beside it. Says whether the rune was clicked.
pub fn show_with_text(ui: &mut Ui, typesetter: &Typesetter, rune: &Gloss, text: &str) -> bool {
    let row = ui.horizontal_top(|ui| {
        let is_clicked = show_cell(ui, typesetter, rune, false).clicked();
        ui.vertical(|ui| typesetter.note(ui, text, TEXT_COLOUR));
        is_clicked
    });
    row.inner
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
