//! What stones say, and the heat that they tell of.

use super::support::{bundled_content, preset_all_of, version_one_preset, watch_journeys};
use crate::game::{Journey, Outlook, Phase, Policy};
use crate::land::{Direction, Hex, Site};
use crate::preset::Preset;
use crate::story::Tidings;
use crate::terrain::Landmark;
use rayon::prelude::*;

/// The tiles of a strip as long as a long journey.
fn strip() -> impl Iterator<Item = Hex> {
    let in_row = |row| (-4..=4).map(move |column| Hex { column, row });
    (0..80).flat_map(in_row).filter(|hex| hex.is_tile())
}

/// Judges a stone by its words alone, as a reader would. `None` if it does not point.
fn is_true(words: &[String], hex: Hex, site_at: impl Fn(Hex) -> Site) -> Option<bool> {
    let has = |word: &str| words.iter().any(|it| it == word);
    let steps = [("west", (-1, 1)), ("north", (0, 2)), ("east", (1, 1))];
    let (_, (columns, rows)) = steps.into_iter().find(|(word, _)| has(word))?;
    let road = [1, 2, 3].map(|moves| site_at(hex.offset(columns * moves, rows * moves)));
    let is_denial = words[1] == "not" || (has("water") && has("not"));
    let has_bad_well = road.iter().any(|site| site.has_bad_water);
    Some(match (has("water"), is_denial) {
        (true, false) => has_bad_well,
        (true, true) => !has_bad_well && road.iter().any(|it| it.landmark == Some(Landmark::Well)),
        (false, false) => road.iter().any(|site| site.heat_level() >= 2),
        (false, true) => road
            .iter()
            .all(|it| it.is_open && it.heat_level() <= 1 && !it.has_bad_water),
    })
}

#[test]
fn every_waymark_is_true_and_most_stones_are_waymarks() {
    let (preset, content) = (Preset::default(), bundled_content());
    let verdicts_of = |seed| {
        let land = preset.board(seed);
        let verdict = |hex| {
            let inscription = land.inscription(hex, &land.site(hex), &content.story.stonework)?;
            let verdict = is_true(&inscription.words, hex, |tile| land.site(tile));
            assert_ne!(verdict, Some(false), "seed {seed}, {hex}: {inscription:?}");
            assert_eq!(verdict.is_some(), inscription.pointing.is_some());
            Some(verdict.is_some())
        };
        strip().filter_map(verdict).collect::<Vec<bool>>()
    };
    let stones: Vec<bool> = (0..1000).into_par_iter().flat_map(verdicts_of).collect();
    let waymarks = stones.iter().filter(|points| **points).count();
    assert!(
        waymarks * 2 > stones.len(),
        "{waymarks} of {}",
        stones.len()
    );
}

#[test]
fn a_band_cannot_be_stepped_over_and_has_a_gap_in_every_six_columns() {
    // With no lakes, there are no causeways.
    let mut preset = preset_all_of("meadow");
    preset.game.markers = 0.0;
    preset.game.settlements = 0.0;
    preset.game.plumes = 0.0;
    for seed in 0..20 {
        let land = preset.board(seed);
        // The second band, which is hidden.
        let is_in_band = |column: i32| {
            let site = land.site(Hex {
                column,
                row: 22 + column.rem_euclid(2),
            });
            !site.is_bare() || site.hidden_heat == preset.game.stray_heat
        };
        let gap_columns = (0..60).filter(|column| !is_in_band(*column)).count();
        assert!(
            (18..=21).contains(&gap_columns),
            "seed {seed}: {gap_columns}"
        );
    }
}

#[test]
fn hidden_heat_does_not_show_and_a_version_one_land_has_none() {
    let preset = Preset::default();
    let sites = |preset: &Preset| {
        strip()
            .map(|hex| preset.board(1).site(hex))
            .collect::<Vec<_>>()
    };
    let is_secret =
        |site: &Site| site.heat_level() == 3 && !site.shows_heat() && site.curse() < 0.3;
    assert!(sites(&preset).iter().any(is_secret));
    for site in sites(&version_one_preset()) {
        assert!(site.hidden_heat == 0.0 && !site.has_bad_water);
    }
}

#[test]
fn the_card_the_journal_and_the_land_have_one_inscription_and_clues_are_about_it() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    watch_journeys(Policy::Careful, 0..40, rules, |journey, _| {
        let Phase::Outcome(scene) = journey.phase() else {
            return;
        };
        let is_markers_scene = !scene.storylet.urgent && !scene.storylet.chained;
        let Some(inscription) = journey
            .inscription_at(journey.hex, rules)
            .filter(|_| is_markers_scene)
        else {
            return;
        };
        assert_eq!(
            scene.inscription(),
            inscription.words,
            "{}",
            scene.storylet.id
        );
        assert_eq!(
            journey.notebook.stones.last().unwrap().words,
            inscription.words
        );
        for clue in &scene.clues {
            assert!(
                inscription.words.contains(&clue.word),
                "{}",
                scene.storylet.id
            );
        }
    });
}

#[test]
fn a_stone_steers_by_the_players_reading_even_when_that_is_wrong() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    let mut journey = Journey::new(1, rules);
    let says = |hex: &Hex| {
        journey
            .inscription_at(*hex, rules)
            .is_some_and(|it| it.words[..2] == ["west", "danger"])
    };
    // Other stones in sight would be read too.
    let stands_alone = |hex: &Hex| {
        let mut others = strip().filter(|other| (1..=2).contains(&hex.distance(*other)));
        others.all(|other| !says(&other))
    };
    let stone = strip().filter(says).find(stands_alone).unwrap();
    journey.act(&crate::game::Action::Jump(stone), rules);
    let tidings = |journey: &Journey| {
        Direction::ALL.map(|way| Outlook::new(journey, rules).sight(stone.step(way)).tidings)
    };
    let mut pencil = |word: &str, guess: &str| {
        journey.notebook.note_on_mut(word).unwrap().guess = Some(guess.to_owned());
        journey.clone()
    };
    assert_eq!(tidings(&pencil("danger", "danger")), [None; 3]);
    assert_eq!(
        tidings(&pencil("west", "west")),
        [Some(Tidings::Hot), None, None]
    );
    assert_eq!(
        tidings(&pencil("west", "north")),
        [None, Some(Tidings::Hot), None]
    );
}
