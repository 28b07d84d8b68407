//! Which part of the board the Land panel shows, and how the pointer and the keys move it.

use crate::land::Hex;
use crate::preset::MapExtent;
use crate::render::Camera;
use crate::terrain::APOTHEM;
use crate::tuning::{ClampToRange, ParameterGroup};
use egui::{CursorIcon, Event, EventFilter, Key, MouseWheelUnit, Rect, Response, Ui};
use glam::{Vec2, Vec3, vec2};
use std::ops::Range;

/// How many tiles high the picture is at each step of zoom. They are few, since at each of them
/// every tile is shaded again.
const TILES_HIGH: [f32; 4] = [1.6, 2.6, 4.0, 6.0];
const FIRST_ZOOM_STEP: usize = 2;
/// The tile in the middle at first, which leaves the start in view to its south.
const FIRST_CENTRE: Hex = Hex { column: 0, row: 4 };
/// About how much the board is foreshortened from north to south.
const FORESHORTENING: f32 = 0.62;
/// An exported map has this many rows for each tile of the picture's height.
const MAP_ROWS_PER_TILE: f32 = 6.5;
/// A touchpad scrolls this many points for one step of zoom.
const POINTS_IN_A_NOTCH: f32 = 60.0;

/// What each arrow key adds to the column and the row of the tile in the middle.
const ARROW_STEPS: [(Key, i32, i32); 4] = [
    (Key::ArrowUp, 0, 2),
    (Key::ArrowDown, 0, -2),
    (Key::ArrowLeft, -1, 0),
    (Key::ArrowRight, 1, 0),
];

pub struct Viewpoint {
    /// The tile in the middle of the picture.
    pub centre: Hex,
    /// The x and z of the very middle, from that of the tile.
    pub offset: Vec2,
    /// A position in [`TILES_HIGH`].
    zoom_step: usize,
    /// How far the wheel has turned towards the next step.
    wheel_notches: f32,
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self {
            centre: FIRST_CENTRE,
            offset: Vec2::ZERO,
            zoom_step: FIRST_ZOOM_STEP,
            wheel_notches: 0.0,
        }
    }
}

impl Viewpoint {
    pub fn tiles_high(&self) -> f32 {
        TILES_HIGH[self.zoom_step]
    }

    /// From the foot of the picture to its top, roughly.
    pub fn rows_in_view(&self) -> Range<f32> {
        let half_span = self.tiles_high() / FORESHORTENING / APOTHEM / 2.0;
        self.row() - half_span..self.row() + half_span
    }

    /// A rectangle round the view, which fills a wide picture that has north on its right.
    pub fn map_extent(&self) -> MapExtent {
        let rows = (self.tiles_high() * MAP_ROWS_PER_TILE).round() as u32;
        let mut map = MapExtent {
            first_row: self.centre.row - rows as i32 / 2,
            rows,
            middle_column: self.centre.column,
            columns_aside: self.tiles_high().round() as u32 + 1,
        };
        map.edit_all(&mut ClampToRange);
        map
    }

    fn row(&self) -> f32 {
        self.centre.row as f32 - self.offset.y / APOTHEM
    }

    pub fn go_to(&mut self, hex: Hex) {
        self.centre = Hex::near(hex.column, hex.row as f32);
        self.offset = Vec2::ZERO;
    }

    /// Goes due north or south.
    pub fn go_to_row(&mut self, row: f32) {
        self.move_by(vec2(0.0, (self.row() - row) * APOTHEM));
    }

    pub fn can_zoom_in(&self) -> bool {
        self.zoom_step > 0
    }

    pub fn can_zoom_out(&self) -> bool {
        self.zoom_step + 1 < TILES_HIGH.len()
    }

    pub fn zoom_in(&mut self) {
        self.zoom_step = self.zoom_step.saturating_sub(1);
    }

    pub fn zoom_right_in(&mut self) {
        self.zoom_step = 0;
    }

    pub fn zoom_out(&mut self) {
        self.zoom_step = (self.zoom_step + 1).min(TILES_HIGH.len() - 1);
    }

    /// Follows a drag, the wheel and the arrow keys. `camera` is that of the last picture.
    pub fn steer(&mut self, ui: &Ui, viewport: &Response, camera: Option<Camera>) {
        let Some(camera) = camera else {
            return;
        };
        let tiles_per_point = points_per_tile(&camera, viewport.rect).recip();
        let on_board = |points: egui::Vec2| vec2(points.x, points.y) * tiles_per_point;
        if viewport.dragged() {
            ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
            self.move_by(-on_board(viewport.drag_delta()));
        }
        if let Some(pointer) = viewport.hover_pos() {
            let tiles_high_before = self.tiles_high();
            self.follow_wheel(ui);
            // What is under the pointer stays there.
            let shrinkage = 1.0 - self.tiles_high() / tiles_high_before;
            if shrinkage != 0.0 {
                self.move_by(on_board(pointer - viewport.rect.center()) * shrinkage);
            }
        }
        if viewport.has_focus() {
            self.follow_arrows(ui, viewport);
        }
    }

    /// Moves by this x and z, but no further south than the start.
    fn move_by(&mut self, step: Vec2) {
        let room_to_south = (self.row() * APOTHEM).max(0.0);
        let position = self.offset + step.with_y(step.y.min(room_to_south));
        let centre = self.centre.tile_at(position);
        self.offset = position - centre.position_from(self.centre);
        self.centre = centre;
    }

    fn follow_wheel(&mut self, ui: &Ui) {
        // egui's own sum is smoothed over several frames, and so cannot tell notches apart.
        self.wheel_notches += ui.input(|input| input.events.iter().map(notches_of).sum::<f32>());
        if self.wheel_notches >= 1.0 {
            self.zoom_in();
        } else if self.wheel_notches <= -1.0 {
            self.zoom_out();
        }
        self.wheel_notches = self.wheel_notches.fract();
    }

    fn follow_arrows(&mut self, ui: &Ui, viewport: &Response) {
        // Otherwise they would move the focus to another control.
        let arrows = EventFilter {
            horizontal_arrows: true,
            vertical_arrows: true,
            ..EventFilter::default()
        };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(viewport.id, arrows));
        for (key, columns, rows) in ARROW_STEPS {
            if ui.input(|input| input.key_pressed(key)) {
                let step = self.centre.offset(columns, rows);
                self.move_by(step.position_from(self.centre));
            }
        }
    }
}

/// How far a point moves in the picture for each tile that it goes east, and south.
fn points_per_tile(camera: &Camera, picture: Rect) -> Vec2 {
    let south_east = camera.project(Vec3::X + Vec3::Z) - camera.project(Vec3::ZERO);
    south_east.truncate() * vec2(picture.width(), picture.height())
}

/// How far an event turns the wheel away from the person, or spreads their fingers.
fn notches_of(event: &Event) -> f32 {
    /// A pinch by this factor is one step.
    const PINCH_IN_A_NOTCH: f32 = 1.5;
    match event {
        Event::MouseWheel { unit, delta, .. } => match unit {
            MouseWheelUnit::Point => delta.y / POINTS_IN_A_NOTCH,
            MouseWheelUnit::Line | MouseWheelUnit::Page => delta.y,
        },
        Event::Zoom(factor) if *factor > 0.0 => factor.log(PINCH_IN_A_NOTCH),
        _ => 0.0,
    }
}
