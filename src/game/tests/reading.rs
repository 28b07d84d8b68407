//! Clues, guesses and the inking of words.

use super::support::{bundled_content, take, watch_journeys};
use crate::game::notebook::Notebook;
use crate::game::studying::Study;
use crate::game::{Action, GameRules, Journey, Meaning, Phase, Policy};
use crate::land::{Direction, Hex};
use crate::preset::Preset;
use crate::story::ClueSource;
use std::collections::BTreeSet;

/// A journey that has stood at the first thorns, and is on the road again with no clue.
fn past_the_thorns(rules: &GameRules) -> Journey {
    let mut journey = Journey::new(1, rules);
    take(&mut journey, Action::Jump(Hex { column: 1, row: 3 }), rules);
    journey.scene = None;
    journey
}

fn guess(journey: &mut Journey, word: &str, meaning: &str, rules: &GameRules) -> bool {
    let rune = journey.gloss(word, rules).name.to_string();
    let meaning = Some(meaning.to_owned());
    journey.act(&Action::Guess { rune, meaning }, rules)
}

fn drive_on(journey: &mut Journey, rules: &GameRules) {
    journey.scene = None;
    let way = Direction::ALL
        .into_iter()
        .find(|way| journey.can_go(*way, rules));
    take(journey, Action::Go(way.unwrap()), rules);
}

#[test]
fn three_right_guesses_are_inked_at_the_next_move_and_two_are_not() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let mut journey = past_the_thorns(rules);
    assert!(guess(&mut journey, "danger", "danger", rules));
    assert!(guess(&mut journey, "here", "here", rules));
    drive_on(&mut journey, rules);
    assert_eq!(
        journey.gloss("here", rules).meaning,
        Meaning::Pencilled("here")
    );

    assert!(guess(&mut journey, "leave", "leave", rules));
    assert!(journey.words.is_empty());
    drive_on(&mut journey, rules);
    assert_eq!(journey.words, ["danger", "here", "leave"]);
    assert!(!guess(&mut journey, "danger", "here", rules));
}

#[test]
fn a_meaning_is_under_one_rune_at_a_time_and_must_be_on_the_list() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let mut journey = past_the_thorns(rules);
    assert_eq!(journey.glossary(rules).meanings.concat().len(), 6);
    assert!(guess(&mut journey, "danger", "leave", rules));
    assert!(guess(&mut journey, "here", "leave", rules));
    assert_eq!(journey.gloss("danger", rules).meaning, Meaning::Unknown);
    assert!(!guess(&mut journey, "here", "turnip", rules));
    assert!(!guess(&mut journey, "fire", "leave", rules));
}

#[test]
fn the_evidence_never_rules_out_a_real_meaning() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    for policy in [Policy::Careful, Policy::Random] {
        watch_journeys(policy, 0..150, rules, |journey, action| {
            if matches!(action, Action::Go(_)) {
                let glossary = journey.glossary(rules);
                for (rune, open) in glossary.runes.iter().zip(glossary.open_meanings()) {
                    assert!(
                        open.contains(&rune.shape),
                        "seed {}: {rune:?}",
                        journey.seed
                    );
                }
            }
        });
    }
}

#[test]
fn three_studied_clues_settle_any_rune_on_any_seed() {
    let story = &bundled_content().story;
    for seed in 0..200 {
        let mut notebook = Notebook::default();
        for word in story.words.keys() {
            let study = Study {
                source: ClueSource::Study,
                inscription: std::slice::from_ref(word),
                inked: &[],
                story,
                seed,
            };
            study.gather(3, &mut notebook);
            let clues = &notebook.note_on(word).unwrap().clues;
            let fits_all = |meaning: &&String| clues.iter().all(|clue| clue.allows(meaning));
            assert_eq!(
                story.words.keys().filter(fits_all).collect::<Vec<_>>(),
                [word]
            );
        }
    }
}

#[test]
fn an_option_gives_as_many_clues_as_it_promises() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    watch_journeys(Policy::Careful, 0..30, rules, |journey, action| {
        if let (Phase::Choice(scene), Action::Choose(index)) = (journey.phase(), action)
            && let Some(promised) = scene.offers[*index].preview.clues
        {
            let mut after = journey.clone();
            after.act(action, rules);
            let found = after.notebook.clue_count() - journey.notebook.clue_count();
            // An outcome may add more, as a surprise.
            assert!(found >= promised, "{}", scene.storylet.id);
        }
    });
}

#[test]
fn a_name_tells_a_runes_family_and_nothing_else() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let mut names_of_danger = BTreeSet::new();
    for seed in 0..300 {
        let journey = Journey::new(seed, rules);
        let name_of = |word| journey.gloss(word, rules).name;
        let names: BTreeSet<_> = rules
            .story
            .lexicon()
            .map(|(word, _)| name_of(word))
            .collect();
        assert_eq!(names.len(), rules.story.words.len());
        assert_eq!(name_of("danger").bird, name_of("death").bird);
        assert_ne!(name_of("danger").bird, name_of("water").bird);
        names_of_danger.insert(name_of("danger"));
    }
    // There are 16 birds, and four words in its family.
    assert!(names_of_danger.len() > 55, "{}", names_of_danger.len());
}

#[test]
fn the_driver_never_understands_a_sentence_whose_words_are_unknown() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    watch_journeys(Policy::Careful, 0..60, rules, |journey, action| {
        let Phase::Choice(scene) = journey.phase() else {
            return;
        };
        let mut after = journey.clone();
        after.act(action, rules);
        let leads_on = after
            .scene
            .as_ref()
            .is_some_and(|it| it.next_storylet.is_some());
        if scene.storylet.id.starts_with("question") && leads_on {
            assert!(
                scene
                    .inscription()
                    .iter()
                    .all(|word| after.knows_word(word))
            );
        }
    });
}
