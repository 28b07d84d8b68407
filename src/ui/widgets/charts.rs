//! Plots and bars.

use egui::{Align2, FontId, Response, Role, Sense, Ui, WidgetInfo, vec2};
use egui_plot::{AxisHints, Plot};

const SMALLEST_PLOT_HEIGHT: f32 = 40.0;

const BAR_HEIGHT: f32 = 18.0;
const BAR_CORNER_RADIUS: f32 = 2.0;
const BAR_TEXT_SIZE: f32 = 11.5;
const BAR_TEXT_INSET: f32 = 4.0;

/// A plot that cannot be moved or zoomed, and so leaves scrolling to the panel round it.
pub fn plot(name: &str, height: f32) -> Plot<'_> {
    // egui_plot fades labels and grid lines in as their spacing grows across these ranges. Its own
    // ranges suit large plots, and would leave our small ones with no numbers at all.
    let x_axis = AxisHints::new_x().label_spacing(24.0..=32.0);
    let y_axis = AxisHints::new_y()
        .label_spacing(12.0..=16.0)
        .min_thickness(28.0);
    Plot::new(name)
        .height(height.max(SMALLEST_PLOT_HEIGHT))
        .allow_scroll(false)
        .allow_zoom(false)
        .allow_drag(false)
        .allow_boxed_zoom(false)
        .allow_axis_zoom_drag(false)
        .custom_x_axes(vec![x_axis])
        .custom_y_axes(vec![y_axis])
        .grid_spacing(12.0..=2500.0)
}

/// Tells screen readers what a plot shows, since egui_plot gives it no name.
pub fn name_plot(plot: &Response, subject: &str) {
    plot.widget_info(|| WidgetInfo::labeled(Role::Image, true, format!("Chart: {subject}")));
}

/// A bar that is filled to a share from 0 to 1, with a figure on it.
pub fn share_bar(ui: &mut Ui, share: f64, text: &str, width: f32) {
    let (rect, response) = ui.allocate_exact_size(vec2(width.max(1.0), BAR_HEIGHT), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    let filled = rect.with_max_x(rect.left() + rect.width() * share.clamp(0.0, 1.0) as f32);
    let painter = ui.painter();
    painter.rect_filled(rect, BAR_CORNER_RADIUS, ui.visuals().extreme_bg_color);
    painter.rect_filled(filled, BAR_CORNER_RADIUS, ui.visuals().selection.bg_fill);
    painter.text(
        rect.right_center() - vec2(BAR_TEXT_INSET, 0.0),
        Align2::RIGHT_CENTER,
        text,
        FontId::proportional(BAR_TEXT_SIZE),
        ui.visuals().text_color(),
    );
}
