//! Counts how often each rule comes up, and how soon it comes back, over many expansions.

use super::expand::Expander;
use super::format::CorpusFormat;
use super::merged::Grammar;
use super::recency::Recency;
use super::state::ExpanderState;
use super::template::Template;
use crate::files::Problem;
use crate::progress::Progress;
use std::collections::BTreeMap;

/// The number of bins in a histogram of gaps. A *gap* is the number of draws from a symbol after
/// which a rule comes back. Gaps of this length and over share the last bin.
pub const GAP_BINS: usize = 40;

/// How one symbol's rules were used.
#[derive(Clone, Debug)]
pub struct SymbolUsage {
    /// How often each rule was chosen.
    pub counts: Vec<u32>,
    /// How often a rule came back after 1, 2, 3… draws from the symbol. Bin 0 is an immediate
    /// repeat.
    pub gaps: [u32; GAP_BINS],
    /// For each rule, the number of the draw that last chose it.
    last_drawn: Vec<Option<usize>>,
    draws_so_far: usize,
}

impl SymbolUsage {
    fn new(rule_count: usize) -> Self {
        Self {
            counts: vec![0; rule_count],
            gaps: [0; GAP_BINS],
            last_drawn: vec![None; rule_count],
            draws_so_far: 0,
        }
    }

    fn count_draw(&mut self, rule: usize) {
        if let Some(last_drawn) = self.last_drawn[rule] {
            let gap = self.draws_so_far - last_drawn;
            let bin = gap.min(GAP_BINS) - 1;
            self.gaps[bin] += 1;
        }
        self.counts[rule] += 1;
        self.last_drawn[rule] = Some(self.draws_so_far);
        self.draws_so_far += 1;
    }
}

/// The use of every symbol that came up, by the symbol's index.
#[derive(Clone, Debug, Default)]
pub struct GrammarUsage(pub BTreeMap<usize, SymbolUsage>);

impl GrammarUsage {
    /// Expands the axiom `runs` times. Recency carries on, but the characters' memories do not.
    pub fn measure(
        grammar: &Grammar,
        (axiom, format): (&Template, CorpusFormat),
        ground: Option<&str>,
        recency: Recency,
        seed: u64,
        runs: usize,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let mut by_symbol = BTreeMap::new();
        let mut state = ExpanderState::new(seed);
        for run in 0..runs {
            progress.report(run, runs)?;
            let mut expander = Expander::new(grammar, recency, &mut state).on_ground(ground);
            expander.choice_log = Some(Vec::new());
            expander.expand(axiom, format)?;
            for choice in expander.choice_log.unwrap_or_default() {
                let rule_count = grammar.symbols[choice.symbol].rule_count();
                let usage = by_symbol
                    .entry(choice.symbol)
                    .or_insert_with(|| SymbolUsage::new(rule_count));
                usage.count_draw(choice.rule);
            }
        }
        Ok(Self(by_symbol))
    }

    /// The rules that never came up although their symbol did, as indices of (symbol, rule).
    pub fn never_used(&self) -> Vec<(usize, usize)> {
        let Self(by_symbol) = self;
        let mut unused = Vec::new();
        for (&symbol, usage) in by_symbol {
            for (rule, &count) in usage.counts.iter().enumerate() {
                if count == 0 {
                    unused.push((symbol, rule));
                }
            }
        }
        unused
    }
}
