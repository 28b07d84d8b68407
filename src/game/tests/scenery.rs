//! The bundled scenes must agree with the picture: none speaks of salt in a meadow.
//!
//! Bots play many journeys, and every scene, option, outcome and sight is searched for words that
//! belong to a ground other than the one under the carriage.

use super::support::{bundled_content, preset_all_of, version_one_preset};
use crate::files::SourceText;
use crate::game::simulation::play_to_end;
use crate::game::{GameRules, Journey, Outlook, Phase, Policy};
use crate::grammar::Corpus;
use crate::preset::{Content, Preset};
use crate::shared::Shared;
use rayon::prelude::*;
use serde_json::json;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

/// Words that show a kind of land, and the grounds on which they may be used.
const TELLTALES: &[(&str, &str)] = &[
    ("salt flats dune brine", "salt"),
    ("ash", "ash glass"),
    ("dust", "salt ash glass"),
    ("clover nettles", "meadow field orchard wood"),
    ("meadow mowers", "meadow"),
    ("hay hayrick hedge", "meadow field orchard"),
    // The flats have a little, and it is grey.
    ("grass", "meadow field orchard salt"),
    ("furrow furrows stubble ploughman", "field"),
    ("field", "meadow field orchard wood heath pinewood"),
    ("orchard windfalls", "orchard"),
    ("trees", "orchard wood pinewood"),
    ("oak oaks acorns", "wood"),
    ("pine pines pinewood", "pinewood"),
    ("bracken", "wood pinewood"),
    ("heather heath", "heath"),
    ("gorse", "meadow heath pinewood"),
    ("reeds rushes sedge marsh mud", "marsh"),
    ("stream", "meadow field orchard wood heath pinewood"),
    (
        "midges frogs",
        "meadow field orchard wood heath pinewood marsh",
    ),
];

static GROUNDS_BY_TELLTALE: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    let mut by_word = BTreeMap::new();
    for (words, grounds) in TELLTALES {
        by_word.extend(words.split(' ').map(|word| (word, *grounds)));
    }
    by_word
});

/// Grounds that cannot be entered, and may be named from the next tile.
const SEEN_FROM_BESIDE: [&str; 3] = ["lake", "crag", "brine"];

/// Heat shows in plants, and only a version-1 preset blackens the ground.
const NEVER_SAID: [&str; 2] = ["dark ground", "white plain"];

/// Phrases that hold such a word, and say nothing of the ground underfoot.
const FAIR_PHRASES: &[&str] = &[
    // Wares, trades, timber and the ash of a hearth.
    "block of salt",
    "salt mutton",
    "salt-boiler",
    "seasoned ash",
    "rubbing ash",
    // What the makers buried.
    "left an ash",
    "ash gives off",
    "ash can be washed",
    "ash is shining",
    "about the ash",
    "ash is holy",
    "buried its ash",
    "fire made ash",
    "ash below",
    "will be ash",
    // What travellers carry on them, and what lies at the bottom of a well or a moat.
    "dust out of your blanket",
    "dust in it",
    "dust that is blowing",
    "dust off",
    "grope in the mud",
    "haul mud",
    "cracked mud",
    "has no frogs",
    // Comparisons.
    "like dry mud",
    "as a water meadow",
    "like a hedge",
    "as stubble",
    "straightest furrow",
    "for a field",
    // Other places, which people speak of.
    "about a hedge",
    "sell a field",
    "harrow in long grass",
    "tell by the grass",
    "includes the orchard",
    "begins with the orchard",
    "loud with frogs",
    "towards the frogs",
];

/// Where the carriage is, for a reader of one text.
struct Surroundings<'a> {
    ground: &'a str,
    neighbours: [&'a str; 6],
}

impl Surroundings<'_> {
    /// Whether a word, in lower case, can be said here.
    fn allow(&self, word: &str) -> bool {
        let lists = |list: &str, item: &str| list.split(' ').any(|each| each == item);
        if SEEN_FROM_BESIDE.contains(&word) && self.neighbours.contains(&word) {
            return true;
        }
        match GROUNDS_BY_TELLTALE.get(word) {
            Some(grounds) => lists(grounds, self.ground),
            None => !SEEN_FROM_BESIDE.contains(&word),
        }
    }

    /// The first word or phrase of a text that cannot be said here.
    fn first_misplaced(&self, text: &str) -> Option<String> {
        let text = text.to_lowercase();
        let mut words = text.split(|letter: char| !letter.is_alphabetic());
        let phrase = NEVER_SAID.into_iter().find(|phrase| text.contains(phrase));
        let misplaced = phrase.or_else(|| words.find(|word| !self.allow(word)));
        misplaced.map(str::to_owned)
    }
}

