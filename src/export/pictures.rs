//! The pictures that can be exported, each as a function of a preset.
//!
//! Making a picture and writing it are separate steps, so that a caller can draw on it in between.
//! That is how the game adds its cards and counters, which this layer knows nothing of.

use super::flat::write_picture;
use super::plants::plant_sweep_image;
use super::png::write_png;
use super::world::{SceneryParts, alphabet, riders, scenery};
use crate::files::{Location, Problem, ProblemList, lowercase_extension};
use crate::game::Journey;
use crate::lsystem::{PlantDetail, VesselSettings, VesselTrees, sweep_picture};
use crate::picture::Picture;
use crate::preset::{Content, Preset};
use crate::progress::{Cancelled, Progress};
use crate::render::{
    Board, Camera, LoneTile, PlantModel, PlantStage, RenderQuality, Renderer, Strip, TileSupplies,
    sheet_scene,
};
use crate::shared::Shared;
use crate::terrain::{cube_case_chart, squares_picture};
use crate::tuning::choices;
use image::RgbaImage;
use std::path::Path;

/// An export of any size shows as much of the board as a window this many pixels high would.
const BOARD_WINDOW_HEIGHT: u32 = 720;

/// The intensity at which no blood vessels are drawn over the board.
const NO_VESSELS: f32 = 0.0;

choices! {
    /// What a picture shows.
    pub enum PictureKind {
        /// The tile being edited.
        Tile = "tile",
        /// Six tiles, from above and at an angle.
        Sheet = "sheet",
        /// The land round the carriage.
        Board = "board",
        /// A long strip of the board, as a map.
        Land = "land",
        /// The marching-squares grid and its outlines.
        Squares = "squares",
        /// The chart of the marching-cubes cases.
        Cases = "cases",
        /// The selected L-system.
        LSystem = "lsystem",
        /// The selected L-system in three dimensions, lit.
        Plant = "plant",
        /// An L-system drawn at several values of one constant, side by side.
        Sweep = "sweep",
        /// The same in three dimensions, as a row of lit plants.
        PlantSweep = "plant-sweep",
        /// The board, under blood vessels at the preset's intensity.
        Vessels = "vessels",
        /// The alphabet of runes.
        Ciphers = "ciphers",
        /// The board, under the blood vessels of the journey's dose.
        Game = "game",
    }
}

impl PictureKind {
    /// Whether it is drawn without a graphics adapter, and can be an SVG.
    pub fn is_flat(self) -> bool {
        match self {
            Self::Squares | Self::Cases | Self::LSystem | Self::Sweep | Self::Ciphers => true,
            Self::Land
            | Self::Tile
            | Self::Sheet
            | Self::Plant
            | Self::PlantSweep
            | Self::Board
            | Self::Vessels
            | Self::Game => false,
        }
    }
}

/// A picture that has been made, and not yet written.
pub enum Artwork {
    /// Lines and fills, which can be drawn at any size.
    Flat(Picture),
    /// A 3D picture of one tile, of six, or of plants.
    Tiles(RgbaImage),
    /// A 3D picture of the board, with the board, which knows where things are in it.
    Board(RgbaImage, Box<Board>),
}

/// One picture to be made.
#[derive(Clone, Copy)]
pub struct PictureRequest<'a> {
    pub kind: PictureKind,
    pub preset: &'a Preset,
    pub content: &'a Content,
    /// Where the carriage stands, for the kinds that show the board.
    pub journey: &'a Journey,
    /// Width and height in pixels.
    pub size: [u32; 2],
    /// Whether to leave the background out.
    pub transparent: bool,
    pub progress: &'a Progress,
}

