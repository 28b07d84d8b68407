//! Flat pictures as lists of marks, with y up.
//!
//! A generator describes a [`Picture`] once, in units of its own. The same picture is then shown in
//! a panel, and exported as PNG or SVG.

mod bounds;
mod colour;
mod framing;
mod marks;
mod raster;

pub use bounds::Bounds;
pub use colour::Rgb;
pub use framing::Framing;
pub use marks::{Mark, Picture, Stroke};
pub use raster::rasterise;
