//! Fitting text for the screen, and finding what is under the pointer in it.

use egui::{Align2, Color32, FontId, Galley, Rect, Ui, Vec2, vec2};

/// No row is wider than this many letters, and laying out more would be wasted.
const MAX_LINE_LETTERS: usize = 200;

const CAPTION_TEXT_SIZE: f32 = 11.0;
/// From the bottom left corner of the picture.
const CAPTION_OFFSET: Vec2 = vec2(10.0, -8.0);
const CAPTION_PADDING: Vec2 = vec2(5.0, 2.0);
const CAPTION_CORNER_RADIUS: f32 = 3.0;
/// Pale on a dark veil, so that it can be read over any picture.
const CAPTION_COLOUR: Color32 = Color32::from_gray(215);
const CAPTION_BACKGROUND: Color32 = Color32::from_black_alpha(110);

/// A pointer farther than this from the nearest gap between letters is beyond the text.
const LETTER_REACH: Vec2 = vec2(16.0, 1.0);

/// A user's text as one short line.
pub fn one_line(text: &str) -> String {
    if text.is_empty() {
        return "(nothing)".to_owned();
    }
    let letters = text.chars().take(MAX_LINE_LETTERS);
    letters
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect()
}

/// A count with its thousands set apart, such as "1,024".
pub fn with_commas(count: usize) -> String {
    if count < 1000 {
        return count.to_string();
    }
    format!("{},{:03}", with_commas(count / 1000), count % 1000)
}

/// Small text at the foot of a picture, on as many lines as it needs.
pub fn caption(ui: &Ui, picture: Rect, text: &str) {
    let painter = ui.painter_at(picture);
    let font = FontId::proportional(CAPTION_TEXT_SIZE);
    let wrap_width = picture.width() - 2.0 * CAPTION_OFFSET.x;
    let galley = painter.layout(text.to_owned(), font, CAPTION_COLOUR, wrap_width);
    let rect =
        Align2::LEFT_BOTTOM.anchor_size(picture.left_bottom() + CAPTION_OFFSET, galley.size());
    painter.rect_filled(
        rect.expand2(CAPTION_PADDING),
        CAPTION_CORNER_RADIUS,
        CAPTION_BACKGROUND,
    );
    painter.galley(rect.min, galley, CAPTION_COLOUR);
}

/// The first byte of the letter at an offset from the top left of some text, if one is there.
pub fn byte_at(galley: &Galley, offset: Vec2) -> Option<usize> {
    // egui finds the nearest gap between letters, which may be on either side of the one wanted.
    let cursor = galley.cursor_from_pos(offset);
    let gap = galley.pos_from_cursor(cursor);
    if !gap.expand2(LETTER_REACH).contains(offset.to_pos2()) {
        return None;
    }
    let letter_after_gap = cursor.index.0;
    let letter = if offset.x < gap.left() {
        letter_after_gap.checked_sub(1)?
    } else {
        letter_after_gap
    };
    let (byte, _) = galley.text().char_indices().nth(letter)?;
    Some(byte)
}
