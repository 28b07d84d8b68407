//! The places of the living, and the door. No part is thinner than the board's grid can hold.

use super::settings::Builder;
use super::shape::{Bank, Geometry, Material, Shape, Slab, Sphere, Thorn, Torus, polar, turned};
use crate::dice::Dice;
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// Shapes laid out in a frame of their own, which faces south when it is not turned.
struct Plot {
    at: Vec3,
    turn: f32,
}

impl Plot {
    fn point(&self, local: Vec3) -> Vec3 {
        self.at + turned(local, self.turn)
    }

    fn block(&self, foot: Vec3, size: Vec3) -> Slab {
        Slab::upright(self.point(foot), size, self.turn)
    }

    /// A gabled roof whose ridge runs from `-half_ridge` to `half_ridge`.
    fn roof(&self, eaves: f32, half_ridge: Vec3, width: f32, material: Material) -> Shape {
        let [from, to] = [-half_ridge, half_ridge].map(|end| self.point(end.with_y(eaves)));
        Geometry::Bank(Bank {
            from,
            to,
            width,
            height: width * 0.58,
            crest: 0.0,
            hip: 0.12,
        })
        .of(material)
    }

    fn house(&self, width: f32, depth: f32, eaves: f32) -> [Shape; 4] {
        let front = depth / 2.0;
        [
            self.block(Vec3::Y * -0.06, vec3(width, eaves + 0.065, depth))
                .of(Material::Plaster),
            self.block(vec3(width * 0.2, 0.018, front), vec3(0.032, 0.032, 0.02))
                .of(Material::Lamp)
                .carved(),
            self.block(vec3(-width * 0.2, 0.0, front), vec3(0.034, 0.052, 0.02))
                .of(Material::Wood)
                .carved(),
            self.roof(
                eaves,
                Vec3::X * (width / 2.0 + 0.012),
                depth + 0.026,
                Material::Thatch,
            ),
        ]
    }
}

fn boulder(at: Vec3, radius: f32) -> Shape {
    Geometry::Sphere(Sphere { centre: at, radius }).of(Material::Stone)
}

parameters! {
    pub struct Hamlet {
        /// The most houses that it has.
        houses: u32 = 4, 1, 5, "houses";
        /// How long a house is.
        house_size: f32 = 0.145, 0.1, 0.19, "tiles";
    }
}

impl Builder for Hamlet {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let houses = (self.houses - dice.below(2) as u32).max(1);
        let start = dice.between(0.0, 360.0);
        let place = |index: u32| start + 360.0 * index as f32 / (houses + 1) as f32;
        let mut shapes = Vec::new();
        for index in 0..houses {
            let plot = Plot {
                at: polar(0.19, place(index), 0.0),
                turn: dice.spread(35.0),
            };
            let width = self.house_size * dice.between(0.88, 1.1);
            shapes.extend(plot.house(width, width * 0.66, dice.between(0.07, 0.085)));
        }
        let base = polar(0.18, place(houses), -0.025);
        shapes.push(
            Geometry::Thorn(Thorn {
                apex: base.with_y(0.095),
                base,
                half_angle: 27.0,
            })
            .of(Material::Thatch),
        );
        shapes
    }
}

parameters! {
    pub struct Well {
        /// How wide the shaft is.
        radius: f32 = 0.062, 0.045, 0.11, "tiles";
        /// How high the roof stands.
        height: f32 = 0.17, 0.1, 0.3, "tiles";
    }
}

impl Builder for Well {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let plot = Plot {
            at: polar(0.05, dice.between(0.0, 360.0), 0.0),
            turn: dice.spread(35.0),
        };
        let water = plot.block(
            Vec3::Y * -0.04,
            vec3(self.radius * 1.6, 0.068, self.radius * 1.6),
        );
        let mut shapes = vec![water.of(Material::Water)];
        for height in [0.005, 0.034] {
            let course = Torus {
                centre: plot.point(Vec3::Y * height),
                radius: self.radius,
                tube: 0.022,
                ..Torus::default()
            };
            shapes.push(Geometry::Torus(course).of(Material::Stone));
        }
        for side in [-1.0, 1.0] {
            let post = plot.block(
                vec3(side * (self.radius + 0.012), -0.04, 0.0),
                vec3(0.028, self.height + 0.05, 0.028),
            );
            shapes.push(post.of(Material::Wood));
        }
        shapes.push(plot.roof(
            self.height,
            Vec3::X * (self.radius + 0.045),
            0.1,
            Material::Thatch,
        ));
        let trough = Plot {
            at: plot.point(vec3(0.17, 0.0, 0.06)),
            turn: plot.turn + dice.between(40.0, 80.0),
        };
        shapes.push(
            trough
                .block(Vec3::Y * -0.04, vec3(0.13, 0.08, 0.07))
                .of(Material::Wood),
        );
        shapes.push(
            trough
                .block(Vec3::Y * 0.025, vec3(0.09, 0.04, 0.034))
                .of(Material::Water)
                .carved(),
        );
        shapes.extend((0..3).map(|_| {
            boulder(
                polar(0.21, dice.between(140.0, 290.0), 0.0),
                dice.between(0.02, 0.036),
            )
        }));
        shapes
    }
}

