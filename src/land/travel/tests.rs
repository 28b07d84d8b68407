//! The search on made-up obstacles, and the carriage on a crowded board.

use super::search::{CELL_SIZE, ROOM, find_way};
use super::{Obstacles, Travel};
use crate::dice::Dice;
use crate::land::{Direction, Hex, ground_at, hexes_within, site_terrain};
use crate::preset::Preset;
use crate::terrain::{self, Field, Terrain};
use glam::{Vec2, Vec3, vec2, vec3};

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

/// A carriage on a board where nine tiles in ten have a landmark.
struct CrowdedDrive {
    terrain: Terrain,
    preset: Preset,
    dice: Dice,
    hex: Hex,
    travel: Travel,
    /// The middle and the field of each tile that the carriage could come near.
    tiles: Vec<(Vec2, Field)>,
}

impl CrowdedDrive {
    const MOVES: usize = 60;
    const FRAME_SECONDS: f32 = 0.03;

    fn new() -> Self {
        let mut preset = Preset::default();
        preset.game.markers = 0.5;
        preset.game.settlements = 0.4;
        let mut drive = Self {
            terrain: preset.terrain.clone(),
            preset,
            dice: Dice::new(1, "moves"),
            hex: Hex::default(),
            travel: Travel::default(),
            tiles: Vec::new(),
        };
        drive.travel.appear(&drive.obstacles());
        drive
    }

    fn field_of(&self, hex: Hex) -> Field {
        let site = self.preset.board(1).site(hex);
        Field::new(&site_terrain(&self.terrain, &site), site.seed)
    }

    fn obstacles(&self) -> Obstacles {
        Obstacles::around(self.hex, |hex| self.field_of(hex))
    }

    fn start_random_move(&mut self) {
        let from = self.hex;
        self.hex = from.step(Direction::ALL[self.dice.below(Direction::ALL.len())]);
        let obstacles = self.obstacles();
        self.travel
            .drive_on(from.position_from(self.hex), &obstacles);
        self.tiles = hexes_within(self.hex, 3.0)
            .map(|hex| (hex.position_from(self.hex), self.field_of(hex)))
            .collect();
    }

    fn finish_move(&mut self) {
        while self.travel.is_driving() {
            self.travel.advance(Self::FRAME_SECONDS);
        }
    }

    /// The distance from the carriage's body, above a contact, to the nearest landmark. It is
    /// worked out from the real ground and every tile, without the short cuts of [`Obstacles`].
    fn gap_above(&self, contact: Vec2) -> f32 {
        let tiles = self.tiles.iter().map(|(middle, field)| (*middle, field));
        let body = ground_at(contact, tiles.clone(), self.terrain.isovalue) + Vec3::Y * 0.06;
        let include_carved = false;
        let distance_to = |(middle, field): (Vec2, &Field)| {
            let corner = vec3(middle.x - 0.5, 0.0, middle.y - 0.5);
            field.landmark_distance(body - corner, include_carved)
        };
        tiles.map(distance_to).fold(f32::MAX, f32::min)
    }
}

#[test]
fn a_carriage_that_appears_is_at_rest() {
    let drive = CrowdedDrive::new();
    assert!(!drive.travel.is_driving());
    assert_eq!(drive.travel.pace(), 0.0);
    assert_eq!(drive.travel.camera_focus(), Vec2::ZERO);
}

#[test]
fn the_carriage_keeps_out_of_landmarks() {
    let mut drive = CrowdedDrive::new();
    for _ in 0..CrowdedDrive::MOVES {
        drive.start_random_move();
        assert!(drive.travel.is_driving());
        while drive.travel.is_driving() {
            drive.travel.advance(CrowdedDrive::FRAME_SECONDS);
            for contact in drive.travel.contacts().into_array() {
                let gap = drive.gap_above(contact);
                assert!(gap > 0.035, "{gap} at {:?}", drive.hex);
            }
        }
    }
}

#[test]
fn the_mare_halts_on_her_tile_or_just_beside_it() {
    let mut drive = CrowdedDrive::new();
    for _ in 0..CrowdedDrive::MOVES {
        drive.start_random_move();
        drive.finish_move();
        let halt = drive.travel.contacts().hind_hooves;
        let share_of_way_to_wall = terrain::hexagon_norm(halt.x + 0.5, halt.y + 0.5);
        assert!(share_of_way_to_wall < 1.25, "{halt} from {:?}", drive.hex);
    }
}

#[test]
fn setting_off_jolts_neither_the_carriage_nor_the_camera() {
    let mut drive = CrowdedDrive::new();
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
