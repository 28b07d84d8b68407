//! The time that `mesh --json` reports, in a process that has yet to touch its memory.

use crate::meshing::baseline;
use concrete_earth::internals::Preset;
use serde_json::Value;
use std::process::Command;
use std::time::Instant;

const RUNS: usize = 30;

fn reported_ms() -> f64 {
    let mut command = Command::new(env!("CARGO_BIN_EXE_concrete-earth"));
    command.args(["mesh", "--preset", "reference", "--json"]);
    let report: Value = serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    report["milliseconds"].as_f64().unwrap()
}

/// Runs the program by turns with the baseline, which has one core, and prints the ratios.
pub fn measure() {
    let preset = Preset::bundled("reference").unwrap();
    let one_core = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap();
    let mut our_ms = Vec::new();
    let mut baseline_ms = Vec::new();
    for _ in 0..RUNS {
        let started = Instant::now();
        one_core.install(|| baseline(&preset.terrain, preset.seed));
        baseline_ms.push(started.elapsed().as_secs_f64() * 1e3);
        our_ms.push(reported_ms());
    }
    our_ms.sort_by(f64::total_cmp);
    baseline_ms.sort_by(f64::total_cmp);
    let yardstick = baseline_ms[RUNS / 2];
    println!("baseline on one core {yardstick:>8.2} ms");
    for (name, index) in [("best", 0), ("median", RUNS / 2), ("worst", RUNS - 1)] {
        let ms = our_ms[index];
        println!("{name:<20} {ms:>8.2} ms {:>6.1}×", yardstick / ms);
    }
}
