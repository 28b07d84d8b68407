//! Marching squares: the outline of the region in which a field on the unit square is low.
//!
//! # The problem
//!
//! A field gives a number at every point, and a point is *inside* where that number is below the
//! *isovalue*. The field can only be asked about one point at a time, yet the whole boundary of
//! the inside is wanted. Marching cubes, which meshes the tiles, is the same idea in space.
//!
//! # The method
//!
//! Sample the field on a grid, and take each square cell alone. Each of its four corners is inside
//! or not, which makes sixteen *cases*. An edge with one end inside and one outside must be crossed
//! by the outline, so it is *cut*: either at its midpoint, or, with interpolation, where a straight
//! line between the two values meets the isovalue. For an edge from a to b, that is this share of
//! the way along:
//!
//! ```text
//! t = (isovalue − f(a)) / (f(b) − f(a))
//! ```
//!
//! Now walk anticlockwise round the cell. Each cut at which the walk leaves the inside is joined
//! by a segment to the cut at which it next comes back in. No table of cases is needed.
//!
//! Two cases are ambiguous: the *saddles*, whose two inside corners are diagonally opposite. Those
//! corners may be joined through the middle of the cell, or be two islands. Blending the four
//! values bilinearly gives a surface shaped like a mountain pass, and the corners are joined if the
//! top of that pass is inside. This is known as the asymptotic decider.
//!
//! # The guarantee
//!
//! A cut depends only on the two ends of its edge, so neighbouring cells agree on it, and their
//! segments link into outlines that close or run off the square. The inside is always on the left.
//! For a smooth field, interpolation makes the error in area fall with the square of the cell's
//! width. Anything that fits between the samples is missed.
//!
//! # An example
//!
//! With an isovalue of 0, only the bottom left corner of this cell is inside:
//!
//! ```text
//!  1 +-----------+ 2
//!    |           |
//!    x           |
//!    |\          |
//! −1 +--x--------+ 3
//! ```
//!
//! The bottom edge is cut (0 + 1) / (3 + 1) = ¼ of the way along, and the left edge half way up.
//! The segment runs from (¼, 0) to (0, ½), and cuts off 1/16 of the cell. Midpoints would give ⅛.

mod area_error;
mod cell;
mod discs;
mod grid;
mod picture;
mod settings;

pub use area_error::area_errors;
pub use grid::SampleGrid;
pub use picture::{square_case_chart, squares_picture};
pub use settings::{SquaresField, SquaresSettings};
