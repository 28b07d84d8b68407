//! One tile made ready to draw, and the stages that show one or six.

use super::camera::Camera;
use super::gpu::Gpu;
use super::inscription::inscribe;
use super::model::{Model, Sketch};
use super::stage::{Placed, Presence, Stage, bounds_of};
use super::uniforms::Air;
use crate::dice::mix;
use crate::land::Hex;
use crate::lsystem::Alphabet;
use crate::preset::{Look, Preset};
use crate::progress::{Cancelled, Progress};
use crate::terrain::{Field, Landmark, Mesh, Terrain, mesh};
use glam::{Vec2, Vec3, vec2, vec3};

const SHEET_RESOLUTION: u32 = 96;

#[derive(Clone, Debug)]
pub struct Tile {
    pub(super) model: Model,
    pub(super) bounds: [Vec3; 2],
}

/// A tile's triangles, with runes on it if it is a marker.
pub(super) fn sketch(
    terrain: &Terrain,
    field: &Field,
    shaded: &Mesh,
    runes: Option<(&Alphabet, f32)>,
    seed: u64,
) -> Sketch {
    let mut sketch = Sketch::of(shaded);
    let is_plain = terrain
        .landmark
        .parse()
        .is_ok_and(|landmark: Landmark| !landmark.is_marker() && landmark != Landmark::Door);
    if let Some((alphabet, weight)) = runes.filter(|_| !is_plain) {
        inscribe(field, alphabet, weight, seed, &mut sketch);
    }
    sketch
}

impl Tile {
    /// `mesh` is the mesh of the preset's terrain.
    pub fn new(gpu: &Gpu, preset: &Preset, mesh: &Mesh, alphabet: Option<&Alphabet>) -> Self {
        let Preset {
            terrain,
            seed,
            ciphers,
            view,
            ..
        } = preset;
        let runes = alphabet
            .filter(|_| !view.wireframe)
            .map(|alphabet| (alphabet, ciphers.weight));
        let sketch = sketch(
            terrain,
            &Field::new(terrain, *seed),
            &mesh.shaded(terrain.normals),
            runes,
            *seed,
        );
        Self {
            model: Model::new(gpu, &sketch, view.wireframe),
            bounds: bounds_of(sketch.points()),
        }
    }

    pub fn build(
        gpu: &Gpu,
        preset: &Preset,
        alphabet: Option<&Alphabet>,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let terrain = &preset.terrain;
        Ok(Self::new(
            gpu,
            preset,
            &mesh(
                &Field::new(terrain, preset.seed),
                terrain.mesher,
                terrain.resolution,
                progress,
            )?,
            alphabet,
        ))
    }

    pub fn stage(&self, look: &Look) -> Stage {
        let air = Air::new(look, Vec2::splat(0.5), Vec2::splat(1.3), [0.16, -0.3]);
        Stage {
            air,
            ..Stage::new(
                vec![Placed::new(&self.model, Vec3::ZERO, Presence::Whole)],
                self.bounds,
                look,
            )
        }
    }

    /// Six tiles: the preset's own, then other seeds of its landmark or else other landmarks.
    pub fn six(
        gpu: &Gpu,
        preset: &Preset,
        alphabet: Option<&Alphabet>,
        progress: &Progress,
    ) -> Result<Vec<Self>, Cancelled> {
        let names: Vec<_> = preset.terrain.landmark_names().collect();
        let first = names
            .iter()
            .position(|name| name.eq_ignore_ascii_case(&preset.terrain.landmark))
            .unwrap_or(0);
        let tile = |index: usize| {
            let mut varied = preset.clone();
            varied.seed = if index == 0 {
                preset.seed
            } else {
                mix(preset.seed, index as u64)
            };
            varied.terrain.landmark = names
                [(first + index * usize::from(preset.view.mixed_sheet)) % names.len()]
            .to_owned();
            varied.terrain.resolution = preset.terrain.resolution.min(SHEET_RESOLUTION);
            Self::build(gpu, &varied, alphabet, progress)
        };
        (0..6).map(tile).collect()
    }
}

/// Tiles in three columns of two, with cameras from above and at an angle for pictures of this shape.
pub fn sheet(tiles: &[Tile], look: &Look, aspect: f32) -> (Stage, [Camera; 2]) {
    let offset = |index: i32| {
        let at = Hex {
            column: index % 3 - 1,
            row: index % 3 % 2 - index / 3 * 2,
        }
        .position_from(Hex::default())
            * 1.06;
        vec3(at.x - 0.5, 0.0, at.y - 0.73)
    };
    let placed: Vec<_> = (0..)
        .zip(tiles)
        .map(|(index, tile)| Placed::new(&tile.model, offset(index), Presence::Whole))
        .collect();
    let bounds = bounds_of(
        tiles
            .iter()
            .zip(&placed)
            .flat_map(|(tile, placed)| tile.bounds.map(|corner| corner + placed.offset)),
    );
    let half = vec2(aspect, 1.0) * (1.45 / aspect).max(1.3);
    let cameras = [90.0, 32.0].map(|tilt| Camera::orthographic(Vec3::Y * 0.3, tilt, -half, half));
    (
        Stage {
            air: Air::new(look, Vec2::ZERO, Vec2::splat(3.0), [0.16, -0.3]),
            ..Stage::new(placed, bounds, look)
        },
        cameras,
    )
}
