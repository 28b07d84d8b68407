//! Renaming, reverting and deleting L-systems.

use crate::files::Problem;
use crate::lsystem::{LSystemLibrary, LSystemOverrides, VesselSettings};
use crate::preset::document::Preset;

impl Preset {
    /// Gives a system another name, which the vessels and the land's plants follow.
    pub fn rename_system(&mut self, name: &str, new_name: &str) -> Result<(), Problem> {
        self.lsystems.rename_system(name, new_name)?;
        let grounds = self.land.grounds.iter_mut();
        let plantings = grounds.flat_map(|ground| &mut ground.plants);
        let planted_names = plantings.map(|planting| &mut planting.system);
        for used_name in planted_names.chain([&mut self.vessels.system]) {
            if used_name == name {
                new_name.clone_into(used_name);
            }
        }
        Ok(())
    }

    /// Throws away all that the preset holds of a system. A bundled one is then as it came. Any
    /// other is gone: it is planted nowhere, and whatever else named it goes back to its default.
    pub fn discard_system(&mut self, name: &str) {
        let lsystems = &mut self.lsystems;
        lsystems.set_overrides(name, LSystemOverrides::default());
        if lsystems.source(name).is_ok() {
            return;
        }
        let defaults = LSystemLibrary::default();
        if lsystems.selected == name {
            lsystems.selected = defaults.selected;
        }
        if lsystems.sweep.system == name {
            lsystems.sweep.system = defaults.sweep.system;
        }
        if self.vessels.system == name {
            self.vessels.system = VesselSettings::default().system;
        }
        for ground in &mut self.land.grounds {
            ground.plants.retain(|planting| planting.system != name);
        }
    }
}
