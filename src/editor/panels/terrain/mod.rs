//! The Terrain panel: the tile in 3D, alone or on a sheet of six, and its controls.
//!
//! `remesh` turns the preset into tiles in the background, `panes` renders them, and `slice_plane`
//! and `composer` paint over the result. The composer edits shapes through `gizmo`, `handles` and
//! `outlines`.

mod composer;
mod gizmo;
mod ground_controls;
mod handles;
mod landmark_controls;
mod mesh_stats;
mod mesher_comparison;
mod outlines;
mod overlay;
mod panes;
mod placement;
mod remesh;
mod slice_plane;
mod tile_layout;

use super::camera_steering::steer_camera;
use super::lit_pane::allocate_viewport;
use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::preset::Preset;
use crate::terrain::Terrain;
use crate::tuning::{ParameterGroup, ParameterSpec};
use crate::ui::job::float_over;
use crate::ui::notices::problem_label;
use crate::ui::widgets::{ParameterRows, caption, choice_row, section};
use crate::ui::{AlphabetJob, FloraJob, Session};
use composer::Composer;
use egui::{Context, Label, Response, Ui};
use ground_controls::{board_tile_banner, ground_controls};
use landmark_controls::landmark_controls;
use mesher_comparison::MesherComparison;
use overlay::Overlay;
use panes::Panes;
use placement::PlacementControls;
use remesh::Remesher;
use slice_plane::SlicePlane;
use tile_layout::TileLayout;

pub const ENTRY: PanelEntry = PanelEntry::new::<TerrainPanel>(PanelId::TERRAIN, Placement::Main);

/// In a tab narrower than this, in points, the mesh's summary has a line to itself.
const ONE_LINE_TOOLBAR_WIDTH: f32 = 420.0;
/// About how much of that line the tools for a composed landmark take, besides.
const TOOL_BUTTONS_WIDTH: f32 = 220.0;

#[derive(Default)]
struct TerrainPanel {
    layout: TileLayout,
    /// The runes that are cut into markers.
    alphabet: AlphabetJob,
    flora: FloraJob,
    remesher: Remesher,
    panes: Panes,
    slice_plane: SlicePlane,
    comparison: MesherComparison,
    composer: Composer,
    placement: PlacementControls,
}

impl Panel for TerrainPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.toolbar(ui, &workspace.session.preset.terrain);
        board_tile_banner(ui, workspace);
        let session = &mut workspace.session;

        let viewport = allocate_viewport(ui);
        let rect = viewport.rect;

        // The sheet has fixed cameras, and nothing in it can be dragged.
        let is_interactive = self.layout == TileLayout::Single;
        if is_interactive && !self.composer.operate(ui, &viewport, &mut session.preset) {
            steer_camera(ui, &viewport, &mut session.preset.view);
        }
        let is_draft = self.panes.follow_pace(ui);
        self.update_tiles(ui.ctx(), session, is_draft);
        self.panes
            .show(ui, rect, session, &self.remesher, self.layout);
        if is_interactive {
            self.show_overlay(ui, &viewport, &mut session.preset);
        }
        match self.flora.problems().next() {
            Some(problem) => float_over(ui, rect, |ui| problem_label(ui, problem)),
            None => self.remesher.status_over(ui, rect),
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        pick_landmark(ui, &mut workspace.session.preset.terrain);
        self.placement.show_shortcut(ui, workspace);
        let preset = &mut workspace.session.preset;
        ground_controls(ui, &mut preset.land);
        preset.terrain.edit_all(&mut ParameterRows(ui));
        section(ui, "Landmark", |ui| {
            let terrain = &mut preset.terrain;
            landmark_controls(ui, terrain, preset.seed, &mut self.composer.selected_shape);
        });
        self.placement.show_section(ui, preset);
        section(ui, "Ground noise", |ui| {
            preset.terrain.noise.edit_all(&mut ParameterRows(ui));
        });
        section(ui, "Show", |ui| {
            let names = ["wireframe", "slice_plane", "mixed_sheet"];
            preset.view.edit_only(&mut ParameterRows(ui), &names);
        });
        section(ui, "Meshers side by side", |ui| {
            self.comparison.show(ui, preset, &self.remesher);
        });
        if ui.button("Export mesh…").clicked() {
            let export = Command::AskForPath(PathPurpose::ExportMesh);
            workspace.commands.push(export);
        }
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        match self.layout {
            TileLayout::Single => Some(PictureKind::Tile),
            TileLayout::Sheet => Some(PictureKind::Sheet),
        }
    }
}

impl TerrainPanel {
    fn toolbar(&mut self, ui: &mut Ui, terrain: &Terrain) {
        let has_tools = self.layout == TileLayout::Single && terrain.composed_index().is_some();
        let tools_width = if has_tools { TOOL_BUTTONS_WIDTH } else { 0.0 };
        let is_wide = ui.available_width() >= ONE_LINE_TOOLBAR_WIDTH + tools_width;
        // It is never wrapped, or the picture would jump whenever it grew.
        let summary = || Label::new(self.remesher.summary()).truncate();
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.layout, TileLayout::Single, "One tile");
            ui.selectable_value(&mut self.layout, TileLayout::Sheet, "Sheet of six");
            if has_tools {
                ui.separator();
                self.composer.gizmo.tool_buttons(ui);
            }
            if is_wide {
                ui.separator();
                ui.add(summary());
            }
        });
        if !is_wide {
            ui.add(summary());
        }
    }

    fn update_tiles(&mut self, ctx: &Context, session: &Session, is_draft: bool) {
        let is_alphabet_settled = self.alphabet.update(ctx, session, session.preset.seed);
        let flora = self.flora.update(ctx, session.preset.tile_flora_inputs());
        if is_alphabet_settled && let Some(flora) = flora {
            let alphabet = self.alphabet.latest();
            self.remesher
                .update(ctx, session, alphabet, flora, self.layout, is_draft);
        }
    }

    fn show_overlay(&mut self, ui: &Ui, viewport: &Response, preset: &mut Preset) {
        let overlay = Overlay::new(ui, viewport.rect, preset);
        if preset.view.slice_plane {
            self.slice_plane.paint(ui.ctx(), &overlay, preset);
        }
        self.composer.show(ui, viewport, &overlay, preset);
        caption(ui, viewport.rect, self.composer.hint(preset));
    }
}

fn pick_landmark(ui: &mut Ui, terrain: &mut Terrain) {
    let spec = ParameterSpec::new("landmark", "The built-in or composed landmark on the tile.");
    let default_landmark = Terrain::default().landmark;
    let names = terrain.landmark_names();
    if let Some(chosen) = choice_row(ui, &spec, names, &terrain.landmark, &default_landmark) {
        terrain.landmark = chosen;
    }
}
