use super::bots::Bot;
use super::*;
use crate::files::Text;
use crate::grammar::Corpus;
use crate::land::{Direction, Hex, Site};
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::story::{Prospect, Role, Turn};
use crate::terrain::Landmark;
use serde_json::{Value, json};

fn bundled() -> Content {
    Content::load(&Preset::default().grammar).unwrap()
}

fn alone(file: &Value) -> Content {
    let mut settings = Preset::default().grammar;
    settings.bundled = false;
    Content::new(
        &settings,
        &[Shared::new(
            Corpus::parse(Text::new("test.json", file.to_string())).unwrap(),
        )],
    )
}

fn play(journey: &mut Journey, actions: usize, seed: u64, rules: &Rules) {
    let mut bot = Bot::new(Policy::Careful, seed);
    for _ in 0..actions {
        journey.act(&bot.decide(journey, rules), rules);
    }
}

fn free(text: &str, effects: &[&str]) -> Value {
    json!({"text": text, "effects": effects, "outcomes": [{"text": "So be it."}]})
}

#[test]
fn the_bundled_story_is_sound_and_large_enough() {
    let content = bundled();
    assert_eq!(content.check(None), []);
    let storylets = || content.story.storylets.values().map(|entry| &entry.0);
    assert!(
        storylets().count() >= 90
            && content.story.words.len() >= 24
            && content.story.endings.len() >= 5
    );
    assert!(
        storylets()
            .filter(|storylet| storylet.cast == [Role::Passenger; 2])
            .count()
            >= 10
    );
    for name in Landmark::NAMES {
        let is_there = |condition: &crate::story::Condition| {
            condition
                .text
                .strip_prefix("at ")
                .is_some_and(|places| places.split('|').any(|place| place == *name))
        };
        assert!(
            storylets()
                .filter(|storylet| storylet.when.iter().any(is_there))
                .count()
                >= 3
                || *name == "salt",
            "{name}"
        );
    }
}

#[test]
fn a_thousand_journeys_meet_the_balance_targets() {
    let (preset, content) = (Preset::default(), bundled());
    let [random, careful] = [Policy::Random, Policy::Careful].map(|policy| {
        simulate(
            1,
            1000,
            policy,
            &content.rules(&preset),
            &Progress::default(),
        )
        .unwrap()
    });
    for simulation in [&random, &careful] {
        assert_eq!(simulation.count(|run| run.ending.is_none()), 0);
        assert_eq!(
            simulation.runs.iter().find_map(|run| run.flaw.as_ref()),
            None
        );
    }
    assert!(
        (500..=850).contains(&careful.count(|run| run.understood))
            && random.count(|run| run.understood) < 150
    );
    assert!((35..=70).contains(&careful.median(|run| run.scenes)));
    assert!(
        careful.endings.values().all(|count| *count > 0),
        "{:?}",
        careful.endings
    );
    assert!(careful.storylets_seen() * 100 >= careful.storylets.len() * 95);
}

#[test]
fn a_saved_journey_goes_on_exactly_and_replays_exactly() {
    let (preset, content, folder) = (Preset::default(), bundled(), tempfile::tempdir().unwrap());
    let (rules, path) = (content.rules(&preset), folder.path().join("save.json"));
    let (mut unbroken, mut reloaded) = (Journey::new(7, &rules), Journey::new(7, &rules));
    for step in 0..60 {
        reloaded.save(&path).unwrap();
        reloaded = Journey::load(&path).unwrap().unwrap();
        [&mut unbroken, &mut reloaded]
            .into_iter()
            .for_each(|journey| play(journey, 1, step, &rules));
    }
    assert!(
        unbroken.scenes > 10
            && unbroken == reloaded
            && Journey::replay(7, &unbroken.actions, &rules) == unbroken
    );
}

