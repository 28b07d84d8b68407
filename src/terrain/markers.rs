//! The eight warnings. At ground level each keeps near the middle, leaving a lane round it for the carriage.

use super::settings::Builder;
use super::shape::{Bank, Geometry, Material, Shape, Slab, Thorn, Torus, polar, turned};
use crate::dice::Dice;
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// The angle that spreads any number of points evenly over a disc.
const GOLDEN_DEGREES: f32 = 137.508;

fn thorn(base: Vec3, apex: Vec3, half_angle: f32) -> Shape {
    let apex = apex.clamp(Vec3::NEG_ONE, Vec3::ONE);
    Geometry::Thorn(Thorn {
        apex,
        base,
        half_angle: half_angle.clamp(1.0, 30.0),
    })
    .of(Material::Concrete)
}

/// The `index`th of `count` places spread over a disc, as a radius and an angle.
fn sunflower(index: u32, count: u32, radius: f32) -> (f32, f32) {
    (
        radius * ((index as f32 + 0.5) / count as f32).sqrt(),
        index as f32 * GOLDEN_DEGREES,
    )
}

/// The middles of the cells of a square grid of the given width.
fn cells(side: u32, width: f32) -> impl Iterator<Item = Vec3> {
    let along = move |index: u32| ((index as f32 + 0.5) / side as f32 - 0.5) * width;
    (0..side * side).map(move |cell| vec3(along(cell % side), 0.0, along(cell / side)))
}

parameters! {
    pub struct Thorns {
        /// How many great cones there are.
        count: u32 = 3, 0, 9, "thorns";
        /// How high the tallest reaches above the ground.
        height: f32 = 0.56, 0.1, 0.9, "tiles";
        /// How far the points lean from the middle; the tile's edge is at 0.5.
        lean: f32 = 0.5, 0, 0.8, "tiles";
        /// The angle between a thorn's axis and its side.
        half_angle: f32 = 9.0, 1, 20, "°";
    }
}

impl Builder for Thorns {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let start = dice.between(0.0, 360.0);
        let shapes = (0..self.count).map(|index| {
            let angle = start + 360.0 * index as f32 / self.count as f32 + dice.spread(22.0);
            let height = self.height
                * if index == 0 {
                    1.0
                } else {
                    dice.between(0.62, 0.95)
                };
            let apex = polar(self.lean * dice.between(0.8, 1.15), angle, height);
            thorn(
                polar(0.09, angle + 105.0, -0.13),
                apex,
                self.half_angle * dice.between(0.9, 1.1),
            )
            .with_ciphers(true)
        });
        shapes.collect()
    }

    fn roughness(&self) -> f32 {
        1.0
    }
}

parameters! {
    pub struct Monolith {
        /// How high the slab stands.
        height: f32 = 0.6, 0.15, 0.85, "tiles";
        /// How broad its face is.
        width: f32 = 0.27, 0.1, 0.4, "tiles";
        /// The most that it leans.
        tilt: f32 = 9.0, 0, 30, "°";
        /// How much it narrows towards the top.
        taper: f32 = 0.25, 0, 0.9, "×";
        /// The chance that it stands on steps.
        stepped: f32 = 0.6, 0, 1, "chance";
    }
}

impl Builder for Monolith {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let turn = dice.spread(32.0);
        let size = vec3(
            self.width,
            self.height * dice.between(0.85, 1.0) + 0.1,
            self.width * 0.42,
        );
        let slab = Slab {
            tilt: -self.tilt * dice.between(0.3, 1.0),
            roll: dice.spread(self.tilt),
            taper: self.taper,
            ..Slab::upright(vec3(0.0, -0.1, 0.0), size, turn)
        };
        let steps = if dice.chance(self.stepped.into()) {
            2 + dice.below(2)
        } else {
            0
        };
        let steps = (0..steps).map(|step| {
            let margin = 0.19 - 0.06 * step as f32;
            let size = vec3(
                self.width + margin,
                0.13 + 0.032 * step as f32,
                size.z + margin,
            );
            Slab::upright(vec3(0.0, -0.1, 0.0), size, turn).of(Material::Concrete)
        });
        steps
            .chain([slab.of(Material::Concrete).with_ciphers(true)])
            .collect()
    }

    fn roughness(&self) -> f32 {
        0.7
    }
}

