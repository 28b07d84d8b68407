//! Draws one page of the manual.

use super::markdown::{Block, Span, StyledText};
use egui::{Align, Label, Layout, RichText, Ui, vec2};

/// These are in points.
const TITLE_SIZE: f32 = 20.0;
const HEADING_SIZE: f32 = 15.0;
const GAP_BETWEEN_BLOCKS: f32 = 4.0;
const GAP_ABOVE_HEADING: f32 = 8.0;
const GAP_BETWEEN_LINES: f32 = 3.0;
const MARKER_WIDTH: f32 = 16.0;
const CODE_PADDING: i8 = 6;
const COLUMN_GAP: f32 = 10.0;

/// A column's width follows its longest cell, counted as having between this many letters. So a
/// column of keys stays narrow, and one long sentence cannot squeeze the others.
const MIN_COLUMN_LETTERS: usize = 8;
const MAX_COLUMN_LETTERS: usize = 45;

/// Shows the blocks, and gives the destination of a link that was clicked.
pub fn show(ui: &mut Ui, blocks: &[Block]) -> Option<String> {
    let mut view = PageView { clicked_link: None };
    for block in blocks {
        view.block(ui, block);
        ui.add_space(GAP_BETWEEN_BLOCKS);
    }
    view.clicked_link
}

struct PageView {
    clicked_link: Option<String>,
}

impl PageView {
    fn block(&mut self, ui: &mut Ui, block: &Block) {
        match block {
            Block::Title(text) => {
                ui.label(RichText::new(plain(text)).size(TITLE_SIZE).strong());
            }
            Block::Heading(text) => {
                ui.add_space(GAP_ABOVE_HEADING);
                ui.label(RichText::new(plain(text)).size(HEADING_SIZE).strong());
            }
            Block::Paragraph(text) => self.flowing_text(ui, text),
            Block::Item { marker, text } => {
                ui.horizontal_top(|ui| {
                    column(ui, MARKER_WIDTH, |ui| {
                        ui.label(marker);
                    });
                    column(ui, ui.available_width(), |ui| self.flowing_text(ui, text));
                });
            }
            Block::Code(code) => {
                let frame = egui::Frame::new().fill(ui.visuals().extreme_bg_color);
                frame.inner_margin(CODE_PADDING).show(ui, |ui| {
                    ui.set_min_width(ui.available_width());
                    ui.add(
                        Label::new(RichText::new(code).monospace())
                            .wrap()
                            .selectable(true),
                    );
                });
            }
            Block::Table(rows) => self.table(ui, rows),
        }
    }

    fn flowing_text(&mut self, ui: &mut Ui, text: &StyledText) {
        ui.scope(|ui| {
            // A wrapping row is as high as a button, which would set the lines too far apart.
            ui.spacing_mut().interact_size.y = 0.0;
            ui.spacing_mut().item_spacing = vec2(0.0, GAP_BETWEEN_LINES);
            ui.horizontal_wrapped(|ui| {
                for span in text {
                    self.span(ui, span);
                }
            });
        });
    }

    fn span(&mut self, ui: &mut Ui, span: &Span) {
        let mut text = RichText::new(&span.text);
        if span.is_bold {
            text = text.strong();
        }
        if span.is_italic {
            text = text.italics();
        }
        if span.is_code {
            text = text
                .monospace()
                .background_color(ui.visuals().extreme_bg_color);
        }
        // Only the manual's own pages can be shown here, and their links have no folder.
        match span.link.as_ref().filter(|link| !link.contains('/')) {
            Some(link) if ui.link(text.clone()).clicked() => self.clicked_link = Some(link.clone()),
            Some(_) => {}
            None => {
                ui.label(text);
            }
        }
    }

    fn table(&mut self, ui: &mut Ui, rows: &[Vec<StyledText>]) {
        let widths = column_widths(rows, ui.available_width());
        for (index, row) in rows.iter().enumerate() {
            let is_header = index == 0;
            ui.horizontal_top(|ui| {
                ui.spacing_mut().item_spacing.x = COLUMN_GAP;
                for (cell, width) in row.iter().zip(&widths) {
                    column(ui, *width, |ui| {
                        if is_header {
                            ui.add(Label::new(RichText::new(plain(cell)).strong()).wrap());
                        } else {
                            self.flowing_text(ui, cell);
                        }
                    });
                }
            });
            ui.add(egui::Separator::default().spacing(0.0));
        }
    }
}

fn plain(text: &StyledText) -> String {
    text.iter().map(|span| span.text.as_str()).collect()
}

/// A part of a row, with a fixed width and as much height as it needs.
fn column(ui: &mut Ui, width: f32, add_contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        add_contents(ui);
    });
}

fn column_widths(rows: &[Vec<StyledText>], table_width: f32) -> Vec<f32> {
    let column_count = rows.first().map_or(0, Vec::len);
    let mut letters = vec![MIN_COLUMN_LETTERS; column_count];
    for row in rows {
        for (longest, cell) in letters.iter_mut().zip(row) {
            *longest = plain(cell)
                .chars()
                .count()
                .clamp(*longest, MAX_COLUMN_LETTERS);
        }
    }
    let all_letters: usize = letters.iter().sum();
    let text_width = (table_width - COLUMN_GAP * column_count as f32).max(0.0);
    let width_of = |letters: &usize| text_width * *letters as f32 / all_letters as f32;
    letters.iter().map(width_of).collect()
}
