//! The story that the game ships with: its size, its soundness and its balance.

use super::support::bundled_content;
use crate::game::{Policy, Simulation, simulate};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::story::{Role, Storylet};
use crate::terrain::Landmark;

/// Whether a storylet has a condition such as `at hamlet|well` that spells out this place.
fn names_place(storylet: &Storylet, place: &str) -> bool {
    let texts = storylet.when.iter().map(|condition| &condition.text);
    let place_lists = texts.filter_map(|text| text.strip_prefix("at "));
    let mut names = place_lists.flat_map(|list| list.split('|'));
    names.any(|name| name == place)
}

fn a_thousand_journeys(policy: Policy) -> Simulation {
    let preset = Preset::default();
    let content = bundled_content();
    simulate(
        1,
        1000,
        policy,
        &content.game_rules(&preset),
        &Progress::default(),
    )
    .unwrap()
}

#[track_caller]
fn assert_none_is_stuck_or_flawed(simulation: &Simulation) {
    assert_eq!(simulation.count(|run| run.ending.is_none()), 0);
    let flawed_text = simulation
        .runs
        .iter()
        .find_map(|run| run.flawed_text.as_ref());
    assert_eq!(flawed_text, None);
}

#[test]
fn it_has_no_faults() {
    assert_eq!(bundled_content().check(None), []);
}

#[test]
fn it_is_large_enough() {
    let story = bundled_content().story;
    assert!(story.storylets.len() >= 90);
    assert!(story.words.len() >= 24);
    assert!(story.endings.len() >= 5);
}

#[test]
fn it_has_scenes_between_two_passengers() {
    let story = bundled_content().story;
    let pairs = story
        .all_storylets()
        .filter(|storylet| storylet.cast == [Role::Passenger; 2]);
    assert!(pairs.count() >= 10);
}

#[test]
fn every_landmark_has_three_storylets_of_its_own() {
    let story = bundled_content().story;
    // Storylets for the bare salt need not name it.
    for landmark in Landmark::ALL
        .iter()
        .filter(|landmark| **landmark != Landmark::Salt)
    {
        let its_own = story
            .all_storylets()
            .filter(|storylet| names_place(storylet, landmark.name()));
        assert!(its_own.count() >= 3, "{landmark}");
    }
}

#[test]
fn careful_journeys_meet_the_balance_targets() {
    let simulation = a_thousand_journeys(Policy::Careful);
    assert_none_is_stuck_or_flawed(&simulation);

    let reached_reveal = simulation.count(|run| run.reached_reveal);
    assert!((500..=850).contains(&reached_reveal), "{reached_reveal}");
    let median_scenes = simulation.median(|run| run.scenes);
    assert!((35..=70).contains(&median_scenes), "{median_scenes}");
    for (ending, count) in &simulation.ending_counts {
        assert!(*count > 0, "no journey reached {ending}");
    }
    let percent_seen = simulation.storylets_seen() * 100 / simulation.storylet_counts.len();
    assert!(percent_seen >= 95, "{percent_seen}");
}

#[test]
fn random_journeys_end_but_seldom_reach_the_reveal() {
    let simulation = a_thousand_journeys(Policy::Random);
    assert_none_is_stuck_or_flawed(&simulation);

    let reached_reveal = simulation.count(|run| run.reached_reveal);
    assert!(reached_reveal < 150, "{reached_reveal}");
}
