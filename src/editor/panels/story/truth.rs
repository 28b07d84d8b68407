//! The truth about the runes, the stones and the road, beside what the player knows of them.

use crate::game::{GameRules, Journey, Meaning, Outlook};
use crate::land::Direction;
use egui::{Grid, Ui};

/// Each rune met: what it means, the player's guess, and what the evidence leaves open.
pub fn rune_table(ui: &mut Ui, journey: &Journey, rules: &GameRules) {
    let glossary = journey.glossary(rules);
    if glossary.runes.is_empty() {
        ui.weak("The player has met none yet.");
        return;
    }
    Grid::new("runes").striped(true).show(ui, |ui| {
        for heading in ["Rune", "Truth", "Player", "Open"] {
            ui.strong(heading);
        }
        ui.end_row();
        for (rune, open) in glossary.runes.iter().zip(glossary.open_meanings()) {
            ui.label(rune.name.to_string());
            ui.label(rune.shape);
            match rune.meaning {
                Meaning::Unknown => ui.weak("no guess"),
                Meaning::Inked(_) => ui.label("inked"),
                Meaning::Pencilled(guess) if guess == rune.shape => ui.label(format!("{guess}?")),
                Meaning::Pencilled(guess) => {
                    ui.colored_label(ui.visuals().warn_fg_color, format!("{guess}? (wrong)"))
                }
            };
            let mut evidence = vec![format!("The evidence allows: {}", open.join(", "))];
            evidence.extend(rune.clues.iter().map(|clue| clue.text.clone()));
            ui.label(open.len().to_string())
                .on_hover_text(evidence.join("\n"));
            ui.end_row();
        }
    });
}

/// Each stone visited, the latest first: what it says, over how the player reads it.
pub fn stone_list(ui: &mut Ui, journey: &Journey, rules: &GameRules) {
    for stone in journey.notebook.stones.iter().rev() {
        ui.strong(stone.heading());
        ui.label(stone.words.join(" "));
        ui.weak(journey.spell_out(&stone.words, rules));
    }
}

/// The heat of the next three tiles, over what the player has been told of each.
pub fn road_ahead(ui: &mut Ui, journey: &Journey, rules: &GameRules) {
    let outlook = Outlook::new(journey, rules);
    for direction in Direction::ALL {
        let tile = journey.hex.step(direction);
        let site = journey.site(tile, rules);
        let mut truth = format!("{}: heat {:.1}", direction.name(), site.heat);
        if site.hidden_heat > 0.0 {
            truth += &format!(", of which {:.1} is hidden", site.hidden_heat);
        }
        if site.has_bad_water {
            truth += ", and a poisoned well";
        }
        ui.label(truth);
        let remarks = outlook.remarks(tile);
        if remarks.is_empty() {
            ui.weak("The player sees nothing amiss.");
        } else {
            ui.weak(remarks.join(" "));
        }
    }
}
