//! One symbol of a grammar, ready to be drawn from.

use super::definition::SymbolDefinition;
use super::format::CorpusFormat;
use super::template::Template;
use crate::dice::Dice;

/// A name with its rules, gathered from every corpus that defines it.
#[derive(Debug)]
pub struct Symbol {
    /// Its name, in the form in which names are compared.
    pub key: String,
    /// The format in whose notation its rules are written.
    pub format: CorpusFormat,
    /// Its rules as they are written.
    pub definition: SymbolDefinition,
    /// Its rules parsed, in the same order.
    pub templates: Vec<Template>,
    /// The corpora that define it, as indices into the grammar's list of them.
    pub corpus_indices: Vec<usize>,
    /// Running totals of the rules' weights. Empty when all weigh the same, which needs no search.
    cumulative_weights: Vec<f64>,
}

impl Symbol {
    /// A symbol with no rules yet.
    pub(super) fn new(key: String, format: CorpusFormat) -> Self {
        Self {
            key,
            format,
            definition: SymbolDefinition::default(),
            templates: Vec::new(),
            corpus_indices: Vec::new(),
            cumulative_weights: Vec::new(),
        }
    }

    /// Makes the symbol ready to be drawn from, once its definition is complete and parsed.
    pub(super) fn finish(&mut self, templates: Vec<Template>) {
        self.templates = templates;
        let rules = &self.definition.rules;
        let is_uniform = rules.iter().all(|rule| rule.weight == rules[0].weight);
        if !is_uniform {
            let mut total = 0.0;
            for rule in rules {
                total += rule.weight;
                self.cumulative_weights.push(total);
            }
        }
    }

    #[inline]
    pub(super) fn rule_count(&self) -> usize {
        self.templates.len()
    }

    /// The index of a rule drawn by its weight alone, without recency.
    #[inline]
    pub(super) fn draw_by_weight(&self, dice: &mut Dice) -> usize {
        let Some(total_weight) = self.cumulative_weights.last() else {
            return dice.below(self.rule_count());
        };
        // Lay the weights end to end, and find the one on which a random point falls.
        let point = dice.unit() * total_weight;
        let rule = self.cumulative_weights.partition_point(|end| *end <= point);
        let last_rule = self.cumulative_weights.len() - 1;
        rule.min(last_rule)
    }
}
