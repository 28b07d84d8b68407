//! The page on which runes are worked out: on one side all of them, over the stones that bear the
//! chosen one, and on the other its clues and the meanings to try.

use crate::game::{Action, GameRules, Gloss, Glossary, Journey, Meaning};
use crate::play::command::{PickKey, PlayerCommand};
use crate::play::screen_reader::sentences;
use crate::play::type_ahead::{TypeAhead, step_round};
use crate::play::typesetter::{AMBER, DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::play::{runes, wording};
use egui::{Align, Button, Color32, Layout, Stroke, Ui, vec2};

// These are in ems, the height of ordinary text.
/// Narrower than this, the two sides go one above the other.
const MIN_WIDTH_FOR_TWO_SIDES: f32 = 38.0;
const NAME_SIZE: f32 = 1.25;
const MEANING_SIZE: f32 = 0.92;
const MEANING_PADDING: egui::Vec2 = vec2(0.45, 0.1);
const MEANING_SPACING: f32 = 0.25;
/// The stones that bear a rune are shown this much smaller, and so many of them at most.
const COMPANY_SCALE: f32 = 0.8;
const MAX_COMPANY: usize = 3;

const KEY_HINT: &str =
    "← → rune · ↑ ↓ or type a meaning · Enter pencils it in · Backspace rubs it out";
const LIST_HINT: &str =
    "Runes that share their top strokes, and their bird, take meanings from one row.";

/// Which rune and which meaning are chosen.
#[derive(Default)]
pub struct RunePage {
    /// The rune's name.
    rune: String,
    /// The meaning that Enter would pencil in.
    meaning: Option<String>,
    typed: TypeAhead,
}

impl RunePage {
    /// Chooses the rune with this name.
    pub fn select(&mut self, rune: String) {
        *self = Self {
            rune,
            ..Self::default()
        };
    }

    /// Chooses the rune with the most clues among those that have no meaning, if any has a clue.
    pub fn select_unguessed(&mut self, glossary: &Glossary) {
        let unguessed = glossary
            .runes
            .iter()
            .filter(|it| it.meaning == Meaning::Unknown);
        let best = unguessed.rev().max_by_key(|rune| rune.clues.len());
        if let Some(rune) = best.filter(|rune| !rune.clues.is_empty()) {
            self.select(rune.name.to_string());
        }
    }

    /// The position of the chosen rune. It is the first, until one has been chosen.
    fn index_in(&self, glossary: &Glossary) -> usize {
        let mut runes = glossary.runes.iter();
        runes
            .position(|rune| rune.name.to_string() == self.rune)
            .unwrap_or(0)
    }

    /// Takes a key. Gives the guess that it makes, if it makes one.
    pub fn press(&mut self, key: PickKey, glossary: &Glossary) -> Option<Action> {
        let index = self.index_in(glossary);
        let rune = glossary.runes.get(index)?;
        let mut offered: Vec<&str> = glossary.meanings.concat();
        offered.retain(|meaning| glossary.offers(meaning));
        let current = offered
            .iter()
            .position(|it| Some(*it) == self.meaning.as_deref());
        if !matches!(key, PickKey::Letter(_)) {
            self.typed.clear();
        }
        match key {
            PickKey::Left | PickKey::Right => {
                let next = step_round(Some(index), key == PickKey::Right, glossary.runes.len())?;
                self.select(glossary.runes[next].name.to_string());
            }
            PickKey::Up | PickKey::Down => {
                let next = step_round(current, key == PickKey::Down, offered.len())?;
                self.meaning = Some(offered[next].to_owned());
            }
            PickKey::Letter(letter) => {
                let found = self.typed.find(letter, &offered, current)?;
                self.meaning = Some(offered[found].to_owned());
            }
            PickKey::Take => return Some(guess(rune, Some(offered[current?]))),
            PickKey::RubOut => return Some(guess(rune, None)),
            PickKey::Page(_) => {}
        }
        None
    }

    /// The chosen rune and meaning, as they are read out.
    pub fn spoken(&self, glossary: &Glossary) -> String {
        let Some(rune) = glossary.runes.get(self.index_in(glossary)) else {
            return wording::NO_RUNES.to_owned();
        };
        match &self.meaning {
            Some(meaning) => {
                sentences([runes::spoken(rune), format!("Enter pencils in {meaning}")])
            }
            None => {
                let clues = rune.clues.iter().map(|clue| clue.text.clone());
                sentences([runes::spoken(rune)].into_iter().chain(clues))
            }
        }
    }

    /// Gives what was clicked.
    pub fn show(
        &self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        journey: &Journey,
        rules: &GameRules,
    ) -> Option<PlayerCommand> {
        let glossary = &journey.glossary(rules);
        let index = self.index_in(glossary);
        let Some(rune) = glossary.runes.get(index) else {
            typesetter.note(ui, wording::NO_RUNES, DIM_TEXT_COLOUR);
            return None;
        };
        let show_all = |ui: &mut Ui| {
            let clicked = runes::show_row(ui, typesetter, &glossary.runes, Some(index));
            let next_step = wording::next_step(journey, rules).unwrap_or_default();
            let tally = sentences([wording::tally(glossary, rules), next_step]);
            typesetter.note(ui, &tally, DIM_TEXT_COLOUR);
            typesetter.note(ui, KEY_HINT, DIM_TEXT_COLOUR);
            let chosen = clicked
                .map(|index| PlayerCommand::OpenRune(glossary.runes[index].name.to_string()));
            chosen.or(show_company(ui, typesetter, rune, journey, rules))
        };
        let show_chosen = |ui: &mut Ui| {
            show_clues(ui, typesetter, rune);
            self.show_meanings(ui, typesetter, rune, glossary)
        };
        if ui.available_width() < typesetter.em * MIN_WIDTH_FOR_TWO_SIDES {
            return show_all(ui).or(show_chosen(ui));
        }
        // Columns would justify their text.
        let ragged = Layout::top_down(Align::Min);
        ui.columns_const(|[left, right]| {
            let on_left = left.with_layout(ragged, show_all).inner;
            on_left.or(right.with_layout(ragged, show_chosen).inner)
        })
    }

    /// The meanings, a row to each family. A click pencils one in, or rubs it out if it is there.
    fn show_meanings(
        &self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        rune: &Gloss,
        glossary: &Glossary,
    ) -> Option<PlayerCommand> {
        if rune.meaning.is_inked() {
            return None;
        }
        ui.separator();
        let mut action = None;
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing = egui::Vec2::splat(typesetter.em * MEANING_SPACING);
            ui.spacing_mut().button_padding = MEANING_PADDING * typesetter.em;
            for family in &glossary.meanings {
                ui.horizontal_wrapped(|ui| {
                    for meaning in family {
                        let is_its_own = rune.meaning.word() == Some(meaning);
                        if self.meaning_button(ui, typesetter, meaning, is_its_own, glossary) {
                            action = Some(guess(rune, (!is_its_own).then_some(meaning)));
                        }
                    }
                });
            }
        });
        typesetter.note(ui, LIST_HINT, DIM_TEXT_COLOUR);
        action.map(PlayerCommand::Act)
    }

    /// Says whether it was clicked.
    fn meaning_button(
        &self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        meaning: &str,
        is_its_own: bool,
        glossary: &Glossary,
    ) -> bool {
        let holder = glossary.rune_meaning(meaning);
        let is_inked = holder.is_some_and(|rune| rune.meaning.is_inked());
        let (text_colour, fill) = match holder {
            _ if is_its_own => (Color32::BLACK, AMBER),
            Some(_) if is_inked => (DIM_TEXT_COLOUR, Color32::TRANSPARENT),
            Some(_) => (AMBER, TEXT_COLOUR.gamma_multiply(0.05)),
            None => (TEXT_COLOUR, TEXT_COLOUR.gamma_multiply(0.12)),
        };
        let is_chosen = self.meaning.as_deref() == Some(meaning);
        let outline = if is_chosen {
            typesetter.accent
        } else {
            Color32::TRANSPARENT
        };
        let text = typesetter.text(meaning, MEANING_SIZE, text_colour);
        let text = if is_inked { text.strikethrough() } else { text };
        let button = Button::new(text)
            .fill(fill)
            .stroke(Stroke::new(2.0, outline))
            .sense(egui::Sense::CLICK);
        let mut response = ui.add_enabled(!is_inked, button);
        if let Some(other) = holder.filter(|_| !is_its_own) {
            response = response.on_hover_text(format!("Pencilled under {}", other.name));
        }
        response.clicked()
    }
}

