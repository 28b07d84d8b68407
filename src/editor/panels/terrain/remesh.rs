//! Keeps the tiles on screen up with the sliders.
//!
//! A full mesh can take many frames, and a dragged slider changes the terrain on every one. If
//! each change cancelled the work, nothing would show until the drag ended; if none did, the
//! picture would trail far behind. So two jobs run on the same inputs:
//!
//! - The *preview* is coarse and is never interrupted, so it keeps arriving all through a drag.
//! - The *full* mesh is cancelled by every change, so it starts on the final value at once.
//!
//! Each change to the inputs gets the next *revision* number. The result with the later revision
//! is shown, and the full one if they are level. Say a drag makes revisions 5 to 9. The preview
//! might deliver 5, 7 and 9, each shown in turn while the full mesh is still that of revision 4.
//! Then the full mesh of 9 arrives and replaces the last preview.

use super::mesh_stats::MeshStats;
use super::tile_layout::TileLayout;
use crate::files::Problem;
use crate::land::Flora;
use crate::lsystem::Alphabet;
use crate::preset::{Preset, View};
use crate::progress::Progress;
use crate::render::{Gpu, LoneTile, TileSupplies};
use crate::shared::Shared;
use crate::terrain::TimedMesh;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::widgets::{counted, with_commas};
use egui::{Context, Rect, Ui};
use std::time::Duration;

/// The preview has at most this many cells along a side. With more it arrives less often during a
/// drag, and with fewer it loses more of the thin shapes.
const PREVIEW_RESOLUTION: u32 = 40;
/// A full mesh with this many triangles is too slow to draw while frames have to be quick.
const HEAVY_TRIANGLE_COUNT: usize = 100_000;

/// Meshes the preset's tiles in the background whenever they change.
pub struct Remesher {
    /// The inputs of the latest revision.
    inputs: Option<TileInputs>,
    revision: u64,
    /// Both jobs are keyed by revision.
    preview: Job<u64, MeshedTiles>,
    full: Job<u64, MeshedTiles>,
}

/// Everything that the tiles are made from.
#[derive(Clone, PartialEq)]
struct TileInputs {
    /// Only the parts of the preset that tiles depend on. The rest is left at its defaults.
    preset: Preset,
    alphabet: Option<Shared<Alphabet>>,
    flora: Shared<Flora>,
    layout: TileLayout,
}

/// What either job delivers.
struct MeshedTiles {
    revision: u64,
    /// Empty where there is no graphics adapter to hold them.
    tiles: Vec<LoneTile>,
    /// These are of the tile being edited, also when the tiles are a sheet.
    stats: MeshStats,
}

impl Default for Remesher {
    fn default() -> Self {
        Self {
            inputs: None,
            revision: 0,
            preview: Job::uninterrupted(),
            full: Job::with_grace(Duration::ZERO),
        }
    }
}

impl Remesher {
    /// Call on every frame. Takes in finished tiles, and starts on new ones if need be.
    pub fn update(
        &mut self,
        ctx: &Context,
        session: &Session,
        alphabet: Option<Shared<Alphabet>>,
        flora: Shared<Flora>,
        layout: TileLayout,
    ) {
        let inputs = TileInputs {
            preset: parts_that_shape_tiles(&session.preset),
            alphabet,
            flora,
            layout,
        };
        if self.inputs.as_ref() != Some(&inputs) {
            self.revision += 1;
        }
        let revision = self.revision;
        let graphics = session.graphics.as_ref();
        let prepare_work = |inputs: TileInputs| {
            let gpu = graphics.map(|graphics| graphics.renderer.gpu.clone());
            move |progress: &Progress| inputs.mesh(revision, gpu.as_ref(), progress)
        };
        self.preview
            .request(ctx, revision, || prepare_work(inputs.for_preview()));
        self.full
            .request(ctx, revision, || prepare_work(inputs.clone()));
        self.inputs = Some(inputs);
    }

    /// A number that goes up whenever the tiles have to be made again.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Whether there is a full mesh, and no other is being made.
    pub fn is_idle(&self) -> bool {
        self.full.value.is_some() && !self.full.is_running()
    }

    /// The most recent tiles. There are none until the first job finishes.
    pub fn newest_tiles(&self) -> &[LoneTile] {
        newer_tiles(self.preview.value.as_ref(), self.full.value.as_ref())
    }

    /// The same, but the preview in place of a full mesh that would be slow to draw.
    pub fn newest_light_tiles(&self) -> &[LoneTile] {
        let full = self.full.value.as_ref();
        let light_full = full.filter(|full| full.stats.triangles < HEAVY_TRIANGLE_COUNT);
        newer_tiles(self.preview.value.as_ref(), light_full)
    }

    /// One line about the latest full mesh.
    pub fn summary(&self) -> String {
        let Some(full) = &self.full.value else {
            return "Meshing…".to_owned();
        };
        let triangles = counted(with_commas(full.stats.triangles), "triangle");
        let mut summary = format!("{triangles} in {:.1} ms", full.stats.milliseconds);
        if full.revision != self.revision {
            summary.push_str(", and remeshing…");
        }
        summary
    }

    /// Shows the full mesh's progress over a picture, or why there is no such mesh.
    pub fn status_over(&mut self, ui: &mut Ui, picture: Rect) {
        self.full.show_status_over(ui, picture);
    }
}

impl TileInputs {
    fn for_preview(&self) -> Self {
        let mut preview = self.clone();
        let terrain = &mut preview.preset.terrain;
        terrain.resolution = terrain.resolution.min(PREVIEW_RESOLUTION);
        preview
    }

    fn mesh(
        &self,
        revision: u64,
        gpu: Option<&Gpu>,
        progress: &Progress,
    ) -> Result<MeshedTiles, Problem> {
        let preset = &self.preset;
        let supplies = TileSupplies {
            alphabet: self.alphabet.as_deref(),
            flora: &self.flora,
        };
        let timed = TimedMesh::new(&preset.tile_terrain(), preset.tile_seed(), progress)?;
        let tiles = match (gpu, self.layout) {
            (Some(gpu), TileLayout::Single) => {
                vec![LoneTile::from_mesh(gpu, preset, &timed.mesh, supplies)]
            }
            (Some(gpu), TileLayout::Sheet) => {
                LoneTile::build_sheet(gpu, preset, supplies, progress)?
            }
            (None, _) => Vec::new(),
        };
        Ok(MeshedTiles {
            revision,
            tiles,
            stats: MeshStats::of(&timed),
        })
    }
}

/// A copy of the preset in which moving the camera or the sun, say, changes nothing.
fn parts_that_shape_tiles(preset: &Preset) -> Preset {
    Preset {
        terrain: preset.terrain.clone(),
        seed: preset.seed,
        land: preset.land.clone(),
        // It decides which tracks cross a tile that was opened from the board.
        game: preset.game.clone(),
        ciphers: preset.ciphers.clone(),
        view: View {
            wireframe: preset.view.wireframe,
            mixed_sheet: preset.view.mixed_sheet,
            ..View::default()
        },
        ..Preset::default()
    }
}

/// The tiles of the later revision, and the full ones if the two are level.
fn newer_tiles<'a>(
    preview: Option<&'a MeshedTiles>,
    full: Option<&'a MeshedTiles>,
) -> &'a [LoneTile] {
    match (preview, full) {
        (Some(preview), Some(full)) if preview.revision > full.revision => &preview.tiles,
        (_, Some(full)) => &full.tiles,
        (Some(preview), None) => &preview.tiles,
        (None, None) => &[],
    }
}
