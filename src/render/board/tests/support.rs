//! A board for tests to draw.

use crate::export::{SceneryParts, scenery};
use crate::land::{Hex, Site};
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::render::tests::support::RENDERER;
use crate::render::{Board, BoardSettings, RenderQuality};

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
        let content = Content::load(&preset.grammar).unwrap();
        let parts = SceneryParts::make(&preset, &content, 1, &Progress::default());
        Self {
            settings: scenery(&preset, 1, parts.unwrap(), quality),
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
