//! Writes out a bot's journey as plain text, for a writer to read through.

use super::action::Action;
use super::bots::Policy;
use super::journey::{Journey, Phase};
use super::places::place_name;
use super::rules::GameRules;
use super::scene::{Epilogue, Scene};
use super::simulation::play_to_end;
use crate::land::Direction;
use crate::story::quality_names::{COIN, DOSE, MOVES, PROVISIONS};

/// Stands for the rune of a cipher word that has not been learned.
const UNKNOWN_WORD: &str = "▯";

/// One journey as a player would have read it.
pub fn transcript(seed: u64, policy: Policy, rules: &GameRules) -> String {
    let mut transcript = Transcript {
        lines: vec![format!("Journey {seed}, {policy}")],
    };
    play_to_end(seed, policy, rules, |journey, action| {
        transcript.add_step(journey, action, rules);
    });
    transcript.lines.join("\n") + "\n"
}

/// The text so far.
struct Transcript {
    lines: Vec<String>,
}

impl Transcript {
    /// Adds what is on screen, and the action that is about to be taken.
    fn add_step(&mut self, journey: &Journey, action: &Action, rules: &GameRules) {
        match journey.phase() {
            Phase::Road => {
                if let Action::Go(direction) = action {
                    self.add_move(journey, *direction, rules);
                }
            }
            Phase::Choice(scene) => {
                self.lines
                    .push(format!("\n[{}] {}", scene.storylet.id, scene.text));
                self.add_inscription(scene, journey);
                self.add_changes(scene);
                self.add_offers(scene, action);
            }
            Phase::Outcome(scene) => {
                if let Some(outcome_text) = scene.outcome_text() {
                    self.lines.push(outcome_text.clone());
                }
                self.add_changes(scene);
            }
            Phase::Ended(epilogue) => self.add_epilogue(epilogue),
        }
    }

    /// Adds the heading of a move, with what the driver has before making it.
    fn add_move(&mut self, journey: &Journey, direction: Direction, rules: &GameRules) {
        let number = journey.stored_quality(MOVES) + 1;
        let way = direction.name();
        let destination = journey.site(journey.hex.step(direction), rules);
        let mut place = place_name(&destination, rules.land).to_owned();
        if !destination.is_bare() && rules.land.grounds.len() > 1 {
            place += &format!(" on {}", rules.land.ground(destination.ground).name);
        }
        let provisions = journey.stored_quality(PROVISIONS);
        let coin = journey.stored_quality(COIN);
        let dose = journey.stored_quality(DOSE);
        self.lines.push(format!(
            "\n-- Move {number}, {way} to {place}: \
             {provisions} provisions, {coin} coin, curse {dose}"
        ));
    }

    fn add_inscription(&mut self, scene: &Scene, journey: &Journey) {
        let mut shown = Vec::new();
        for word in scene.storylet.inscription.split_whitespace() {
            let is_known = journey.knows_word(word);
            shown.push(if is_known { word } else { UNKNOWN_WORD });
        }
        if !shown.is_empty() {
            self.lines
                .push(format!("  Inscription: {}", shown.join(" ")));
        }
    }

    fn add_changes(&mut self, scene: &Scene) {
        if !scene.changes.is_empty() {
            self.lines.push(format!("  ({})", scene.changes.join(", ")));
        }
    }

    /// Adds the numbered options, with `>` beside the one that `action` takes.
    fn add_offers(&mut self, scene: &Scene, action: &Action) {
        for (index, offer) in scene.offers.iter().enumerate() {
            let is_taken = *action == Action::Choose(index);
            let mark = if is_taken { '>' } else { ' ' };
            let mut line = format!("{mark} {}. {}", index + 1, offer.text);
            let phrases = offer.preview.phrases();
            if !phrases.is_empty() {
                line += &format!(" ({})", phrases.join(", "));
            }
            self.lines.push(line);
        }
    }

    fn add_epilogue(&mut self, epilogue: &Epilogue) {
        self.lines.push(format!("\n== {} ==", epilogue.title));
        self.lines.extend_from_slice(&epilogue.paragraphs);
        self.lines.extend_from_slice(&epilogue.fates);
    }
}
