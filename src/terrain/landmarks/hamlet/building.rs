//! The buildings of a hamlet. Each is drawn in its own frame, about the middle of its plot.

use crate::dice::Dice;
use crate::terrain::landmarks::parts::BuildingFrame;
use crate::terrain::shape::{Cylinder, Geometry, Material, Shape, Slab, Thorn};
use glam::{Vec3, vec3};
use std::ops::Range;

/// Nothing is thinner than this, or it would slip through the board's grid.
const THINNEST: f32 = 0.026;
/// How far underground walls start.
const FOOT_DEPTH: f32 = 0.06;
/// How far walls reach up into their roof, so that no gap shows.
const ROOF_OVERLAP: f32 = 0.005;
/// How far a roof stands out from its walls.
const OVERHANG: f32 = 0.01;

/// A building's length, as a share of what is usual for its kind, so that no two match.
const LENGTH_SHARES: Range<f32> = 0.92..1.1;
/// The height of the eaves of one storey, as a share of the length of a house.
const EAVES_SHARES: Range<f32> = 0.48..0.56;
/// The chance that a cottage has an upper storey, and how much that adds to it.
const UPPER_STOREY_CHANCE: f64 = 0.22;
const STOREY_HEIGHT: f32 = 0.042;
const CHIMNEY_CHANCE: f64 = 0.6;

/// The boxes that cut openings. Half of each one's depth goes into the wall.
const WINDOW: Vec3 = vec3(THINNEST, THINNEST, THINNEST);
const DOOR: Vec3 = vec3(THINNEST, 0.038, THINNEST);
const BARN_DOOR: Vec3 = vec3(0.052, 0.042, 0.03);
const SILL_HEIGHT: f32 = 0.018;
/// Doors start this high. Any lower, and they would cut a stain into the ground before them.
const THRESHOLD: f32 = 0.008;

const TOWER_WIDTH: f32 = 0.054;
const TOWER_HEIGHT: f32 = 0.185;
const SPIRE_HEIGHT: f32 = 0.105;

const MILL_RADIUS: f32 = 0.056;
const MILL_HEIGHT: f32 = 0.17;
const MILL_TAPER: f32 = 0.38;
/// From the tip of one sail to that of its opposite, and across one.
const SAIL_SPAN: f32 = 0.23;
const SAIL_WIDTH: f32 = 0.03;
/// The degrees by which the two pairs of sails lean. They stand as a saltire.
const SAIL_ROLLS: [f32; 2] = [-50.0, 40.0];

const DOVECOTE_RADIUS: f32 = 0.036;
const DOVECOTE_HEIGHT: f32 = 0.095;

const HAYSTACK_RADIUS: f32 = 0.036;
const HAYSTACK_HEIGHT: f32 = 0.06;

/// What a building is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuildingKind {
    Cottage,
    Barn,
    Chapel,
    Windmill,
    Dovecote,
    Haystack,
}

/// What a building is made of.
#[derive(Clone, Copy)]
pub struct Finish {
    walls: Material,
    roof: Material,
}

impl Finish {
    /// Walls and roofs that can be told apart. The first is the plain one.
    const ALL: [Self; 5] = [
        Self::new(Material::Plaster, Material::Thatch),
        Self::new(Material::Plaster, Material::Wood),
        Self::new(Material::Stone, Material::Thatch),
        Self::new(Material::Stone, Material::Wood),
        Self::new(Material::Wood, Material::Thatch),
    ];

    const fn new(walls: Material, roof: Material) -> Self {
        Self { walls, roof }
    }

    /// Any finish at full variety, and more often the plain one at less.
    pub fn draw(variety: f32, dice: &mut Dice) -> Self {
        if dice.chance(variety.into()) {
            Self::ALL[dice.below(Self::ALL.len())]
        } else {
            Self::ALL[0]
        }
    }
}

/// One building, with all that is random about it decided.
pub struct Building {
    pub kind: BuildingKind,
    finish: Finish,
    /// The length, the height of the eaves and the depth of its hall, if it has one.
    hall: Vec3,
    has_upper_storey: bool,
    has_chimney: bool,
    /// The sign of x at the end that has the window, chimney or tower.
    hand: f32,
}

impl Building {
    /// A building to go with houses that are about `house_size` long.
    pub fn draw(kind: BuildingKind, house_size: f32, finish: Finish, dice: &mut Dice) -> Self {
        let (length_share, depth_share) = match kind {
            BuildingKind::Barn => (1.6, 0.74),
            BuildingKind::Chapel => (1.2, 0.62),
            _ => (1.0, 0.64),
        };
        let length = house_size * length_share * dice.within(LENGTH_SHARES);
        let mut eaves_height = house_size * dice.within(EAVES_SHARES);
        let has_upper_storey = kind == BuildingKind::Cottage && dice.chance(UPPER_STOREY_CHANCE);
        if has_upper_storey {
            eaves_height += STOREY_HEIGHT;
        }
        Self {
            kind,
            finish,
            hall: vec3(length, eaves_height, house_size * depth_share),
            has_upper_storey,
            has_chimney: dice.chance(CHIMNEY_CHANCE),
            hand: if dice.chance(0.5) { -1.0 } else { 1.0 },
        }
    }

