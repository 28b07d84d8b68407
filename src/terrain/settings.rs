//! Everything about terrain that a preset holds.

use super::markers::{
    BlackHole, Blocks, Earthworks, Monolith, Rubble, SpikeField, SpikeGrid, Thorns,
};
use super::places::{Door, Hamlet, Shrine, Well};
use super::shape::Shape;
use crate::dice::Dice;
use crate::files::suggest;
use crate::tuning::{Group, MAX_LIST_ITEMS, choices, parameters};

choices! {
    /// The built-in kinds of tile.
    pub enum Landmark {
        Salt = "salt",
        Thorns = "thorns",
        Monolith = "monolith",
        SpikeField = "spike-field",
        SpikeGrid = "spike-grid",
        ForbiddingBlocks = "forbidding-blocks",
        Earthworks = "earthworks",
        BlackHole = "black-hole",
        Rubble = "rubble",
        Hamlet = "hamlet",
        Well = "well",
        Shrine = "shrine",
        Door = "door",
    }
}

impl Landmark {
    /// Whether it is one of the warnings left over buried waste.
    pub fn is_marker(self) -> bool {
        !matches!(self, Self::Salt | Self::Door) && !self.is_inhabited()
    }

    pub fn is_inhabited(self) -> bool {
        matches!(self, Self::Hamlet | Self::Well | Self::Shrine)
    }
}

choices! {
    /// Ways from a field to triangles.
    pub enum Mesher {
        Cubes = "cubes",
        Tetrahedra = "tetrahedra",
        Sharp = "sharp",
    }
}

choices! {
    /// Ways to shade a mesh.
    pub enum Normals {
        Gradient = "gradient",
        /// The mean of the neighbouring faces' normals, each weighted by the inverse of its area.
        Weighted = "weighted",
        Flat = "flat",
    }
}

parameters! {
    /// The simplex FBM that roughens the ground.
    pub struct Noise {
        /// How far the ground rises and falls.
        amplitude: f32 = 0.1, 0, 0.3, "tiles";
        /// How many layers of noise are summed.
        octaves: u32 = 6, 1, 8, "layers";
        /// How many hills the first layer has across a tile.
        frequency: f32 = 2.0, 0.25, 8, "per tile";
        /// How much finer each layer is than the last.
        lacunarity: f32 = 2.0, 1.25, 2.5, "×";
        /// How much each layer keeps of the last one's height.
        gain: f32 = 0.5, 0.1, 0.8, "×";
    }
}

parameters! {
    /// A landmark made by the user.
    pub struct Composed {
        /// What it is called in lists and by `--landmark`.
        name: String = "composed".to_owned();
        /// Added or carved in order.
        shapes: Vec<Shape> = Vec::new();
    }
}

parameters! {
    /// The parameters of each built-in landmark.
    pub struct Landmarks {
        /// Great leaning cones.
        thorns: Thorns = Thorns::default();
        /// One tilted slab.
        monolith: Monolith = Monolith::default();
        /// Many spikes.
        spike_field: SpikeField = SpikeField::default();
        /// Spikes through a grid.
        spike_grid: SpikeGrid = SpikeGrid::default();
        /// Black blocks.
        forbidding_blocks: Blocks = Blocks::default();
        /// Lightning-shaped banks.
        earthworks: Earthworks = Earthworks::default();
        /// A cracked black slab.
        black_hole: BlackHole = BlackHole::default();
        /// Rock inside a moat.
        rubble: Rubble = Rubble::default();
        /// A few houses.
        hamlet: Hamlet = Hamlet::default();
        /// A well with a roof.
        well: Well = Well::default();
        /// A wayside chapel.
        shrine: Shrine = Shrine::default();
        /// The way into the repository.
        door: Door = Door::default();
    }
}

/// A landmark's parameters, which can lay out its shapes.
pub trait Builder: Group {
    fn build(&self, dice: &mut Dice) -> Vec<Shape>;

    /// How much of the ground's roughness is left where this stands. Low work needs a levelled site.
    fn roughness(&self) -> f32 {
        0.4
    }
}

