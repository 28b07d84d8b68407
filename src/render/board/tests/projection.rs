//! What the sprites rely on in the board's projection.

use crate::land::{Hex, TO_CAMERA};
use crate::render::board::projection::BoardFraming;
use crate::render::board::tile::floor_position;
use crate::testing::assert_near;
use glam::vec2;

#[test]
fn tiles_lie_whole_pixels_apart() {
    for height in (100..2200).step_by(37) {
        let projection = BoardFraming::for_play([2 * height, height]).projection;
        for neighbour in Hex::default().neighbours() {
            let pixel = projection.pixel_of(floor_position(neighbour, Hex::default()));
            assert!(pixel.abs_diff_eq(pixel.round(), 1e-3), "{pixel}");
        }
    }
}

#[test]
fn the_north_eastern_tile_is_right_and_up() {
    let projection = BoardFraming::for_play([1280, 720]).projection;
    let north_east = floor_position(Hex { column: 1, row: 1 }, Hex::default());
    assert_eq!(projection.pixel_of(north_east).round(), vec2(192.0, -68.0));
}

#[test]
fn the_land_knows_where_the_camera_is() {
    let projection = BoardFraming::for_play([1280, 720]).projection;
    assert_near(TO_CAMERA.y, projection.tilt_sine.into(), 0.005);
    assert_near(TO_CAMERA.length(), 1.0, 0.001);
}
