//! The bundled L-systems, those read from files, and what a preset holds about them.

use super::derive::{Request, derive};
use super::drawing::Drawing;
use super::system::System;
use super::{fractint, turtle};
use crate::dice::mix;
use crate::files::{Problem, Text, suggest};
use crate::picture::Rgb;
use crate::progress::Progress;
use crate::tuning::parameters;
use std::collections::BTreeMap;
use std::path::Path;

macro_rules! bundle {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("../../presets/lsystems/", $name, ".lsys")))),*] };
}

const BUNDLED: &[(&str, &str)] = bundle!(
    "zamir" "dragon" "dragon-parametric" "vessel" "vessel-draft" "vessel-unsteered" "cipher"
    "bush" "fern" "meadow" "oak" "signal" "sunflower" "willow"
    "gosper" "hilbert" "snowflake" "sierpinski" "penrose" "chair"
);

pub fn bundled_names() -> impl Iterator<Item = &'static str> {
    BUNDLED.iter().map(|bundled| bundled.0)
}

/// One system of a file, in our notation.
#[derive(Clone, Debug)]
pub struct Entry {
    pub name: String,
    pub source: Result<Text, Problem>,
}

/// The systems in a file: one if it is ours, and any number if it is Fractint's.
pub fn entries(text: &Text) -> Vec<Entry> {
    let imported = if fractint::is_fractint(text) {
        fractint::entries(text)
    } else {
        Vec::new()
    };
    if !imported.is_empty() {
        return imported;
    }
    let name = Path::new(&text.name)
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned();
    vec![Entry {
        name,
        source: Ok(text.clone()),
    }]
}

parameters! {
    /// The changes made to one system.
    pub struct Tuned {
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
    pub struct Sweep {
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
    pub struct LSystems {
        /// The system in the panel.
        selected: String = "zamir".to_owned();
        /// Picks another roll of the dice without changing the world's seed.
        variant: u32 = 0, 0, 9999, "no.";
        /// How far the drawing has grown from its root.
        growth: f64 = 1.0, 0, 1, "×";
        /// The colour behind the drawing.
        background: Rgb = Rgb::hex(0x171b21);
        /// The sweep.
        sweep: Sweep = Sweep::default();
        /// Edited bundled systems and the user's own, by name.
        systems: BTreeMap<String, Tuned> = BTreeMap::new();
    }
}

impl LSystems {
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let own = self.systems.iter().filter(|(name, tuned)| {
            tuned.source.is_some() && !bundled_names().any(|bundled| bundled == *name)
        });
        BUNDLED
            .iter()
            .map(|bundled| bundled.0)
            .chain(own.map(|(name, _)| name.as_str()))
    }

    pub fn tuned(&self, name: &str) -> Tuned {
        self.systems.get(name).cloned().unwrap_or_default()
    }

    /// Stores a system's changes, or nothing when there are none.
    pub fn set_tuned(&mut self, name: &str, tuned: Tuned) {
        if tuned == Tuned::default() {
            self.systems.remove(name);
        } else {
            self.systems.insert(name.to_owned(), tuned);
        }
    }

    /// Takes in a system from a file under a name that hides no other, and returns that name.
    pub fn adopt(&mut self, name: &str, source: &str) -> String {
        let names = (1..).map(|copy| {
            if copy == 1 {
                name.to_owned()
            } else {
                format!("{name} {copy}")
            }
        });
        let name = names
            .into_iter()
            .find(|name| !self.source(name).is_ok_and(|known| known.content != source))
            .unwrap_or_default();
        self.systems.entry(name.clone()).or_default().source = Some(source.to_owned());
        name
    }

    pub fn source(&self, name: &str) -> Result<Text, Problem> {
        let bundled = || {
            BUNDLED
                .iter()
                .find(|bundled| bundled.0 == name)
                .map(|bundled| bundled.1.to_owned())
        };
        let content = self.tuned(name).source.or_else(bundled);
        let content = content.ok_or_else(|| {
            Problem::new(format!(
                "there is no L-system \"{name}\"{}",
                suggest(name, self.names())
            ))
        })?;
        Ok(Text::new(name, content))
    }

    /// The named system as a file of its own: its text, with the tuned constants and steps written in.
    pub fn file_text(&self, name: &str) -> Result<String, Problem> {
        let (
            Tuned {
                constants, steps, ..
            },
            mut text,
        ) = (self.tuned(name), self.source(name)?.content);
        let declared = System::parse(&self.source(name)?, &BTreeMap::new())
            .map(|system| system.constants)
            .unwrap_or_default();
        for constant in declared.iter().rev() {
            if let Some(value) = constants.get(&constant.name) {
                text.replace_range(constant.span.clone(), &value.to_string());
            }
        }
        let Some(steps) = steps else { return Ok(text) };
        let others: Vec<_> = text
            .lines()
            .filter(|line| !line.trim_start().starts_with("steps:"))
            .collect();
        Ok(format!("{}\nsteps: {steps}\n", others.join("\n")))
    }

    /// The named system as tuned, with `extra` constants on top.
    pub fn system(&self, name: &str, extra: &[(&str, f64)]) -> Result<System, Problem> {
        let Tuned {
            mut constants,
            steps,
            ..
        } = self.tuned(name);
        constants.extend(
            extra
                .iter()
                .map(|(name, value)| ((*name).to_owned(), *value)),
        );
        let system = System::parse(&self.source(name)?, &constants)?;
        Ok(System {
            steps: steps.unwrap_or(system.steps),
            ..system
        })
    }

    /// The seed of the drawing in the panel.
    pub fn seed(&self, world_seed: u64) -> u64 {
        mix(world_seed, self.variant.into())
    }
}

impl System {
    /// Derives the system's own number of steps, and draws the result.
    pub fn drawing(&self, seed: u64, progress: &Progress) -> Result<Drawing, Problem> {
        turtle::draw(
            self,
            &derive(self, Request::new(self.steps, seed), progress)?.word,
            progress,
        )
    }
}
