//! The two ways of drawing the board: from sprites for play, and from whole meshes for exports.

use super::carriage::{CarriagePose, bake_carriage};
use super::compositor::SpriteInstance;
use super::island::{self, SINK_DEPTH};
use super::sprite::Sprite;
use super::state::Board;
use super::store::TileStore;
use super::tile::{BoardTile, floor_position, texture_origin};
use crate::land::Hex;
use crate::preset::Look;
use crate::render::bounds::Aabb;
use crate::render::haze::Haze;
use crate::render::model::Model;
use crate::render::renderer::Renderer;
use crate::render::scene::{ModelInstance, RenderScene, Visibility};
use glam::{Vec2, Vec3};
use std::cmp::Reverse;

/// A tile that shows, and where.
struct ShownTile<'a> {
    hex: Hex,
    tile: &'a BoardTile,
    /// The middle of its floor.
    origin: Vec3,
    /// From 0 when it is in place to 1 when it has sunk from sight. It fades by as much.
    sunk: f32,
}

impl Board {
    /// A scene of every tile's whole mesh, and the carriage, under the same light as the sprites.
    pub fn mesh_scene(&self, renderer: &Renderer, look: &Look) -> RenderScene {
        let mut instances = Vec::new();
        let mut boxes = Vec::new();
        for shown in shown_tiles(&self.tiles, self.travel.camera_focus()) {
            instances.push(shown.tile.instance(shown.origin));
            boxes.push(shown.tile.bounds.moved(shown.origin));
        }
        let carriage = Model::new(&renderer.gpu, &self.carriage_pose().build_model());
        instances.push(ModelInstance::new(carriage, Vec3::ZERO, Visibility::Full));
        RenderScene {
            haze: self.haze(look),
            texture_origin: texture_origin(self.tiles.centre),
            ..RenderScene::new(instances, Aabb::union(boxes), look)
        }
    }

    /// Brings the HDR picture up to date from the sprites, and says whether it changed.
    pub fn draw(&mut self, renderer: &Renderer) -> bool {
        if !self.needs_redraw {
            return false;
        }
        self.needs_redraw = false;
        let Some(conditions) = &self.bake_conditions else {
            return false;
        };
        let Some(settings) = &self.tiles.settings else {
            return false;
        };
        let pose = self.carriage_pose();
        let carriage = bake_carriage(renderer, &pose, &self.tiles, conditions, settings.quality);
        let sprites = sprite_instances(&self.tiles, self.travel.camera_focus(), &carriage);
        let window = self.window();
        let haze = self.haze(&conditions.look);
        let hdr = self.compositor.draw(renderer, &sprites, &window, haze);
        self.view.set_picture(renderer, hdr);
        true
    }

    fn haze(&self, look: &Look) -> Haze {
        island::haze(look, self.travel.camera_focus(), self.ground_level())
    }

    fn carriage_pose(&self) -> CarriagePose {
        CarriagePose {
            contacts: self
                .travel
                .contacts()
                .map(|position| self.ground_at(position)),
            odometer: self.travel.odometer(),
            pace: self.travel.pace(),
        }
    }
}

/// The tiles that show while the camera looks at `focus`, farthest first.
fn shown_tiles(store: &TileStore, focus: Vec2) -> Vec<ShownTile<'_>> {
    let mut shown = Vec::new();
    for (&hex, tile) in &store.meshed {
        let from_focus = hex.position_from(store.centre) - focus;
        let risen = island::rise_at(from_focus).min(tile.arrival);
        // Squaring makes a tile slow down as it comes into place.
        let sunk = (1.0 - risen).powi(2);
        if sunk < 1.0 {
            shown.push(ShownTile {
                hex,
                tile,
                origin: floor_position(hex, store.centre) - Vec3::Y * sunk * SINK_DEPTH,
                sunk,
            });
        }
    }
    shown.sort_by_key(|shown| Reverse(shown.hex.row));
    shown
}

/// The sprites of one frame, in the order in which to draw them.
fn sprite_instances<'a>(
    store: &'a TileStore,
    focus: Vec2,
    carriage: &'a Sprite,
) -> Vec<SpriteInstance<'a>> {
    let shown_tiles = shown_tiles(store, focus);
    let mut instances = Vec::new();
    for shown in &shown_tiles {
        if let Some(sprite) = &shown.tile.sprite {
            instances.push(SpriteInstance {
                sprite,
                origin: shown.origin,
                fade: shown.sunk,
                are_walls_hidden: are_walls_hidden(shown.hex, &shown_tiles),
            });
        }
    }
    // The carriage comes out of the haze as its tile rises.
    if let Some(centre_tile) = store.meshed.get(&store.centre) {
        instances.push(SpriteInstance {
            sprite: carriage,
            origin: Vec3::ZERO,
            fade: 1.0 - centre_tile.arrival,
            are_walls_hidden: false,
        });
    }
    instances
}

/// Whether all three tiles to the south of a tile are drawn, and in place.
fn are_walls_hidden(hex: Hex, shown_tiles: &[ShownTile]) -> bool {
    let is_to_south = |neighbour: &Hex| neighbour.position_from(hex).y > 0.0;
    let is_in_place = |neighbour: Hex| {
        let shown = shown_tiles.iter().find(|shown| shown.hex == neighbour);
        shown.is_some_and(|shown| shown.sunk == 0.0 && shown.tile.sprite.is_some())
    };
    hex.neighbours()
        .into_iter()
        .filter(is_to_south)
        .all(is_in_place)
}
