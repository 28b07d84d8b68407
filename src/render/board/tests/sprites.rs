//! The board of sprites against an export of the same board, which draws every tile's whole mesh.
//!
//! As the game is played the two differ in a fifth of their pixels, for the reasons that
//! `sprite.rs` lists, and a fault could hide among so many. So the strict tests take those reasons
//! away: they use high quality, and a board of salt on which no tile's ground can darken another's.
//!
//! What is left lies along seams and the edges of shadows, and under the carriage. Further tests
//! break one sprite, to show that the bounds would catch it.

use super::support::{SIZE, TestWorld};
use crate::files::SourceText;
use crate::land::Hex;
use crate::preset::{Look, Preset};
use crate::render::RenderQuality;
use crate::render::board::tile::BoardTile;
use crate::render::tests::support::{RENDERER, export, read};
use image::{Rgba, RgbaImage};

/// A pixel differs slightly, or starkly, if one of its channels is out by more than this in 255.
const SLIGHT: u8 = 6;
const STARK: u8 = 48;

// These bounds are for Mesa's software adapter.
const HIGH_SUN_BOUND: Mismatch = Mismatch {
    slight_share: 0.012,
    stark_pixels: 20,
};
const LOW_SUN_BOUND: Mismatch = Mismatch {
    slight_share: 0.05,
    stark_pixels: 100,
};

/// Bare salt among more salt, on which a fault is hardest to see.
const BARE_TILE: Hex = Hex { column: 0, row: 2 };
/// The tile east of the first thorns, which is in their shadow.
const SHADOWED_TILE: Hex = Hex { column: 2, row: 4 };

/// How far two pictures differ.
#[derive(Debug)]
struct Mismatch {
    /// The share of the compared pixels that differ slightly or more. Wrong light shows here.
    slight_share: f64,
    /// How many differ starkly. A misplaced edge shows here.
    stark_pixels: usize,
}

impl Mismatch {
    fn between(one: &RgbaImage, other: &RgbaImage) -> Self {
        assert_eq!(one.dimensions(), other.dimensions());
        let pairs = one.pixels().zip(other.pixels());
        let differences: Vec<u8> = pairs
            .map(|(one, other)| greatest_difference(*one, *other))
            .collect();
        let count_over = |limit| differences.iter().filter(|each| **each > limit).count();
        Self {
            slight_share: count_over(SLIGHT) as f64 / differences.len() as f64,
            stark_pixels: count_over(STARK),
        }
    }

    #[track_caller]
    fn assert_within(&self, bound: &Self) {
        assert!(self.slight_share <= bound.slight_share, "{self:?}");
        assert!(self.stark_pixels <= bound.stark_pixels, "{self:?}");
    }

    /// Asserts that a fault breaks the bound, and not narrowly.
    #[track_caller]
    fn assert_far_outside(&self, bound: &Self) {
        assert!(self.stark_pixels > 2 * bound.stark_pixels, "{self:?}");
    }
}

fn greatest_difference(Rgba(one): Rgba<u8>, Rgba(other): Rgba<u8>) -> u8 {
    let differences = (0..3).map(|channel| one[channel].abs_diff(other[channel]));
    differences.max().unwrap()
}

/// A board of salt on which no tile's ground can darken another's, because the sun is almost
/// overhead.
fn under_high_sun() -> TestWorld {
    let mut preset = all_salt();
    preset.look.sun.height = 85.0;
    preset.look.occlusion = 0.0;
    let mut world = TestWorld::new(preset, RenderQuality::High);
    world.go_to(Hex::default());
    world.settle();
    world
}

/// A board on which no tile's ground can darken another's, because it is all level. Landmarks
/// throw long shadows from tile to tile.
fn level_under_low_sun() -> TestWorld {
    let mut preset = all_salt();
    preset.terrain.noise.amplitude = 0.0;
    preset.land.unevenness = 0.0;
    let mut world = TestWorld::new(preset, RenderQuality::High);
    world.go_to(Hex::default());
    world.settle();
    world
}

fn all_salt() -> Preset {
    let (preset, _) = Preset::parse(SourceText::new("old", r#"{"version": 1}"#)).unwrap();
    preset
}

fn tile_at(world: &mut TestWorld, hex: Hex) -> &mut BoardTile {
    world.board.tiles.meshed.get_mut(&hex).unwrap()
}

fn picture_of_sprites(world: &mut TestWorld) -> RgbaImage {
    assert!(world.board.draw(&RENDERER));
    let look = world.board.local_look(&world.preset.look);
    read(&world.board.view.finish(&RENDERER, &look, None))
}

fn mismatch_with_meshes(world: &mut TestWorld) -> Mismatch {
    let sprites = picture_of_sprites(world);
    let scene = world.board.mesh_scene(&RENDERER, &world.preset.look);
    Mismatch::between(&sprites, &export(&scene, &world.board.camera(), SIZE))
}

#[test]
#[ignore = "needs a graphics adapter"]
fn sprites_match_meshes_under_a_high_sun() {
    mismatch_with_meshes(&mut under_high_sun()).assert_within(&HIGH_SUN_BOUND);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn sprites_match_meshes_on_level_ground_under_a_low_sun() {
    mismatch_with_meshes(&mut level_under_low_sun()).assert_within(&LOW_SUN_BOUND);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_sprite_that_is_two_pixels_out_is_caught() {
    let mut world = under_high_sun();
    let sprite = tile_at(&mut world, BARE_TILE).sprite.as_mut().unwrap();
    sprite.corner.x += 2.0;
    mismatch_with_meshes(&mut world).assert_far_outside(&HIGH_SUN_BOUND);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_missing_sprite_is_caught() {
    let mut world = under_high_sun();
    tile_at(&mut world, BARE_TILE).sprite = None;
    mismatch_with_meshes(&mut world).assert_far_outside(&HIGH_SUN_BOUND);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_sprite_without_its_neighbours_shadow_is_caught() {
    let mut world = level_under_low_sun();
    let board = &mut world.board;
    // Shadow casters are looked for among the wanted tiles.
    let wanted = std::mem::take(&mut board.tiles.wanted);
    let conditions = board.bake_conditions.as_ref().unwrap();
    conditions.bake_tile(&RENDERER, &mut board.tiles, SHADOWED_TILE);
    board.tiles.wanted = wanted;
    mismatch_with_meshes(&mut world).assert_far_outside(&LOW_SUN_BOUND);
}

/// This is coarse, but it alone covers low quality, hills and plants.
#[test]
#[ignore = "needs a graphics adapter"]
fn the_board_as_played_is_roughly_like_its_export() {
    let mut world = TestWorld::new(Preset::default(), RenderQuality::Low);
    world.go_to(Hex::default());
    world.settle();
    let sprites = picture_of_sprites(&mut world);
    let share_that_differs_under = |look: &Look| {
        let scene = world.board.mesh_scene(&RENDERER, look);
        let meshes = export(&scene, &world.board.camera(), SIZE);
        Mismatch::between(&sprites, &meshes).slight_share
    };
    let same_look = share_that_differs_under(&world.preset.look);
    assert!(same_look < 0.22, "{same_look}");
    let without_haze = share_that_differs_under(&Look {
        haze: 0.0,
        ..world.preset.look.clone()
    });
    assert!(without_haze > same_look + 0.15, "{without_haze}");
}
