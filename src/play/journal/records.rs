//! The journal's pages of stones, passengers and scenes. Each has the latest first.

use crate::game::{GameRules, Journey};
use crate::play::command::PlayerCommand;
use crate::play::typesetter::{AMBER, DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::play::{runes, wording};
use egui::Ui;

/// Every inscription seen, with where it stood and what lay beyond. A click on a rune turns to it.
pub fn show_stones(
    ui: &mut Ui,
    typesetter: &Typesetter,
    journey: &Journey,
    rules: &GameRules,
) -> Option<PlayerCommand> {
    if journey.notebook.stones.is_empty() {
        typesetter.note(ui, wording::NO_STONES, DIM_TEXT_COLOUR);
    }
    let mut command = None;
    for stone in journey.notebook.stones.iter().rev() {
        let glosses = runes::glosses(&stone.words, journey, rules);
        ui.columns_const(|[left, right]| {
            if let Some(index) = runes::show_row(left, typesetter, &glosses, None) {
                command = Some(PlayerCommand::OpenRune(glosses[index].name.to_string()));
            }
            right.vertical(|ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                typesetter.note(ui, &stone.heading(), typesetter.accent);
                let reading = wording::reading(&stone.words, journey, rules);
                typesetter.note(ui, &reading.unwrap_or_default(), AMBER);
                typesetter.note(ui, &stone.findings_in_words(), DIM_TEXT_COLOUR);
            });
        });
    }
    command
}

/// Every passenger who is still remembered, with where they are bound.
pub fn show_passengers(ui: &mut Ui, typesetter: &Typesetter, journey: &Journey, rules: &GameRules) {
    let mut carried = journey
        .people
        .iter()
        .rev()
        .filter(|it| it.was_carried)
        .peekable();
    if carried.peek().is_none() {
        typesetter.note(ui, wording::NO_PASSENGERS, DIM_TEXT_COLOUR);
    }
    for person in carried {
        typesetter.prose(ui, &format!("{}. {}", person.name, person.note));
        let colour = if person.is_aboard {
            typesetter.accent
        } else {
            DIM_TEXT_COLOUR
        };
        typesetter.note(ui, &wording::remarks_on(person, journey, rules), colour);
    }
}

/// The scenes played.
pub fn show_scenes(ui: &mut Ui, typesetter: &Typesetter, journey: &Journey) {
    if journey.journal.is_empty() {
        typesetter.note(ui, wording::NO_SCENES, DIM_TEXT_COLOUR);
    }
    for entry in journey.journal.iter().rev() {
        typesetter.note(
            ui,
            &format!("Move {} · {}", entry.moves, entry.place),
            typesetter.accent,
        );
        typesetter.note(ui, &entry.scene, DIM_TEXT_COLOUR);
        typesetter.note(
            ui,
            &format!("{} {}", entry.choice, entry.outcome),
            TEXT_COLOUR,
        );
    }
}
