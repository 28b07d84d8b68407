//! The search on made-up obstacles, and the carriage on real boards.

use super::search::{CELL_SIZE, ROOM, find_way};
use super::{Obstacles, Travel};
use crate::dice::Dice;
use crate::land::{Direction, Hex, TilePlan, ground_at, hexes_within};
use crate::preset::Preset;
use crate::terrain;
use glam::{Vec2, Vec3, vec2, vec3};
use std::borrow::Cow;

const START: Vec2 = vec2(0.0, 0.5);
const GOAL: Vec2 = vec2(0.0, -0.5);
const PILLAR_RADIUS: f32 = 0.2;

/// The clearance from a round pillar.
fn pillar_at(middle: Vec2) -> impl Fn(Vec2) -> f32 {
    move |position| position.distance(middle) - PILLAR_RADIUS
}

#[test]
fn a_way_over_open_ground_runs_straight_to_the_goal() {
    let way = find_way(START, GOAL, |_| f32::MAX);
    assert_eq!(way[0], START);
    assert!(way.iter().all(|point| point.x == 0.0));
    assert!(way.last().unwrap().distance(GOAL) < CELL_SIZE);
}

#[test]
fn a_way_goes_round_a_pillar() {
    let clearance = pillar_at(Vec2::ZERO);
    let way = find_way(START, GOAL, &clearance);
    assert!(way.iter().all(|point| clearance(*point) > ROOM * 0.8));
    assert!(way.last().unwrap().distance(GOAL) < CELL_SIZE);
}

#[test]
fn a_way_ends_beside_a_pillar_that_stands_on_the_goal() {
    let clearance = pillar_at(GOAL);
    let halt = *find_way(START, GOAL, &clearance).last().unwrap();
    assert!((clearance(halt) - ROOM).abs() < CELL_SIZE);
}

#[test]
fn a_way_leads_out_of_a_pillar_that_stands_on_the_start() {
    let clearance = pillar_at(START + vec2(0.0, PILLAR_RADIUS * 0.9));
    let way = find_way(START, GOAL, clearance);
    assert!(way.last().unwrap().distance(GOAL) < CELL_SIZE);
}

/// A carriage that is driven at random.
struct RandomDrive {
    preset: Preset,
    dice: Dice,
    hex: Hex,
    travel: Travel,
    /// The middle and the plan of each tile that the carriage could come near.
    tiles: Vec<(Vec2, TilePlan)>,
}

impl RandomDrive {
    const MOVES: usize = 60;
    const FRAME_SECONDS: f32 = 0.03;

    /// On a board where nine tiles in ten have a landmark.
    fn crowded() -> Self {
        let mut preset = Preset::default();
        preset.game.markers = 0.5;
        preset.game.settlements = 0.4;
        Self::new(preset)
    }

    fn new(preset: Preset) -> Self {
        let mut drive = Self {
            preset,
            dice: Dice::new(1, "moves"),
            hex: Hex::default(),
            travel: Travel::default(),
            tiles: Vec::new(),
        };
        drive.travel.appear(&drive.obstacles());
        drive
    }

    fn plan_of(&self, hex: Hex) -> TilePlan {
        let land = self.preset.board(1);
        TilePlan::on_board(&land, &self.preset.terrain, hex, land.site(hex))
    }

    fn obstacles(&self) -> Obstacles {
        Obstacles::around(self.hex, |hex| Cow::Owned(self.plan_of(hex)))
    }

    fn start_random_move(&mut self) {
        let from = self.hex;
        let mut ways = Direction::ALL
            .map(|direction| from.step(direction))
            .to_vec();
        ways.retain(|next| self.preset.board(1).site(*next).is_open);
        self.hex = ways[self.dice.below(ways.len())];
        let obstacles = self.obstacles();
        self.travel
            .drive_on(from.position_from(self.hex), &obstacles);
        self.tiles = hexes_within(self.hex, 3.0)
            .map(|hex| (hex.position_from(self.hex), self.plan_of(hex)))
            .collect();
    }

    fn finish_move(&mut self) {
        while self.travel.is_driving() {
            self.travel.advance(Self::FRAME_SECONDS);
        }
    }

