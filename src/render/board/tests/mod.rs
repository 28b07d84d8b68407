//! Tests of the board's picture. Those of the carriage's way are in `land`.

mod projection;
mod sprites;
mod support;
mod updates;
