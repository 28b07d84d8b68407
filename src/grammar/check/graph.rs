//! Walks the links between symbols, to find those that cannot end and those that nothing reaches.

use super::links::SymbolLinks;

/// One rule, as far as the walks need to know it.
pub struct LinkedRule {
    /// The symbols that it leads to.
    pub links: SymbolLinks,
    /// Whether it can be chosen. One that cannot is no way out of a recursion.
    pub can_be_drawn: bool,
}

/// The links of a whole grammar. Symbols are known by their indices.
pub struct SymbolGraph {
    /// The rules of each symbol.
    pub rules_by_symbol: Vec<Vec<LinkedRule>>,
}

/// A rule that is not yet known to end.
struct PendingRule {
    /// The symbol whose rule it is.
    owner: usize,
    /// How many of its certain links are to symbols that are not yet known to end.
    unsettled_links: usize,
}

impl SymbolGraph {
    fn symbol_count(&self) -> usize {
        self.rules_by_symbol.len()
    }

    fn drawable_rules(&self, symbol: usize) -> impl Iterator<Item = &LinkedRule> {
        let rules = &self.rules_by_symbol[symbol];
        rules.iter().filter(|rule| rule.can_be_drawn)
    }

    /// For each symbol, whether some choice of rules lets its expansion end.
    ///
    /// This works backwards from the rules that need no symbol. Each other rule counts down the
    /// symbols that it needs as they are shown to end, so every link is followed only once.
    pub fn symbols_that_can_end(&self) -> Vec<bool> {
        let mut shown_to_end = Vec::new();
        let mut pending_rules = Vec::new();
        // For each symbol, the rules that need it, as indices into `pending_rules`.
        let mut needed_by = vec![Vec::new(); self.symbol_count()];
        for symbol in 0..self.symbol_count() {
            // A symbol with nothing to draw expands to nothing, which ends at once.
            if self.drawable_rules(symbol).next().is_none() {
                shown_to_end.push(symbol);
            }
            for rule in self.drawable_rules(symbol) {
                let needs = &rule.links.certain;
                if needs.is_empty() {
                    shown_to_end.push(symbol);
                    continue;
                }
                for &needed in needs {
                    needed_by[needed].push(pending_rules.len());
                }
                pending_rules.push(PendingRule {
                    owner: symbol,
                    unsettled_links: needs.len(),
                });
            }
        }

        let mut can_end = vec![false; self.symbol_count()];
        while let Some(symbol) = shown_to_end.pop() {
            if can_end[symbol] {
                continue;
            }
            can_end[symbol] = true;
            for &rule_index in &needed_by[symbol] {
                let rule = &mut pending_rules[rule_index];
                rule.unsettled_links -= 1;
                if rule.unsettled_links == 0 {
                    shown_to_end.push(rule.owner);
                }
            }
        }
        can_end
    }

    /// An example of why an endless symbol cannot end: an endless one that is needed by the first
    /// of its rules that can be drawn.
    pub fn next_endless(&self, symbol: usize, can_end: &[bool]) -> Option<usize> {
        let first_rule = self.drawable_rules(symbol).next()?;
        let needs = &first_rule.links.certain;
        needs.iter().copied().find(|&needed| !can_end[needed])
    }

    /// For each symbol, whether a chain of possible links leads to it from one of `starts`. `None`
    /// if a name of unknown spelling is met on the way, since that could lead anywhere.
    pub fn symbols_reached_from(&self, starts: &[SymbolLinks]) -> Option<Vec<bool>> {
        let mut is_reached = vec![false; self.symbol_count()];
        let mut to_follow: Vec<&SymbolLinks> = starts.iter().collect();
        while let Some(links) = to_follow.pop() {
            if links.has_unknown_name {
                return None;
            }
            for &symbol in &links.possible {
                if !is_reached[symbol] {
                    is_reached[symbol] = true;
                    let rules = &self.rules_by_symbol[symbol];
                    to_follow.extend(rules.iter().map(|rule| &rule.links));
                }
            }
        }
        Some(is_reached)
    }
}
