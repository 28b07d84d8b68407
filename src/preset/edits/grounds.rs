//! Adding, renaming and deleting grounds, and planting on them.

use super::names::{check_new_name, unused_name};
use crate::files::Problem;
use crate::land::{Ground, Planting};
use crate::preset::document::Preset;
use crate::tuning::MAX_LIST_ITEMS;

impl Preset {
    /// Adds a ground under a name that is free, and gives its position, unless the list is full.
    /// It joins the region in this position, since otherwise it would be nowhere on the board.
    pub fn add_ground(&mut self, mut ground: Ground, region: usize) -> Option<usize> {
        let land = &mut self.land;
        if land.grounds.len() >= MAX_LIST_ITEMS {
            return None;
        }
        ground.name = unused_name(&ground.name, |name| land.ground_index(name).is_some());
        if let Some(region) = land.regions.get_mut(region) {
            region.admit(&ground.name);
        }
        land.grounds.push(ground);
        Some(land.grounds.len() - 1)
    }

    /// Gives a ground another name, which regions, composed landmarks and the tile follow.
    pub fn rename_ground(&mut self, index: usize, new_name: &str) -> Result<(), Problem> {
        let namesake = self.land.ground_index(new_name);
        let is_taken = namesake.is_some_and(|other| other != index);
        check_new_name("ground", new_name, is_taken)?;
        let old_name = std::mem::replace(&mut self.land.grounds[index].name, new_name.to_owned());

        for region in &mut self.land.regions {
            if let Some(parts) = region.remove(&old_name) {
                region.set_parts(new_name, parts);
            }
        }
        let landmarks = self.terrain.composed.iter_mut();
        let named_by_landmarks = landmarks.flat_map(|landmark| &mut landmark.grounds);
        for name in named_by_landmarks.chain([&mut self.land.selected]) {
            if name.eq_ignore_ascii_case(&old_name) {
                new_name.clone_into(name);
            }
        }
        Ok(())
    }

    /// Whether no other ground can be entered. Such a ground has to stay, and to stay passable.
    pub fn is_last_passable_ground(&self, index: usize) -> bool {
        let mut grounds = self.land.grounds.iter().enumerate();
        !grounds.any(|(other, ground)| other != index && ground.passable)
    }

    /// Takes a ground out of the list, and out of whatever names it, unless it has to stay.
    pub fn delete_ground(&mut self, index: usize) {
        if self.is_last_passable_ground(index) {
            return;
        }
        let land = &mut self.land;
        let deleted = land.grounds.remove(index);
        for region in &mut land.regions {
            region.remove(&deleted.name);
        }
        for landmark in &mut self.terrain.composed {
            let is_another = |name: &String| !name.eq_ignore_ascii_case(&deleted.name);
            landmark.grounds.retain(is_another);
        }
        land.selected = land.ground(land.selected_index()).name.clone();
    }

    /// Plants an L-system on a ground, unless its list of plants is full.
    pub fn plant_on(&mut self, ground: usize, system: &str) {
        let plants = &mut self.land.grounds[ground].plants;
        if plants.len() < MAX_LIST_ITEMS {
            plants.push(Planting {
                system: system.to_owned(),
                ..Planting::default()
            });
        }
    }
}
