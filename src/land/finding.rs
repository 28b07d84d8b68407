//! Finds and counts tiles of some kind, on a board that has no edge.
//!
//! Both look at a limited part of each region, so their cost does not grow with its length.

use super::board::Land;
use super::hex::Hex;
use super::neighbourhood::hexes_within;
use super::site::Site;
use crate::progress::{Cancelled, Progress};
use std::ops::Range;

/// A search looks this many tiles round each place that it starts from, which is at about 4,000.
const SEARCH_RADIUS: f32 = 30.0;
/// A count takes this many tiles from each region.
const SAMPLES_IN_A_REGION: i32 = 1500;
/// Each of those is this many columns from the last, so that few of them lie in one patch. It is
/// odd, so that they fall in every position between the lanes.
const COLUMNS_BETWEEN_SAMPLES: i32 = 7;

impl Land<'_> {
    /// The rows of each region, leaving blending aside. The last is given only its own length.
    pub fn region_rows(&self) -> Vec<Range<f32>> {
        let regions = self.settings.regions.iter().zip(self.first_rows());
        let rows_per_region = self.balance.region_length as f32 * Hex::ROWS_PER_TILE as f32;
        regions
            .map(|(region, first)| first..first + region.length * rows_per_region)
            .collect()
    }

    /// The wanted tile that is nearest to `from`, and not south of the start. If none is within
    /// [`SEARCH_RADIUS`], it is one near the middle of the nearest region that has any.
    pub fn nearest_tile(
        &self,
        from: Hex,
        is_wanted: impl Fn(Hex, &Site) -> bool,
        progress: &Progress,
    ) -> Result<Option<Hex>, Cancelled> {
        let middle_of = |rows: Range<f32>| Hex::near(from.column, (rows.start + rows.end) / 2.0);
        let mut starts: Vec<Hex> = self.region_rows().into_iter().map(middle_of).collect();
        starts.push(from);
        sort_by_distance(&mut starts, from);
        for start in starts {
            progress.check()?;
            let mut tiles: Vec<Hex> = hexes_within(start, SEARCH_RADIUS).collect();
            tiles.retain(|hex| hex.row >= 0);
            sort_by_distance(&mut tiles, start);
            let mut tiles = tiles.into_iter();
            if let Some(found) = tiles.find(|&hex| is_wanted(hex, &self.site(hex))) {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// About what share of the tiles that can be entered are wanted, over all the regions.
    pub fn share_of_open_tiles(
        &self,
        is_wanted: impl Fn(&Site) -> bool,
        progress: &Progress,
    ) -> Result<f32, Cancelled> {
        let mut open_area = 0.0;
        let mut wanted_area = 0.0;
        for rows in self.region_rows() {
            progress.check()?;
            // A sample stands for more of the board in a longer region.
            let length = rows.end - rows.start;
            for sample in 0..SAMPLES_IN_A_REGION {
                let row = rows.start + length * sample as f32 / SAMPLES_IN_A_REGION as f32;
                let site = self.site(Hex::near(sample * COLUMNS_BETWEEN_SAMPLES, row));
                if site.is_open {
                    open_area += length;
                    wanted_area += if is_wanted(&site) { length } else { 0.0 };
                }
            }
        }
        Ok(wanted_area / open_area.max(f32::MIN_POSITIVE))
    }
}

fn sort_by_distance(tiles: &mut [Hex], from: Hex) {
    let distance = |hex: &Hex| hex.position_from(from).length_squared();
    tiles.sort_by(|one, other| distance(one).total_cmp(&distance(other)));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::preset::Preset;
    use crate::terrain::ComposedLandmark;

    #[test]
    fn no_wanted_tile_is_nearer_than_the_one_found() {
        let preset = Preset::default();
        let marsh = preset.land.ground_index("marsh").unwrap();
        let from = Hex::default();
        let distance = |hex: Hex| hex.position_from(from).length();
        for seed in 0..5 {
            let land = preset.board(seed);
            let is_marsh = |_, site: &Site| site.ground == marsh;
            let found = land.nearest_tile(from, is_marsh, &Progress::default());
            let found = found.unwrap().unwrap();
            assert_eq!(land.site(found).ground, marsh);
            let mut nearer = hexes_within(from, distance(found) - 0.01);
            assert!(nearer.all(|hex| hex.row < 0 || land.site(hex).ground != marsh));
        }
    }

    #[test]
    fn a_ground_is_found_in_a_region_that_is_far_away() {
        let mut preset = Preset::default();
        preset.game.region_length = 100;
        let ash = preset.land.ground_index("ash").unwrap();
        let land = preset.board(1);
        let is_ash = |_, site: &Site| site.ground == ash;
        let found = land.nearest_tile(Hex::default(), is_ash, &Progress::default());
        assert_eq!(land.site(found.unwrap().unwrap()).ground, ash);
    }

    #[test]
    fn on_an_empty_board_a_landmark_is_counted_at_its_frequency() {
        let mut preset = Preset::default();
        preset.terrain.composed.push(ComposedLandmark {
            frequency: 0.25,
            ..ComposedLandmark::default()
        });
        let mut land = preset.board(1);
        land.balance.marker_share = 0.0;
        land.balance.settlement_share = 0.0;
        let is_composed = |site: &Site| site.landmark.is_none();
        let share = land.share_of_open_tiles(is_composed, &Progress::default());
        assert!((share.unwrap() - 0.25).abs() < 0.025);
    }
}