fn guess(rune: &Gloss, meaning: Option<&str>) -> Action {
    Action::Guess {
        rune: rune.name.to_string(),
        meaning: meaning.map(str::to_owned),
    }
}

fn show_clues(ui: &mut Ui, typesetter: &Typesetter, rune: &Gloss) {
    let (heading, colour) = match rune.meaning {
        Meaning::Unknown => (rune.name.to_string(), TEXT_COLOUR),
        Meaning::Pencilled(guess) => (format!("{}, pencilled “{guess}”", rune.name), AMBER),
        Meaning::Inked(word) => (format!("{} is “{word}”", rune.name), typesetter.accent),
    };
    ui.label(typesetter.text(heading, NAME_SIZE, colour));
    if rune.clues.is_empty() && !rune.meaning.is_inked() {
        typesetter.note(ui, wording::NO_CLUES, DIM_TEXT_COLOUR);
    }
    for clue in rune.clues {
        typesetter.prose(ui, &clue.text);
    }
}

/// The latest different sentences that a rune stands in.
fn show_company(
    ui: &mut Ui,
    typesetter: &Typesetter,
    rune: &Gloss,
    journey: &Journey,
    rules: &GameRules,
) -> Option<PlayerCommand> {
    let small = &typesetter.scaled(COMPANY_SCALE);
    let mut command = None;
    let company = journey.sentences_with(rune);
    if !company.is_empty() {
        typesetter.note(ui, "Stones that bear it", typesetter.accent);
    }
    for words in company.into_iter().take(MAX_COMPANY) {
        let glosses = runes::glosses(words, journey, rules);
        let own_place = glosses.iter().position(|other| other.name == rune.name);
        if let Some(index) = runes::show_row(ui, small, &glosses, own_place) {
            command = Some(PlayerCommand::OpenRune(glosses[index].name.to_string()));
        }
    }
    command
}