impl Landmarks {
    pub fn builder(&mut self, landmark: Landmark) -> Option<&mut dyn Builder> {
        Some(match landmark {
            Landmark::Salt => return None,
            Landmark::Thorns => &mut self.thorns,
            Landmark::Monolith => &mut self.monolith,
            Landmark::SpikeField => &mut self.spike_field,
            Landmark::SpikeGrid => &mut self.spike_grid,
            Landmark::ForbiddingBlocks => &mut self.forbidding_blocks,
            Landmark::Earthworks => &mut self.earthworks,
            Landmark::BlackHole => &mut self.black_hole,
            Landmark::Rubble => &mut self.rubble,
            Landmark::Hamlet => &mut self.hamlet,
            Landmark::Well => &mut self.well,
            Landmark::Shrine => &mut self.shrine,
            Landmark::Door => &mut self.door,
        })
    }
}

parameters! {
    /// The tile being edited, and with it every tile of the game.
    pub struct Terrain {
        /// The built-in or composed landmark on the tile.
        landmark: String = "thorns".to_owned();
        /// The value at which the field becomes solid, which is the height of the ground.
        isovalue: f32 = 0.22, 0.05, 0.5, "tiles";
        /// Grid cells across the tile.
        resolution: u32 = 96, 4, 512, "cells";
        /// Marching cubes, marching tetrahedra, or a mesher that keeps edges and points sharp.
        mesher: Mesher = Mesher::Sharp;
        /// Shade by the field's gradient, by area-weighted face normals, or flat.
        normals: Normals = Normals::Gradient;
        /// The roughness of the ground.
        noise: Noise = Noise::default();
        /// The built-in landmarks.
        landmarks: Landmarks = Landmarks::default();
        /// The user's own landmarks.
        composed: Vec<Composed> = Vec::new();
    }
}

impl Terrain {
    pub fn landmark_names(&self) -> impl Iterator<Item = &str> {
        Landmark::NAMES
            .iter()
            .copied()
            .chain(self.composed.iter().map(|composed| composed.name.as_str()))
    }

    pub fn has_landmark(&self, name: &str) -> bool {
        self.landmark_names()
            .any(|known| known.eq_ignore_ascii_case(name))
    }

    /// Adds a composed landmark under a new name, and selects it.
    pub fn compose(&mut self, mut shapes: Vec<Shape>) {
        if self.composed.len() < MAX_LIST_ITEMS {
            shapes.truncate(MAX_LIST_ITEMS);
            self.landmark = (1..)
                .map(|number| format!("composed-{number}"))
                .find(|name| !self.has_landmark(name))
                .unwrap_or_default();
            self.composed.push(Composed {
                name: self.landmark.clone(),
                shapes: shapes.into_iter().map(Shape::within_range).collect(),
            });
        }
    }

    /// Says what is wrong if the selected landmark does not exist.
    pub fn check_landmark(&self) -> Result<(), String> {
        if self.has_landmark(&self.landmark) {
            return Ok(());
        }
        Err(format!(
            "there is no landmark \"{}\"{}",
            self.landmark,
            suggest(&self.landmark, self.landmark_names())
        ))
    }

    /// The position of the selected landmark among the composed ones, if it is one.
    pub fn composed_index(&self) -> Option<usize> {
        self.composed
            .iter()
            .position(|composed| composed.name.eq_ignore_ascii_case(&self.landmark))
    }

    /// The shapes of the selected landmark, and how rough it leaves the ground.
    pub fn shapes(&self, seed: u64) -> (Vec<Shape>, f32) {
        if let Some(index) = self.composed_index() {
            return (self.composed[index].shapes.clone(), 1.0);
        }
        let mut landmarks = self.landmarks.clone();
        match self
            .landmark
            .parse()
            .ok()
            .and_then(|landmark| landmarks.builder(landmark))
        {
            Some(builder) => (
                builder.build(&mut Dice::new(seed, "landmark")),
                builder.roughness(),
            ),
            None => (Vec::new(), 1.0),
        }
    }
}
