//! The pictures that can be exported, each as a function of a preset.

use super::png::write_png;
use super::svg::write_svg;
use crate::files::{Place, Problem, extension};
use crate::game::Journey;
use crate::lsystem::{Alphabet, VesselTrees, Vessels, sweep_picture};
use crate::picture::{Framing, Picture, rasterise};
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::render::{Board, Camera, Gpu, Quality, Renderer, Scenery, Tile, sheet};
use crate::shared::Shared;
use crate::terrain::{cube_case_chart, squares_picture};
use crate::tuning::choices;
use image::RgbaImage;
use std::path::Path;

choices! {
    /// What a picture shows.
    pub enum Subject {
        Tile = "tile",
        Sheet = "sheet",
        Board = "board",
        Squares = "squares",
        Cases = "cases",
        LSystem = "lsystem",
        Sweep = "sweep",
        Vessels = "vessels",
        Ciphers = "ciphers",
        Game = "game",
    }
}

/// The runes of the world with this seed.
pub fn alphabet(preset: &Preset, content: &Content, seed: u64) -> Result<Alphabet, Problem> {
    Alphabet::new(&preset.lsystems, content.story.lexicon(), seed)
}

pub fn scenery(preset: &Preset, alphabet: Option<Shared<Alphabet>>, quality: Quality) -> Scenery {
    // The tile being edited has no bearing on the board.
    let terrain = crate::terrain::Terrain {
        landmark: String::new(),
        ..preset.terrain.clone()
    };
    Scenery {
        terrain,
        alphabet,
        rune_weight: preset.ciphers.weight,
        quality,
    }
}

/// One picture to be made.
#[derive(Clone, Copy)]
pub struct Shot<'a> {
    pub subject: Subject,
    pub preset: &'a Preset,
    pub content: &'a Content,
    /// Where the board stands, for the subjects that show it.
    pub journey: &'a Journey,
    pub size: [u32; 2],
    pub transparent: bool,
    pub progress: &'a Progress,
}

/// Draws the game's display over a picture of its board. Only the editor knows how.
pub type Display = fn(&Shot, &Board, &mut RgbaImage);

/// Writes a flat picture as SVG or PNG, by the path's extension.
pub fn write_picture(
    path: &Path,
    picture: &Picture,
    size: [u32; 2],
    transparent: bool,
    preset: &Preset,
    progress: &Progress,
) -> Result<(), Problem> {
    match extension(path).as_str() {
        "svg" => write_svg(path, picture, size, transparent, progress),
        "png" => write_png(
            path,
            &rasterise(
                picture,
                &Framing::fit(picture.bounds, size),
                transparent,
                progress,
            )?,
            preset,
            progress,
        ),
        _ => Err(Place::file(path.display()).error("this picture is written as .png or .svg")),
    }
}

impl Subject {
    /// Whether it is drawn without a graphics adapter, and can be an SVG.
    pub fn is_flat(self) -> bool {
        matches!(
            self,
            Self::Squares | Self::Cases | Self::LSystem | Self::Sweep | Self::Ciphers
        )
    }
}

