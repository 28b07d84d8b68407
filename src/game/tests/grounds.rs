//! How a journey's conditions and words follow the land.

use super::support::{bundled_content, choice, content_of, preset_all_of, version_one_preset};
use crate::files::SourceText;
use crate::game::{Action, Journey, Outlook, Phase, Policy, transcript};
use crate::land::{Direction, Hex};
use crate::preset::Preset;
use crate::story::{Eligibility, Urgency};
use crate::terrain::{ComposedLandmark, Landmark};
use serde_json::json;

/// The tiles of a stretch of road that runs through every region.
fn tiles_going_north() -> impl Iterator<Item = Hex> {
    let start = Hex::default();
    (0..40).flat_map(move |step| {
        let middle = start.offset(0, step * Hex::ROWS_PER_TILE);
        [
            middle,
            middle.step(Direction::NorthWest),
            middle.step(Direction::NorthEast),
        ]
    })
}

#[test]
fn on_and_beside_hold_where_the_land_says() {
    let storylet = |condition| {
        let choices = [choice("b", &[])];
        json!({"id": condition, "urgent": true, "when": [condition], "text": "a", "choices": choices})
    };
    let conditions = [
        "on Heath|marsh",
        "not on salt",
        "beside lake|CRAG",
        "at open",
        "at salt",
    ];
    let content = content_of(&json!({"version": 1, "storylets": conditions.map(storylet)}));
    let preset = Preset::default();
    let rules = content.game_rules(&preset);
    let mut times_held = [0; 5];
    for seed in 0..5 {
        let land = rules.land(seed);
        let name_of = |hex| preset.land.ground(land.site(hex).ground).name.as_str();
        let mut journey = Journey::new(seed, &rules);
        journey.last_seen.clear();
        for hex in tiles_going_north().filter(|hex| land.site(*hex).is_open) {
            journey.hex = hex;
            let neighbours = hex.neighbours().map(name_of);
            let expected = [
                ["heath", "marsh"].contains(&name_of(hex)),
                name_of(hex) != "salt",
                neighbours.contains(&"lake") || neighbours.contains(&"crag"),
                land.site(hex).is_bare(),
                land.site(hex).is_bare(),
            ];
            let eligibilities = journey.eligibilities(Urgency::Urgent, &rules);
            for (index, eligibility) in eligibilities.iter().enumerate() {
                let is_ruled_out = *eligibility == Eligibility::RuledOut(conditions[index]);
                assert_eq!(!is_ruled_out, expected[index], "{}", conditions[index]);
                times_held[index] += usize::from(expected[index]);
            }
        }
    }
    assert!(!times_held.contains(&0), "{times_held:?}");
}

#[test]
fn a_preset_cannot_give_a_ground_a_name_that_no_condition_could_spell() {
    for name in [" ", "wet|dry"] {
        let file = json!({"version": 2, "land": {"grounds": [{"name": name}]}});
        let problem = Preset::parse(SourceText::new("test.json", file.to_string())).unwrap_err();
        assert_eq!(problem.location.field, "land.grounds.0.name");
    }
}

#[test]
fn a_scene_and_its_ending_follow_the_ground_but_a_passenger_and_a_fate_do_not() {
    let outcomes = json!([{"text": "never"}, {"when": ["on marsh"], "text": "outcome {SOIL}"}]);
    let content = content_of(&json!({
        "version": 1,
        "symbols": {
            "NAME": ["Ada"],
            "PASSENGER LABEL": ["label"],
            "PASSENGER NOTE": ["note {SOIL}"],
            "SOIL": ["dirt"],
            "SOIL ON MARSH": ["mud"],
        },
        "storylets": [{
            "id": "only", "urgent": true, "cast": ["stranger"], "text": "scene {SOIL}",
            "choices": [
                {"text": "option {SOIL}", "effects": ["board *", "end last"], "outcomes": outcomes},
                {"text": "hidden", "when": ["not on marsh"], "outcomes": outcomes},
            ],
        }],
        "endings": [{
            "id": "last", "title": "End", "text": "ending {SOIL}",
            "closing": [{"when": ["on marsh"], "text": "closing {SOIL}"}],
        }],
        "fates": [{"text": "never"}, {"when": ["on marsh"], "text": "fate {SOIL}"}],
    }));
    let preset = preset_all_of("marsh");
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    assert!(!journey.act(&Action::Choose(1), &rules));
    assert!(journey.act(&Action::Choose(0), &rules));
    assert!(journey.act(&Action::Continue, &rules));

    let entry = &journey.journal[0];
    assert_eq!(entry.place, "marsh");
    assert_eq!(entry.scene, "scene mud");
    assert_eq!(entry.choice, "option mud");
    assert_eq!(entry.outcome, "outcome mud");
    assert_eq!(journey.people[0].note, "note dirt");
    let Phase::Ended(epilogue) = journey.phase() else {
        panic!("the journey did not end");
    };
    assert_eq!(epilogue.paragraphs, ["ending mud", "closing mud"]);
    assert_eq!(epilogue.fates, ["fate dirt"]);
}

