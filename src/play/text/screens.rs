//! The road and the cards, as lines.

use crate::game::{Epilogue, GameRules, Journey, MAX_WARNING_RUNES, Outlook, Phase, Scene};
use crate::land::{Direction, Hex};
use crate::play::card::{epilogue_options, scene_options};
use crate::play::screen_reader::sentences;
use crate::play::typesetter::CardOption;
use crate::play::wording;
use crate::story::quality_names::{MOVES, PROVISIONS};
use crate::terrain::Landmark;
use indexmap::IndexMap;

/// What is typed for each way on, from left to right.
const WAY_COMMANDS: [&str; 3] = ["nw", "n", "ne"];

/// Whatever the journey is waiting on.
pub fn screen(journey: &Journey, rules: &GameRules) -> Vec<String> {
    match journey.phase() {
        Phase::Road => road(journey, rules),
        Phase::Choice(scene) => {
            let mut lines = scene_lines(scene, journey, rules);
            lines.extend(option_lines(&scene_options(scene, journey, rules)));
            lines
        }
        Phase::Outcome(scene) => scene_lines(scene, journey, rules),
        Phase::Composing(scene) => composing(scene, journey, rules),
        Phase::Ended(epilogue) => ending(epilogue, journey, rules),
    }
}

/// The line that opens a move, with its news.
pub fn arrival(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = vec![format!(
        "-- Move {}. {}",
        journey.stored_quality(MOVES),
        stores(journey)
    )];
    lines.extend(wording::news(journey, rules));
    lines
}

fn stores(journey: &Journey) -> String {
    let stores = format!(
        "{}, {}",
        wording::provisions(journey),
        wording::coin(journey)
    );
    sentences([stores, wording::vessels(journey)])
}

fn road(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let outlook = &Outlook::new(journey, rules);
    let mut lines = vec![format!("The road. {}", stores(journey))];
    for person in journey.party() {
        lines.push(match journey.bearing_of(person, rules) {
            Some(bearing) => format!("{}, for {bearing}.", person.label),
            None => format!("{}.", person.label),
        });
    }
    lines.extend(journey.fare_conflict(rules));
    lines.extend(wording::door_bearing(journey).map(|bearing| bearing + "."));
    for (direction, command) in Direction::ALL.into_iter().zip(WAY_COMMANDS) {
        lines.push(format!(
            "{command}: {}",
            wording::way(direction, journey, outlook, rules)
        ));
    }
    let further = outlook.tiles_ahead().into_iter().skip(Direction::ALL.len());
    let mut routes_by_sight: IndexMap<String, Vec<String>> = IndexMap::new();
    for (route, seen) in further.filter_map(|tile| further_tile(tile, journey, outlook)) {
        routes_by_sight.entry(seen).or_default().push(route);
    }
    if !routes_by_sight.is_empty() {
        lines.push("Further on:".to_owned());
    }
    for (seen, routes) in routes_by_sight {
        lines.push(format!("  {}: {seen}", routes.join(", ")));
    }
    if journey.stored_quality(PROVISIONS) == 0 {
        lines.push("The food is gone. Make for a hamlet, a well or a shrine.".to_owned());
    } else if wording::has_unused_clues(journey) {
        lines.push("You have clues. Type runes, and then guess what the runes mean.".to_owned());
    }
    lines
}

/// The moves that lead to a tile beyond the next, and what is to be seen there, if anything is.
fn further_tile(tile: Hex, journey: &Journey, outlook: &Outlook) -> Option<(String, String)> {
    let columns = tile.column.wrapping_sub(journey.hex.column);
    let aside = columns.unsigned_abs() as usize;
    let [west, north, east] = WAY_COMMANDS;
    let mut moves = vec![north; journey.hex.distance(tile) as usize - aside];
    moves.extend(vec![if columns < 0 { west } else { east }; aside]);
    let route = moves.join(" ");

    let sight = outlook.sight(tile);
    let name = match sight.landmark {
        _ if !sight.is_open => return Some((route, "No way through.".to_owned())),
        Some(Landmark::Salt) => String::new(),
        Some(landmark) if !landmark.is_marker() => format!("A {}", landmark.name()),
        Some(marker) => format!("A marker: {}", marker.name().replace('-', " ")),
        None => "A marker".to_owned(),
    };
    let seen = sentences(
        [name]
            .into_iter()
            .chain(outlook.remarks(tile))
            .chain(outlook.runes_on(tile)),
    );
    (!seen.is_empty()).then_some((route, seen))
}

fn scene_lines(scene: &Scene, journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = vec![scene.latest_text().to_owned()];
    let words = scene.inscription();
    if !words.is_empty() && scene.answer.is_none() {
        lines.push(format!("In runes: {}", journey.spell_out(&words, rules)));
        lines.extend(wording::reading(&words, journey, rules));
    }
    for clue in &scene.clues {
        lines.push(format!(
            "A clue to {}: {}",
            journey.gloss(&clue.word, rules),
            clue.text
        ));
    }
    if !scene.changes.is_empty() {
        lines.push(format!("({})", scene.changes.join(", ")));
    }
    lines
}

fn option_lines(options: &[CardOption]) -> Vec<String> {
    let line = |(index, option): (usize, &CardOption)| match option.terms().as_str() {
        "" => option.label(index),
        terms => format!("{} ({})", option.label(index), terms.replace(" · ", ", ")),
    };
    options.iter().enumerate().map(line).collect()
}

fn composing(scene: &Scene, journey: &Journey, rules: &GameRules) -> Vec<String> {
    let glossary = journey.glossary(rules);
    let meanings = glossary.meanings.iter().flatten();
    let runes = meanings.filter_map(|meaning| glossary.rune_meaning(meaning));
    let spelled: Vec<_> = runes.map(ToString::to_string).collect();
    vec![
        scene.latest_text().to_owned(),
        format!("Your words: {}", spelled.join(" ")),
        format!("Type write, and then up to {MAX_WARNING_RUNES} of your meanings in order."),
    ]
}

fn ending(epilogue: &Epilogue, journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = vec![format!("== {} ==", epilogue.title)];
    for (heading, paragraphs) in epilogue.sections() {
        if !heading.is_empty() {
            lines.push(format!("\n{heading}:"));
        }
        lines.extend_from_slice(paragraphs);
    }
    lines.push(format!("\n{}", wording::journey_tally(journey, rules)));
    lines.extend(option_lines(&epilogue_options(epilogue)));
    lines
}
