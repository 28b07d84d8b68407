//! Marching squares within one cell. The [parent module](super) explains the method.
//!
//! Corners are numbered anticlockwise from the bottom left, and edge k runs from corner k to corner
//! k + 1. Both numbers wrap round, so corner 4 is corner 0.

use glam::DVec2;

/// How many corners a cell has, and how many edges.
const CORNERS: usize = 4;
/// The two cases whose inside corners are diagonally opposite.
const SADDLE_CASES: [u8; 2] = [0b0101, 0b1010];

/// What marching squares makes of one cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MarchedCell {
    /// A bit for each inside corner, anticlockwise from the bottom left.
    pub case: u8,
    /// Pieces of outline, with the inside on their left.
    pub segments: Vec<[DVec2; 2]>,
    /// The inside, as anticlockwise polygons.
    pub polygons: Vec<Vec<DVec2>>,
}

/// All that is needed to march one cell.
pub struct SampledCell {
    /// Where its corners are.
    pub positions: [DVec2; CORNERS],
    /// The field at its corners.
    pub values: [f64; CORNERS],
    /// A corner whose value is below this is inside.
    pub isovalue: f64,
    /// Whether edges are cut where the field crosses the isovalue, instead of at their midpoints.
    pub interpolate: bool,
}

impl SampledCell {
    /// Finds the outline and the inside.
    pub fn march(&self) -> MarchedCell {
        let mut marched = MarchedCell {
            case: self.case(),
            ..MarchedCell::default()
        };
        let is_two_islands =
            SADDLE_CASES.contains(&marched.case) && self.saddle_value() >= self.isovalue;
        if is_two_islands {
            self.add_islands(&mut marched);
        } else {
            self.add_joined_region(&mut marched);
        }
        marched
    }

    /// Cuts off each inside corner as a triangle of its own.
    fn add_islands(&self, marched: &mut MarchedCell) {
        for corner in self.inside_corners() {
            let edge_before = corner + CORNERS - 1;
            let exit = self.cut(corner);
            let entry = self.cut(edge_before);
            marched.segments.push([exit, entry]);
            marched
                .polygons
                .push(vec![self.positions[corner], exit, entry]);
        }
    }

    /// Joins all the inside corners into one polygon, cutting across each run of outside ones.
    fn add_joined_region(&self, marched: &mut MarchedCell) {
        let mut polygon = Vec::new();
        for corner in self.inside_corners() {
            polygon.push(self.positions[corner]);
            if self.is_inside(corner + 1) {
                continue;
            }
            // This search ends, at the latest, when it comes back round to `corner`.
            let mut entry_edge = corner + 1;
            while !self.is_inside(entry_edge + 1) {
                entry_edge += 1;
            }
            let segment = [self.cut(corner), self.cut(entry_edge)];
            marched.segments.push(segment);
            polygon.extend(segment);
        }
        if !polygon.is_empty() {
            marched.polygons.push(polygon);
        }
    }

    fn is_inside(&self, corner: usize) -> bool {
        self.values[corner % CORNERS] < self.isovalue
    }

    fn inside_corners(&self) -> impl Iterator<Item = usize> {
        (0..CORNERS).filter(|&corner| self.is_inside(corner))
    }

    fn case(&self) -> u8 {
        let mut case = 0;
        for corner in self.inside_corners() {
            case |= 1 << corner;
        }
        case
    }

    /// Where the outline crosses an edge that has exactly one end inside.
    fn cut(&self, edge: usize) -> DVec2 {
        let from = edge % CORNERS;
        let to = (edge + 1) % CORNERS;
        let share = if self.interpolate {
            // The two values lie either side of the isovalue, so this never divides by zero.
            (self.isovalue - self.values[from]) / (self.values[to] - self.values[from])
        } else {
            0.5
        };
        self.positions[from].lerp(self.positions[to], share)
    }

    /// The bilinear blend of the four values at its saddle point, where it is level both ways.
    fn saddle_value(&self) -> f64 {
        let [bottom_left, bottom_right, top_right, top_left] = self.values;
        let determinant = bottom_left * top_right - bottom_right * top_left;
        let twist = bottom_left + top_right - bottom_right - top_left;
        determinant / twist
    }
}
