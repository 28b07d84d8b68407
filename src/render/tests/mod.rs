//! Each pass is held to what geometry or arithmetic says that it must draw, within a tolerance.

mod dither;
mod exports;
mod eye_strain;
mod faults;
mod lighting;
mod plant_row;
mod shader_interface;
pub(super) mod support;
