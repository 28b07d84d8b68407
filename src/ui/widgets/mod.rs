//! The parts from which panels are built.

mod canvas;
mod rows;
mod viewport;

pub use canvas::{Canvas, Shown, texture_of};
pub use rows::{Rows, pick, section};
pub use viewport::{Graphics, Viewport};

use egui::{Button, Ui};
use std::hash::BuildHasher;

/// A text field for a value that is not text. What is typed stays while the field has the focus, valid or not.
pub fn parsed_field(
    ui: &mut Ui,
    id: egui::Id,
    shown: String,
    width: f32,
) -> (egui::Response, Option<String>) {
    let mut text = ui
        .data(|data| data.get_temp(id))
        .filter(|_| ui.memory(|memory| memory.has_focus(id)))
        .unwrap_or(shown);
    let response = ui.add(
        egui::TextEdit::singleline(&mut text)
            .id(id)
            .desired_width(width),
    );
    ui.data_mut(|data| data.insert_temp(id, text.clone()));
    let typed = response.changed().then_some(text);
    (response, typed)
}

/// A seed changes only when it is typed, or when its button is clicked.
pub fn seed_field(ui: &mut Ui, label: &str, seed: &mut u64) {
    let name = ui
        .label(label)
        .on_hover_text("The number from which the whole world follows.");
    let (field, typed) = parsed_field(
        ui,
        egui::Id::unique(("seed", label)),
        seed.to_string(),
        96.0,
    );
    field.labelled_by(name.id);
    *seed = typed
        .and_then(|text| text.trim().parse().ok())
        .unwrap_or(*seed);
    if ui
        .button("Roll")
        .on_hover_text("Take a new seed at random.")
        .clicked()
    {
        *seed = std::hash::RandomState::new().hash_one(*seed) % 1_000_000;
    }
}

/// Steps through `0..=last` by buttons, or by itself.
#[derive(Default)]
pub struct Stepper {
    /// `None` is the end, wherever that is.
    pub at: Option<usize>,
    /// The time and the step at which playing began.
    playing_from: Option<(f64, usize)>,
}

impl Stepper {
    pub fn ui(&mut self, ui: &mut Ui, noun: &str, last: usize, steps_per_sec: f64) {
        let (now, mut at) = (
            ui.input(|input| input.time),
            self.at.unwrap_or(last).min(last),
        );
        if let Some((began, first)) = self.playing_from {
            at = first
                .saturating_add(((now - began) * steps_per_sec) as usize)
                .min(last);
            self.playing_from.take_if(|_| at == last);
            ui.ctx()
                .request_repaint_after_secs((1.0 / steps_per_sec as f32).max(0.03));
        }
        ui.horizontal(|ui| {
            let moves = [
                ("|◀", "First", 0),
                ("◀", "Previous", at.saturating_sub(1)),
                ("▶", "Next", (at + 1).min(last)),
                ("▶|", "Last", last),
            ];
            for (sign, name, target) in moves {
                if icon_button(ui, sign, &format!("{name} {noun}"), target != at) {
                    (at, self.playing_from) = (target, None);
                }
            }
            if ui
                .add_enabled(
                    last > 0,
                    Button::new(if self.playing_from.is_some() {
                        "Pause"
                    } else {
                        "Run"
                    })
                    .min_size(egui::vec2(48.0, 0.0)),
                )
                .clicked()
            {
                at = if at == last { 0 } else { at };
                self.playing_from = self.playing_from.xor(Some((now, at)));
            }
            ui.add(
                egui::DragValue::new(&mut at)
                    .range(0..=last)
                    .speed((last as f64 / 300.0).max(0.05)),
            );
            ui.weak(format!("of {last}"));
        });
        self.at = (at < last).then_some(at);
    }
}

