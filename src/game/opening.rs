//! Opens a scene: picks a storylet, casts it, and writes its text and options.

use super::journey::Journey;
use super::person::PersonId;
use super::preview::ChoicePreview;
use super::rules::GameRules;
use super::scene::{Offer, Scene};
use super::studying::Study;
use crate::story::{
    Actor, Choice, ClueSource, Condition, EffectTotals, Eligibility, MAX_CAST, MAX_CHOICES, Role,
    Storylet, Urgency, castings,
};
use std::sync::Arc;

impl Journey {
    /// Opens a storylet drawn from those that are eligible, if any is.
    pub(super) fn open_drawn_storylet(&mut self, urgency: Urgency, rules: &GameRules) {
        let eligibilities = self.eligibilities(urgency, rules);
        let candidates = rules.story.all_storylets().zip(&eligibilities);
        let shares = candidates.clone().map(|(storylet, eligibility)| {
            let share = eligibility.share();
            // No storylet plays twice in one move.
            let can_play = share > 0.0 && !self.played_here.contains(&storylet.id);
            if can_play { share } else { 0.0 }
        });
        let Some(index) = self.dice.weighted(shares) else {
            return;
        };
        if let Some((storylet, Eligibility::Eligible(_, castings))) = candidates.clone().nth(index)
        {
            let casting = &castings[self.dice.below(castings.len())];
            let known_cast = self.ids_of(casting);
            self.open_scene(storylet, &known_cast, rules);
        }
    }

    /// Opens a storylet whatever its conditions, with the passengers who fit it best, or new ones.
    pub(super) fn force_open(&mut self, storylet: &Arc<Storylet>, rules: &GameRules) {
        let site = self.site_here(rules);
        let conditions_met = |casting: &[Actor]| {
            let facts = self.facts_for_casting(&site, casting, rules);
            let conditions = storylet.when.iter();
            conditions
                .filter(|condition| condition.holds(&facts))
                .count()
        };
        let best_casting = castings(storylet, self.party().count())
            .into_iter()
            .max_by_key(|casting| conditions_met(casting))
            .unwrap_or_default();
        let known_cast = self.ids_of(&best_casting);
        self.open_scene(storylet, &known_cast, rules);
    }

    /// The id of each actor, or `None` for a stranger.
    fn ids_of(&self, casting: &[Actor]) -> Vec<Option<PersonId>> {
        let id_of = |actor: &Actor| self.person_playing(*actor).map(|person| person.id);
        casting.iter().map(id_of).collect()
    }

    /// Opens a scene. Roles that `known_cast` leaves empty are filled with new people.
    pub(super) fn open_scene(
        &mut self,
        storylet: &Arc<Storylet>,
        known_cast: &[Option<PersonId>],
        rules: &GameRules,
    ) {
        let cast = self.complete_cast(storylet, known_cast, rules);
        self.scene_count = self.scene_count.saturating_add(1);
        self.last_seen.insert(storylet.id.clone(), self.scene_count);
        self.played_here.push(storylet.id.clone());

        let mut scene = Scene {
            storylet: Arc::clone(storylet),
            cast,
            text: String::new(),
            offers: Vec::new(),
            changes: Vec::new(),
            answer: None,
            next_storylet: None,
            next_ending: None,
            stone: self.stone_words_for(storylet),
            clues: Vec::new(),
            asks_for_warning: false,
        };
        if rules.story.has_clues() {
            for word in scene.inscription() {
                self.notebook.meet(&word, rules.story, self.seed);
            }
        }
        // Effects come before the text, so that it can use the traits that they set.
        let before = self.visible_state();
        self.apply_effects(&storylet.effects, &mut scene, rules);
        scene.changes = self.report_changes(&before, &scene.cast, rules);
        scene.text = self.expand_main_text(&storylet.text, &scene.cast, rules);
        scene.offers = self.make_offers(&scene, rules);
        self.scene = Some(scene);
        self.ensure_an_option(rules);
    }

