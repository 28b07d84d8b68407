//! x
#![allow(dead_code, unused_imports)]
mod dice;
mod files;
mod lsystem;
mod picture;
mod progress;
mod shared;
mod terrain;
#[cfg(test)]
mod testing;
mod tuning;
