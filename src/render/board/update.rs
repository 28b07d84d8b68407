//! Brings the board up to date: with what it should show, and with the time.

use super::baking::BakeConditions;
use super::carriage::Riders;
use super::projection::{BoardFraming, BoardProjection};
use super::settings::BoardSettings;
use super::state::{Board, LateTile, Survey};
use super::wanted::{Need, Outlook};
use crate::land::{Direction, Hex, Obstacles, Site};
use crate::preset::Look;
use crate::render::renderer::Renderer;
use crate::render::scene::to_sun;
use crate::shared::Shared;
use std::borrow::Cow;

/// How long a new tile takes to come out of the haze.
const ARRIVAL_SECONDS: f32 = 0.3;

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
        let has_new_settings = self.set_conditions(settings, look, BoardFraming::for_play(size));
        let old_hex = self.centre();
        let old_site = self.tiles.centre_site().filter(|_| self.survey.is_none());
        let moves = Direction::ALL.map(|direction| old_hex.step(direction));
        let is_one_move_on = old_site.is_some() && moves.contains(&hex);
        if hex != old_hex {
            self.came_from = is_one_move_on.then_some(old_hex);
        }
        self.survey = None;
        let next_tiles = Direction::ALL.map(|direction| hex.step(direction));
        let open_next_tiles = next_tiles.into_iter().filter(|next| site_at(*next).is_open);
        self.want_tiles(
            hex,
            open_next_tiles.chain(self.came_from).collect(),
            &site_at,
            look,
        );

        let needs_new_route = hex != old_hex || has_new_settings || old_site != Some(site_at(hex));
        if !needs_new_route {
            return;
        }
        // With other tiles to make, meshing is worth another try.
        self.tiles.problem = None;
        let obstacles = self.obstacles(settings, site_at);
        if is_one_move_on {
            self.travel.drive_on(old_hex.position_from(hex), &obstacles);
        } else {
            self.travel.appear(&obstacles);
        }
        self.needs_redraw = true;
    }

    /// Says to show the land alone, in a picture of `size` pixels.
    pub fn set_survey(
        &mut self,
        survey: Survey,
        settings: &BoardSettings,
        look: &Look,
        size: [u32; 2],
    ) {
        let framing = BoardFraming::centred(size, survey.tiles_high);
        if self.set_conditions(settings, look, framing) {
            self.tiles.problem = None;
        }
        self.needs_redraw |= self.survey != Some(survey);
        self.survey = Some(survey);
        let site_at = |hex| settings.board().site(hex);
        self.want_tiles(
            survey.centre,
            survey.centre.neighbours().into(),
            site_at,
            look,
        );
    }

    /// Says who is in the carriage.
    pub fn set_riders(&mut self, riders: Riders) {
        self.needs_redraw |= self.riders != riders;
        self.riders = riders;
    }

    /// Takes in what the whole picture depends on. Says whether the settings are new.
    fn set_conditions(
        &mut self,
        settings: &BoardSettings,
        look: &Look,
        framing: BoardFraming,
    ) -> bool {
        let has_new_settings = self.tiles.settings.as_deref() != Some(settings);
        if has_new_settings {
            self.tiles.settings = Some(Shared::new(settings.clone()));
            self.tiles.outlook = None;
        }
        self.set_bake_conditions(look, framing.projection);
        self.is_backdrop_stale |= self.framing != framing;
        self.framing = framing;
        has_new_settings
    }

    fn want_tiles(
        &mut self,
        centre: Hex,
        other_focuses: Vec<Hex>,
        site_at: impl Fn(Hex) -> Site,
        look: &Look,
    ) {
        let outlook = Outlook {
            centre,
            sight: self.sight(),
            other_focuses,
            to_sun: to_sun(look),
        };
        // Positions are measured from the centre, and other tiles may be wanted.
        self.is_backdrop_stale |= self.tiles.centre != centre;
        self.tiles.want(outlook, site_at);
    }

    /// What is round the centre tile. Only tiles that have not been meshed need be planned for it.
    fn obstacles(&self, settings: &BoardSettings, site_at: impl Fn(Hex) -> Site) -> Obstacles {
        let tiles = &self.tiles;
        Obstacles::around(self.centre(), |hex| {
            let wanted = tiles.wanted.iter().find(|tile| tile.hex == hex);
            if wanted.is_some_and(|tile| tiles.is_meshed(tile)) {
                Cow::Borrowed(&tiles.meshed[&hex].plan)
            } else {
                Cow::Owned(settings.plan_at(hex, site_at(hex)))
            }
        })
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
        let any_arrived = self.bring_in_new_tiles(seconds);

        self.is_backdrop_stale |= any_arrived || (!was_driving && !self.late_tiles.is_empty());
        self.needs_redraw |= was_driving;
        was_driving || any_arrived || baked > 0 || self.tiles.is_meshing()
    }

    /// Waits until every tile is meshed, and has each in plain sight at once.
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
        self.needs_redraw = true;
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
        } else if self.is_sight_baked() {
            // What remains is for the next move, and can wait until this one is over.
            0
        } else {
            SOFTWARE_BAKES_WHILE_DRIVING
        }
    }

    /// Whether every tile that will show at the end of this move has its sprite.
    fn is_sight_baked(&self) -> bool {
        let tiles = &self.tiles;
        (tiles.wanted.iter())
            .filter(|tile| tile.need == Need::Now)
            .all(|tile| tiles.is_baked(tile))
    }

    /// Bakes up to `most` tiles, and says how many there were.
    fn bake_tiles(&mut self, renderer: &Renderer, most: usize) -> usize {
        let Some(conditions) = &self.bake_conditions else {
            return 0;
        };
        let mut baked = 0;
        while baked < most
            && let Some(wanted) = BakeConditions::next_tile_to_bake(&self.tiles)
        {
            conditions.bake_tile(renderer, &mut self.tiles, wanted.hex);
            baked += 1;
            let backdrop = self.backdrop.as_ref();
            let is_on_backdrop = backdrop.is_none_or(|it| self.may_show_in(&it.region, &wanted));
            let is_in_sight = self.may_show_in(&self.window(), &wanted);
            if self.is_driving() && is_on_backdrop {
                self.late_tiles.push(LateTile {
                    hex: wanted.hex,
                    is_laid: false,
                });
            } else {
                // A move lays the tiles again by itself, but a pan within the backdrop does not.
                self.is_backdrop_stale |= is_in_sight || (is_on_backdrop && self.survey.is_some());
            }
            // There is no time to fade a tile in during a move, and no need out of sight.
            if (self.is_driving() || !is_in_sight)
                && let Some(tile) = self.tiles.meshed.get_mut(&wanted.hex)
            {
                tile.arrival = 1.0;
            }
        }
        baked
    }

    /// Brings the tiles that have just got their first sprite out of the haze. Says whether there
    /// were any.
    fn bring_in_new_tiles(&mut self, seconds: f32) -> bool {
        let mut any_arrived = false;
        for tile in self.tiles.meshed.values_mut() {
            if tile.sprite.is_some() && tile.arrival < 1.0 {
                tile.arrival = (tile.arrival + seconds / ARRIVAL_SECONDS).min(1.0);
                any_arrived = true;
            }
        }
        any_arrived
    }
}
