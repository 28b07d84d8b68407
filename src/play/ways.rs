//! The three ways on, as buttons for the Tab key and for screen readers. `road_choice` draws them.

use super::key_layout::KeyLayout;
use super::screen_reader::{self, sentences};
use crate::game::{GameRules, Journey};
use crate::land::Direction;
use egui::{Rect, Response, Role, Sense, Ui, WidgetInfo};

/// The ways on from the carriage's tile, for one frame.
pub struct Ways<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    pub layout: KeyLayout,
}

impl Ways<'_> {
    /// An unpainted button for one way.
    pub fn button(&self, ui: &Ui, direction: Direction, rect: Rect) -> Response {
        let response = ui.interact(rect, ui.scope_id().with(direction.name()), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, self.label(direction)));
        screen_reader::describe(&response, || self.sight(direction));
        response
    }

    /// All three, with what the driver sees along each.
    pub fn spoken(&self) -> String {
        let parts = Direction::ALL.map(|direction| [self.label(direction), self.sight(direction)]);
        sentences(parts.as_flattened())
    }

    fn label(&self, direction: Direction) -> String {
        format!("{}: {}", self.layout.label(direction), direction.name())
    }

    fn sight(&self, direction: Direction) -> String {
        let tile = self.journey.hex.step(direction);
        let mut sight = self.journey.describe_tile(tile, self.rules);
        if self.journey.way_to_door(self.rules) == Some(direction) {
            sight.push_str(" This way leads to the door.");
        }
        sight
    }
}
