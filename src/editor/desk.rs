//! Everything that panels share.

use super::commands::Command;
use super::corpora::Corpora;
use super::job::Job;
use super::notices::Notices;
use super::settings::{Settings, SettingsFile};
use super::theme;
use super::widgets::Graphics;
use crate::export::alphabet;
use crate::game::Journey;
use crate::lsystem::{Alphabet, Tuned};
use crate::preset::{Content, Preset};
use crate::render::Quality;
use crate::shared::Shared;
use egui::Context;
use std::path::PathBuf;

pub struct Desk {
    pub preset: Preset,
    pub corpora: Corpora,
    /// The journey of the Play tab.
    pub journey: Journey,
    /// The journey as it was before a writer's edit that has not yet become an undo step.
    pub journey_before_edit: Option<Journey>,
    pub settings: Settings,
    /// `None` only in tests, which run without a window.
    pub graphics: Option<Graphics>,
    pub commands: Vec<Command>,
    pub notices: Notices,
    pub data_folder: PathBuf,
    pub is_in_dialog: bool,
    settings_file: SettingsFile,
}

impl Desk {
    pub fn new(
        ctx: &Context,
        preset: Preset,
        graphics: Option<Graphics>,
        data_folder: PathBuf,
    ) -> Self {
        theme::install(ctx);
        let mut notices = Notices::default();
        let (settings_file, settings) = SettingsFile::open(&data_folder, &mut notices);
        let corpora = Corpora::new(ctx, &preset.grammar, &mut notices);
        let journey = Journey::new(preset.seed, &corpora.content.rules(&preset));
        Self {
            preset,
            corpora,
            journey,
            journey_before_edit: None,
            settings,
            graphics,
            commands: Vec::new(),
            notices,
            data_folder,
            is_in_dialog: false,
            settings_file,
        }
    }

    pub fn begin_frame(&mut self, ctx: &Context) {
        self.settings.apply(ctx);
        self.corpora
            .update(ctx, &self.preset.grammar, &mut self.notices);
    }

    pub fn end_frame(&mut self, ctx: &Context) {
        if !ctx.input(|input| input.pointer.any_down()) {
            self.notices
                .problems(self.settings_file.keep(&self.settings).err());
        }
    }

    pub fn content(&self) -> Shared<Content> {
        self.corpora.content.clone()
    }

    pub fn quality(&self) -> Quality {
        self.settings
            .quality
            .fixed()
            .or(self
                .graphics
                .as_ref()
                .map(|graphics| Quality::suiting(&graphics.renderer.gpu)))
            .unwrap_or(Quality::Low)
    }
}

/// The runes of a world, kept up to date in the background.
#[derive(Default)]
pub struct Runes(Job<(Tuned, Lexicon, u64), Shared<Alphabet>>);

/// Each word with its family.
type Lexicon = Vec<(String, String)>;

impl Runes {
    /// The latest good alphabet, once there has been an attempt at one.
    pub fn get(
        &mut self,
        ctx: &Context,
        desk: &Desk,
        seed: u64,
    ) -> Option<Option<Shared<Alphabet>>> {
        let words = desk
            .corpora
            .content
            .story
            .words
            .clone()
            .into_iter()
            .collect();
        self.0.want(
            ctx,
            (desk.preset.lsystems.tuned("cipher"), words, seed),
            || {
                let (preset, content) = (desk.preset.clone(), desk.content());
                move |_: &_| alphabet(&preset, &content, seed).map(Shared::new)
            },
        );
        (self.0.value.is_some() || self.0.problem.is_some()).then(|| self.0.value.clone())
    }
}
