//! What a grammar says when it is run many times.

use super::corpus::Format;
use super::expand::{Expander, Voice};
use super::recency::Recency;
use super::symbols::Grammar;
use super::template::Template;
use crate::files::Problem;
use crate::progress::Progress;
use std::collections::BTreeMap;

/// Gaps of this length and over share the last bin.
pub const GAP_BINS: usize = 40;

/// How one symbol's rules were used.
#[derive(Clone, Debug)]
pub struct SymbolUsage {
    pub counts: Vec<u32>,
    /// How often a rule came back after 1, 2, 3… draws from the symbol.
    pub gaps: [u32; GAP_BINS],
    last_draws: Vec<usize>,
    draws: usize,
}

/// The use of every symbol that came up, by index.
#[derive(Clone, Debug, Default)]
pub struct Usage(pub BTreeMap<usize, SymbolUsage>);

impl Usage {
    /// Expands the axiom `runs` times, with recency carrying on and new characters each time.
    pub fn measure(
        grammar: &Grammar,
        (axiom, format): (&Template, Format),
        recency: Recency,
        seed: u64,
        runs: usize,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let (mut usage, mut voice) = (Self::default(), Voice::new(seed));
        for run in 0..runs {
            progress.report(run, runs)?;
            let mut expander = Expander::new(grammar, recency, &mut voice);
            expander.log = Some(Vec::new());
            expander.expand(axiom, format)?;
            for (symbol, rule) in expander.log.unwrap_or_default() {
                let rules = grammar.symbols[symbol].templates.len();
                let used = usage.0.entry(symbol).or_insert_with(|| SymbolUsage {
                    counts: vec![0; rules],
                    gaps: [0; GAP_BINS],
                    last_draws: vec![0; rules],
                    draws: 0,
                });
                if used.counts[rule] > 0 {
                    used.gaps[(used.draws - used.last_draws[rule]).min(GAP_BINS) - 1] += 1;
                }
                used.counts[rule] += 1;
                used.last_draws[rule] = used.draws;
                used.draws += 1;
            }
        }
        Ok(usage)
    }

    /// The rules, as (symbol, rule), that never came up although their symbol did.
    pub fn never_used(&self) -> Vec<(usize, usize)> {
        self.0
            .iter()
            .flat_map(|(&symbol, used)| {
                (0..used.counts.len())
                    .filter(|rule| used.counts[*rule] == 0)
                    .map(move |rule| (symbol, rule))
            })
            .collect()
    }
}
