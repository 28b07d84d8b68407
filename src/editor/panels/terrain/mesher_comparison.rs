//! A table of what each mesher makes of the tile, and how long it takes.

use super::mesh_stats::MeshStats;
use super::remesh::Remesher;
use crate::files::Problem;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Mesher, Terrain, TimedMesh};
use crate::ui::job::Job;
use crate::ui::widgets::with_commas;
use egui::{Context, Ui, Vec2, vec2};
use std::time::Duration;

/// Above this many cells along a side, meshing once more with every mesher is slow enough that it
/// waits for a button to be clicked.
const MAX_AUTOMATIC_RESOLUTION: u32 = 160;
/// The gaps between the table's columns, and between its rows.
const TABLE_SPACING: Vec2 = vec2(14.0, 2.0);

/// The table, and the job that fills it.
pub struct MesherComparison {
    /// Gives one row for each of `Mesher::ALL`, in that order.
    rows: Job<ComparisonInputs, Vec<MeshStats>>,
    /// The remesher's revision when a slow comparison was last asked for.
    requested_revision: u64,
}

/// Everything that the table depends on.
#[derive(Clone, PartialEq)]
struct ComparisonInputs {
    terrain: Terrain,
    seed: u64,
}

impl Default for MesherComparison {
    fn default() -> Self {
        Self {
            rows: Job::with_grace(Duration::ZERO),
            requested_revision: 0,
        }
    }
}

impl MesherComparison {
    /// Shows the table, or at a high resolution a button that asks for it.
    pub fn show(&mut self, ui: &mut Ui, preset: &Preset, remesher: &Remesher) {
        let is_slow = preset.terrain.resolution > MAX_AUTOMATIC_RESOLUTION;
        let is_requested = self.requested_revision == remesher.revision();
        if is_slow && !is_requested {
            if ui.button("Compare at this resolution").clicked() {
                self.requested_revision = remesher.revision();
            }
            return;
        }

        // Timings mean little while other work is going on, so a comparison starts only when all
        // is quiet. One that has started must still be updated, to be collected or cancelled.
        let is_pointer_down = ui.input(|input| input.pointer.any_down());
        let is_quiet = remesher.is_idle() && !is_pointer_down;
        if is_quiet || self.rows.is_running() {
            self.update(ui.ctx(), preset);
        }

        let rows = self.rows.value.as_deref().unwrap_or_default();
        egui::Grid::new("meshers")
            .striped(true)
            .spacing(TABLE_SPACING)
            .show(ui, |ui| fill_table(ui, rows));
        self.rows.show_status(ui);
    }

    fn update(&mut self, ctx: &Context, preset: &Preset) {
        let inputs = ComparisonInputs {
            terrain: Terrain {
                // Every mesher is run, so choosing another must not restart the job.
                mesher: Mesher::Cubes,
                ..preset.tile_terrain()
            },
            seed: preset.tile_seed(),
        };
        self.rows.request(ctx, inputs.clone(), || {
            move |progress: &Progress| inputs.run_every_mesher(progress)
        });
    }
}

impl ComparisonInputs {
    fn run_every_mesher(mut self, progress: &Progress) -> Result<Vec<MeshStats>, Problem> {
        let mut rows = Vec::new();
        for &mesher in Mesher::ALL.iter() {
            self.terrain.mesher = mesher;
            let timed = TimedMesh::new(&self.terrain, self.seed, progress)?;
            rows.push(MeshStats::of(&timed));
        }
        Ok(rows)
    }
}

fn fill_table(ui: &mut Ui, rows: &[MeshStats]) {
    for heading in ["", "Vertices", "Triangles", "Time"] {
        ui.weak(heading);
    }
    ui.end_row();
    for (&mesher_name, stats) in Mesher::NAMES.iter().zip(rows) {
        ui.label(mesher_name);
        ui.label(with_commas(stats.vertices));
        ui.label(with_commas(stats.triangles));
        ui.label(format!("{:.1} ms", stats.milliseconds));
        ui.end_row();
    }
}
