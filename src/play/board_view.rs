//! The board, and the blood vessels that creep over it as the curse grows. It asks for frames only
//! while something moves.

use crate::export::riders;
use crate::game::Journey;
use crate::lsystem::{Alphabet, LSystemOverrides, VesselSettings, VesselTrees};
use crate::picture::Framing;
use crate::preset::Preset;
use crate::render::{Board, BoardSettings, EyeStrain, heartbeat, vessel_map};
use crate::shared::Shared;
use crate::sound::Heart;
use crate::ui::job::{Job, float_over};
use crate::ui::notices::problem_label;
use crate::ui::theme::to_color32;
use crate::ui::widgets::Viewport;
use crate::ui::{SceneryJob, Session};
use egui::emath::GuiRounding;
use egui::{Context, Rect, Ui};
use image::GrayImage;

/// Below this intensity the pulse cannot be seen, and is not worth the frames.
const FAINTEST_PULSE: f32 = 0.12;
/// The pulse alone is redrawn this often, which is smooth enough and leaves the processor a rest.
const PULSE_FRAME_SECS: f32 = 0.04;
/// The step taken by the first frame after a rest, whose real length says nothing.
const FIRST_FRAME_SECS: f32 = 0.02;
/// A longer frame counts as this long, so that a stall is not made up for by a jump.
const LONGEST_FRAME_SECS: f32 = 0.1;

/// Everything that the vessels' shapes depend on.
#[derive(PartialEq)]
struct TreeInputs {
    system_name: String,
    system: LSystemOverrides,
    count: u32,
    seed: u64,
}

/// Everything that the mask depends on. That is the picture of the vessels, or their `vessel_map`.
#[derive(PartialEq)]
struct MaskInputs {
    trees: Shared<VesselTrees>,
    vessels: VesselSettings,
    size: [u32; 2],
}

/// A view of the board round a journey's carriage.
pub struct BoardView {
    board: Board,
    /// False until the board has been drawn once.
    is_drawn: bool,
    viewport: Viewport,
    scenery_job: SceneryJob,
    tree_job: Job<TreeInputs, Shared<VesselTrees>>,
    /// Rasterises those trees, grown as far as the curse has.
    mask_job: Job<MaskInputs, Shared<GrayImage>>,
    /// The time of the last frame, if something was moving in it.
    last_moving_frame_secs: Option<f64>,
    /// How far through a heartbeat it is, from 0 to 1.
    pulse_phase: f32,
    /// The pulse, while it can be seen.
    heart: Option<Heart>,
}

impl Default for BoardView {
    fn default() -> Self {
        Self {
            board: Board::default(),
            is_drawn: false,
            viewport: Viewport::default(),
            scenery_job: SceneryJob::default(),
            tree_job: Job::default(),
            mask_job: Job::uninterrupted(),
            last_moving_frame_secs: None,
            pulse_phase: 0.0,
            heart: None,
        }
    }
}

impl BoardView {
    /// The board, once there is a picture of it.
    pub fn board(&self) -> Option<&Board> {
        self.is_drawn.then_some(&self.board)
    }

    /// The world's runes, once they have been made.
    pub fn alphabet(&self) -> Option<Shared<Alphabet>> {
        self.scenery_job.alphabet()
    }

    /// Whether the carriage is on its way between two tiles.
    pub fn is_driving(&self) -> bool {
        self.board().is_some_and(Board::is_driving)
    }

    /// The pulse of the vessels, unless they are still.
    pub fn heart(&self) -> Option<Heart> {
        self.heart
    }

    /// Shows the progress of the vessels' L-system, or what is wrong with it or the board.
    pub fn show_status_over(&mut self, ui: &mut Ui, rect: Rect) {
        match self.board.problem().or(self.scenery_job.problems().next()) {
            Some(problem) => float_over(ui, rect, |ui| problem_label(ui, problem)),
            None => self.tree_job.show_status_over(ui, rect),
        }
    }

