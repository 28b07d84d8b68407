//! Work that is easily made quadratic, at one size and at four times that size.
//!
//! The smaller is the baseline, so linear work shows as 0.25×, and quadratic work as 0.06×.

use concrete_earth::internals::{Alphabet, Preset, Progress};
use criterion::{Bencher, Criterion, SamplingMode};
use serde_json::{Map, Value, json};
use std::process::Command;

const GROWTH: usize = 4;
const WORDS_PER_FAMILY: usize = 5;

fn time_text_command(bencher: &mut Bencher, grammar: &Value, count: usize) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("grammar.json");
    std::fs::write(&path, grammar.to_string()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_concrete-earth"));
    command
        .arg("text")
        .arg(&path)
        .args(["--count", &count.to_string()]);
    bencher.iter(|| assert!(command.output().unwrap().status.success()));
}

/// Draws each rule twice.
fn recency_zero(bencher: &mut Bencher, rule_count: usize) {
    let rules: Vec<_> = (0..rule_count).map(|index| format!("w{index}")).collect();
    let grammar = json!({"version": 1, "symbols": {"ORIGIN": {"rules": rules, "recency": 0}}});
    time_text_command(bencher, &grammar, 2 * rule_count);
}

/// As many symbols are missing as are defined, and as many texts are asked for.
fn missing_symbols(bencher: &mut Bencher, symbol_count: usize) {
    let defined = (0..symbol_count).map(|index| (format!("known{index}"), json!(["x"])));
    let mut grammar: Map<String, Value> = defined.collect();
    let rules = (0..symbol_count).map(|index| format!("#missing{index}#"));
    grammar.insert("origin".to_owned(), rules.collect());
    time_text_command(bencher, &grammar.into(), symbol_count);
}

fn alphabet(bencher: &mut Bencher, word_count: usize) {
    let lsystems = Preset::default().lsystems;
    let named = |index| {
        (
            format!("w{index}"),
            format!("f{}", index / WORDS_PER_FAMILY),
        )
    };
    let words: Vec<(String, String)> = (0..word_count).map(named).collect();
    let lexicon = || words.iter().map(|(word, family)| (&**word, &**family));
    bencher.iter(|| Alphabet::new(&lsystems, lexicon(), 1, &Progress::default()).unwrap());
}

fn measure_growth(
    criterion: &mut Criterion,
    name: &str,
    size: usize,
    time: fn(&mut Bencher, usize),
) {
    let mut group = criterion.benchmark_group(format!("scaling {name}"));
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    group.bench_function(format!("baseline {size}"), |bencher| time(bencher, size));
    let larger = size * GROWTH;
    group.bench_function(larger.to_string(), |bencher| time(bencher, larger));
    group.finish();
}

pub fn measure(criterion: &mut Criterion) {
    measure_growth(criterion, "recency 0", 10_000, recency_zero);
    measure_growth(criterion, "missing symbols", 500, missing_symbols);
    measure_growth(criterion, "alphabet", 1000, alphabet);
}
