//! Undo, redo and the unsaved mark, all found by watching the preset.
//!
//! Panels never record their edits. After each frame the preset is compared with a copy taken at
//! the last undo step, and a difference becomes the next step. A drag or a run of typing is left
//! to finish first, so that it is undone as one.

use super::edit_names::describe_difference;
use super::known_file::KnownFile;
use super::workspace::Workspace;
use crate::files::{FileKind, Problem};
use crate::game::Journey;
use crate::preset::{Preset, View};
use egui::{Context, Event};
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Each step is a whole copy of the preset, so their number is limited.
const MAX_UNDO_STEPS: usize = 500;
/// Typing becomes one step when it pauses for this long.
const TYPING_PAUSE_SECS: f64 = 0.8;

/// What one undo or redo puts back.
enum Snapshot {
    Preset(Box<Preset>),
    Journey(Box<Journey>),
}

/// The file behind the open preset, and the history of edits to it.
pub struct Document {
    /// `None` until it has been saved.
    pub file: Option<KnownFile>,
    /// The preset as its file has it. Any difference from this is unsaved work.
    stored: Preset,
    /// The preset as it was after the latest step.
    committed: Preset,
    undo_steps: Vec<Snapshot>,
    redo_steps: Vec<Snapshot>,
    /// When a key was last pressed, on egui's clock.
    typed_at_secs: f64,
    revision: u64,
}

/// Looking round a tile is no edit, so the camera is carried over before presets are compared or
/// restored. The view's other fields, such as the wireframe, do count as edits.
fn copy_camera(from: &View, to: &mut View) {
    to.turn = from.turn;
    to.tilt = from.tilt;
    to.zoom = from.zoom;
    to.pan = from.pan;
    to.plant_zoom = from.plant_zoom;
    to.plant_pan = from.plant_pan;
}

impl Document {
    /// `stored` differs from `preset` when flags or recovered work have already changed it.
    pub fn new(preset: &Preset, stored: Preset, path: Option<PathBuf>) -> Self {
        Self {
            file: path.map(KnownFile::new),
            stored,
            committed: preset.clone(),
            undo_steps: Vec::new(),
            redo_steps: Vec::new(),
            typed_at_secs: f64::MIN,
            revision: 0,
        }
    }

    /// Takes another preset in place of this one, with no history.
    pub fn replace(&mut self, preset: &Preset, stored: Preset, path: Option<PathBuf>) {
        *self = Self {
            revision: self.revision + 1,
            ..Self::new(preset, stored, path)
        };
    }

    /// Counts this preset as holding no work of the user's.
    pub fn start_from(&mut self, preset: &Preset) {
        let path = self.path().map(Path::to_owned);
        self.replace(preset, preset.clone(), path);
    }

    /// Records that this preset is now in the file at `path`.
    pub fn mark_saved(&mut self, preset: &Preset, path: PathBuf) {
        self.stored = preset.clone();
        self.file = Some(KnownFile::new(path));
        self.revision += 1;
    }

    /// The file that it was opened from or saved to.
    pub fn path(&self) -> Option<&Path> {
        Some(&self.file.as_ref()?.path)
    }

    /// That file, if another program has changed it. A picture is never saved over, so what
    /// becomes of one does not matter.
    pub fn changed_file(&self) -> Option<&Path> {
        let file = self.file.as_ref()?;
        (!FileKind::is_png(&file.path) && file.has_changed()).then_some(&file.path)
    }

    /// Takes the file's version as an undo step, and gives the warnings about it.
    pub fn reload(&mut self, workspace: &mut Workspace) -> Result<Vec<Problem>, Problem> {
        let Some(path) = self.path().map(Path::to_owned) else {
            return Ok(Vec::new());
        };
        // Looked at before it is read, so that a change in between is noticed next time.
        let file = KnownFile::new(path);
        let (mut preset, warnings) = Preset::read(&file.path)?;
        self.commit(workspace);
        copy_camera(&workspace.session.preset.view, &mut preset.view);
        workspace.session.corpora.take_up_edits(&preset.grammar);
        workspace.session.preset = preset.clone();
        self.commit(workspace);
        self.stored = preset;
        self.file = Some(file);
        self.revision += 1;
        Ok(warnings)
    }

    /// Lets the preset stand against a change to its file, which it then differs from.
    pub fn overrule_file(&mut self) {
        let Some(file) = &mut self.file else {
            return;
        };
        file.accept_change();
        if let Ok((stored, _warnings)) = Preset::read(&file.path) {
            self.stored = stored;
        }
        self.revision += 1;
    }

