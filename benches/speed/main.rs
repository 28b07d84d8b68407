//! Every speed figure, each as a ratio to a peer or a baseline measured in the same run.
//!
//! `cargo bench` runs `terrain`, `lsystem`, `grammar` and `board`; name some to run only those. `memory` runs only
//! when it is named. The modules are compiled in from source, so that measuring them makes nothing public.

#![allow(dead_code, unused_imports)]

#[path = "../../src/dice.rs"]
mod dice;
#[path = "../../src/export/mod.rs"]
mod export;
#[path = "../../src/files/mod.rs"]
mod files;
#[path = "../../src/game/mod.rs"]
mod game;
#[path = "../../src/grammar/mod.rs"]
mod grammar;
#[path = "../../src/lsystem/mod.rs"]
mod lsystem;
#[path = "../../src/picture/mod.rs"]
mod picture;
#[path = "../../src/preset/mod.rs"]
mod preset;
#[path = "../../src/progress.rs"]
mod progress;
#[path = "../../src/render/mod.rs"]
mod render;
#[path = "../../src/shared.rs"]
mod shared;
#[path = "../../src/story/mod.rs"]
mod story;
#[path = "../../src/terrain/mod.rs"]
mod terrain;
#[path = "../../src/testing.rs"]
mod testing;
#[path = "../../src/tuning/mod.rs"]
mod tuning;

mod deriving;
mod expanding;
mod meshing;
mod travelling;

use std::time::Instant;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    let result = std::hint::black_box(work());
    let elapsed = start.elapsed();
    drop(result);
    elapsed.as_secs_f64() * 1e3
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

/// The median of at least three runs, and of as many as fit in a second.
fn typical_ms<T>(mut work: impl FnMut() -> T) -> f64 {
    let start = Instant::now();
    median(
        (0..)
            .take_while(|run| *run < 3 || start.elapsed().as_secs() < 1)
            .map(|_| milliseconds(&mut work))
            .collect(),
    )
}

fn report(name: &str, ours_ms: f64, peer: &str, peer_ms: f64) {
    println!(
        "{name:<34} {ours_ms:>9.3} ms   {peer:<12} {peer_ms:>9.2} ms   {:>6.1}× faster",
        peer_ms / ours_ms
    );
}

fn main() -> Outcome {
    let named: Vec<_> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    let parts = [
        ("terrain", meshing::run as fn() -> Outcome),
        ("lsystem", deriving::run),
        ("grammar", expanding::run),
        ("board", travelling::run),
        ("memory", travelling::memory),
    ];
    parts
        .into_iter()
        .filter(|(name, _)| {
            named.iter().any(|wanted| wanted == name) || (named.is_empty() && *name != "memory")
        })
        .try_for_each(|(_, run)| run())
}
