//! What of the board is seen, and drawing it: from sprites for play, or whole for exports.

use super::Board;
use super::plot::{MIDDLE, Plot};
use super::sprite::{Laid, Lens};
use crate::land::Hex;
use crate::preset::Look;
use crate::render::camera::Camera;
use crate::render::model::{Model, Paint, Sketch};
use crate::render::renderer::{Quality, Renderer};
use crate::render::stage::{Placed, Presence, Stage, bounds_of, to_sun};
use crate::render::uniforms::Air;
use glam::{UVec2, Vec2, Vec3, vec2, vec3};

/// The board is an oval island. These are its middle, from the camera's focus, and its radii.
const ISLAND: Vec2 = vec2(0.0, -0.9);
const RADII: Vec2 = vec2(3.05, 2.75);
/// The share of the radius over which tiles sink, and how far.
const SHORE: f32 = 0.3;
const SINK: f32 = 0.55;

/// Pixels to a tile.
pub fn scale([width, height]: [u32; 2]) -> f32 {
    (height as f32 / 2.8).min(width as f32 / 3.2)
}

fn offshore(position: Vec2) -> f32 {
    ((position - ISLAND) / RADII).length()
}

pub fn is_ashore(position: Vec2) -> bool {
    offshore(position) < 1.0
}

/// Whether a tile can come into view during the move to the middle tile, or the one after.
pub fn may_be_seen(position: Vec2) -> bool {
    Hex::default()
        .neighbours()
        .iter()
        .any(|focus| is_ashore(position - focus.position_from(Hex::default())))
}

impl Board {
    /// Where the camera's focus appears, as shares of the picture. A wide picture leaves room for the card.
    fn anchor(size: Vec2) -> Vec2 {
        if size.x > size.y * 1.2 {
            vec2(0.41, 0.68)
        } else {
            vec2(0.5, 0.45)
        }
    }

    /// The projection, and the picture's top left corner in pixels from the origin.
    fn framing(&self, size: Vec2) -> (Lens, Vec2) {
        let (lens, focus) = (
            Lens::near(scale(size.as_uvec2().into())),
            self.travel.focus(),
        );
        (
            lens,
            (lens
                .project(vec3(focus.x, self.level(), focus.y))
                .truncate()
                - size * Self::anchor(size))
            .round(),
        )
    }

    fn level(&self) -> f32 {
        self.scenery
            .as_ref()
            .map_or(0.0, |scenery| scenery.terrain.isovalue)
    }

    pub fn camera(&self) -> Camera {
        let size = UVec2::from(self.size).max(UVec2::ONE).as_vec2();
        let (lens, corner) = self.framing(size);
        lens.camera(corner, size)
    }

    /// The tiles that show, farthest first, each with where it stands and how faded it is.
    fn risen(&self) -> impl Iterator<Item = (Hex, &Plot, Vec3, f32)> {
        let mut plots: Vec<_> = self.plots.iter().collect();
        plots.sort_by_key(|(hex, _)| std::cmp::Reverse(hex.row));
        plots.into_iter().filter_map(|(hex, plot)| {
            let inland = ((1.0 - offshore(hex.position_from(self.hex) - self.travel.focus()))
                / SHORE)
                .clamp(0.0, 1.0);
            let sunk = (1.0 - inland.min(plot.arrival)).powi(2);
            (sunk < 1.0).then(|| {
                (
                    *hex,
                    plot,
                    self.position(*hex) - Vec3::Y * sunk * SINK,
                    sunk,
                )
            })
        })
    }

    fn air(&self, look: &Look) -> Air {
        Air::new(
            look,
            self.travel.focus() + ISLAND * 0.7,
            RADII * 1.02,
            [self.level() - 0.06, self.level() - 0.6],
        )
    }