/// A button that shows a sign, and has a name for its tooltip and for screen readers.
pub fn icon_button(ui: &mut Ui, sign: &str, name: &str, is_enabled: bool) -> bool {
    let button = ui
        .add_enabled(
            is_enabled,
            Button::new(sign).min_size(egui::vec2(24.0, 0.0)),
        )
        .on_hover_text(name);
    button.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, is_enabled, name));
    button.clicked()
}

/// A plot that leaves scrolling to the panel round it.
pub fn plot(name: &str, height: f32) -> egui_plot::Plot<'_> {
    egui_plot::Plot::new(name)
        .height(height.max(40.0))
        .allow_scroll(false)
        .allow_zoom(false)
        .allow_drag(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .custom_x_axes(vec![
            egui_plot::AxisHints::new_x().label_spacing(24.0..=32.0),
        ])
        .custom_y_axes(vec![
            egui_plot::AxisHints::new_y()
                .label_spacing(12.0..=16.0)
                .min_thickness(28.0),
        ])
        .grid_spacing(12.0..=2500.0)
}

/// A bar that shows a share, with a figure on it.
pub fn share_bar(ui: &mut Ui, share: f64, text: &str, width: f32) {
    let (rect, response) =
        ui.allocate_exact_size(egui::vec2(width.max(1.0), 18.0), egui::Sense::hover());
    response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Label, true, text));
    ui.painter()
        .rect_filled(rect, 2.0, ui.visuals().extreme_bg_color);
    ui.painter().rect_filled(
        rect.with_max_x(rect.left() + rect.width() * share.clamp(0.0, 1.0) as f32),
        2.0,
        ui.visuals().selection.bg_fill,
    );
    ui.painter().text(
        rect.right_center() - egui::vec2(4.0, 0.0),
        egui::Align2::RIGHT_CENTER,
        text,
        egui::FontId::proportional(11.5),
        ui.visuals().text_color(),
    );
}

/// Something of a fixed width within a row, cut short if it does not fit.
pub fn cell<R>(ui: &mut Ui, width: f32, add: impl FnOnce(&mut Ui) -> R) -> R {
    let (_, rect) = ui.allocate_space(egui::vec2(width.max(1.0), 20.0));
    let mut inner = ui.new_child(
        egui::UiBuilder::new()
            .max_rect(rect)
            .layout(egui::Layout::left_to_right(egui::Align::Center)),
    );
    inner.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
    add(&mut inner)
}

/// A user's text as one short line.
pub fn one_line(text: &str) -> String {
    if text.is_empty() {
        "(nothing)".to_owned()
    } else {
        text.chars()
            .take(200)
            .map(|letter| if letter.is_control() { ' ' } else { letter })
            .collect()
    }
}

/// A count with its thousands set apart.
pub fn grouped(count: usize) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}

/// A line of small text at the foot of a picture.
pub fn caption(ui: &Ui, picture: egui::Rect, text: &str) {
    let painter = ui.painter_at(picture);
    let galley = painter.layout_no_wrap(
        text.to_owned(),
        egui::FontId::proportional(11.0),
        egui::Color32::from_gray(215),
    );
    let rect = egui::Align2::LEFT_BOTTOM.anchor_size(
        picture.left_bottom() + egui::vec2(10.0, -8.0),
        galley.size(),
    );
    painter.rect_filled(
        rect.expand2(egui::vec2(5.0, 2.0)),
        3.0,
        egui::Color32::from_black_alpha(110),
    );
    painter.galley(rect.min, galley, egui::Color32::WHITE);
}

/// The first byte of the letter at a position within some text, if there is one there.
pub fn byte_at(galley: &egui::Galley, at: egui::Vec2) -> Option<usize> {
    let cursor = galley.cursor_from_pos(at);
    let caret = galley.pos_from_cursor(cursor);
    let letter = cursor
        .index
        .0
        .checked_sub(usize::from(at.x < caret.left()))?;
    caret
        .expand2(egui::vec2(16.0, 1.0))
        .contains(at.to_pos2())
        .then(|| {
            galley
                .text()
                .char_indices()
                .nth(letter)
                .map(|letter| letter.0)
        })?
}