    /// Draws one frame. The vessels grow as `intensity` goes from 0 to 1.
    pub fn show(
        &mut self,
        ui: &Ui,
        rect: Rect,
        session: &Session,
        journey: &Journey,
        intensity: f32,
    ) {
        let ctx = ui.ctx();
        let look = &session.preset.look;
        let rect = rect.round_to_pixels(ui.pixels_per_point());
        let scenery = self.scenery_job.update(ctx, session, journey.seed);
        let (Some(graphics), Some(scenery)) = (&session.graphics, scenery) else {
            return self.viewport.paint(ui, rect, to_color32(look.haze_colour));
        };
        if !graphics.is_sound() {
            self.give_back_memory();
            return self.viewport.paint(ui, rect, to_color32(look.haze_colour));
        }

        let pixels = Viewport::size_in_pixels(ui, rect);
        let size = graphics.render_size(pixels, session.quality());
        let now_secs = ui.input(|input| input.time);
        let frame_secs = match self.last_moving_frame_secs {
            Some(last) => ((now_secs - last) as f32).min(LONGEST_FRAME_SECS),
            None => FIRST_FRAME_SECS,
        };
        self.follow_journey(session, journey, &scenery, size);
        let is_moving = self.board.advance(&graphics.renderer, frame_secs);
        self.board.draw(&graphics.renderer);
        self.is_drawn = true;
        let look = &self.board.local_look(look);
        let beat = self.advance_pulse(session, intensity, frame_secs);
        let mask = self.vessel_mask(ctx, &session.preset, journey.seed, intensity, size);
        let strain = mask.map(|vessel_map| EyeStrain {
            vessel_map,
            colour: session.preset.vessels.colour,
            intensity,
            beat: beat.unwrap_or(0.0),
        });

        let is_pulsing = beat.is_some();
        self.last_moving_frame_secs = (is_moving || is_pulsing).then_some(now_secs);
        if is_moving {
            ctx.request_repaint_after_secs(0.0);
        } else if is_pulsing {
            ctx.request_repaint_after_secs(PULSE_FRAME_SECS);
        }

        let view = &mut self.board.view;
        let is_full_size = size == pixels.map(|side| side as u32);
        if is_full_size && graphics.finish_in_place(ui, rect, view, look, strain.as_ref()) {
            return;
        }
        let finished = view.finish(&graphics.renderer, look, strain.as_ref());
        self.viewport.set_texture(graphics, finished);
        self.viewport.paint(ui, rect, to_color32(look.haze_colour));
    }

    /// Drops the tiles and the picture.
    fn give_back_memory(&mut self) {
        self.board = Board::default();
        self.viewport = Viewport::default();
        self.is_drawn = false;
    }

    /// Tells the board where the carriage is bound, and who is in it.
    fn follow_journey(
        &mut self,
        session: &Session,
        journey: &Journey,
        scenery: &BoardSettings,
        size: [u32; 2],
    ) {
        let preset = &session.preset;
        let rules = session.corpora.content.game_rules(preset);
        let site_at = |hex| journey.site(hex, &rules);
        self.board
            .set_destination(journey.hex, site_at, scenery, &preset.look, size);
        self.board.set_riders(riders(journey));
    }

    /// Moves the heartbeat on. Gives its strength now, unless the vessels are still.
    fn advance_pulse(&mut self, session: &Session, intensity: f32, frame_secs: f32) -> Option<f32> {
        let vessels = &session.preset.vessels;
        // The heart beats at half its full rate with no curse, and quickens as that grows.
        let beats_per_sec = vessels.pulse_rate / 60.0 * (0.5 + 0.5 * intensity);
        self.pulse_phase = (self.pulse_phase + frame_secs * beats_per_sec).fract();
        let is_visible = intensity >= FAINTEST_PULSE && vessels.pulse_depth > 0.0;
        let is_pulsing = is_visible && !session.settings.reduced_motion;
        self.heart = is_pulsing.then_some(Heart {
            phase: self.pulse_phase,
            beats_per_sec,
            strength: intensity,
            swelling: heartbeat,
        });
        is_pulsing.then(|| heartbeat(self.pulse_phase) * vessels.pulse_depth)
    }

    /// The latest picture of the vessels, white on black, if they have grown at all.
    fn vessel_mask(
        &mut self,
        ctx: &Context,
        preset: &Preset,
        seed: u64,
        intensity: f32,
        size: [u32; 2],
    ) -> Option<Shared<GrayImage>> {
        if intensity <= 0.0 {
            return None;
        }
        let vessels = VesselSettings {
            intensity,
            ..preset.vessels.clone()
        };
        let inputs = TreeInputs {
            system_name: vessels.system.clone(),
            system: preset.lsystems.overrides(&vessels.system),
            count: vessels.count,
            seed: preset.lsystems.seed(seed),
        };
        self.tree_job.request(ctx, inputs, || {
            let vessels = vessels.clone();
            let lsystems = preset.lsystems.clone();
            move |progress: &_| {
                VesselTrees::new(&vessels, &lsystems, seed, progress).map(Shared::new)
            }
        });

        let trees = self.tree_job.value.clone()?;
        let inputs = MaskInputs {
            trees: trees.clone(),
            vessels: vessels.clone(),
            size,
        };
        self.mask_job.request(ctx, inputs, || {
            move |progress: &_| {
                let [width, height] = size;
                let picture = trees.picture(&vessels, intensity, width as f32 / height as f32);
                let mask = vessel_map(&picture, &Framing::fit(picture.bounds, size), progress)?;
                Ok(Shared::new(mask))
            }
        });
        self.mask_job.value.clone()
    }
}