    /// Every tile's whole mesh, and the carriage, under the same light as the sprites.
    pub fn stage(&self, renderer: &Renderer, look: &Look) -> Stage {
        let tile = |(_, plot, at, fade): (Hex, &Plot, Vec3, f32)| Placed {
            tint: plot.tint(fade),
            ..Placed::new(&plot.model, at - MIDDLE, Presence::Whole)
        };
        let carriage = Placed::new(
            &Model::new(&renderer.gpu, &self.carriage(), false),
            Vec3::ZERO,
            Presence::Whole,
        );
        let bounds = bounds_of(
            self.risen()
                .flat_map(|(_, plot, at, _)| plot.bounds.map(|corner| corner + at)),
        );
        Stage {
            air: self.air(look),
            texture_origin: Self::texture_origin(self.hex),
            ..Stage::new(
                self.risen().map(tile).chain([carriage]).collect(),
                bounds,
                look,
            )
        }
    }

    /// Brings the screen's HDR picture up to date, and says whether it changed.
    pub fn draw(&mut self, renderer: &Renderer) -> bool {
        let (Some((look, _)), true) = (&self.baked_under, std::mem::take(&mut self.is_stale))
        else {
            return false;
        };
        let (lens, corner) = self.framing(UVec2::from(self.size).as_vec2());
        let (sketch, contacts, sun) = (self.carriage(), self.contacts(), to_sun(look));
        // The carriage's shadow is caught on a patch of make-believe ground.
        let mut catcher = Sketch::default();
        let (middle, shadow) = (
            contacts[0].midpoint(contacts[3]),
            (-sun / sun.y).with_y(0.0) * 0.19,
        );
        let [low, high] = bounds_of(
            contacts
                .into_iter()
                .flat_map(|contact| [contact, contact + shadow.clamp_length_max(0.6)]),
        );
        let (low, high) = (low - 0.12, high + 0.12);
        catcher.polygon(
            [
                (low.x, low.z),
                (low.x, high.z),
                (high.x, high.z),
                (high.x, low.z),
            ]
            .map(|(x, z)| (vec3(x, middle.y - 0.004, z), Vec3::Y)),
            Paint::CATCHER,
        );
        let placed = [(&sketch, Presence::Whole), (&catcher, Presence::Shadowless)].map(
            |(sketch, presence)| {
                Placed::new(
                    &Model::new(&renderer.gpu, sketch, false),
                    Vec3::ZERO,
                    presence,
                )
            },
        );
        let points: Vec<_> = sketch.points().chain(catcher.points()).collect();
        let stage = Stage {
            sunshine: self.sunshine(middle + Vec3::Y * 0.08, sun),
            ..Stage::new(placed.into(), bounds_of(points.iter().copied()), look)
        };
        let carriage = renderer.bake(
            &stage,
            (&points, f32::MIN),
            lens,
            self.scenery
                .as_ref()
                .map_or(Quality::Low, |scenery| scenery.quality),
            0,
        );

        let (mut targets, air) = (self.targets.clone(), self.air(look));
        let standing: Vec<_> = self
            .risen()
            .filter(|(_, plot, _, fade)| *fade == 0.0 && plot.sprite.is_some())
            .map(|risen| risen.0)
            .collect();
        let laid = self.risen().filter_map(|(hex, plot, origin, fade)| {
            Some(Laid {
                sprite: plot.sprite.as_ref()?,
                origin,
                fade,
                is_walled_in: hex.neighbours()[3..]
                    .iter()
                    .all(|front| standing.contains(front)),
            })
        });
        let mut laid: Vec<_> = laid.collect();
        laid.extend(self.plots.get(&self.hex).map(|plot| Laid {
            sprite: &carriage,
            origin: Vec3::ZERO,
            fade: 1.0 - plot.arrival,
            is_walled_in: false,
        }));
        let scene = renderer.lay(&laid, (lens, corner), self.size, air, &mut targets);
        self.targets = targets;
        self.screen.take_scene(renderer, scene);
        true
    }
}
