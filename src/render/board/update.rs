//! Brings the board up to date: with what it should show, and with the time.

use super::baking::BakeConditions;
use super::island;
use super::projection::BoardProjection;
use super::settings::BoardSettings;
use super::state::Board;
use crate::land::{Direction, Hex, Obstacles, Site};
use crate::preset::Look;
use crate::render::renderer::Renderer;
use crate::render::scene::to_sun;
use crate::shared::Shared;

/// How long a new tile takes to rise into place.
const RISE_SECONDS: f32 = 0.5;

/// The most tiles that are baked in one frame. With more, the board fills sooner but frames stall.
const HARDWARE_BAKES: usize = 8;
const SOFTWARE_BAKES_AT_REST: usize = 3;
const SOFTWARE_BAKES_WHILE_DRIVING: usize = 1;

impl Board {
    /// Says what to show, in a picture of `size` pixels. The carriage drives to `hex` if that is
    /// one move on, and otherwise appears there. `site_at` says what stands on any tile.
    pub fn set_destination(
        &mut self,
        hex: Hex,
        site_at: impl Fn(Hex) -> Site,
        settings: &BoardSettings,
        look: &Look,
        size: [u32; 2],
    ) {
        let has_new_settings = self.tiles.settings.as_deref() != Some(settings);
        if has_new_settings {
            self.tiles.settings = Some(Shared::new(settings.clone()));
        }
        self.set_bake_conditions(look, BoardProjection::for_picture(size));
        if self.size != size {
            self.size = size;
            self.needs_redraw = true;
        }

        let old_hex = self.tiles.centre;
        let old_site = self.tiles.centre_site();
        self.tiles.want_around(hex, &site_at, to_sun(look));
        let needs_new_route = hex != old_hex || has_new_settings || old_site != Some(site_at(hex));
        if !needs_new_route {
            return;
        }
        // With other tiles to make, meshing is worth another try.
        self.tiles.problem = None;
        let obstacles = Obstacles::around(hex, |near| settings.field_at(&site_at(near)));
        let was_on_board = old_site.is_some();
        let is_one_move_on = Direction::ALL
            .iter()
            .any(|&direction| old_hex.step(direction) == hex);
        if was_on_board && is_one_move_on {
            self.travel.drive_on(old_hex.position_from(hex), &obstacles);
        } else {
            self.travel.appear(&obstacles);
        }
        self.needs_redraw = true;
    }

    /// Lets time pass, and does a little of the meshing and baking that is waiting. Says whether
    /// more frames are needed.
    pub fn advance(&mut self, renderer: &Renderer, seconds: f32) -> bool {
        let was_driving = self.is_driving();
        let most_bakes = self.bakes_allowed(renderer);
        // A frame with no time for baking has none for meshing either.
        if most_bakes > 0 {
            self.tiles.continue_meshing(&renderer.gpu);
        }
        let baked = self.bake_tiles(renderer, most_bakes);
        self.travel.advance(seconds);
        let any_rose = self.raise_new_tiles(seconds);

        let has_changed = was_driving || any_rose || baked > 0;
        self.needs_redraw |= has_changed;
        has_changed || self.tiles.is_meshing()
    }

    /// Waits until every tile is meshed, and puts each in its place without letting it rise.
    pub fn mesh_all(&mut self, renderer: &Renderer) {
        self.tiles.finish_meshing(&renderer.gpu);
        for tile in self.tiles.meshed.values_mut() {
            tile.arrival = 1.0;
        }
    }

    /// Marks every sprite as out of date, if the look or the projection has changed.
    fn set_bake_conditions(&mut self, look: &Look, projection: BoardProjection) {
        let old = self.bake_conditions.as_ref();
        let has_same_projection = old.is_some_and(|old| old.projection == projection);
        let has_same_look = old.is_some_and(|old| old.look == *look);
        if has_same_projection && has_same_look {
            return;
        }
        for tile in self.tiles.meshed.values_mut() {
            tile.is_sprite_current = false;
            // A sprite in the wrong light can stand in for a while, but not one of the wrong size.
            if !has_same_projection {
                tile.sprite = None;
                tile.arrival = 0.0;
            }
        }
        self.bake_conditions = Some(BakeConditions {
            look: look.clone(),
            projection,
        });
    }

    /// How many tiles this frame has time to bake.
    fn bakes_allowed(&self, renderer: &Renderer) -> usize {
        if !renderer.gpu.is_software {
            HARDWARE_BAKES
        } else if !self.is_driving() {
            SOFTWARE_BAKES_AT_REST
        } else if self.is_island_baked() {
            // What remains is for the next move, and can wait until this one is over.
            0
        } else {
            SOFTWARE_BAKES_WHILE_DRIVING
        }
    }

    /// Whether every tile that will show at the end of this move has its sprite.
    fn is_island_baked(&self) -> bool {
        let tiles = &self.tiles;
        (tiles.wanted.iter())
            .filter(|tile| island::contains(tile.hex.position_from(tiles.centre)))
            .all(|tile| tiles.is_baked(tile))
    }

    /// Bakes up to `most` tiles, and says how many there were.
    fn bake_tiles(&mut self, renderer: &Renderer, most: usize) -> usize {
        let Some(conditions) = &self.bake_conditions else {
            return 0;
        };
        let mut baked = 0;
        while baked < most
            && let Some(hex) = conditions.next_tile_to_bake(&self.tiles)
        {
            conditions.bake_tile(renderer, &mut self.tiles, hex);
            baked += 1;
        }
        baked
    }

    /// Lets the tiles that have just got their first sprite rise. Says whether there were any.
    fn raise_new_tiles(&mut self, seconds: f32) -> bool {
        let mut any_rose = false;
        for tile in self.tiles.meshed.values_mut() {
            if tile.sprite.is_some() && tile.arrival < 1.0 {
                tile.arrival = (tile.arrival + seconds / RISE_SECONDS).min(1.0);
                any_rose = true;
            }
        }
        any_rose
    }
}
