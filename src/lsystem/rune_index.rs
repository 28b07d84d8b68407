//! Finds how far a rune is from the nearest of many, without comparing it with them all.
//!
//! This is Burkhard and Keller's tree (1973). Each rune files those after it by their distance from
//! itself. If the rune in hand is at d from it, then one filed under k is at least |d − k| from the
//! rune in hand, so most branches need not be looked at.

use super::rune::RuneCoverage;
use std::ops::Range;

#[derive(Clone, Debug)]
struct Node {
    coverage: RuneCoverage,
    /// For each distance at which there are runes, the index of the first of them.
    branches: Vec<(u32, usize)>,
}

/// A set of runes. The first node is the root.
#[derive(Clone, Debug, Default)]
pub struct RuneIndex {
    nodes: Vec<Node>,
}

impl RuneIndex {
    pub fn insert(&mut self, coverage: RuneCoverage) {
        let new_index = self.nodes.len();
        let mut index = 0;
        while let Some(node) = self.nodes.get_mut(index) {
            let distance = node.coverage.distance(coverage);
            if distance == 0 {
                return;
            }
            let branch = node
                .branches
                .iter()
                .find(|(filed_at, _)| *filed_at == distance);
            index = branch.map_or(new_index, |(_, first)| *first);
            if index == new_index {
                node.branches.push((distance, new_index));
            }
        }
        self.nodes.push(Node {
            coverage,
            branches: Vec::new(),
        });
    }

    /// The distance to the nearest rune, brought within `of_interest`, whose end counts too.
    pub fn distance_to_nearest(&self, coverage: RuneCoverage, of_interest: Range<u32>) -> u32 {
        let mut nearest = of_interest.end;
        // Each is a node, and the least distance that anything under it can have.
        let mut unvisited = vec![(0, 0)];
        while let Some((index, least)) = unvisited.pop() {
            let Some(node) = self.nodes.get(index).filter(|_| least < nearest) else {
                continue;
            };
            let distance = node.coverage.distance(coverage);
            nearest = nearest.min(distance);
            if nearest <= of_interest.start {
                return of_interest.start;
            }
            let first_new = unvisited.len();
            let branches = node.branches.iter();
            let bounded = branches.map(|&(filed_at, first)| (first, filed_at.abs_diff(distance)));
            unvisited.extend(bounded.filter(|(_, least)| *least < nearest));
            // The likeliest goes last, and so is tried first.
            unvisited[first_new..].sort_unstable_by_key(|(_, least)| std::cmp::Reverse(*least));
        }
        nearest
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::Dice;
    use crate::lsystem::Rune;
    use glam::vec2;

    #[test]
    fn it_agrees_with_comparing_every_rune() {
        let mut dice = Dice::new(1, "runes");
        let mut point = || vec2(dice.below(3) as f32 * 0.3 - 0.3, dice.below(4) as f32 / 3.0);
        let mut index = RuneIndex::default();
        let mut all: Vec<RuneCoverage> = Vec::new();
        for _ in 0..600 {
            let coverage = Rune((0..3).map(|_| [point(), point()]).collect()).coverage();
            let plain = all
                .iter()
                .map(|it| it.distance(coverage))
                .fold(22, u32::min);
            assert_eq!(index.distance_to_nearest(coverage, 0..22), plain);
            assert_eq!(index.distance_to_nearest(coverage, 6..22), plain.max(6));
            index.insert(coverage);
            all.push(coverage);
        }
    }
}
