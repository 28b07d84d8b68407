//! The game's board with no window: all that the renderer does for each frame of a journey.

use concrete_earth::internals::{
    Board, BoardSettings, Content, EyeStrain, Framing, Gpu, Journey, Preset, Progress,
    RenderQuality, Renderer, SceneryParts, Shared, VesselTrees, scenery, vessel_map,
};

/// How far the vessels have grown, as in the middle of a journey.
const VESSEL_INTENSITY: f32 = 0.5;

/// A journey in the default world, and the board that shows it.
pub struct GameFrames {
    pub preset: Preset,
    pub content: Content,
    pub journey: Journey,
    pub renderer: Renderer,
    pub board: Board,
    /// In pixels.
    pub size: [u32; 2],
    scenery: BoardSettings,
    vessels: EyeStrain,
}

impl GameFrames {
    pub fn new(size: [u32; 2]) -> Self {
        let preset = Preset::default();
        let content = Content::load(&preset.grammar).unwrap();
        let parts = SceneryParts::make(&preset, &content, preset.seed, &Progress::default());
        let renderer = Renderer::new(Gpu::headless().unwrap());
        Self {
            journey: Journey::new(preset.seed, &content.game_rules(&preset)),
            scenery: scenery(
                &preset,
                preset.seed,
                parts.unwrap(),
                RenderQuality::default_for(&renderer.gpu),
            ),
            vessels: vessel_overlay(&preset, size),
            board: Board::default(),
            renderer,
            content,
            preset,
            size,
        }
    }

    /// Draws the frame that comes `seconds` after the last, and waits for the adapter. Says
    /// whether more frames are needed.
    pub fn draw(&mut self, seconds: f32) -> bool {
        let rules = self.content.game_rules(&self.preset);
        let look = &self.preset.look;
        let site_at = |hex| self.journey.site(hex, &rules);
        self.board
            .set_destination(self.journey.hex, site_at, &self.scenery, look, self.size);
        let needs_more = self.board.advance(&self.renderer, seconds);
        self.board.draw(&self.renderer);
        self.board
            .view
            .finish(&self.renderer, look, Some(&self.vessels));
        self.renderer.gpu.wait();
        needs_more
    }
}

fn vessel_overlay(preset: &Preset, size: [u32; 2]) -> EyeStrain {
    let progress = &Progress::default();
    let [width, height] = size;
    let trees = VesselTrees::new(&preset.vessels, &preset.lsystems, preset.seed, progress).unwrap();
    let picture = trees.picture(
        &preset.vessels,
        VESSEL_INTENSITY,
        width as f32 / height as f32,
    );
    let map = vessel_map(&picture, &Framing::fit(picture.bounds, size), progress).unwrap();
    EyeStrain {
        vessel_map: Shared::new(map),
        colour: preset.vessels.colour,
        intensity: VESSEL_INTENSITY,
        beat: 0.5,
    }
}
