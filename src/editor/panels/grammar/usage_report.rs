//! Expands the axiom many times with recency on, and as many with it off, counting the rules used.

use super::expansion::ExpansionRequest;
use crate::files::Problem;
use crate::grammar::{CorpusFormat, GrammarUsage, Recency};
use crate::preset::Content;
use crate::progress::Progress;
use crate::shared::Shared;

/// All that decides a report. Pins and given traits play no part in one.
#[derive(Clone, PartialEq)]
pub struct UsageRequest {
    content: Shared<Content>,
    axiom: String,
    format: CorpusFormat,
    recency: Recency,
    ground: Option<String>,
    seed: u64,
    runs: u32,
}

/// How the rules were used over many runs.
pub struct UsageReport {
    /// What was expanded. The indices below point into this, and not into any later edit of it.
    pub content: Shared<Content>,
    pub with_recency: GrammarUsage,
    pub without_recency: GrammarUsage,
    /// With recency on, the rules that never came up although their symbol did. Each is the index
    /// of the symbol, and then that of the rule.
    pub unused_rules: Vec<(usize, usize)>,
}

impl UsageRequest {
    /// Asks for `runs` expansions of the text that the debugger has on screen.
    pub fn new(expansion: &ExpansionRequest, seed: u64, runs: u32) -> Self {
        Self {
            content: expansion.content.clone(),
            axiom: expansion.axiom.clone(),
            format: expansion.format,
            recency: expansion.recency,
            ground: expansion.ground.clone(),
            seed,
            runs,
        }
    }

    /// Fails if it is cancelled, or if one expansion passes a limit.
    pub fn measure(self, progress: &Progress) -> Result<UsageReport, Problem> {
        let grammar = &self.content.grammar;
        // A fault in the axiom is already on screen, under the sentence.
        let (template, _fault) = grammar.parse_template(&self.axiom, self.format);
        let measure_with = |recency| {
            let axiom = (&template, self.format);
            let runs = self.runs as usize;
            let ground = self.ground.as_deref();
            GrammarUsage::measure(grammar, axiom, ground, recency, self.seed, runs, progress)
        };

        // Tracery symbols take part whatever the preset says, or there would be nothing to compare.
        let recency_on = Recency {
            is_off: false,
            applies_to_tracery: true,
            ..self.recency
        };
        let recency_off = Recency {
            is_off: true,
            ..recency_on
        };
        let with_recency = measure_with(recency_on)?;
        let without_recency = measure_with(recency_off)?;
        Ok(UsageReport {
            content: self.content.clone(),
            unused_rules: with_recency.never_used(),
            with_recency,
            without_recency,
        })
    }
}

impl UsageReport {
    /// The indices of the symbols that came up with recency on, in the grammar's order.
    pub fn used_symbols(&self) -> Vec<usize> {
        let GrammarUsage(by_symbol) = &self.with_recency;
        by_symbol.keys().copied().collect()
    }
}
