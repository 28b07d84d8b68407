//! Makes recently used rules less likely.

use super::corpus::Format;
use super::symbols::Symbol;
use crate::dice::Dice;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

/// After this many rejected draws, the probabilities are worked out in full.
const TRIES: usize = 40;

/// How strongly repeats are avoided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recency {
    /// The p of symbols that set none.
    pub p: f64,
    pub applies_to_tracery: bool,
    /// Overrules every symbol's own p.
    pub is_off: bool,
}

impl Recency {
    #[inline]
    pub fn of(self, symbol: &Symbol) -> f64 {
        let usual = if symbol.format == Format::Tracery && !self.applies_to_tracery {
            1.0
        } else {
            self.p
        };
        if self.is_off || symbol.templates.len() < 2 {
            1.0
        } else {
            symbol.definition.recency.unwrap_or(usual)
        }
    }
}

/// The order in which one symbol's rules were last used.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Uses {
    /// When each rule was last used, counting from 1; 0 is never.
    stamps: Vec<u64>,
    /// The stamps that are not 0, in order.
    order: Vec<u64>,
}

/// One rule's chance at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Candidate {
    pub weight: f64,
    pub rank: usize,
    pub factor: f64,
    pub probability: f64,
}

impl Uses {
    /// N−1 for the rule used last, one less for each before it, and 0 for one never used.
    fn rank(&self, rule: usize) -> usize {
        let position = self
            .stamps
            .get(rule)
            .and_then(|stamp| self.order.binary_search(stamp).ok());
        position.map_or(0, |position| {
            self.stamps
                .len()
                .saturating_sub(self.order.len() - position)
        })
    }

    fn factor(&self, rule: usize, p: f64) -> f64 {
        match self.rank(rule) {
            0 => 1.0,
            rank => p.powf(rank as f64 / (self.stamps.len() - 1) as f64),
        }
    }

    pub fn record(&mut self, rule: usize) {
        let stamp = self.order.last().map_or(1, |last| last.saturating_add(1));
        if let Ok(position) = self
            .order
            .binary_search(&std::mem::replace(&mut self.stamps[rule], stamp))
        {
            self.order.remove(position);
        }
        self.order.push(stamp);
    }

    pub fn candidates(&self, symbol: &Symbol, p: f64) -> Vec<Candidate> {
        let rules = symbol.definition.rules.iter().enumerate();
        let mut all: Vec<_> = rules
            .map(|(index, rule)| Candidate {
                weight: rule.weight,
                rank: self.rank(index),
                factor: self.factor(index, p),
                probability: 0.0,
            })
            .collect();
        // With p = 0 every rule can be ruled out, and then the base weights decide.
        let is_exhausted = all
            .iter()
            .all(|candidate| candidate.weight * candidate.factor == 0.0);
        let share = |candidate: &Candidate| {
            candidate.weight * if is_exhausted { 1.0 } else { candidate.factor }
        };
        let total: f64 = all.iter().map(share).sum();
        all.iter_mut().for_each(|candidate| {
            candidate.probability = share(candidate) / total.max(f64::MIN_POSITIVE)
        });
        all
    }

    /// Draws by base weight and accepts by factor, which gives the exact distribution without visiting every rule.
    pub fn draw(&self, symbol: &Symbol, p: f64, dice: &mut Dice, work: &mut usize) -> usize {
        *work += self.order.len() / 1000;
        for _ in 0..TRIES {
            let rule = symbol.draw(dice);
            if dice.chance(self.factor(rule, p)) {
                return rule;
            }
        }
        *work += TRIES + symbol.templates.len();
        dice.weighted(
            self.candidates(symbol, p)
                .iter()
                .map(|candidate| candidate.probability),
        )
        .unwrap_or(0)
    }
}

/// The uses of every symbol, by key, so that it outlives edits to the grammar.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History(IndexMap<String, Uses, FxBuildHasher>);

impl History {
    /// A symbol whose number of rules has changed starts afresh.
    pub fn of(&mut self, symbol: &Symbol) -> &mut Uses {
        let index = self
            .0
            .get_index_of(&symbol.key)
            .unwrap_or_else(|| self.0.insert_full(symbol.key.clone(), Uses::default()).0);
        let uses = &mut self.0[index];
        if uses.stamps.len() != symbol.templates.len() {
            *uses = Uses {
                stamps: vec![0; symbol.templates.len()],
                order: Vec::new(),
            };
        }
        uses
    }
}
