//! Refuses plants that a software adapter would take seconds to draw, with the window held up.

use crate::files::{Problem, ProblemKind};
use crate::render::Gpu;
use crate::ui::widgets::with_commas;

/// A software adapter takes about a fifth of a second of one core for each pass over this many.
const MAX_SOFTWARE_TRIANGLES: usize = 600_000;

/// Fails if a view of this many triangles would stall on the window's adapter.
pub fn check_drawable(gpu: Option<&Gpu>, triangle_count: usize) -> Result<(), Problem> {
    let is_software = gpu.is_some_and(|gpu| gpu.is_software);
    if !is_software || triangle_count <= MAX_SOFTWARE_TRIANGLES {
        return Ok(());
    }
    let cause = format!(
        "this has {} triangles, and with no graphics card a view may have {}; \
         take fewer steps, choose Flat, or export the picture",
        with_commas(triangle_count),
        with_commas(MAX_SOFTWARE_TRIANGLES)
    );
    Err(Problem::new(cause).of_kind(ProblemKind::TooLarge))
}