impl Shot<'_> {
    /// Makes the picture and writes it. If it needs a renderer and is given none, it finds its own.
    pub fn write(
        &self,
        path: &Path,
        renderer: Option<Shared<Renderer>>,
        display: Display,
    ) -> Result<(), Problem> {
        if let Some(picture) = self.flat()? {
            return write_picture(
                path,
                &picture,
                self.size,
                self.transparent,
                self.preset,
                self.progress,
            );
        }
        if extension(path) != "png" {
            return Err(Place::file(path.display()).error("this picture is written as .png"));
        }
        let renderer = renderer.map_or_else(
            || Gpu::headless().map(|gpu| Shared::new(Renderer::new(gpu))),
            Ok,
        )?;
        let (mut image, board) = self.photograph(&renderer)?;
        if let Some(board) = board.filter(|_| self.subject == Subject::Game) {
            display(self, &board, &mut image);
        }
        write_png(path, &image, self.preset, self.progress)
    }

    /// The picture, if the subject is a flat one that needs no graphics adapter.
    pub fn flat(&self) -> Result<Option<Picture>, Problem> {
        let Preset {
            seed,
            squares,
            terrain,
            lsystems,
            ciphers,
            look,
            view,
            ..
        } = self.preset;
        Ok(Some(match self.subject {
            Subject::Squares => squares_picture(
                squares,
                &squares.sample(terrain, *seed, squares.resolution as usize),
                None,
            ),
            Subject::Cases => cube_case_chart(view.turn, view.tilt),
            Subject::LSystem => lsystems
                .system(&lsystems.selected, &[])?
                .drawing(lsystems.seed(*seed), self.progress)?
                .picture(lsystems.growth, lsystems.background),
            Subject::Sweep => sweep_picture(lsystems, *seed, self.progress)?,
            Subject::Ciphers => {
                alphabet(self.preset, self.content, *seed)?.picture(ciphers, look.palette.glow)
            }
            Subject::Tile | Subject::Sheet | Subject::Board | Subject::Vessels | Subject::Game => {
                return Ok(None);
            }
        }))
    }

    /// The picture of a subject that is not flat. With it comes the board, if it shows one.
    pub fn photograph(&self, renderer: &Renderer) -> Result<(RgbaImage, Option<Board>), Problem> {
        let Self {
            preset,
            content,
            journey,
            size: size @ [width, height],
            transparent,
            progress,
            ..
        } = *self;
        let (aspect, look) = (width as f32 / height as f32, &preset.look);
        let alphabet = Shared::new(alphabet(
            preset,
            content,
            if matches!(self.subject, Subject::Tile | Subject::Sheet) {
                preset.seed
            } else {
                journey.seed
            },
        )?);
        if self.subject == Subject::Tile {
            let stage = Tile::build(&renderer.gpu, preset, Some(&alphabet), progress)?.stage(look);
            return Ok((
                renderer.photograph(
                    (&stage, &Camera::orbiting(&preset.view, aspect)),
                    size,
                    None,
                    transparent,
                    progress,
                )?,
                None,
            ));
        }
        if self.subject == Subject::Sheet {
            let (mut image, half) = (RgbaImage::new(width, height), width.div_ceil(2));
            let (stage, cameras) = sheet(
                &Tile::six(&renderer.gpu, preset, Some(&alphabet), progress)?,
                look,
                aspect / 2.0,
            );
            for (camera, left) in cameras.iter().zip([0, half]) {
                image::imageops::replace(
                    &mut image,
                    &renderer.photograph(
                        (&stage, camera),
                        [half, height],
                        None,
                        transparent,
                        progress,
                    )?,
                    left.into(),
                    0,
                );
            }
            return Ok((image, None));
        }
        let (mut board, rules) = (Board::default(), content.rules(preset));
        // Framed as a window 720 pixels high would be, whatever the size.
        let framed = [((720.0 * aspect).round() as u32).max(1), 720];
        board.aim(
            journey.hex,
            |hex| journey.site(hex, &rules),
            &scenery(preset, Some(alphabet), Quality::High),
            look,
            framed,
        );
        board.mesh_all(renderer);
        let intensity = match self.subject {
            Subject::Vessels => preset.vessels.intensity,
            Subject::Game => journey.strain(),
            _ => 0.0,
        };
        let vessels = Vessels {
            intensity,
            ..preset.vessels.clone()
        };
        let trees = (intensity > 0.0)
            .then(|| VesselTrees::new(&vessels, &preset.lsystems, journey.seed, progress))
            .transpose()?;
        let picture = trees.map(|trees| trees.picture(&vessels, intensity, aspect));
        let image = renderer.photograph(
            (&board.stage(renderer, look), &board.camera()),
            size,
            picture.as_ref().map(|picture| (picture, &vessels)),
            transparent,
            progress,
        )?;
        Ok((image, Some(board)))
    }
}
