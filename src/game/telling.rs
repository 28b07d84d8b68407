//! Turns storylets and endings into the text that the player reads.

use super::balance::{NAME, Rules, sight};
use super::journey::Journey;
use super::scene::{Entry, Epilogue, Offer, Origin, Person, Scene, Terms};
use crate::grammar::{Character, Expander, Format, Voice};
use crate::land::Hex;
use crate::story::{Condition, Ending, Prospect, Role, Storylet, Turn, most_specific};
use crate::terrain::Landmark;
use std::sync::Arc;

const MAX_JOURNAL_ENTRIES: usize = 200;
/// Longer text can only come from a runaway grammar, and would swamp the card and the save.
const MAX_TEXT_BYTES: usize = 4000;

/// A runaway grammar gives its message in place of the text, so that the journey goes on.
fn expand(text: &str, characters: &mut [Character; 2], voice: &mut Voice, rules: &Rules) -> String {
    let mut expander = Expander::new(rules.grammar, rules.recency, voice);
    expander.characters = std::mem::take(characters);
    let said = expander.expand(
        &rules.grammar.template(text, Format::Native).0,
        Format::Native,
    );
    *characters = expander.characters;
    let mut said = said.unwrap_or_else(|problem| format!("(({problem}))"));
    said.truncate(said.floor_char_boundary(MAX_TEXT_BYTES));
    said
}

impl Journey {
    pub(super) fn say(&mut self, text: &str, cast: &[u32], rules: &Rules) -> String {
        let mut characters = [0, 1].map(|who| {
            self.person_mut(cast, who)
                .map(|person| std::mem::take(&mut person.traits))
                .unwrap_or_default()
        });
        let said = expand(text, &mut characters, &mut self.voice, rules);
        for (who, traits) in characters.into_iter().enumerate() {
            if let Some(person) = self.person_mut(cast, who) {
                person.traits = traits;
            }
        }
        said
    }

    /// Says the main text of a card.
    fn narrate(&mut self, text: &str, cast: &[u32], rules: &Rules) -> String {
        let traits = |who| {
            cast.get(who)
                .and_then(|id| self.person(*id))
                .map(|person| person.traits.clone())
                .unwrap_or_default()
        };
        self.origin = rules.keeps_origins.then(|| Origin {
            text: text.to_owned(),
            characters: [0, 1].map(traits),
            voice: self.voice.clone(),
        });
        self.say(text, cast, rules)
    }

    /// What the driver sees of a tile. Looking changes nothing.
    pub fn sight(&self, hex: Hex, rules: &Rules) -> String {
        let site = self.site(hex, rules);
        let seen = expand(
            &sight(site.landmark),
            &mut Default::default(),
            &mut Voice::new(site.seed),
            rules,
        );
        let clue = match self.known_heat(hex, rules) {
            Some(0) => " By the ciphers, it is clean.",
            Some(1) => " By the ciphers, it is touched.",
            Some(2) => " By the ciphers, it is cursed.",
            Some(_) => " By the ciphers, it is deadly.",
            None if site.is_dead() => " The ground there is dark and dead.",
            None => "",
        };
        seen + clue
    }

