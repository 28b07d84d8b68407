//! The card on which scenes, outcomes and endings are read.

use super::command::PlayerCommand;
use super::composer::Composer;
use super::screen_reader::sentences;
use super::typesetter::{AMBER, CardOption, CardWidth, DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use super::{runes, wording};
use crate::game::{Epilogue, GameRules, Journey, Phase, Scene};
use crate::story::quality_names::PROVISIONS;
use egui::Ui;

// These are in ems, the height of ordinary text.
const GAP_ABOVE_OPTIONS: f32 = 0.4;
const ENDING_TITLE_SIZE: f32 = 1.6;
/// Kept free below an epilogue, so that its options stay in view however long it is.
const ROOM_BELOW_EPILOGUE: f32 = 7.5;
/// How far an arrow key scrolls an epilogue.
const SCROLL_STEP: f32 = 5.0;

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

/// The card that the journey is waiting on, if there is one, for one frame.
pub struct Card<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    pub typesetter: &'a Typesetter<'a>,
    pub composer: &'a Composer,
}

impl Card<'_> {
    /// Gives what was clicked.
    pub fn show(&self, ui: &mut Ui) -> Option<PlayerCommand> {
        let Self {
            journey,
            typesetter,
            ..
        } = *self;
        // Every action turns to a new page.
        let page = journey.actions.len();
        let [usual, wide] = [CardWidth::USUAL, CardWidth::WIDE].map(|it| typesetter.card_area(it));
        match journey.phase() {
            Phase::Road => None,
            Phase::Choice(scene) | Phase::Outcome(scene) => {
                typesetter.card(ui, usual, page, |ui| self.show_scene(ui, scene))
            }
            Phase::Composing(scene) => typesetter.card(ui, wide, page, |ui| {
                typesetter.prose(ui, scene.latest_text());
                self.composer
                    .show(ui, typesetter, &journey.glossary(self.rules))
            }),
            Phase::Ended(epilogue) => typesetter.card(ui, wide, page, |ui| {
                self.show_epilogue(ui, epilogue).map(PlayerCommand::Choose)
            }),
        }
    }

    /// The card as it is read out.
    pub fn spoken(&self) -> Option<String> {
        let Self { journey, rules, .. } = *self;
        let mut parts = Vec::new();
        match journey.phase() {
            Phase::Road => return None,
            Phase::Choice(scene) | Phase::Outcome(scene) => {
                let words = scene.inscription();
                parts.push(scene.latest_text().to_owned());
                parts.push(runes::spoken_row(&runes::glosses(&words, journey, rules)));
                parts.extend(wording::reading(&words, journey, rules));
                for clue in &scene.clues {
                    let rune = runes::spoken(&journey.gloss(&clue.word, rules));
                    parts.push(format!("A clue to {rune}: {}", clue.text));
                }
                parts.extend(scene.changes.iter().cloned());
                parts.push(CardOption::spoken(&scene_options(scene, journey, rules)));
            }
            Phase::Composing(scene) => {
                parts.push(scene.latest_text().to_owned());
                parts.push(self.composer.spoken(&journey.glossary(rules)));
            }
            Phase::Ended(epilogue) => {
                parts.push(epilogue.title.clone());
                parts.extend(epilogue.paragraphs.iter().cloned());
                parts.extend(epilogue.readings.iter().cloned());
                parts.extend(epilogue.fates.iter().cloned());
                parts.push(CardOption::spoken(&epilogue_options(epilogue)));
            }
        }
        Some(sentences(parts))
    }

    /// A scene before or after its answer. A click on a rune opens the journal at it.
    fn show_scene(&self, ui: &mut Ui, scene: &Scene) -> Option<PlayerCommand> {
        let Self {
            journey,
            rules,
            typesetter,
            ..
        } = *self;
        if let Some((option_taken, _outcome)) = &scene.answer {
            typesetter.note(ui, option_taken, DIM_TEXT_COLOUR);
        }
        typesetter.prose(ui, scene.latest_text());

        let mut clicked_rune = None;
        let words = scene.inscription();
        let glosses = runes::glosses(&words, journey, rules);
        if !glosses.is_empty() {
            let clicked = runes::show_row(ui, typesetter, &glosses, None);
            clicked_rune = clicked.map(|index| glosses[index].name.clone());
            let reading = wording::reading(&words, journey, rules);
            typesetter.note(ui, &reading.unwrap_or_default(), AMBER);
        }
        for clue in &scene.clues {
            let rune = journey.gloss(&clue.word, rules);
            if runes::show_with_text(ui, typesetter, &rune, &clue.text) {
                clicked_rune = Some(rune.name);
            }
        }
        let mut changes = scene.changes.clone();
        if !scene.clues.is_empty() {
            changes.push("press J, or click a rune, to pencil in a meaning".to_owned());
        }
        typesetter.note(ui, &changes.join(" · "), typesetter.accent);
        ui.add_space(typesetter.em * GAP_ABOVE_OPTIONS);
        let chosen = typesetter.options(ui, &scene_options(scene, journey, rules));
        let opened = clicked_rune.map(|name| PlayerCommand::OpenRune(name.to_string()));
        chosen.map(PlayerCommand::Choose).or(opened)
    }

    /// The end of a journey. Gives the position of the option clicked.
    fn show_epilogue(&self, ui: &mut Ui, epilogue: &Epilogue) -> Option<usize> {
        let Self {
            journey,
            rules,
            typesetter,
            ..
        } = *self;
        ui.label(typesetter.text(&epilogue.title, ENDING_TITLE_SIZE, TEXT_COLOUR));
        let scrolling = egui::ScrollArea::vertical()
            .max_height(ui.available_height() - typesetter.em * ROOM_BELOW_EPILOGUE)
            .auto_shrink([false, true]);
        scrolling.show(ui, |ui| {
            let is_down = |key| f32::from(ui.input(|input| input.key_pressed(key)));
            let steps = is_down(egui::Key::ArrowDown) - is_down(egui::Key::ArrowUp);
            ui.scroll_with_delta(egui::Vec2::UP * steps * typesetter.em * SCROLL_STEP);
            for (heading, paragraphs) in epilogue.sections() {
                typesetter.note(ui, heading, typesetter.accent);
                for paragraph in paragraphs {
                    typesetter.prose(ui, paragraph);
                }
            }
        });
        let tally = format!("{} · ↑ ↓ scroll", wording::journey_tally(journey, rules));
        typesetter.note(ui, &tally, DIM_TEXT_COLOUR);
        ui.add_space(typesetter.em * GAP_ABOVE_OPTIONS);
        typesetter.options(ui, &epilogue_options(epilogue))
    }
}

/// A scene's options, with what each costs and why any cannot be taken.
pub fn scene_options<'a>(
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
        let room = rules.balance.max_provisions as i32 - journey.stored_quality(PROVISIONS);
        if offer.preview.provisions > room.max(0) {
            phrases.push(format!("room for {}", room.max(0)));
        }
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

/// An epilogue's options, as they are worded.
pub fn epilogue_options(epilogue: &Epilogue) -> Vec<CardOption<'static>> {
    let wording = |option: &EndingOption| match option {
        EndingOption::BeginAnother => CardOption::plain("Begin another journey."),
        EndingOption::DriveOn => CardOption::plain("Drive on north."),
    };
    ending_options(epilogue).iter().map(wording).collect()
}
