//! One stretch of the land from south to north, and its mix of grounds.

use crate::picture::Rgb;
use crate::tuning::parameters;
use std::collections::BTreeMap;

parameters! {
    /// A mix of grounds.
    pub struct Region {
        /// What the Land panel calls it.
        name: String = "region".to_owned();
        /// How far it is across, as a share of the game's region length.
        length: f32 = 1.0, 0.1, 4, "×";
        /// The chance that a settlement here has a track to the next.
        tracks: f32 = 0.5, 0, 1, "×";
        /// The colour of the air here.
        haze_colour: Rgb = Rgb::hex(0xb9c4c4);
        /// How far that colour takes the place of the Look panel's.
        haze_tint: f32 = 0.0, 0, 1, "×";
        /// How common each ground is, by its name. Only the ratios matter.
        grounds: BTreeMap<String, f32> = BTreeMap::new(), 0, 100, "parts";
    }
}
