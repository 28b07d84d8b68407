//! Shows a flat picture, with pan and zoom.
//!
//! The picture is rasterised in the background, at the size of the screen's pixels. Until that is
//! done, the last image is moved and stretched to where it now belongs, so a drag never waits.
//!
//! There are three units. A *position* is in the picture's own coordinates, which `Framing` calls
//! a point. Here a *point* is egui's unit of length on screen, and a *pixel* is a physical one.

use super::viewport::WHOLE_TEXTURE;
use crate::picture::{Bounds, Framing, Picture, rasterise};
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::theme::to_color32;
use egui::emath::GuiRounding;
use egui::{Color32, Context, Pos2, Rect, Response, Role, Sense, TextureHandle, Ui, WidgetInfo};
use glam::{UVec2, Vec2, vec2};

/// As multiples of the zoom at which the picture just fits.
const MIN_ZOOM: f32 = 0.2;
const MAX_ZOOM: f32 = 2000.0;
/// Scrolling this many points zooms by a factor of e.
const SCROLL_PER_E_FOLD: f32 = 250.0;
/// In lengths of the picture's longer side. It keeps the picture from being lost off the screen.
const MAX_PAN: f32 = 2.0;
/// However small the panel, in points.
const SMALLEST_SIDE: f32 = 8.0;

/// Hands an image with premultiplied alpha to egui.
pub fn texture_of(ctx: &Context, image: &image::RgbaImage) -> TextureHandle {
    let size = [image.width() as usize, image.height() as usize];
    let pixels = egui::ColorImage::from_rgba_premultiplied(size, image);
    ctx.load_texture("picture", pixels, egui::TextureOptions::LINEAR)
}

/// One view of a picture, as pixels.
struct Raster {
    picture: Shared<Picture>,
    framing: Framing,
    texture: TextureHandle,
}

/// A canvas as it was shown in this frame, to point at and draw over.
pub struct ShownCanvas {
    pub response: Response,
    /// Clipped to the canvas.
    pub painter: egui::Painter,
    framing: Framing,
    pixels_per_point: f32,
}

impl ShownCanvas {
    /// Where a position in the picture appears.
    pub fn on_screen(&self, position: Vec2) -> Pos2 {
        let pixel = self.framing.point_to_pixel(position);
        self.response.rect.min + egui::vec2(pixel.x, pixel.y) / self.pixels_per_point
    }

    /// The position in the picture that is under the pointer.
    pub fn pointer(&self) -> Option<Vec2> {
        let pixel = (self.response.hover_pos()? - self.response.rect.min) * self.pixels_per_point;
        Some(self.framing.pixel_to_point(vec2(pixel.x, pixel.y)))
    }

    /// The length, in the picture's coordinates, that one of egui's points covers.
    pub fn point_size(&self) -> f32 {
        self.pixels_per_point / self.framing.scale
    }

    /// Paints a raster that was made for this very view, pixel for pixel.
    fn paint_fresh(&self, raster: &Raster) {
        let size = raster.texture.size_vec2() / self.pixels_per_point;
        let rect = Rect::from_min_size(self.response.rect.min, size);
        self.painter
            .image(raster.texture.id(), rect, WHOLE_TEXTURE, Color32::WHITE);
    }

    /// Paints a raster that was made for an earlier view, where its part of the picture now is.
    fn paint_stale(&self, raster: &Raster) {
        self.painter.rect_filled(
            self.response.rect,
            0.0,
            to_color32(raster.picture.background),
        );
        let far_corner = UVec2::from(raster.framing.size).as_vec2();
        let rect = Rect {
            min: self.on_screen(raster.framing.pixel_to_point(Vec2::ZERO)),
            max: self.on_screen(raster.framing.pixel_to_point(far_corner)),
        };
        self.painter
            .image(raster.texture.id(), rect, WHOLE_TEXTURE, Color32::WHITE);
    }
}

/// How a picture is being looked at, and its latest raster.
pub struct Canvas {
    /// How far the view's centre is from the picture's, in lengths of the picture's longer side.
    pan: Vec2,
    /// 1 just fits the picture.
    zoom: f32,
    raster: Job<(Shared<Picture>, Framing), Raster>,
}

impl Default for Canvas {
    fn default() -> Self {
        Self {
            pan: Vec2::ZERO,
            zoom: 1.0,
            raster: Job::uninterrupted(),
        }
    }
}

