//! Which ways are open from the carriage's tile, and which of them leads to the door.

use super::journey::Journey;
use super::rules::GameRules;
use crate::land::{Direction, Hex};
use std::collections::BTreeSet;

/// A door is placed this far north, beyond the top of the screen, so that none is seen to appear.
const DOOR_DISTANCE_ROWS: i32 = 5 * Hex::ROWS_PER_TILE;
/// So many missed doors are left standing, since they may still be on screen.
const MISSED_DOORS_KEPT: usize = 2;

impl Journey {
    /// Whether the carriage can drive this way. If an edit to the land has closed all three ways,
    /// it may take any.
    pub fn can_go(&self, direction: Direction, rules: &GameRules) -> bool {
        let is_open = |direction| self.site(self.hex.step(direction), rules).is_open;
        is_open(direction) || !Direction::ALL.into_iter().any(is_open)
    }

    /// The way to the latest door placed, until it is reached or an ending has been chosen.
    pub fn way_to_door(&self, rules: &GameRules) -> Option<Direction> {
        let door = *self.doors.last()?;
        if self.has_chosen_ending() || door == self.hex {
            return None;
        }
        let mut directions = Direction::ALL;
        directions.sort_by_key(|way| self.hex.step(*way).column.abs_diff(door.column));
        directions.into_iter().find(|&direction| {
            self.can_go(direction, rules) && self.leads_to(self.hex.step(direction), door, rules)
        })
    }

    /// Places a door as nearly due north as the land allows, unless the latest can be reached.
    pub(super) fn keep_a_door_ahead(&mut self, rules: &GameRules) {
        let latest = self.doors.last();
        if latest.is_some_and(|door| self.leads_to(self.hex, *door, rules)) {
            return;
        }
        let surplus = self.doors.len().saturating_sub(MISSED_DOORS_KEPT);
        self.doors.drain(..surplus);

        let due_north = self.hex.offset(0, DOOR_DISTANCE_ROWS);
        // A move north passes over a row, so a way may miss the one that is due north.
        let is_far_enough = |hex: &&Hex| hex.row >= due_north.row.saturating_sub(1);
        let off_course = |hex: &&Hex| hex.column.abs_diff(due_north.column);
        let reachable = self.reachable_tiles(self.hex, |hex| hex.row <= due_north.row, rules);
        let nearest = reachable
            .iter()
            .filter(is_far_enough)
            .min_by_key(off_course);
        self.doors.push(nearest.copied().unwrap_or(due_north));
    }

    /// Whether `to` is `from`, or some run of moves over open tiles leads there.
    fn leads_to(&self, from: Hex, to: Hex, rules: &GameRules) -> bool {
        // Only a damaged save has a door further off, and a search for that could take for ever.
        let is_near = from.row.abs_diff(to.row) <= DOOR_DISTANCE_ROWS as u32;
        let is_on_the_way = |hex: Hex| hex.can_reach(to);
        is_near
            && self
                .reachable_tiles(from, is_on_the_way, rules)
                .contains(&to)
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
                if is_new && is_wanted(next) && self.site(next, rules).is_open {
                    reached.insert(next);
                    unexplored.push(next);
                }
            }
        }
        reached
    }
}
