//! One expansion of a Tracery grammar that is already parsed, beside the `tracery` crate.

use concrete_earth::internals::{
    Corpus, Expander, ExpanderState, Grammar, Preset, Shared, SourceText,
};
use criterion::{Bencher, Criterion};
use serde_json::{Value, json};
use tracery_rand::SeedableRng;
use tracery_rand::rngs::SmallRng;

const SEED: u64 = 1;
/// A word list as long as a dictionary.
const HUGE_RULE_COUNT: usize = 100_000;

/// Recency is off for a Tracery grammar unless the user turns it on. The peer has none.
#[derive(Clone, Copy, PartialEq)]
enum Choosing {
    Uniformly,
    WithRecency,
}

fn time_ours(bencher: &mut Bencher, json: &str, choosing: Choosing) {
    let corpus = Corpus::parse(SourceText::new("benchmark", json)).unwrap();
    let grammar = Grammar::new(&[], &[Shared::new(corpus)], &Default::default());
    let (axiom, fault) = grammar.parse_template("#origin#", grammar.format);
    assert!(fault.is_none());
    let mut settings = Preset::default().grammar;
    settings.tracery_recency = choosing == Choosing::WithRecency;
    let mut state = ExpanderState::new(SEED);
    let mut expander = Expander::new(&grammar, settings.recency(), &mut state);
    bencher.iter(|| expander.expand(&axiom, grammar.format).unwrap());
    assert_eq!(expander.undefined_count(), 0);
}

fn time_peer(bencher: &mut Bencher, json: &str) {
    let mut grammar = tracery::Grammar::from_json(json).unwrap();
    let mut dice = SmallRng::seed_from_u64(SEED);
    let origin = "origin".to_owned();
    // Not `flatten`, which copies the whole grammar on every call.
    bencher.iter(|| grammar.execute(&origin, &mut dice).unwrap());
}

fn measure_grammar(criterion: &mut Criterion, name: &str, grammar: &Value) {
    let json = &grammar.to_string();
    let mut group = criterion.benchmark_group(format!("grammar {name}"));
    group.bench_function("uniform", |bencher| {
        time_ours(bencher, json, Choosing::Uniformly)
    });
    group.bench_function("with recency", |bencher| {
        time_ours(bencher, json, Choosing::WithRecency)
    });
    group.bench_function("peer tracery", |bencher| time_peer(bencher, json));
    group.finish();
}

pub fn measure(criterion: &mut Criterion) {
    let two_sentences = json!({
        "origin": ["#meeting# #parting#"],
        "meeting": [
            "#name# the #trade# met #mood.a# #animal# by the #place#.",
            "At the #place#, #name# sold #animal.s# to #mood.a# #trade#.",
        ],
        "parting": [
            "#mood.capitalize# and #mood#, they went on to the #place#.",
            "Nobody told #name# about the #animal.s#.",
        ],
        "name": ["Osip", "Katya", "Gost", "Grigor", "Matvei", "Vera"],
        "trade": ["potter", "midwife", "pedlar", "surveyor", "carter"],
        "mood": ["anxious", "weary", "idle", "cheerful", "grim"],
        "animal": ["heron", "mare", "owl", "hare", "cat"],
        "place": ["well", "shrine", "salt pan", "gate", "ford"],
    });
    measure_grammar(criterion, "two sentences", &two_sentences);

    let words: Vec<_> = (0..HUGE_RULE_COUNT)
        .map(|index| format!("w{index}"))
        .collect();
    let word_list = json!({"origin": ["#word#"], "word": words});
    measure_grammar(criterion, "one of 100000 rules", &word_list);
}
