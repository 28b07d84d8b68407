//! Keeps the tiles near the carriage meshed: works out which are wanted, meshes those in the
//! background, and drops the rest.

use super::island;
use super::settings::BoardSettings;
use super::tile::BoardTile;
use crate::files::{Problem, catch_panic};
use crate::land::{Hex, Site, hexes_within};
use crate::render::gpu::Gpu;
use crate::shared::Shared;
use crate::terrain::Landmark;
use glam::{Vec3, Vec3Swizzles};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, channel};

/// How many tiles one background job meshes. With more, the first tiles would be longer in coming;
/// with fewer, cores would stand idle.
const BATCH_SIZE: usize = 8;
/// No wanted tile is farther from the centre than this: the island's reach, a move and a shadow.
const SEARCH_RADIUS: f32 = 6.5;
/// Tiles are sorted by their squared distance in whole hundredths, so that those in one ring tie
/// whatever their rounding errors.
const DISTANCE_STEPS: f32 = 100.0;

/// A tile that should be ready.
#[derive(Clone, Copy)]
pub struct WantedTile {
    pub hex: Hex,
    pub site: Site,
    /// If not, it is wanted only for its shadow, and needs no sprite.
    pub may_be_seen: bool,
}

impl WantedTile {
    /// Whether anything stands on it that could shadow other tiles.
    pub fn has_landmark(&self) -> bool {
        self.site.landmark != Some(Landmark::Salt)
    }
}

/// The tiles that one background job meshed, or why it failed.
type MeshedBatch = Result<Vec<(Hex, BoardTile)>, Problem>;

/// The tiles round the centre tile.
#[derive(Default)]
pub struct TileStore {
    /// The tile that the carriage is on or bound for.
    pub centre: Hex,
    /// What tiles should be made with. There is none until the board is first told what to show.
    pub settings: Option<Shared<BoardSettings>>,
    /// Nearest first, so the first is the centre.
    pub wanted: Vec<WantedTile>,
    /// A tile that is out of date stays here until another has been meshed in its place.
    pub meshed: BTreeMap<Hex, BoardTile>,
    /// Why a background job failed. It would only fail again, so none starts until this is cleared.
    pub problem: Option<Problem>,
    /// The background job, if one is under way.
    batch: Option<Receiver<MeshedBatch>>,
}

impl TileStore {
    /// Moves the centre, works out which tiles are now wanted, and drops the others.
    pub fn want_around(&mut self, centre: Hex, site_at: impl Fn(Hex) -> Site, to_sun: Vec3) {
        self.centre = centre;
        self.wanted.clear();
        for hex in hexes_within(centre, SEARCH_RADIUS) {
            let position = hex.position_from(centre);
            let tile = WantedTile {
                hex,
                site: site_at(hex),
                may_be_seen: island::may_come_into_view(position),
            };
            // A low sun throws a shadow about one tile.
            let shadow_position = position - to_sun.xz();
            let shadow_may_be_seen =
                tile.has_landmark() && island::may_come_into_view(shadow_position);
            if tile.may_be_seen || shadow_may_be_seen {
                self.wanted.push(tile);
            }
        }
        self.wanted.sort_by_key(|tile| {
            (tile.hex.position_from(centre).length_squared() * DISTANCE_STEPS) as u32
        });
        self.meshed
            .retain(|hex, _| self.wanted.iter().any(|tile| tile.hex == *hex));
    }

    /// The site of the centre tile, once there is one.
    pub fn centre_site(&self) -> Option<Site> {
        self.wanted.first().map(|tile| tile.site)
    }

    /// Whether a tile has been meshed, for its present site and with the present settings.
    pub fn is_meshed(&self, wanted: &WantedTile) -> bool {
        self.meshed.get(&wanted.hex).is_some_and(|tile| {
            tile.site == wanted.site && Some(&tile.settings) == self.settings.as_ref()
        })
    }

    /// Whether its sprite too is up to date.
    pub fn is_baked(&self, wanted: &WantedTile) -> bool {
        self.is_meshed(wanted) && self.meshed[&wanted.hex].is_sprite_current
    }

    /// Whether a background job is under way.
    pub fn is_meshing(&self) -> bool {
        self.batch.is_some()
    }

    /// If the background job is done, takes in its tiles and starts the next. It never waits.
    pub fn continue_meshing(&mut self, gpu: &Gpu) {
        if let Some(batch) = &self.batch {
            let Ok(meshed) = batch.try_recv() else {
                return;
            };
            self.take_in(meshed);
        }
        self.batch = self.start_batch(gpu);
    }

    /// Waits until every wanted tile has been meshed, or a job has failed.
    pub fn finish_meshing(&mut self, gpu: &Gpu) {
        self.continue_meshing(gpu);
        while let Some(batch) = &self.batch
            && let Ok(meshed) = batch.recv()
        {
            self.take_in(meshed);
            self.batch = self.start_batch(gpu);
        }
    }

    fn take_in(&mut self, meshed: MeshedBatch) {
        let tiles = match meshed {
            Ok(tiles) => tiles,
            Err(problem) => {
                self.problem = Some(problem);
                return;
            }
        };
        for (hex, mut tile) in tiles {
            // The old picture stands until the new one is baked.
            if let Some(old) = self.meshed.remove(&hex) {
                tile.sprite = old.sprite;
                tile.arrival = old.arrival;
            }
            self.meshed.insert(hex, tile);
        }
    }

    /// Starts meshing the nearest tiles that need it, if there are any.
    fn start_batch(&self, gpu: &Gpu) -> Option<Receiver<MeshedBatch>> {
        let missing = self.wanted.iter().filter(|tile| !self.is_meshed(tile));
        let batch: Vec<WantedTile> = missing.take(BATCH_SIZE).copied().collect();
        if batch.is_empty() || self.problem.is_some() {
            return None;
        }
        let settings = self.settings.clone()?;
        let gpu = gpu.clone();
        Some(in_background(move || {
            let mesh = |tile: &WantedTile| BoardTile::new(&gpu, tile.site, settings.clone());
            batch
                .par_iter()
                .map(|tile| (tile.hex, mesh(tile)))
                .collect()
        }))
    }
}

/// Starts a job, which always answers, even if it panics.
fn in_background(
    mesh: impl FnOnce() -> Vec<(Hex, BoardTile)> + Send + 'static,
) -> Receiver<MeshedBatch> {
    let (sender, receiver) = channel();
    std::thread::spawn(move || {
        // If the board has gone in the meantime, nobody needs the tiles.
        let _ = sender.send(catch_panic(mesh));
    });
    receiver
}

#[cfg(test)]
impl TileStore {
    /// Starts a job that panics.
    pub fn start_failing_batch(&mut self) {
        self.batch = Some(in_background(|| panic!("no such tile")));
    }
}