/// The first word of a text that belongs to some other ground, and has no excuse.
fn misplaced_word(text: &str, place_names: &[&str], around: &Surroundings) -> Option<String> {
    // Taking out the excuses is slow, and few texts need it.
    around.first_misplaced(text)?;
    let mut text = text.to_owned();
    for excuse in place_names.iter().chain(FAIR_PHRASES) {
        text = text.replace(excuse, "");
    }
    around.first_misplaced(&text)
}

/// What is on screen about the carriage's tile. An epilogue tells of other years and places.
fn texts_on_screen(journey: &Journey, rules: &GameRules) -> Vec<String> {
    match journey.phase() {
        Phase::Road => vec![Outlook::new(journey, rules).describe(journey.hex)],
        Phase::Choice(scene) => {
            let options = scene.offers.iter().map(|offer| offer.text.clone());
            // The player's own warning may have the cipher word "ash" in it.
            let warning = journey.warning.as_ref().map(|it| it.meant.join(" "));
            let text = match warning {
                Some(warning) => scene.text.replace(&warning[1..], ""),
                None => scene.text.clone(),
            };
            options.chain([text]).collect()
        }
        Phase::Outcome(scene) | Phase::Composing(scene) => {
            scene.outcome_text().into_iter().cloned().collect()
        }
        Phase::Ended(_) => Vec::new(),
    }
}

/// Each text of these journeys that disagrees with its ground. Careful bots get far, and random
/// ones take the options that careful ones never do.
fn disagreements(content: &Content, preset: &Preset, seed_count: u64) -> BTreeSet<String> {
    let rules = content.game_rules(preset);
    let place_rules = &content.grammar.symbols["PLACE NAME"].definition.rules;
    let place_names: Vec<&str> = place_rules.iter().map(|rule| rule.text.as_str()).collect();
    let play = |seed| {
        let mut found = Vec::new();
        for policy in [Policy::Careful, Policy::Random] {
            play_to_end(
                &mut Journey::new(seed, &rules),
                policy,
                &rules,
                |journey, _action| {
                    let name_of = |hex| journey.ground_name(hex, &rules);
                    let around = Surroundings {
                        ground: name_of(journey.hex),
                        neighbours: journey.hex.neighbours().map(name_of),
                    };
                    for text in texts_on_screen(journey, &rules) {
                        if let Some(word) = misplaced_word(&text, &place_names, &around) {
                            found.push(format!("\"{word}\" on {}: {text}", around.ground));
                        }
                    }
                },
            );
        }
        found
    };
    (0..seed_count).into_par_iter().flat_map(play).collect()
}

#[track_caller]
fn assert_agrees(preset: &Preset, seed_count: u64) {
    let found = disagreements(&bundled_content(), preset, seed_count);
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn scenes_agree_with_the_default_land() {
    assert_agrees(&Preset::default(), 150);
}

#[test]
fn scenes_agree_with_a_version_one_land() {
    assert_agrees(&version_one_preset(), 40);
}

/// Here the opening is played on ash and the door in a meadow, as a user's regions could have them.
#[test]
fn scenes_agree_with_a_land_of_any_one_ground() {
    let land = Preset::default().land;
    let open_grounds = land.grounds.iter().filter(|ground| ground.passable);
    for ground in open_grounds {
        assert_agrees(&preset_all_of(&ground.name), 25);
    }
}

#[test]
fn scenes_are_neutral_on_a_ground_that_the_story_has_never_heard_of() {
    assert_agrees(&preset_all_of("snow"), 60);
}

#[test]
fn salt_planted_in_the_weather_is_found() {
    let file = json!({"version": 1, "symbols": {"WEATHER": ["The wind has salt in it."]}});
    let corpus = Corpus::parse(SourceText::new("test.json", file.to_string())).unwrap();
    let preset = Preset::default();
    let content = Content::new(&preset.grammar, &[Shared::new(corpus)]);
    let found = disagreements(&content, &preset, 10);
    assert!(found.iter().any(|it| it.starts_with("\"salt\" on meadow")));
    assert!(!found.iter().any(|it| it.starts_with("\"salt\" on salt")));
}
