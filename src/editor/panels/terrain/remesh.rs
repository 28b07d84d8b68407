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
use crate::render::{Gpu, LoneTile, RenderQuality, TileSupplies};
use crate::shared::Shared;
use crate::terrain::TimedMesh;
use crate::ui::Session;
use crate::ui::job::{Job, float_over};
use crate::ui::notices::problem_label;
use crate::ui::widgets::{counted, with_commas};
use egui::{Context, Rect, Ui};
use std::time::Duration;

/// The preview has at most this many cells along a side. With more it arrives less often during a
/// drag, and with fewer it loses more of the thin shapes.
const PREVIEW_RESOLUTION: u32 = 40;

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
    /// These two are of the tile being edited, also when the tiles are a sheet. A preview has
    /// neither.
    stats: Option<MeshStats>,
    thinness: Option<Problem>,
}

/// Which of the two jobs is at work.
#[derive(Clone, Copy)]
enum Fineness {
    Preview,
    Full,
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
    /// While only drafts are drawn, a full mesh would not be shown, and so is not made.
    pub fn update(
        &mut self,
        ctx: &Context,
        session: &Session,
        alphabet: Option<Shared<Alphabet>>,
        flora: Shared<Flora>,
        layout: TileLayout,
        is_draft: bool,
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
        let prepare_work = |inputs: TileInputs, fineness| {
            let gpu = graphics.map(|graphics| graphics.renderer.gpu.clone());
            move |progress: &Progress| inputs.mesh(revision, fineness, gpu.as_ref(), progress)
        };
        self.preview.request(ctx, revision, || {
            prepare_work(inputs.for_preview(), Fineness::Preview)
        });
        if is_draft {
            self.full.withhold(&revision);
        } else {
            self.full.request(ctx, revision, || {
                prepare_work(inputs.clone(), Fineness::Full)
            });
        }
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

    /// Whether a full mesh is being made.
    pub fn is_catching_up(&self) -> bool {
        self.full.is_running()
    }

    /// The most recent tiles. There are none until the first job finishes.
    pub fn newest_tiles(&self) -> &[LoneTile] {
        newer_tiles(self.preview.value.as_ref(), self.full.value.as_ref())
    }

    /// The same, but the preview if there is one, which is far quicker to draw.
    pub fn newest_light_tiles(&self) -> &[LoneTile] {
        match &self.preview.value {
            Some(preview) => &preview.tiles,
            None => self.newest_tiles(),
        }
    }

    /// One line about the latest full mesh.
    pub fn summary(&self) -> String {
        let Some(MeshedTiles {
            revision,
            stats: Some(stats),
            ..
        }) = &self.full.value
        else {
            return "Meshing…".to_owned();
        };
        let triangles = counted(with_commas(stats.triangles), "triangle");
        let mut summary = format!("{triangles} in {:.1} ms", stats.milliseconds);
        if *revision != self.revision {
            summary.push_str(", and remeshing…");
        }
        summary
    }

    /// Shows over a picture the full mesh's progress, or why there is none, or what it has lost.
    pub fn status_over(&mut self, ui: &mut Ui, picture: Rect) {
        let is_settled = self.is_idle() && self.full.problem.is_none();
        let thinness = self.full.value.as_ref().and_then(|it| it.thinness.as_ref());
        match thinness.filter(|_| is_settled) {
            Some(warning) => float_over(ui, picture, |ui| problem_label(ui, warning)),
            None => self.full.show_status_over(ui, picture),
        }
    }
}

/// A warning about thin shapes. A composed landmark must also stand the board's coarser grid.
fn thinness_of(preset: &Preset) -> Option<Problem> {
    preset.tile_thinness().or_else(|| {
        let terrain = preset.tile_terrain();
        terrain.composed_index()?;
        let mut warning =
            terrain.thin_shapes(preset.tile_seed(), RenderQuality::Low.landmark_resolution())?;
        warning.location.file += ", on the board at low quality";
        Some(warning)
    })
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
        fineness: Fineness,
        gpu: Option<&Gpu>,
        progress: &Progress,
    ) -> Result<MeshedTiles, Problem> {
        let preset = &self.preset;
        let supplies = TileSupplies {
            alphabet: self.alphabet.as_deref(),
            flora: &self.flora,
        };
        let timed = match fineness {
            Fineness::Preview => None,
            Fineness::Full => Some(TimedMesh::new(
                &preset.tile_terrain(),
                preset.tile_seed(),
                progress,
            )?),
        };
        let tiles = match (gpu, self.layout) {
            (Some(gpu), TileLayout::Single) => vec![match &timed {
                Some(timed) => LoneTile::from_mesh(gpu, preset, &timed.mesh, supplies),
                None => LoneTile::build(gpu, preset, supplies, progress)?,
            }],
            (Some(gpu), TileLayout::Sheet) => {
                LoneTile::build_sheet(gpu, preset, supplies, progress)?
            }
            (None, _) => Vec::new(),
        };
        Ok(MeshedTiles {
            revision,
            tiles,
            stats: timed.as_ref().map(MeshStats::of),
            thinness: timed.and_then(|_| thinness_of(preset)),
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
