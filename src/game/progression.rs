//! Moves the carriage, and decides what happens next.
//!
//! After each move, and after each scene is dismissed, the first of these that applies happens:
//!
//! 1. The ending that the finished scene asked for with `end`.
//! 2. The storylet that it asked for with `next`.
//! 3. An ending whose conditions hold, unless the player is driving on after a chosen one, or it
//!    is one that waits for the tile's own scene.
//! 4. An urgent storylet, unless this move has had its fill of scenes.
//! 5. Once in each move, an ordinary storylet: always at a landmark, and by chance on a bare tile.
//! 6. Nothing, and the road is open.
//!
//! A *door* is a way into the waste's repository, and one is
//! kept ahead of a driver who has learned what the curse is.

use super::journey::Journey;
use super::narration::settlement_name;
use super::rules::GameRules;
use super::scene::Scene;
use super::texts::PLACE_KEY;
use crate::land::{Direction, Hex, Site};
use crate::story::Urgency;
use crate::story::quality_names::{
    DOSE, HUNGER, MOVES, MOVES_LEFT, MOVES_RIDDEN, PROVISIONS, WARNED,
};

/// No more scenes are drawn in one move, so that the player is never long kept from the road.
const MAX_SCENES_PER_MOVE: usize = 3;
/// With this many scenes in one move, `next` is ignored. It stops storylets that lead to each other
/// in a ring, and is far more than a real chain needs.
const MAX_CHAINED_SCENES: usize = 50;
/// A drink from a poisoned well is as bad as a stop on ground of this heat.
const BAD_WATER_HEAT: f32 = 6.0;
const WARNING_OVER_NEWS: &str = "What you had learned of the country goes no further than this.";
const BAD_WATER_NEWS: &str =
    "You water the mare and yourself, as at any well. It tastes of coins, and you are both ill.";

impl Journey {
    /// Drives to the next tile, and takes the toll of the move.
    pub(super) fn move_carriage(&mut self, direction: Direction, rules: &GameRules) {
        self.came_from = self.hex;
        self.hex = self.hex.step(direction);
        self.add_to_quality(MOVES, 1, rules);
        let is_warning_over = self.stored_quality(WARNED) == 1;
        self.add_to_quality(WARNED, -1, rules);
        self.eat(rules);
        self.advance_rides();
        let site = self.arrive(rules);
        self.take_dose(&site, rules);
        self.ink_right_guesses(rules);
        if is_warning_over && rules.story.has_clues() {
            self.news.push(WARNING_OVER_NEWS.to_owned());
        }
    }

    /// Sets the carriage down on any tile, at no cost, and closes whatever was on screen.
    pub(super) fn jump_to(&mut self, hex: Hex, rules: &GameRules) {
        self.came_from = hex.offset(0, -Hex::ROWS_PER_TILE);
        self.hex = hex;
        self.scene = None;
        self.epilogue = None;
        self.arrive(rules);
    }

    /// Begins a stay on the carriage's tile, and gives its site.
    fn arrive(&mut self, rules: &GameRules) -> Site {
        self.played_here.clear();
        self.news.clear();
        self.has_had_ordinary_turn = false;
        let site = self.site_here(rules);
        let name = site
            .is_settlement()
            .then(|| settlement_name(self.hex, self.seed, rules));
        self.give_symbol(PLACE_KEY, name, rules);
        self.take_note_of_tile(&site, rules);
        self.follow_fares(rules);
        site
    }

    /// Adds to one of the driver's qualities, within its range.
    fn add_to_quality(&mut self, name: &str, amount: i32, rules: &GameRules) {
        let value = self.stored_quality(name).saturating_add(amount);
        self.set_quality(None, name, value, rules);
    }

    /// Uses a provision, or goes hungry if there is none.
    fn eat(&mut self, rules: &GameRules) {
        if self.stored_quality(PROVISIONS) > 0 {
            self.set_quality(None, HUNGER, 0, rules);
        } else {
            self.add_to_quality(HUNGER, 1, rules);
        }
        self.add_to_quality(PROVISIONS, -1, rules);
    }

    /// Adds this tile's curse. Fractions carry over, so that faint heat adds up too.
    fn take_dose(&mut self, site: &Site, rules: &GameRules) {
        let mut heat = site.heat;
        if site.has_bad_water {
            heat += BAD_WATER_HEAT;
            self.news.push(BAD_WATER_NEWS.to_owned());
        }
        let dose = self.dose_remainder + heat * rules.balance.dose_per_heat;
        self.add_to_quality(DOSE, dose as i32, rules);
        self.share_dose(dose as i32);
        self.dose_remainder = dose.fract();
    }

    /// Brings each passenger one move nearer to their destination.
    fn advance_rides(&mut self) {
        for person in self.people.iter_mut().filter(|person| person.is_aboard) {
            let ridden = person.qualities.entry(MOVES_RIDDEN.to_owned()).or_default();
            *ridden = ridden.saturating_add(1).max(0);
            let left = person.qualities.entry(MOVES_LEFT.to_owned()).or_default();
            *left = left.saturating_sub(1).max(0);
        }
    }

    /// Closes any scene, and goes on to what comes next: an ending, a scene, or the open road.
    pub(super) fn proceed(&mut self, rules: &GameRules) {
        if let Some(finished) = self.scene.take() {
            self.follow_on_from(&finished, rules);
            if self.scene.is_some() || self.epilogue.is_some() {
                return;
            }
        }
        self.forget_strangers();
        let site = self.site_here(rules);
        if !self.has_chosen_ending() {
            if let Some(ending) = self.due_ending(&site, rules) {
                self.end_with(ending, rules);
                return;
            }
            if self.has_reached_reveal() {
                self.keep_a_door_ahead(rules);
            }
        }
        if self.has_room_for_urgent_scene() {
            self.open_drawn_storylet(Urgency::Urgent, rules);
        }
        if self.scene.is_none() && !self.has_had_ordinary_turn {
            self.take_ordinary_turn(&site, rules);
        }
    }

    /// Starts the ending or the storylet that a finished scene asked for, if the story has it.
    fn follow_on_from(&mut self, finished: &Scene, rules: &GameRules) {
        if let Some(id) = &finished.next_ending
            && let Some(ending) = rules.story.ending(id)
        {
            self.end_with(ending, rules);
        } else if let Some(id) = &finished.next_storylet
            && let Some(storylet) = rules.story.storylet(id)
            && self.played_here.len() < MAX_CHAINED_SCENES
        {
            let same_cast: Vec<_> = finished.cast.iter().copied().map(Some).collect();
            self.open_scene(storylet, &same_cast, rules);
        }
    }

    /// Urgent scenes leave room for the tile's own, until it has had its turn.
    fn has_room_for_urgent_scene(&self) -> bool {
        let reserved = if self.has_had_ordinary_turn { 0 } else { 1 };
        self.played_here.len() + reserved < MAX_SCENES_PER_MOVE
    }

    /// Opens the tile's own scene: always at a landmark, and by chance on a bare tile.
    fn take_ordinary_turn(&mut self, site: &Site, rules: &GameRules) {
        self.has_had_ordinary_turn = true;
        let party_bonus = rules.balance.party_chance * self.party().count() as f32;
        let chance = rules.balance.scene_chance + party_bonus;
        // The dice are thrown at a landmark too. Every later draw of a seed depends on that.
        let happens_by_chance = self.dice.chance(f64::from(chance));
        let is_at_landmark = !site.is_bare();
        if happens_by_chance || is_at_landmark {
            self.open_drawn_storylet(Urgency::Ordinary, rules);
        }
    }
}
