//! All that there is to know of one tile before it is meshed.

use super::paths::{LaneLayout, Paths};
use super::scatter::{ScatterSite, Scattered, scatter};
use super::surface::{Surface, SurfaceParts, WATER_DROP};
use super::surroundings::Surroundings;
use crate::dice::Dice;
use crate::land::board::Land;
use crate::land::ground::Ground;
use crate::land::hex::Hex;
use crate::land::noise::smoothstep;
use crate::land::settings::LandSettings;
use crate::land::site::Site;
use crate::terrain::{Field, Mesh, Terrain};
use glam::{Vec2, Vec3, Vec3Swizzles, vec3};

/// The step by which the slope of the lift is measured.
const SLOPE_STEP: f32 = 0.01;
/// A tile's floor stays where it is, and its walls stretch. All above this share of the ground's
/// height is lifted whole.
const STRETCHED_SHARE: f32 = 0.6;
/// The deepest hollow that is allowed for, as a share of the noise's amplitude.
const DEEPEST_HOLLOW: f32 = 0.6;
/// How far the bed of a lake is below its tile's level.
const DEEPEST_BED: f32 = 2.0 * WATER_DROP;
/// The ground loses this share of its light for each tile that it lies below the tops of hills.
const DARKENING_PER_DEPTH: f32 = 0.85;
/// Scorched salt is a round patch, which fades out between these distances from the middle.
const SCORCH_RADII: [f32; 2] = [0.2, 0.56];

/// A tile's field, the lie of its ground, and what is scattered on it.
#[derive(Clone, Debug)]
pub struct TilePlan {
    /// The terrain that its field was made from.
    pub terrain: Terrain,
    /// The tile before it is lifted.
    pub field: Field,
    pub site: Site,
    /// The words that its marker bears. With none, it bears runes at random.
    pub words: Vec<String>,
    /// Which of the hexagon's three axes its furrows and rows run along.
    pub axis: u8,
    /// How far its salt has turned grey, from 0 to 1.
    pub greyness: f32,
    is_scorched: bool,
    /// The height of the land's hills, or 0 for a tile by itself.
    hills: f32,
    /// How far below its level any tile's ground may be.
    deepest_hollow: f32,
    pub(super) surface: Surface,
    pub(super) scattered: Vec<Scattered>,
}

impl TilePlan {
    /// The plan of a tile of the board. `base` is the preset's terrain.
    pub fn on_board(land: &Land, base: &Terrain, hex: Hex, site: Site) -> Self {
        let surroundings = Surroundings::of(land, hex, &site);
        let surroundings_grounds = surroundings.neighbours.map(|neighbour| neighbour.ground);
        let plan = Self::new(
            land.settings,
            land.site_terrain(base, &site),
            site,
            surroundings,
        );
        // A neighbour may be rougher than this tile, and have been set lower.
        let reliefs = surroundings_grounds.map(|ground| land.settings.ground(ground).relief);
        let roughest = reliefs.into_iter().fold(plan.ground().relief, f32::max);
        let hollow = base.noise.amplitude * roughest * DEEPEST_HOLLOW + DEEPEST_BED;
        Self {
            deepest_hollow: hollow + 2.0 * land.settings.unevenness,
            hills: land.settings.hills,
            ..plan
        }
    }

    /// The plan of a tile whose terrain has its landmark and its roughness already.
    pub fn new(
        settings: &LandSettings,
        terrain: Terrain,
        site: Site,
        surroundings: Surroundings,
    ) -> Self {
        let ground = settings.ground(site.ground);
        let field = Field::new(&terrain, site.seed);
        let has_landmark = !field.shapes.is_empty();
        let mut dice = Dice::new(site.seed, "plan");
        let axis = dice.below(3) as u8;
        let has_track = !surroundings.track_ends.is_empty();
        let is_middle_planted = dice.chance(ground.planted_middle.into()) && !has_track;
        let layout = if !site.is_open {
            LaneLayout::None
        } else if has_landmark || is_middle_planted {
            LaneLayout::Ring
        } else {
            LaneLayout::ThroughMiddle
        };
        let has_yard = has_track && site.is_settlement();
        let surface = Surface::new(SurfaceParts {
            ground: ground.clone(),
            paths: Paths::new(&surroundings, layout, has_yard),
            surroundings,
            terracing: settings.terracing,
            has_landmark,
            tile_seed: site.seed,
        });
        let scatter_site = ScatterSite {
            seed: site.seed,
            ground: site.ground,
            axis,
            has_tablets: !site.is_bare() && !site.is_settlement(),
        };
        Self {
            scattered: scatter(&surface, &field, scatter_site),
            greyness: site.northness * settings.greying,
            deepest_hollow: terrain.noise.amplitude * DEEPEST_HOLLOW + DEEPEST_BED,
            hills: 0.0,
            is_scorched: settings.scorching && site.shows_heat(),
            terrain,
            field,
            site,
            words: Vec::new(),
            axis,
            surface,
        }
    }

