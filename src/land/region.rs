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

/// A ground that joins a region has this many parts for each that the region had, and so takes a
/// fifth of it: enough to be found at once.
const NEWCOMER_RATIO: f32 = 0.25;

/// A file may name a ground in any letter case, and in more than one.
impl Region {
    /// The end of the range that is declared for `grounds`.
    pub const MAX_PARTS: f32 = 100.0;

    /// How many parts of the mix a ground has, or `None` if it is not in it.
    pub fn parts_of(&self, ground: &str) -> Option<f32> {
        let entries = self.grounds.iter();
        let own = entries.filter(|(name, _)| name.eq_ignore_ascii_case(ground));
        own.map(|(_, &parts)| parts).reduce(|sum, more| sum + more)
    }

    /// The parts of all its grounds together.
    pub fn total_parts(&self) -> f32 {
        self.grounds.values().sum()
    }

    /// How much of the mix a ground has, from 0 to 1.
    pub fn share_of(&self, ground: &str) -> f32 {
        match self.parts_of(ground) {
            Some(parts) if parts > 0.0 => parts / self.total_parts(),
            _ => 0.0,
        }
    }

    /// Gives a ground this many parts, or as many as are allowed.
    pub fn set_parts(&mut self, ground: &str, parts: f32) {
        self.remove(ground);
        let parts = parts.clamp(0.0, Self::MAX_PARTS);
        self.grounds.insert(ground.to_owned(), parts);
    }

    /// Brings a ground into the mix.
    pub fn admit(&mut self, ground: &str) {
        let parts = (self.total_parts() * NEWCOMER_RATIO).round();
        self.set_parts(ground, parts.max(1.0));
    }

    /// Takes a ground out of the mix, and gives the parts that it had.
    pub fn remove(&mut self, ground: &str) -> Option<f32> {
        let parts = self.parts_of(ground);
        self.grounds
            .retain(|name, _| !name.eq_ignore_ascii_case(ground));
        parts
    }
}
