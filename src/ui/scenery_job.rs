//! The runes and the plants of a world, kept up to date in the background.

use super::alphabet_job::AlphabetJob;
use super::job::Job;
use super::session::Session;
use crate::export::{SceneryParts, scenery};
use crate::files::Problem;
use crate::land::{Flora, FloraInputs};
use crate::lsystem::Alphabet;
use crate::render::BoardSettings;
use crate::shared::Shared;
use egui::Context;

/// Grows plants again whenever what they depend on changes.
#[derive(Default)]
pub struct FloraJob {
    job: Job<FloraInputs, Shared<Flora>>,
}

impl FloraJob {
    /// Call on every frame. Gives the latest plants, once there are any.
    pub fn update(&mut self, ctx: &Context, inputs: FloraInputs) -> Option<Shared<Flora>> {
        let earlier = self.job.value.clone();
        self.job.request(ctx, inputs.clone(), || {
            move |progress: &_| {
                let flora = inputs.grow(progress)?;
                Ok(Shared::new(flora.or_earlier(earlier.as_deref())))
            }
        });
        self.job.value.clone()
    }

    /// Why each plant that could not be grown is missing, or is as it was before.
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        let of_plants = self.job.value.iter().flat_map(|flora| &flora.problems);
        self.job.problem.iter().chain(of_plants)
    }
}

/// Makes all that a board's tiles need.
#[derive(Default)]
pub struct SceneryJob {
    alphabet: AlphabetJob,
    flora: FloraJob,
}

impl SceneryJob {
    /// Call on every frame. Gives the settings of the board with this seed, once the runes and the
    /// plants have first been made. Tiles that were meshed sooner would only be meshed again.
    pub fn update(&mut self, ctx: &Context, session: &Session, seed: u64) -> Option<BoardSettings> {
        let preset = &session.preset;
        let is_alphabet_settled = self.alphabet.update(ctx, session, seed);
        let inputs = FloraInputs::new(&preset.land.grounds, &preset.lsystems, seed);
        let parts = SceneryParts {
            flora: self.flora.update(ctx, inputs)?,
            alphabet: self.alphabet.latest(),
            stonework: session.corpora.content.story.stonework.clone(),
        };
        is_alphabet_settled.then(|| scenery(preset, seed, parts, session.quality()))
    }

    /// The world's runes, once they have been made.
    pub fn alphabet(&self) -> Option<Shared<Alphabet>> {
        self.alphabet.latest()
    }

    /// See [`FloraJob::problems`].
    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.flora.problems()
    }
}
