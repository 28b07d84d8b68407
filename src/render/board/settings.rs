//! What the board's tiles are made from.

use crate::land::{Flora, Hex, Land, LandBalance, LandSettings, Site, TilePlan};
use crate::lsystem::Alphabet;
use crate::progress::Progress;
use crate::render::inscription::RuneStyle;
use crate::render::quality::RenderQuality;
use crate::render::tile_parts::{TileExtras, TileParts, Walls};
use crate::shared::Shared;
use crate::story::Stonework;
use crate::terrain::{Terrain, mesh_field_to_draw};

/// The most cells across the mesh of a tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TileDetail {
    pub with_landmark: u32,
    /// Bare ground has no fine shapes to lose.
    pub bare: u32,
}

/// All that decides a tile's model, apart from its site. When it changes, every tile is remeshed.
#[derive(Clone, Debug, PartialEq)]
pub struct BoardSettings {
    /// The seed of the journey.
    pub seed: u64,
    /// The terrain on which each site varies. Its own landmark is not used.
    pub terrain: Terrain,
    pub land: LandSettings,
    pub balance: LandBalance,
    pub flora: Shared<Flora>,
    /// The runes that markers bear, if any.
    pub alphabet: Option<Shared<Alphabet>>,
    /// What they say with them.
    pub stonework: Stonework,
    /// The width of a rune's strokes, as a share of its height.
    pub rune_weight: f32,
    /// How finely tiles are meshed and shaded.
    pub quality: RenderQuality,
}

impl BoardSettings {
    /// The board, as it is before any journey has changed it.
    pub fn board(&self) -> Land<'_> {
        Land {
            seed: self.seed,
            settings: &self.land,
            composed: &self.terrain.composed,
            balance: self.balance,
        }
    }

    /// The height about which the ground of all tiles varies.
    pub(super) fn mean_level(&self) -> f32 {
        self.terrain.isovalue + self.land.hills / 2.0
    }

    pub(super) fn detail(&self) -> TileDetail {
        let budget = self.quality.budget();
        TileDetail {
            with_landmark: budget.landmark_tile_resolution,
            bare: budget.bare_tile_resolution,
        }
    }

    /// The plan of the tile at a site.
    pub(super) fn plan_at(&self, hex: Hex, site: Site) -> TilePlan {
        let board = self.board();
        let mut plan = TilePlan::on_board(&board, &self.terrain, hex, site);
        if let Some(inscription) = board.inscription(hex, &site, &self.stonework) {
            plan.words = inscription.words;
        }
        plan
    }

    /// Meshes a tile, and puts everything on it.
    pub(super) fn parts_of(&self, plan: &TilePlan, detail: TileDetail, walls: Walls) -> TileParts {
        let most_cells = if plan.field.shapes.is_empty() {
            detail.bare
        } else {
            detail.with_landmark
        };
        let cells = plan.terrain.resolution.min(most_cells);
        // Meshing fails only when it is cancelled, and nothing can cancel this.
        let mesh = mesh_field_to_draw(
            &plan.field,
            plan.terrain.mesher,
            cells,
            &Progress::default(),
        );
        let extras = TileExtras {
            flora: &self.flora,
            runes: self.alphabet.as_deref().map(|alphabet| RuneStyle {
                alphabet,
                stroke_weight: self.rune_weight,
            }),
        };
        TileParts::dressed(plan, &mesh.unwrap_or_default(), walls, extras)
    }
}
