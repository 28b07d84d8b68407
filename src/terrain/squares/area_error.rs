//! How far the area that marching squares finds is from the true one.

use super::discs::two_discs_area;
use super::settings::{SquaresField, SquaresSettings};
use crate::progress::{Cancelled, Progress};
use crate::terrain::settings::Terrain;

/// The resolutions at which the error is measured. Each is about √2 times the last, which spaces
/// them evenly on a logarithmic axis.
const MEASURED_RESOLUTIONS: [usize; 11] = [4, 6, 8, 11, 16, 23, 32, 45, 64, 91, 128];
/// The resolution that stands in for the truth where no formula gives the area. It must be well
/// above the finest that is measured, and its cost grows with its square.
const REFERENCE_RESOLUTION: usize = 512;

// The two values of the `interpolate` argument.
const INTERPOLATED: bool = true;
const AT_MIDPOINTS: bool = false;

impl SquaresSettings {
    /// The enclosed area in closed form, where there is one.
    pub fn exact_area(&self) -> Option<f64> {
        match self.field {
            SquaresField::Discs => two_discs_area(self.disc_isovalue),
            SquaresField::Hex => hexagon_area(self.hex_isovalue),
            SquaresField::Horizontal | SquaresField::Vertical => None,
        }
    }
}

/// The area of a tile's hexagon at this scale, unless the unit square cuts its corners off.
fn hexagon_area(scale: f64) -> Option<f64> {
    if scale > 1.0 {
        return None;
    }
    // A regular hexagon with sides of length s has the area (3√3/2)·s², and a tile's are ½ long.
    let tile_area = 3.0 * 3f64.sqrt() / 8.0;
    Some(tile_area * scale.powi(2))
}

/// A row for each of a range of resolutions: the resolution, the error in area with edges cut at
/// their midpoints, and the error with interpolation.
pub fn area_errors(
    squares: &SquaresSettings,
    terrain: &Terrain,
    seed: u64,
    progress: &Progress,
) -> Result<Vec<[f64; 3]>, Cancelled> {
    let true_area = squares.exact_area().unwrap_or_else(|| {
        let fine_grid = squares.sample(terrain, seed, REFERENCE_RESOLUTION);
        fine_grid.area(INTERPOLATED)
    });
    let mut rows = Vec::new();
    for resolution in MEASURED_RESOLUTIONS {
        progress.check()?;
        let grid = squares.sample(terrain, seed, resolution);
        let midpoint_error = (grid.area(AT_MIDPOINTS) - true_area).abs();
        let interpolated_error = (grid.area(INTERPOLATED) - true_area).abs();
        rows.push([resolution as f64, midpoint_error, interpolated_error]);
    }
    Ok(rows)
}