impl Canvas {
    /// Fits the whole picture again.
    pub fn reset_view(&mut self) {
        self.pan = Vec2::ZERO;
        self.zoom = 1.0;
    }

    /// Fills the rest of the panel. Drag pans, the wheel zooms and a double click fits.
    pub fn show(&mut self, ui: &mut Ui, picture: Option<&Shared<Picture>>) -> ShownCanvas {
        let mut shown = self.show_sized(ui, picture, ui.available_size());
        let Some(picture) = picture else {
            return shown;
        };
        let view_before = (self.pan, self.zoom);
        self.follow_pointer(ui, &shown, picture.bounds.size().max_element());
        if view_before != (self.pan, self.zoom) {
            shown.response.mark_changed();
            ui.ctx().request_repaint();
        }
        shown
    }

    fn follow_pointer(&mut self, ui: &Ui, shown: &ShownCanvas, longer_side: f32) {
        let drag = shown.response.drag_delta();
        // A picture's y is up, and the screen's is down.
        self.pan -= vec2(drag.x, -drag.y) * shown.point_size() / longer_side;
        if let Some(pointer) = shown.pointer() {
            let pinch = ui.input(|input| input.zoom_delta());
            let scroll = ui.input(|input| input.smooth_scroll_delta.y);
            let factor = pinch * (scroll / SCROLL_PER_E_FOLD).exp();
            let zoom = (self.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
            // What is under the pointer stays there.
            self.pan += (pointer - shown.framing.centre) * (1.0 - self.zoom / zoom) / longer_side;
            self.zoom = zoom;
        }
        self.pan = self.pan.clamp(Vec2::splat(-MAX_PAN), Vec2::splat(MAX_PAN));
        if shown.response.double_clicked() {
            self.reset_view();
        }
    }

    /// Shows the picture at a size, and leaves the pointer to the caller.
    pub fn show_sized(
        &mut self,
        ui: &mut Ui,
        picture: Option<&Shared<Picture>>,
        size: egui::Vec2,
    ) -> ShownCanvas {
        let pixels_per_point = ui.pixels_per_point();
        let size = size.max(egui::Vec2::splat(SMALLEST_SIDE));
        let (mut response, painter) = ui.allocate_painter(size, Sense::click_and_drag());
        response.rect = response.rect.round_to_pixels(pixels_per_point);
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "Picture"));

        let max_side = ui.input(|input| input.max_texture_side) as u32;
        let pixels = [response.rect.width(), response.rect.height()]
            .map(|side| ((side * pixels_per_point).round() as u32).clamp(1, max_side));
        if let Some(picture) = picture {
            self.request_raster(ui.ctx(), picture, self.framing(picture.bounds, pixels));
        }

        // Pointing goes by the picture that can be seen, which may not yet be the newest.
        let raster = self.raster.value.as_ref();
        let bounds = raster.map_or(Bounds::UNIT, |raster| raster.picture.bounds);
        let shown = ShownCanvas {
            framing: self.framing(bounds, pixels),
            response,
            painter,
            pixels_per_point,
        };
        match raster {
            Some(raster) if raster.framing == shown.framing => shown.paint_fresh(raster),
            Some(raster) => shown.paint_stale(raster),
            None => {
                shown
                    .painter
                    .rect_filled(shown.response.rect, 0.0, ui.visuals().extreme_bg_color);
            }
        }
        shown
    }

    /// The part of a picture with these bounds that is in view.
    fn framing(&self, bounds: Bounds, size: [u32; 2]) -> Framing {
        let fitted = Framing::fit(bounds, size);
        Framing {
            centre: fitted.centre + self.pan * bounds.size().max_element(),
            scale: fitted.scale * self.zoom,
            size,
        }
    }

    fn request_raster(&mut self, ctx: &Context, picture: &Shared<Picture>, framing: Framing) {
        self.raster.request(ctx, (picture.clone(), framing), || {
            let picture = picture.clone();
            let ctx = ctx.clone();
            move |progress: &_| {
                let transparent = false;
                let image = rasterise(&picture, &framing, transparent, progress)?;
                Ok(Raster {
                    texture: texture_of(&ctx, &image),
                    picture,
                    framing,
                })
            }
        });
    }
}
