//! What a preset holds about L-systems, and how a system is found there by its name.
//!
//! A name stands for a bundled system, or for one of the user's own. The preset stores only what
//! the user has changed, so a bundled system that is untouched takes no room in it.

use super::bundled::{bundled_source, bundled_system_names};
use super::system::LSystem;
use crate::dice::mix;
use crate::files::{Problem, ProblemKind, SourceText, nearest_name_hint};
use crate::picture::Rgb;
use crate::tuning::parameters;
use std::collections::BTreeMap;

/// The runes are always drawn by the system of this name.
const RUNE_SYSTEM: &str = "cipher";

parameters! {
    /// The changes made to one system.
    pub struct LSystemOverrides {
        /// Its text, if that is not the bundled one.
        source: Option<String> = None;
        /// Values for its constants.
        constants: BTreeMap<String, f64> = BTreeMap::new();
        /// How many steps to derive, if not the number in its text.
        steps: Option<u32> = None, 0, 1000, "steps";
    }
}

parameters! {
    /// One system drawn at several values of a constant.
    pub struct ConstantSweep {
        /// The system that is swept.
        system: String = "zamir".to_owned();
        /// The constant that changes.
        constant: String = "alpha".to_owned();
        /// The value at the left.
        from: f64 = 1.0;
        /// The value at the right.
        to: f64 = 0.2;
        /// How many drawings stand side by side.
        count: u32 = 5, 2, 12, "drawings";
    }
}

parameters! {
    /// Everything about L-systems that a preset holds.
    pub struct LSystemLibrary {
        /// The system in the panel.
        selected: String = "zamir".to_owned();
        /// Picks another roll of the dice without changing the world's seed.
        variant: u32 = 0, 0, 9999, "no.";
        /// How far the drawing has grown from its root.
        growth: f64 = 1.0, 0, 1, "×";
        /// The colour behind the drawing.
        background: Rgb = Rgb::hex(0x171b21);
        /// The sweep.
        sweep: ConstantSweep = ConstantSweep::default();
        /// Edited bundled systems and the user's own, by name.
        systems: BTreeMap<String, LSystemOverrides> = BTreeMap::new();
    }
}

impl LSystemLibrary {
    /// The names of the bundled systems, and then of the user's own.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let mut names: Vec<&str> = bundled_system_names().collect();
        for (name, overrides) in &self.systems {
            let is_users_own = overrides.source.is_some() && bundled_source(name).is_none();
            if is_users_own {
                names.push(name);
            }
        }
        names.into_iter()
    }

    /// A copy of the changes made to a system, which may be none.
    pub fn overrides(&self, name: &str) -> LSystemOverrides {
        self.systems.get(name).cloned().unwrap_or_default()
    }

    /// Stores a system's changes, or nothing when there are none.
    pub fn set_overrides(&mut self, name: &str, overrides: LSystemOverrides) {
        if overrides == LSystemOverrides::default() {
            self.systems.remove(name);
        } else {
            self.systems.insert(name.to_owned(), overrides);
        }
    }

    /// Adds a system of the user's own, and returns the name that it got: the first of "name",
    /// "name 2", "name 3" and so on that is free, or that has this very text already.
    pub fn add_system(&mut self, wanted_name: &str, source: &str) -> String {
        let mut name = wanted_name.to_owned();
        let mut copy = 1;
        while self.find_source(&name).is_some_and(|known| known != source) {
            copy += 1;
            name = format!("{wanted_name} {copy}");
        }
        let overrides = self.systems.entry(name.clone()).or_default();
        overrides.source = Some(source.to_owned());
        name
    }

    /// Gives a system another name, which the selection and the sweep follow. A bundled system
    /// becomes the user's own, with its changes, and the original is listed again as it came.
    pub fn rename_system(&mut self, name: &str, new_name: &str) -> Result<(), Problem> {
        let source = self.source(name)?;
        if new_name == name {
            return Ok(());
        }
        self.check_new_name(new_name)?;
        let renamed = LSystemOverrides {
            source: Some(source.content),
            ..self.overrides(name)
        };
        self.systems.insert(new_name.to_owned(), renamed);
        // The runes cannot follow a name, and would change if their system lost its changes.
        if name != RUNE_SYSTEM {
            self.systems.remove(name);
        }
        for used_name in [&mut self.selected, &mut self.sweep.system] {
            if used_name == name {
                new_name.clone_into(used_name);
            }
        }
        Ok(())
    }

    fn check_new_name(&self, name: &str) -> Result<(), Problem> {
        let cause = if name.trim().is_empty() {
            "a system needs a name".to_owned()
        } else if name.contains(['/', '\\']) {
            "a name cannot hold a slash, since exported files are named after it".to_owned()
        } else if self.find_source(name).is_some() {
            format!("there is an L-system \"{name}\" already")
        } else {
            return Ok(());
        };
        Err(Problem::new(cause).of_kind(ProblemKind::Invalid))
    }

    /// The text of the named system: the user's if there is one, and otherwise the bundled one.
    pub fn source(&self, name: &str) -> Result<SourceText, Problem> {
        let Some(source) = self.find_source(name) else {
            let suggestion = nearest_name_hint(name, self.names());
            let cause = format!("there is no L-system \"{name}\"{suggestion}");
            return Err(Problem::new(cause).of_kind(ProblemKind::UnknownName));
        };
        Ok(SourceText::new(name, source))
    }

    fn find_source(&self, name: &str) -> Option<&str> {
        let overrides = self.systems.get(name);
        let edited = overrides.and_then(|overrides| overrides.source.as_deref());
        edited.or_else(|| bundled_source(name))
    }

    /// Parses the named system with the user's changes, and with `extra_constants` on top of those.
    pub fn parse_system(
        &self,
        name: &str,
        extra_constants: &[(&str, f64)],
    ) -> Result<LSystem, Problem> {
        let mut overrides = self.overrides(name);
        for &(constant, value) in extra_constants {
            overrides.constants.insert(constant.to_owned(), value);
        }
        let mut system = LSystem::parse(&self.source(name)?, &overrides.constants)?;
        if let Some(steps) = overrides.steps {
            system.steps = steps;
        }
        Ok(system)
    }

    /// The seed of the drawing in the panel.
    pub fn seed(&self, world_seed: u64) -> u64 {
        variant_seed(world_seed, self.variant)
    }
}

/// The seed of one variant of a world's drawings.
pub fn variant_seed(world_seed: u64, variant: u32) -> u64 {
    mix(world_seed, variant.into())
}