    /// Half the size of the ground that it covers, roof and sails included.
    pub fn half_size(&self) -> Vec3 {
        let half_size = match self.kind {
            BuildingKind::Cottage | BuildingKind::Barn | BuildingKind::Chapel => {
                self.hall / 2.0 + OVERHANG
            }
            BuildingKind::Windmill => vec3(SAIL_SPAN * 0.43, 0.0, MILL_RADIUS + THINNEST / 2.0),
            BuildingKind::Dovecote => Vec3::splat(DOVECOTE_RADIUS + OVERHANG),
            BuildingKind::Haystack => Vec3::splat(HAYSTACK_RADIUS),
        };
        half_size.with_y(0.0)
    }

    /// Its shapes, in the order in which they are added or carved.
    pub fn shapes(&self, frame: &BuildingFrame) -> Vec<Shape> {
        match self.kind {
            BuildingKind::Cottage => self.cottage(frame),
            BuildingKind::Barn => self.barn(frame),
            BuildingKind::Chapel => self.chapel(frame),
            BuildingKind::Windmill => self.windmill(frame),
            BuildingKind::Dovecote => self.dovecote(frame),
            BuildingKind::Haystack => haystack(frame),
        }
    }

    fn cottage(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let window_x = self.hall.x * 0.22 * self.hand;
        let window = vec3(window_x, SILL_HEIGHT, self.hall.z / 2.0);
        let door = vec3(-window_x, THRESHOLD, window.z);
        // Of the two gables, the one that is turned to the south.
        let gable_x = self.hall.x / 2.0 * -frame.turn.signum();
        let gable_window = vec3(gable_x, self.hall.y - WINDOW.y - OVERHANG, 0.0);
        let mut shapes = vec![
            self.walls(frame, self.finish.walls),
            opening(frame, window, WINDOW, Material::Lamp),
            opening(frame, door, DOOR, Material::Wood),
            opening(frame, gable_window, WINDOW, Material::Lamp),
        ];
        if self.has_upper_storey {
            let upper_window = window + Vec3::Y * STOREY_HEIGHT;
            shapes.push(opening(frame, upper_window, WINDOW, Material::Black));
        }
        shapes.push(self.roof(frame, self.finish.roof));
        if self.has_chimney {
            // It stands on the ridge, and is about half as high again as the roof.
            let foot = vec3(self.hall.x * 0.3 * self.hand, self.hall.y + OVERHANG, 0.0);
            let size = vec3(THINNEST, self.hall.z * 0.95, THINNEST);
            shapes.push(Shape {
                chimney: true,
                ..frame.block(foot, size).made_of(Material::Stone)
            });
        }
        shapes
    }

    fn barn(&self, frame: &BuildingFrame) -> Vec<Shape> {
        // Nobody plasters a barn.
        let finish = match self.finish.walls {
            Material::Plaster => Finish::new(Material::Wood, Material::Thatch),
            _ => self.finish,
        };
        let door = vec3(self.hall.x * 0.12 * self.hand, THRESHOLD, self.hall.z / 2.0);
        vec![
            self.walls(frame, finish.walls),
            opening(frame, door, BARN_DOOR, Material::Black),
            self.roof(frame, finish.roof),
        ]
    }

    fn chapel(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let masonry = match self.finish.walls {
            Material::Wood => Material::Stone,
            walls => walls,
        };
        let front = self.hall.z / 2.0;
        let window = vec3(self.hall.x * -0.25 * self.hand, SILL_HEIGHT, front);

        // The tower ends flush with the roof, so that no sliver of that stands out beyond it.
        let tower_x = (self.half_size().x - TOWER_WIDTH / 2.0) * self.hand;
        let door = vec3(self.hall.x * 0.12 * self.hand, THRESHOLD, front);
        let tower_size = vec3(TOWER_WIDTH, TOWER_HEIGHT + FOOT_DEPTH, TOWER_WIDTH);
        let tower = frame.block(vec3(tower_x, -FOOT_DEPTH, 0.0), tower_size);
        let belfry = vec3(
            tower_x,
            TOWER_HEIGHT - WINDOW.y - SILL_HEIGHT,
            TOWER_WIDTH / 2.0,
        );
        let spire_base = frame.point(vec3(tower_x, TOWER_HEIGHT - ROOF_OVERLAP, 0.0));
        let spire = Thorn {
            apex: spire_base + Vec3::Y * SPIRE_HEIGHT,
            base: spire_base,
            half_angle: (TOWER_WIDTH / 2.0).atan2(SPIRE_HEIGHT).to_degrees(),
        };
        vec![
            self.walls(frame, masonry),
            opening(frame, window, WINDOW, Material::Lamp),
            opening(frame, door, DOOR, Material::Wood),
            self.roof(frame, Material::Wood),
            tower.made_of(masonry),
            opening(frame, belfry, WINDOW, Material::Black),
            Geometry::Thorn(spire).made_of(Material::Wood),
        ]
    }

