//! Adding, renaming and deleting regions.

use super::names::{check_new_name, unused_name};
use crate::files::Problem;
use crate::land::Region;
use crate::preset::document::Preset;
use crate::tuning::MAX_LIST_ITEMS;

impl Preset {
    /// Adds a region just north of the one in this position, with that one's mix to start from.
    /// Gives its position, unless the list is full.
    pub fn add_region(&mut self, southern: usize) -> Option<usize> {
        if self.land.regions.len() >= MAX_LIST_ITEMS {
            return None;
        }
        let is_taken = |name: &str| self.region_named(name).is_some();
        let region = Region {
            name: unused_name(&Region::default().name, is_taken),
            ..self.land.regions[southern].clone()
        };
        self.land.regions.insert(southern + 1, region);
        Some(southern + 1)
    }

    /// Gives a region another name.
    pub fn rename_region(&mut self, index: usize, new_name: &str) -> Result<(), Problem> {
        let namesake = self.region_named(new_name);
        let is_taken = namesake.is_some_and(|other| other != index);
        check_new_name("region", new_name, is_taken)?;
        new_name.clone_into(&mut self.land.regions[index].name);
        Ok(())
    }

    /// Takes a region out of the list, unless it is the only one.
    pub fn delete_region(&mut self, index: usize) {
        if self.land.regions.len() > 1 {
            self.land.regions.remove(index);
        }
    }

    fn region_named(&self, name: &str) -> Option<usize> {
        let mut regions = self.land.regions.iter();
        regions.position(|region| region.name.eq_ignore_ascii_case(name))
    }
}
