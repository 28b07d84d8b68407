//! The two ways of drawing the board: from sprites for play, and from whole meshes for exports.

use super::carriage::{CarriagePose, bake_carriage};
use super::compositor::SpriteInstance;
use super::state::Board;
use super::tile::{BoardTile, floor_position, texture_origin};
use super::wanted::WantedTile;
use crate::preset::Look;
use crate::render::bounds::Aabb;
use crate::render::haze::Haze;
use crate::render::model::Model;
use crate::render::renderer::Renderer;
use crate::render::scene::{ModelInstance, RenderScene, Visibility};
use glam::Vec3;
use std::cmp::Reverse;

/// A tile that shows, and where.
struct ShownTile<'a> {
    row: i32,
    tile: &'a BoardTile,
    /// The middle of its floor.
    origin: Vec3,
}

impl Board {
    /// A scene of every tile's whole mesh, and the carriage, under the same light as the sprites.
    pub fn mesh_scene(&self, renderer: &Renderer, look: &Look) -> RenderScene {
        let mut instances = Vec::new();
        let mut boxes = Vec::new();
        for wanted in &self.tiles.wanted {
            let Some(tile) = self.tiles.meshed.get(&wanted.hex) else {
                continue;
            };
            let origin = floor_position(wanted.hex, self.centre());
            if self.is_in_sight(wanted) {
                instances.extend(tile.instances(origin));
                boxes.push(tile.bounds().moved(origin));
            } else {
                instances.push(tile.shadow_instance(origin));
            }
        }
        let carriage = Model::new(&renderer.gpu, &self.carriage_pose().build_model());
        instances.push(ModelInstance::new(carriage, Vec3::ZERO, Visibility::Full));
        let look = &self.local_look(look);
        RenderScene {
            haze: self.haze(look),
            texture_origin: texture_origin(self.centre()),
            bounce_colour: self.tiles.bounce_colour(self.centre(), look),
            ..RenderScene::new(instances, Aabb::union(boxes), look)
        }
    }

    /// Brings the HDR picture up to date from the sprites, and says whether it changed.
    pub fn draw(&mut self, renderer: &Renderer) -> bool {
        if !std::mem::take(&mut self.needs_redraw) {
            return false;
        }
        let (Some(conditions), Some(settings)) = (&self.bake_conditions, &self.tiles.settings)
        else {
            return false;
        };
        let mut compositor = std::mem::take(&mut self.compositor);
        let mut sprites = self.tile_sprites();
        let centre_tile = self.tiles.meshed.get(&self.centre());
        let carriage = centre_tile.filter(|_| self.survey.is_none()).map(|tile| {
            let pose = self.carriage_pose();
            let sprite = bake_carriage(renderer, &pose, &self.tiles, conditions, settings.quality);
            (sprite, tile.arrival)
        });
        // The carriage comes out of the haze with its tile.
        sprites.extend(carriage.as_ref().map(|(sprite, arrival)| SpriteInstance {
            sprite,
            origin: Vec3::ZERO,
            fade: 1.0 - arrival,
        }));
        let haze = self.haze(&self.local_look(&conditions.look));
        let hdr = compositor.draw(renderer, &sprites, &self.window(), haze);
        self.compositor = compositor;
        self.view.set_picture(renderer, hdr);
        true
    }

    /// Whether any of a tile can show as the camera now stands.
    pub(super) fn is_in_sight(&self, tile: &WantedTile) -> bool {
        let from_focus = tile.hex.position_from(self.centre()) - self.focus();
        self.sight().may_show(from_focus, tile.reach)
    }

    /// The sprites of the tiles that show, farthest first.
    fn tile_sprites(&self) -> Vec<SpriteInstance<'_>> {
        let mut shown = Vec::new();
        for wanted in self.tiles.wanted.iter().filter(|it| self.is_in_sight(it)) {
            shown.extend(self.tiles.meshed.get(&wanted.hex).map(|tile| ShownTile {
                row: wanted.hex.row,
                tile,
                origin: floor_position(wanted.hex, self.centre()),
            }));
        }
        shown.sort_by_key(|shown| Reverse(shown.row));
        let as_sprite = |ShownTile { tile, origin, .. }| {
            Some(SpriteInstance {
                sprite: tile.sprite.as_ref()?,
                origin,
                fade: 1.0 - tile.arrival,
            })
        };
        shown.into_iter().filter_map(as_sprite).collect()
    }

    fn haze(&self, look: &Look) -> Haze {
        match &self.tiles.settings {
            Some(settings) => self.sight().haze(look, self.focus(), settings),
            None => Haze::none(),
        }
    }

    fn carriage_pose(&self) -> CarriagePose {
        CarriagePose {
            contacts: self
                .travel
                .contacts()
                .map(|position| self.ground_at(position)),
            odometer: self.travel.odometer(),
            pace: self.travel.pace(),
            riders: self.riders.clone(),
        }
    }
}
