//! What the driver knows of the land, drawn over it: known heat, what stones are read to say, and
//! where the passengers and the door are.
//!
//! Positions on the board are (x, z) in tile widths, measured from the middle of the carriage's
//! tile. Sizes on the screen are in ems, the height of ordinary text.

use super::typesetter::{AMBER, CARD_COLOUR, TEXT_COLOUR, Typesetter};
use crate::game::{Journey, Outlook};
use crate::land::Hex;
use crate::story::Tidings;
use egui::{Color32, Pos2, Rect, Shape, Stroke, Ui, vec2};
use glam::Vec2;

/// The colours of the triangles over heat, the hidden radiation, of levels 1, 2 and 3.
const HEAT_COLOURS: [Color32; 3] = [
    Color32::from_rgb(226, 214, 120),
    AMBER,
    Color32::from_rgb(250, 128, 60),
];
const SAFE_COLOUR: Color32 = Color32::from_rgb(150, 215, 235);

/// Warnings stand this far south of their tile's middle, near its front edge.
const WARNING_OFFSET: f32 = 0.33;
const WARNING_RADIUS: f32 = 0.42;
const WARNING_SPACING: f32 = 0.9;
/// The corners of a warning's triangle, in its radius.
const TRIANGLE: [egui::Vec2; 3] = [vec2(0.0, -1.0), vec2(0.9, 0.65), vec2(-0.9, 0.65)];

const LABEL_TEXT_SIZE: f32 = 0.78;
const LABEL_PADDING: egui::Vec2 = vec2(0.45, 0.2);
/// In points.
const LABEL_CORNER_RADIUS: f32 = 4.0;
/// A stone's reading stands this far north of its tile's middle, clear of the key caps.
const READING_OFFSET: f32 = 0.16;
/// A place's name floats this far north of its tile's middle, over the roofs.
const NAME_OFFSET: f32 = 0.42;
/// The name of a place that is off the screen stays this far inside its edge.
const EDGE_MARGIN: f32 = 0.8;

/// The marks, for one frame.
pub struct BoardMarks<'a> {
    pub journey: &'a Journey,
    pub outlook: &'a Outlook<'a>,
    pub typesetter: &'a Typesetter<'a>,
    /// Where the ground at a position appears.
    pub on_screen: &'a dyn Fn(Vec2) -> Pos2,
}

impl BoardMarks<'_> {
    pub fn paint(&self, ui: &Ui) {
        for tile in self.outlook.tiles_ahead() {
            let sight = self.outlook.sight(tile);
            let middle = tile.position_from(self.journey.hex);
            if let Some(level) = sight.known_heat.filter(|_| sight.is_open) {
                self.paint_triangles(ui, middle, level);
            }
            let dowsed = sight.is_dowsed_bad.then_some(Tidings::BadWater);
            let (text, colour) = match dowsed.or(sight.tidings) {
                None => continue,
                Some(Tidings::Hot) => ("danger?", AMBER),
                Some(Tidings::BadWater) => ("bad water", AMBER),
                Some(Tidings::Clean) => ("safe", SAFE_COLOUR),
                Some(Tidings::GoodWater) => ("sweet water", SAFE_COLOUR),
            };
            let centre = (self.on_screen)(middle - Vec2::Y * READING_OFFSET);
            self.paint_label(ui, self.label_rect(ui, text, centre), text, colour);
        }
        self.paint_places(ui);
    }

    /// A triangle for each level of heat.
    fn paint_triangles(&self, ui: &Ui, middle: Vec2, level: i32) {
        let em = self.typesetter.em;
        let row_centre = (self.on_screen)(middle + Vec2::Y * WARNING_OFFSET);
        for index in 0..level {
            let from_middle = index as f32 - (level - 1) as f32 / 2.0;
            let centre = row_centre + vec2(from_middle * em * WARNING_SPACING, 0.0);
            let corners = TRIANGLE.map(|corner| centre + corner * (em * WARNING_RADIUS));
            let colour = HEAT_COLOURS[level as usize - 1];
            let outline = Stroke::new(1.0, CARD_COLOUR);
            ui.painter()
                .add(Shape::convex_polygon(corners.into(), colour, outline));
        }
    }

    /// Names each place that the carriage is bound for: over it, or at the edge that it is beyond.
    fn paint_places(&self, ui: &Ui) {
        let Typesetter {
            em, screen, accent, ..
        } = *self.typesetter;
        let here = self.journey.hex;
        let destinations = self
            .journey
            .party()
            .filter_map(|it| it.destination.as_ref());
        let mut places: Vec<(Hex, &str, Color32)> = destinations
            .map(|it| (it.hex, it.name.as_str(), TEXT_COLOUR))
            .collect();
        places.extend(
            self.journey
                .door_ahead()
                .map(|door| (door, "The door", accent)),
        );
        places.retain(|(hex, ..)| *hex != here && here.can_reach(*hex));
        places.sort_by_key(|(hex, ..)| (-hex.row, hex.column));
        places.dedup();

        let inside = screen.shrink(em * EDGE_MARGIN);
        let mut taken: Vec<Rect> = Vec::new();
        for (hex, name, colour) in places {
            let position = hex.position_from(here) - Vec2::Y * NAME_OFFSET;
            let over_it = (self.on_screen)(position);
            let text = match inside.contains(over_it) {
                true => name.to_owned(),
                false => format!(
                    "{} {name} · {}",
                    arrow_towards(over_it, inside),
                    here.distance(hex)
                ),
            };
            let mut rect = self.label_rect(ui, &text, over_it);
            let room = inside.shrink2(rect.size() / 2.0);
            rect.set_center(over_it.min(room.max).max(room.min));
            while let Some(other) = taken.iter().find(|other| other.intersects(rect)) {
                rect = rect.translate(vec2(0.0, other.bottom() - rect.top() + 1.0));
            }
            self.paint_label(ui, rect, &text, colour);
            taken.push(rect);
        }
    }

    fn label_rect(&self, ui: &Ui, text: &str, centre: Pos2) -> Rect {
        let font = self.typesetter.font(LABEL_TEXT_SIZE);
        let galley = ui
            .painter()
            .layout_no_wrap(text.to_owned(), font, TEXT_COLOUR);
        Rect::from_center_size(centre, galley.size()).expand2(LABEL_PADDING * self.typesetter.em)
    }

    fn paint_label(&self, ui: &Ui, rect: Rect, text: &str, colour: Color32) {
        let painter = ui.painter();
        painter.rect_filled(rect, LABEL_CORNER_RADIUS, CARD_COLOUR.gamma_multiply(0.85));
        let font = self.typesetter.font(LABEL_TEXT_SIZE);
        painter.text(
            rect.center(),
            egui::Align2::CENTER_CENTER,
            text,
            font,
            colour,
        );
    }
}

/// The arrow that points from the screen to a place ahead that is beyond it.
fn arrow_towards(point: Pos2, screen: Rect) -> &'static str {
    if point.x < screen.left() {
        "↖"
    } else if point.x > screen.right() {
        "↗"
    } else {
        "↑"
    }
}
