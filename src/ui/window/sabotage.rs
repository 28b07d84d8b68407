//! Lets a test of the real window make its graphics device fail.
//!
//! A file called `lose` or `exhaust`, beside the report of widgets (see `ui/widget_report.rs`),
//! does that to the device. This is compiled only with the `internals` feature, so it is not in
//! the product.

use crate::render::Gpu;
use std::path::PathBuf;

/// Call at the end of a frame's layout, where a fault is hardest to survive.
pub fn fail_if_asked(gpu: &Gpu) {
    let Some(report) = std::env::var_os("CONCRETE_EARTH_WIDGETS").map(PathBuf::from) else {
        return;
    };
    if std::fs::remove_file(report.with_file_name("lose")).is_ok() {
        gpu.lose();
    }
    if std::fs::remove_file(report.with_file_name("exhaust")).is_ok() {
        gpu.exhaust_memory();
    }
}