#[test]
fn a_bare_tile_is_seen_by_its_sight_symbol_or_else_its_description() {
    let symbols = json!({"SIGHT SNOW": ["White."], "SIGHT WELL": ["A bucket."]});
    let content = content_of(&json!({"version": 1, "symbols": symbols}));
    for (ground, sight) in [("snow", "White."), ("ice", "{Cold}."), ("well", "{Cold}.")] {
        let mut preset = preset_all_of(ground);
        preset.land.grounds[0].description = "{Cold}.".to_owned();
        let rules = content.game_rules(&preset);
        let journey = Journey::new(1, &rules);
        let description = Outlook::new(&journey, &rules).describe(journey.hex);
        assert!(description.starts_with(sight), "{ground}: {description}");
    }
}

#[test]
fn a_composed_landmark_is_seen_by_its_description_if_it_has_one() {
    let content = content_of(&json!({"version": 1, "symbols": {"SIGHT COMPOSED": ["A shape."]}}));
    for (description, sight) in [("An {arch}.", "An {arch}."), (" ", "A shape.")] {
        let mut preset = Preset::default();
        preset.terrain.composed.push(ComposedLandmark {
            description: description.to_owned(),
            frequency: 1.0,
            ..ComposedLandmark::default()
        });
        let rules = content.game_rules(&preset);
        let journey = Journey::new(1, &rules);
        let is_composed = |hex: &Hex| journey.site(*hex, &rules).landmark.is_none();
        let hex = tiles_going_north().find(is_composed).unwrap();
        assert!(
            Outlook::new(&journey, &rules)
                .describe(hex)
                .starts_with(sight)
        );
    }
}

#[test]
fn heat_is_told_as_dark_ground_only_where_it_is_drawn_so() {
    let content = bundled_content();
    for (preset, clue) in [
        (Preset::default(), "grow wrong"),
        (version_one_preset(), "dark"),
    ] {
        let rules = content.game_rules(&preset);
        let journey = Journey::new(1, &rules);
        let is_thorns = |hex: &Hex| journey.site(*hex, &rules).landmark == Some(Landmark::Thorns);
        let hex = tiles_going_north().find(is_thorns).unwrap();
        let description = Outlook::new(&journey, &rules).describe(hex);
        assert!(description.contains(clue), "{description}");
    }
}

#[test]
fn a_transcript_names_the_ground_of_each_move_if_there_are_several() {
    let content = bundled_content();
    let destinations = |preset: &Preset| -> Vec<String> {
        let rules = &content.game_rules(preset);
        let text = transcript(&mut Journey::new(1, rules), Policy::Careful, rules);
        let moves = text
            .lines()
            .filter_map(|line| line.strip_prefix("-- Move "));
        let headings = moves.map(|line| line.split_once(':').unwrap().0);
        headings
            .map(|heading| heading.split_once(" to ").unwrap().1.to_owned())
            .collect()
    };
    let preset = Preset::default();
    let on_many = destinations(&preset);
    assert!(on_many.iter().any(|place| place.contains(" on ")));
    for place in on_many {
        let last_word = place.rsplit(' ').next().unwrap();
        assert!(preset.land.ground_index(last_word).is_some(), "{place}");
    }
    let on_one = destinations(&version_one_preset());
    assert!(on_one.iter().all(|place| !place.contains(" on ")));
}
