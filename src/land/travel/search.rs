//! Finds a way past the landmarks, by Dijkstra's search on a grid.
//!
//! **The problem.** The carriage should keep clear of landmarks, but they come in any shape, and
//! may wall off a tile or stand on the very spot that it is making for. It must move all the same.
//!
//! **The method.** Nothing is forbidden, only dear. A square grid is laid over the start and the
//! goal, and each cell is given a *tightness*: 0 with [`ROOM`] to spare, 1 against a landmark, and
//! up to 3 inside one. A step to one of a cell's eight neighbours costs
//!
//! ```text
//! length in cells × (OPEN_STEP_COST + TIGHT_STEP_COST × tightness²)
//! ```
//!
//! Dijkstra's search finds the cheapest way from the start to every cell. The way then ends at the
//! cell that is best to halt in, which need not be the goal. It is the one with the least
//!
//! ```text
//! cost of the way there + MISSED_GOAL_COST × cells from the goal + TIGHT_HALT_COST × tightness
//! ```
//!
//! **The guarantee.** There is always a way, it begins exactly at the start, and the same inputs
//! give the same way.
//!
//! **An example.** An open cell costs 10 to enter, and one with half the room costs
//! 10 + 900 × 0.5² = 235, so the carriage goes up to 22 cells out of its way to avoid that one
//! cell. With the goal five open cells off, driving there costs 50 and staying put costs 200, so it
//! drives. If those five cells are inside a landmark, it stays.

use glam::{IVec2, Vec2, ivec2};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The side of a cell, in tiles. Larger cells miss gaps between spikes; smaller ones cost time.
pub const CELL_SIZE: f32 = 0.035;
/// The room that the carriage likes on each side of its line, in tiles. Its wheels are 0.047 out.
pub const ROOM: f32 = 0.085;
/// How far the grid reaches past the start and the goal: enough to go round a whole tile.
const GRID_MARGIN: f32 = 0.55;
/// Tightness grows on inside a landmark up to this, so that the cheapest way through is the
/// thinnest.
const MAX_TIGHTNESS: f32 = 3.0;

/// The cost of crossing an open cell. Costs are whole numbers, and 10 lets a diagonal be 14.
const OPEN_STEP_COST: f32 = 10.0;
/// The further cost of crossing a cell that touches a landmark. Less, and the carriage clips
/// corners; more, and it gives up on gaps that it would fit through.
const TIGHT_STEP_COST: f32 = 900.0;
/// The cost of each cell between the halt and the goal. It must be more than [`OPEN_STEP_COST`],
/// or the carriage would never set off. Much more, and it would push through landmarks to arrive.
const MISSED_GOAL_COST: f32 = 40.0;
/// The cost of halting against a landmark. It is more than that of passing one, since the player
/// looks at the halted carriage for far longer.
const TIGHT_HALT_COST: f32 = 3000.0;

/// The grid of one search. Cells are numbered row by row.
struct SearchGrid {
    /// The position of the middle of `start_cell`.
    start: Vec2,
    start_cell: IVec2,
    /// The number of columns and rows.
    size: IVec2,
}

impl SearchGrid {
    fn covering(start: Vec2, goal: Vec2) -> Self {
        let cells_from_start = |position: Vec2| (position - start) / CELL_SIZE;
        let first = cells_from_start(start.min(goal) - GRID_MARGIN).floor();
        let last = cells_from_start(start.max(goal) + GRID_MARGIN).ceil();
        Self {
            start,
            start_cell: -first.as_ivec2(),
            size: last.as_ivec2() - first.as_ivec2() + 1,
        }
    }

    fn cell_count(&self) -> usize {
        self.size.element_product() as usize
    }

    fn cell(&self, index: usize) -> IVec2 {
        ivec2(index as i32 % self.size.x, index as i32 / self.size.x)
    }

    /// The number of a cell, unless it is off the grid.
    fn index(&self, cell: IVec2) -> Option<usize> {
        let is_inside = cell.cmpge(IVec2::ZERO).all() && cell.cmplt(self.size).all();
        is_inside.then_some((cell.y * self.size.x + cell.x) as usize)
    }

    fn position(&self, index: usize) -> Vec2 {
        self.start + (self.cell(index) - self.start_cell).as_vec2() * CELL_SIZE
    }
}

/// One way of reaching a cell. Arrivals are ordered by cost, and the other fields break ties.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Arrival {
    /// The cost of the whole way from the start.
    cost: u32,
    cell: usize,
    /// The cell before this one, which the start does not have.
    previous: Option<usize>,
}

/// The steps from a cell to its neighbours.
const STEPS: [IVec2; 8] = [
    ivec2(-1, -1),
    ivec2(-1, 0),
    ivec2(-1, 1),
    ivec2(0, -1),
    ivec2(0, 1),
    ivec2(1, -1),
    ivec2(1, 0),
    ivec2(1, 1),
];

/// The middles of the cells on the way from `start` to the best halt near `goal`. `clearance` gives
/// the distance from a position to the nearest landmark, which is negative inside one.
pub fn find_way(start: Vec2, goal: Vec2, clearance: impl Fn(Vec2) -> f32) -> Vec<Vec2> {
    let grid = SearchGrid::covering(start, goal);
    let tightness: Vec<f32> = (0..grid.cell_count())
        .map(|cell| (1.0 - clearance(grid.position(cell)) / ROOM).clamp(0.0, MAX_TIGHTNESS))
        .collect();
    let arrivals = cheapest_arrivals(&grid, &tightness);

    let cost_of_halting = |arrival: &Arrival| {
        let cells_from_goal = grid.position(arrival.cell).distance(goal) / CELL_SIZE;
        let tightness = tightness[arrival.cell];
        arrival.cost + (cells_from_goal * MISSED_GOAL_COST + tightness * TIGHT_HALT_COST) as u32
    };
    let halt = arrivals
        .iter()
        .flatten()
        .copied()
        .min_by_key(cost_of_halting);

    let mut way = Vec::new();
    let mut next = halt;
    while let Some(arrival) = next {
        way.push(grid.position(arrival.cell));
        next = arrival.previous.and_then(|cell| arrivals[cell]);
    }
    way.reverse();
    way
}

/// Dijkstra's search: the cheapest arrival at each cell. `None` marks a cell not yet reached.
fn cheapest_arrivals(grid: &SearchGrid, tightness: &[f32]) -> Vec<Option<Arrival>> {
    let mut cheapest = vec![None; grid.cell_count()];
    let mut queue = BinaryHeap::from([Reverse(Arrival {
        cost: 0,
        cell: grid.index(grid.start_cell).unwrap_or(0),
        previous: None,
    })]);
    while let Some(Reverse(arrival)) = queue.pop() {
        // Arrivals leave the queue cheapest first, so the first at each cell is its best.
        if cheapest[arrival.cell].is_some() {
            continue;
        }
        cheapest[arrival.cell] = Some(arrival);
        for step in STEPS {
            if let Some(neighbour) = grid.index(grid.cell(arrival.cell) + step)
                && cheapest[neighbour].is_none()
            {
                queue.push(Reverse(Arrival {
                    cost: arrival.cost + step_cost(step, tightness[neighbour]),
                    cell: neighbour,
                    previous: Some(arrival.cell),
                }));
            }
        }
    }
    cheapest
}

fn step_cost(step: IVec2, tightness: f32) -> u32 {
    let cost_per_cell = OPEN_STEP_COST + TIGHT_STEP_COST * tightness.powi(2);
    (step.as_vec2().length() * cost_per_cell) as u32
}
