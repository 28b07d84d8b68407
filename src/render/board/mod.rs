//! The endless board. Tiles are meshed in the background and shaded once each; a frame only lays them out.
//!
//! Everything is measured from the middle of the floor of the carriage's tile, so numbers stay small for ever.

mod carriage;
mod plot;
mod sprite;
mod travel;
mod view;

pub use plot::Scenery;

use super::gpu::Target;
use super::renderer::Renderer;
use super::screen::Screen;
use super::stage::{Placed, Presence, Stage, to_sun};
use crate::land::{Hex, Site};
use crate::preset::Look;
use crate::shared::Shared;
use crate::terrain::{Field, Landmark};
use glam::{Vec3, vec3};
use plot::{MIDDLE, Plot};
use rayon::prelude::*;
use sprite::Lens;
use std::collections::BTreeMap;
use std::sync::mpsc::{Receiver, TryRecvError, channel};
use travel::Travel;

/// How many tiles one background job meshes.
const BATCH: usize = 8;
/// How far a landmark's shadow is followed onto other tiles.
const SHADOW_REACH: f32 = 1.8;
const RISE_SECONDS: f32 = 0.5;

/// The tiles within a distance of one.
fn around(centre: Hex, distance: f32) -> impl Iterator<Item = Hex> {
    let (columns, rows) = ((distance / 0.75) as i32, (distance / 0.433) as i32);
    let steps =
        (-rows..=rows).flat_map(move |row| (-columns..=columns).map(move |column| (column, row)));
    steps
        .filter(|(column, row)| (column + row) % 2 == 0)
        .map(move |(column, row)| centre.offset(column, row))
        .filter(move |hex| hex.position_from(centre).length() <= distance)
}

#[derive(Default)]
pub struct Board {
    pub screen: Screen,
    hex: Hex,
    scenery: Option<Shared<Scenery>>,
    plots: BTreeMap<Hex, Plot>,
    /// The tiles that should be ready, nearest first, and whether each may be seen or only casts a shadow.
    wanted: Vec<(Hex, Site, bool)>,
    meshing: Option<Receiver<Vec<(Hex, Plot)>>>,
    travel: Travel,
    /// What sprites are baked under. Each change starts a new edition.
    baked_under: Option<(Look, Lens)>,
    edition: u64,
    size: [u32; 2],
    targets: [Option<Target>; 2],
    /// Whether the HDR picture is out of date.
    is_stale: bool,
}

impl Board {
    /// Says what to show. The carriage drives to `hex` if that is the next tile, and otherwise appears there.
    pub fn aim(
        &mut self,
        hex: Hex,
        site: impl Fn(Hex) -> Site,
        scenery: &Scenery,
        look: &Look,
        size: [u32; 2],
    ) {
        let is_new_scenery = self.scenery.as_deref() != Some(scenery);
        if is_new_scenery {
            self.scenery = Some(Shared::new(scenery.clone()));
        }
        let lens = Lens::near(view::scale(size));
        if self
            .baked_under
            .as_ref()
            .is_none_or(|baked| (&baked.0, baked.1) != (look, lens))
        {
            if self
                .baked_under
                .as_ref()
                .is_some_and(|baked| baked.1 != lens)
            {
                self.plots
                    .values_mut()
                    .for_each(|plot| (plot.sprite, plot.arrival) = (None, 0.0));
            }
            (self.baked_under, self.edition) = (Some((look.clone(), lens)), self.edition + 1);
        }
        let from = std::mem::replace(&mut self.hex, hex);
        self.is_stale |= std::mem::replace(&mut self.size, size) != size || from != hex;
        let wanted = |at: Hex| {
            let (position, site) = (at.position_from(hex), site(at));
            let is_seen = view::may_be_seen(position);
            let casts = site.landmark != Some(Landmark::Salt)
                && view::may_be_seen(position - glam::Vec3Swizzles::xz(to_sun(look)));
            (is_seen || casts).then_some((at, site, is_seen))
        };
        let was_here = self.wanted.first().map(|wanted| wanted.1);
        self.wanted = around(hex, 6.5).filter_map(wanted).collect();
        self.wanted
            .sort_by_key(|wanted| (wanted.0.position_from(hex).length_squared() * 100.0) as u32);
        self.plots
            .retain(|at, _| self.wanted.iter().any(|wanted| wanted.0 == *at));
        if from != hex || is_new_scenery || was_here != Some(site(hex)) {
            let is_next = was_here.is_some() && from.neighbours()[..3].contains(&hex);
            self.set_off(is_next.then_some(from), |at| {
                Field::new(&scenery.terrain_of(&site(at)), site(at).seed)
            });
            self.is_stale = true;
        }
    }

    /// Moves time on, and does a little of the work that is waiting. Says whether more frames are needed.
    pub fn advance(&mut self, renderer: &Renderer, seconds: f32) -> bool {
        let is_driving = self.is_driving();
        // While the carriage moves, a software adapter has time only for tiles that this move will bring into view.
        let is_hurried = is_driving && renderer.gpu.is_software;
        let is_wanting = || {
            self.wanted.iter().any(|(hex, site, _)| {
                view::is_ashore(hex.position_from(self.hex)) && !self.is_baked(*hex, site)
            })
        };
        let has_time = !is_hurried || is_wanting();
        let is_meshing = has_time && self.mesh_some(renderer, false);
        let bakes = if renderer.gpu.is_software {
            usize::from(has_time) + usize::from(!is_driving) * 2
        } else {
            8
        };
        let baked = (0..bakes).take_while(|_| self.bake_one(renderer)).count();
        self.roll(seconds);
        let mut is_rising = false;
        for plot in self
            .plots
            .values_mut()
            .filter(|plot| plot.sprite.is_some() && plot.arrival < 1.0)
        {
            (plot.arrival, is_rising) = ((plot.arrival + seconds / RISE_SECONDS).min(1.0), true);
        }
        self.is_stale |= is_driving || is_rising || baked > 0;
        is_meshing || is_driving || is_rising || baked > 0
    }

