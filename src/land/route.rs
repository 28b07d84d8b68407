//! The line that the carriage follows: round landmarks, and smooth.

use glam::{IVec2, Vec2, ivec2};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

const CELL: f32 = 0.035;
/// The room that the carriage likes on each side of its line.
const ROOM: f32 = 0.085;
/// How much of the old route is kept, for the wheels that have yet to follow it.
const TAIL: f32 = 0.45;

/// A line, and how far along it the mare's nose is.
#[derive(Clone, Debug, Default)]
pub struct Route {
    points: Vec<Vec2>,
    pub nose: f32,
}

impl Route {
    pub fn straight(from: Vec2, to: Vec2) -> Self {
        Self {
            points: vec![from, to],
            nose: from.distance(to),
        }
    }

    pub fn length(&self) -> f32 {
        self.points
            .windows(2)
            .map(|pair| pair[0].distance(pair[1]))
            .sum()
    }

    /// The point this far behind the nose.
    pub fn behind(&self, distance: f32) -> Vec2 {
        let mut left = (self.nose - distance).max(0.0);
        for pair in self.points.windows(2) {
            let length = pair[0].distance(pair[1]);
            if left < length {
                return pair[0].lerp(pair[1], left / length);
            }
            left -= length;
        }
        self.points.last().copied().unwrap_or_default()
    }

    pub fn shift(&mut self, by: Vec2) {
        self.points.iter_mut().for_each(|point| *point += by);
    }

    /// A route from where the carriage is to the clear spot nearest `goal`. `clearance` is the distance to a landmark.
    pub fn onward(&self, goal: Vec2, clearance: impl Fn(Vec2) -> f32) -> Self {
        let start = self.behind(0.0);
        let mut points: Vec<_> = (1..=(TAIL / CELL) as usize)
            .rev()
            .map(|step| self.behind(step as f32 * CELL))
            .collect();
        let fixed = points.len() + 1;
        points.extend(search(start, goal, &clearance));
        for _ in 0..40 {
            for index in fixed..points.len() - 1 {
                let eased = points[index].lerp(points[index - 1].midpoint(points[index + 1]), 0.7);
                if clearance(eased) >= clearance(points[index]).min(ROOM * 0.9) {
                    points[index] = eased;
                }
            }
        }
        let nose = Self {
            points: points[..fixed].to_vec(),
            nose: 0.0,
        }
        .length();
        Self { points, nose }
    }
}

/// Dijkstra's search on a grid. Tight places cost dearly but are never closed, so there is always a way.
fn search(start: Vec2, goal: Vec2, clearance: &impl Fn(Vec2) -> f32) -> Vec<Vec2> {
    let low = ((start.min(goal) - 0.55 - start) / CELL).floor().as_ivec2();
    let size = ((start.max(goal) + 0.55 - start) / CELL).ceil().as_ivec2() - low + 1;
    let cell_of = |index: usize| ivec2(index as i32 % size.x, index as i32 / size.x);
    let index_of = |cell: IVec2| {
        (cell.cmpge(IVec2::ZERO).all() && cell.cmplt(size).all())
            .then_some((cell.y * size.x + cell.x) as usize)
    };
    let point = |index: usize| start + (cell_of(index) + low).as_vec2() * CELL;
    let tightness: Vec<_> = (0..size.element_product() as usize)
        .map(|index| (1.0 - clearance(point(index)) / ROOM).clamp(0.0, 3.0))
        .collect();
    let first = index_of(-low).unwrap_or(0);
    let (mut costs, mut previous) = (vec![u32::MAX; tightness.len()], vec![None; tightness.len()]);
    let mut queue = BinaryHeap::from([Reverse((0, first, None))]);
    while let Some(Reverse((cost, index, from))) = queue.pop() {
        if cost < costs[index] {
            (costs[index], previous[index]) = (cost, from);
            for step in (-1..=1).flat_map(|x| (-1..=1).map(move |y| ivec2(x, y))) {
                if let Some(next) =
                    index_of(cell_of(index) + step).filter(|next| costs[*next] == u32::MAX)
                {
                    queue.push(Reverse((
                        cost + (step.as_vec2().length() * (10.0 + 900.0 * tightness[next].powi(2)))
                            as u32,
                        next,
                        Some(index),
                    )));
                }
            }
        }
    }
    let last = (0..costs.len()).min_by_key(|&index| {
        costs[index]
            + (point(index).distance(goal) / CELL * 40.0 + tightness[index] * 3000.0) as u32
    });
    let mut path: Vec<_> = std::iter::successors(last, |index| previous[*index])
        .map(point)
        .collect();
    path.reverse();
    path
}
