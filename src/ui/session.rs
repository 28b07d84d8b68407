//! Everything that one window has open.

use super::corpora::Corpora;
use super::notices::Notices;
use super::settings::{Settings, SettingsFile};
use super::splitter_names::SplitterNames;
use super::theme;
use super::widgets::Graphics;
use crate::game::Journey;
use crate::preset::{Content, Preset};
use crate::render::RenderQuality;
use crate::shared::Shared;
use egui::Context;
use std::path::PathBuf;

/// The world on show in a window, and the person's preferences.
pub struct Session {
    /// The document. Panels edit it directly.
    pub preset: Preset,
    /// The grammar and story that the preset's corpus files hold.
    pub corpora: Corpora,
    /// The journey being played.
    pub journey: Journey,
    pub settings: Settings,
    /// `None` only in tests, which run without a window.
    pub graphics: Option<Graphics>,
    /// What the system's dialogs stand in front of. `None` only in tests.
    pub native_window: Option<std::sync::Arc<winit::window::Window>>,
    /// Messages for the foot of the window.
    pub notices: Notices,
    /// Where saves, settings and unsaved work are kept.
    pub data_folder: PathBuf,
    settings_file: SettingsFile,
    has_reported_graphics_fault: bool,
}

impl Session {
    /// Reads the settings and the preset's corpora. What goes wrong is left in the notices.
    pub fn new(
        ctx: &Context,
        preset: Preset,
        graphics: Option<Graphics>,
        data_folder: PathBuf,
    ) -> Self {
        theme::install(ctx);
        ctx.add_plugin(SplitterNames);
        let mut notices = Notices::default();
        let (settings_file, settings) = SettingsFile::open(&data_folder, &mut notices);
        let corpora = Corpora::new(ctx, &preset.grammar, &mut notices);
        let journey = Journey::new(preset.seed, &corpora.content.game_rules(&preset));
        Self {
            preset,
            corpora,
            journey,
            settings,
            graphics,
            native_window: None,
            notices,
            data_folder,
            settings_file,
            has_reported_graphics_fault: false,
        }
    }

    /// Applies the preferences, and takes in corpus files that have changed.
    pub fn begin_frame(&mut self, ctx: &Context) {
        self.settings.apply(ctx);
        self.corpora
            .update(ctx, &self.preset.grammar, &mut self.notices);
        self.report_graphics_fault();
    }

    /// Says, once, why the 3D views have gone blank.
    fn report_graphics_fault(&mut self) {
        if !self.has_reported_graphics_fault
            && let Some(graphics) = &self.graphics
            && let Err(mut problem) = graphics.renderer.gpu.faults.check()
        {
            problem.cause = format!("3D views are off until the next start: {}", problem.cause);
            self.notices.report([problem]);
            self.has_reported_graphics_fault = true;
        }
    }

    /// Saves the preferences if they have changed.
    pub fn end_frame(&mut self, ctx: &Context) {
        // A drag changes a setting on every frame, and one write at its end is enough.
        if ctx.input(|input| input.pointer.any_down()) {
            return;
        }
        if let Err(problem) = self.settings_file.save_if_changed(&self.settings) {
            self.notices.report([problem]);
        }
    }

    /// The grammar and the story, in a form that a background job can keep.
    pub fn content(&self) -> Shared<Content> {
        self.corpora.content.clone()
    }

    /// The quality that the person chose, or else the one that suits the graphics adapter.
    pub fn quality(&self) -> RenderQuality {
        match (self.settings.quality.fixed(), &self.graphics) {
            (Some(chosen), _) => chosen,
            (None, Some(graphics)) => RenderQuality::default_for(&graphics.renderer.gpu),
            (None, None) => RenderQuality::Low,
        }
    }
}