parameters! {
    pub struct SpikeField {
        /// How many spikes there are.
        count: u32 = 19, 1, 60, "spikes";
        /// How high the tallest stand.
        height: f32 = 0.42, 0.08, 0.7, "tiles";
        /// How far they stray from upright.
        disorder: f32 = 0.45, 0, 1, "×";
        /// The angle between a spike's axis and its side.
        half_angle: f32 = 6.0, 1, 14, "°";
    }
}

impl Builder for SpikeField {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let start = dice.between(0.0, 360.0);
        let shapes = (0..self.count).map(|index| {
            let (radius, angle) = sunflower(index, self.count, 0.25);
            let base = polar(radius, start + angle, -0.08);
            let height = self.height * dice.between(0.5, 1.0) * (1.0 - radius);
            let stray = polar(dice.between(0.3, 1.0), dice.between(0.0, 360.0), 0.0)
                + base.with_y(0.0) * 2.0;
            thorn(
                base,
                (base + stray * height * self.disorder).with_y(height),
                self.half_angle,
            )
        });
        shapes.collect()
    }

    fn roughness(&self) -> f32 {
        0.9
    }
}

parameters! {
    pub struct SpikeGrid {
        /// How many openings the grid has along a side.
        side: u32 = 3, 1, 5, "cells";
        /// How high the tallest spikes stand.
        height: f32 = 0.4, 0.08, 0.7, "tiles";
        /// The share of the openings that a spike has burst through.
        filled: f32 = 0.85, 0, 1, "×";
    }
}

impl Builder for SpikeGrid {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        const WIDTH: f32 = 0.42;
        let turn = dice.spread(40.0);
        let opening = WIDTH / self.side as f32 - 0.038;
        let plate = Slab::upright(
            vec3(0.0, -0.08, 0.0),
            vec3(WIDTH + 0.04, 0.135, WIDTH + 0.04),
            turn,
        );
        let mut shapes = vec![plate.of(Material::Concrete)];
        for cell in cells(self.side, WIDTH) {
            let hole = Slab::upright(
                turned(cell, turn).with_y(0.012),
                vec3(opening, 0.1, opening),
                turn,
            );
            shapes.push(hole.of(Material::Black).carved());
        }
        for cell in cells(self.side, WIDTH) {
            let height = self.height * dice.between(0.5, 1.0);
            let base = turned(cell, turn).with_y(-0.02);
            let apex = base + vec3(dice.spread(0.16), 1.0, dice.spread(0.16)) * height;
            if dice.chance(self.filled.into()) {
                shapes.push(thorn(
                    base,
                    apex,
                    (opening * 0.42 / height).atan().to_degrees(),
                ));
            }
        }
        shapes
    }
}

parameters! {
    pub struct Blocks {
        /// How many blocks stand along a side.
        side: u32 = 3, 1, 5, "blocks";
        /// How high the tallest stand.
        height: f32 = 0.26, 0.05, 0.6, "tiles";
        /// How wide the streets are.
        street: f32 = 0.04, 0.02, 0.07, "tiles";
        /// How far each block is out of true.
        crooked: f32 = 5.0, 0, 20, "°";
    }
}

impl Builder for Blocks {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        const WIDTH: f32 = 0.48;
        let turn = dice.spread(30.0);
        let width = WIDTH / self.side as f32 - self.street;
        let shapes = cells(self.side, WIDTH).map(|cell| {
            let size = vec3(width, 0.08 + self.height * dice.between(0.5, 1.0), width);
            let block = Slab {
                tilt: dice.spread(self.crooked * 0.5),
                roll: dice.spread(self.crooked * 0.5),
                ..Slab::upright(
                    turned(cell, turn).with_y(-0.08),
                    size,
                    turn + dice.spread(self.crooked),
                )
            };
            block
                .of(Material::Black)
                .with_ciphers(cell.z > WIDTH * 0.25)
        });
        shapes.collect()
    }
}

parameters! {
    pub struct Earthworks {
        /// How many banks run out from the square.
        count: u32 = 6, 2, 10, "banks";
        /// How high they stand.
        height: f32 = 0.06, 0.03, 0.2, "tiles";
        /// How sharply they zigzag.
        jag: f32 = 11.0, 0, 25, "°";
    }
}

