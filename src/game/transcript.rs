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

/// Plays a journey to its end, and gives it as a player would have read it.
pub fn transcript(journey: &mut Journey, policy: Policy, rules: &GameRules) -> String {
    let mut transcript = Transcript {
        lines: vec![format!("Journey {}, {policy}", journey.seed)],
        has_just_moved: false,
    };
    play_to_end(journey, policy, rules, |journey, action| {
        transcript.add_step(journey, action, rules);
    });
    transcript.lines.join("\n") + "\n"
}

/// The text so far.
struct Transcript {
    lines: Vec<String>,
    /// Whether the last action was a move, whose news has yet to be added.
    has_just_moved: bool,
}

impl Transcript {
    /// Adds what is on screen, and the action that is about to be taken.
    fn add_step(&mut self, journey: &Journey, action: &Action, rules: &GameRules) {
        if self.has_just_moved {
            self.lines.extend_from_slice(&journey.news);
        }
        self.has_just_moved = matches!(action, Action::Go(_));
        match journey.phase() {
            Phase::Road => match action {
                Action::Go(direction) => self.add_move(journey, *direction, rules),
                Action::Guess {
                    rune,
                    meaning: Some(meaning),
                } => self
                    .lines
                    .push(format!("  Pencilled under {rune}: {meaning}")),
                _ => {}
            },
            Phase::Choice(scene) => {
                self.lines
                    .push(format!("\n[{}] {}", scene.storylet.id, scene.text));
                self.add_inscription(scene, journey, rules);
                self.add_changes(scene, journey, rules);
                self.add_offers(scene, action);
            }
            Phase::Outcome(scene) | Phase::Composing(scene) => {
                if let Some(outcome_text) = scene.outcome_text() {
                    self.lines.push(outcome_text.clone());
                }
                self.add_changes(scene, journey, rules);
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

    fn add_inscription(&mut self, scene: &Scene, journey: &Journey, rules: &GameRules) {
        let mut shown = Vec::new();
        for word in scene.inscription() {
            // Where nothing can be worked out, there is no need to tell runes apart.
            shown.push(if rules.story.has_clues() || journey.knows_word(&word) {
                journey.gloss(&word, rules).to_string()
            } else {
                UNKNOWN_WORD.to_owned()
            });
        }
        if !shown.is_empty() {
            self.lines
                .push(format!("  Inscription: {}", shown.join(" ")));
        }
    }

    fn add_changes(&mut self, scene: &Scene, journey: &Journey, rules: &GameRules) {
        for clue in &scene.clues {
            let rune = journey.gloss(&clue.word, rules);
            self.lines.push(format!("  Clue to {rune}: {}", clue.text));
        }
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
        self.lines.extend_from_slice(&epilogue.readings);
        self.lines.extend_from_slice(&epilogue.fates);
    }
}
