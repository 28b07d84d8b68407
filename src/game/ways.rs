//! Which ways are open from the carriage's tile, and which of them lead to a place ahead.

use super::journey::Journey;
use super::rules::GameRules;
use crate::land::{Direction, Hex};
use std::collections::BTreeSet;

/// A door is placed this far north, beyond the top of the screen, so that none is seen to appear.
const DOOR_DISTANCE_ROWS: i32 = 5 * Hex::ROWS_PER_TILE;
/// It is also this far beyond the last hamlet that a passenger is bound for, so that fares can end.
const DOOR_BEYOND_FARES_ROWS: i32 = 2 * Hex::ROWS_PER_TILE;
/// Only a damaged save has a place further off than this, and a search for it could take for ever.
const MAX_SEARCH_ROWS: u32 = 40;
/// So many missed doors are left standing, since they may still be on screen.
const MISSED_DOORS_KEPT: usize = 2;

impl Journey {
    /// Whether the carriage can drive this way. If an edit to the land has closed all three ways,
    /// it may take any.
    pub fn can_go(&self, direction: Direction, rules: &GameRules) -> bool {
        let is_open = |direction| self.is_open(self.hex.step(direction), rules);
        is_open(direction) || !Direction::ALL.into_iter().any(is_open)
    }

    fn is_open(&self, hex: Hex, rules: &GameRules) -> bool {
        hex == self.hex || self.doors.contains(&hex) || rules.land(self.seed).is_open(hex)
    }

    /// The latest door placed, until it is reached or an ending has been chosen.
    pub fn door_ahead(&self) -> Option<Hex> {
        let door = *self.doors.last()?;
        (!self.has_chosen_ending() && door != self.hex).then_some(door)
    }

    /// The way to that door.
    pub fn way_to_door(&self, rules: &GameRules) -> Option<Direction> {
        self.way_to(self.door_ahead()?, rules)
    }

    /// The first move of a road to a tile, if there is one. It makes for the tile's column first.
    pub fn way_to(&self, target: Hex, rules: &GameRules) -> Option<Direction> {
        let mut directions = directions_towards(self.hex, target).into_iter();
        directions.find(|&direction| self.is_way_to(direction, target, rules))
    }

    /// Whether a tile can still be reached after a move in this direction.
    pub fn is_way_to(&self, direction: Direction, target: Hex, rules: &GameRules) -> bool {
        self.can_go(direction, rules) && self.leads_to(self.hex.step(direction), target, rules)
    }

    /// The hamlets that passengers are bound for, of those that can still be reached.
    pub(super) fn destinations_ahead(&self, rules: &GameRules) -> Vec<Hex> {
        let destinations = self
            .party()
            .filter_map(|person| person.destination.as_ref());
        let hamlets = destinations.map(|destination| destination.hex);
        let is_ahead = |hex: &Hex| *hex != self.hex && self.leads_to(self.hex, *hex, rules);
        hamlets.filter(is_ahead).collect()
    }

    /// Places a door as nearly due north as the land allows, unless the latest can be reached.
    pub(super) fn keep_a_door_ahead(&mut self, rules: &GameRules) {
        let latest = self.doors.last();
        if latest.is_some_and(|door| self.leads_to(self.hex, *door, rules)) {
            return;
        }
        let surplus = self.doors.len().saturating_sub(MISSED_DOORS_KEPT);
        self.doors.drain(..surplus);

        let last_fare = self
            .destinations_ahead(rules)
            .into_iter()
            .max_by_key(|hex| hex.row);
        let origin = last_fare.unwrap_or(self.hex);
        let rows_to_origin = origin.row.wrapping_sub(self.hex.row);
        let rows_on = (DOOR_DISTANCE_ROWS - rows_to_origin).max(DOOR_BEYOND_FARES_ROWS);
        let due_north = origin.offset(0, rows_on);
        // A move north passes over a row, so a way may miss the one that is due north.
        let is_far_enough = |hex: &&Hex| hex.row >= due_north.row.saturating_sub(1);
        let off_course = |hex: &&Hex| hex.column.abs_diff(due_north.column);
        let reachable = self.reachable_tiles(origin, |hex| hex.row <= due_north.row, rules);
        let nearest = reachable
            .iter()
            .filter(is_far_enough)
            .min_by_key(off_course);
        self.doors.push(nearest.copied().unwrap_or(due_north));
    }

    /// Whether `to` is `from`, or some run of moves over open tiles leads there.
    pub(super) fn leads_to(&self, from: Hex, to: Hex, rules: &GameRules) -> bool {
        if from.row.abs_diff(to.row) > MAX_SEARCH_ROWS {
            return false;
        }
        let mut tried = BTreeSet::new();
        let mut unexplored = vec![from];
        while let Some(hex) = unexplored.pop() {
            let is_passable = || hex == from || self.is_open(hex, rules);
            if !hex.can_reach(to) || !tried.insert(hex) || !is_passable() {
                continue;
            }
            if hex == to {
                return true;
            }
            // The likeliest way goes on last, so that it is tried first.
            let ways = directions_towards(hex, to).into_iter().rev();
            // Rows wrap round at the end of the board, where a search must not follow them.
            unexplored.extend(
                ways.map(|way| hex.step(way))
                    .filter(|next| next.row > hex.row),
            );
        }
        false
    }

    /// `from`, and the tiles that moves lead to from there over open tiles that pass `is_wanted`.
    fn reachable_tiles(
        &self,
        from: Hex,
        is_wanted: impl Fn(Hex) -> bool,
        rules: &GameRules,
    ) -> BTreeSet<Hex> {
        let mut reached = BTreeSet::from([from]);
        let mut unexplored = vec![from];
        while let Some(hex) = unexplored.pop() {
            for next in Direction::ALL.map(|direction| hex.step(direction)) {
                // Rows wrap round at the end of the board, where a search must not follow them.
                let is_new = next.row > hex.row && !reached.contains(&next);
                if is_new && is_wanted(next) && self.is_open(next, rules) {
                    reached.insert(next);
                    unexplored.push(next);
                }
            }
        }
        reached
    }
}

/// The three ways on, beginning with the one that ends nearest to a tile's column.
fn directions_towards(from: Hex, to: Hex) -> [Direction; 3] {
    let mut directions = Direction::ALL;
    directions.sort_by_key(|way| from.step(*way).column.abs_diff(to.column));
    directions
}
