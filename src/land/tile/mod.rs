//! One tile in its place: how it meets its neighbours, and what is scattered on it.
//!
//! A position here is an x and a z in tiles from the middle of the tile, with north towards −z. A
//! *side* is numbered as its neighbour is by [`Hex::neighbours`](super::Hex::neighbours).
//!
//! | File | Says |
//! |---|---|
//! | `surroundings` | What the tile needs to know of the board |
//! | `paths` | Where its tracks run, and where the carriage may |
//! | `surface` | How its ground is lifted, flooded and coloured |
//! | `scatter` | Where each plant and stone stands |
//! | `plan` | All of that together, with the tile's field |
//! | `stones`, `dressing` | The triangles of its stones, plants and water |

mod dressing;
mod paths;
mod plan;
mod scatter;
mod stones;
mod surface;
mod surroundings;

pub use dressing::{Dressing, TALL_PLANT_HEIGHT, WaterSurface};
pub use plan::{Stand, TilePlan};
pub use surroundings::Surroundings;
