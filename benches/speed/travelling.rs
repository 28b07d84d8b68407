//! A travelling frame, against redrawing every tile's mesh with the same effects. Needs a graphics adapter.

use crate::export::{alphabet, scenery};
use crate::game::{Direction, Hex, Site};
use crate::lsystem::VesselTrees;
use crate::picture::Framing;
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::render::{Board, Gpu, Quality, Renderer, Scenery, Screen, Strain, vessel_map};
use crate::shared::Shared;
use crate::{Outcome, median, milliseconds, report};
use std::time::Instant;

struct Drive {
    preset: Preset,
    content: Content,
    scenery: Scenery,
    renderer: Renderer,
    strain: Strain,
    size: [u32; 2],
    board: Board,
    hex: Hex,
}

impl Drive {
    fn new(size: [u32; 2]) -> Result<Self, Box<dyn std::error::Error>> {
        let (preset, progress) = (Preset::default(), &Progress::default());
        let content = Content::load(&preset.grammar)?;
        let scenery = scenery(
            &preset,
            Some(Shared::new(alphabet(&preset, &content, 1)?)),
            Quality::Low,
        );
        let vessels = VesselTrees::new(&preset.vessels, &preset.lsystems, 1, progress)?.picture(
            &preset.vessels,
            0.5,
            size[0] as f32 / size[1] as f32,
        );
        let map = Shared::new(vessel_map(
            &vessels,
            &Framing::fit(vessels.bounds, size),
            progress,
        )?);
        let strain = Strain {
            map,
            colour: preset.vessels.colour,
            intensity: 0.5,
            beat: 0.5,
        };
        Ok(Self {
            preset,
            content,
            scenery,
            renderer: Renderer::new(Gpu::headless()?),
            strain,
            size,
            board: Board::default(),
            hex: Hex::default(),
        })
    }

    /// All that the game does for a frame, new tiles included. Says whether more are needed.
    fn frame(&mut self, seconds: f32) -> bool {
        let Self {
            preset,
            content,
            renderer,
            board,
            ..
        } = self;
        board.aim(
            self.hex,
            |hex| Site::at(hex, 1, &content.rules(preset)),
            &self.scenery,
            &preset.look,
            self.size,
        );
        let is_moving = board.advance(renderer, seconds);
        board.draw(renderer);
        board
            .screen
            .finish(renderer, &preset.look, Some(&self.strain));
        renderer.gpu.wait();
        is_moving
    }
}

pub fn run() -> Outcome {
    let start = Instant::now();
    let mut drive = Drive::new([1280, 720])?;
    while drive.frame(0.05) && !drive.board.is_playable() {}
    println!(
        "{:<34} {:>9.0} ms",
        "from nothing to a playable board",
        start.elapsed().as_secs_f64() * 1e3
    );
    let (mut frames, mut redraws, mut screen) = (Vec::new(), Vec::new(), Screen::default());
    for direction in Direction::ALL.repeat(4) {
        while drive.frame(0.05) {}
        drive.hex = drive.hex.step(direction);
        while {
            frames.push(milliseconds(|| drive.frame(0.05)));
            drive.board.is_driving()
        } {}
        let Drive {
            board,
            renderer,
            preset,
            size,
            ..
        } = &drive;
        redraws.push(milliseconds(|| {
            screen.show(
                renderer,
                &board.stage(renderer, &preset.look),
                &board.camera(),
                *size,
                Quality::Low,
            );
            renderer.gpu.wait();
        }));
    }
    let mean = frames.iter().sum::<f64>() / frames.len() as f64;
    report(
        "travelling frame, mean",
        mean,
        "every mesh",
        median(redraws),
    );
    println!(
        "{:<34} {:>9.3} ms",
        "travelling frame, median",
        median(frames)
    );
    Ok(())
}

/// The process's resident memory along 5,000 moves, where the system tells it.
pub fn memory() -> Outcome {
    let mut drive = Drive::new([320, 180])?;
    for moves in 1..=5000 {
        drive.hex = drive.hex.step(Direction::ALL[moves % 3]);
        drive.frame(10.0);
        drive.board.mesh_all(&drive.renderer);
        while drive.frame(10.0) {}
        if moves == 100 || moves % 1000 == 0 {
            let status = std::fs::read_to_string("/proc/self/status")?;
            println!(
                "after {moves:>4} moves: {}",
                status
                    .lines()
                    .find_map(|line| line.strip_prefix("VmRSS:"))
                    .unwrap_or_default()
                    .trim()
            );
        }
    }
    Ok(())
}
