//! What a tile needs to know of the board round it.

use crate::land::board::Land;
use crate::land::ground::Ground;
use crate::land::hex::Hex;
use crate::land::site::Site;
use crate::picture::Rgb;
use glam::{DVec2, Vec2};

/// A tile that touches this one.
#[derive(Clone, Copy, Debug)]
pub struct Neighbour {
    pub middle: Vec2,
    /// How far its middle is lifted.
    pub level: f32,
    /// The position of its ground in the land's list.
    pub ground: usize,
    pub colour: Rgb,
    /// The share of it that is under water.
    pub water: f32,
    /// Whether the carriage can enter it.
    pub is_open: bool,
}

impl Neighbour {
    /// The middle of the side that it shares with this tile.
    pub fn gate(&self) -> Vec2 {
        self.middle / 2.0
    }
}

/// A tile's place on the board.
#[derive(Clone, Debug)]
pub struct Surroundings {
    pub(super) world_seed: u64,
    /// The tile's middle, measured from the first tile's.
    pub(super) world_position: DVec2,
    /// How far its own middle is lifted.
    pub(super) level: f32,
    pub(super) neighbours: [Neighbour; 6],
    /// The two ends of each piece of track. An end is a gate, or the middle.
    pub(super) track_ends: Vec<[Vec2; 2]>,
}

impl Surroundings {
    /// Those of a tile of the board, on which `site` stands.
    pub fn of(land: &Land, hex: Hex, site: &Site) -> Self {
        let neighbour_at = |near: Hex| {
            let (ground, is_open) = land.ground_and_passage(near);
            let Ground { colour, water, .. } = *land.settings.ground(ground);
            Neighbour {
                middle: near.position_from(hex),
                level: land.level(near, ground),
                ground,
                colour,
                water,
                is_open,
            }
        };
        let end_towards =
            |near: Option<Hex>| near.map_or(Vec2::ZERO, |it| it.position_from(hex) / 2.0);
        let pieces = land.track_pieces(hex).into_iter();
        Self {
            world_seed: land.seed,
            world_position: hex.world_position(),
            level: land.level(hex, site.ground),
            neighbours: hex.neighbours().map(neighbour_at),
            track_ends: pieces
                .map(|piece| [piece.from, piece.to].map(end_towards))
                .collect(),
        }
    }

    /// Those of a tile that stands by itself: level, dry and open, and of no ground in the list.
    pub fn of_lone_tile(ground: &Ground, seed: u64) -> Self {
        let hex = Hex::default();
        let neighbour_at = |near: Hex| Neighbour {
            middle: near.position_from(hex),
            level: 0.0,
            ground: usize::MAX,
            colour: ground.colour,
            water: 0.0,
            is_open: true,
        };
        Self {
            world_seed: seed,
            world_position: DVec2::ZERO,
            level: 0.0,
            neighbours: hex.neighbours().map(neighbour_at),
            track_ends: Vec::new(),
        }
    }

    /// The same with every hill taken away, so that the tile keeps its field's own coordinates.
    pub fn levelled(mut self) -> Self {
        self.level = 0.0;
        for neighbour in &mut self.neighbours {
            neighbour.level = 0.0;
        }
        self
    }

    /// Where a position of the tile is on the board.
    pub(super) fn on_board(&self, position: Vec2) -> DVec2 {
        self.world_position + position.as_dvec2()
    }
}
