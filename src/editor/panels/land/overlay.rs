//! What is painted on the board's tiles: their hidden heat, and outlines.

use crate::land::{Hex, Land, hexes_within};
use crate::render::{Board, Camera};
use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, RichText, Shape, Stroke, Ui};
use glam::{Vec2, vec2};
use std::f32::consts::TAU;

/// What the heat levels are called, from 0 upwards.
pub const HEAT_NAMES: [&str; 4] = ["clean", "warm", "hot", "very hot"];
/// They darken as well as redden, so that they can be told apart without seeing hue.
const HEAT_COLOURS: [Color32; 4] = [
    Color32::TRANSPARENT,
    Color32::from_rgb(255, 224, 90),
    Color32::from_rgb(255, 130, 40),
    Color32::from_rgb(225, 30, 70),
];
const HEAT_OPACITY: f32 = 0.3;
const HEAT_TEXT_SIZE: f32 = 13.0;

/// From a tile's middle to the corners of its outline, in tiles. It is a little inside the tile's
/// own corners, so as to lie at the height of this tile and not the next.
const OUTLINE_RADIUS: f32 = 0.46;
const CORNERS: usize = 6;
// These are in points.
const HOVERED_WIDTH: f32 = 1.5;
const SELECTED_WIDTH: f32 = 3.0;
/// A dark rim lets a white line be seen on salt.
const RIM_WIDTH: f32 = 1.0;
const RIM_COLOUR: Color32 = Color32::from_black_alpha(140);

/// Paints over one picture of the board.
pub struct Overlay<'a> {
    painter: Painter,
    picture: Rect,
    board: &'a Board,
    camera: Camera,
    /// The tile from which the board measures positions.
    centre: Hex,
}

impl<'a> Overlay<'a> {
    pub fn new(ui: &Ui, picture: Rect, board: &'a Board) -> Self {
        Self {
            painter: ui.painter_at(picture),
            picture,
            board,
            camera: board.camera(),
            centre: board.centre(),
        }
    }

    pub fn tile_under(&self, pointer: Pos2) -> Hex {
        let share = (pointer - self.picture.min) / self.picture.size();
        self.board.tile_under(vec2(share.x, share.y))
    }

    /// Tints each tile in view by its heat level, and writes its heat on it.
    pub fn paint_heat(&self, land: &Land) {
        let corners = [self.picture.left_top(), self.picture.right_bottom()];
        let corner_tiles = corners.into_iter().map(|at| self.tile_under(at));
        let distances = corner_tiles.map(|hex| hex.position_from(self.centre).length());
        let reach = distances.fold(0.0, f32::max) + 1.0;
        for hex in hexes_within(self.centre, reach) {
            let outline = self.outline_of(hex);
            let bounds = Rect::from_points(&outline);
            if !bounds.intersects(self.picture) {
                continue;
            }
            let site = land.site(hex);
            if site.heat_level() == 0 {
                continue;
            }
            let colour = HEAT_COLOURS[site.heat_level() as usize];
            let fill = colour.gamma_multiply(HEAT_OPACITY);
            let edge = Stroke::new(HOVERED_WIDTH, colour);
            self.painter.add(Shape::convex_polygon(outline, fill, edge));
            self.write_heat(bounds.center(), site.heat);
        }
    }

    pub fn is_in_view(&self, hex: Hex) -> bool {
        Rect::from_points(&self.outline_of(hex)).intersects(self.picture)
    }

    pub fn outline_hovered(&self, hex: Hex) {
        self.outline(hex, HOVERED_WIDTH);
    }

    pub fn outline_selected(&self, hex: Hex) {
        self.outline(hex, SELECTED_WIDTH);
    }

    fn outline(&self, hex: Hex, width: f32) {
        let corners = self.outline_of(hex);
        let rim = Stroke::new(width + 2.0 * RIM_WIDTH, RIM_COLOUR);
        for stroke in [rim, Stroke::new(width, Color32::WHITE)] {
            self.painter
                .add(Shape::closed_line(corners.clone(), stroke));
        }
    }

    fn write_heat(&self, middle: Pos2, heat: f32) {
        let font = FontId::proportional(HEAT_TEXT_SIZE);
        let text = format!("{heat:.1}");
        let galley = self.painter.layout_no_wrap(text, font, Color32::WHITE);
        let rect = Align2::CENTER_CENTER.anchor_size(middle, galley.size());
        let backing = rect.expand2(egui::vec2(4.0, 1.0));
        self.painter
            .rect_filled(backing, backing.height() / 2.0, RIM_COLOUR);
        self.painter.galley(rect.min, galley, Color32::WHITE);
    }

    /// The corners of a tile in the picture, clockwise.
    fn outline_of(&self, hex: Hex) -> Vec<Pos2> {
        let middle = hex.position_from(self.centre);
        let corner = |index: usize| {
            let outwards = Vec2::from_angle(TAU * index as f32 / CORNERS as f32);
            let on_ground = self.board.ground_at(middle + outwards * OUTLINE_RADIUS);
            let share = self.camera.project(on_ground);
            self.picture.lerp_inside(egui::vec2(share.x, share.y))
        };
        (0..CORNERS).map(corner).collect()
    }
}

/// The name of each level that is tinted, on its colour.
pub fn heat_legend(ui: &mut Ui) {
    const MEANINGS: [&str; 4] = [
        "",
        "Level 1. Plants are a little wrong, which is easy to miss.",
        "Level 2, as at most markers. Anyone can see that plants are wrong.",
        "Level 3, where the heat of several tiles adds up.",
    ];
    for level in 1..HEAT_NAMES.len() {
        let name = RichText::new(format!("\u{a0}{}\u{a0}", HEAT_NAMES[level]))
            .color(Color32::BLACK)
            .background_color(HEAT_COLOURS[level]);
        ui.add(egui::Label::new(name).extend())
            .on_hover_text(MEANINGS[level]);
    }
}
