//! Expansion against the `tracery` crate, on the same grammar.

use crate::files::Text;
use crate::grammar::{Corpus, Expander, Grammar, Recency, Voice};
use crate::shared::Shared;
use crate::{Outcome, report, typical_ms};
use tracery_rand::SeedableRng;

const RUNS: usize = 1000;

/// The time for `RUNS` expansions of `#origin#`.
fn ours(json: &str, applies_to_tracery: bool) -> Result<f64, Box<dyn std::error::Error>> {
    let grammar = Grammar::new(
        &[],
        &[Shared::new(Corpus::parse(Text::new("bench", json))?)],
        &Default::default(),
    );
    let (axiom, mut voice) = (
        grammar.template("#origin#", grammar.format).0,
        Voice::new(1),
    );
    let mut expander = Expander::new(
        &grammar,
        Recency {
            p: 0.01,
            applies_to_tracery,
            is_off: false,
        },
        &mut voice,
    );
    assert!(!expander.expand(&axiom, grammar.format)?.contains("(("));
    Ok(typical_ms(|| {
        (0..RUNS)
            .map(|_| {
                expander
                    .expand(&axiom, grammar.format)
                    .map_or(0, |text| text.len())
            })
            .sum::<usize>()
    }))
}

pub fn run() -> Outcome {
    let json = serde_json::json!({
        "origin": ["#meeting# #parting#"],
        "meeting": ["#name# the #trade# met #mood.a# #animal# by the #place#.", "At the #place#, #name# sold #animal.s# to #mood.a# #trade#."],
        "parting": ["#mood.capitalize# and #mood#, they went on to the #place#.", "Nobody told #name# about the #animal.s#."],
        "name": ["Osip", "Katya", "Gost", "Grigor", "Matvei", "Vera"],
        "trade": ["potter", "midwife", "pedlar", "surveyor", "carter"],
        "mood": ["anxious", "weary", "idle", "cheerful", "grim"],
        "animal": ["heron", "mare", "owl", "hare", "cat"],
        "place": ["well", "shrine", "salt pan", "gate", "ford"],
    })
    .to_string();
    let (peer, mut dice) = (
        tracery::Grammar::from_json(&json)?,
        tracery_rand::rngs::SmallRng::seed_from_u64(1),
    );
    let theirs = typical_ms(|| {
        (0..RUNS)
            .map(|_| peer.flatten(&mut dice).map_or(0, |text| text.len()))
            .sum::<usize>()
    });
    report(
        "two sentences, 1000 times",
        ours(&json, false)?,
        "tracery",
        theirs,
    );
    report(
        "the same with recency on",
        ours(&json, true)?,
        "tracery",
        theirs,
    );
    let huge = serde_json::json!({"origin": "#word#", "word": (0..100_000).map(|index| format!("w{index}")).collect::<Vec<_>>()}).to_string();
    let [off, on] = [ours(&huge, false)?, ours(&huge, true)?];
    println!(
        "{:<34} {on:>9.3} ms   with recency on, and {off:.3} ms with it off",
        "100,000 rules, 1000 draws"
    );
    Ok(())
}
