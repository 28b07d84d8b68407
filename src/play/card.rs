//! The card on which scenes, outcomes and endings are read.

use super::command::PlayerCommand;
use super::runes;
use super::screen_reader::sentences;
use super::typesetter::{CardOption, CardWidth, DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::game::{Epilogue, GameRules, Journey, Phase, Scene};
use crate::story::quality_names::MOVES;
use egui::Ui;

// These are in ems, the height of ordinary text.
const GAP_ABOVE_OPTIONS: f32 = 0.4;
const ENDING_TITLE_SIZE: f32 = 1.6;
/// Kept free below an epilogue, so that its options stay in view however long it is.
const ROOM_BELOW_EPILOGUE: f32 = 7.5;

/// What the player can do after an ending.
pub enum EndingOption {
    BeginAnother,
    DriveOn,
}

/// An epilogue's options, in the order in which they are numbered.
pub fn ending_options(epilogue: &Epilogue) -> &'static [EndingOption] {
    if epilogue.can_drive_on {
        &[EndingOption::BeginAnother, EndingOption::DriveOn]
    } else {
        &[EndingOption::BeginAnother]
    }
}

/// Shows the card that the journey is waiting on, if there is one.
pub fn show(
    ui: &mut Ui,
    typesetter: &Typesetter,
    journey: &Journey,
    rules: &GameRules,
) -> Option<PlayerCommand> {
    // Every action turns to a new page.
    let page = journey.actions.len();
    let clicked = match journey.phase() {
        Phase::Road => None,
        Phase::Choice(scene) | Phase::Outcome(scene) => {
            let area = typesetter.card_area(CardWidth::USUAL);
            typesetter.card(ui, area, page, |ui| {
                show_scene(ui, typesetter, scene, journey, rules)
            })
        }
        Phase::Ended(epilogue) => {
            let area = typesetter.card_area(CardWidth::WIDE);
            typesetter.card(ui, area, page, |ui| {
                show_epilogue(ui, typesetter, epilogue, journey, rules)
            })
        }
    };
    clicked.map(PlayerCommand::Choose)
}

/// The card that the journey is waiting on, if there is one, as it is read out.
pub fn spoken(journey: &Journey, rules: &GameRules) -> Option<String> {
    let mut parts = Vec::new();
    match journey.phase() {
        Phase::Road => return None,
        Phase::Choice(scene) | Phase::Outcome(scene) => {
            parts.push(match &scene.answer {
                Some((_, outcome)) => outcome.clone(),
                None => scene.text.clone(),
            });
            parts.push(runes::spoken(&scene.storylet.inscription, &journey.words));
            parts.extend(scene.changes.iter().cloned());
            parts.push(CardOption::spoken(&scene_options(scene, journey, rules)));
        }
        Phase::Ended(epilogue) => {
            parts.push(epilogue.title.clone());
            parts.extend(epilogue.paragraphs.iter().cloned());
            parts.extend(epilogue.fates.iter().cloned());
            parts.push(CardOption::spoken(&epilogue_options(epilogue)));
        }
    }
    Some(sentences(parts))
}

/// A scene before or after its answer. Gives the position of the option clicked.
fn show_scene(
    ui: &mut Ui,
    typesetter: &Typesetter,
    scene: &Scene,
    journey: &Journey,
    rules: &GameRules,
) -> Option<usize> {
    match &scene.answer {
        Some((option_taken, outcome)) => {
            typesetter.note(ui, option_taken, DIM_TEXT_COLOUR);
            typesetter.prose(ui, outcome);
        }
        None => typesetter.prose(ui, &scene.text),
    }
    let inscription = &scene.storylet.inscription;
    if !inscription.is_empty() {
        runes::show(
            ui,
            typesetter,
            inscription.split_whitespace(),
            &journey.words,
        );
    }
    typesetter.note(ui, &scene.changes.join(" · "), typesetter.accent);
    ui.add_space(typesetter.em * GAP_ABOVE_OPTIONS);
    typesetter.options(ui, &scene_options(scene, journey, rules))
}

fn scene_options<'a>(
    scene: &'a Scene,
    journey: &Journey,
    rules: &GameRules,
) -> Vec<CardOption<'a>> {
    if scene.answer.is_some() {
        return vec![CardOption::plain("Go on.")];
    }
    let mut options = Vec::new();
    for offer in &scene.offers {
        let obstacle = journey.why_unavailable(offer, rules);
        let mut phrases = offer.preview.phrases();
        if let Some(obstacle) = obstacle {
            phrases.push(obstacle.to_owned());
        }
        options.push(CardOption {
            text: &offer.text,
            note: phrases.join(" · "),
            is_enabled: obstacle.is_none(),
        });
    }
    options
}

/// The end of a journey. Gives the position of the option clicked.
fn show_epilogue(
    ui: &mut Ui,
    typesetter: &Typesetter,
    epilogue: &Epilogue,
    journey: &Journey,
    rules: &GameRules,
) -> Option<usize> {
    ui.label(typesetter.text(&epilogue.title, ENDING_TITLE_SIZE, TEXT_COLOUR));
    let scrolling = egui::ScrollArea::vertical()
        .max_height(ui.available_height() - typesetter.em * ROOM_BELOW_EPILOGUE)
        .auto_shrink([false, true]);
    scrolling.show(ui, |ui| {
        for paragraph in &epilogue.paragraphs {
            typesetter.prose(ui, paragraph);
        }
        if !epilogue.fates.is_empty() {
            typesetter.note(ui, "Those you carried", typesetter.accent);
        }
        for fate in &epilogue.fates {
            typesetter.prose(ui, fate);
        }
    });
    let tally = format!(
        "Seed {} · {} moves · {} of {} words",
        journey.seed,
        journey.stored_quality(MOVES),
        journey.words.len(),
        rules.story.words.len()
    );
    typesetter.note(ui, &tally, DIM_TEXT_COLOUR);
    ui.add_space(typesetter.em * GAP_ABOVE_OPTIONS);
    typesetter.options(ui, &epilogue_options(epilogue))
}

fn epilogue_options(epilogue: &Epilogue) -> Vec<CardOption<'static>> {
    let wording = |option: &EndingOption| match option {
        EndingOption::BeginAnother => CardOption::plain("Begin another journey."),
        EndingOption::DriveOn => CardOption::plain("Drive on north."),
    };
    ending_options(epilogue).iter().map(wording).collect()
}
