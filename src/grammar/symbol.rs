//! One symbol of a grammar, ready to be drawn from.

use super::definition::SymbolDefinition;
use super::format::CorpusFormat;
use super::template::Template;
use crate::dice::Dice;
use std::collections::BTreeMap;

/// What makes a symbol a variant of another, as `WEATHER ON MARSH` is of `WEATHER`.
#[derive(Debug)]
pub struct Variant {
    /// The index of the symbol that it stands in for.
    pub plain_symbol: usize,
    /// The keys of the grounds on which it does.
    pub grounds: Vec<String>,
}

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
    /// Present if it stands in for another symbol on some grounds.
    pub(super) variant: Option<Variant>,
    /// From a ground's key to the index of the symbol that stands in for this one there.
    pub(super) variants_by_ground: BTreeMap<String, usize>,
    /// The same indices, each once and in order.
    pub(super) variants: Vec<usize>,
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
            variant: None,
            variants_by_ground: BTreeMap::new(),
            variants: Vec::new(),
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

    /// Whether it stands in for the symbol with this index, on some ground.
    pub(super) fn is_variant_of(&self, symbol_index: usize) -> bool {
        let variant = self.variant.as_ref();
        variant.is_some_and(|variant| variant.plain_symbol == symbol_index)
    }

    #[inline]
    pub(super) fn rule_count(&self) -> usize {
        self.templates.len()
    }

    /// The index of a rule drawn by its weight alone, without recency.
    #[inline]
    pub(super) fn draw_by_weight(&self, dice: &mut Dice) -> usize {
        if self.cumulative_weights.is_empty() {
            return dice.below(self.rule_count());
        }
        self.rule_at_share_of_weight(dice.unit())
    }

    /// Lays the weights end to end, and finds the rule that is this share of the way along them.
    /// Where all weigh the same, that is only asked when they weigh nothing, and it is the first.
    #[inline]
    pub(super) fn rule_at_share_of_weight(&self, share: f64) -> usize {
        let Some(total_weight) = self.cumulative_weights.last() else {
            return 0;
        };
        let point = share * total_weight;
        let rule = self.cumulative_weights.partition_point(|end| *end <= point);
        let last_rule = self.cumulative_weights.len() - 1;
        rule.min(last_rule)
    }
}
