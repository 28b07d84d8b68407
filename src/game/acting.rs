//! The one way in which a journey is played: it is started, and then given actions.

use super::action::Action;
use super::journey::{Journey, Phase};
use super::legacy::Legacy;
use super::rules::GameRules;
use crate::story::MAX_CHOICES;

impl Journey {
    /// A player's first journey, at its opening scene if the story has one.
    pub fn new(seed: u64, rules: &GameRules) -> Self {
        Self::following(Legacy::default(), seed, rules)
    }

    /// A new journey, which remembers the player's earlier ones.
    pub fn following(legacy: Legacy, seed: u64, rules: &GameRules) -> Self {
        let mut journey = Self::unstarted(seed, legacy, rules);
        journey.give_legacy_symbols(rules);
        journey.proceed(rules);
        journey
    }

    /// Carries out an action and logs it, if it is possible now, and says whether it was.
    pub fn act(&mut self, action: &Action, rules: &GameRules) -> bool {
        if !self.allows(action, rules) {
            return false;
        }
        match action {
            Action::Go(direction) => {
                self.move_carriage(*direction, rules);
                self.proceed(rules);
            }
            Action::Choose(offer_index) => self.answer_scene(*offer_index, rules),
            Action::Continue => {
                if let Some(epilogue) = self.epilogue.take() {
                    self.ending_reached = Some(epilogue.id);
                }
                self.proceed(rules);
            }
            Action::Guess { rune, meaning } => {
                self.pencil(rune, meaning.as_deref(), rules);
                self.refresh_previews(rules);
            }
            Action::Compose(runes) => {
                self.compose(runes, rules);
                self.proceed(rules);
            }
            Action::Set {
                person,
                quality,
                value,
            } => {
                self.set_quality(*person, quality, *value, rules);
                // The writer may have taken away the coin for the only option.
                self.ensure_an_option(rules);
            }
            Action::Start(id) => {
                if let Some(storylet) = rules.story.storylet(id) {
                    self.epilogue = None;
                    self.force_open(storylet, rules);
                }
            }
            Action::Jump(hex) => {
                self.jump_to(*hex, rules);
                self.proceed(rules);
            }
        }
        self.actions.push(action.clone());
        true
    }

    /// Pencils in whatever the journal proves, for a player who wants only the story.
    pub fn let_driver_deduce(&mut self, rules: &GameRules) {
        for guess in self.glossary(rules).deductions() {
            self.act(&guess, rules);
        }
    }

    /// Whether an action is possible now.
    fn allows(&self, action: &Action, rules: &GameRules) -> bool {
        match action {
            Action::Go(direction) => {
                matches!(self.phase(), Phase::Road) && self.can_go(*direction, rules)
            }
            Action::Choose(offer_index) => {
                let Phase::Choice(scene) = self.phase() else {
                    return false;
                };
                let offer = scene.offers.get(*offer_index);
                offer.is_some_and(|offer| self.can_afford(offer, rules))
            }
            Action::Continue => match self.phase() {
                Phase::Outcome(_) => true,
                Phase::Ended(epilogue) => epilogue.can_drive_on,
                Phase::Road | Phase::Choice(_) | Phase::Composing(_) => false,
            },
            Action::Guess { rune, meaning } => self.can_pencil(rune, meaning.as_deref(), rules),
            Action::Compose(runes) => {
                matches!(self.phase(), Phase::Composing(_)) && self.can_compose(runes, rules)
            }
            Action::Set { .. } => true,
            Action::Start(id) => rules.story.storylet(id).is_some(),
            Action::Jump(hex) => hex.is_tile() && self.site(*hex, rules).is_open,
        }
    }

    /// Plays some actions from this journey's start, under rules that may have changed since they were taken.
    ///
    /// The route is kept as far as it can be. A scene that now stands in the way of a move is given
    /// its first possible answer, and any other action that is no longer possible is skipped.
    pub fn replay(&self, actions: &[Action], rules: &GameRules) -> Self {
        let mut journey = Self::following(self.legacy.clone(), self.seed, rules);
        for action in actions {
            if matches!(action, Action::Go(_)) {
                journey.clear_the_road(rules);
                if !journey.allows(action, rules) {
                    // It has ended sooner than before, or the land now bars its way.
                    break;
                }
            }
            journey.act(action, rules);
        }
        journey
    }

    /// Answers and dismisses scenes until the road is open, or the journey is over.
    fn clear_the_road(&mut self, rules: &GameRules) {
        while let Some(reply) = self.first_possible_reply(rules) {
            self.act(&reply, rules);
        }
    }

    /// The first action that answers or dismisses what is on screen, if any does.
    fn first_possible_reply(&self, rules: &GameRules) -> Option<Action> {
        let choices = (0..MAX_CHOICES).map(Action::Choose);
        let mut replies = choices.chain([Action::Continue, Action::Compose(Vec::new())]);
        replies.find(|reply| self.allows(reply, rules))
    }
}
