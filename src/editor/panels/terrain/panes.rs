//! Renders the meshed tiles into the viewport: one pane for a single tile, and two for a sheet.

use super::pace::Pace;
use super::remesh::Remesher;
use super::tile_layout::TileLayout;
use crate::render::{Camera, RenderView, TileModel, sheet_scene};
use crate::ui::Session;
use crate::ui::theme::to_color32;
use crate::ui::widgets::Viewport;
use egui::{Rect, Ui};

/// A draft has this share of the pixels along each side, and is stretched to fill its pane.
const DRAFT_SCALE: f32 = 0.5;

/// The pictures in the viewport.
#[derive(Default)]
pub struct Panes {
    /// From left to right. A single tile uses only the first.
    panes: [Pane; 2],
    pace: Pace,
    /// Whether this frame has fewer pixels and triangles, so as to keep up with a drag.
    is_draft: bool,
}

/// One rendered picture.
#[derive(Default)]
struct Pane {
    /// What the renderer keeps from one frame to the next.
    screen: RenderView,
    /// The finished picture, as egui knows it.
    texture: Viewport,
}

impl Panes {
    /// Fills `rect` with the newest tiles, or with the colour of the haze until there are some.
    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        session: &Session,
        remesher: &Remesher,
        layout: TileLayout,
    ) {
        if (session.graphics.as_ref()).is_some_and(|graphics| !graphics.is_sound()) {
            // This gives back the pictures' memory.
            *self = Self::default();
        }
        let frame = ui.ctx().cumulative_frame_nr();
        self.pace.begin_frame(frame, ui.input(|input| input.time));
        self.is_draft = self.pace.is_slow() && is_dragging(ui);
        let tiles = if self.is_draft {
            remesher.newest_light_tiles()
        } else {
            remesher.newest_tiles()
        };
        let haze = to_color32(session.preset.look.haze_colour);
        for (index, pane_rect) in pane_rects(rect, layout).into_iter().enumerate() {
            self.render(ui, index, pane_rect, session, tiles, layout);
            self.panes[index].texture.paint(ui, pane_rect, haze);
        }
    }

    /// Brings one pane's texture up to date, if there are tiles and a renderer to draw them with.
    fn render(
        &mut self,
        ui: &Ui,
        pane_index: usize,
        rect: Rect,
        session: &Session,
        tiles: &[TileModel],
        layout: TileLayout,
    ) {
        let Some(graphics) = session.graphics.as_ref().filter(|each| each.is_sound()) else {
            return;
        };
        let Some(first_tile) = tiles.first() else {
            return;
        };
        let look = &session.preset.look;
        let (scene, camera) = match layout {
            TileLayout::Single => {
                let camera = Camera::orbiting(&session.preset.view, rect.aspect_ratio());
                (first_tile.scene(look), camera)
            }
            TileLayout::Sheet => {
                let (scene, pane_cameras) = sheet_scene(tiles, look, rect.aspect_ratio());
                (scene, pane_cameras[pane_index])
            }
        };

        let mut pixels = Viewport::size_in_pixels(ui, rect);
        if self.is_draft {
            pixels = pixels.map(|side| side * DRAFT_SCALE);
        }
        let quality = session.quality();
        let size = graphics.render_size(pixels, quality);

        let Pane {
            screen: render_view,
            texture,
        } = &mut self.panes[pane_index];
        let times_shaded = render_view.times_shaded();
        let picture = render_view.draw_scene(&graphics.renderer, &scene, &camera, size, quality);
        texture.set_texture(graphics, picture);
        if !self.is_draft && render_view.times_shaded() > times_shaded {
            self.pace.time_this_frame();
            ui.ctx().request_repaint();
        }
    }
}

fn pane_rects(viewport: Rect, layout: TileLayout) -> Vec<Rect> {
    match layout {
        TileLayout::Single => vec![viewport],
        TileLayout::Sheet => {
            let (left, right) = viewport.split_left_right_at_fraction(0.5);
            vec![left, right]
        }
    }
}

fn is_dragging(ui: &Ui) -> bool {
    // egui still calls it a drag on the frame of the release, which should be drawn in full.
    ui.input(|input| input.pointer.is_decidedly_dragging() && input.pointer.any_down())
}
