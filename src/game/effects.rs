//! Applies effects to a journey, and says what the player would notice.

use super::balance::{LABEL, NAME, NOTE, Rules};
use super::journey::Journey;
use super::scene::{Person, Scene, Terms};
use crate::story::{Change, Effect, Facts, Subject};

/// Epilogues remember this many of those who have left, so that an endless journey stays small.
const MAX_FORMER_PASSENGERS: usize = 40;

/// The things whose changes are reported to the player.
pub struct Standing {
    coin: i32,
    provisions: i32,
    dose: i32,
    words: usize,
    party: Vec<u32>,
}

impl Journey {
    pub(super) fn person_mut(&mut self, cast: &[u32], who: usize) -> Option<&mut Person> {
        self.people
            .iter_mut()
            .find(|person| Some(&person.id) == cast.get(who))
    }

    /// Sets a quality, within its range.
    pub(super) fn assign(&mut self, subject: &Subject, value: i32, cast: &[u32], rules: &Rules) {
        let Some(quality) = rules.story.qualities.get(&subject.name) else {
            return;
        };
        let max = if subject.name == "provisions" {
            rules.balance.max_provisions as i32
        } else {
            quality.max
        };
        let store = match subject.who {
            Some(who) => self
                .person_mut(cast, who)
                .map(|person| &mut person.qualities),
            None => Some(&mut self.qualities),
        };
        if let Some(store) = store {
            store.insert(subject.name.clone(), value.clamp(quality.min, max));
        }
    }

    pub(super) fn apply(&mut self, effects: &[Effect], scene: &mut Scene, rules: &Rules) {
        effects
            .iter()
            .for_each(|effect| self.change(&effect.change, scene, rules));
    }

    pub(super) fn standing(&self) -> Standing {
        let [coin, provisions, dose] = ["coin", "provisions", "dose"].map(|name| self.amount(name));
        Standing {
            coin,
            provisions,
            dose,
            words: self.words.len(),
            party: self.party().map(|person| person.id).collect(),
        }
    }

    /// What the player can see to have changed, in words.
    pub(super) fn changes_since(
        &mut self,
        before: &Standing,
        cast: &[u32],
        rules: &Rules,
    ) -> Vec<String> {
        let now = self.standing();
        let mut changes = Terms {
            coin: now.coin - before.coin,
            provisions: now.provisions - before.provisions,
            ..Terms::default()
        }
        .phrases();
        if now.words > before.words {
            changes.push(format!(
                "learned “{}”",
                self.words[before.words..].join("”, “")
            ));
        }
        if now.dose != before.dose {
            changes.push(
                if now.dose > before.dose {
                    "the curse grows"
                } else {
                    "the curse eases"
                }
                .to_owned(),
            );
        }
        for &id in cast {
            if self.person(id).is_some_and(|person| person.was_carried) {
                self.describe(id, rules);
            }
            if let Some(person) = self
                .person(id)
                .filter(|person| person.is_aboard != before.party.contains(&id))
            {
                changes.push(format!(
                    "{} {}",
                    person.name,
                    if person.is_aboard { "boards" } else { "leaves" }
                ));
            }
        }
        changes
    }

    /// Brings the texts that the party display and the journal show up to date.
    fn describe(&mut self, id: u32, rules: &Rules) {
        let [name, label, note] = [NAME, LABEL, NOTE].map(|text| self.say(text, &[id], rules));
        if let Some(person) = self.person_mut(&[id], 0) {
            (person.name, person.label, person.note) = (name, label, note);
        }
    }

    fn change(&mut self, change: &Change, scene: &mut Scene, rules: &Rules) {
        let cast = &scene.cast;
        match change {
            Change::Add(subject, _) | Change::Assign(subject, _)
                if rules
                    .story
                    .qualities
                    .get(&subject.name)
                    .is_some_and(|quality| quality.is_derived) => {}
            Change::Add(subject, amount) => {
                let value = self
                    .facts(&self.site(self.hex, rules), cast, rules)
                    .quality(subject);
                self.assign(subject, value.saturating_add(*amount), cast, rules);
            }
            Change::Assign(subject, value) => self.assign(subject, *value, cast, rules),
            Change::Trait { who, key, rule } => {
                if let Some(person) = self.person_mut(cast, *who) {
                    person.traits.remove(key);
                    person
                        .traits
                        .extend(rule.clone().map(|rule| (key.clone(), rule)));
                }
            }
            Change::Board(who) => self.board(cast, *who, rules),
            Change::Part(who) => self
                .person_mut(cast, *who)
                .into_iter()
                .for_each(|person| person.is_aboard = false),
            Change::Study(count) => {
                let inscribed = scene.storylet.inscription.to_lowercase();
                for _ in 0..(*count).min(rules.story.words.len()) {
                    let is_new = |word: &&str| {
                        rules.story.words.contains_key(*word)
                            && !self.words.iter().any(|known| known == word)
                    };
                    let mut unknown: Vec<_> = inscribed.split_whitespace().filter(is_new).collect();
                    if unknown.is_empty() {
                        unknown.extend(rules.story.words.keys().map(String::as_str).filter(is_new));
                    }
                    self.words.extend(
                        unknown
                            .get(self.dice.below(unknown.len()))
                            .map(|word| (*word).to_owned()),
                    );
                }
                self.qualities.insert(
                    "warned".to_owned(),
                    self.amount("warned")
                        .max(rules.balance.warning_length as i32),
                );
            }
            Change::Learn(word)
                if self.words.contains(word) || !rules.story.words.contains_key(word) => {}
            Change::Learn(word) => self.words.push(word.clone()),
            Change::Next(id) => scene.next = Some(id.clone()),
            Change::End(id) => scene.end = Some(id.clone()),
        }
    }

    pub(super) fn board(&mut self, cast: &[u32], who: usize, rules: &Rules) {
        let has_room = self.party().count() < rules.balance.seats as usize;
        let ride = (rules.balance.ride_length as f32 * self.dice.between(0.7, 1.3)).round() as i32;
        if let Some(person) = self
            .person_mut(cast, who)
            .filter(|person| has_room && !person.is_aboard)
        {
            (person.is_aboard, person.was_carried) = (true, true);
            person.qualities.insert("*left".to_owned(), ride);
            self.qualities.insert(
                "carried".to_owned(),
                self.amount("carried").saturating_add(1),
            );
        }
    }

    pub(super) fn forget_strangers(&mut self) {
        self.people.retain(|person| person.was_carried);
        if self.people.len() - self.party().count() > MAX_FORMER_PASSENGERS
            && let Some(oldest) = self.people.iter().position(|person| !person.is_aboard)
        {
            self.people.remove(oldest);
        }
    }
}
