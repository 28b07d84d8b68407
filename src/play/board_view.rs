//! The board and the vessels over it. It asks for frames only while something moves.

use crate::export::scenery;
use crate::game::Journey;
use crate::lsystem::{Alphabet, Tuned, VesselTrees, Vessels};
use crate::picture::Framing;
use crate::preset::Preset;
use crate::render::{Board, Strain, heartbeat, vessel_map};
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::theme::colour;
use crate::ui::widgets::Viewport;
use crate::ui::{AlphabetJob, Session};
use egui::{Context, Rect, Ui};
use image::GrayImage;

/// Below this the pulse cannot be seen, and is not worth the frames.
const FAINTEST_PULSE: f32 = 0.12;
const PULSE_FRAME_SECS: f32 = 0.04;
/// A stall is not made up for by a jump.
const LONGEST_FRAME_SECS: f32 = 0.1;

pub struct BoardView {
    pub alphabet: Option<Shared<Alphabet>>,
    board: Board,
    is_drawn: bool,
    viewport: Viewport,
    runes: AlphabetJob,
    trees: Job<(String, Tuned, u32, u64), Shared<VesselTrees>>,
    map: Job<(Shared<VesselTrees>, Vessels, [u32; 2]), Shared<GrayImage>>,
    /// The time of the last frame, if that was followed at once by this one.
    moving_since_secs: Option<f64>,
    beats: f32,
}

impl Default for BoardView {
    fn default() -> Self {
        let (board, viewport, runes, trees) = Default::default();
        Self {
            alphabet: None,
            board,
            is_drawn: false,
            viewport,
            runes,
            trees,
            map: Job::patient(),
            moving_since_secs: None,
            beats: 0.0,
        }
    }
}

impl BoardView {
    pub fn board(&self) -> Option<&Board> {
        self.is_drawn.then_some(&self.board)
    }

    pub fn is_driving(&self) -> bool {
        self.board().is_some_and(Board::is_driving)
    }

    pub fn status_over(&mut self, ui: &mut Ui, rect: Rect) {
        self.trees.status_over(ui, rect);
    }

    fn vessel_map(
        &mut self,
        ctx: &Context,
        preset: &Preset,
        seed: u64,
        intensity: f32,
        size: [u32; 2],
    ) -> Option<Shared<GrayImage>> {
        let (vessels, lsystems) = (
            Vessels {
                intensity,
                ..preset.vessels.clone()
            },
            &preset.lsystems,
        );
        self.trees.want(
            ctx,
            (
                vessels.system.clone(),
                lsystems.tuned(&vessels.system),
                vessels.count,
                lsystems.seed(seed),
            ),
            || {
                let (vessels, lsystems) = (vessels.clone(), lsystems.clone());
                move |progress: &_| {
                    VesselTrees::new(&vessels, &lsystems, seed, progress).map(Shared::new)
                }
            },
        );
        let trees = self.trees.value.clone()?;
        self.map
            .want(ctx, (trees.clone(), vessels.clone(), size), || {
                move |progress: &_| {
                    let picture =
                        trees.picture(&vessels, intensity, size[0] as f32 / size[1] as f32);
                    Ok(Shared::new(vessel_map(
                        &picture,
                        &Framing::fit(picture.bounds, size),
                        progress,
                    )?))
                }
            });
        self.map.value.clone()
    }

    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        session: &Session,
        journey: &Journey,
        intensity: f32,
    ) {
        let (ctx, preset, quality) = (ui.ctx(), &session.preset, session.quality());
        let rect = egui::emath::GuiRounding::round_to_pixels(rect, ui.pixels_per_point());
        let alphabet = self
            .runes
            .update(ctx, session, journey.seed)
            .then(|| self.runes.latest());
        self.alphabet = alphabet.clone().flatten();
        if let Some((graphics, alphabet)) = session.graphics.as_ref().zip(alphabet) {
            let (size, rules, now) = (
                quality.drawn_size(Viewport::pixels(ui, rect)),
                session.corpora.content.rules(preset),
                ui.input(|input| input.time),
            );
            let seconds = self
                .moving_since_secs
                .map_or(0.02, |since| (now - since) as f32)
                .min(LONGEST_FRAME_SECS);
            self.board.aim(
                journey.hex,
                |hex| journey.site(hex, &rules),
                &scenery(preset, alphabet, quality),
                &preset.look,
                size,
            );
            let is_moving = self.board.advance(&graphics.renderer, seconds);
            self.board.draw(&graphics.renderer);

            let is_pulsing = intensity >= FAINTEST_PULSE
                && preset.vessels.pulse_depth > 0.0
                && !session.settings.reduced_motion;
            self.beats = (self.beats
                + seconds * preset.vessels.pulse_rate / 60.0 * (0.5 + 0.5 * intensity))
                .fract();
            let beat = if is_pulsing {
                heartbeat(self.beats) * preset.vessels.pulse_depth
            } else {
                0.0
            };
            let map = (intensity > 0.0)
                .then(|| self.vessel_map(ctx, preset, journey.seed, intensity, size))
                .flatten();
            let strain = map.map(|map| Strain {
                map,
                colour: preset.vessels.colour,
                intensity,
                beat,
            });
            (self.is_drawn, self.moving_since_secs) =
                (true, (is_moving || is_pulsing).then_some(now));
            if is_moving || is_pulsing {
                ctx.request_repaint_after_secs(if is_moving { 0.0 } else { PULSE_FRAME_SECS });
            }
            let (screen, is_full_size) = (
                &mut self.board.screen,
                size == Viewport::pixels(ui, rect).map(|side| side as u32),
            );
            if is_full_size
                && graphics.finish_in_place(ui, rect, screen, &preset.look, strain.as_ref())
            {
                return;
            }
            self.viewport.set(
                graphics,
                screen.finish(&graphics.renderer, &preset.look, strain.as_ref()),
            );
        }
        self.viewport
            .paint(ui, rect, colour(preset.look.haze_colour));
    }
}