#[test]
fn damaged_saves_are_set_aside_and_newer_ones_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    for (content, cause, stays) in [
        ("{\"version\": 2}", "newer version", true),
        ("{\"version\": 1, \"jou", "set aside", false),
    ] {
        std::fs::write(&path, content).unwrap();
        assert!(Journey::load(&path).unwrap_err().cause.contains(cause));
        assert_eq!(path.exists(), stays);
    }
    assert!(folder.path().join("save.damaged-1.json").exists());
}

#[test]
fn swapping_the_whole_story_mid_scene_breaks_nothing() {
    let (mut preset, full, empty) = (Preset::default(), bundled(), alone(&json!({"version": 1})));
    let mut journey = Journey::new(3, &full.rules(&preset));
    for round in 0..40 {
        preset.game.seats = 1 + round % 3;
        let rules = [&full, &empty][round as usize % 2].rules(&preset);
        let before = journey.actions.len();
        play(&mut journey, 2, 1, &rules);
        assert!(journey.actions.len() == before + 2 || matches!(journey.stage(), Stage::Ended(_)));
    }
}

#[test]
fn an_endless_journey_stays_small() {
    let (preset, content) = (Preset::default(), bundled());
    let rules = Rules {
        keeps_origins: false,
        ..content.rules(&preset)
    };
    let mut journey = Journey::new(1, &rules);
    journey.qualities.insert("ended".into(), 1);
    let mut size_at = |moves| {
        while journey.amount("moves") < moves {
            let seed = journey.actions.len() as u64;
            play(&mut journey, 1, seed, &rules);
        }
        serde_json::to_string(&Journey {
            actions: Vec::new(),
            ..journey.clone()
        })
        .unwrap()
        .len()
    };
    let (early, late) = (size_at(1500), size_at(5000));
    assert!(late < early * 5 / 4, "{early} grew to {late}");
}

#[test]
fn passengers_board_change_and_leave() {
    let content = alone(
        &json!({"version": 1, "symbols": {"NAME": ["Ada"], "PASSENGER NOTE": ["{?TRADE}"], "TRADE": ["smith"]}, "storylets": [
            {"id": "meet", "urgent": true, "cast": ["stranger"], "text": "{*NAME} the {*TRADE}.", "choices": [free("Pay.", &["coin -= 6"]), free("Take.", &["board *", "set *TRADE to spy"])]},
            {"id": "go", "urgent": true, "cast": ["passenger"], "when": ["*TRADE is spy", "*rode >= 1"], "text": "{*NAME} the {*TRADE}.", "choices": [free("Part.", &["part *", "coin += 2"])]},
            {"id": "plain", "text": "a", "choices": [free("b", &[])]},
            {"id": "specific", "when": ["coin > 1", "at salt"], "text": "a", "choices": [free("b", &[])]},
        ]}),
    );
    let preset = Preset::default();
    let rules = content.rules(&preset);
    let mut journey = Journey::new(1, &rules);
    assert_eq!(
        journey
            .prospects(Turn::Ordinary, &rules)
            .iter()
            .map(Prospect::share)
            .collect::<Vec<_>>(),
        [0.0, 0.0, 1.0, 3.0]
    );
    assert!(
        !journey.act(&Action::Go(Direction::North), &rules)
            && !journey.act(&Action::Choose(0), &rules)
    );
    assert!(journey.act(&Action::Choose(1), &rules) && journey.act(&Action::Continue, &rules));
    assert_eq!(
        journey.prospects(Turn::Urgent, &rules),
        [
            Prospect::Closed("already seen"),
            Prospect::Closed("*rode >= 1"),
            Prospect::Closed("not its turn"),
            Prospect::Closed("not its turn")
        ]
    );
    assert!(
        journey.act(&Action::Go(Direction::North), &rules)
            && journey.act(&Action::Choose(0), &rules)
    );
    let Stage::Outcome(scene) = journey.stage() else {
        panic!("expected an outcome")
    };
    assert_eq!(
        (scene.text.as_str(), scene.changes.join(", ")),
        ("Ada the spy.", "+2 coin, Ada leaves".to_owned())
    );
    assert_eq!(
        (journey.amount("provisions"), journey.party().count()),
        (9, 0)
    );
}