    /// Drives all of its moves, and calls `check` with each contact on each frame.
    fn check_every_contact(&mut self, check: impl Fn(&Self, Vec2)) {
        for _ in 0..Self::MOVES {
            self.start_random_move();
            assert!(self.travel.is_driving());
            while self.travel.is_driving() {
                self.travel.advance(Self::FRAME_SECONDS);
                for contact in self.travel.contacts().into_array() {
                    check(self, contact);
                }
            }
        }
    }

    fn ground_at(&self, position: Vec2) -> Vec3 {
        let tiles = self.tiles.iter().map(|(middle, plan)| (*middle, plan));
        ground_at(position, tiles, self.preset.terrain.isovalue)
    }

    /// The distance from the carriage's body, above a contact, to the nearest landmark. It is
    /// worked out from the real ground and every tile, without the short cuts of [`Obstacles`].
    fn gap_above(&self, contact: Vec2) -> f32 {
        let body = self.ground_at(contact) + Vec3::Y * 0.06;
        let include_carved = false;
        let distance_to = |(middle, plan): &(Vec2, TilePlan)| {
            let lifted = body - vec3(middle.x - 0.5, 0.0, middle.y - 0.5);
            let in_field = lifted - (plan.lifted(lifted) - lifted);
            plan.field.landmark_distance(in_field, include_carved)
        };
        self.tiles.iter().map(distance_to).fold(f32::MAX, f32::min)
    }
}

#[test]
fn a_carriage_that_appears_is_at_rest() {
    let drive = RandomDrive::crowded();
    assert!(!drive.travel.is_driving());
    assert_eq!(drive.travel.pace(), 0.0);
    assert_eq!(drive.travel.camera_focus(), Vec2::ZERO);
}

#[test]
fn the_carriage_keeps_out_of_landmarks() {
    RandomDrive::crowded().check_every_contact(|drive, contact| {
        let gap = drive.gap_above(contact);
        assert!(gap > 0.035, "{gap} at {:?}", drive.hex);
    });
}

#[test]
fn the_carriage_runs_over_no_plant_or_stone_and_keeps_to_open_tiles() {
    RandomDrive::new(Preset::default()).check_every_contact(|drive, contact| {
        let tile = drive.hex.tile_at(contact);
        assert!(drive.preset.board(1).site(tile).is_open, "{tile:?}");
        for (middle, plan) in &drive.tiles {
            for stand in plan.stands() {
                let gap = contact.distance(*middle + stand.position) - stand.foot_radius;
                assert!(gap > 0.02, "{gap} at {:?}", drive.hex);
            }
        }
    });
}

#[test]
fn no_slope_is_too_steep_for_the_carriage() {
    RandomDrive::new(Preset::default()).check_every_contact(|drive, _| {
        let contacts = drive
            .travel
            .contacts()
            .map(|contact| drive.ground_at(contact));
        let along_cart = (contacts.front_axle - contacts.rear_axle).normalize();
        let degrees = along_cart.y.asin().to_degrees().abs();
        assert!(degrees < 35.0, "{degrees} at {:?}", drive.hex);
    });
}

#[test]
fn the_mare_halts_on_her_tile_or_just_beside_it() {
    let mut drive = RandomDrive::crowded();
    for _ in 0..RandomDrive::MOVES {
        drive.start_random_move();
        drive.finish_move();
        let halt = drive.travel.contacts().hind_hooves;
        let share_of_way_to_wall = terrain::hexagon_norm(halt.x + 0.5, halt.y + 0.5);
        assert!(share_of_way_to_wall < 1.25, "{halt} from {:?}", drive.hex);
    }
}

#[test]
fn setting_off_jolts_neither_the_carriage_nor_the_camera() {
    let mut drive = RandomDrive::crowded();
    for _ in 0..10 {
        let from = drive.hex;
        let before = drive.travel.clone();
        drive.start_random_move();
        let old_origin = from.position_from(drive.hex);
        let old_axle = before.contacts().rear_axle + old_origin;
        assert!(drive.travel.contacts().rear_axle.distance(old_axle) < CELL_SIZE);
        assert_eq!(
            drive.travel.camera_focus(),
            before.camera_focus() + old_origin
        );
        // The next move interrupts this one.
        drive.travel.advance(0.2);
    }
}
