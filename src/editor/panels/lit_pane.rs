//! One lit 3D picture in a panel, which is drawn smaller while a drag would otherwise lag.

use super::pace::Pace;
use crate::render::{Camera, RenderScene, RenderView};
use crate::ui::Session;
use crate::ui::theme::to_color32;
use crate::ui::widgets::Viewport;
use egui::{Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo};

/// A draft has this share of the pixels along each side, and is stretched to fill its pane.
const DRAFT_SCALE: f32 = 0.45;
/// In a large pane it is smaller still, so as to be no slower.
const MOST_DRAFT_PIXELS: f32 = 180_000.0;
/// However small the tab is made, the camera needs a picture with an aspect ratio.
const MIN_VIEWPORT_SIZE: Vec2 = Vec2::splat(8.0);

/// Takes the rest of `ui` for a 3D picture that can be clicked and dragged.
pub fn allocate_viewport(ui: &mut Ui) -> Response {
    let size = ui.available_size().max(MIN_VIEWPORT_SIZE);
    let viewport = ui.allocate_response(size, Sense::click_and_drag());
    let is_enabled = true;
    viewport.widget_info(|| WidgetInfo::labeled(Role::Image, is_enabled, "Viewport"));
    viewport
}

/// One rendered picture.
#[derive(Default)]
pub struct LitPane {
    /// What the renderer keeps from one frame to the next.
    render_view: RenderView,
    /// The finished picture, as egui knows it.
    texture: Viewport,
}

impl LitPane {
    /// Fills `rect` with a scene. Given none, it shows the last, or else the colour of the haze.
    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        session: &Session,
        shot: Option<(RenderScene, Camera)>,
        pace: &mut Pace,
    ) {
        match (&session.graphics, shot) {
            // This gives back the picture's memory.
            (Some(graphics), _) if !graphics.is_sound() => *self = Self::default(),
            (Some(graphics), Some((scene, camera))) => {
                let mut pixels = Viewport::size_in_pixels(ui, rect);
                if pace.is_draft() {
                    let [width, height] = pixels;
                    let scale = (MOST_DRAFT_PIXELS / (width * height))
                        .sqrt()
                        .min(DRAFT_SCALE);
                    pixels = pixels.map(|side| side * scale);
                }
                let quality = session.quality();
                let size = graphics.render_size(pixels, quality);

                let view = &mut self.render_view;
                view.is_draft = pace.is_draft();
                let times_shaded = view.times_shaded();
                let picture = view.draw_scene(&graphics.renderer, &scene, &camera, size, quality);
                self.texture.set_texture(graphics, picture);
                if !pace.is_draft() && view.times_shaded() > times_shaded {
                    pace.time_this_frame();
                    ui.ctx().request_repaint();
                }
            }
            _ => {}
        }
        let haze = to_color32(session.preset.look.haze_colour);
        self.texture.paint(ui, rect, haze);
    }
}
