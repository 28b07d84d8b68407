//! The runes of a world, kept up to date in the background.

use super::job::Job;
use super::session::Session;
use crate::export::alphabet;
use crate::lsystem::{Alphabet, LSystemOverrides};
use crate::shared::Shared;
use egui::Context;

/// Everything that an alphabet depends on.
#[derive(PartialEq)]
struct AlphabetInputs {
    /// The L-system that draws runes.
    cipher_system: LSystemOverrides,
    /// Each word of the dead language, with its family.
    words: Vec<(String, String)>,
    seed: u64,
}

/// Makes a world's alphabet again whenever what it depends on changes.
#[derive(Default)]
pub struct AlphabetJob(Job<AlphabetInputs, Shared<Alphabet>>);

impl AlphabetJob {
    /// Call on every frame. Says whether the first attempt has finished, well or badly. Until then
    /// there is no point in meshing tiles, since they would be meshed again with their runes.
    pub fn update(&mut self, ctx: &Context, session: &Session, seed: u64) -> bool {
        let inputs = AlphabetInputs {
            cipher_system: session.preset.lsystems.overrides("cipher"),
            words: session
                .corpora
                .content
                .story
                .words
                .clone()
                .into_iter()
                .collect(),
            seed,
        };
        self.0.request(ctx, inputs, || {
            let preset = session.preset.clone();
            let content = session.content();
            move |progress: &_| alphabet(&preset, &content, seed, progress).map(Shared::new)
        });
        self.0.value.is_some() || self.0.problem.is_some()
    }

    /// The latest good alphabet. There is none while the cipher system has never worked.
    pub fn latest(&self) -> Option<Shared<Alphabet>> {
        self.0.value.clone()
    }
}
