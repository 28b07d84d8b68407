//! Lays the regions from south to north, and each region's grounds in patches.
//!
//! **The problem.** A ground should come in patches several tiles across, as often as its region
//! says, on a board with no edge. And to add a ground, or change its share, should not shuffle the
//! others.
//!
//! **The method.** Each ground has a grid of its own, turned and shifted by a hash of its name, and
//! each cell of that has a random number u. On any tile the grounds run a race, in which each takes
//! the time −ln(u) / share, and the quickest wins. The grids do not line up, so the patches have
//! no one shape, and each tile is nudged before it is looked up, so their edges are ragged.
//!
//! **The guarantee.** Those times are exponentially distributed, so a ground wins with just its
//! share of the total. A ground that is added, or made commoner, changes only the tiles that it wins.
//!
//! **An example.** Meadow has 3 parts and wood 1. Where their cells hold 0.2 and 0.7, meadow takes
//! 1.61 / 3 = 0.54 and wood 0.36 / 1, so there is wood.

use super::board::Land;
use super::hex::Hex;
use super::region::Region;
use crate::dice::{mix, mix_text};
use crate::picture::Rgb;
use glam::{DVec2, dvec2};

/// The most by which a tile is nudged along each axis, in tiles. More would break patches up.
const RAGGEDNESS: f64 = 0.3;
/// A cell's side for each tile of a patch's width. Cells overlap, and so patches are smaller.
const CELL_PER_PATCH: f64 = 1.1;

/// A hash as a number that is spread evenly between 0 and 1, and is neither.
pub(super) fn unit_of(hash: u64) -> f64 {
    const POSSIBLE_VALUES: f64 = 4_294_967_296.0;
    ((hash >> u32::BITS) as f64 + 0.5) / POSSIBLE_VALUES
}

/// Two independent numbers from −1 to 1, out of one hash.
fn spread_of(hash: u64) -> DVec2 {
    dvec2(unit_of(hash), unit_of(hash << u32::BITS)) * 2.0 - 1.0
}

impl Land<'_> {
    /// The position in the list of the region whose mix a tile is drawn from. Near a border, that
    /// may be the region on the other side.
    pub fn region_index(&self, hex: Hex) -> usize {
        let stray = self.cell_value(self.nudged(hex), "regions") as f32 - 0.5;
        self.region_index_at(self.regions_north(hex.row as f32) + stray * self.settings.blending)
    }

    /// The row at which each region begins, leaving blending aside.
    pub fn first_rows(&self) -> Vec<f32> {
        let mut next_row = 0.0;
        let mut first_rows = Vec::new();
        for region in &self.settings.regions {
            first_rows.push(next_row);
            next_row += region.length * self.rows_per_region();
        }
        first_rows
    }

    /// The colour of the air at a row, which changes smoothly from one region to the next. `usual`
    /// is the colour that the regions tint.
    pub fn haze_colour(&self, row: f32, usual: Rgb) -> Rgb {
        let tinted = |region: &Region| usual.mix(region.haze_colour, region.haze_tint);
        let blend_rows = (self.settings.blending * self.rows_per_region()).max(1.0);
        let mut colour = self.settings.regions.first().map_or(usual, tinted);
        for (region, first_row) in self.settings.regions.iter().zip(self.first_rows()) {
            let arrived = ((row - first_row) / blend_rows + 0.5).clamp(0.0, 1.0);
            colour = colour.mix(tinted(region), arrived);
        }
        colour
    }

    fn rows_per_region(&self) -> f32 {
        self.balance.region_length as f32 * Hex::ROWS_PER_TILE as f32
    }

    /// How far north of the start a row is, in regions of the usual length.
    fn regions_north(&self, row: f32) -> f32 {
        row / self.rows_per_region()
    }

    fn region_index_at(&self, regions_north: f32) -> usize {
        let mut northern_border = 0.0;
        for (index, region) in self.settings.regions.iter().enumerate() {
            northern_border += region.length;
            if regions_north < northern_border {
                return index;
            }
        }
        self.settings.regions.len().saturating_sub(1)
    }

    /// The ground that wins a tile, out of those in its region whose position passes `may_run`.
    pub(super) fn winning_ground(
        &self,
        hex: Hex,
        may_run: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let region = self.settings.regions.get(self.region_index(hex))?;
        let position = self.nudged(hex);
        let mut winner = None;
        let mut best_time = f64::INFINITY;
        for (name, &share) in &region.grounds {
            let time = -self.cell_value(position, name).ln() / f64::from(share);
            if time < best_time
                && let Some(ground) = self.settings.ground_index(name)
                && may_run(ground)
            {
                best_time = time;
                winner = Some(ground);
            }
        }
        winner
    }

    /// The commonest ground of the first region, out of those whose position passes `is_allowed`.
    pub(super) fn commonest_first_ground(
        &self,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let mut commonest = None;
        let mut largest_share = 0.0;
        for (name, &share) in &self.settings.regions.first()?.grounds {
            let ground = self.settings.ground_index(name);
            if share > largest_share && ground.is_some_and(&is_allowed) {
                largest_share = share;
                commonest = ground;
            }
        }
        commonest
    }

    fn nudged(&self, hex: Hex) -> DVec2 {
        hex.world_position() + spread_of(mix_text(hex.seed(self.seed), "nudge")) * RAGGEDNESS
    }

    /// The random number of the cell that a position is in, on the grid of this name.
    fn cell_value(&self, position: DVec2, grid_name: &str) -> f64 {
        let grid = mix_text(self.seed, grid_name);
        let turn = spread_of(grid).normalize_or(DVec2::X);
        let shift = spread_of(mix(grid, 0));
        let cell_side = f64::from(self.settings.patch_size) * CELL_PER_PATCH;
        let cell = (turn.rotate(position) / cell_side + shift).floor();
        unit_of(mix(mix(grid, cell.x as i64 as u64), cell.y as i64 as u64))
    }
}
