//! Makes recently used rules less likely.
//!
//! # The problem
//!
//! Independent draws repeat themselves: of four rules, the same one comes twice running a quarter
//! of the time, and a reader notices. Dealing the rules like a shuffled pack would cure that, but
//! it ignores their weights and makes the last of each round certain.
//!
//! # The method
//!
//! Each symbol remembers the order in which its N rules were last used. The latest has *rank* N−1,
//! the one before it N−2, and so on. A rule never used has rank 0. A rule's weight is multiplied by
//!
//! ```text
//! factor = p ^ (rank / (N − 1))
//! ```
//!
//! where p, from 0 to 1, is the *repeat factor*. So the latest rule keeps p of its weight, a rule
//! of rank 0 keeps all of it, and the rest recover as others are used. With p = 1 recency is off.
//!
//! Take four rules of equal weight and p = 0.1, after `a` and then `c` have been used:
//!
//! | Rule | Rank | Factor | Probability |
//! |---|---|---|---|
//! | a | 2 | 0.215 | 0.093 |
//! | b | 0 | 1 | 0.432 |
//! | c | 3 | 0.1 | 0.043 |
//! | d | 0 | 1 | 0.432 |
//!
//! # Drawing quickly
//!
//! One use can change every rank, so working out that table for each draw would cost N powers.
//! Rejection sampling avoids it: draw a rule by its weight alone, accept it with a probability
//! equal to its factor, and otherwise try again. Only if many tries fail is the table worked out.
//!
//! With p = 0 nearly every try fails, since only rules of rank 0 can be chosen. A [`Deck`] then
//! stands in for the table.
//!
//! # The guarantee
//!
//! By either route, a rule is chosen with a probability in proportion to weight × factor. If that
//! is 0 for every rule, as it can be with p = 0, the weights alone decide.

use super::deck::Deck;
use super::format::CorpusFormat;
use super::symbol::Symbol;
use crate::dice::Dice;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;

/// The repeat factor that leaves every weight as it is.
pub const NO_RECENCY: f64 = 1.0;
/// After this many rejected draws, the probabilities are worked out in full. With fewer, large
/// symbols would often pay for the whole table. With more, tries are wasted where nearly all are
/// rejected. The odds are the same at any value, but the text that a seed gives is not.
const MAX_REJECTIONS: usize = 40;
/// With fewer rules than this, the table is as quick as a deck.
const FEWEST_RULES_FOR_DECK: usize = 32;
/// Recording a use shifts the list of used rules. Shifting this many counts as the same work as
/// expanding one term.
const USED_RULES_PER_TERM: usize = 1000;
/// The time of last use of a rule that has had none. Real times count from 1.
const NEVER: u64 = 0;

/// How strongly repeats are avoided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Recency {
    /// The share of its weight that the rule used last keeps, in symbols that do not set their own.
    pub repeat_factor: f64,
    /// Whether that holds for Tracery's symbols too, which otherwise choose uniformly.
    pub applies_to_tracery: bool,
    /// Turns recency off for every symbol, even one that sets its own.
    pub is_off: bool,
}

impl Recency {
    /// The repeat factor that applies to one symbol.
    #[inline]
    pub(super) fn repeat_factor_of(self, symbol: &Symbol) -> f64 {
        let has_alternatives = symbol.rule_count() > 1;
        if self.is_off || !has_alternatives {
            return NO_RECENCY;
        }
        let is_exempt = symbol.format == CorpusFormat::Tracery && !self.applies_to_tracery;
        let default = if is_exempt {
            NO_RECENCY
        } else {
            self.repeat_factor
        };
        symbol.definition.recency.unwrap_or(default)
    }
}

/// One rule's chance at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RuleOdds {
    /// The weight as written.
    pub weight: f64,
    /// N−1 for the latest used of N rules, one less for each before it, and 0 for one never used.
    pub rank: usize,
    /// What recency multiplies the weight by.
    pub factor: f64,
    /// The chance that this rule is chosen next.
    pub probability: f64,
}

/// The order in which one symbol's rules were last used. Time is counted in uses of the symbol.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SymbolHistory {
    /// For each rule, the time of its last use, or [`NEVER`].
    #[serde(rename = "stamps")]
    last_used: Vec<u64>,
    /// The same times without the [`NEVER`]s, oldest first. A time's position here gives its rank.
    #[serde(rename = "order")]
    sorted_times: VecDeque<u64>,
}

impl SymbolHistory {
    fn unused(rule_count: usize) -> Self {
        Self {
            last_used: vec![NEVER; rule_count],
            sorted_times: VecDeque::new(),
        }
    }

    fn rule_count(&self) -> usize {
        self.last_used.len()
    }

