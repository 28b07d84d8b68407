//! The tile in 3D, and its controls.

mod compose;
mod handles;
mod remesh;

use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::preset::View;
use crate::render::{Camera, Screen, sheet};
use crate::terrain::Terrain;
use crate::tuning::{Group, Spec};
use crate::ui::AlphabetJob;
use crate::ui::theme::colour;
use crate::ui::widgets::{Rows, Viewport, caption, pick, section};
use egui::{PointerButton, Rect, Response, Ui};
use glam::{Vec3, vec3};
use remesh::Remesher;

#[derive(Default)]
pub struct TerrainPanel {
    pub shows_sheet: bool,
    remesher: Remesher,
    runes: AlphabetJob,
    /// The tile uses the first, and the sheet both.
    views: [(Screen, Viewport); 2],
    /// The composed shape whose controls are shown.
    shape: usize,
}

/// Drag orbits, a right, middle or Shift drag pans, the wheel zooms, and a double click starts again.
pub fn steer(ui: &Ui, response: &Response, view: &mut View) {
    let (dragged, before) = (response.drag_delta(), view.clone());
    if response.dragged_by(PointerButton::Primary) && !ui.input(|input| input.modifiers.shift) {
        view.turn = (view.turn - dragged.x * 0.4 + 180.0).rem_euclid(360.0) - 180.0;
        view.tilt = (view.tilt + dragged.y * 0.4).clamp(-89.0, 89.0);
    } else if response.dragged() {
        let camera = Camera::orbiting(view, response.rect.aspect_ratio());
        let middle = camera.project(Camera::ORBIT_CENTRE + view.pan);
        let moved = camera.unproject(middle)
            - camera.unproject(
                middle
                    + vec3(
                        dragged.x / response.rect.width(),
                        dragged.y / response.rect.height(),
                        0.0,
                    ),
            );
        view.pan = Some(view.pan + moved)
            .filter(|pan| pan.is_finite())
            .unwrap_or_default()
            .clamp(Vec3::splat(-3.0), Vec3::splat(3.0));
    }
    if response.hovered() {
        view.zoom = (view.zoom
            * ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta.y / 300.0).exp()))
        .clamp(0.25, 20.0);
    }
    if response.double_clicked() {
        *view = View {
            wireframe: view.wireframe,
            slice_plane: view.slice_plane,
            mixed_sheet: view.mixed_sheet,
            ..View::default()
        };
    }
    if *view != before {
        ui.ctx().request_repaint();
    }
}

impl TerrainPanel {
    fn draw(&mut self, ui: &Ui, rect: Rect, workspace: &Workspace) {
        let (look, quality) = (&workspace.session.preset.look, workspace.session.quality());
        // A software adapter keeps up with a drag only on fewer pixels and triangles.
        let is_hurried = workspace
            .session
            .graphics
            .as_ref()
            .is_some_and(|graphics| graphics.renderer.gpu.is_software)
            && ui.input(|input| input.pointer.is_decidedly_dragging() && input.pointer.any_down());
        let halves: Vec<_> = if self.shows_sheet {
            <[Rect; 2]>::from(rect.split_left_right_at_fraction(0.5)).into()
        } else {
            vec![rect]
        };
        for (index, (half, (screen, viewport))) in
            halves.into_iter().zip(&mut self.views).enumerate()
        {
            if let Some((graphics, tiles @ [first, ..])) = workspace
                .session
                .graphics
                .as_ref()
                .zip(self.remesher.tiles(is_hurried))
            {
                let (stage, camera) = if self.shows_sheet {
                    let (stage, cameras) = sheet(tiles, look, half.aspect_ratio());
                    (stage, cameras[index])
                } else {
                    (
                        first.stage(look),
                        Camera::orbiting(&workspace.session.preset.view, half.aspect_ratio()),
                    )
                };
                let size = quality.drawn_size(
                    Viewport::pixels(ui, half)
                        .map(|side| if is_hurried { side * 0.5 } else { side }),
                );
                viewport.set(
                    graphics,
                    screen.show(&graphics.renderer, &stage, &camera, size, quality),
                );
            }
            viewport.paint(ui, half, colour(look.haze_colour));
        }
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<TerrainPanel>(PanelId::TERRAIN, Placement::Main);

impl Panel for TerrainPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(if self.shows_sheet {
            PictureKind::Sheet
        } else {
            PictureKind::Tile
        })
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.shows_sheet, false, "One tile");
            ui.selectable_value(&mut self.shows_sheet, true, "Sheet of six");
            ui.separator();
            ui.add(egui::Label::new(self.remesher.summary()).truncate());
        });
        let (rect, response) = ui.allocate_exact_size(
            ui.available_size().max(egui::Vec2::splat(8.0)),
            egui::Sense::click_and_drag(),
        );
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Image, true, "Viewport"));
        if !self.shows_sheet {
            steer(ui, &response, &mut workspace.session.preset.view);
        }
        if self
            .runes
            .update(ui.ctx(), &workspace.session, workspace.session.preset.seed)
        {
            let alphabet = self.runes.latest();
            self.remesher
                .update(ui.ctx(), workspace, alphabet, self.shows_sheet);
        }
        self.draw(ui, rect, workspace);
        if !self.shows_sheet {
            handles::show(ui, rect, &mut workspace.session.preset, &mut self.shape);
            caption(
                ui,
                rect,
                "Drag to orbit · right-drag to pan · wheel to zoom · double-click to reset",
            );
        }
        self.remesher.full.status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (terrain, usual) = (&mut workspace.session.preset.terrain, Terrain::default());
        let landmark = pick(
            ui,
            &Spec::new("landmark", "The built-in or composed landmark on the tile."),
            terrain.landmark_names(),
            &terrain.landmark,
            &usual.landmark,
        );
        landmark
            .into_iter()
            .for_each(|landmark| terrain.landmark = landmark);
        terrain.offer_all(&mut Rows(ui));
        section(ui, "Landmark", true, |ui| {
            compose::controls(ui, terrain, workspace.session.preset.seed, &mut self.shape)
        });
        section(ui, "Ground noise", true, |ui| {
            terrain.noise.offer_all(&mut Rows(ui))
        });
        section(ui, "Show", true, |ui| {
            workspace
                .session
                .preset
                .view
                .offer_only(&mut Rows(ui), &["wireframe", "slice_plane", "mixed_sheet"])
        });
        section(ui, "Meshers side by side", true, |ui| {
            self.remesher.comparison(ui, &workspace.session.preset)
        });
        if ui.button("Export mesh…").clicked() {
            workspace
                .commands
                .push(Command::AskForPath(PathPurpose::ExportMesh));
        }
    }
}