parameters! {
    pub struct Shrine {
        /// How high the chapel's eaves are.
        height: f32 = 0.15, 0.1, 0.3, "tiles";
        /// How many stones stand round it.
        stones: u32 = 6, 0, 12, "stones";
    }
}

impl Builder for Shrine {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let plot = Plot {
            at: Vec3::ZERO,
            turn: dice.spread(28.0),
        };
        let base = plot.point(vec3(0.0, self.height + 0.02, -0.015));
        let mut shapes = vec![
            plot.block(vec3(0.0, -0.05, 0.015), vec3(0.16, 0.072, 0.18))
                .of(Material::Stone),
            plot.block(Vec3::ZERO, vec3(0.095, self.height + 0.005, 0.1))
                .of(Material::Plaster),
            plot.block(vec3(0.0, 0.045, 0.05), vec3(0.04, 0.065, 0.036))
                .of(Material::Lamp)
                .carved(),
            plot.roof(self.height, Vec3::Z * 0.066, 0.128, Material::Wood),
            Geometry::Thorn(Thorn {
                apex: base + Vec3::Y * 0.17,
                base,
                half_angle: 10.0,
            })
            .of(Material::Wood),
        ];
        for index in 0..self.stones {
            let angle = 130.0 - plot.turn + 280.0 * (index as f32 + 0.5) / self.stones as f32;
            let size = vec3(0.048, dice.between(0.09, 0.125), 0.034);
            let stone = Slab {
                taper: 0.25,
                tilt: dice.spread(9.0),
                ..Slab::upright(polar(0.21, angle, -0.04), size, 90.0 - angle)
            };
            shapes.push(stone.of(Material::Stone));
        }
        shapes
    }
}

parameters! {
    pub struct Door {
        /// How high the portal stands.
        height: f32 = 0.46, 0.28, 0.7, "tiles";
        /// How many thorns guard each side.
        guards: u32 = 2, 0, 4, "thorns";
    }
}

impl Builder for Door {
    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let plot = Plot {
            at: Vec3::ZERO,
            turn: dice.spread(14.0),
        };
        let mound = Sphere {
            centre: plot.point(vec3(0.0, -0.04, -0.1)),
            radius: 0.21,
        };
        let portal = Slab {
            taper: 0.2,
            ..plot.block(vec3(0.0, -0.06, 0.04), vec3(0.38, self.height + 0.06, 0.17))
        };
        let mut shapes = vec![
            Geometry::Sphere(mound).of(Material::Stone),
            plot.block(vec3(0.0, -0.06, 0.16), vec3(0.24, 0.082, 0.2))
                .of(Material::Concrete),
            portal.of(Material::Concrete).with_ciphers(true),
            Slab {
                taper: 0.15,
                ..plot.block(vec3(0.0, 0.022, 0.15), vec3(0.14, 0.2, 0.16))
            }
            .of(Material::Black)
            .carved(),
            plot.block(vec3(0.0, 0.03, 0.075), vec3(0.026, 0.18, 0.04))
                .of(Material::Glow)
                .carved(),
        ];
        for (guard, side) in
            (0..self.guards).flat_map(|guard| [(guard as f32, -1.0), (guard as f32, 1.0)])
        {
            let base = plot.point(vec3(
                side * (0.2 - 0.02 * guard),
                -0.08,
                -0.04 - 0.07 * guard,
            ));
            let apex = base
                + turned(
                    vec3(
                        side * 0.26,
                        self.height * dice.between(0.85, 1.1),
                        -0.08 * guard,
                    ),
                    plot.turn,
                );
            shapes.push(
                Geometry::Thorn(Thorn {
                    apex,
                    base,
                    half_angle: 6.5,
                })
                .of(Material::Concrete),
            );
        }
        shapes
    }
}
