//! x
#![allow(dead_code, unused_imports)]
mod dice;
mod export;
mod files;
mod render;
mod game;
mod grammar;
mod preset;
mod story;
mod lsystem;
mod picture;
mod progress;
mod shared;
mod terrain;
#[cfg(test)]
mod testing;
mod tuning;
