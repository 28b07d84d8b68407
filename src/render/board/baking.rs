//! Chooses the next tile to bake into a sprite, and sets its scene with its neighbours' shadows.

use super::projection::BoardProjection;
use super::sprite::Sprite;
use super::store::TileStore;
use super::tile::{floor_position, texture_origin};
use super::wanted::{Need, WantedTile};
use crate::land::Hex;
use crate::preset::Look;
use crate::render::renderer::Renderer;
use crate::render::scene::RenderScene;
use glam::Vec3;

/// What sprites are baked under. When it changes, they are all out of date.
pub struct BakeConditions {
    pub look: Look,
    pub projection: BoardProjection,
}

impl BakeConditions {
    /// The most pressing tile that needs a sprite, and is meshed along with all that shadow it.
    pub fn next_tile_to_bake(store: &TileStore) -> Option<WantedTile> {
        let is_ready = |tile: &&WantedTile| {
            let mut casters = store.shadow_casters(tile.hex);
            tile.need != Need::Shadow
                && store.is_meshed(tile)
                && !store.is_baked(tile)
                && casters.all(|caster| store.is_meshed(caster))
        };
        store.wanted.iter().find(is_ready).copied()
    }

    /// Gives a new sprite to the tile that [`Self::next_tile_to_bake`] chose.
    pub fn bake_tile(&self, renderer: &Renderer, store: &mut TileStore, hex: Hex) {
        let tile = &store.meshed[&hex];
        let mut instances = Vec::from(tile.instances(Vec3::ZERO));
        for caster in store.shadow_casters(hex) {
            let origin = floor_position(caster.hex, hex);
            instances.push(store.meshed[&caster.hex].shadow_instance(origin));
        }
        let scene = RenderScene {
            texture_origin: texture_origin(hex),
            bounce_colour: store.bounce_colour(hex, &self.look),
            ..RenderScene::new(instances, tile.bounds(), &self.look)
        };
        let outline = tile.outline(self.projection);
        let quality = tile.settings.quality;
        let sprite = Sprite::bake(renderer, &scene, &outline, self.projection, quality);
        if let Some(tile) = store.meshed.get_mut(&hex) {
            tile.sprite = Some(sprite);
            tile.is_sprite_current = true;
        }
    }
}
