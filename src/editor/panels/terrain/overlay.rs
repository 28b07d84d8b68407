//! Paints flat marks over the rendered tile, at places given in the tile's own space.

use crate::preset::Preset;
use crate::render::Camera;
use crate::ui::theme::to_color32;
use egui::{Align2, Color32, FontId, Painter, Pos2, Rect, Stroke, Ui, Vec2, vec2};
use glam::{Vec3, vec3};

/// The dark edge that keeps a line visible on any ground: its extra width, and its colour.
const EDGE_WIDTH: f32 = 1.6;
const EDGE_COLOUR: Color32 = Color32::from_black_alpha(130);

const NOTE_TEXT_SIZE: f32 = 14.0;
/// From the pointer to a note's bottom left corner.
const NOTE_OFFSET: Vec2 = vec2(20.0, -14.0);
const NOTE_PADDING: f32 = 4.0;
const NOTE_BACKGROUND: Color32 = Color32::from_black_alpha(210);

/// A line of sight into the tile.
pub struct Ray {
    pub from: Vec3,
    /// A unit vector.
    pub direction: Vec3,
}

/// A painter over the viewport, with the camera that the picture under it was taken through.
pub struct Overlay {
    /// The viewport, on screen.
    pub rect: Rect,
    pub camera: Camera,
    /// Clipped to the viewport.
    pub painter: Painter,
    /// The palette's glow colour, in which the marks are drawn.
    pub glow: Color32,
}

impl Overlay {
    /// The overlay for a viewport that shows a single tile.
    pub fn new(ui: &Ui, rect: Rect, preset: &Preset) -> Self {
        Self {
            rect,
            camera: Camera::orbiting(&preset.view, rect.aspect_ratio()),
            painter: ui.painter_at(rect),
            glow: to_color32(preset.look.palette.glow),
        }
    }

    /// Where a point of the tile appears in the window.
    pub fn on_screen(&self, point: Vec3) -> Pos2 {
        let shares_of_viewport = self.camera.project(point).truncate();
        self.rect.lerp_inside(shares_of_viewport.to_array())
    }

    /// Whether a point is in the camera's range of depth. If not, it has no place on screen.
    pub fn is_in_front(&self, point: Vec3) -> bool {
        (0.0..=1.0).contains(&self.camera.project(point).z)
    }

    /// Where a line through points of the tile appears. Any that are behind the eye are left out.
    pub fn path_of(&self, points: &[Vec3]) -> Vec<Pos2> {
        let seen = points.iter().filter(|&&point| self.is_in_front(point));
        seen.map(|&point| self.on_screen(point)).collect()
    }

    /// The line of sight through a place in the window.
    pub fn ray_through(&self, place: Pos2) -> Ray {
        let shares = (place - self.rect.min) / self.rect.size();
        let near = self.camera.unproject(vec3(shares.x, shares.y, 0.0));
        let far = self.camera.unproject(vec3(shares.x, shares.y, 1.0));
        Ray {
            from: near,
            direction: (far - near).normalize_or(Vec3::NEG_Z),
        }
    }

    /// The unit vector from a point of the tile to the eye.
    pub fn towards_eye(&self, point: Vec3) -> Vec3 {
        -self.ray_through(self.on_screen(point)).direction
    }

    /// The length in tiles of what looks one of egui's points long, at the depth of `point`.
    pub fn tiles_per_point(&self, point: Vec3) -> f32 {
        let projected = self.camera.project(point);
        let top = self.camera.unproject(projected.with_y(0.0));
        let bottom = self.camera.unproject(projected.with_y(1.0));
        top.distance(bottom) / self.rect.height()
    }

    /// Paints lines with a dark edge round them all.
    pub fn paint_edged_lines(&self, paths: &[Vec<Pos2>], stroke: Stroke) {
        let edge = Stroke::new(stroke.width + EDGE_WIDTH, EDGE_COLOUR);
        for layer in [edge, stroke] {
            for path in paths {
                self.painter.line(path.clone(), layer);
            }
        }
    }

    /// Paints a few words beside the pointer, inside the viewport. Returns where they are.
    pub fn paint_note(&self, pointer: Pos2, text: &str) -> Rect {
        let font = FontId::proportional(NOTE_TEXT_SIZE);
        let galley = self
            .painter
            .layout_no_wrap(text.to_owned(), font, Color32::WHITE);
        let size = galley.size() + Vec2::splat(2.0 * NOTE_PADDING);
        let wanted = Align2::LEFT_BOTTOM.anchor_size(pointer + NOTE_OFFSET, size);
        let corner = wanted.min.min(self.rect.max - size).max(self.rect.min);
        let rect = Rect::from_min_size(corner, size);
        self.painter
            .rect_filled(rect, NOTE_PADDING, NOTE_BACKGROUND);
        self.painter
            .galley(corner + Vec2::splat(NOTE_PADDING), galley, Color32::WHITE);
        rect
    }
}

/// How far a place on screen is from a line through some others, or from the only one.
pub fn distance_to_path(place: Pos2, path: &[Pos2]) -> f32 {
    let mut nearest = path.first().map_or(f32::MAX, |first| first.distance(place));
    for ends in path.windows(2) {
        let segment = ends[1] - ends[0];
        let share = (place - ends[0]).dot(segment) / segment.length_sq().max(f32::EPSILON);
        let on_segment = ends[0] + segment * share.clamp(0.0, 1.0);
        nearest = nearest.min(on_segment.distance(place));
    }
    nearest
}
