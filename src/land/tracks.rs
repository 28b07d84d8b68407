//! The tracks between settlements.
//!
//! A settlement's track goes by the carriage's own moves to the nearest settlement north of it, and
//! a hamlet has a second to the nearest hamlet. A track keeps to tiles that can be entered, and goes
//! round markers. It depends only on the tiles near its start, so each tile that it crosses finds
//! the same one, and the pieces join up.

use super::board::Land;
use super::hex::{Direction, Hex};
use super::neighbourhood::hexes_within;
use super::site::Site;
use crate::dice::Dice;
use crate::terrain::{APOTHEM, Landmark};
use std::collections::{BTreeMap, VecDeque};

/// A track is at most this many moves long.
const LONGEST_TRACK: usize = 6;
/// No track that crosses a tile starts further from it than this, in tiles.
const REACH: f32 = LONGEST_TRACK as f32 * 2.0 * APOTHEM + 0.1;

/// The part of a track that is on one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TrackPiece {
    /// The tile that it comes from, unless it starts here.
    pub from: Option<Hex>,
    /// The tile that it goes on to, unless it ends here.
    pub to: Option<Hex>,
}

impl Land<'_> {
    /// Each piece of track on a tile, once.
    pub(super) fn track_pieces(&self, hex: Hex) -> Vec<TrackPiece> {
        let mut pieces = Vec::new();
        let starts = hexes_within(hex, REACH).filter(|start| start.can_reach(hex));
        for track in starts.flat_map(|start| self.tracks_from(start)) {
            if let Some(index) = track.iter().position(|tile| *tile == hex) {
                pieces.push(TrackPiece {
                    from: index.checked_sub(1).map(|before| track[before]),
                    to: track.get(index + 1).copied(),
                });
            }
        }
        pieces.sort();
        pieces.dedup();
        pieces
    }

    /// The tiles of each track that starts on a tile, from south to north.
    pub(super) fn tracks_from(&self, start: Hex) -> Vec<Vec<Hex>> {
        let site = self.rolled_site(start);
        if !site.is_settlement() || !self.is_open(start) {
            return Vec::new();
        }
        let region = self.settings.regions.get(self.region_index(start));
        let chance = region.map_or(0.0, |region| region.tracks);
        if !Dice::new(site.seed, "track").chance(chance.into()) {
            return Vec::new();
        }
        let is_hamlet = |site: &Site| site.landmark == Some(Landmark::Hamlet);
        let mut tracks = Vec::from_iter(self.shortest_track(start, Site::is_settlement));
        if is_hamlet(&site) {
            tracks.extend(self.shortest_track(start, is_hamlet));
        }
        tracks
    }

    /// A breadth-first search for the nearest tile that passes `is_goal`.
    fn shortest_track(&self, start: Hex, is_goal: impl Fn(&Site) -> bool) -> Option<Vec<Hex>> {
        let mut came_from = BTreeMap::new();
        let mut queue = VecDeque::from([(start, 0)]);
        while let Some((hex, moves)) = queue.pop_front() {
            // Each tile tries the ways in an order of its own, or all tracks would bend alike.
            let mut directions = Direction::ALL;
            let first = Dice::new(hex.seed(self.seed), "bend").below(directions.len());
            directions.rotate_left(first);
            for next in directions.map(|direction| hex.step(direction)) {
                let site = self.rolled_site(next);
                let is_free = site.is_bare() || site.is_settlement();
                if !is_free || came_from.contains_key(&next) || !self.is_open(next) {
                    continue;
                }
                came_from.insert(next, hex);
                if is_goal(&site) {
                    let backwards =
                        std::iter::successors(Some(next), |at| came_from.get(at).copied());
                    let mut track: Vec<Hex> = backwards.collect();
                    track.reverse();
                    return Some(track);
                }
                if moves + 1 < LONGEST_TRACK {
                    queue.push_back((next, moves + 1));
                }
            }
        }
        None
    }
}
