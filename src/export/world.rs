//! What the renderer needs to know of a preset's world, for exports and windows alike.

use crate::files::Problem;
use crate::lsystem::Alphabet;
use crate::preset::{Content, Preset};
use crate::render::{BoardSettings, RenderQuality};
use crate::shared::Shared;
use crate::terrain::Terrain;

/// The runes of the world with this seed.
pub fn alphabet(preset: &Preset, content: &Content, seed: u64) -> Result<Alphabet, Problem> {
    Alphabet::new(&preset.lsystems, content.story.lexicon(), seed)
}

/// What the board's tiles are made from.
pub fn scenery(
    preset: &Preset,
    alphabet: Option<Shared<Alphabet>>,
    quality: RenderQuality,
) -> BoardSettings {
    // Choosing another landmark to edit must not make the board mesh its tiles again.
    let terrain = Terrain {
        landmark: String::new(),
        ..preset.terrain.clone()
    };
    BoardSettings {
        terrain,
        alphabet,
        rune_weight: preset.ciphers.weight,
        quality,
    }
}
