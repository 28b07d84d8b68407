//! Saving, loading and replaying, and how large a save becomes.

use super::support::{bundled_content, play};
use crate::files::ProblemKind;
use crate::game::{Action, Bot, GameRules, Journey, Policy};
use crate::preset::Preset;
use crate::story::quality_names::{ENDED, MOVES};
use serde_json::Value;
use std::fs;
use std::path::Path;

/// A save written by the first release.
const VERSION_ONE_SAVE: &str = "tests/fixtures/v1/save.json";

#[test]
fn a_journey_that_is_saved_and_loaded_at_every_step_goes_on_exactly() {
    let preset = Preset::default();
    let content = bundled_content();
    let rules = content.game_rules(&preset);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");

    let mut unbroken = Journey::new(7, &rules);
    let mut reloaded = Journey::new(7, &rules);
    for step in 0..60 {
        reloaded.save(&path).unwrap();
        reloaded = Journey::load_or_set_aside(&path).unwrap().unwrap();
        play(&mut unbroken, 1, step, &rules);
        play(&mut reloaded, 1, step, &rules);
    }
    assert!(unbroken.scene_count > 10);
    assert_eq!(reloaded, unbroken);
}

#[test]
fn replaying_its_actions_gives_the_same_journey() {
    let preset = Preset::default();
    let content = bundled_content();
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(7, &rules);
    play(&mut journey, 60, 1, &rules);
    assert!(journey.scene_count > 10);
    assert_eq!(journey.replay(&journey.actions, &rules), journey);
}

#[test]
fn a_damaged_save_is_set_aside() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    fs::write(&path, r#"{"version": 1, "jou"#).unwrap();

    let problem = Journey::load_or_set_aside(&path).unwrap_err();
    assert!(problem.cause.contains("set aside"), "{problem}");
    assert!(!path.exists());
    assert!(folder.path().join("save.damaged-1.json").exists());
}

#[test]
fn a_save_from_a_newer_release_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    fs::write(&path, r#"{"version": 3}"#).unwrap();

    let problem = Journey::load_or_set_aside(&path).unwrap_err();
    assert!(problem.cause.contains("newer version"), "{problem}");
    assert!(path.exists());
}

#[test]
fn a_save_whose_scene_names_an_unknown_place_is_refused() {
    let preset = Preset::default();
    let content = bundled_content();
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    Journey::new(1, &content.game_rules(&preset))
        .save(&path)
        .unwrap();
    let mut file = read_json(&path);
    file["journey"]["scene"]["storylet"]["when"] = Value::from(["at wel"]);
    fs::write(&path, file.to_string()).unwrap();

    let problem = Journey::read(&path).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::UnknownName);
    assert_eq!(problem.location.field, "journey.scene.storylet.when.0");
}

fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

#[test]
fn a_version_one_save_opens_whole() {
    let path = Path::new(VERSION_ONE_SAVE);
    let stored = read_json(path);
    let journey = Journey::read(path).unwrap();
    let opened: Value = serde_json::from_str(&serde_json::to_string(&journey).unwrap()).unwrap();

    for (field, value) in stored["journey"].as_object().unwrap() {
        // The one `f32` is written with more digits in a save than it is here.
        if field != "dose_remainder" {
            assert_eq!(opened[field], *value, "{field}");
        }
    }
    let labels: Vec<_> = journey.party().map(|person| &person.label).collect();
    assert_eq!(labels, ["Darya, potter", "Iskra, hired penitent"]);
}

#[test]
fn a_version_one_save_is_written_back_with_the_same_fields_in_the_same_order() {
    let original = Path::new(VERSION_ONE_SAVE);
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("save.json");
    Journey::read(original).unwrap().save(&copy).unwrap();
    let mut expected = read_json(original);
    expected["version"] = 2.into();
    assert_eq!(fs::read_to_string(copy).unwrap(), expected.to_string());
}

#[test]
fn a_version_one_save_goes_on() {
    let preset = Preset::default();
    let content = bundled_content();
    let mut journey = Journey::read(Path::new(VERSION_ONE_SAVE)).unwrap();
    play(&mut journey, 12, 1, &content.game_rules(&preset));
    assert!(journey.stored_quality(MOVES) > 15);
}

#[test]
fn a_version_two_save_opens_whole_and_goes_on() {
    let path = Path::new("tests/fixtures/v2/save.json");
    let mut journey = Journey::read(path).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("save.json");
    journey.save(&copy).unwrap();
    assert_eq!(read_json(&copy)["journey"], read_json(path)["journey"]);

    let moves = journey.stored_quality(MOVES);
    let preset = Preset::default();
    play(&mut journey, 12, 1, &bundled_content().game_rules(&preset));
    assert!(journey.stored_quality(MOVES) > moves);
}

/// The bytes of a save file, as it is written.
#[derive(Debug)]
struct SaveSize {
    total: usize,
    /// The part that is the list of actions.
    action_log: usize,
}

impl SaveSize {
    fn of(journey: &Journey) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("save.json");
        journey.save(&path).unwrap();
        Self {
            total: fs::read(&path).unwrap().len(),
            action_log: read_json(&path)["journey"]["actions"].to_string().len(),
        }
    }

    fn outside_the_log(&self) -> usize {
        self.total - self.action_log
    }
}

/// A journey that neither the curse nor hunger can end, as it is for a player who drives on after a
/// chosen ending.
fn endless_journey(rules: &GameRules) -> Journey {
    let mut journey = Journey::new(1, rules);
    let mark_as_ended = Action::Set {
        person: None,
        quality: ENDED.to_owned(),
        value: 1,
    };
    assert!(journey.act(&mark_as_ended, rules));
    journey
}

fn play_until(moves: i32, journey: &mut Journey, bot: &mut Bot, rules: &GameRules) {
    while journey.stored_quality(MOVES) < moves {
        let action = bot.decide(journey, rules);
        assert!(journey.act(&action, rules), "{action:?} was refused");
    }
}

#[test]
fn a_long_journeys_save_grows_only_by_its_action_log() {
    /// The longest action that a player can take is `{"go":"north-west"}` and a comma.
    const MAX_BYTES_PER_ACTION: usize = 20;
    // These two are a little above what the bundled story gives.
    const MAX_BYTES_OUTSIDE_THE_LOG: usize = 180_000;
    const MAX_BYTES_AT_5000_MOVES: usize = 400_000;

    let preset = Preset::default();
    let content = bundled_content();
    let rules = content.game_rules(&preset);
    let mut journey = endless_journey(&rules);
    let mut bot = Bot::new(Policy::Careful, 1);

    // By this move, the journal and the list of former passengers are both full.
    play_until(1500, &mut journey, &mut bot, &rules);
    let early = SaveSize::of(&journey);
    play_until(5000, &mut journey, &mut bot, &rules);
    let late = SaveSize::of(&journey);
    let action_count = journey.actions.len();
    let sizes = format!("{early:?} grew to {late:?}, with {action_count} actions");
    println!("{sizes}");

    // The rest wavers with the lengths of the texts, and creeps up as counters gain digits.
    assert!(
        late.outside_the_log() < early.outside_the_log() * 11 / 10,
        "{sizes}"
    );
    assert!(
        late.outside_the_log() <= MAX_BYTES_OUTSIDE_THE_LOG,
        "{sizes}"
    );
    assert!(
        late.action_log <= action_count * MAX_BYTES_PER_ACTION,
        "{sizes}"
    );
    assert!(late.total <= MAX_BYTES_AT_5000_MOVES, "{sizes}");
}
