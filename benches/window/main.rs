//! Counts the pictures that the real window shows, as a person would see them.
//!
//! `cargo bench --bench window -- OTHER` runs this build and the program at the path `OTHER` by
//! turns, and gives the ratios. `--editor` or `--game` measures only that. It needs Xvfb and xdotool.

mod dragging;
mod figure;
mod screen;
mod travelling;

use figure::Figure;
use std::io;
use std::path::{Path, PathBuf};

/// Each program is run this many times, and the median is reported.
const ROUNDS: usize = 3;

fn median(rounds: &[Vec<Figure>], index: usize) -> f64 {
    let mut values: Vec<f64> = rounds.iter().map(|round| round[index].value).collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Prints each figure of the first program, and compares the others with it.
fn compare(programs: &[PathBuf], measure: fn(&Path) -> io::Result<Vec<Figure>>) -> io::Result<()> {
    let mut results: Vec<Vec<Vec<Figure>>> = programs.iter().map(|_| Vec::new()).collect();
    for _ in 0..ROUNDS {
        for (program, rounds) in programs.iter().zip(&mut results) {
            rounds.push(measure(program)?);
        }
    }
    for (index, figure) in results[0][0].iter().enumerate() {
        let own = median(&results[0], index);
        print!("{:<60}{own:>7.2}", figure.name);
        for rounds in &results[1..] {
            let other = median(rounds, index);
            print!("   against {other:>6.2}, which is {:.2}×", own / other);
        }
        println!();
    }
    Ok(())
}

fn main() -> io::Result<()> {
    // Cargo passes `--bench` too.
    let (flags, others): (Vec<String>, Vec<String>) =
        (std::env::args().skip(1)).partition(|it| it.starts_with("--"));
    let mut programs = vec![PathBuf::from(env!("CARGO_BIN_EXE_concrete-earth"))];
    for other in others {
        programs.push(std::path::absolute(other)?);
    }
    let has_flag = |wanted: &str| flags.iter().any(|flag| flag == wanted);
    if !has_flag("--game") {
        compare(&programs, dragging::measure)?;
    }
    if !has_flag("--editor") {
        compare(&programs, travelling::measure)?;
    }
    Ok(())
}
