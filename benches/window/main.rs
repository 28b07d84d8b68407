//! Counts the pictures that the real window shows, as a person would see them.
//!
//! `cargo bench --bench window -- OTHER` runs this build and the program at the path `OTHER` by
//! turns, and gives the ratios. It needs Xvfb and xdotool.

mod screen;
mod travelling;

use std::path::PathBuf;
use travelling::Figures;

/// Each program is run this many times, and the median is reported.
const ROUNDS: usize = 3;

fn median(rounds: &[Figures], figure: fn(&Figures) -> f64) -> f64 {
    let mut values: Vec<f64> = rounds.iter().map(figure).collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn main() -> std::io::Result<()> {
    let this_build = PathBuf::from(env!("CARGO_BIN_EXE_concrete-earth"));
    // Cargo passes `--bench` too.
    let others = std::env::args().skip(1).filter(|it| !it.starts_with("--"));
    let programs: Vec<PathBuf> = [this_build]
        .into_iter()
        .chain(others.map(PathBuf::from))
        .collect();

    let mut results = vec![Vec::new(); programs.len()];
    for _ in 0..ROUNDS {
        for (program, rounds) in programs.iter().zip(&mut results) {
            rounds.push(travelling::measure(program)?);
        }
    }
    let report = |name: &str, figure: fn(&Figures) -> f64| {
        let own = median(&results[0], figure);
        print!("{name:<48}{own:>7.2}");
        for rounds in &results[1..] {
            let other = median(rounds, figure);
            print!("   against {other:>6.2}, which is {:.2}×", own / other);
        }
        println!();
    };
    report("Pictures a second, pausing between moves", |it| {
        it.paused_rate
    });
    report("Pictures a second, driving straight on", |it| {
        it.hurried_rate
    });
    report("Seconds from the start to a playable board", |it| {
        it.start_secs
    });
    Ok(())
}
