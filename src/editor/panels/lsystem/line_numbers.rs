//! The numbers down the left of a system's text, by which a fault's message places it.

use egui::{Align2, FontId, Galley, Pos2, TextStyle, Ui, pos2};

/// Room for this many digits is always kept, so that the text does not move at its tenth line.
const MIN_DIGITS: usize = 2;
/// Between the numbers and the text field, in points.
const GAP: f32 = 4.0;

/// The column that holds the numbers.
pub struct LineNumbers {
    font: FontId,
    /// Where the numbers end, on screen.
    right: f32,
}

impl LineNumbers {
    /// Takes room in a row for the numbers of `text`. The text's field is to be added next.
    pub fn reserve(ui: &mut Ui, text: &str) -> Self {
        let font = TextStyle::Monospace.resolve(ui.style());
        let line_count = text.split('\n').count();
        let digits = line_count.to_string().len().max(MIN_DIGITS);
        let width = digits as f32 * ui.fonts_mut(|fonts| fonts.glyph_width(&font, '0'));
        let right = ui.cursor().left() + width;
        ui.add_space(width + GAP);
        Self { font, right }
    }

    /// Puts a number beside the first row of each line, however many rows the line wraps into.
    pub fn paint(&self, ui: &Ui, text: &Galley, text_position: Pos2, faulty_line: Option<usize>) {
        let mut line = 0;
        let mut starts_line = true;
        for row in &text.rows {
            let is_first_row = std::mem::replace(&mut starts_line, row.ends_with_newline);
            if !is_first_row {
                continue;
            }
            line += 1;
            let rect = row.rect().translate(text_position.to_vec2());
            if !ui.clip_rect().y_range().intersects(rect.y_range()) {
                continue;
            }
            let colour = if faulty_line == Some(line) {
                ui.visuals().error_fg_color
            } else {
                ui.visuals().weak_text_color()
            };
            let corner = pos2(self.right, rect.top());
            ui.painter()
                .text(corner, Align2::RIGHT_TOP, line, self.font.clone(), colour);
        }
    }
}
