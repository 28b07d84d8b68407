//! Adds up what can be told of some effects before they are applied.

use super::clue::ClueSource;
use super::effects::{Effect, EffectPreview};
use super::quality_names::{COIN, DOSE, PROVISIONS};

/// The net changes that a list of effects announces. Negative amounts are losses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct EffectTotals {
    /// Coin gained.
    pub coin: i32,
    /// Provisions gained.
    pub provisions: i32,
    /// Curse taken.
    pub dose: i32,
    /// Cipher words taught, if that many are still unknown.
    pub words: usize,
    /// Clues studied, if that many are left to find.
    pub studied: usize,
    /// Clues heard, likewise.
    pub heard: usize,
    /// Seats taken, less seats freed.
    pub seats: i32,
}

impl EffectTotals {
    /// The sum of the effects' previews.
    pub fn of(effects: &[Effect]) -> Self {
        let mut totals = Self::default();
        for effect in effects {
            match effect.preview() {
                EffectPreview::Nothing => {}
                EffectPreview::Adds { quality, amount } => totals.add(quality, amount),
                EffectPreview::TeachesWords(count) => totals.words += count,
                EffectPreview::GivesClues(ClueSource::Study, count) => totals.studied += count,
                EffectPreview::GivesClues(ClueSource::Hearsay, count) => totals.heard += count,
                EffectPreview::TakesSeat => totals.seats += 1,
                EffectPreview::FreesSeat => totals.seats -= 1,
            }
        }
        totals
    }

    fn add(&mut self, quality: &str, amount: i32) {
        let total = match quality {
            COIN => &mut self.coin,
            PROVISIONS => &mut self.provisions,
            DOSE => &mut self.dose,
            // The player sees no other quality.
            _ => return,
        };
        *total = total.saturating_add(amount);
    }

    /// Whether they need coin, provisions or a seat, any of which the player might lack.
    pub(super) fn has_cost(&self) -> bool {
        self.coin < 0 || self.provisions < 0 || self.seats > 0
    }
}
