//! What the renderer needs to know of a preset's world, for exports and windows alike.

use crate::files::{Problem, ProblemList};
use crate::game::Journey;
use crate::land::{Flora, FloraInputs, LandSettings};
use crate::lsystem::Alphabet;
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::render::{BoardSettings, RenderQuality, Riders};
use crate::shared::Shared;
use crate::story::Stonework;
use crate::story::quality_names::CAT;
use crate::terrain::Terrain;

/// The runes of the world with this seed.
pub fn alphabet(
    preset: &Preset,
    content: &Content,
    seed: u64,
    progress: &Progress,
) -> Result<Alphabet, Problem> {
    Alphabet::new(&preset.lsystems, content.story.lexicon(), seed, progress)
}

/// What the tiles of a board need, and is slow to make.
pub struct SceneryParts {
    pub alphabet: Option<Shared<Alphabet>>,
    pub stonework: Stonework,
    pub flora: Shared<Flora>,
}

impl SceneryParts {
    /// Makes them for the world with this seed. A plant that cannot be grown is an error.
    pub fn make(
        preset: &Preset,
        content: &Content,
        seed: u64,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let flora =
            FloraInputs::new(&preset.land.grounds, &preset.lsystems, seed).grow(progress)?;
        flora.problems.fail_on_error()?;
        Ok(Self {
            alphabet: Some(Shared::new(alphabet(preset, content, seed, progress)?)),
            stonework: content.story.stonework.clone(),
            flora: Shared::new(flora),
        })
    }
}

/// What the tiles of the board with this seed are made from.
pub fn scenery(
    preset: &Preset,
    seed: u64,
    parts: SceneryParts,
    quality: RenderQuality,
) -> BoardSettings {
    // Choosing another tile to edit must not make the board mesh its tiles again.
    let terrain = Terrain {
        landmark: String::new(),
        ..preset.terrain.clone()
    };
    let land = LandSettings {
        selected: String::new(),
        curse: 0.0,
        opened_tile: None,
        ..preset.land.clone()
    };
    BoardSettings {
        seed,
        terrain,
        land,
        balance: preset.game.of_land(),
        flora: parts.flora,
        alphabet: parts.alphabet,
        stonework: parts.stonework,
        rune_weight: preset.ciphers.weight,
        quality,
    }
}

/// Who is to be seen in a journey's carriage.
pub fn riders(journey: &Journey) -> Riders {
    Riders {
        passengers: journey.party().map(|person| person.id).collect(),
        has_cat: journey.stored_quality(CAT) > 0,
    }
}