    pub(super) fn roll(&mut self, seconds: f32) {
        self.travel.advance(seconds);
    }

    pub fn is_driving(&self) -> bool {
        self.travel.progress < 1.0
    }

    /// Whether the carriage's tile and those next to it can be seen.
    pub fn is_playable(&self) -> bool {
        self.wanted.iter().take(7).all(|wanted| {
            self.plots
                .get(&wanted.0)
                .is_some_and(|plot| plot.sprite.is_some())
        })
    }

    /// Meshes every tile now, and puts each in its place.
    pub fn mesh_all(&mut self, renderer: &Renderer) {
        while self.mesh_some(renderer, true) {}
        self.plots.values_mut().for_each(|plot| plot.arrival = 1.0);
    }

    fn is_current(&self, hex: Hex, site: &Site) -> bool {
        self.plots
            .get(&hex)
            .is_some_and(|plot| plot.site == *site && Some(&plot.scenery) == self.scenery.as_ref())
    }

    fn is_baked(&self, hex: Hex, site: &Site) -> bool {
        self.is_current(hex, site)
            && self.plots[&hex]
                .sprite
                .as_ref()
                .is_some_and(|sprite| sprite.edition == self.edition)
    }

    /// Takes in finished tiles and starts on more. Says whether any are under way.
    fn mesh_some(&mut self, renderer: &Renderer, waits: bool) -> bool {
        let finished = match &self.meshing {
            Some(meshing) if waits => meshing.recv().unwrap_or_default(),
            Some(meshing) => match meshing.try_recv() {
                Err(TryRecvError::Empty) => return true,
                finished => finished.unwrap_or_default(),
            },
            None => Vec::new(),
        };
        for (hex, mut plot) in finished {
            // The old picture stands until the new one is baked.
            if let Some(old) = self.plots.remove(&hex) {
                (plot.sprite, plot.arrival) = (old.sprite, old.arrival);
                plot.sprite.iter_mut().for_each(|sprite| sprite.edition = 0);
            }
            self.plots.insert(hex, plot);
        }
        let missing: Vec<_> = self
            .wanted
            .iter()
            .filter(|(hex, site, _)| !self.is_current(*hex, site))
            .take(BATCH)
            .copied()
            .collect();
        self.meshing = self
            .scenery
            .clone()
            .filter(|_| !missing.is_empty())
            .map(|scenery| {
                let ((sender, receiver), gpu) = (channel(), renderer.gpu.clone());
                std::thread::spawn(move || {
                    sender.send(
                        missing
                            .par_iter()
                            .map(|(hex, site, _)| (*hex, Plot::new(&gpu, *site, scenery.clone())))
                            .collect(),
                    )
                });
                receiver
            });
        self.meshing.is_some()
    }

    fn position(&self, hex: Hex) -> Vec3 {
        let position = hex.position_from(self.hex);
        vec3(position.x, 0.0, position.y)
    }

    /// Where a tile lies in the solid textures, which repeat only after a long way.
    fn texture_origin(hex: Hex) -> Vec3 {
        let position = Hex {
            column: (hex.column.wrapping_add(128)).rem_euclid(256) - 128,
            row: hex.row.wrapping_add(16).rem_euclid(512),
        }
        .position_from(Hex::default());
        vec3(position.x, 0.0, position.y)
    }

    /// Shades the nearest tile that needs it and whose shadow casters are ready. Says whether there was one.
    fn bake_one(&mut self, renderer: &Renderer) -> bool {
        let (Some((look, lens)), Some(scenery)) = (&self.baked_under, &self.scenery) else {
            return false;
        };
        let sunward = to_sun(look).with_y(0.0).normalize_or_zero();
        let casters = |hex: Hex| {
            self.wanted.iter().filter(move |(other, site, _)| {
                let apart = other.position_from(hex);
                let apart = vec3(apart.x, 0.0, apart.y);
                *other != hex
                    && site.landmark != Some(Landmark::Salt)
                    && apart.distance(sunward * apart.dot(sunward).clamp(0.0, SHADOW_REACH)) < 0.95
            })
        };
        let is_due = |(hex, site, is_seen): &&(Hex, Site, bool)| {
            *is_seen
                && self.is_current(*hex, site)
                && !self.is_baked(*hex, site)
                && casters(*hex).all(|(hex, site, _)| self.is_current(*hex, site))
        };
        let Some(&(hex, ..)) = self.wanted.iter().find(is_due) else {
            return false;
        };
        let plot = &self.plots[&hex];
        let mut placed = vec![Placed {
            tint: plot.tint(0.0),
            ..Placed::new(&plot.model, -MIDDLE, Presence::Whole)
        }];
        placed.extend(casters(hex).map(|(other, ..)| {
            Placed::new(
                &self.plots[other].landmark,
                self.position(*other) - self.position(hex) - MIDDLE,
                Presence::ShadowOnly,
            )
        }));
        let stage = Stage {
            texture_origin: Self::texture_origin(hex),
            ..Stage::new(placed, plot.bounds, look)
        };
        let sprite = renderer.bake(
            &stage,
            (&plot.points, scenery.lowest_ground()),
            *lens,
            scenery.quality,
            self.edition,
        );
        self.plots
            .entry(hex)
            .and_modify(|plot| plot.sprite = Some(sprite));
        true
    }
}
