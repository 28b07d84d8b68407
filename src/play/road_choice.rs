//! What is drawn on the board while the player chooses where to drive: the three ways on, the
//! `board_marks`, and a line about the tile under the pointer.
//!
//! Positions on the board are (x, z) in tile widths, measured from the middle of the carriage's
//! tile. Sizes on the screen are in ems, the height of ordinary text. A *key cap* is the ringed
//! letter of the key that drives to a tile.

use super::board_marks::BoardMarks;
use super::command::PlayerCommand;
use super::keyboard::arrow_for;
use super::typesetter::{CARD_COLOUR, TEXT_COLOUR, Typesetter};
use super::ways::Ways;
use super::wording;
use crate::game::{GameRules, Journey};
use crate::land::{Direction, Hex};
use crate::render::Board;
use crate::story::quality_names::{MOVES, PROVISIONS};
use egui::{Align2, Color32, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, vec2};
use glam::Vec2;
use std::f32::consts::FRAC_PI_3;

/// For how many moves the controls are spelled out.
const TUTORIAL_MOVES: i32 = 3;

/// A key cap stands this share of the way to the middle of its tile, in front of any landmark.
const KEY_CAP_DISTANCE: f32 = 0.8;
const KEY_CAP_SIZE: f32 = 1.2;
/// The arrow key that does the same has a smaller cap, this far from the letter's.
const ARROW_CAP_OFFSET: egui::Vec2 = vec2(1.15, 0.55);
const ARROW_CAP_SIZE: f32 = 0.8;
/// From a tile's middle to the corners of its highlight. Its own corners are at 0.5.
const HIGHLIGHT_RADIUS: f32 = 0.47;

const HINT_TEXT_SIZE: f32 = 0.92;
const HINT_PADDING: egui::Vec2 = vec2(0.8, 0.45);
const HINT_ABOVE_BOTTOM: f32 = 1.5;
/// A hint wraps at this share of the screen's width.
const HINT_MAX_SHARE: f32 = 0.7;

/// The road ahead, for one frame.
pub struct RoadChoice<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    pub board: &'a Board,
    pub typesetter: &'a Typesetter<'a>,
    pub ways: &'a Ways<'a>,
}