    /// Why an option cannot be taken, if it cannot.
    pub fn lacks(&self, offer: &Offer, rules: &Rules) -> Option<&'static str> {
        let Terms {
            coin,
            provisions,
            seats,
            ..
        } = offer.terms;
        let free_seats = (rules.balance.seats as i32 - self.party().count() as i32).max(0);
        let wants = [
            (-coin > self.amount("coin"), "not enough coin"),
            (
                -provisions > self.amount("provisions"),
                "not enough provisions",
            ),
            (seats > free_seats, "no free seat"),
        ];
        wants.into_iter().find(|want| want.0).map(|want| want.1)
    }

    /// Draws a storylet and opens it, if any is possible.
    pub(super) fn draw(&mut self, turn: Turn, rules: &Rules) -> bool {
        let prospects = self.prospects(turn, rules);
        let shares = prospects
            .iter()
            .zip(rules.story.storylets.keys())
            .map(|(prospect, id)| {
                if prospect.share() > 0.0 && !self.played.contains(id) {
                    prospect.share()
                } else {
                    0.0
                }
            });
        let Some((index, Prospect::Open(_, castings))) = self
            .dice
            .weighted(shares)
            .map(|index| (index, &prospects[index]))
        else {
            return false;
        };
        let casting = &castings[self.dice.below(castings.len())];
        let cast = casting
            .iter()
            .map(|seat| Some(self.party().nth((*seat)?)?.id))
            .collect();
        self.open(&rules.story.storylets[index].0, cast, rules);
        true
    }

    /// Opens a storylet whatever its conditions, with the passengers who fit it best, or new ones.
    pub(super) fn force(&mut self, storylet: &Arc<Storylet>, rules: &Rules) {
        let (site, party) = (
            self.site(self.hex, rules),
            self.party().map(|person| person.id).collect::<Vec<_>>(),
        );
        let fit = |cast: &Vec<Option<u32>>| {
            let ids: Vec<_> = cast.iter().map(|id| id.unwrap_or(u32::MAX)).collect();
            storylet
                .when
                .iter()
                .filter(|condition| condition.holds(&self.facts(&site, &ids, rules)))
                .count()
        };
        let casts = storylet.castings(party.len()).into_iter().map(|casting| {
            casting
                .iter()
                .map(|seat| seat.map(|seat| party[seat]))
                .collect()
        });
        self.open(storylet, casts.max_by_key(fit).unwrap_or_default(), rules);
    }

    /// A new person, whose name is not that of anyone already met if the grammar can help it.
    fn meet(&mut self, rules: &Rules) -> u32 {
        let mut person = Person {
            id: self.next_person,
            ..Person::default()
        };
        self.next_person = self.next_person.wrapping_add(1);
        for _ in 0..8 {
            let mut characters = Default::default();
            person.name = expand(NAME, &mut characters, &mut self.voice, rules);
            [person.traits, _] = characters;
            if self.people.iter().all(|other| other.name != person.name) {
                break;
            }
        }
        self.people.push(person);
        self.next_person.wrapping_sub(1)
    }

    /// Opens a scene. Roles that `given` leaves empty are filled with new people.
    pub(super) fn open(
        &mut self,
        storylet: &Arc<Storylet>,
        given: Vec<Option<u32>>,
        rules: &Rules,
    ) {
        let mut cast = Vec::new();
        for (who, role) in storylet.cast.iter().take(2).enumerate() {
            let known = given.get(who).copied().flatten();
            cast.push(known.unwrap_or_else(|| self.meet(rules)));
            if known.is_none() && *role == Role::Passenger {
                self.board(&cast, who, rules);
            }
        }
        self.scenes = self.scenes.saturating_add(1);
        self.seen.insert(storylet.id.clone(), self.scenes);
        self.played.push(storylet.id.clone());
        let mut scene = Scene {
            storylet: Arc::clone(storylet),
            cast,
            text: String::new(),
            offers: Vec::new(),
            changes: Vec::new(),
            answer: None,
            next: None,
            end: None,
        };
        let before = self.standing();
        self.apply(&storylet.effects, &mut scene, rules);
        scene.changes = self.changes_since(&before, &scene.cast, rules);
        scene.text = self.narrate(&storylet.text, &scene.cast, rules);
        let site = self.site(self.hex, rules);
        for (index, choice) in storylet.choices.iter().enumerate().take(3) {
            if Condition::all_hold(&choice.when, &self.facts(&site, &scene.cast, rules)) {
                let mut terms = Terms::of(choice);
                terms.words = terms
                    .words
                    .min(rules.story.words.len().saturating_sub(self.words.len()));
                scene.offers.push(Offer {
                    text: self.say(&choice.text, &scene.cast, rules),
                    terms,
                    choice: Some(index),
                });
            }
        }
        self.scene = Some(scene);
        self.ensure_an_option(rules);
    }

    /// `check` reports scenes that can need this, but a player must never be held by one.
    pub(super) fn ensure_an_option(&mut self, rules: &Rules) {
        let Some(mut scene) = self.scene.take() else {
            return;
        };
        if scene
            .offers
            .iter()
            .all(|offer| self.lacks(offer, rules).is_some())
        {
            scene.offers.truncate(2);
            scene.offers.push(Offer {
                text: "Drive on.".to_owned(),
                terms: Terms::default(),
                choice: None,
            });
        }
        self.scene = Some(scene);
    }

    pub(super) fn answer(&mut self, index: usize, rules: &Rules) {
        let Some(mut scene) = self.scene.take() else {
            return;
        };
        let (storylet, offer, site) = (
            Arc::clone(&scene.storylet),
            scene.offers[index].clone(),
            self.site(self.hex, rules),
        );
        let mut told = "The mare walks on.".to_owned();
        let before = self.standing();
        scene.changes.clear();
        if let Some(choice) = offer.choice.and_then(|choice| storylet.choices.get(choice)) {
            self.apply(&choice.effects, &mut scene, rules);
            let mut dice = self.dice.clone();
            let outcome = most_specific(
                choice.outcomes.iter(),
                &self.facts(&site, &scene.cast, rules),
                &mut dice,
            );
            self.dice = dice;
            self.apply(
                outcome.map_or(&[], |outcome| &outcome.effects),
                &mut scene,
                rules,
            );
            scene.changes = self.changes_since(&before, &scene.cast, rules);
            told = outcome.map_or(told, |outcome| {
                self.narrate(&outcome.text, &scene.cast, rules)
            });
        }
        if self.journal.len() >= MAX_JOURNAL_ENTRIES {
            self.journal.pop_front();
        }
        let place = site
            .landmark
            .map_or("marker", Landmark::name)
            .replace('-', " ");
        self.journal.push_back(Entry {
            moves: self.amount("moves"),
            place,
            scene: scene.text.clone(),
            choice: offer.text.clone(),
            outcome: told.clone(),
        });
        scene.answer = Some((offer.text, told));
        self.scene = Some(scene);
    }

    pub(super) fn end(&mut self, ending: &Ending, rules: &Rules) {
        let site = self.site(self.hex, rules);
        let closing = ending
            .closing
            .iter()
            .filter(|closing| Condition::all_hold(&closing.when, &self.facts(&site, &[], rules)));
        let closing: Vec<_> = closing.map(|closing| &closing.text).collect();
        let mut paragraphs = vec![self.narrate(&ending.text, &[], rules)];
        paragraphs.extend(closing.into_iter().map(|text| self.say(text, &[], rules)));
        let mut fates = Vec::new();
        for id in self
            .people
            .iter()
            .filter(|person| person.was_carried)
            .map(|person| person.id)
            .collect::<Vec<_>>()
        {
            let mut dice = self.dice.clone();
            let fate = most_specific(
                rules.story.fates.iter().map(|fate| &fate.0),
                &self.facts(&site, &[id], rules),
                &mut dice,
            );
            self.dice = dice;
            fates.extend(fate.map(|fate| self.say(&fate.text, &[id], rules)));
        }
        let can_drive_on = ending.when.is_empty();
        self.qualities
            .insert("ended".to_owned(), can_drive_on.into());
        self.epilogue = Some(Epilogue {
            id: ending.id.clone(),
            title: ending.title.clone(),
            paragraphs,
            fates,
            can_drive_on,
        });
    }
}
