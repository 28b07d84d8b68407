//! How journeys end, the player's warning, and what the next journey remembers.

use super::support::{
    bundled_content, bundled_content_with, choice, content_of, take, watch_journeys,
};
use crate::game::{Action, GameRules, Journey, Phase, Policy};
use crate::land::{Direction, Hex};
use crate::preset::Preset;
use serde_json::json;

fn set(journey: &mut Journey, quality: &str, value: i32, rules: &GameRules) {
    let quality = quality.to_owned();
    take(
        journey,
        Action::Set {
            person: None,
            quality,
            value,
        },
        rules,
    );
}

fn offers(journey: &Journey) -> Vec<&str> {
    let Phase::Choice(scene) = journey.phase() else {
        panic!("no scene is open");
    };
    scene
        .offers
        .iter()
        .map(|offer| offer.text.as_str())
        .collect()
}

/// A journey that has left this warning at the door. Each rune is a word, and the driver's meaning.
fn warned(warning: &[(&str, &str)], rules: &GameRules) -> Journey {
    let mut journey = Journey::new(1, rules);
    let mut runes = Vec::new();
    for (word, meaning) in warning {
        journey.notebook.meet(word, rules.story, 1);
        journey.notebook.note_on_mut(word).unwrap().guess = Some((*meaning).to_owned());
        runes.push(journey.gloss(word, rules).name.to_string());
    }
    take(&mut journey, Action::Start("door-last".to_owned()), rules);
    take(&mut journey, Action::Choose(0), rules);
    assert!(!journey.act(&Action::Continue, rules));
    take(&mut journey, Action::Compose(runes), rules);
    journey
}

/// Takes first options until the journey ends, and gives what the readers make of its warning.
fn readings(journey: &mut Journey, rules: &GameRules) -> String {
    loop {
        match journey.phase() {
            Phase::Ended(epilogue) => return epilogue.readings.join("\n"),
            Phase::Choice(_) => take(journey, Action::Choose(0), rules),
            _ => take(journey, Action::Continue, rules),
        }
    }
}

#[test]
fn readers_go_by_what_the_runes_say_and_not_by_what_was_meant() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let right = [("not", "not"), ("dig", "dig"), ("poison", "poison")];
    let told = readings(&mut warned(&right, rules), rules);
    assert!(
        told.contains("“not dig poison”, just as you meant"),
        "{told}"
    );
    assert!(told.contains("eats his lunch and goes home"), "{told}");

    let muddled = [("you", "not"), ("dig", "dig"), ("food", "poison")];
    let mut journey = warned(&muddled, rules);
    assert!(
        matches!(journey.phase(), Phase::Choice(scene) if scene.text.contains("Not dig poison"))
    );
    let told = readings(&mut journey, rules);
    assert!(told.contains("what it says is “you dig food”"), "{told}");
    assert!(told.contains("sends for his brothers"), "{told}");
}

#[test]
fn the_road_opens_and_closes_the_ways_to_hand_a_warning_on() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let ways = [
        ("chisel", 1, "door-choice", "Carve"),
        ("rhyme", 1, "door-choice", "story"),
        ("mercy", 5, "door-people", "Stay"),
        ("dug", 1, "door-last", "dig"),
    ];
    for (quality, value, storylet, option) in ways {
        for has_earned_it in [false, true] {
            let mut journey = Journey::new(1, rules);
            set(
                &mut journey,
                quality,
                if has_earned_it { value } else { 0 },
                rules,
            );
            take(&mut journey, Action::Start(storylet.to_owned()), rules);
            assert_eq!(
                offers(&journey).iter().any(|it| it.contains(option)),
                has_earned_it
            );
        }
    }
}

#[test]
fn the_next_journey_is_a_later_century_in_which_the_warning_turns_up() {
    let content = bundled_content_with(&json!({"version": 1, "storylets": [{
        "id": "probe", "urgent": true, "weight": 1e9,
        "when": ["century == 1", "remembered", "after footboard", "met door-last"],
        "text": "{JOURNEY OLD WARNING.cap}.", "choices": [choice("On.", &[])],
    }]}));
    let preset = Preset::default();
    let rules = &content.game_rules(&preset);
    let mut first = warned(&[("not", "not"), ("dig", "leave")], rules);
    assert_eq!(first.bequest().century, 0);
    readings(&mut first, rules);
    let legacy = first.bequest();
    take(&mut first, Action::Continue, rules);
    assert_eq!(first.bequest().warning, legacy.warning);

    let mut second = Journey::following(legacy, 2, rules);
    assert!(matches!(second.phase(), Phase::Choice(scene) if scene.text == "Not dig."));
    take(&mut second, Action::Choose(0), rules);
    assert_eq!(second.replay(&second.actions, rules), second);
}

