//! When the carriage drives, and when the board has work to do.

use super::support::TestWorld;
use crate::land::{Direction, Hex};
use crate::preset::Preset;
use crate::render::RenderQuality;
use crate::render::tests::support::RENDERER;

fn world_at_first_tile() -> TestWorld {
    let mut world = TestWorld::new(Preset::default(), RenderQuality::Low);
    world.go_to(Hex::default());
    world
}

#[test]
fn the_carriage_drives_to_a_tile_that_is_one_move_on() {
    for direction in Direction::ALL {
        let mut world = world_at_first_tile();
        assert!(!world.board.is_driving());
        world.go_to(Hex::default().step(direction));
        assert!(world.board.is_driving());
    }
}

#[test]
fn the_carriage_appears_on_any_other_tile() {
    let two_moves_on = Hex { column: 0, row: 4 };
    let one_move_back = Hex { column: 0, row: -2 };
    for hex in [two_moves_on, one_move_back] {
        let mut world = world_at_first_tile();
        world.go_to(hex);
        assert!(!world.board.is_driving());
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_settled_board_is_drawn_once_and_then_rests() {
    let mut world = world_at_first_tile();
    assert!(!world.board.is_playable());
    world.settle();
    assert!(world.board.is_playable());
    assert!(world.board.draw(&RENDERER));

    world.go_to(Hex::default());
    assert!(!world.board.advance(&RENDERER, 0.1));
    assert!(!world.board.draw(&RENDERER));
}

#[test]
#[ignore = "needs a graphics adapter"]
fn meshing_that_panics_is_reported_and_not_tried_again_until_the_board_changes() {
    let mut world = world_at_first_tile();
    world.board.tiles.start_failing_batch();
    world.settle();
    world.go_to(Hex::default());
    assert!(!world.board.advance(&RENDERER, 0.1));
    assert!(!world.board.is_playable());
    let problem = world.board.problem().unwrap();
    assert!(problem.cause.contains("no such tile"), "{problem}");

    world.go_to(Hex { column: 0, row: 4 });
    world.settle();
    assert!(world.board.is_playable());
    assert_eq!(world.board.problem(), None);
}
