//! The slim bar beside the board: its regions from south to north, and the part that is in view.

use crate::editor::panels::ground_chip::swatch_colour;
use crate::land::{Land, LandSettings, Region};
use crate::ui::widgets::one_line;
use egui::accesskit::{Action, ActionData};
use egui::epaint::TextShape;
use egui::{
    Color32, CursorIcon, FontId, Painter, Rect, Response, Sense, Stroke, StrokeKind, Ui,
    WidgetInfo, remap_clamp, vec2,
};
use std::f32::consts::FRAC_PI_2;
use std::ops::Range;

// These are in points.
pub const REGION_BAR_WIDTH: f32 = 28.0;
const GAP_FROM_BOARD: f32 = 6.0;
const NAME_SIZE: f32 = 12.0;
const MARKER_STROKE_WIDTH: f32 = 2.0;
const MARKER_CORNER_RADIUS: f32 = 3.0;
const SHORTEST_MARKER: f32 = 6.0;

/// A name is written in black on a colour that is brighter than this, and else in white.
const BRIGHT_INTENSITY: f32 = 0.55;

/// Gives the row that the person asks to see.
pub fn region_bar(ui: &Ui, room: Rect, land: &Land, rows_in_view: Range<f32>) -> Option<f32> {
    let bar = room.with_min_x(room.left() + GAP_FROM_BOARD);
    let region_rows = land.region_rows();
    let last_row = region_rows.last()?.end;
    let y_of = |row| remap_clamp(row, 0.0..=last_row, bar.bottom()..=bar.top());
    let part_for =
        |rows: &Range<f32>| Rect::from_x_y_ranges(bar.x_range(), y_of(rows.end)..=y_of(rows.start));

    for (region, rows) in land.settings.regions.iter().zip(&region_rows) {
        let part = part_for(rows);
        let colour = colour_of(region, land.settings);
        paint_region(&ui.painter_at(part), part, &region.name, colour);
    }
    paint_marker(ui.painter(), part_for(&rows_in_view));

    let response = ui
        .interact(bar, ui.scope_id().with("regions"), Sense::click_and_drag())
        .on_hover_cursor(CursorIcon::PointingHand)
        .on_hover_text("The regions, with north at the top. Click or drag to go along them.");
    let middle_row = (rows_in_view.start + rows_in_view.end) / 2.0;
    response.widget_info(|| WidgetInfo::slider(true, middle_row.round().into(), "Row in view"));
    let pointer = response.interact_pointer_pos();
    let pointed_row = pointer.map(|at| remap_clamp(at.y, bar.y_range(), last_row..=0.0));
    let row = pointed_row.or_else(|| row_from_screen_reader(ui, &response))?;
    Some(row.clamp(0.0, last_row))
}

fn row_from_screen_reader(ui: &Ui, bar: &Response) -> Option<f32> {
    ui.input(|input| {
        let mut requests = input.accesskit_action_requests(bar.id, Action::SetValue);
        requests.find_map(|request| match request.data {
            Some(ActionData::NumericValue(row)) if row.is_finite() => Some(row as f32),
            _ => None,
        })
    })
}

/// The colour of a region's commonest ground.
fn colour_of(region: &Region, settings: &LandSettings) -> Color32 {
    let mix = region.grounds.iter();
    let commonest = mix.max_by(|(_, one), (_, other)| one.total_cmp(other));
    let ground = commonest.and_then(|(name, _)| settings.ground_index(name));
    swatch_colour(settings.ground(ground.unwrap_or(0)))
}

/// Fills a region's part of the bar, and writes its name upwards on it.
fn paint_region(painter: &Painter, part: Rect, name: &str, colour: Color32) {
    // The gap tells two regions of one colour apart.
    painter.rect_filled(part.with_min_y(part.top() + 1.0), 0.0, colour);
    let ink = if colour.intensity() > BRIGHT_INTENSITY {
        Color32::BLACK
    } else {
        Color32::WHITE
    };
    let galley = painter.layout_no_wrap(one_line(name), FontId::proportional(NAME_SIZE), ink);
    let length = galley.size().x.min(part.height());
    let start = part.center() + vec2(-galley.size().y, length) / 2.0;
    painter.add(TextShape::new(start, galley, ink).with_angle(-FRAC_PI_2));
}

/// A white frame with a dark rim, which can be seen on any region.
fn paint_marker(painter: &Painter, part: Rect) {
    let size = vec2(part.width(), part.height().max(SHORTEST_MARKER));
    let marker = Rect::from_center_size(part.center(), size);
    let rim = Stroke::new(MARKER_STROKE_WIDTH + 1.0, Color32::BLACK);
    let frame = Stroke::new(MARKER_STROKE_WIDTH, Color32::WHITE);
    for stroke in [rim, frame] {
        painter.rect_stroke(marker, MARKER_CORNER_RADIUS, stroke, StrokeKind::Inside);
    }
}
