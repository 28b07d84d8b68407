//! Recency: the odds, the gaps between repeats, and the history that saves hold.

use super::support::{USUAL_RECENCY, native_grammar, parse, try_trace};
use crate::dice::Dice;
use crate::grammar::{
    CorpusFormat, Expander, ExpanderState, FixedChoices, Grammar, GrammarUsage, Recency, Trace,
};
use crate::progress::Progress;
use crate::testing::assert_near;
use serde_json::json;

/// The worked example at the top of `grammar/recency.rs`: each rule's text, rank and probability
/// after `a` and then `c` were used.
const EXAMPLE: [(&str, usize, f64); 4] = [
    ("a", 2, 0.0930),
    ("b", 0, 0.4319),
    ("c", 3, 0.0432),
    ("d", 0, 0.4319),
];

fn example_grammar() -> Grammar {
    native_grammar(json!({"X": {"rules": ["a", "b", "c", "d"], "recency": 0.1}}))
}

fn trace_x(grammar: &Grammar, state: &mut ExpanderState, fixed_choices: &FixedChoices) -> Trace {
    Expander::new(grammar, USUAL_RECENCY, state)
        .trace(&parse(grammar, "{X}"), CorpusFormat::Native, fixed_choices)
        .unwrap()
}

fn state_after_a_and_c(grammar: &Grammar) -> ExpanderState {
    let mut state = ExpanderState::new(0);
    for rule_text in ["a", "c"] {
        trace_x(grammar, &mut state, &FixedChoices::favouring(&[rule_text]));
    }
    state
}

#[test]
fn the_worked_example_has_its_ranks_and_probabilities() {
    let grammar = example_grammar();
    let mut state = state_after_a_and_c(&grammar);
    let trace = trace_x(&grammar, &mut state, &FixedChoices::default());
    let (odds, _repeat_factor) = trace.odds_at(0, &grammar).unwrap();
    assert_eq!(odds.len(), EXAMPLE.len());
    for (row, (_text, rank, probability)) in odds.iter().zip(EXAMPLE) {
        assert_eq!(row.rank, rank);
        assert_near(row.probability, probability, 5e-5);
    }
}

#[test]
fn draws_follow_the_probabilities_of_the_worked_example() {
    const DRAWS: u64 = 100_000;
    // Nearly four standard deviations of the commonest rules' share.
    const TOLERANCE: f64 = 0.006;
    let grammar = example_grammar();
    let history = state_after_a_and_c(&grammar).history;
    let mut drawn = Vec::new();
    for seed in 0..DRAWS {
        let mut state = ExpanderState::new(seed);
        state.history = history.clone();
        drawn.push(trace_x(&grammar, &mut state, &FixedChoices::default()).text);
    }
    for (text, _rank, probability) in EXAMPLE {
        let count = drawn.iter().filter(|drawn| *drawn == text).count();
        assert_near(count as f64 / DRAWS as f64, probability, TOLERANCE);
    }
}

