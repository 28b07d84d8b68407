//! Finds the faults of a grammar without running it.

use super::corpus::Format;
use super::symbols::Grammar;
use super::template::{Action, Marker, Name, Part, Template, Term, key};
use crate::files::{Place, Problem, excerpt};
use rustc_hash::{FxHashMap, FxHashSet};

/// No more faults than this are listed, since each costs a search for its place and its nearest name.
pub const MAX_PROBLEMS: usize = 200;
/// A nested name with more possible spellings than this is not checked.
const MAX_SPELLINGS: usize = 5000;
/// The spellings that one check may build in all.
const SPELLING_BUDGET: usize = 2_000_000;

/// Text that is expanded from outside the grammar: an axiom, a scene, or a trait that the story sets.
pub struct Entrance<'a> {
    pub template: Template,
    pub format: Format,
    pub place: Box<dyn Fn() -> Place + 'a>,
    /// The key under which it is stored in a character, if it is.
    pub stored_as: Option<String>,
}

pub fn check(grammar: &Grammar, entrances: &[Entrance]) -> Vec<Problem> {
    let mut checker = Checker {
        grammar,
        stored: FxHashMap::default(),
        pushed: FxHashSet::default(),
        problems: grammar.problems.clone(),
        budget: SPELLING_BUDGET,
    };
    for entrance in entrances {
        entrance.stored_as.iter().for_each(|key| {
            checker
                .stored
                .entry(key)
                .or_default()
                .push(&entrance.template)
        });
    }
    let all = grammar
        .symbols
        .values()
        .flat_map(|symbol| &symbol.templates)
        .chain(entrances.iter().map(|entrance| &entrance.template));
    for template in all {
        template.visit(&mut |_| {}, &mut |action| {
            if let Action::Push { key, .. } = action {
                checker.pushed.insert(key);
            }
        });
    }
    let mut rules = Vec::new();
    for (index, symbol) in grammar.symbols.values().enumerate() {
        for (template, rule) in symbol.templates.iter().zip(&symbol.definition.rules) {
            let links = checker.links(template, symbol.format, &|| {
                grammar.place(index, Some(&rule.text))
            });
            rules.push(RuleLinks {
                symbol: index,
                is_drawn: rule.weight > 0.0 || symbol.definition.rules[0].weight == 0.0,
                ..links
            });
        }
    }
    let starts: Vec<_> = entrances
        .iter()
        .flat_map(|entrance| {
            checker
                .links(&entrance.template, entrance.format, &entrance.place)
                .possible
        })
        .collect();
    checker.find_endless(&rules);
    checker.find_unreachable(&rules, starts);
    checker.problems
}

/// The symbols that one rule leads to.
#[derive(Default)]
struct RuleLinks {
    symbol: usize,
    is_drawn: bool,
    /// Those that it always expands.
    certain: Vec<usize>,
    possible: Vec<usize>,
}

struct Checker<'a> {
    grammar: &'a Grammar,
    stored: FxHashMap<&'a str, Vec<&'a Template>>,
    pushed: FxHashSet<&'a str>,
    problems: Vec<Problem>,
    budget: usize,
}