    /// Someone for each of a storylet's roles.
    fn complete_cast(
        &mut self,
        storylet: &Storylet,
        known_cast: &[Option<PersonId>],
        rules: &GameRules,
    ) -> Vec<PersonId> {
        let mut cast = Vec::new();
        for (cast_index, role) in storylet.cast.iter().take(MAX_CAST).enumerate() {
            if let Some(&Some(id)) = known_cast.get(cast_index) {
                cast.push(id);
                continue;
            }
            let id = self.meet_stranger(rules);
            cast.push(id);
            match role {
                // A scene that is forced, or chained, may need a passenger whom nobody has met.
                Role::Passenger => self.try_to_board(Some(id), rules),
                Role::Stranger => {}
            }
        }
        cast
    }

    /// The words of the tile's stone, if a storylet is the tile's own scene.
    fn stone_words_for(&self, storylet: &Storylet) -> Vec<String> {
        let is_about_tile = !storylet.urgent && storylet.when.iter().any(Condition::is_about_place);
        let stone = self.stone_here().filter(|_| is_about_tile);
        stone.map(|stone| stone.words.clone()).unwrap_or_default()
    }

    /// What the player is told of a choice. Its clues are counted by finding them in a copy.
    fn preview_of(&self, choice: &Choice, scene: &Scene, rules: &GameRules) -> ChoicePreview {
        let totals = EffectTotals::of(&choice.effects);
        let words_left = rules.story.words.len().saturating_sub(self.words.len());
        let mut clues = 0;
        if totals.studied + totals.heard > 0 {
            let mut notebook = self.notebook.clone();
            for (source, count) in [
                (ClueSource::Study, totals.studied),
                (ClueSource::Hearsay, totals.heard),
            ] {
                let study = Study {
                    source,
                    inscription: &scene.inscription(),
                    inked: &self.words,
                    story: rules.story,
                    seed: self.seed,
                };
                clues += study.gather(count, &mut notebook).len();
            }
        }
        ChoicePreview::of(&totals, words_left, clues)
    }

    /// Counts again the clues that the open scene's options would give, since a guess bears on that.
    pub(super) fn refresh_previews(&mut self, rules: &GameRules) {
        let Some(mut scene) = self.scene.take() else {
            return;
        };
        for index in 0..scene.offers.len() {
            let choices = &scene.storylet.choices;
            if let Some(choice) = scene.offers[index]
                .choice_index
                .and_then(|it| choices.get(it))
            {
                scene.offers[index].preview = self.preview_of(choice, &scene, rules);
            }
        }
        self.scene = Some(scene);
    }

    /// An offer for each choice whose conditions hold.
    fn make_offers(&mut self, scene: &Scene, rules: &GameRules) -> Vec<Offer> {
        let Scene { storylet, cast, .. } = scene;
        let site = self.site_here(rules);
        let ground = self.ground_name(self.hex, rules);
        let mut offers = Vec::new();
        for (index, choice) in storylet.choices.iter().enumerate().take(MAX_CHOICES) {
            let facts = self.facts(&site, cast, rules);
            if Condition::all_hold(&choice.when, &facts) {
                offers.push(Offer {
                    text: self.expand_for(&choice.text, Some(ground), cast, rules),
                    preview: self.preview_of(choice, scene, rules),
                    choice_index: Some(index),
                });
            }
        }
        offers
    }

    /// Adds a way out to a scene whose every option is out of reach. `check` reports scenes that
    /// can need this, but a player must never be held by one.
    pub(super) fn ensure_an_option(&mut self, rules: &GameRules) {
        let Some(mut scene) = self.scene.take() else {
            return;
        };
        let has_option = scene
            .offers
            .iter()
            .any(|offer| self.can_afford(offer, rules));
        if !has_option {
            scene.offers.truncate(MAX_CHOICES - 1);
            scene.offers.push(Offer {
                text: "Drive on.".to_owned(),
                preview: ChoicePreview::default(),
                choice_index: None,
            });
        }
        self.scene = Some(scene);
    }
}
