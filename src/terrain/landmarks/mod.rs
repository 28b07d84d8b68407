//! The list of built-in landmarks.
//!
//! Each landmark has a file of its own, with its parameters and its [`LandmarkBuilder`]. To add
//! one, write that file, and give it a `mod` line and a line in the list below. A tile with no
//! landmark is *bare salt*.
//!
//! In those files lengths are in tiles, measured from the middle of the ground, and angles are in
//! degrees. The proportions were chosen by eye, within three limits:
//!
//! - Whatever stands on the ground starts below it, so that no dip in the ground shows a gap.
//! - At ground level a marker keeps near the middle, leaving a lane round it for the carriage.
//! - No part of a settlement or the door is too thin to mesh at the game board's resolution.

mod builder;
mod layout;
mod list_macro;
mod parts;

mod black_hole;
mod door;
mod earthworks;
mod forbidding_blocks;
mod hamlet;
mod monolith;
mod rubble;
mod shrine;
mod spike_field;
mod spike_grid;
mod thorns;
mod well;

use crate::tuning::{choices, parameters};
use builder::{LandmarkBuilder, LandmarkKind};
use list_macro::landmarks;

// Each line reads: variant = "name in files and commands", module::Parameters, "tooltip".
// The module's name is also the key of its parameters under `terrain.landmarks` in a preset.
//
// The order of the markers is part of what a seed means: the board picks a site's marker by its
// position among them. Moving, adding or removing a marker changes the land of every seed.
landmarks! {
    Thorns = "thorns", thorns::Thorns, "Great leaning cones.";
    Monolith = "monolith", monolith::Monolith, "One tilted slab.";
    SpikeField = "spike-field", spike_field::SpikeField, "Many spikes.";
    SpikeGrid = "spike-grid", spike_grid::SpikeGrid, "Spikes through a grid.";
    ForbiddingBlocks = "forbidding-blocks", forbidding_blocks::Blocks, "Black blocks.";
    Earthworks = "earthworks", earthworks::Earthworks, "Lightning-shaped banks.";
    BlackHole = "black-hole", black_hole::BlackHole, "A cracked black slab.";
    Rubble = "rubble", rubble::Rubble, "Rock inside a moat.";
    Hamlet = "hamlet", hamlet::Hamlet, "A few houses.";
    Well = "well", well::Well, "A well with a roof.";
    Shrine = "shrine", shrine::Shrine, "A wayside chapel.";
    Door = "door", door::Door, "The way into the repository.";
}

impl Landmark {
    /// Whether it is one of the warnings left over buried waste.
    pub fn is_marker(self) -> bool {
        self.kind() == Some(LandmarkKind::Marker)
    }

    /// Whether it is a settlement.
    pub fn is_inhabited(self) -> bool {
        self.kind() == Some(LandmarkKind::Settlement)
    }
}