    /// Its ground.
    pub fn ground(&self) -> &Ground {
        &self.surface.ground
    }

    /// The mean height of its middle, above the floor.
    pub fn level(&self) -> f32 {
        self.field.isovalue + self.surface.surroundings.level
    }

    /// The height of the bare ground at a position, above the floor.
    pub fn ground_height(&self, position: Vec2) -> f32 {
        let in_field = position + 0.5;
        self.field.ground_height(in_field.x, in_field.y) + self.surface.lift(position)
    }

    /// The height of its water above the floor, if it has any.
    pub fn water_height(&self) -> Option<f32> {
        Some(self.field.isovalue + self.surface.water_lift()?)
    }

    /// A height below which neither its ground nor the edge of a neighbour's is expected to dip.
    pub fn lowest_edge(&self) -> f32 {
        let Surroundings {
            level, neighbours, ..
        } = &self.surface.surroundings;
        let lowest_level = neighbours
            .iter()
            .map(|each| each.level)
            .fold(*level, f32::min);
        self.field.isovalue + lowest_level - self.deepest_hollow
    }

    /// Where a point of the field is, once the tile has been lifted.
    pub fn lifted(&self, point: Vec3) -> Vec3 {
        let share = (point.y / (self.field.isovalue * STRETCHED_SHARE)).clamp(0.0, 1.0);
        point + Vec3::Y * self.surface.lift(point.xz() - 0.5) * share
    }

    /// The same for a normal at that point.
    pub fn lifted_normal(&self, point: Vec3, normal: Vec3) -> Vec3 {
        let position = point.xz() - 0.5;
        let lift = self.surface.lift(position);
        let slope_along =
            |axis: Vec2| (self.surface.lift(position + axis * SLOPE_STEP) - lift) / SLOPE_STEP;
        let slope = vec3(slope_along(Vec2::X), 0.0, slope_along(Vec2::Y));
        (normal - slope * normal.y).normalize_or(normal)
    }

    /// Lifts a mesh of the field. Nothing moves sideways, so a closed mesh stays closed.
    pub fn lift_mesh(&self, mesh: &mut Mesh) {
        if self.is_level() {
            return;
        }
        for (position, normal) in mesh.positions.iter_mut().zip(&mut mesh.normals) {
            if position.y > 0.0 {
                *normal = self.lifted_normal(*position, *normal);
                *position = self.lifted(*position);
            }
        }
    }

    /// Whether nothing is lifted.
    pub fn is_level(&self) -> bool {
        let Surroundings {
            level, neighbours, ..
        } = &self.surface.surroundings;
        *level == 0.0 && neighbours.iter().all(|it| it.level == 0.0) && !self.ground().is_wet()
    }

    /// The colour of the ground at a position, as amounts of light.
    pub fn colour(&self, position: Vec2) -> Vec3 {
        self.surface.colour(position) * (1.0 - self.lowness(position))
    }

    /// The share of its light that the ground loses for lying low. Seen from above with no
    /// perspective, a hill would otherwise show only by its slopes.
    pub fn lowness(&self, position: Vec2) -> f32 {
        let below_tops = (self.hills - self.surface.lift(position)).clamp(0.0, self.hills);
        below_tops * DARKENING_PER_DEPTH
    }

    /// From 1 along the middle of a track, through a half at its edge, to 0.
    pub fn wear(&self, position: Vec2) -> f32 {
        self.surface.wear(position)
    }

    /// How far heat has blackened the salt at a position, from 0 to 1.
    pub fn scorching(&self, position: Vec2) -> f32 {
        if !self.is_scorched {
            return 0.0;
        }
        let [inner, outer] = SCORCH_RADII;
        1.0 - smoothstep(inner, outer, position.length())
    }

    /// Whether the carriage can stand in its middle.
    pub fn is_middle_open(&self) -> bool {
        self.surface.paths.layout == LaneLayout::ThroughMiddle
    }

    /// The plants and stones, as the carriage meets them.
    pub fn stands(&self) -> impl Iterator<Item = Stand> {
        self.scattered.iter().map(|item| Stand {
            position: item.position,
            foot_radius: item.foot_radius,
            height: item.height,
        })
    }
}

/// The room that a plant or a stone takes up.
#[derive(Clone, Copy, Debug)]
pub struct Stand {
    pub position: Vec2,
    pub foot_radius: f32,
    pub height: f32,
}
