//! Keeps the mesh up with the sliders: a coarse one that is never interrupted, and a full one that always is.

use crate::editor::workspace::Workspace;
use crate::files::Problem;
use crate::lsystem::Alphabet;
use crate::preset::{Preset, View};
use crate::progress::Progress;
use crate::render::{Gpu, Tile};
use crate::shared::Shared;
use crate::terrain::{Mesher, Terrain, TimedMesh};
use crate::ui::job::Job;
use crate::ui::widgets::grouped;
use egui::{Context, Ui};
use std::time::Duration;

const COARSE_CELLS: u32 = 40;
/// Above this, meshing three more times waits to be asked for.
const MOST_COMPARED_CELLS: u32 = 160;

/// All that tiles are made from.
#[derive(Clone, PartialEq)]
struct Order {
    preset: Preset,
    alphabet: Option<Shared<Alphabet>>,
    is_sheet: bool,
}

#[derive(Clone, Copy)]
struct Counts {
    vertices: usize,
    triangles: usize,
    milliseconds: f64,
}

impl From<&TimedMesh> for Counts {
    fn from(TimedMesh { mesh, milliseconds }: &TimedMesh) -> Self {
        Self {
            vertices: mesh.positions.len(),
            triangles: mesh.triangles.len(),
            milliseconds: *milliseconds,
        }
    }
}

pub struct Meshed {
    generation: u64,
    tiles: Vec<Tile>,
    counts: Counts,
}

impl Order {
    fn fill(
        mut self,
        most_cells: u32,
        generation: u64,
        gpu: Option<&Gpu>,
        progress: &Progress,
    ) -> Result<Meshed, Problem> {
        self.preset.terrain.resolution = self.preset.terrain.resolution.min(most_cells);
        let (timed, alphabet) = (
            TimedMesh::new(&self.preset.terrain, self.preset.seed, progress)?,
            self.alphabet.as_deref(),
        );
        let tiles = match gpu {
            Some(gpu) if self.is_sheet => Tile::six(gpu, &self.preset, alphabet, progress)?,
            Some(gpu) => vec![Tile::new(gpu, &self.preset, &timed.mesh, alphabet)],
            None => Vec::new(),
        };
        Ok(Meshed {
            generation,
            tiles,
            counts: (&timed).into(),
        })
    }
}

pub struct Remesher {
    order: Option<Order>,
    generation: u64,
    coarse: Job<u64, Meshed>,
    pub full: Job<u64, Meshed>,
    comparison: Job<(Terrain, u64), Vec<Counts>>,
    /// The generation for which a slow comparison was asked.
    asked: u64,
}

impl Default for Remesher {
    fn default() -> Self {
        Self {
            order: None,
            generation: 0,
            coarse: Job::patient(),
            full: Job::with_grace(Duration::ZERO),
            comparison: Job::with_grace(Duration::ZERO),
            asked: 0,
        }
    }
}

impl Remesher {
    pub fn update(
        &mut self,
        ctx: &Context,
        workspace: &Workspace,
        alphabet: Option<Shared<Alphabet>>,
        is_sheet: bool,
    ) {
        let Preset {
            terrain,
            seed,
            ciphers,
            view,
            ..
        } = &workspace.session.preset;
        let view = View {
            wireframe: view.wireframe,
            mixed_sheet: view.mixed_sheet,
            ..View::default()
        };
        let order = Order {
            preset: Preset {
                terrain: terrain.clone(),
                seed: *seed,
                ciphers: ciphers.clone(),
                view,
                ..Preset::default()
            },
            alphabet,
            is_sheet,
        };
        self.generation += u64::from(self.order.as_ref() != Some(&order));
        for (job, most_cells) in [(&mut self.coarse, COARSE_CELLS), (&mut self.full, u32::MAX)] {
            job.want(ctx, self.generation, || {
                let (order, generation, gpu) = (
                    order.clone(),
                    self.generation,
                    workspace
                        .session
                        .graphics
                        .as_ref()
                        .map(|graphics| graphics.renderer.gpu.clone()),
                );
                move |progress: &_| order.fill(most_cells, generation, gpu.as_ref(), progress)
            });
        }
        self.order = Some(order);
    }

    /// The newest tiles, the coarse ones if there is no time for more.
    pub fn tiles(&self, is_hurried: bool) -> Option<&[Tile]> {
        let full = self
            .full
            .value
            .as_ref()
            .filter(|full| !is_hurried || full.counts.triangles < 100_000);
        self.coarse
            .value
            .iter()
            .chain(full)
            .max_by_key(|meshed| meshed.generation)
            .map(|meshed| &meshed.tiles[..])
    }

    pub fn summary(&self) -> String {
        let Some(Meshed {
            counts, generation, ..
        }) = &self.full.value
        else {
            return "Meshing…".to_owned();
        };
        let state = if *generation == self.generation {
            ""
        } else {
            ", and remeshing…"
        };
        format!(
            "{} triangles in {:.1} ms{state}",
            grouped(counts.triangles),
            counts.milliseconds
        )
    }

    pub fn comparison(&mut self, ui: &mut Ui, preset: &Preset) {
        let is_slow =
            preset.terrain.resolution > MOST_COMPARED_CELLS && self.asked != self.generation;
        if is_slow {
            if ui.button("Compare at this resolution").clicked() {
                self.asked = self.generation;
            }
            return;
        }
        // Timings mean little while other work is going on.
        if self.comparison.is_running()
            || !(self.full.is_running()
                || self.full.value.is_none()
                || ui.input(|input| input.pointer.any_down()))
        {
            let key = (
                Terrain {
                    mesher: Mesher::Cubes,
                    ..preset.terrain.clone()
                },
                preset.seed,
            );
            self.comparison.want(ui.ctx(), key.clone(), || {
                move |progress: &_| {
                    Mesher::ALL
                        .iter()
                        .map(|&mesher| {
                            Ok((&TimedMesh::new(
                                &Terrain {
                                    mesher,
                                    ..key.0.clone()
                                },
                                key.1,
                                progress,
                            )?)
                                .into())
                        })
                        .collect()
                }
            });
        }
        egui::Grid::new("meshers")
            .striped(true)
            .spacing([14.0, 2.0])
            .show(ui, |ui| {
                ["", "Vertices", "Triangles", "Time"]
                    .into_iter()
                    .for_each(|heading| drop(ui.weak(heading)));
                ui.end_row();
                for (mesher, counts) in Mesher::NAMES
                    .iter()
                    .zip(self.comparison.value.iter().flatten())
                {
                    [
                        (*mesher).to_owned(),
                        grouped(counts.vertices),
                        grouped(counts.triangles),
                        format!("{:.1} ms", counts.milliseconds),
                    ]
                    .into_iter()
                    .for_each(|text| drop(ui.label(text)));
                    ui.end_row();
                }
            });
        self.comparison.status(ui);
    }
}
