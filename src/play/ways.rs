//! The three ways on, as buttons for the Tab key and for screen readers. `road_choice` draws them.

use super::key_layout::KeyLayout;
use super::screen_reader::{self, sentences};
use super::wording;
use crate::game::{GameRules, Journey, Outlook};
use crate::land::{Direction, Hex};
use egui::{Rect, Response, Role, Sense, Ui, WidgetInfo};

/// The ways on from the carriage's tile, for one frame.
pub struct Ways<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    pub outlook: Outlook<'a>,
    pub layout: KeyLayout,
}

impl Ways<'_> {
    /// An unpainted button for one way.
    pub fn button(&self, ui: &Ui, direction: Direction, rect: Rect) -> Response {
        let response = ui.interact(rect, ui.scope_id().with(direction.name()), Sense::click());
        let is_open = self.journey.can_go(direction, self.rules);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, is_open, self.label(direction)));
        screen_reader::describe(&response, || self.sight(direction));
        response
    }

    /// All three, with what the driver sees along each.
    pub fn spoken(&self) -> String {
        let parts = Direction::ALL.map(|direction| [self.label(direction), self.sight(direction)]);
        sentences(parts.as_flattened())
    }

    /// What the driver sees of any tile, and for the next three, what going there would mean.
    pub fn describe(&self, tile: Hex) -> String {
        let mut directions = Direction::ALL.into_iter();
        match directions.find(|direction| self.journey.hex.step(*direction) == tile) {
            Some(direction) => self.sight(direction),
            None => self.outlook.describe(tile),
        }
    }

    fn label(&self, direction: Direction) -> String {
        format!("{}: {}", self.layout.label(direction), direction.name())
    }

    fn sight(&self, direction: Direction) -> String {
        wording::way(direction, self.journey, &self.outlook, self.rules)
    }
}