impl Checker<'_> {
    fn report(&mut self, problem: impl FnOnce() -> Problem) {
        if self.problems.len() < MAX_PROBLEMS {
            let problem = problem();
            if self.problems.last() != Some(&problem) {
                self.problems.push(problem);
            }
        }
    }

    fn links(
        &mut self,
        template: &Template,
        format: Format,
        place: &dyn Fn() -> Place,
    ) -> RuleLinks {
        let (grammar, mut links) = (self.grammar, RuleLinks::default());
        let mut on_term = |term: &Term| {
            let Some(keys) = self.keys(term, 0) else {
                // Nothing is known of the name, so nothing can be called unreachable.
                return links.possible.push(usize::MAX);
            };
            for key in &keys {
                let is_supplied = key == "##"
                    || self.pushed.contains(key.as_str())
                    || (term.marker != Marker::None && self.stored.contains_key(key.as_str()));
                match grammar.find(key) {
                    Some(symbol) if keys.len() == 1 && !is_supplied => links.certain.push(symbol),
                    Some(symbol) => links.possible.push(symbol),
                    None if is_supplied => {}
                    None => self.report(|| {
                        let mut problem = grammar.undefined(key, place(), format);
                        if matches!(term.name, Name::Built(_)) {
                            problem.cause = format!(
                                "{} can build the {}",
                                excerpt(&term.source),
                                problem.cause
                            );
                        }
                        problem
                    }),
                }
            }
        };
        template.visit(&mut on_term, &mut |_| {});
        links.possible.extend(&links.certain);
        links
    }

    /// Every key that a term can name, if they are few enough to list.
    fn keys(&mut self, term: &Term, depth: usize) -> Option<Vec<String>> {
        match &term.name {
            Name::Fixed { key, .. } => Some(vec![key.clone()]),
            Name::Built(inner) => Some(
                self.spellings(inner, depth + 1)?
                    .iter()
                    .map(|name| key(name))
                    .collect(),
            ),
        }
    }

    fn spellings(&mut self, template: &Template, depth: usize) -> Option<Vec<String>> {
        let mut spellings = vec![String::new()];
        for part in &template.0 {
            let endings = match part {
                Part::Text(text) if text.len() < 1000 => vec![text.clone()],
                Part::Term(term) if depth < 12 => self.texts(term, depth)?,
                _ => return None,
            };
            self.budget = self
                .budget
                .checked_sub(spellings.len() * endings.len() + 1)
                .filter(|_| spellings.len() * endings.len() <= MAX_SPELLINGS)?;
            spellings = spellings
                .iter()
                .flat_map(|start| endings.iter().map(move |ending| format!("{start}{ending}")))
                .collect();
            spellings
                .iter()
                .all(|spelling| spelling.len() < 1000)
                .then_some(())?;
        }
        Some(spellings)
    }

    /// Every text that a term can come to.
    fn texts(&mut self, term: &Term, depth: usize) -> Option<Vec<String>> {
        let (grammar, mut texts) = (self.grammar, Vec::new());
        for key in self.keys(term, depth)? {
            let stored = self
                .stored
                .get(key.as_str())
                .filter(|_| term.marker != Marker::None)
                .cloned()
                .unwrap_or_default();
            for template in grammar
                .find(&key)
                .into_iter()
                .flat_map(|symbol| &grammar.symbols[symbol].templates)
                .chain(stored)
            {
                self.budget = self.budget.checked_sub(1)?;
                for text in self.spellings(template, depth + 1)? {
                    texts.push(
                        term.modifiers
                            .iter()
                            .try_fold(text, |text, modifier| modifier.apply(&text, 1000))?,
                    );
                }
            }
        }
        texts.sort();
        texts.dedup();
        Some(texts)
    }

    /// A symbol can end when one of its rules needs only symbols that can end.
    fn find_endless(&mut self, rules: &[RuleLinks]) {
        let grammar = self.grammar;
        let mut waiting: Vec<_> = rules.iter().map(|rule| rule.certain.len()).collect();
        let mut users = vec![Vec::new(); grammar.symbols.len()];
        let mut next = vec![None; grammar.symbols.len()];
        for (index, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.is_drawn) {
            rule.certain
                .iter()
                .for_each(|symbol| users[*symbol].push(index));
            next[rule.symbol].get_or_insert(rule);
        }
        let mut ready: Vec<_> = rules
            .iter()
            .filter(|rule| rule.is_drawn && rule.certain.is_empty())
            .map(|rule| rule.symbol)
            .collect();
        ready.extend((0..next.len()).filter(|symbol| next[*symbol].is_none()));
        let mut can_end = vec![false; next.len()];
        while let Some(symbol) = ready.pop() {
            if !std::mem::replace(&mut can_end[symbol], true) {
                for &user in &users[symbol] {
                    waiting[user] -= 1;
                    ready.extend((waiting[user] == 0).then_some(rules[user].symbol));
                }
            }
        }
        for symbol in (0..next.len()).filter(|symbol| !can_end[*symbol]) {
            self.report(|| {
                let chain = std::iter::successors(Some(symbol), |at| {
                    next[*at]?
                        .certain
                        .iter()
                        .copied()
                        .find(|link| !can_end[*link])
                });
                let chain: Vec<_> = chain
                    .take(4)
                    .map(|link| excerpt(&grammar.symbols[link].key))
                    .collect();
                grammar.place(symbol, None).error(format!(
                    "this recursion cannot end: {} → …",
                    chain.join(" → ")
                ))
            });
        }
    }

    fn find_unreachable(&mut self, rules: &[RuleLinks], mut queue: Vec<usize>) {
        let grammar = self.grammar;
        let mut is_reached = vec![false; grammar.symbols.len()];
        while let Some(symbol) = queue.pop() {
            let Some(reached) = is_reached.get_mut(symbol) else {
                return;
            };
            if !std::mem::replace(reached, true) {
                let own = &rules[rules.partition_point(|rule| rule.symbol < symbol)..];
                queue.extend(
                    own.iter()
                        .take_while(|rule| rule.symbol == symbol)
                        .flat_map(|rule| &rule.possible),
                );
            }
        }
        for symbol in (0..is_reached.len()).filter(|symbol| !is_reached[*symbol]) {
            self.report(|| {
                grammar.place(symbol, None).warning(format!(
                    "{} is unreachable: nothing that is expanded leads to it",
                    excerpt(&grammar.symbols[symbol].key)
                ))
            });
        }
    }
}
