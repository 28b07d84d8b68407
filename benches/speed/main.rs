//! Every speed figure, each beside a peer or a baseline that is measured in the same run.
//!
//! A peer is another project's crate, given its best call. A baseline is the plain way of doing
//! the work, written here. `cargo bench -- terrain` runs one group: `terrain`, `lsystem`,
//! `grammar`, `scaling` or `board`. `memory` measures memory over a long journey instead, and
//! `fresh` meshing in a new process. `--features fidget` adds a peer to `terrain`.

// A benchmark that fails must stop, and not go on to time its failure.
#![allow(clippy::unwrap_used)]

mod deriving;
mod expanding;
#[cfg(feature = "fidget")]
mod fidget_peer;
mod fresh_process;
mod game_frames;
mod memory;
mod meshing;
mod ratios;
mod scaling;
mod travelling;

use criterion::Criterion;
use std::time::{Duration, SystemTime};

fn main() {
    // This takes many minutes and times nothing, so it runs only when it is named.
    if std::env::args().any(|argument| argument == "memory") {
        return memory::measure();
    }
    // This reports the worst run as well as the median, which Criterion does not.
    if std::env::args().any(|argument| argument == "fresh") {
        return fresh_process::measure();
    }
    let started = SystemTime::now();
    let results_folder = ratios::results_folder();
    let mut criterion = Criterion::default()
        .output_directory(&results_folder)
        .warm_up_time(Duration::from_secs(1))
        .measurement_time(Duration::from_secs(3))
        .sample_size(20)
        .configure_from_args();
    meshing::measure(&mut criterion);
    #[cfg(feature = "fidget")]
    fidget_peer::measure(&mut criterion);
    deriving::measure(&mut criterion);
    expanding::measure(&mut criterion);
    scaling::measure(&mut criterion);
    travelling::measure(&mut criterion);
    criterion.final_summary();
    ratios::print(&results_folder, started);
}
