//! Keeps the wanted tiles meshed: meshes them in the background, and drops the rest.

use super::settings::BoardSettings;
use super::tile::BoardTile;
use super::wanted::{Need, Outlook, WantedTile};
use crate::files::{Problem, catch_panic};
use crate::land::{Hex, Site};
use crate::preset::Look;
use crate::render::gpu::Gpu;
use crate::render::ground_paint::bounce_colour;
use crate::shared::Shared;
use glam::Vec3;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, channel};

/// About how many tiles one background job meshes. With more, the first tiles would be longer in coming;
/// with fewer, cores would stand idle.
const BATCH_SIZE: usize = 8;

/// The tiles that one background job meshed, or why it failed.
type MeshedBatch = Result<Vec<(Hex, BoardTile)>, Problem>;

/// The tiles round the centre tile.
#[derive(Default)]
pub struct TileStore {
    /// The tile that the carriage is on or bound for.
    pub centre: Hex,
    /// What tiles should be made with. There is none until the board is first told what to show.
    pub settings: Option<Shared<BoardSettings>>,
    /// What the wanted tiles were worked out for. `None` has them worked out again.
    pub outlook: Option<Outlook>,
    /// The most pressing first, so the first is the centre.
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
    pub fn want(&mut self, outlook: Outlook, site_at: impl Fn(Hex) -> Site) {
        let Some(settings) = &self.settings else {
            return;
        };
        let is_unchanged = |tile: &WantedTile| tile.site == site_at(tile.hex);
        if self.outlook.as_ref() == Some(&outlook) && self.wanted.iter().all(is_unchanged) {
            return;
        }
        self.centre = outlook.centre;
        self.wanted = outlook.wanted_tiles(site_at, settings);
        self.outlook = Some(outlook);
        self.meshed
            .retain(|hex, _| self.wanted.iter().any(|tile| tile.hex == *hex));
    }

    /// The light that a tile's ground throws back up.
    pub fn bounce_colour(&self, hex: Hex, look: &Look) -> Vec3 {
        let tile = self.meshed.get(&hex);
        tile.map_or(Vec3::ZERO, |tile| bounce_colour(tile.plan.ground(), look))
    }

    /// The wanted tiles whose landmarks or trees may hide the sun or the sky from a tile.
    pub fn shadow_casters(&self, hex: Hex) -> impl Iterator<Item = &WantedTile> {
        let to_sun = self.outlook.as_ref().map_or(Vec3::Y, |it| it.to_sun);
        let wanted = self.wanted.iter();
        wanted.filter(move |other| other.may_shadow(hex, to_sun))
    }

    /// The site of the centre tile, once there is one.
    pub fn centre_site(&self) -> Option<Site> {
        self.wanted.first().map(|tile| tile.site)
    }

    /// Whether a tile has been meshed, for its present site and with the present settings.
    pub fn is_meshed(&self, wanted: &WantedTile) -> bool {
        self.meshed.get(&wanted.hex).is_some_and(|tile| {
            tile.plan.site == wanted.site && Some(&tile.settings) == self.settings.as_ref()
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

    /// The next tiles to mesh: those that are next to be baked, each with all that shadow it.
    fn next_batch(&self) -> Vec<WantedTile> {
        let mut batch: Vec<WantedTile> = Vec::new();
        let unbaked = |tile: &&WantedTile| tile.need != Need::Shadow && !self.is_baked(tile);
        for tile in self.wanted.iter().filter(unbaked) {
            for needed in std::iter::once(tile).chain(self.shadow_casters(tile.hex)) {
                if !self.is_meshed(needed) && batch.iter().all(|it| it.hex != needed.hex) {
                    batch.push(*needed);
                }
            }
            if batch.len() >= BATCH_SIZE {
                break;
            }
        }
        batch
    }

    /// Starts meshing the most pressing tiles that need it, if there are any.
    fn start_batch(&self, gpu: &Gpu) -> Option<Receiver<MeshedBatch>> {
        let batch = self.next_batch();
        if batch.is_empty() || self.problem.is_some() {
            return None;
        }
        let settings = self.settings.clone()?;
        let gpu = gpu.clone();
        Some(in_background(move || {
            let mesh =
                |tile: &WantedTile| BoardTile::new(&gpu, tile.hex, tile.site, settings.clone());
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
