//! Tests of the board and its tiles. Those of the carriage's way are in `travel`.

mod flora;
mod grounds;
mod landmarks;
mod passage;
mod support;
mod tiles;
