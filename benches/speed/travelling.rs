//! What it costs to show the carriage travelling. Needs a graphics adapter.

use crate::game_frames::GameFrames;
use concrete_earth::internals::{Direction, RenderQuality, RenderView};
use criterion::{Bencher, Criterion, SamplingMode};
use std::time::{Duration, Instant};

const WINDOW_SIZE: [u32; 2] = [1280, 720];
/// The game's clock is stepped as at 20 frames a second, so that every run draws the same frames.
const FRAME_SECS: f32 = 0.05;

/// A board that has finished rising into view.
fn settled_game() -> GameFrames {
    let mut game = GameFrames::new(WINDOW_SIZE);
    while game.draw(FRAME_SECS) {}
    game
}

/// Moves the carriage on, taking each direction in turn. No scene stops it.
fn move_on(game: &mut GameFrames, moves_made: usize) {
    let direction = Direction::ALL[moves_made % Direction::ALL.len()];
    game.journey.hex = game.journey.hex.step(direction);
}

/// The time of a whole move, shared among the frames in which the carriage rolls.
///
/// The clock runs on until the board is at rest. So finding the route, and meshing and baking
/// every new tile, are all counted, though some of that is done after the carriage has halted.
fn time_per_rolling_frame(game: &mut GameFrames) -> Duration {
    let start = Instant::now();
    let mut rolling_frames = 1;
    while game.draw(FRAME_SECS) {
        if game.board.is_driving() {
            rolling_frames += 1;
        }
    }
    start.elapsed() / rolling_frames
}

fn time_sprites(bencher: &mut Bencher, game: &mut GameFrames, moves_made: &mut usize) {
    bencher.iter_custom(|moves| {
        let mut total = Duration::ZERO;
        for _ in 0..moves {
            move_on(game, *moves_made);
            *moves_made += 1;
            total += time_per_rolling_frame(game);
        }
        total
    });
}

/// One frame that draws every tile's mesh with the same effects. Its meshing is not counted.
fn time_baseline(bencher: &mut Bencher, game: &GameFrames) {
    let GameFrames {
        board,
        renderer,
        preset,
        size,
        ..
    } = game;
    let quality = RenderQuality::default_for(&renderer.gpu);
    let mut screen = RenderView::default();
    bencher.iter(|| {
        // The carriage's model is new each time, so nothing is kept from the last frame.
        let scene = board.mesh_scene(renderer, &preset.look);
        screen.draw_scene(renderer, &scene, &board.camera(), *size, quality);
        renderer.gpu.wait();
    });
}

/// From nothing, without even an adapter, to a board on which a move can be chosen.
fn start_game() {
    let mut game = GameFrames::new(WINDOW_SIZE);
    while game.draw(FRAME_SECS) && !game.board.is_playable() {}
}

pub fn measure(criterion: &mut Criterion) {
    // Made on first use, so that the other groups run without an adapter.
    let mut game = None;
    let mut moves_made = 0;
    let mut group = criterion.benchmark_group("board travelling frame");
    group.sampling_mode(SamplingMode::Flat).sample_size(12);
    group.bench_function("sprites", |bencher| {
        time_sprites(
            bencher,
            game.get_or_insert_with(settled_game),
            &mut moves_made,
        );
    });
    group.bench_function("baseline", |bencher| {
        time_baseline(bencher, game.get_or_insert_with(settled_game));
    });
    group.finish();

    let mut group = criterion.benchmark_group("board start");
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    group.bench_function("until playable", |bencher| bencher.iter(start_game));
    group.finish();
}
