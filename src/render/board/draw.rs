//! The two ways of drawing the board: from sprites for play, and from whole meshes for exports.

use super::backdrop::{Backdrop, SpriteInstance};
use super::carriage::{CarriagePose, bake_carriage};
use super::projection::BoardWindow;
use super::sight::Sight;
use super::state::Board;
use super::tile::{floor_position, texture_origin};
use super::wanted::WantedTile;
use crate::land::Hex;
use crate::preset::Look;
use crate::render::bloom::BloomSource;
use crate::render::bounds::Aabb;
use crate::render::model::Model;
use crate::render::post_process::Cutout;
use crate::render::renderer::Renderer;
use crate::render::scene::{ModelInstance, RenderScene, Visibility};
use crate::render::veil::Veil;
use glam::{Vec2, Vec3, vec3};
use std::cmp::Reverse;

/// How far the lantern's light reaches along the ground, in tiles.
const LANTERN_REACH: f32 = 0.42;
/// Its pool is centred this far above the ground, so as to take in the whole carriage.
const LANTERN_HEIGHT: f32 = 0.05;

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
            if self.may_show_in(&self.window(), wanted) {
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
            veil: self.veil(look),
            texture_origin: texture_origin(self.centre()),
            bounce_colour: self.tiles.bounce_colour(self.centre(), look),
            ..RenderScene::new(instances, Aabb::union(boxes), look)
        }
    }

    /// Brings the HDR picture up to date from the sprites, and says whether it changed.
    pub fn draw(&mut self, renderer: &Renderer) -> bool {
        let needs_redraw = std::mem::take(&mut self.needs_redraw) || self.is_backdrop_stale;
        if !needs_redraw {
            return false;
        }
        let window = self.window();
        let mut backdrop = self.backdrop_for(renderer, &window);
        if let (Some(conditions), Some(settings)) = (&self.bake_conditions, &self.tiles.settings) {
            let centre_tile = self.tiles.meshed.get(&self.centre());
            if let Some(tile) = centre_tile.filter(|_| self.survey.is_none()) {
                let pose = self.carriage_pose();
                let carriage = SpriteInstance {
                    sprite: &bake_carriage(
                        renderer,
                        &pose,
                        &self.tiles,
                        conditions,
                        settings.quality,
                    ),
                    origin: Vec3::ZERO,
                    // It comes out of the haze with its tile.
                    opacity: tile.arrival,
                };
                backdrop.put_on_carriage(renderer, &carriage);
                // Or the glare of bright ground would shine through it. A move cannot spare the time.
                if !self.is_driving() {
                    let source = bloom_at_rest(&window, &backdrop.region);
                    self.view
                        .set_picture(renderer, backdrop.hdr.clone(), source);
                }
            }
            let cutout = Cutout {
                corner: (window.corner - backdrop.region.corner).as_uvec2(),
                size: window.size.as_uvec2(),
            };
            self.view.set_cutout(cutout, self.veil(&conditions.look));
        }
        self.backdrop = Some(backdrop);
        true
    }

    /// The backdrop with all of the tiles that `window` shows. It is laid again only if it must be.
    fn backdrop_for(&mut self, renderer: &Renderer, window: &BoardWindow) -> Backdrop {
        let is_stale = std::mem::take(&mut self.is_backdrop_stale);
        match self.backdrop.take() {
            Some(mut backdrop) if !is_stale && backdrop.region.covers(window) => {
                let unlaid = self.late_tiles.iter().filter(|tile| !tile.is_laid);
                let sprites = self.sprites_of(unlaid.map(|tile| tile.hex).collect());
                if !sprites.is_empty() {
                    backdrop.add(renderer, &sprites);
                }
                for tile in &mut self.late_tiles {
                    tile.is_laid = true;
                }
                backdrop
            }
            old => {
                // A move ends with the camera on the centre tile.
                let region = window.grown_towards(&self.window_at(Vec2::ZERO));
                let wanted = self.tiles.wanted.iter();
                let shown = wanted.filter(|tile| self.may_show_in(&region, tile));
                let sprites = self.sprites_of(shown.map(|tile| tile.hex).collect());
                let backdrop = Backdrop::lay(renderer, &sprites, region, old);
                self.late_tiles.clear();
                let source = BloomSource::all_lit(window.size.y as u32);
                self.view
                    .set_picture(renderer, backdrop.hdr.clone(), source);
                backdrop
            }
        }
    }

    /// Whether any of a tile can show in a window.
    pub(super) fn may_show_in(&self, window: &BoardWindow, tile: &WantedTile) -> bool {
        // A sight is measured at the height of the camera's focus.
        let from_level = BoardWindow {
            corner: window.corner - window.projection.pixel_of(Vec3::Y * self.mean_level()),
            ..*window
        };
        Sight::of(&from_level).may_show(tile.hex.position_from(self.centre()), tile.reach)
    }

    /// The sprites of those of these tiles that have one, farthest first.
    fn sprites_of(&self, mut hexes: Vec<Hex>) -> Vec<SpriteInstance<'_>> {
        hexes.sort_by_key(|hex| Reverse(hex.row));
        let sprite_of = |hex: Hex| {
            let tile = self.tiles.meshed.get(&hex)?;
            Some(SpriteInstance {
                sprite: tile.sprite.as_ref()?,
                origin: floor_position(hex, self.centre()),
                opacity: tile.arrival,
            })
        };
        hexes.into_iter().filter_map(sprite_of).collect()
    }

    fn veil(&self, look: &Look) -> Veil {
        let haze = Veil::of_haze(look);
        if self.survey.is_some() || !self.is_carriage_seen() {
            return haze;
        }
        let camera = self.camera();
        let middle = self.ground_at(self.travel.contacts().front_axle) + Vec3::Y * LANTERN_HEIGHT;
        let centre = camera.project(middle).truncate();
        let corner = camera.project(middle + vec3(LANTERN_REACH, 0.0, LANTERN_REACH));
        haze.with_lantern(centre, corner.truncate() - centre)
    }

    /// Whether the carriage's own tile has come out of the haze.
    fn is_carriage_seen(&self) -> bool {
        let tile = self.tiles.meshed.get(&self.centre());
        tile.is_some_and(|tile| tile.arrival > 0.0)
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

/// As in an export, only what is in the window blooms. `region` is that of the backdrop.
fn bloom_at_rest(window: &BoardWindow, region: &BoardWindow) -> BloomSource {
    let corner = window.corner - region.corner;
    BloomSource {
        shown_height: window.size.y as u32,
        lit_part: [corner, corner + window.size].map(|pixel| pixel / region.size),
    }
}
