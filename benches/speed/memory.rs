//! The process's memory, and the size of the save, while a bot plays a very long journey with the
//! board drawn after every move. Needs a graphics adapter, and Linux to tell the memory.

use crate::game_frames::GameFrames;
use concrete_earth::internals::{Action, Bot, Policy, quality_names};

/// The moves after which the figures are printed. The journey ends at the last.
const CHECKPOINTS: [i32; 6] = [100, 1000, 2000, 3000, 4000, 5000];
/// A small window makes the run shorter, and as many tiles come and go as in a large one.
const WINDOW_SIZE: [u32; 2] = [320, 180];
/// Long enough for any animation to end within one frame.
const FRAME_SECS: f32 = 10.0;

/// The process's resident memory, as Linux words it.
fn resident_memory() -> String {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let figure = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
    figure.unwrap().trim().to_owned()
}

fn act(game: &mut GameFrames, action: &Action) {
    let rules = game.content.game_rules(&game.preset);
    assert!(game.journey.act(action, &rules), "{action:?} was refused");
}

fn draw_until_settled(game: &mut GameFrames) {
    game.draw(FRAME_SECS);
    // Waiting for the new tiles here saves drawing frames while they are meshed.
    game.board.mesh_all(&game.renderer);
    while game.draw(FRAME_SECS) {}
}

pub fn measure() {
    let mut game = GameFrames::new(WINDOW_SIZE);
    let mut bot = Bot::new(Policy::Careful, game.preset.seed);
    let folder = tempfile::tempdir().unwrap();
    let save_path = folder.path().join("journey.json");
    // As for a player who drives on after an ending, neither hunger nor the curse now ends it.
    let drive_on_for_ever = Action::Set {
        person: None,
        quality: quality_names::ENDED.to_owned(),
        value: 1,
    };
    act(&mut game, &drive_on_for_ever);

    for checkpoint in CHECKPOINTS {
        while game.journey.stored_quality(quality_names::MOVES) < checkpoint {
            let action = bot.decide(&game.journey, &game.content.game_rules(&game.preset));
            act(&mut game, &action);
            if matches!(action, Action::Go(_)) {
                draw_until_settled(&mut game);
            }
        }
        game.journey.save(&save_path).unwrap();
        println!(
            "after {checkpoint:>4} moves and {:>4} scenes: {} resident, and a save of {} bytes",
            game.journey.scene_count,
            resident_memory(),
            save_path.metadata().unwrap().len()
        );
    }
}