    fn rank(&self, rule: usize) -> usize {
        let Some(time) = self.last_used.get(rule) else {
            return 0;
        };
        let Ok(position) = self.sorted_times.binary_search(time) else {
            return 0;
        };
        // 1 for the latest rule. Only a damaged save could make it more than the number of rules.
        let place_from_latest = self.sorted_times.len() - position;
        self.rule_count().saturating_sub(place_from_latest)
    }

    fn factor(&self, rule: usize, repeat_factor: f64) -> f64 {
        let rank = self.rank(rule);
        if rank == 0 {
            return 1.0;
        }
        let highest_rank = self.rule_count() - 1;
        repeat_factor.powf(rank as f64 / highest_rank as f64)
    }

    /// Makes a rule the latest used.
    pub fn record_use(&mut self, rule: usize) {
        let latest_time = self.sorted_times.back().copied().unwrap_or(NEVER);
        let now = latest_time.saturating_add(1);
        if let Ok(position) = self.sorted_times.binary_search(&self.last_used[rule]) {
            self.sorted_times.remove(position);
        }
        self.last_used[rule] = now;
        self.sorted_times.push_back(now);
    }

    /// Every rule's chance of being chosen next.
    pub fn odds(&self, symbol: &Symbol, repeat_factor: f64) -> Vec<RuleOdds> {
        let rules = &symbol.definition.rules;
        let mut table = Vec::with_capacity(rules.len());
        for (index, rule) in rules.iter().enumerate() {
            table.push(RuleOdds {
                weight: rule.weight,
                rank: self.rank(index),
                factor: self.factor(index, repeat_factor),
                probability: 0.0,
            });
        }

        let all_are_ruled_out = table.iter().all(|row| row.weight * row.factor == 0.0);
        let effective_weight = |row: &RuleOdds| {
            if all_are_ruled_out {
                row.weight
            } else {
                row.weight * row.factor
            }
        };
        let total: f64 = table.iter().map(effective_weight).sum();
        // The weights themselves may all be 0.
        let divisor = total.max(f64::MIN_POSITIVE);
        for row in &mut table {
            row.probability = effective_weight(row) / divisor;
        }
        table
    }

    /// The rules that have been used, the longest ago first.
    fn rules_by_age(&self) -> VecDeque<usize> {
        let is_used = |rule: &usize| self.last_used[*rule] != NEVER;
        let mut rules: Vec<usize> = (0..self.rule_count()).filter(is_used).collect();
        rules.sort_by_key(|&rule| self.last_used[rule]);
        rules.into()
    }

    /// Draws the index of a rule, without recording its use. `deck` is made if it is needed, and
    /// the caller must then tell it of every use.
    ///
    /// The cost, counted in terms, is added to `work`, so that a symbol that is slow to draw from
    /// reaches the expansion's limit sooner.
    pub fn draw(
        &self,
        symbol: &Symbol,
        repeat_factor: f64,
        deck: &mut Option<Deck>,
        dice: &mut Dice,
        work: &mut usize,
    ) -> usize {
        *work += self.sorted_times.len() / USED_RULES_PER_TERM;
        for _ in 0..MAX_REJECTIONS {
            let rule = symbol.draw_by_weight(dice);
            let is_accepted = dice.chance(self.factor(rule, repeat_factor));
            if is_accepted {
                return rule;
            }
        }
        *work += MAX_REJECTIONS;
        if repeat_factor == 0.0 && symbol.rule_count() >= FEWEST_RULES_FOR_DECK {
            let deck = deck.get_or_insert_with(|| {
                *work += symbol.rule_count();
                Deck::new(symbol, self.rules_by_age())
            });
            return deck.draw(symbol, dice);
        }
        *work += symbol.rule_count();
        let table = self.odds(symbol, repeat_factor);
        let probabilities = table.iter().map(|row| row.probability);
        // If no rule has any weight, the first is taken.
        dice.weighted(probabilities).unwrap_or(0)
    }
}

/// The history of every symbol. It goes by key and not index, so that it outlives edits.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct RecencyHistory {
    by_key: IndexMap<String, SymbolHistory, FxBuildHasher>,
}

impl RecencyHistory {
    /// One symbol's history. A symbol whose number of rules has changed starts afresh.
    pub fn of_symbol(&mut self, symbol: &Symbol) -> &mut SymbolHistory {
        // `entry` would clone the key for every draw, and not only for the first.
        let index = self.by_key.get_index_of(&symbol.key).unwrap_or_else(|| {
            let next_index = self.by_key.len();
            self.by_key
                .insert(symbol.key.clone(), SymbolHistory::default());
            next_index
        });
        let history = &mut self.by_key[index];
        if history.rule_count() != symbol.rule_count() {
            *history = SymbolHistory::unused(symbol.rule_count());
        }
        history
    }
}