impl Builder for Earthworks {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let start = dice.between(0.0, 360.0);
        let square = Slab::upright(vec3(0.0, -0.06, 0.0), vec3(0.15, 0.082, 0.15), -start);
        let mut shapes = vec![square.of(Material::Black)];
        for bank in 0..self.count {
            let angle = start + 360.0 * bank as f32 / self.count as f32;
            let jag = self.jag * dice.between(0.8, 1.2);
            let corners = [
                (0.135, 0.0),
                (0.245, jag),
                (0.235, -jag * 0.7),
                (0.375, 0.0),
            ];
            let corners = corners.map(|(radius, aside)| polar(radius, angle + aside, -0.025));
            for (index, leg) in corners.windows(2).enumerate() {
                let (width, height) = (
                    0.074 - 0.006 * index as f32,
                    self.height * (1.0 - 0.15 * index as f32) + 0.025,
                );
                // Legs overlap at their corners, so that the crest runs on unbroken.
                let overlap = (leg[1] - leg[0]).normalize() * width * 0.3;
                let bank = Bank {
                    from: leg[0] - overlap,
                    to: leg[1] + overlap,
                    width,
                    height,
                    crest: 0.3,
                    hip: 0.7,
                };
                shapes.push(Geometry::Bank(bank).of(Material::Plaster));
            }
        }
        shapes
    }
}

parameters! {
    pub struct BlackHole {
        /// How wide the slab is.
        width: f32 = 0.46, 0.15, 0.6, "tiles";
        /// How far it stands out of the ground.
        height: f32 = 0.055, 0.02, 0.2, "tiles";
        /// How many deep cracks split it.
        cracks: u32 = 3, 0, 8, "cracks";
    }
}

impl Builder for BlackHole {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let size = vec3(
            self.width,
            self.height + 0.08,
            self.width * dice.between(0.85, 1.0),
        );
        let slab = Slab {
            taper: 0.06,
            tilt: dice.spread(2.0),
            ..Slab::upright(vec3(0.0, -0.08, 0.0), size, dice.spread(45.0))
        };
        let mut shapes = vec![slab.of(Material::Cracked)];
        let (origin, start) = (
            polar(self.width * 0.14, dice.between(0.0, 360.0), 0.018),
            dice.between(0.0, 360.0),
        );
        for crack in 0..self.cracks {
            let mut from = origin;
            for _ in 0..3 {
                let angle = start + 360.0 * crack as f32 / self.cracks as f32 + dice.spread(32.0);
                let step = polar(self.width * 0.27, angle, 0.0);
                let size = vec3(step.length() + 0.02, self.height + 0.04, 0.028);
                shapes.push(
                    Slab::upright(from + step / 2.0, size, -angle)
                        .of(Material::Black)
                        .carved(),
                );
                from += step;
            }
        }
        shapes
    }

    fn roughness(&self) -> f32 {
        0.3
    }
}

parameters! {
    pub struct Rubble {
        /// How many rocks are heaped up.
        count: u32 = 26, 1, 70, "rocks";
        /// How high the heap is.
        height: f32 = 0.19, 0.03, 0.35, "tiles";
        /// How wide and deep the moat is.
        moat: f32 = 0.048, 0.01, 0.07, "tiles";
    }
}

impl Builder for Rubble {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let moat = Torus {
            centre: Vec3::Y * 0.005,
            radius: 0.265,
            tube: self.moat,
            ..Torus::default()
        };
        let core = Slab {
            taper: 0.85,
            ..Slab::upright(Vec3::Y * -0.04, vec3(0.27, self.height + 0.03, 0.27), 0.0)
        };
        let mut shapes = vec![
            Geometry::Torus(moat).of(Material::Strata).carved(),
            core.of(Material::Black),
        ];
        for index in 0..self.count {
            let (radius, angle) = sunflower(index, self.count, 0.175);
            let foot = polar(
                radius,
                angle + dice.spread(14.0),
                self.height * (1.0 - radius / 0.175) - 0.035,
            );
            let size = vec3(
                dice.between(0.06, 0.11),
                dice.between(0.065, 0.11),
                dice.between(0.05, 0.09),
            );
            let rock = Slab {
                tilt: dice.spread(38.0),
                roll: dice.spread(38.0),
                taper: dice.between(0.0, 0.35),
                ..Slab::upright(foot, size, dice.spread(180.0))
            };
            shapes.push(rock.of(if dice.chance(0.6) {
                Material::Concrete
            } else {
                Material::Stone
            }));
        }
        shapes
    }
}