    fn windmill(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let tower = round(frame, -FOOT_DEPTH..MILL_HEIGHT, MILL_RADIUS, MILL_TAPER);
        let top_radius = MILL_RADIUS * (1.0 - MILL_TAPER);
        let door = vec3(0.0, THRESHOLD, MILL_RADIUS - OVERHANG);
        let mut shapes = vec![
            tower.made_of(self.finish.walls),
            opening(frame, door, DOOR, Material::Black),
            round_roof(frame, MILL_HEIGHT, top_radius).made_of(self.finish.roof),
        ];

        // The sails must show against the tower.
        let sailcloth = match self.finish.walls {
            Material::Plaster => Material::Wood,
            _ => Material::Plaster,
        };
        let hub = frame.point(vec3(0.0, MILL_HEIGHT, top_radius + THINNEST / 2.0));
        for roll in SAIL_ROLLS {
            let mut sails = Slab {
                roll,
                ..Slab::upright(hub, vec3(SAIL_WIDTH, SAIL_SPAN, THINNEST), frame.turn)
            };
            sails.foot -= sails.rotation() * Vec3::Y * SAIL_SPAN / 2.0;
            shapes.push(sails.made_of(sailcloth));
        }
        shapes
    }

    fn dovecote(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let no_taper = 0.0;
        let tower = round(
            frame,
            -FOOT_DEPTH..DOVECOTE_HEIGHT,
            DOVECOTE_RADIUS,
            no_taper,
        );
        let flight_hole = vec3(0.0, DOVECOTE_HEIGHT / 2.0, DOVECOTE_RADIUS);
        vec![
            tower.made_of(self.finish.walls),
            opening(frame, flight_hole, WINDOW, Material::Black),
            round_roof(frame, DOVECOTE_HEIGHT, DOVECOTE_RADIUS).made_of(self.finish.roof),
        ]
    }

    /// The walls of the hall.
    fn walls(&self, frame: &BuildingFrame, material: Material) -> Shape {
        let size = self.hall + Vec3::Y * (FOOT_DEPTH + ROOF_OVERLAP);
        frame.block(Vec3::Y * -FOOT_DEPTH, size).made_of(material)
    }

    /// The roof of the hall.
    fn roof(&self, frame: &BuildingFrame, material: Material) -> Shape {
        let half_size = self.half_size();
        let roof = frame.roof(self.hall.y, Vec3::X * half_size.x, half_size.z * 2.0);
        roof.made_of(material)
    }
}

/// A drum of straw under a cap.
fn haystack(frame: &BuildingFrame) -> Vec<Shape> {
    let shoulder = HAYSTACK_HEIGHT / 3.0;
    let drum = round(frame, -FOOT_DEPTH..shoulder, HAYSTACK_RADIUS, 0.05);
    let cap = round(
        frame,
        shoulder - ROOF_OVERLAP..HAYSTACK_HEIGHT,
        HAYSTACK_RADIUS,
        0.8,
    );
    vec![
        drum.made_of(Material::Thatch),
        cap.made_of(Material::Thatch),
    ]
}

/// A door or a window, cut into a wall and lined with a material.
fn opening(frame: &BuildingFrame, foot: Vec3, size: Vec3, lining: Material) -> Shape {
    frame.block(foot, size).made_of(lining).carved()
}

/// An upright cylinder in the middle of a plot, between two heights.
fn round(frame: &BuildingFrame, heights: Range<f32>, radius: f32, taper: f32) -> Geometry {
    Geometry::Cylinder(Cylinder {
        centre: frame.point(Vec3::Y * heights.start.midpoint(heights.end)),
        radius,
        height: heights.end - heights.start,
        taper,
        ..Cylinder::default()
    })
}

/// A blunt cone over a round wall.
fn round_roof(frame: &BuildingFrame, wall_height: f32, wall_radius: f32) -> Geometry {
    let radius = wall_radius + OVERHANG;
    let heights = wall_height - ROOF_OVERLAP..wall_height + radius;
    round(frame, heights, radius, 0.85)
}
