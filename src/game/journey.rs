//! The state of one journey, and the actions that move it on.

use super::balance::Rules;
use super::scene::{Entry, Epilogue, Origin, Person, Scene};
use crate::dice::Dice;
use crate::grammar::Voice;
use crate::land::{Direction, Hex, Site};
use crate::story::{Condition, Subject, Turn};
use crate::terrain::Landmark;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, VecDeque};

const MAX_SCENES_PER_MOVE: usize = 3;
/// Stops storylets that lead to each other in a ring.
const MAX_CHAIN: usize = 50;
/// The door is placed beyond the top of the screen.
const DOOR_ROWS: i32 = 10;
const REVEAL: i32 = 3;

/// Everything that can be done to a journey.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    Go(Direction),
    Choose(usize),
    /// Dismisses an outcome, or drives on after a chosen ending.
    Continue,
    /// For writers: sets a quality of the driver, or of the person with this id.
    Set {
        person: Option<u32>,
        quality: String,
        value: i32,
    },
    /// For writers: plays a storylet whatever its conditions.
    Start(String),
}

/// What the journey is waiting for.
#[derive(Clone, Copy, Debug)]
pub enum Stage<'a> {
    Road,
    Choice(&'a Scene),
    Outcome(&'a Scene),
    Ended(&'a Epilogue),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Journey {
    pub seed: u64,
    pub hex: Hex,
    /// The tile before this one.
    pub came_from: Hex,
    pub qualities: BTreeMap<String, i32>,
    /// Cipher words, in the order learned.
    pub words: Vec<String>,
    /// Those aboard, those once carried, and the strangers of this scene.
    pub people: Vec<Person>,
    pub journal: VecDeque<Entry>,
    pub actions: Vec<Action>,
    /// For each storylet played, the number of its latest scene.
    pub seen: BTreeMap<String, u32>,
    pub scenes: u32,
    pub origin: Option<Origin>,
    /// The doors placed for a driver who understands, the latest last.
    pub(super) doors: Vec<Hex>,
    pub(super) scene: Option<Scene>,
    pub(super) epilogue: Option<Epilogue>,
    /// The storylets played since the last move.
    pub(super) played: Vec<String>,
    pub(super) has_had_ordinary_turn: bool,
    /// The part of the dose that is less than a whole point.
    pub(super) dose_remainder: f32,
    pub(super) next_person: u32,
    pub(super) dice: Dice,
    pub(super) voice: Voice,
}

impl Journey {
    pub fn new(seed: u64, rules: &Rules) -> Self {
        let stores = [
            ("provisions", rules.balance.start_provisions),
            ("coin", rules.balance.start_coin),
        ];
        let mut journey = Self {
            seed,
            hex: Hex::default(),
            came_from: Hex::default().offset(0, -2),
            qualities: stores
                .map(|(name, amount)| (name.to_owned(), amount as i32))
                .into(),
            words: Vec::new(),
            people: Vec::new(),
            journal: VecDeque::new(),
            actions: Vec::new(),
            seen: BTreeMap::new(),
            scenes: 0,
            origin: None,
            doors: Vec::new(),
            scene: None,
            epilogue: None,
            played: Vec::new(),
            has_had_ordinary_turn: true,
            dose_remainder: 0.0,
            next_person: 0,
            dice: Dice::new(seed, "story"),
            voice: Voice::new(seed),
        };
        journey.proceed(rules);
        journey
    }

    pub fn stage(&self) -> Stage<'_> {
        match (&self.epilogue, &self.scene) {
            (Some(epilogue), _) => Stage::Ended(epilogue),
            (None, Some(scene)) if scene.answer.is_some() => Stage::Outcome(scene),
            (None, Some(scene)) => Stage::Choice(scene),
            (None, None) => Stage::Road,
        }
    }

    /// One of the driver's stored qualities, or 0.
    pub fn amount(&self, name: &str) -> i32 {
        self.qualities.get(name).copied().unwrap_or(0)
    }

    pub fn party(&self) -> impl Iterator<Item = &Person> {
        self.people.iter().filter(|person| person.is_aboard)
    }

    /// How far the vessels have grown, from 0 to 1.
    pub fn strain(&self) -> f32 {
        (self.amount("dose") as f32 / 100.0).clamp(0.0, 1.0)
    }

    pub fn has_understood(&self) -> bool {
        self.amount("understanding") >= REVEAL
    }

    pub fn site(&self, hex: Hex, rules: &Rules) -> Site {
        let site = Site::at(hex, self.seed, &rules.land());
        if self.doors.contains(&hex) {
            Site {
                landmark: Some(Landmark::Door),
                ..site
            }
        } else {
            site
        }
    }

    /// A tile's heat, while a cipher's warning lasts.
    pub fn known_heat(&self, hex: Hex, rules: &Rules) -> Option<i32> {
        (self.amount("warned") > 0).then(|| self.site(hex, rules).heat_level())
    }

    /// The way to the door, for a driver who is looking for it.
    pub fn way_to_door(&self) -> Option<Direction> {
        let door = self
            .doors
            .last()
            .filter(|door| self.amount("ended") == 0 && **door != self.hex)?;
        let towards = |direction: &Direction| {
            Some(self.hex.step(*direction))
                .filter(|next| next.leads_to(*door))
                .map_or(u32::MAX, |next| next.column.abs_diff(door.column))
        };
        Direction::ALL.into_iter().min_by_key(towards)
    }

    /// Carries out an action, if it is possible now, and says whether it was.
    pub fn act(&mut self, action: &Action, rules: &Rules) -> bool {
        match (action, self.stage()) {
            (Action::Go(direction), Stage::Road) => self.go(*direction, rules),
            (Action::Choose(index), Stage::Choice(scene))
                if scene
                    .offers
                    .get(*index)
                    .is_some_and(|offer| self.lacks(offer, rules).is_none()) =>
            {
                self.answer(*index, rules)
            }
            (
                Action::Continue,
                Stage::Outcome(_)
                | Stage::Ended(Epilogue {
                    can_drive_on: true, ..
                }),
            ) => {
                self.epilogue = None;
                self.proceed(rules);
            }
            (
                Action::Set {
                    person,
                    quality,
                    value,
                },
                _,
            ) => {
                self.assign(
                    &Subject {
                        who: person.map(|_| 0),
                        name: quality.clone(),
                    },
                    *value,
                    person.as_slice(),
                    rules,
                );
                self.ensure_an_option(rules);
            }
            (Action::Start(id), _) if rules.story.storylets.contains_key(id) => {
                self.epilogue = None;
                self.force(&rules.story.storylets[id].0, rules);
            }
            _ => return false,
        }
        self.actions.push(action.clone());
        true
    }

    /// Some actions from the start, under rules that may have changed. Scenes that were not there before are
    /// given their first possible answer.
    pub fn replay(seed: u64, actions: &[Action], rules: &Rules) -> Self {
        let mut journey = Self::new(seed, rules);
        for action in actions {
            while !journey.act(action, rules) && matches!(action, Action::Go(_)) {
                if !(0..4)
                    .map(Action::Choose)
                    .chain([Action::Continue])
                    .any(|answer| journey.act(&answer, rules))
                {
                    return journey;
                }
            }
        }
        journey
    }

    fn go(&mut self, direction: Direction, rules: &Rules) {
        (self.came_from, self.hex) = (self.hex, self.hex.step(direction));
        self.dose_remainder += self.site(self.hex, rules).heat * rules.balance.dose_per_heat;
        let hunger = if self.amount("provisions") > 0 {
            -self.amount("hunger")
        } else {
            1
        };
        for (name, change) in [
            ("moves", 1),
            ("provisions", -1),
            ("hunger", hunger),
            ("warned", -1),
            ("dose", self.dose_remainder as i32),
        ] {
            self.assign(
                &Subject {
                    who: None,
                    name: name.to_owned(),
                },
                self.amount(name).saturating_add(change),
                &[],
                rules,
            );
        }
        self.dose_remainder = self.dose_remainder.fract();
        for person in self.people.iter_mut().filter(|person| person.is_aboard) {
            for (name, change) in [("*rode", 1), ("*left", -1)] {
                let value = person.qualities.entry(name.to_owned()).or_default();
                *value = value.saturating_add(change).max(0);
            }
        }
        self.played.clear();
        self.has_had_ordinary_turn = false;
        self.proceed(rules);
    }

    /// Finds what comes next: a chained scene, an ending, another scene, or the open road.
    fn proceed(&mut self, rules: &Rules) {
        let finished = self.scene.take();
        if let Some(Scene {
            next, end, cast, ..
        }) = finished
        {
            if let Some((ending, _)) = end.and_then(|id| rules.story.endings.get(&id)) {
                return self.end(ending, rules);
            }
            if let Some((storylet, _)) = next
                .and_then(|id| rules.story.storylets.get(&id))
                .filter(|_| self.played.len() < MAX_CHAIN)
            {
                return self.open(storylet, cast.into_iter().map(Some).collect(), rules);
            }
        }
        self.forget_strangers();
        let here = self.site(self.hex, rules);
        if self.amount("ended") == 0 {
            let is_due = |when: &[Condition]| {
                !when.is_empty() && Condition::all_hold(when, &self.facts(&here, &[], rules))
            };
            if let Some((ending, _)) = rules
                .story
                .endings
                .values()
                .find(|(ending, _)| is_due(&ending.when))
            {
                return self.end(ending, rules);
            }
            if self.has_understood()
                && self
                    .doors
                    .last()
                    .is_none_or(|door| !self.hex.leads_to(*door))
            {
                self.doors.drain(..self.doors.len().saturating_sub(2));
                self.doors.push(self.hex.offset(0, DOOR_ROWS));
            }
        }
        // Urgent scenes leave room for the landmark's own.
        let room = MAX_SCENES_PER_MOVE - usize::from(!self.has_had_ordinary_turn);
        if self.played.len() < room && self.draw(Turn::Urgent, rules) {
            return;
        }
        if !std::mem::replace(&mut self.has_had_ordinary_turn, true) {
            let chance = rules.balance.scene_chance
                + rules.balance.party_chance * self.party().count() as f32;
            if self.dice.chance(chance.into()) || here.landmark != Some(Landmark::Salt) {
                self.draw(Turn::Ordinary, rules);
            }
        }
    }
}