#[test]
fn a_starving_driver_who_reaches_a_hamlet_may_buy_food_first() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let arrive = |direction| {
        let mut journey = Journey::new(1, rules);
        take(&mut journey, Action::Choose(0), rules);
        take(&mut journey, Action::Continue, rules);
        set(&mut journey, "provisions", 0, rules);
        set(&mut journey, "hunger", 2, rules);
        take(&mut journey, Action::Go(direction), rules);
        journey
    };
    assert!(matches!(arrive(Direction::North).phase(), Phase::Ended(_)));
    let mut journey = arrive(Direction::NorthWest);
    let Phase::Choice(scene) = journey.phase() else {
        panic!("the hamlet had no scene");
    };
    let food = scene.offers.iter().position(|it| it.preview.provisions > 0);
    take(&mut journey, Action::Choose(food.unwrap()), rules);
    take(&mut journey, Action::Continue, rules);
    assert!(!matches!(journey.phase(), Phase::Ended(_)));
}

#[test]
fn a_dying_driver_who_reaches_the_door_has_its_scene_and_is_not_told_that_it_is_far() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let mut journey = Journey::new(1, rules);
    let door = Hex { column: 0, row: 2 };
    journey.doors.push(door);
    for (quality, value) in [
        ("understanding", 4),
        ("symptoms", 3),
        ("dose", 100),
        ("moves", 9),
    ] {
        set(&mut journey, quality, value, rules);
    }
    take(&mut journey, Action::Jump(door), rules);
    let not_yet = offers(&journey).iter().position(|it| *it == "Not yet.");
    take(&mut journey, Action::Choose(not_yet.unwrap()), rules);
    take(&mut journey, Action::Continue, rules);
    let Phase::Ended(epilogue) = journey.phase() else {
        panic!("the journey has not ended");
    };
    assert!(epilogue.paragraphs.concat().contains("leaning on its door"));
    assert!(!epilogue.paragraphs.concat().contains("days farther"));
}

#[test]
fn another_marker_is_spoken_of_only_after_a_first() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    watch_journeys(Policy::Greedy, 0..200, rules, |journey, _| {
        let stones = &journey.notebook.stones;
        if let Phase::Choice(scene) = journey.phase()
            && !scene.stone.is_empty()
            && scene.text.contains("Another ")
        {
            let place = &stones.last().unwrap().place;
            let visits = stones.iter().filter(|stone| stone.place == *place).count();
            assert!(visits > 1, "{}", scene.text);
        }
    });
}

#[test]
fn a_storys_own_quality_may_have_the_name_of_a_newer_one_or_of_an_effect() {
    let content = content_of(&json!({
        "version": 1,
        "qualities": {"century": {"start": 14}, "study": {}},
        "storylets": [{
            "id": "start", "urgent": true, "when": ["century == 14"], "text": "Hello.",
            "choices": [choice("On.", &["study += 2", "century += 1"])],
        }],
    }));
    let preset = Preset::default();
    assert_eq!(content.check(None, []), []);
    let rules = &content.game_rules(&preset);
    let mut journey = Journey::new(1, rules);
    take(&mut journey, Action::Choose(0), rules);
    assert_eq!(
        ["study", "century"].map(|it| journey.quality(None, it, rules)),
        [2, 15]
    );
}

#[test]
fn faults_in_clues_and_stones_are_named() {
    let content = bundled_content_with(&json!({
        "version": 1,
        "clues": [{"kind": "lore", "fits": ["watr"], "text": "Wet."}],
        "waymarks": [{"about": "hot", "says": "danger below", "gist": "fire"}],
        "testimony": [{"says": "we we we we we we we", "at": "thorn"}],
    }));
    let problems = content.check(None, Preset::default().land.ground_names());
    let report: Vec<String> = problems.iter().map(ToString::to_string).collect();
    let expected = [
        "unknown word \"watr\"",
        "must have WAY once",
        "the gist must",
        "not 7",
        "unknown place \"thorn\"",
    ];
    assert_eq!(report.len(), expected.len(), "{report:#?}");
    for (line, cause) in report.iter().zip(expected) {
        assert!(
            line.starts_with("test.json:1:") && line.contains(cause),
            "{line}"
        );
    }
}
