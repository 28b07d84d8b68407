//! The table of ratios that ends a run. Times depend on the machine, and ratios much less so.

use serde_json::Value;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// In each group, the benchmark whose name starts with one of these is what the others are held to.
const YARDSTICK_PREFIXES: [&str; 2] = ["peer", "baseline"];

/// One benchmark's result.
struct Measurement {
    group: String,
    name: String,
    median_ns: f64,
}

impl Measurement {
    fn is_yardstick(&self) -> bool {
        YARDSTICK_PREFIXES
            .iter()
            .any(|prefix| self.name.starts_with(prefix))
    }
}

/// Where Criterion is told to keep its results.
pub fn results_folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("criterion")
}

fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let Ok(listing) = std::fs::read_dir(folder) else {
        return Vec::new();
    };
    let mut paths: Vec<_> = listing.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// The result in a benchmark's folder, unless it is left over from an earlier run.
fn read_measurement(folder: &Path, run_started: SystemTime) -> Option<Measurement> {
    let read = |name: &str| -> Option<Value> {
        let path = folder.join("new").join(name);
        if path.metadata().ok()?.modified().ok()? < run_started {
            return None;
        }
        serde_json::from_slice(&std::fs::read(path).ok()?).ok()
    };
    let names = read("benchmark.json")?;
    Some(Measurement {
        group: names["group_id"].as_str()?.to_owned(),
        name: names["function_id"].as_str()?.to_owned(),
        median_ns: read("estimates.json")?["median"]["point_estimate"].as_f64()?,
    })
}

/// Prints each median of this run, and how many times as fast it is as its group's yardstick.
pub fn print(results_folder: &Path, run_started: SystemTime) {
    for group_folder in subfolders(results_folder) {
        let measurements: Vec<_> = subfolders(&group_folder)
            .iter()
            .filter_map(|folder| read_measurement(folder, run_started))
            .collect();
        let yardstick = measurements
            .iter()
            .find(|measurement| measurement.is_yardstick());
        for measurement in &measurements {
            let Measurement {
                group,
                name,
                median_ns,
            } = measurement;
            print!("{group:<36} {name:<36} {:>12.4} ms", median_ns / 1e6);
            if let Some(yardstick) = yardstick.filter(|_| !measurement.is_yardstick()) {
                print!(" {:>8.2}×", yardstick.median_ns / median_ns);
            }
            println!();
        }
    }
}
