//! Tests of the vector noise and of its bounds.

mod bounds_search;
mod random_points;
