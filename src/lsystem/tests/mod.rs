//! Tests of L-systems, by topic.

mod bundled;
mod context;
mod derivation;
mod drawing;
mod export_text;
mod faults;
mod fractint;
mod helpers;
mod land_plants;
mod library;
mod notation;
mod plants;
mod random;
mod runes;
