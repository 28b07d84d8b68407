//! The plants of a land: a few individuals of each L-system, at each of a few degrees of the curse.
//!
//! Deriving every plant of every tile would take far too long. Copies of these few, each turned,
//! scaled and tinted, are not seen to repeat.

use super::ground::Ground;
use crate::coloured_mesh::ColouredMesh;
use crate::dice::{Dice, mix, mix_text};
use crate::files::{Location, Problem, ProblemKind};
use crate::lsystem::{LSystemLibrary, LSystemOverrides};
use crate::progress::{Cancelled, Progress};
use crate::shared::Shared;
use crate::tuning::counted;
use glam::{Affine3A, Vec3};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// The constant that the land sets from its heat, if a system declares it.
const CURSE: &str = "curse";
/// Plants are grown at this many degrees of the curse, evenly spaced from 0 to 1.
const CURSE_DEGREES: usize = 5;
const INDIVIDUALS_PER_DEGREE: usize = 3;
/// No kind of plant may put more triangles than this on one tile, which would be slow to draw.
const MOST_TRIANGLES_PER_TILE: f32 = 120_000.0;
/// A plant is scaled by its height, or by this share of its width if that is more. So a flat or
/// creeping one does not cover the board.
const WIDTH_SHARE: f32 = 0.3;

/// All that a land's plants depend on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FloraInputs {
    /// For each system that is planted, the user's changes and the most that a tile may have.
    systems: BTreeMap<String, (LSystemOverrides, f32)>,
    seed: u64,
}

impl FloraInputs {
    pub fn new(grounds: &[Ground], lsystems: &LSystemLibrary, seed: u64) -> Self {
        let mut systems = BTreeMap::new();
        for planting in grounds.iter().flat_map(|ground| &ground.plants) {
            let name = &planting.system;
            let (_, most) =
                (systems.entry(name.clone())).or_insert((lsystems.overrides(name), 0.0));
            *most = planting.count.max(*most);
        }
        Self { systems, seed }
    }

    /// Grows every plant. A system that cannot be grown is left out, with a problem that says why.
    pub fn grow(&self, progress: &Progress) -> Result<Flora, Cancelled> {
        let grow_named = |(name, (overrides, most)): (&String, &(LSystemOverrides, f32))| {
            let mut library = LSystemLibrary::default();
            library.set_overrides(name, overrides.clone());
            let seed = mix_text(self.seed, name);
            let species = Species::grow(&library, name, seed, progress);
            (
                name.clone(),
                species.and_then(|it| it.within_budget(name, *most)),
            )
        };
        let grown: Vec<_> = self.systems.par_iter().map(grow_named).collect();
        progress.check()?;

        let mut flora = Flora::default();
        for (name, species) in grown {
            match species {
                Ok(species) => {
                    flora.species.insert(name, Shared::new(species));
                }
                Err(mut problem) => {
                    problem.cause = format!("\"{name}\" cannot be planted: {}", problem.cause);
                    flora.failed.push(name);
                    flora.problems.push(problem);
                }
            }
        }
        Ok(flora)
    }
}

/// The grown plants of one land.
#[derive(Debug, Default)]
pub struct Flora {
    species: BTreeMap<String, Shared<Species>>,
    /// The systems that could not be grown.
    failed: Vec<String>,
    /// Why each system that is missing could not be planted.
    pub problems: Vec<Problem>,
}

impl Flora {
    /// The same, with the last good plants of any system that has a fault in its text. So a wood
    /// does not vanish at each half-typed line.
    pub fn or_earlier(mut self, earlier: Option<&Self>) -> Self {
        for (name, problem) in self.failed.iter().zip(&self.problems) {
            let last_good = earlier.and_then(|earlier| earlier.species.get(name));
            if let Some(species) = last_good.filter(|_| problem.kind != ProblemKind::TooLarge) {
                self.species.insert(name.clone(), species.clone());
            }
        }
        self
    }

    /// An individual of a system for a place with this curse. A healthy one is about 1 tall.
    ///
    /// Between two degrees of the curse it is of either, by chance. So faint heat shows as one
    /// wrong plant among healthy ones.
    pub fn plant(&self, system: &str, curse: f32, dice: &mut Dice) -> Option<&ColouredMesh> {
        let degrees = &self.species.get(system)?.degrees;
        let last_degree = degrees.len() - 1;
        let degree = (curse * last_degree as f32 + dice.unit() as f32) as usize;
        let individuals = &degrees[degree.min(last_degree)];
        individuals.get(dice.below(individuals.len()))
    }
}

/// The individuals of one system, for each degree of the curse. There is only the first degree if
/// the system has no `curse`.
#[derive(Debug)]
struct Species {
    degrees: Vec<Vec<ColouredMesh>>,
}

impl Species {
    fn grow(
        library: &LSystemLibrary,
        name: &str,
        seed: u64,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let as_written = library.parse_system(name, &[])?;
        let has_curse = as_written.constants.iter().any(|each| each.name == CURSE);
        let mut systems = Vec::new();
        if has_curse {
            for degree in 0..CURSE_DEGREES {
                let curse = degree as f64 / (CURSE_DEGREES - 1) as f64;
                systems.push(library.parse_system(name, &[(CURSE, curse)])?);
            }
        } else {
            systems.push(as_written);
        }

        let mut degrees = Vec::new();
        for system in &systems {
            let grow = |index| system.grow_for_board(mix(seed, index as u64), progress);
            let individuals: Result<Vec<_>, _> = (0..INDIVIDUALS_PER_DEGREE).map(grow).collect();
            degrees.push(individuals?);
        }
        // All are scaled alike, so that a stunted plant stays stunted.
        let healthy_size = degrees[0].iter().map(size_of_plant).fold(0.0, f32::max);
        for plant in degrees.iter_mut().flatten() {
            *plant = standing_at_scale(plant, healthy_size.max(f32::MIN_POSITIVE).recip());
        }
        Ok(Self { degrees })
    }

    /// Refuses a species of which `count` on one tile would be too much to draw.
    fn within_budget(self, name: &str, count: f32) -> Result<Self, Problem> {
        let plants = self.degrees.iter().flatten();
        let largest = plants.map(|plant| plant.triangles.len()).max().unwrap_or(0);
        if largest as f32 * count <= MOST_TRIANGLES_PER_TILE {
            return Ok(self);
        }
        let most = (MOST_TRIANGLES_PER_TILE / largest as f32) as usize;
        let cause = format!(
            "it has up to {}, so a tile can hold {most} and not {count}. Plant fewer, or give it \
             fewer steps",
            counted(largest, "triangle")
        );
        Err(Location::file(name)
            .error(cause)
            .of_kind(ProblemKind::TooLarge))
    }
}

fn size_of_plant(plant: &ColouredMesh) -> f32 {
    let Some([min, max]) = plant.bounds() else {
        return 0.0;
    };
    let size = max - min;
    size.y.max(size.x.max(size.z) * WIDTH_SHARE)
}

/// A scaled copy. A drawing that hangs mostly below its start, as a curve may, is stood on its
/// lowest point instead.
fn standing_at_scale(plant: &ColouredMesh, scale: f32) -> ColouredMesh {
    let [min, max] = plant.bounds().unwrap_or_default();
    let is_buried = -min.y > max.y / 2.0;
    let root = if is_buried {
        min.midpoint(max).with_y(min.y)
    } else {
        Vec3::ZERO
    };
    let placement = Affine3A::from_scale(Vec3::splat(scale)) * Affine3A::from_translation(-root);
    let mut standing = ColouredMesh::default();
    standing.add_copy(plant, placement, |colour| colour);
    standing
}
