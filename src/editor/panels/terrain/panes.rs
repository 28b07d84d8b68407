//! Renders the meshed tiles into the viewport: one pane for a single tile, and two for a sheet.

use super::remesh::Remesher;
use super::tile_layout::TileLayout;
use crate::editor::panels::lit_pane::LitPane;
use crate::editor::panels::pace::Pace;
use crate::render::{Camera, sheet_scene};
use crate::ui::Session;
use egui::{Rect, Ui};

/// The pictures in the viewport.
#[derive(Default)]
pub struct Panes {
    /// From left to right. A single tile uses only the first.
    panes: [LitPane; 2],
    pace: Pace,
    was_draft: bool,
}

impl Panes {
    /// Call on every frame, before anything else here. Says whether a drag calls for drafts.
    pub fn follow_pace(&mut self, ui: &Ui) -> bool {
        self.was_draft = self.pace.is_draft();
        self.pace.follow(ui);
        self.pace.is_draft()
    }

    /// Fills `rect` with the newest tiles, or with the colour of the haze until there are some.
    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        session: &Session,
        remesher: &Remesher,
        layout: TileLayout,
    ) {
        // To draw the preview in full would only hold up the mesh that is to replace it.
        if self.was_draft && remesher.is_catching_up() {
            self.pace.prolong_draft();
        }
        let tiles = if self.pace.is_draft() {
            remesher.newest_light_tiles()
        } else {
            remesher.newest_tiles()
        };
        let look = &session.preset.look;
        for (index, pane_rect) in pane_rects(rect, layout).into_iter().enumerate() {
            let aspect = pane_rect.aspect_ratio();
            let shot = tiles.first().map(|first_tile| match layout {
                TileLayout::Single => {
                    let camera = Camera::orbiting(&session.preset.view, aspect);
                    (first_tile.scene(look), camera)
                }
                TileLayout::Sheet => {
                    let (scene, pane_cameras) = sheet_scene(tiles, look, aspect);
                    (scene, pane_cameras[index])
                }
            });
            self.panes[index].show(ui, pane_rect, session, shot, &mut self.pace);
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
