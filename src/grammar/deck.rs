//! Draws from a large symbol whose recency is 0, in time that hardly grows with its rules.
//!
//! Such a symbol deals out its unused rules by their weights. Once none is left, it goes round them
//! again in the same order. This gives just what the table of odds in `recency` would, from the
//! same dice.

use super::symbol::Symbol;
use crate::dice::Dice;
use std::collections::VecDeque;

/// The index of the root in [`Deck::sums`].
const ROOT: usize = 1;

/// Which of one symbol's rules may be chosen next.
pub struct Deck {
    /// A binary tree, in which node n is the sum of nodes 2n and 2n + 1. The second half holds the
    /// leaves: the weight of each unused rule, and 0 for the others.
    sums: Vec<f64>,
    /// The used rules, the longest ago first.
    by_age: VecDeque<usize>,
    is_used: Vec<bool>,
}

impl Deck {
    pub fn new(symbol: &Symbol, by_age: VecDeque<usize>) -> Self {
        let mut is_used = vec![false; symbol.rule_count()];
        for &rule in &by_age {
            is_used[rule] = true;
        }
        let leaf_count = symbol.rule_count().next_power_of_two();
        let mut sums = vec![0.0; 2 * leaf_count];
        for (index, rule) in symbol.definition.rules.iter().enumerate() {
            if !is_used[index] {
                sums[leaf_count + index] = rule.weight;
            }
        }
        for node in (ROOT..leaf_count).rev() {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
        Self {
            sums,
            by_age,
            is_used,
        }
    }

    fn leaf_count(&self) -> usize {
        self.sums.len() / 2
    }

    /// Draws the index of a rule, without recording its use.
    pub fn draw(&self, symbol: &Symbol, dice: &mut Dice) -> usize {
        let share = dice.unit();
        if self.sums[ROOT] > 0.0 {
            return self.unused_rule_at(share * self.sums[ROOT]);
        }
        let are_all_used = self.by_age.len() == symbol.rule_count();
        let has_weight = |rule: &usize| symbol.definition.rules[*rule].weight > 0.0;
        let oldest = self.by_age.front().copied().filter(|_| are_all_used);
        // If every rule is ruled out, the weights alone decide.
        (oldest.filter(has_weight)).unwrap_or_else(|| symbol.rule_at_share_of_weight(share))
    }

    /// The rule on which a point falls, when the unused rules' weights are laid end to end.
    fn unused_rule_at(&self, mut point: f64) -> usize {
        let mut node = ROOT;
        while node < self.leaf_count() {
            let [left, right] = [2 * node, 2 * node + 1];
            // Rounding may leave the point just beyond the last rule.
            if point < self.sums[left] || self.sums[right] == 0.0 {
                node = left;
            } else {
                point -= self.sums[left];
                node = right;
            }
        }
        node - self.leaf_count()
    }

    /// Makes a rule the latest used.
    pub fn record_use(&mut self, rule: usize) {
        if !std::mem::replace(&mut self.is_used[rule], true) {
            let mut node = self.leaf_count() + rule;
            self.sums[node] = 0.0;
            while node > ROOT {
                node /= 2;
                self.sums[node] = self.sums[2 * node] + self.sums[2 * node + 1];
            }
            self.by_age.push_back(rule);
        } else if self.by_age.len() == self.is_used.len()
            && let Some(place) = self.by_age.iter().position(|it| *it == rule)
        {
            // It is nearly always the first. While a rule without weight is unused, the order is
            // never asked for, and is not kept up.
            self.by_age.remove(place);
            self.by_age.push_back(rule);
        }
    }
}
