//! What is written over the board: the stores, the party, the three ways on, and the card.

use super::keys::Wish;
use super::quill::{BONE, FADED, Quill, SLATE};
use crate::game::{Journey, Rules, Stage};
use crate::land::{Direction, Hex};
use crate::render::Board;
use crate::terrain::hex;
use egui::{Align2, Color32, Pos2, Rect, Sense, Stroke, Ui, vec2};
use glam::{Vec2, vec3};

/// A warning's colour for each level of heat above none.
const HEAT: [Color32; 3] = [
    Color32::from_rgb(226, 214, 120),
    Color32::from_rgb(240, 176, 84),
    Color32::from_rgb(250, 128, 60),
];
/// For how many moves the controls are spelled out.
const LESSON_MOVES: i32 = 3;

pub struct Display<'a> {
    pub journey: &'a Journey,
    pub rules: &'a Rules<'a>,
    /// `None` until there is a picture of it.
    pub board: Option<&'a Board>,
    pub quill: &'a Quill<'a>,
}

impl Display<'_> {
    pub fn show(&self, ui: &mut Ui) -> Option<Wish> {
        let is_driving = self.board.is_some_and(Board::is_driving);
        let is_on_road = matches!(self.journey.stage(), Stage::Road);
        let way = self
            .board
            .filter(|board| is_on_road && !is_driving && board.is_playable())
            .and_then(|board| self.ways(ui, board));
        let button = self.stores(ui);
        if is_driving { None } else { self.card(ui) }
            .or(button)
            .or(way)
    }

    fn on_screen(&self, board: &Board, point: Vec2) -> Pos2 {
        self.quill.screen.lerp_inside(
            board
                .camera()
                .project(board.ground(point))
                .truncate()
                .to_array(),
        )
    }

    /// The tile whose ground is under a point of the screen.
    fn tile_at(&self, board: &Board, at: Pos2) -> Option<Hex> {
        let share = (at - self.quill.screen.min) / self.quill.screen.size();
        let [near, far] =
            [0.0, 1.0].map(|depth| board.camera().unproject(vec3(share.x, share.y, depth)));
        let point = near.lerp(
            far,
            (near.y - board.ground(Vec2::ZERO).y) / (near.y - far.y),
        );
        let here = self.journey.hex;
        let tiles = (-3..=3).flat_map(|column| {
            (-2..=8)
                .filter(move |row| (column + row) % 2 == 0)
                .map(move |row| here.offset(column, row))
        });
        tiles.into_iter().find(|tile| {
            hex(
                point.x - tile.position_from(here).x + 0.5,
                point.z - tile.position_from(here).y + 0.5,
            ) <= 1.0
        })
    }

    /// A line of text on a dark strip.
    fn strip(&self, ui: &mut Ui, at: Pos2, anchor: Align2, text: &str) {
        let (quill, screen) = (self.quill, self.quill.screen);
        let galley = ui.painter().layout(
            text.to_owned(),
            crate::ui::theme::serif((quill.em * 0.92).round()),
            BONE,
            screen.width() * 0.7,
        );
        let rect = anchor.anchor_size(at, galley.size());
        ui.painter().rect_filled(
            rect.expand2(vec2(0.8, 0.45) * quill.em),
            4.0,
            SLATE.gamma_multiply(0.9),
        );
        ui.painter().galley(rect.min, galley, BONE);
    }

    fn ways(&self, ui: &mut Ui, board: &Board) -> Option<Wish> {
        let (quill, journey, here) = (self.quill, self.journey, self.journey.hex);
        // Named for screen readers and tests. The clicks are taken by the board, which lies over them.
        for (direction, key) in Direction::ALL.into_iter().zip(["A", "W", "D"]) {
            let at = self.on_screen(board, here.step(direction).position_from(here) * 0.8);
            let rect = Rect::from_center_size(at, egui::Vec2::splat(quill.em * 2.0));
            let label = format!("{key}: {}", direction.name());
            ui.interact(rect, ui.scope_id().with(key), Sense::hover())
                .widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, true, &label));
        }
        let response = ui.interact(quill.screen, ui.scope_id().with("board"), Sense::CLICK);
        let cap_at =
            |direction| self.on_screen(board, here.step(direction).position_from(here) * 0.8);
        let by_cap = |at: Pos2| {
            Direction::ALL
                .into_iter()
                .find(|direction| cap_at(*direction).distance(at) < quill.em)
                .map(|direction| here.step(direction))
        };
        let hovered = response
            .hover_pos()
            .and_then(|at| by_cap(at).or_else(|| self.tile_at(board, at)))
            .filter(|tile| *tile != here);
        for tile in (-2..=2)
            .flat_map(|column| (1..=6).map(move |row| here.offset(column, row)))
            .filter(|tile| (tile.column ^ tile.row) & 1 == 0 && here.leads_to(*tile))
        {
            let (level, at) = (
                journey.known_heat(tile, self.rules).unwrap_or(0) as usize,
                self.on_screen(board, tile.position_from(here) + Vec2::Y * 0.33),
            );
            for pip in 0..level {
                let (middle, radius) = (
                    at + vec2(
                        (pip as f32 - (level - 1) as f32 / 2.0) * quill.em * 0.9,
                        0.0,
                    ),
                    quill.em * 0.42,
                );
                let corners = [vec2(0.0, -1.0), vec2(0.9, 0.65), vec2(-0.9, 0.65)]
                    .map(|corner| middle + corner * radius);
                ui.painter().add(egui::Shape::convex_polygon(
                    corners.into(),
                    HEAT[level - 1],
                    Stroke::new(1.0, SLATE),
                ));
            }
        }
        let mut chosen = None;
        for (direction, key) in Direction::ALL.into_iter().zip(["A", "W", "D"]) {
            let (tile, ink) = (
                here.step(direction),
                if journey.way_to_door() == Some(direction) {
                    quill.glow
                } else {
                    BONE
                },
            );
            if hovered == Some(tile) {
                let rim = (0..6).map(|corner| {
                    self.on_screen(
                        board,
                        tile.position_from(here)
                            + Vec2::from_angle(corner as f32 * std::f32::consts::FRAC_PI_3) * 0.47,
                    )
                });
                ui.painter().add(egui::Shape::convex_polygon(
                    rim.collect(),
                    BONE.gamma_multiply(0.1),
                    Stroke::new(2.0, ink),
                ));
                ui.ctx().set_cursor_icon(egui::CursorIcon::PointingHand);
                chosen = response.clicked().then_some(Wish::Go(direction));
            }
            quill.key_cap(ui, cap_at(direction), key, 1.2, ink);
        }
        let lesson = match () {
            () if journey.way_to_door().is_some() => Some("The glowing key leads to the door."),
            () if journey.amount("provisions") == 0 => {
                Some("The food is gone. Make for a hamlet, a well or a shrine.")
            }
            () if journey.amount("moves") < LESSON_MOVES => Some(
                "Press A, W or D, or click a tile. Each move eats one provision. Point at a tile to look at it.",
            ),
            () => None,
        };
        if let Some(text) = hovered
            .map(|tile| journey.sight(tile, self.rules))
            .as_deref()
            .or(lesson)
        {
            self.strip(
                ui,
                quill.screen.center_bottom() - vec2(0.0, quill.em * 1.5),
                Align2::CENTER_BOTTOM,
                text,
            );
        }
        chosen
    }

    fn stores(&self, ui: &mut Ui) -> Option<Wish> {
        let (quill, journey) = (self.quill, self.journey);
        let room = Rect::from_min_size(
            quill.screen.min + vec2(quill.em, quill.em),
            vec2(
                (quill.em * 20.0).min(quill.screen.width() * 0.5),
                quill.screen.height(),
            ),
        );
        let frame = egui::Frame::new()
            .fill(SLATE.gamma_multiply(0.85))
            .corner_radius(5)
            .inner_margin((quill.em * 0.65).min(100.0));
        let shown = frame.show(&mut quill.sheet(ui, room), |ui| {
            ui.spacing_mut().item_spacing = vec2(quill.em, quill.em * 0.1);
            let provisions = journey.amount("provisions");
            ui.horizontal(|ui| {
                ui.label(quill.text(
                    format!(
                        "{provisions} provision{}",
                        if provisions == 1 { "" } else { "s" }
                    ),
                    0.95,
                    if provisions <= 3 { HEAT[1] } else { BONE },
                ));
                ui.label(quill.text(format!("{} coin", journey.amount("coin")), 0.95, BONE));
            });
            for person in journey.party() {
                ui.add(
                    egui::Label::new(quill.text(&person.label, 0.78, BONE.gamma_multiply(0.85)))
                        .truncate(),
                );
            }
            let buttons = [("J  Journal", Wish::Journal), ("M  Menu", Wish::Title)].into_iter();
            let clicked = |ui: &mut Ui| {
                buttons
                    .filter(|button| {
                        ui.add(
                            egui::Label::new(quill.text(button.0, 0.75, FADED)).sense(Sense::CLICK),
                        )
                        .on_hover_cursor(egui::CursorIcon::PointingHand)
                        .clicked()
                    })
                    .last()
            };
            ui.horizontal(clicked).inner
        });
        shown.inner.map(|button| button.1)
    }
}