#[test]
fn the_saved_form_of_the_state_is_fixed() {
    let state = state_after_a_and_c(&example_grammar());
    let dice = serde_json::to_string(&state.dice).unwrap();
    let history = r#"{"X":{"stamps":[1,0,2,0],"order":[1,2]}}"#;
    let saved = format!(r#"{{"dice":{dice},"history":{history}}}"#);
    assert_eq!(serde_json::to_string(&state).unwrap(), saved);
    assert_eq!(
        serde_json::from_str::<ExpanderState>(&saved).unwrap(),
        state
    );
}

#[test]
fn odds_are_those_of_their_moment_and_recalls_are_not_uses() {
    let grammar = native_grammar(json!({"X": ["a", "b", "c"]}));
    let trace = try_trace(&grammar, "{*X}{X}{*X}{X}", &FixedChoices::default(), 4).unwrap();
    let [stored, chosen, recalled, last] = [0, 1, 2, 3];
    let ranks_at = |node| -> Vec<usize> {
        let (odds, _repeat_factor) = trace.odds_at(node, &grammar).unwrap();
        odds.iter().map(|row| row.rank).collect()
    };
    assert_eq!(ranks_at(stored), [0, 0, 0]);
    assert!(trace.odds_at(recalled, &grammar).is_none());

    let chosen_before_the_recall = trace.nodes[chosen].chosen_rule.unwrap();
    let highest_rank = 2;
    assert_eq!(ranks_at(last)[chosen_before_the_recall], highest_rank);
}

const RUNS: usize = 8000;

/// The usage of a lone symbol that has four rules of equal weight, and then one of no weight.
fn measure_usage(recency: Recency) -> GrammarUsage {
    let weightless = json!({"text": "never", "weight": 0});
    let grammar = native_grammar(json!({"X": ["a", "b", "c", "d", weightless]}));
    let template = parse(&grammar, "{X}");
    let axiom = (&template, CorpusFormat::Native);
    let seed = 0;
    GrammarUsage::measure(
        &grammar,
        axiom,
        None,
        recency,
        seed,
        RUNS,
        &Progress::default(),
    )
    .unwrap()
}

fn immediate_repeats(recency: Recency) -> u32 {
    let GrammarUsage(by_symbol) = measure_usage(recency);
    by_symbol[&0].gaps[0]
}

#[test]
fn without_recency_one_of_four_rules_repeats_a_quarter_of_the_time() {
    let off = Recency {
        is_off: true,
        ..USUAL_RECENCY
    };
    let share = f64::from(immediate_repeats(off)) / RUNS as f64;
    assert_near(share, 0.25, 0.015);
}

#[test]
fn recency_makes_immediate_repeats_rare() {
    // Without recency there would be about 2000.
    assert!(immediate_repeats(USUAL_RECENCY) < 300);
}

#[test]
fn a_rule_of_no_weight_is_listed_as_never_used() {
    let symbol = 0;
    let weightless_rule = 4;
    let never_used = measure_usage(USUAL_RECENCY).never_used();
    assert_eq!(never_used, [(symbol, weightless_rule)]);
}

/// The texts of many draws from one symbol with a recency of 0, by a plain walk over its odds.
fn plainly_dealt(weights: &[f64], draws: usize, seed: u64) -> Vec<String> {
    const TRIES: usize = 40;
    let mut dice = Dice::new(seed, "text");
    let is_uniform = weights.iter().all(|weight| *weight == weights[0]);
    let mut by_age: Vec<usize> = Vec::new();
    let mut texts = Vec::new();
    for _ in 0..draws {
        let is_open = |rule: usize| match by_age.iter().position(|it| *it == rule) {
            Some(place) => place == 0 && by_age.len() == weights.len(),
            None => true,
        };
        let mut try_once = || {
            let rule = match is_uniform {
                true => dice.below(weights.len()),
                false => dice.weighted(weights.iter().copied()).unwrap(),
            };
            dice.chance(f64::from(is_open(rule))).then_some(rule)
        };
        let accepted = (0..TRIES).find_map(|_| try_once());
        let mut odds: Vec<f64> = (0..weights.len())
            .map(|it| weights[it] * f64::from(is_open(it)))
            .collect();
        if odds.iter().all(|it| *it == 0.0) {
            odds = weights.to_vec();
        }
        let rule = accepted
            .or_else(|| dice.weighted(odds.into_iter()))
            .unwrap();
        by_age.retain(|it| *it != rule);
        by_age.push(rule);
        texts.push(rule.to_string());
    }
    texts
}

#[test]
fn a_large_symbol_with_no_repeats_is_dealt_as_the_table_of_odds_says() {
    const RULES: usize = 150;
    let even = vec![1.0; RULES];
    let uneven: Vec<f64> = (0..RULES).map(|index| (1 + index % 7) as f64).collect();
    let some_weightless: Vec<f64> = (0..RULES).map(|index| (index % 4) as f64).collect();
    for (seed, weights) in (0..).zip([even, uneven, some_weightless]) {
        let rule =
            |(index, weight): (usize, &f64)| json!({"text": index.to_string(), "weight": weight});
        let rules: Vec<_> = weights.iter().enumerate().map(rule).collect();
        let grammar = native_grammar(json!({"X": {"rules": rules, "recency": 0}}));
        let template = parse(&grammar, "{X}");
        let mut state = ExpanderState::new(seed);
        let mut texts = Vec::new();
        // A new expander has to pick up where the history left off.
        for _ in 0..4 {
            let mut expander = Expander::new(&grammar, USUAL_RECENCY, &mut state);
            let mut expand = || expander.expand(&template, CorpusFormat::Native).unwrap();
            texts.extend((0..RULES - 10).map(|_| expand()));
        }
        assert_eq!(texts, plainly_dealt(&weights, texts.len(), seed));
    }
}
