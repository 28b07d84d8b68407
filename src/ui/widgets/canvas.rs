//! Shows a flat picture, with pan and zoom. It is drawn in the background, and the last image is moved meanwhile.

use crate::picture::{Framing, Picture, rasterise};
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::theme::colour;
use egui::{Color32, Context, Pos2, Rect, Response, Sense, TextureHandle, Ui};
use glam::{Vec2, vec2};

pub fn texture_of(ctx: &Context, image: &image::RgbaImage) -> TextureHandle {
    let pixels = egui::ColorImage::from_rgba_premultiplied(
        [image.width() as usize, image.height() as usize],
        image,
    );
    ctx.load_texture("picture", pixels, egui::TextureOptions::LINEAR)
}

pub struct Canvas {
    /// Measured from the view that fits the picture, in shares of the picture's size, so that it suits any picture.
    pan: Vec2,
    zoom: f32,
    image: Job<(Shared<Picture>, Framing), Drawn>,
}

struct Drawn {
    picture: Shared<Picture>,
    framing: Framing,
    texture: TextureHandle,
}

impl Default for Canvas {
    fn default() -> Self {
        Self {
            pan: Vec2::ZERO,
            zoom: 1.0,
            image: Job::patient(),
        }
    }
}

/// A canvas as it was shown, to point at and draw over.
pub struct Shown {
    pub response: Response,
    pub painter: egui::Painter,
    framing: Framing,
    pixels_per_point: f32,
}

impl Shown {
    pub fn on_screen(&self, point: Vec2) -> Pos2 {
        self.response.rect.min
            + egui::Vec2::from(self.framing.pixel(point).to_array()) / self.pixels_per_point
    }

    /// The point of the picture that is under the pointer.
    pub fn pointer(&self) -> Option<Vec2> {
        let offset = (self.response.hover_pos()? - self.response.rect.min) * self.pixels_per_point;
        Some(self.framing.point(vec2(offset.x, offset.y)))
    }

    /// The length in the picture of one point on screen.
    pub fn point_size(&self) -> f32 {
        self.pixels_per_point / self.framing.scale
    }
}

impl Canvas {
    pub fn reset_view(&mut self) {
        (self.pan, self.zoom) = (Vec2::ZERO, 1.0);
    }

    /// Fills the rest of the panel. Drag pans, the wheel zooms and a double click fits.
    pub fn show(&mut self, ui: &mut Ui, picture: Option<&Shared<Picture>>) -> Shown {
        let mut shown = self.show_sized(ui, picture, ui.available_size());
        let Some(extent) = picture.map(|picture| picture.bounds.size().max_element()) else {
            return shown;
        };
        let (dragged, before) = (shown.response.drag_delta(), (self.pan, self.zoom));
        self.pan -= vec2(dragged.x, -dragged.y) * shown.point_size() / extent;
        if let Some(pointer) = shown.pointer() {
            let zoom = (self.zoom
                * ui.input(|input| {
                    input.zoom_delta() * (input.smooth_scroll_delta.y / 250.0).exp()
                }))
            .clamp(0.2, 2000.0);
            self.pan += (pointer - shown.framing.centre) * (1.0 - self.zoom / zoom) / extent;
            self.zoom = zoom;
        }
        self.pan = self.pan.clamp(Vec2::splat(-2.0), Vec2::splat(2.0));
        if shown.response.double_clicked() {
            self.reset_view();
        }
        if before != (self.pan, self.zoom) {
            shown.response.mark_changed();
            ui.ctx().request_repaint();
        }
        shown
    }

    /// Shows the picture at a size, and leaves the pointer to the caller.
    pub fn show_sized(
        &mut self,
        ui: &mut Ui,
        picture: Option<&Shared<Picture>>,
        size: egui::Vec2,
    ) -> Shown {
        use egui::emath::GuiRounding;
        let pixels_per_point = ui.pixels_per_point();
        let (mut response, painter) =
            ui.allocate_painter(size.max(egui::Vec2::splat(8.0)), Sense::click_and_drag());
        response.rect = response.rect.round_to_pixels(pixels_per_point);
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Image, true, "Picture"));
        let most = ui.input(|input| input.max_texture_side) as u32;
        let size = [response.rect.width(), response.rect.height()]
            .map(|side| ((side * pixels_per_point).round() as u32).clamp(1, most));
        let frame = |bounds: crate::picture::Bounds| {
            let fit = Framing::fit(bounds, size);
            Framing {
                centre: fit.centre + self.pan * bounds.size().max_element(),
                scale: fit.scale * self.zoom,
                size,
            }
        };
        if let Some(picture) = picture {
            let framing = frame(picture.bounds);
            self.image.want(ui.ctx(), (picture.clone(), framing), || {
                let (picture, ctx) = (picture.clone(), ui.ctx().clone());
                move |progress: &_| {
                    Ok(Drawn {
                        texture: texture_of(&ctx, &rasterise(&picture, &framing, false, progress)?),
                        picture,
                        framing,
                    })
                }
            });
        }
        let drawn = self.image.value.as_ref();
        let shown = Shown {
            framing: frame(
                drawn.map_or(crate::picture::Bounds::UNIT, |drawn| drawn.picture.bounds),
            ),
            response,
            painter,
            pixels_per_point,
        };
        if drawn.is_none_or(|drawn| drawn.framing != shown.framing) {
            shown.painter.rect_filled(
                shown.response.rect,
                0.0,
                drawn.map_or(ui.visuals().extreme_bg_color, |drawn| {
                    colour(drawn.picture.background)
                }),
            );
        }
        if let Some(Drawn {
            framing, texture, ..
        }) = drawn
        {
            let [min, max] = [Vec2::ZERO, glam::UVec2::from(framing.size).as_vec2()]
                .map(|corner| shown.on_screen(framing.point(corner)));
            let rect = if *framing == shown.framing {
                Rect::from_min_size(
                    shown.response.rect.min,
                    texture.size_vec2() / pixels_per_point,
                )
            } else {
                Rect { min, max }
            };
            shown
                .painter
                .image(texture.id(), rect, super::viewport::WHOLE, Color32::WHITE);
        }
        shown
    }
}