#[test]
fn check_finds_unknown_qualities_impossible_conditions_and_dead_ends() {
    for (patch, expected) in [
        (
            json!({"when": ["cion > 1"]}),
            "when.0: unknown quality \"cion\"; the nearest is \"coin\"",
        ),
        (
            json!({"when": ["coin > 5", "coin <= 5"]}),
            "when.1: impossible condition",
        ),
        (
            json!({"when": ["dose > 100"]}),
            "when.0: impossible condition",
        ),
        (
            json!({"when": ["at well", "at marker"]}),
            "when.1: impossible condition",
        ),
        (
            json!({"cast": ["passenger"], "when": ["*A is b", "not has *A"]}),
            "when.1: impossible condition",
        ),
        (json!({"when": ["at wel"]}), "when.0: unknown place"),
        (
            json!({"effects": ["board *"]}),
            "effects.0: the character * is not cast",
        ),
        (
            json!({"effects": ["moves += 1"]}),
            "effects.0: moves is worked out by the game",
        ),
        (
            json!({"choices": [free("Pay.", &["coin -= 1"])]}),
            "choices: this scene can leave the player with no option",
        ),
    ] {
        let mut storylet = json!({"id": "a", "text": "a", "choices": [free("b", &[])]});
        storylet
            .as_object_mut()
            .unwrap()
            .extend(patch.as_object().unwrap().clone());
        let content = alone(&json!({"version": 1, "storylets": [storylet]}));
        let problems = crate::story::check(&content.story, &content.grammar);
        assert!(
            problems.len() == 1
                && problems[0]
                    .to_string()
                    .contains(&format!("storylets.0.{expected}")),
            "{problems:?}"
        );
    }
}

#[test]
fn a_version_one_save_opens_whole_and_goes_on() {
    let (path, preset, content) = (
        std::path::Path::new("tests/fixtures/v1/save.json"),
        Preset::default(),
        bundled(),
    );
    let (stored, mut journey): (Value, _) = (
        serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap(),
        Journey::read(path).unwrap(),
    );
    let opened: Value = serde_json::from_str(&serde_json::to_string(&journey).unwrap()).unwrap();
    for field in stored["journey"]
        .as_object()
        .unwrap()
        .keys()
        .filter(|field| *field != "dose_remainder")
    {
        assert_eq!(opened[field], stored["journey"][field], "{field}");
    }
    assert_eq!(
        journey
            .party()
            .map(|person| person.label.as_str())
            .collect::<Vec<_>>(),
        ["Darya, potter", "Iskra, hired penitent"]
    );
    play(&mut journey, 12, 1, &content.rules(&preset));
    assert!(journey.amount("moves") > 15);
}

#[test]
fn a_composed_landmark_stands_among_the_markers_and_starts_a_scene() {
    let (preset, content) = (Preset::bundled("verdigris").unwrap(), bundled());
    let rules = content.rules(&preset);
    let mut journey = Journey::new(1, &rules);
    let sites: Vec<_> = (2..20_000)
        .map(|row| Hex {
            column: 0,
            row: row * 2,
        })
        .map(|hex| (hex, journey.site(hex, &rules).landmark))
        .collect();
    let count = |landmark| sites.iter().filter(|site| site.1 == landmark).count() as f64;
    crate::testing::assert_near(count(None) / count(Some(Landmark::Monolith)), 1.0, 0.25);
    play(&mut journey, 2, 1, &rules);
    journey.hex = sites
        .iter()
        .find(|site| site.1.is_none())
        .unwrap()
        .0
        .offset(0, -2);
    journey.act(&Action::Go(Direction::North), &rules);
    assert!(
        matches!(journey.stage(), Stage::Choice(scene) if !scene.storylet.inscription.is_empty())
    );
}
