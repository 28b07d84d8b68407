//! Runs the checks in order, and words what the walks over the symbols find.

use super::entry_point::EntryPoint;
use super::graph::{LinkedRule, SymbolGraph};
use super::links::{LinkFinder, SymbolLinks};
use super::problem_list::CappedProblems;
use super::supplied::SuppliedKeys;
use crate::files::{Problem, excerpt};
use crate::grammar::keys::symbol_key;
use crate::grammar::merged::Grammar;
use crate::grammar::variants::unknown_ground_warning;

/// How many symbols of an endless chain a message shows: enough to see a short loop come round.
const ENDLESS_SYMBOLS_SHOWN: usize = 4;

/// Every fault of a grammar that is used from these entry points. Those found when it was read come
/// first, then undefined names, endless recursions, unreachable symbols, and variants for grounds
/// that are not among the names in `grounds`.
pub fn check(grammar: &Grammar, entry_points: &[EntryPoint], grounds: &[&str]) -> Vec<Problem> {
    let mut problems = CappedProblems::starting_with(grammar.problems.clone());
    let supplied = SuppliedKeys::gather(grammar, entry_points);
    let mut finder = LinkFinder::new(grammar, &supplied);

    let graph = link_rules(grammar, &mut finder, &mut problems);
    let mut starts = Vec::new();
    for entry in entry_points {
        let links = finder.links_of(&entry.template, entry.format, &entry.place, &mut problems);
        starts.push(links);
    }

    report_endless(grammar, &graph, &mut problems);
    report_unreachable(grammar, &graph, &starts, &mut problems);
    report_unknown_grounds(grammar, grounds, &finder.is_named, &mut problems);
    problems.into_vec()
}

/// Finds the links of every rule, reporting undefined names on the way.
fn link_rules(
    grammar: &Grammar,
    finder: &mut LinkFinder,
    problems: &mut CappedProblems,
) -> SymbolGraph {
    let mut rules_by_symbol = Vec::with_capacity(grammar.symbols.len());
    for (symbol_index, symbol) in grammar.symbols.values().enumerate() {
        let rules = &symbol.definition.rules;
        // A symbol whose weights are all 0 is drawn from uniformly. Only the first weight is looked
        // at, so a wrong guess can miss an endless recursion, but never reports a false one.
        let may_be_weightless = rules.first().is_some_and(|first| first.weight == 0.0);
        let mut linked_rules = Vec::with_capacity(rules.len());
        for (rule, template) in rules.iter().zip(&symbol.templates) {
            let place = || grammar.place(symbol_index, Some(&rule.text));
            linked_rules.push(LinkedRule {
                links: finder.links_of(template, symbol.format, &place, problems),
                can_be_drawn: rule.weight > 0.0 || may_be_weightless,
            });
        }
        rules_by_symbol.push(linked_rules);
    }
    SymbolGraph { rules_by_symbol }
}

fn report_endless(grammar: &Grammar, graph: &SymbolGraph, problems: &mut CappedProblems) {
    let can_end = graph.symbols_that_can_end();
    for symbol_index in 0..grammar.symbols.len() {
        if !can_end[symbol_index] {
            problems.report(|| endless_problem(grammar, graph, symbol_index, &can_end));
        }
    }
}

fn endless_problem(
    grammar: &Grammar,
    graph: &SymbolGraph,
    symbol_index: usize,
    can_end: &[bool],
) -> Problem {
    let next = |&link: &usize| graph.next_endless(link, can_end);
    let chain: Vec<String> = std::iter::successors(Some(symbol_index), next)
        .take(ENDLESS_SYMBOLS_SHOWN)
        .map(|link| excerpt(&grammar.symbols[link].key))
        .collect();
    let cause = format!("this recursion cannot end: {} → …", chain.join(" → "));
    grammar.place(symbol_index, None).error(cause)
}

fn report_unreachable(
    grammar: &Grammar,
    graph: &SymbolGraph,
    starts: &[SymbolLinks],
    problems: &mut CappedProblems,
) {
    let Some(is_reached) = graph.symbols_reached_from(starts) else {
        return;
    };
    for (symbol_index, key) in grammar.symbols.keys().enumerate() {
        if !is_reached[symbol_index] {
            problems.report(|| {
                let name = excerpt(key);
                let cause = format!("{name} is unreachable: nothing that is expanded leads to it");
                grammar.place(symbol_index, None).warning(cause)
            });
        }
    }
}

fn report_unknown_grounds(
    grammar: &Grammar,
    grounds: &[&str],
    is_named: &[bool],
    problems: &mut CappedProblems,
) {
    let known_keys: Vec<String> = grounds.iter().copied().map(symbol_key).collect();
    for (symbol_index, symbol) in grammar.symbols.values().enumerate() {
        // One that is used by its whole name, as `{KNOCK ON DOORS}` is, only looks like a variant.
        let Some(variant) = symbol.variant.as_ref().filter(|_| !is_named[symbol_index]) else {
            continue;
        };
        if let Some(unknown) = variant.grounds.iter().find(|key| !known_keys.contains(key)) {
            problems.report(|| {
                unknown_ground_warning(grammar.place(symbol_index, None), unknown, grounds)
            });
        }
    }
}
