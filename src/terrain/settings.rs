//! Everything about terrain that a preset holds.

use super::landmarks::{Landmark, Landmarks};
use super::shape::Shape;
use crate::dice::Dice;
use crate::files::nearest_name_hint;
use crate::tuning::{MAX_LIST_ITEMS, choices, parameters};

/// The roughness of a tile whose ground is not levelled at all.
const FULL_ROUGHNESS: f32 = 1.0;

/// The most cells across a tile.
pub(super) const MAX_RESOLUTION: u32 = 512;

choices! {
    /// Ways from a field to triangles.
    pub enum Mesher {
        /// Marching cubes.
        Cubes = "cubes",
        /// Marching tetrahedra, six to a cube.
        Tetrahedra = "tetrahedra",
        /// Marching cubes, with creases and the points of thorns restored.
        Sharp = "sharp",
    }
}

choices! {
    /// Ways to shade a mesh.
    pub enum Normals {
        /// The direction in which the field rises fastest.
        Gradient = "gradient",
        /// The mean of the neighbouring faces' normals, each weighted by the inverse of its area.
        Weighted = "weighted",
        /// Each triangle's own normal.
        Flat = "flat",
    }
}

parameters! {
    /// What roughens the ground: layers of simplex noise, each finer and fainter than the last.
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
    pub struct ComposedLandmark {
        /// What it is called in lists and by `--landmark`.
        name: String = "composed".to_owned();
        /// What the driver sees of it.
        description: String = String::new();
        /// The share that it takes of the tiles on its grounds that have no other landmark.
        frequency: f32 = 0.06, 0, 1, "×";
        /// Draw it as one more of the markers, whatever its frequency and grounds.
        among_markers: bool = false;
        /// The grounds that it stands on. With none, it stands on any.
        grounds: Vec<String> = Vec::new();
        /// The share of its roughness that the ground keeps; lower it to level the site.
        roughness: f32 = FULL_ROUGHNESS, 0, 1, "×";
        /// Added or carved in order.
        shapes: Vec<Shape> = Vec::new();
    }
}

impl ComposedLandmark {
    /// Whether it may stand on the ground of this name.
    pub fn stands_on(&self, ground: &str) -> bool {
        let is_that_ground = |name: &String| name.eq_ignore_ascii_case(ground);
        self.grounds.is_empty() || self.grounds.iter().any(is_that_ground)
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
        resolution: u32 = 96, 4, MAX_RESOLUTION, "cells";
        /// Marching cubes, marching tetrahedra, or a mesher that keeps edges and points sharp.
        mesher: Mesher = Mesher::Sharp;
        /// Shade by the field's gradient, by area-weighted face normals, or flat.
        normals: Normals = Normals::Gradient;
        /// The roughness of the ground.
        noise: Noise = Noise::default();
        /// The built-in landmarks.
        landmarks: Landmarks = Landmarks::default();
        /// The user's own landmarks.
        composed: Vec<ComposedLandmark> = Vec::new();
    }
}

impl Terrain {
    /// The names of the built-in landmarks, then those of the composed ones.
    pub fn landmark_names(&self) -> impl Iterator<Item = &str> {
        let built_in = Landmark::NAMES.iter().copied();
        let composed = self.composed.iter().map(|composed| composed.name.as_str());
        built_in.chain(composed)
    }

    /// Whether a built-in or composed landmark has this name, in any letter case.
    pub fn has_landmark(&self, name: &str) -> bool {
        self.landmark_names()
            .any(|known| known.eq_ignore_ascii_case(name))
    }

    /// Adds a composed landmark under a new name, and selects it.
    ///
    /// The result is always one that a preset may hold: surplus shapes are dropped, the rest are
    /// clamped to their ranges, and nothing happens if the list of landmarks is full.
    pub fn add_composed(&mut self, shapes: Vec<Shape>) {
        if self.composed.len() >= MAX_LIST_ITEMS {
            return;
        }
        let name = self.unused_name();
        let shapes = shapes
            .into_iter()
            .take(MAX_LIST_ITEMS)
            .map(Shape::clamped_to_ranges)
            .collect();
        self.landmark = name.clone();
        self.composed.push(ComposedLandmark {
            name,
            shapes,
            ..ComposedLandmark::default()
        });
    }

    /// Adds a composed landmark that looks as the selected one does with this seed, and selects it.
    pub fn add_copy_of_selected(&mut self, seed: u64) {
        let (shapes, roughness) = self.shapes_and_roughness(seed);
        self.add_composed(shapes);
        if let Some(index) = self.composed_index() {
            self.composed[index].roughness = roughness;
        }
    }

    /// The first of `composed-1`, `composed-2`, … that no landmark has.
    fn unused_name(&self) -> String {
        let mut number = 1;
        loop {
            let name = format!("composed-{number}");
            if !self.has_landmark(&name) {
                return name;
            }
            number += 1;
        }
    }

    /// Says what is wrong if the selected landmark does not exist.
    pub fn check_landmark(&self) -> Result<(), String> {
        let name = &self.landmark;
        if self.has_landmark(name) {
            return Ok(());
        }
        let suggestion = nearest_name_hint(name, self.landmark_names());
        Err(format!("there is no landmark \"{name}\"{suggestion}"))
    }

    /// The position of the selected landmark among the composed ones, if it is one.
    pub fn composed_index(&self) -> Option<usize> {
        self.composed
            .iter()
            .position(|composed| composed.name.eq_ignore_ascii_case(&self.landmark))
    }

    /// The shapes of the selected landmark, and the share of its roughness that the ground keeps.
    ///
    /// Bare salt has no shapes, and nor has a name that is not known.
    pub fn shapes_and_roughness(&self, seed: u64) -> (Vec<Shape>, f32) {
        if let Some(index) = self.composed_index() {
            let composed = &self.composed[index];
            return (composed.shapes.clone(), composed.roughness);
        }
        // A builder is lent mutably, for the editor's controls, so it is taken from a copy.
        let mut landmarks = self.landmarks.clone();
        if let Ok(landmark) = self.landmark.parse()
            && let Some(builder) = landmarks.builder(landmark)
        {
            let mut dice = Dice::new(seed, "landmark");
            return (builder.build(&mut dice), builder.roughness());
        }
        (Vec::new(), FULL_ROUGHNESS)
    }
}
