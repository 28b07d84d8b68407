//! A board for tests to draw.

use crate::land::{Hex, Site};
use crate::preset::Preset;
use crate::render::tests::support::{RENDERER, alphabet};
use crate::render::{Board, BoardSettings, RenderQuality};
use crate::shared::Shared;

/// The picture's size. A tile is 96 pixels wide in it.
pub const SIZE: [u32; 2] = [480, 270];

/// The world with seed 1 under some preset, and its board.
pub struct TestWorld {
    pub preset: Preset,
    pub board: Board,
    settings: BoardSettings,
}

impl TestWorld {
    /// A world whose board has not yet been told what to show.
    pub fn new(preset: Preset, quality: RenderQuality) -> Self {
        Self {
            settings: BoardSettings {
                terrain: preset.terrain.clone(),
                alphabet: Some(Shared::new(alphabet(&preset))),
                rune_weight: preset.ciphers.weight,
                quality,
            },
            board: Board::default(),
            preset,
        }
    }

    /// Sends the carriage to a tile.
    pub fn go_to(&mut self, hex: Hex) {
        self.go_to_altered(hex, |_, _| {});
    }

    /// The same on a board where `alter` has changed each site.
    pub fn go_to_altered(&mut self, hex: Hex, alter: impl Fn(Hex, &mut Site)) {
        let site_at = |hex| {
            let mut site = self.preset.board(1).site(hex);
            alter(hex, &mut site);
            site
        };
        self.board
            .set_destination(hex, site_at, &self.settings, &self.preset.look, SIZE);
    }

    /// Runs frames until every tile is baked and nothing moves.
    pub fn settle(&mut self) {
        self.board.mesh_all(&RENDERER);
        while self.board.advance(&RENDERER, 0.1) {}
    }
}
