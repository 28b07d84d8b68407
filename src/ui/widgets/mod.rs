//! The parts from which panels are built. Lengths in these files are in points.

mod basic;
mod canvas;
mod charts;
mod fields;
mod graphics;
mod rows;
mod side_pane;
mod stepper;
mod text;
mod viewport;

pub use crate::tuning::counted;
pub use basic::{cell, closed_section, icon_button, section};
pub use canvas::{Canvas, ShownCanvas, texture_of};
pub use charts::{name_plot, plot, share_bar};
pub use fields::{parsed_field, seed_field};
pub use graphics::Graphics;
pub use rows::{ParameterRows, choice_row};
pub use side_pane::{PaneEdge, SidePane};
pub use stepper::Stepper;
pub use text::{byte_at, caption, one_line, with_commas};
pub use viewport::Viewport;
