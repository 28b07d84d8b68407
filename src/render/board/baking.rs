//! Chooses the next tile to bake into a sprite, and sets its scene with its neighbours' shadows.

use super::projection::BoardProjection;
use super::sprite::{Sprite, SpriteExtent};
use super::store::{TileStore, WantedTile};
use super::tile::{floor_position, texture_origin};
use crate::land::{Hex, lowest_ground};
use crate::preset::Look;
use crate::render::renderer::Renderer;
use crate::render::scene::{RenderScene, to_sun};
use glam::Vec3;

/// How far towards the sun a tile looks for landmarks that shadow it, in tiles. Longer shadows are
/// cut off, but each landmark more is one more to wait for and to draw.
const SHADOW_REACH: f32 = 1.8;
/// How far to the side of that line a landmark's tile may be: just enough to take in all six
/// neighbours, which are 0.87 away.
const SHADOW_HALF_WIDTH: f32 = 0.95;

/// What sprites are baked under. When it changes, they are all out of date.
pub struct BakeConditions {
    pub look: Look,
    pub projection: BoardProjection,
}

impl BakeConditions {
    /// The nearest tile that needs a sprite, and that is meshed along with all that shadow it.
    pub fn next_tile_to_bake(&self, store: &TileStore) -> Option<Hex> {
        let is_ready = |tile: &&WantedTile| {
            tile.may_be_seen
                && store.is_meshed(tile)
                && !store.is_baked(tile)
                && self
                    .shadow_casters(store, tile.hex)
                    .all(|caster| store.is_meshed(caster))
        };
        store.wanted.iter().find(is_ready).map(|tile| tile.hex)
    }

    /// Gives a new sprite to the tile that [`Self::next_tile_to_bake`] chose.
    pub fn bake_tile(&self, renderer: &Renderer, store: &mut TileStore, hex: Hex) {
        let tile = &store.meshed[&hex];
        let mut instances = vec![tile.instance(Vec3::ZERO)];
        let position = floor_position(hex, store.centre);
        for caster in self.shadow_casters(store, hex) {
            let origin = floor_position(caster.hex, store.centre) - position;
            instances.push(store.meshed[&caster.hex].shadow_instance(origin));
        }
        let scene = RenderScene {
            texture_origin: texture_origin(hex),
            ..RenderScene::new(instances, tile.bounds, &self.look)
        };
        let extent = SpriteExtent {
            points: &tile.points,
            walls_top: Some(lowest_ground(&tile.settings.terrain)),
        };
        let quality = tile.settings.quality;
        let sprite = Sprite::bake(renderer, &scene, &extent, self.projection, quality);
        if let Some(tile) = store.meshed.get_mut(&hex) {
            tile.sprite = Some(sprite);
            tile.is_sprite_current = true;
        }
    }

    /// The other tiles whose landmarks may hide the sun or the sky from a tile.
    fn shadow_casters<'a>(
        &self,
        store: &'a TileStore,
        hex: Hex,
    ) -> impl Iterator<Item = &'a WantedTile> {
        let sunward = to_sun(&self.look).with_y(0.0).normalize_or_zero();
        let is_sunward = move |other: Hex| {
            let offset = floor_position(other, hex);
            let nearest_on_line = sunward * offset.dot(sunward).clamp(0.0, SHADOW_REACH);
            offset.distance(nearest_on_line) < SHADOW_HALF_WIDTH
        };
        let others = store.wanted.iter().filter(move |other| other.hex != hex);
        others.filter(move |other| other.has_landmark() && is_sunward(other.hex))
    }
}
