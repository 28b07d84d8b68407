//! Undo, redo and the unsaved mark, all found by watching the preset.

use super::desk::Desk;
use crate::game::Journey;
use crate::preset::{Preset, View};
use egui::Context;
use std::path::PathBuf;
use std::time::Duration;

const MAX_STEPS: usize = 500;
/// Typing becomes one step when it pauses for this long.
const TYPING_PAUSE_SECS: f64 = 0.8;

/// What to put back.
enum Step {
    Preset(Box<Preset>),
    Journey(Box<Journey>),
}

pub struct Document {
    pub path: Option<PathBuf>,
    stored: Preset,
    /// The preset after the latest step.
    settled: Preset,
    undo: Vec<Step>,
    redo: Vec<Step>,
    typed_at_secs: f64,
    edition: u64,
}

/// Looking round a tile is no edit, so the camera is carried over before presets are compared or restored.
fn follow_camera(
    preset: &mut Preset,
    &View {
        turn,
        tilt,
        zoom,
        pan,
        ..
    }: &View,
) {
    preset.view = View {
        turn,
        tilt,
        zoom,
        pan,
        ..preset.view.clone()
    };
}

impl Document {
    pub fn new(preset: &Preset, stored: Preset, path: Option<PathBuf>) -> Self {
        Self {
            path,
            stored,
            settled: preset.clone(),
            undo: Vec::new(),
            redo: Vec::new(),
            typed_at_secs: f64::MIN,
            edition: 0,
        }
    }

    /// Takes another preset in place of this one, with no history.
    pub fn replace(&mut self, preset: &Preset, stored: Preset, path: Option<PathBuf>) {
        *self = Self {
            edition: self.edition + 1,
            ..Self::new(preset, stored, path)
        };
    }

    /// Counts this preset as holding no work of the user's.
    pub fn start_from(&mut self, preset: &Preset) {
        let path = self.path.take();
        self.replace(preset, preset.clone(), path);
    }

    pub fn mark_saved(&mut self, preset: &Preset, path: PathBuf) {
        (self.stored, self.path, self.edition) = (preset.clone(), Some(path), self.edition + 1);
    }

    /// Changes with every step, save and replacement.
    pub fn edition(&self) -> u64 {
        self.edition
    }

    pub fn name(&self) -> String {
        self.path
            .as_ref()
            .and_then(|path| path.file_name())
            .map_or("Untitled".into(), |name| name.to_string_lossy())
            .into_owned()
    }

    pub fn is_unsaved(&mut self, preset: &Preset) -> bool {
        follow_camera(&mut self.stored, &preset.view);
        self.stored != *preset
    }

    /// Makes a step of whatever has changed, unless a drag or a run of typing is still going on.
    pub fn watch(&mut self, ctx: &Context, desk: &mut Desk) {
        let is_key = |event: &egui::Event| {
            matches!(
                event,
                egui::Event::Text(_)
                    | egui::Event::Paste(_)
                    | egui::Event::Key { pressed: true, .. }
            )
        };
        let (now, is_dragging, has_typed) = ctx.input(|input| {
            (
                input.time,
                input.pointer.any_down(),
                input.events.iter().any(is_key),
            )
        });
        if has_typed {
            self.typed_at_secs = now;
        }
        if ctx.text_edit_focused() && now - self.typed_at_secs < TYPING_PAUSE_SECS {
            ctx.request_repaint_after(Duration::from_secs_f64(TYPING_PAUSE_SECS));
        } else if !is_dragging {
            self.settle(desk);
        }
    }

    pub fn settle(&mut self, desk: &mut Desk) {
        follow_camera(&mut self.settled, &desk.preset.view);
        let preset = (self.settled != desk.preset).then(|| {
            Step::Preset(std::mem::replace(&mut self.settled, desk.preset.clone()).into())
        });
        for step in preset.into_iter().chain(
            desk.journey_before_edit
                .take()
                .map(|journey| Step::Journey(journey.into())),
        ) {
            self.undo
                .drain(..self.undo.len().saturating_sub(MAX_STEPS - 1));
            self.undo.push(step);
            self.redo.clear();
            self.edition += 1;
        }
    }

    /// Whether there is a step to take back, or with `forwards` to make again.
    pub fn can_step(&self, forwards: bool) -> bool {
        !if forwards { &self.redo } else { &self.undo }.is_empty()
    }

    pub fn step(&mut self, forwards: bool, desk: &mut Desk) {
        self.settle(desk);
        let (from, to) = if forwards {
            (&mut self.redo, &mut self.undo)
        } else {
            (&mut self.undo, &mut self.redo)
        };
        let Some(mut step) = from.pop() else { return };
        match &mut step {
            Step::Journey(journey) => std::mem::swap(&mut **journey, &mut desk.journey),
            Step::Preset(preset) => {
                follow_camera(preset, &desk.preset.view);
                std::mem::swap(&mut **preset, &mut desk.preset);
                self.settled.clone_from(&desk.preset);
            }
        }
        to.push(step);
        self.edition += 1;
    }
}