impl PictureRequest<'_> {
    /// Refuses a path whose extension does not suit a 3D picture, before time is spent on one.
    pub fn check_path(&self, path: &Path) -> Result<(), Problem> {
        if !self.kind.is_flat() && lowercase_extension(path) != "png" {
            return Err(Location::file(path.display()).error("this picture is written as .png"));
        }
        Ok(())
    }

    /// Makes the picture, on any thread. Given a window's renderer, it draws with that one's
    /// background renderer. If it needs one and is given none, it finds an adapter itself.
    pub fn make(&self, window_renderer: Option<Shared<Renderer>>) -> Result<Artwork, Problem> {
        let preset = self.preset;
        let renderer = || match window_renderer {
            Some(window_renderer) => window_renderer.background(),
            None => Renderer::headless(),
        };
        match self.kind {
            PictureKind::Squares => Ok(Artwork::Flat(self.squares())),
            PictureKind::Cases => {
                let chart = cube_case_chart(preset.view.turn, preset.view.tilt);
                Ok(Artwork::Flat(chart))
            }
            PictureKind::LSystem => self.lsystem().map(Artwork::Flat),
            PictureKind::Sweep => {
                sweep_picture(&preset.lsystems, preset.seed, self.progress).map(Artwork::Flat)
            }
            PictureKind::Ciphers => self.ciphers().map(Artwork::Flat),
            PictureKind::Tile => self.lone_tile(&*renderer()?).map(Artwork::Tiles),
            PictureKind::Sheet => self.sheet(&*renderer()?).map(Artwork::Tiles),
            PictureKind::Plant => self.plant(&*renderer()?).map(Artwork::Tiles),
            PictureKind::PlantSweep => self.plant_sweep(&*renderer()?).map(Artwork::Tiles),
            PictureKind::Land => self.land(&*renderer()?).map(Artwork::Tiles),
            PictureKind::Board => self.board(&*renderer()?, NO_VESSELS),
            PictureKind::Vessels => self.board(&*renderer()?, preset.vessels.intensity),
            PictureKind::Game => self.board(&*renderer()?, self.journey.curse_fraction()),
        }
    }

    /// Writes what [`Self::make`] made.
    pub fn write(&self, artwork: &Artwork, path: &Path) -> Result<(), Problem> {
        match artwork {
            Artwork::Flat(picture) => write_picture(
                path,
                picture,
                self.size,
                self.transparent,
                self.preset,
                self.progress,
            ),
            Artwork::Tiles(image) | Artwork::Board(image, _) => {
                write_png(path, image, self.preset, self.progress)
            }
        }
    }

    /// The picture's width over its height.
    fn aspect(&self) -> f32 {
        let [width, height] = self.size;
        width as f32 / height as f32
    }

    fn squares(&self) -> Picture {
        let preset = self.preset;
        let squares = &preset.squares;
        let resolution = squares.resolution as usize;
        let grid = squares.sample(&preset.tile_terrain(), preset.tile_seed(), resolution);
        // With no count of cells, the march is shown finished.
        let marched_cells = None;
        squares_picture(squares, &grid, marched_cells)
    }

    fn lsystem(&self) -> Result<Picture, Problem> {
        let lsystems = &self.preset.lsystems;
        let system = lsystems.parse_system(&lsystems.selected, &[])?;
        let drawing = system.derive_and_draw(lsystems.seed(self.preset.seed), self.progress)?;
        Ok(drawing.picture(lsystems.growth, lsystems.background))
    }

    fn ciphers(&self) -> Result<Picture, Problem> {
        let preset = self.preset;
        let alphabet = alphabet(preset, self.content, preset.seed, self.progress)?;
        Ok(alphabet.picture(&preset.ciphers, preset.look.palette.glow))
    }

    /// The image that [`Self::make`] gives for a tile, whatever the kind asked for.
    pub fn tile(&self, window_renderer: &Renderer) -> Result<RgbaImage, Problem> {
        self.lone_tile(&*window_renderer.background()?)
    }

    /// Makes the runes and the plants of the tile being edited, and lends them to `build`.
    fn with_tile_supplies<T>(
        &self,
        build: impl FnOnce(TileSupplies) -> Result<T, Cancelled>,
    ) -> Result<T, Problem> {
        let flora = self.preset.tile_flora(self.progress)?;
        flora.problems.fail_on_error()?;
        let supplies = TileSupplies {
            alphabet: Some(&alphabet(
                self.preset,
                self.content,
                self.preset.seed,
                self.progress,
            )?),
            flora: &flora,
        };
        Ok(build(supplies)?)
    }

    /// The rows and columns of the board that the preset's map spans.
    fn land(&self, renderer: &Renderer) -> Result<RgbaImage, Problem> {
        let preset = self.preset;
        let parts = SceneryParts::make(preset, self.content, preset.seed, self.progress)?;
        let settings = scenery(preset, preset.seed, parts, RenderQuality::High);
        let strip = Strip {
            rows: preset.view.map.rows(),
            columns: preset.view.map.columns(),
        };
        let world = (&settings, &preset.look);
        let (scene, camera) = strip.scene(&renderer.gpu, world, self.size, self.progress)?;
        let no_vessels = None;
        renderer.render_image(
            (&scene, &camera),
            self.size,
            no_vessels,
            self.transparent,
            self.progress,
        )
    }

    /// The tile being edited, from the Terrain panel's camera.
    fn lone_tile(&self, renderer: &Renderer) -> Result<RgbaImage, Problem> {
        let preset = self.preset;
        let tile = self.with_tile_supplies(|supplies| {
            LoneTile::build(&renderer.gpu, preset, supplies, self.progress)
        })?;
        let scene = tile.scene(&preset.look);
        let camera = Camera::orbiting(&preset.view, self.aspect());
        let no_vessels = None;
        renderer.render_image(
            (&scene, &camera),
            self.size,
            no_vessels,
            self.transparent,
            self.progress,
        )
    }

    /// The selected L-system on a patch of ground, framed for its full growth.
    fn plant(&self, renderer: &Renderer) -> Result<RgbaImage, Problem> {
        let preset = self.preset;
        let lsystems = &preset.lsystems;
        let system = lsystems.parse_system(&lsystems.selected, &[])?;
        let seed = lsystems.seed(preset.seed);
        let drawing = system.draw_plant(seed, PlantDetail::Fine, self.progress)?;
        let mesh = drawing.mesh(PlantDetail::Fine, lsystems.growth, self.progress)?;
        let stage = PlantStage::around(drawing.outer_points());
        let scene = PlantModel::new(&renderer.gpu, &mesh, &stage).scene(&preset.look);
        let no_vessels = None;
        renderer.render_image(
            (&scene, &PlantStage::camera(&preset.view, self.aspect())),
            self.size,
            no_vessels,
            self.transparent,
            self.progress,
        )
    }

    fn plant_sweep(&self, renderer: &Renderer) -> Result<RgbaImage, Problem> {
        plant_sweep_image(
            renderer,
            self.preset,
            self.size,
            self.transparent,
            self.progress,
        )
    }

    /// Six tiles, seen from above in the left half and at an angle in the right.
    fn sheet(&self, renderer: &Renderer) -> Result<RgbaImage, Problem> {
        let preset = self.preset;
        let tiles = self.with_tile_supplies(|supplies| {
            LoneTile::build_sheet(&renderer.gpu, preset, supplies, self.progress)
        })?;
        let (scene, cameras) = sheet_scene(&tiles, &preset.look, self.aspect() / 2.0);
        let [width, height] = self.size;
        let half_width = width.div_ceil(2);
        let mut image = RgbaImage::new(width, height);
        for (camera, left) in cameras.iter().zip([0, half_width]) {
            let no_vessels = None;
            let half = renderer.render_image(
                (&scene, camera),
                [half_width, height],
                no_vessels,
                self.transparent,
                self.progress,
            )?;
            image::imageops::replace(&mut image, &half, left.into(), 0);
        }
        Ok(image)
    }

    /// The board round the carriage. The vessels over it grow as `intensity` goes from 0 to 1.
    fn board(&self, renderer: &Renderer, intensity: f32) -> Result<Artwork, Problem> {
        let Self {
            preset,
            content,
            journey,
            ..
        } = *self;
        let parts = SceneryParts::make(preset, content, journey.seed, self.progress)?;
        let rules = content.game_rules(preset);
        let window_width = (BOARD_WINDOW_HEIGHT as f32 * self.aspect()).round() as u32;
        let mut board = Box::<Board>::default();
        board.set_destination(
            journey.hex,
            |hex| journey.site(hex, &rules),
            &scenery(preset, journey.seed, parts, RenderQuality::High),
            &preset.look,
            [window_width.max(1), BOARD_WINDOW_HEIGHT],
        );
        board.set_riders(riders(journey));
        board.mesh_all(renderer);
        if let Some(problem) = board.problem() {
            return Err(problem.clone());
        }

        let vessels = VesselSettings {
            intensity,
            ..preset.vessels.clone()
        };
        let vessel_picture = if intensity > NO_VESSELS {
            let trees = VesselTrees::new(&vessels, &preset.lsystems, journey.seed, self.progress)?;
            Some(trees.picture(&vessels, intensity, self.aspect()))
        } else {
            None
        };
        let image = renderer.render_image(
            (&board.mesh_scene(renderer, &preset.look), &board.camera()),
            self.size,
            vessel_picture.as_ref().map(|picture| (picture, &vessels)),
            self.transparent,
            self.progress,
        )?;
        Ok(Artwork::Board(image, board))
    }
}