    /// A count that rises with every step, save and replacement.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// What the window's title calls it.
    pub fn name(&self) -> String {
        match self.path().and_then(Path::file_name) {
            Some(name) => name.to_string_lossy().into_owned(),
            None => "Untitled".to_owned(),
        }
    }

    /// Whether the preset differs from its file, in more than the camera.
    pub fn is_unsaved(&mut self, preset: &Preset) -> bool {
        copy_camera(&preset.view, &mut self.stored.view);
        self.stored != *preset
    }

    /// Call after each frame's panels. Makes a step of whatever has changed, unless a drag or a
    /// run of typing is still going on.
    pub fn watch(&mut self, ctx: &Context, workspace: &mut Workspace) {
        let now_secs = ctx.input(|input| input.time);
        if ctx.input(|input| input.events.iter().any(is_typing)) {
            self.typed_at_secs = now_secs;
        }
        let has_just_typed = now_secs - self.typed_at_secs < TYPING_PAUSE_SECS;
        let is_dragging = ctx.input(|input| input.pointer.any_down());
        if has_just_typed && ctx.text_edit_focused() {
            // Nothing else would bring the frame in which the pause is noticed.
            ctx.request_repaint_after(Duration::from_secs_f64(TYPING_PAUSE_SECS));
        } else if !is_dragging {
            self.commit(workspace);
        }
    }

    /// Makes a step of whatever has changed since the last one.
    fn commit(&mut self, workspace: &mut Workspace) {
        let preset = &workspace.session.preset;
        copy_camera(&preset.view, &mut self.committed.view);
        if self.committed != *preset {
            let before = std::mem::replace(&mut self.committed, preset.clone());
            self.push_step(Snapshot::Preset(Box::new(before)));
        }
        if let Some(before) = workspace.journey_before_edit.take() {
            self.push_step(Snapshot::Journey(Box::new(before)));
        }
    }

    fn push_step(&mut self, before: Snapshot) {
        if self.undo_steps.len() >= MAX_UNDO_STEPS {
            self.undo_steps.remove(0);
        }
        self.undo_steps.push(before);
        self.redo_steps.clear();
        self.revision += 1;
    }

    pub fn can_undo(&self) -> bool {
        !self.undo_steps.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo_steps.is_empty()
    }

    /// Takes back the latest step. An edit that was still going on counts as that step.
    pub fn undo(&mut self, workspace: &mut Workspace) {
        self.commit(workspace);
        if let Some(snapshot) = self.undo_steps.pop() {
            let undone = self.swap_in(snapshot, workspace);
            report_step("Undid", &undone, workspace);
            self.redo_steps.push(undone);
        }
    }

    /// Makes again the step that was last taken back.
    pub fn redo(&mut self, workspace: &mut Workspace) {
        self.commit(workspace);
        if let Some(snapshot) = self.redo_steps.pop() {
            let replaced = self.swap_in(snapshot, workspace);
            report_step("Redid", &replaced, workspace);
            self.undo_steps.push(replaced);
        }
    }

    /// Puts a snapshot back, and returns what it replaced.
    fn swap_in(&mut self, mut snapshot: Snapshot, workspace: &mut Workspace) -> Snapshot {
        let session = &mut workspace.session;
        match &mut snapshot {
            Snapshot::Journey(journey) => std::mem::swap(&mut **journey, &mut session.journey),
            Snapshot::Preset(preset) => {
                copy_camera(&session.preset.view, &mut preset.view);
                std::mem::swap(&mut **preset, &mut session.preset);
                self.committed.clone_from(&session.preset);
            }
        }
        self.revision += 1;
        snapshot
    }
}

/// Says what an undo or a redo has changed, which may be in a panel that cannot be seen.
fn report_step(verb: &str, replaced: &Snapshot, workspace: &mut Workspace) {
    let session = &mut workspace.session;
    let what = match replaced {
        Snapshot::Preset(preset) => describe_difference(preset, &session.preset),
        Snapshot::Journey(_) => "the journey".to_owned(),
    };
    session
        .notices
        .confirm(format!("{verb} the change to {what}"));
}

fn is_typing(event: &Event) -> bool {
    matches!(
        event,
        Event::Text(_) | Event::Paste(_) | Event::Key { pressed: true, .. }
    )
}
