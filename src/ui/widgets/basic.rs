//! The smallest building blocks: sections, cells and icon buttons.

use crate::ui::theme::ROW_HEIGHT;
use egui::{
    Align, Button, Layout, RichText, Role, TextStyle, TextWrapMode, Ui, UiBuilder, WidgetInfo,
    WidgetText, vec2,
};

const GAP_ABOVE_SECTION: f32 = 3.0;
const ICON_BUTTON_WIDTH: f32 = 24.0;

/// A heading that folds its contents away.
pub fn section(ui: &mut Ui, title: &str, add_contents: impl FnOnce(&mut Ui)) {
    folding_section(ui, title, true, add_contents);
}

/// The same, but folded until it is clicked.
pub fn closed_section(ui: &mut Ui, title: &str, add_contents: impl FnOnce(&mut Ui)) {
    folding_section(ui, title, false, add_contents);
}

fn folding_section(
    ui: &mut Ui,
    title: &str,
    starts_open: bool,
    add_contents: impl FnOnce(&mut Ui),
) {
    ui.add_space(GAP_ABOVE_SECTION);
    // A header never wraps its own text, and a long one would widen the whole panel.
    let width = ui.available_width() - ui.spacing().indent - ui.spacing().button_padding.x;
    let title = WidgetText::from(RichText::new(title).strong());
    let title = title.into_galley(ui, Some(TextWrapMode::Wrap), width, TextStyle::Button);
    egui::CollapsingHeader::new(title)
        .default_open(starts_open)
        .show_unindented(ui, add_contents);
}

/// Something of a fixed width within a row, cut short if it does not fit.
pub fn cell<R>(ui: &mut Ui, width: f32, add_contents: impl FnOnce(&mut Ui) -> R) -> R {
    let (_, rect) = ui.allocate_space(vec2(width.max(1.0), ROW_HEIGHT));
    let area = UiBuilder::new()
        .max_rect(rect)
        .layout(Layout::left_to_right(Align::Center));
    let mut inner = ui.new_child(area);
    inner.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
    add_contents(&mut inner)
}

/// A button that shows a sign, and has a name for its tooltip and for screen readers. Says
/// whether it was clicked.
pub fn icon_button(ui: &mut Ui, sign: &str, name: &str, is_enabled: bool) -> bool {
    let button = Button::new(sign).min_size(vec2(ICON_BUTTON_WIDTH, 0.0));
    let response = ui.add_enabled(is_enabled, button).on_hover_text(name);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, is_enabled, name));
    response.clicked()
}
