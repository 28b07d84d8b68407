//! The story that the game ships with: its size, its soundness and its balance.

use super::support::{bundled_content, version_one_preset};
use crate::files::{ProblemKind, SourceText};
use crate::game::{Policy, Simulation, Trial, ground_sight_text, simulate};
use crate::grammar::Corpus;
use crate::preset::{Content, Preset};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::story::{Choice, EffectTotals, Role, Storylet};
use crate::terrain::Landmark;
use std::sync::Arc;

/// Whether a storylet has a condition such as `at hamlet|well` that spells out this place.
fn names_place(storylet: &Storylet, place: &str) -> bool {
    let texts = storylet.when.iter().map(|condition| &condition.text);
    let place_lists = texts.filter_map(|text| text.strip_prefix("at "));
    let mut names = place_lists.flat_map(|list| list.split('|'));
    names.any(|name| name == place)
}

fn a_thousand_journeys(policy: Policy, preset: &Preset) -> Simulation {
    let content = bundled_content();
    simulate(
        Trial::new(1, 1000, policy),
        &content.game_rules(preset),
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
    for preset in [Preset::default(), version_one_preset()] {
        assert_eq!(
            bundled_content().check(None, preset.land.ground_names()),
            []
        );
    }
}

/// Warnings about the bundled files are not shown, so they are checked here as a user's.
#[test]
fn it_names_only_the_grounds_of_the_default_land() {
    let mut preset = Preset::default();
    preset.grammar.bundled = false;
    let mut copies = Vec::new();
    for corpus in &bundled_content().grammar.corpora {
        let text = SourceText::new("copy.json", corpus.json.value.to_string());
        copies.push(Shared::new(Corpus::parse(text).unwrap()));
    }
    let content = Content::new(&preset.grammar, &copies);
    let mut problems = content.check(None, preset.land.ground_names());
    problems.retain(|problem| problem.kind == ProblemKind::UnknownName);
    assert_eq!(problems, []);
}

#[test]
fn every_ground_has_a_sight_and_scenes_of_its_own() {
    let content = bundled_content();
    for ground in &Preset::default().land.grounds {
        let name = &ground.name;
        assert!(
            ground_sight_text(name, &content.grammar).is_some(),
            "{name}"
        );
        let keyword = if ground.passable { "on" } else { "beside" };
        let condition = format!("{keyword} {name}");
        let is_its_own =
            |storylet: &&Arc<Storylet>| storylet.when.iter().any(|it| it.text == condition);
        assert!(
            content.story.all_storylets().filter(is_its_own).count() >= 2,
            "{name}"
        );
    }
}

#[test]
fn it_is_large_enough() {
    let story = bundled_content().story;
    assert!(story.storylets.len() >= 250);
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
    // Storylets for open ground need not name it.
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

/// Whether a storylet asks for a ground or a bad well that a land does not have, and so cannot
/// happen there.
fn needs_another_land(storylet: &Storylet, preset: &Preset) -> bool {
    storylet
        .when
        .iter()
        .any(|condition| match condition.text.split_once(' ') {
            Some(("on" | "beside", list)) => list
                .split('|')
                .all(|name| preset.land.ground_index(name).is_none()),
            _ => condition.text == "bad-water" && preset.game.bad_wells == 0.0,
        })
}

#[track_caller]
fn assert_careful_journeys_meet_the_balance_targets(preset: &Preset) -> Simulation {
    let simulation = a_thousand_journeys(Policy::Careful, preset);
    assert_none_is_stuck_or_flawed(&simulation);

    let reached_reveal = simulation.count(|run| run.reached_reveal);
    assert!((500..=850).contains(&reached_reveal), "{reached_reveal}");
    let median_scenes = simulation.median(|run| run.scenes);
    assert!((35..=70).contains(&median_scenes), "{median_scenes}");
    for (ending, count) in &simulation.ending_counts {
        assert!(*count > 0, "no journey reached {ending}");
    }
    let story = bundled_content().story;
    let possible = story
        .all_storylets()
        .filter(|storylet| !needs_another_land(storylet, preset));
    let percent_seen = simulation.storylets_seen() * 100 / possible.count();
    assert!(percent_seen >= 95, "{percent_seen}");
    simulation
}

#[test]
fn careful_journeys_meet_the_balance_targets() {
    let preset = Preset::default();
    let careful = assert_careful_journeys_meet_the_balance_targets(&preset);
    let reveals = |simulation: &Simulation| simulation.count(|run| run.reached_reveal);
    assert!(reveals(&careful) >= 550, "{}", reveals(&careful));
    let heedless = a_thousand_journeys(Policy::Heedless, &preset);
    assert_none_is_stuck_or_flawed(&heedless);
    assert!(
        reveals(&heedless) + 250 <= reveals(&careful),
        "{}",
        reveals(&heedless)
    );

    let finished = careful.sum(|run| run.arcs_finished);
    assert!(finished * 100 >= careful.sum(|run| run.arcs_started) * 80);
    assert!(careful.sum(|run| run.fares_delivered) * 2 > careful.sum(|run| run.fares_ended));
    assert_eq!(careful.count(|run| run.has_twin_fates), 0);
}

#[test]
fn under_a_quarter_of_a_second_journey_was_met_in_the_first() {
    let (preset, content) = (Preset::default(), bundled_content());
    let trial = Trial {
        series: 2,
        ..Trial::new(1, 400, Policy::Careful)
    };
    let simulation = simulate(trial, &content.game_rules(&preset), &Progress::default()).unwrap();
    assert_none_is_stuck_or_flawed(&simulation);
    let scenes = simulation.sum(|run| if run.is_later { run.scenes } else { 0 });
    let repeats = simulation.sum(|run| run.scenes_met_before);
    assert!(repeats > 0 && repeats * 4 < scenes, "{repeats} of {scenes}");
    for (id, count) in &simulation.storylet_counts {
        assert!(*count > 0 || !id.starts_with("legacy"), "{id}");
    }
}

#[test]
fn greedy_journeys_end_but_seldom_reach_the_reveal() {
    let simulation = a_thousand_journeys(Policy::Greedy, &Preset::default());
    assert_none_is_stuck_or_flawed(&simulation);
    assert!(simulation.count(|run| run.reached_reveal) < 150);
}

#[test]
fn at_a_marker_the_first_option_is_seldom_the_one_with_the_most_clues() {
    let story = bundled_content().story;
    let (mut first_is_best, mut scenes) = (0, 0);
    for storylet in story.all_storylets() {
        let studied = |choice: &Choice| EffectTotals::of(&choice.effects).studied;
        let most = storylet.choices.iter().map(studied).max().unwrap();
        scenes += usize::from(most > 0);
        first_is_best += usize::from(most > 0 && studied(&storylet.choices[0]) == most);
    }
    assert!(
        scenes >= 50 && first_is_best * 5 <= scenes * 2,
        "{first_is_best} of {scenes}"
    );
}

#[test]
fn careful_journeys_meet_the_balance_targets_on_a_version_one_land() {
    assert_careful_journeys_meet_the_balance_targets(&version_one_preset());
}

#[test]
fn random_journeys_end_but_seldom_reach_the_reveal() {
    for preset in [Preset::default(), version_one_preset()] {
        let simulation = a_thousand_journeys(Policy::Random, &preset);
        assert_none_is_stuck_or_flawed(&simulation);

        let reached_reveal = simulation.count(|run| run.reached_reveal);
        assert!(reached_reveal < 150, "{reached_reveal}");
    }
}
