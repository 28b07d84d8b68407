//! The card on which the player puts a warning together, from the runes in the journal.

use super::command::{PickKey, PlayerCommand};
use super::runes;
use super::screen_reader::sentences;
use super::type_ahead::{TypeAhead, step_round};
use super::typesetter::{CardOption, DIM_TEXT_COLOUR, Typesetter};
use crate::game::{Action, Gloss, Glossary, MAX_WARNING_RUNES};
use egui::Ui;

/// The runes to choose from are shown this much smaller than the warning, so that all of them fit.
const PALETTE_SCALE: f32 = 0.85;
const KEY_HINT: &str = "Click a rune, or find it with ← → or by typing its meaning and press Enter. \
                        Backspace takes the last one back.";

/// A warning that is not finished.
#[derive(Default)]
pub struct Composer {
    /// The names of its runes.
    runes: Vec<String>,
    /// The position in the palette of the rune that Enter would add.
    cursor: Option<usize>,
    typed: TypeAhead,
}

impl Composer {
    /// Adds the rune with this name, if there is room.
    pub fn add(&mut self, rune: String) {
        if self.runes.len() < MAX_WARNING_RUNES {
            self.runes.push(rune);
        }
    }

    /// Takes out the rune in this position.
    pub fn remove(&mut self, index: usize) {
        if index < self.runes.len() {
            self.runes.remove(index);
        }
    }

    /// Takes a key.
    pub fn press(&mut self, key: PickKey, glossary: &Glossary) {
        let palette = palette(glossary);
        if let PickKey::Letter(letter) = key {
            let meanings: Vec<_> = palette.iter().filter_map(|it| it.meaning.word()).collect();
            self.cursor = self
                .typed
                .find(letter, &meanings, self.cursor)
                .or(self.cursor);
            return;
        }
        self.typed.clear();
        match key {
            PickKey::Left | PickKey::Up => {
                self.cursor = step_round(self.cursor, false, palette.len())
            }
            PickKey::Right | PickKey::Down => {
                self.cursor = step_round(self.cursor, true, palette.len())
            }
            PickKey::Take => {
                if let Some(rune) = self.cursor.and_then(|index| palette.get(index)) {
                    self.add(rune.name.to_string());
                }
            }
            PickKey::RubOut => self.remove(self.runes.len().saturating_sub(1)),
            PickKey::Page(_) | PickKey::Letter(_) => {}
        }
    }

    /// Gives the warning as an action and begins afresh, unless it is empty and need not be.
    pub fn finish(&mut self, glossary: &Glossary) -> Option<Action> {
        self.is_ready(glossary)
            .then(|| Action::Compose(std::mem::take(self).runes))
    }

    fn is_ready(&self, glossary: &Glossary) -> bool {
        !self.runes.is_empty() || palette(glossary).is_empty()
    }

    fn option(&self, glossary: &Glossary) -> CardOption<'static> {
        CardOption {
            text: "Those are the words.",
            note: format!("{} of at most {MAX_WARNING_RUNES} runes", self.runes.len()),
            is_enabled: self.is_ready(glossary),
        }
    }

    fn warning<'a>(&self, glossary: &Glossary<'a>) -> Vec<Gloss<'a>> {
        self.runes
            .iter()
            .filter_map(|name| glossary.rune(name).cloned())
            .collect()
    }

    /// The warning so far and the rune at the cursor, as they are read out.
    pub fn spoken(&self, glossary: &Glossary) -> String {
        let palette = palette(glossary);
        let at_cursor = self.cursor.and_then(|index| palette.get(index));
        sentences([
            runes::spoken_row(&self.warning(glossary)),
            at_cursor.map_or(KEY_HINT.to_owned(), |it| {
                format!("Enter adds {}", runes::spoken(it))
            }),
            CardOption::spoken(&[self.option(glossary)]),
        ])
    }

    /// Gives what was clicked.
    pub fn show(
        &self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        glossary: &Glossary,
    ) -> Option<PlayerCommand> {
        let palette = palette(glossary);
        let small = &typesetter.scaled(PALETTE_SCALE);
        let added = runes::show_row(ui, small, &palette, self.cursor);
        typesetter.note(ui, KEY_HINT, DIM_TEXT_COLOUR);
        ui.separator();
        typesetter.note(ui, "Your warning", typesetter.accent);
        let removed = runes::show_row(ui, typesetter, &self.warning(glossary), None);
        let chosen = typesetter.options(ui, &[self.option(glossary)]);

        let added = added.map(|index| PlayerCommand::AddRune(palette[index].name.to_string()));
        added
            .or(removed.map(PlayerCommand::RemoveRune))
            .or(chosen.map(PlayerCommand::Choose))
    }
}

/// The runes that have a meaning, in pencil or in ink, in the order of the list of meanings.
fn palette<'a>(glossary: &Glossary<'a>) -> Vec<Gloss<'a>> {
    let meanings = glossary.meanings.iter().flatten();
    meanings
        .filter_map(|meaning| glossary.rune_meaning(meaning).cloned())
        .collect()
}