impl RoadChoice<'_> {
    /// Gives a move, if one of the next three tiles is clicked.
    pub fn show(&self, ui: &mut Ui) -> Option<PlayerCommand> {
        // The board lies over these, and takes the pointer's clicks.
        let buttons = Direction::ALL.map(|direction| {
            self.ways
                .button(ui, direction, self.key_cap_rect(direction))
        });
        let response = ui.interact(
            self.typesetter.screen,
            ui.scope_id().with("board"),
            Sense::CLICK,
        );
        let hovered_tile = response
            .hover_pos()
            .and_then(|pointer| self.tile_pointed_at(pointer));
        let marks = BoardMarks {
            journey: self.journey,
            outlook: &self.ways.outlook,
            typesetter: self.typesetter,
            on_screen: &|position| self.on_screen(position),
        };
        marks.paint(ui);

        let way_to_door = self.journey.way_to_door(self.rules);
        let mut command = None;
        let mut focused_tile = None;
        for (direction, button) in Direction::ALL.into_iter().zip(buttons) {
            let tile = self.journey.hex.step(direction);
            if !self.journey.can_go(direction, self.rules) {
                continue;
            }
            let leads_to_door = way_to_door == Some(direction);
            let colour = if leads_to_door {
                self.typesetter.accent
            } else {
                TEXT_COLOUR
            };
            let is_hovered = hovered_tile == Some(tile);
            if is_hovered {
                ui.ctx().set_cursor_icon(egui::CursorIcon::PointingHand);
            }
            if button.has_focus() {
                focused_tile = Some(tile);
            }
            if is_hovered || button.has_focus() {
                self.highlight(ui, tile, colour);
            }
            if button.clicked() || (is_hovered && response.clicked()) {
                command = Some(PlayerCommand::Go(direction));
            }
            self.paint_key_caps(ui, direction, colour);
        }

        if let Some(tile) = hovered_tile.or(focused_tile) {
            self.show_hint(ui, &self.ways.describe(tile));
        } else if let Some(advice) = self.advice() {
            self.show_hint(ui, &advice);
        }
        command
    }

    fn paint_key_caps(&self, ui: &Ui, direction: Direction, colour: Color32) {
        let typesetter = self.typesetter;
        let centre = self.key_cap_centre(direction);
        let letter = self.ways.layout.label(direction);
        typesetter.key_cap(ui, centre, &letter, KEY_CAP_SIZE, colour);
        let (_, arrow) = arrow_for(direction);
        let arrow_centre = centre + ARROW_CAP_OFFSET * typesetter.em;
        typesetter.key_cap(ui, arrow_centre, arrow, ARROW_CAP_SIZE, colour);
    }

    fn key_cap_rect(&self, direction: Direction) -> Rect {
        let size = egui::Vec2::splat(self.typesetter.em * 2.0);
        Rect::from_center_size(self.key_cap_centre(direction), size)
    }

    fn advice(&self) -> Option<String> {
        if self.journey.way_to_door(self.rules).is_some() {
            Some("The glowing key leads to the door.".to_owned())
        } else if self.journey.stored_quality(PROVISIONS) == 0 {
            Some("The food is gone. Make for a hamlet, a well or a shrine.".to_owned())
        } else if wording::has_unused_clues(self.journey) {
            Some("You have clues. Press J, and pencil in what you think the runes mean.".to_owned())
        } else if self.journey.stored_quality(MOVES) < TUTORIAL_MOVES {
            let [left, ahead, right] = self.ways.layout.labels();
            Some(format!(
                "Press {left}, {ahead}, {right} or an arrow key, or click a tile. \
                 Each move eats one provision. Point at a tile to look at it."
            ))
        } else {
            None
        }
    }

    fn middle_of(&self, tile: Hex) -> Vec2 {
        tile.position_from(self.journey.hex)
    }

    /// Where the ground at a position appears.
    fn on_screen(&self, position: Vec2) -> Pos2 {
        let screen_shares = self.board.camera().project(self.board.ground_at(position));
        self.typesetter
            .screen
            .lerp_inside([screen_shares.x, screen_shares.y])
    }

    fn key_cap_centre(&self, direction: Direction) -> Pos2 {
        let tile = self.journey.hex.step(direction);
        self.on_screen(self.middle_of(tile) * KEY_CAP_DISTANCE)
    }

    /// The tile whose key cap or ground is under the pointer, unless it is the carriage's own.
    fn tile_pointed_at(&self, pointer: Pos2) -> Option<Hex> {
        let is_pointed_at = |direction: &Direction| {
            let is_near = self.key_cap_centre(*direction).distance(pointer) < self.typesetter.em;
            is_near && self.journey.can_go(*direction, self.rules)
        };
        if let Some(direction) = Direction::ALL.into_iter().find(is_pointed_at) {
            return Some(self.journey.hex.step(direction));
        }
        let screen = self.typesetter.screen;
        let shares = (pointer - screen.min) / screen.size();
        let tile = self.board.tile_under(glam::vec2(shares.x, shares.y));
        (tile != self.journey.hex).then_some(tile)
    }

    fn highlight(&self, ui: &Ui, tile: Hex, colour: Color32) {
        let corners = (0..6).map(|corner| {
            let outward = Vec2::from_angle(corner as f32 * FRAC_PI_3);
            self.on_screen(self.middle_of(tile) + outward * HIGHLIGHT_RADIUS)
        });
        let faint_fill = TEXT_COLOUR.gamma_multiply(0.1);
        let outline = Stroke::new(2.0, colour);
        ui.painter().add(Shape::convex_polygon(
            corners.collect(),
            faint_fill,
            outline,
        ));
    }

    /// A line of text on a dark strip, at the foot of the screen.
    fn show_hint(&self, ui: &Ui, text: &str) {
        let Typesetter { em, screen, .. } = *self.typesetter;
        let painter = ui.painter();
        let font = self.typesetter.font(HINT_TEXT_SIZE);
        let galley = painter.layout(
            text.to_owned(),
            font,
            TEXT_COLOUR,
            screen.width() * HINT_MAX_SHARE,
        );
        let foot = screen.center_bottom() - vec2(0.0, em * HINT_ABOVE_BOTTOM);
        let rect = Align2::CENTER_BOTTOM.anchor_size(foot, galley.size());
        let strip_colour = CARD_COLOUR.gamma_multiply(0.9);
        let corner_radius = 4.0;
        painter.rect_filled(rect.expand2(HINT_PADDING * em), corner_radius, strip_colour);
        painter.galley(rect.min, galley, TEXT_COLOUR);
        ui.interact(rect, ui.scope_id().with("hint"), Sense::hover())
            .widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    }
}
