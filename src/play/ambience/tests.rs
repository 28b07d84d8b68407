//! What moves where, and when frames are asked for. No adapter is needed.

use super::{Ambience, FRAME_SECS, smoke};
use crate::export::{SceneryParts, scenery};
use crate::land::{FloraInputs, Hex, Pattern};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::render::{Board, RenderQuality, Survey};
use crate::shared::Shared;
use egui::{Context, Pos2, RawInput, Rect, ViewportId};
use glam::{Vec2, vec3};
use std::time::Duration;

const PICTURE: Rect = Rect::from_min_max(Pos2::ZERO, Pos2::new(1280.0, 720.0));
const SEED: u64 = 1;
/// These rows are in the farms, the heath and the ash.
const SOUTH: i32 = 4;
const MIDDLE: i32 = 24;
const FAR_NORTH: i32 = 70;

/// A board with no tiles meshed, and so with no chimneys.
fn board_at(preset: &Preset, row: i32) -> Board {
    let flora = FloraInputs::new(&[], &preset.lsystems, SEED).grow(&Progress::default());
    let parts = SceneryParts {
        alphabet: None,
        stonework: Default::default(),
        flora: Shared::new(flora.unwrap()),
    };
    let survey = Survey {
        centre: Hex { column: 0, row },
        offset: Vec2::ZERO,
        tiles_high: 2.8,
    };
    let settings = scenery(preset, SEED, parts, RenderQuality::Low);
    let mut board = Board::default();
    board.set_survey(survey, &settings, &preset.look, [1280, 720]);
    board
}

fn without_drifts() -> Preset {
    let mut preset = Preset::default();
    for ground in &mut preset.land.grounds {
        ground.pattern = Pattern::Grass;
    }
    preset
}

/// The share of an hour in which birds are in view.
fn share_with_birds(row: i32) -> f32 {
    let preset = without_drifts();
    let board = board_at(&preset, row);
    let ambience = Ambience::new(&board, &preset, SEED, PICTURE);
    let has_birds = |look: &u32| !ambience.frame(f64::from(*look) * 6.0).0.is_empty();
    (0..600).filter(has_birds).count() as f32 / 600.0
}

#[test]
fn birds_come_now_and_then_and_thin_out_northwards() {
    let [south, middle, far_north] = [SOUTH, MIDDLE, FAR_NORTH].map(share_with_birds);
    assert!((0.1..0.5).contains(&south), "{south}");
    assert!(middle > 0.0 && middle < south, "{middle} and {south}");
    assert_eq!(far_north, 0.0);
}

#[test]
fn no_flock_comes_into_view_during_a_wait() {
    let preset = without_drifts();
    let board = board_at(&preset, SOUTH);
    let ambience = Ambience::new(&board, &preset, SEED, PICTURE);
    let mut now_secs = 0.0;
    let mut long_waits = 0;
    while now_secs < 400.0 {
        let wait_secs = f64::from(ambience.frame(now_secs).1.unwrap());
        if wait_secs > 1.0 {
            long_waits += 1;
            for second in 0..wait_secs as u32 {
                let (mesh, _) = ambience.frame(now_secs + f64::from(second));
                assert!(mesh.is_empty(), "{second} s after {now_secs}");
            }
        }
        now_secs += wait_secs.max(1.0);
    }
    assert!(long_waits > 3);
}

/// How long a window may sleep after it has painted the far north.
fn sleep_in_the_far_north(preset: &Preset, is_focused: bool, reduced_motion: bool) -> Duration {
    let board = board_at(preset, FAR_NORTH);
    let ambience = Ambience::new(&board, preset, SEED, PICTURE);
    let ctx = Context::default();
    let run_frame = |_| {
        let input = RawInput {
            focused: is_focused,
            ..RawInput::default()
        };
        let mut output = ctx.run_ui(input, |ui| ambience.show(ui, reduced_motion));
        output.textures_delta.clear();
        output.viewport_output[&ViewportId::ROOT].repaint_delay
    };
    // egui asks for its first few frames itself.
    let sleeps: Vec<Duration> = (0..5).map(run_frame).collect();
    sleeps[4]
}

#[test]
fn frames_are_asked_for_only_while_someone_can_see_something_move() {
    let with_ash = &Preset::default();
    let sleep = sleep_in_the_far_north(with_ash, true, false);
    let error_secs = sleep.as_secs_f32() - FRAME_SECS;
    assert!(error_secs.abs() < 0.001, "{sleep:?}");
    for (preset, is_focused, reduced_motion) in [
        (with_ash, false, false),
        (with_ash, true, true),
        (&without_drifts(), true, false),
    ] {
        let sleep = sleep_in_the_far_north(preset, is_focused, reduced_motion);
        assert_eq!(sleep, Duration::MAX);
    }
}

#[test]
fn smoke_rises_from_its_chimney_and_costs_nothing_out_of_view() {
    let preset = Preset::default();
    let board = board_at(&preset, SOUTH);
    let ambience = Ambience::new(&board, &preset, SEED, PICTURE);
    let smoke_from = |top| {
        let mut sketch = ambience.sketch();
        let chimneys = [(Hex::default(), top)].into_iter();
        smoke::draw(&mut sketch, chimneys, &preset.look, 3.0);
        (sketch.place(top), sketch.mesh)
    };
    let (chimney, plume) = smoke_from(vec3(0.0, 0.4, 0.0));
    let bounds = plume.calc_bounds();
    assert!(plume.is_valid());
    assert!(bounds.expand(3.0).contains(chimney));
    assert!(bounds.bottom() < chimney.y + 10.0 && bounds.top() < chimney.y - 30.0);

    let (_, far_away) = smoke_from(vec3(5.0, 0.4, 0.0));
    assert!(far_away.is_empty());
}
