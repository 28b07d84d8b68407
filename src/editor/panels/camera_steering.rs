//! Moves the preset's orbiting camera with the pointer, for every panel that looks through it.

use crate::preset::View;
use crate::render::Camera;
use egui::{PointerButton, Rect, Response, Ui};
use glam::{Vec3, vec3};

/// A drag of 900 points, about the width of the panel, goes once round the tile.
const DEGREES_PER_POINT: f32 = 0.4;
/// Scrolling this far zooms by a factor of e. A smaller value makes the wheel more sensitive.
const SCROLL_POINTS_PER_ZOOM: f32 = 300.0;

// These are the ranges that `View` declares, so that a steered view can be saved and read back.
const MAX_TILT_DEGREES: f32 = 89.0;
const MAX_PAN_TILES: f32 = 3.0;
const MIN_ZOOM: f32 = 0.25;
const MAX_ZOOM: f32 = 20.0;

/// Applies what the pointer did to a picture. A drag orbits; a right, middle or Shift drag pans;
/// the wheel zooms; and a double click puts the camera back where it starts.
pub fn steer_camera(ui: &Ui, picture: &Response, view: &mut View) {
    let camera = Camera::orbiting(view, picture.rect.aspect_ratio());
    follow_pointer(ui, picture, &camera, view);
    if picture.double_clicked() {
        reset_camera(view);
    }
}

/// The same for a picture of plants, which have a zoom and a pan of their own. `camera` is the one
/// that shows them now.
pub fn steer_plant_camera(ui: &Ui, picture: &Response, camera: &Camera, view: &mut View) {
    let mut steered = view.for_plants();
    follow_pointer(ui, picture, camera, &mut steered);
    if picture.double_clicked() {
        steered = View::default().for_plants();
    }
    view.turn = steered.turn;
    view.tilt = steered.tilt;
    view.plant_zoom = steered.zoom;
    view.plant_pan = steered.pan;
}

fn follow_pointer(ui: &Ui, picture: &Response, camera: &Camera, view: &mut View) {
    let before = view.clone();
    let is_shift_held = ui.input(|input| input.modifiers.shift);
    if picture.dragged_by(PointerButton::Primary) && !is_shift_held {
        orbit(view, picture.drag_delta());
    } else if picture.dragged() {
        pan(view, camera, picture.drag_delta(), picture.rect);
    }
    if picture.hovered() {
        zoom(ui, view);
    }
    if *view != before || picture.double_clicked() {
        ui.ctx().request_repaint();
    }
}

fn orbit(view: &mut View, drag: egui::Vec2) {
    view.turn = wrap_degrees(view.turn - drag.x * DEGREES_PER_POINT);
    let tilt = view.tilt + drag.y * DEGREES_PER_POINT;
    view.tilt = tilt.clamp(-MAX_TILT_DEGREES, MAX_TILT_DEGREES);
}

/// The same direction, as an angle from -180° to 180°.
fn wrap_degrees(angle: f32) -> f32 {
    (angle + 180.0).rem_euclid(360.0) - 180.0
}

/// Moves the camera so that the point at which it was aimed follows the pointer.
fn pan(view: &mut View, camera: &Camera, drag: egui::Vec2, picture: Rect) {
    let projected_aim = camera.project(Camera::ORBIT_CENTRE + view.pan);
    // Projected positions are shares of the picture's width and height, and a depth.
    let projected_drag = vec3(drag.x / picture.width(), drag.y / picture.height(), 0.0);
    let shift = camera.unproject(projected_aim) - camera.unproject(projected_aim + projected_drag);
    let pan = view.pan + shift;
    view.pan = if pan.is_finite() {
        pan.clamp(Vec3::splat(-MAX_PAN_TILES), Vec3::splat(MAX_PAN_TILES))
    } else {
        Vec3::ZERO
    };
}

fn zoom(ui: &Ui, view: &mut View) {
    let pinch_factor = ui.input(|input| input.zoom_delta());
    let scrolled_points = ui.input(|input| input.smooth_scroll_delta.y);
    let factor = pinch_factor * (scrolled_points / SCROLL_POINTS_PER_ZOOM).exp();
    view.zoom = (view.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
}

/// Leaves alone the switches that say what is shown, which are kept in the view too.
fn reset_camera(view: &mut View) {
    *view = View {
        wireframe: view.wireframe,
        slice_plane: view.slice_plane,
        mixed_sheet: view.mixed_sheet,
        map: view.map,
        ..View::default()
    };
}
