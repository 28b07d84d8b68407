//! Puts texts through the grammar, with the people of a scene as its characters.

use super::journey::Journey;
use super::person::PersonId;
use super::rules::GameRules;
use super::scene::TextOrigin;
use super::texts::{ground_sight_text, sight_text};
use crate::grammar::{CharacterMemory, CorpusFormat, Expander, ExpanderState};
use crate::land::{Hex, Pattern, Site};
use crate::story::MAX_CAST;

/// Longer text can only come from a runaway grammar, and would swamp the card and the save.
const MAX_TEXT_BYTES: usize = 4000;

/// In place of a ground, for text that is about somewhere else or will be read somewhere else, such
/// as a fate or the note on a passenger. No variants are used.
pub const ANYWHERE: Option<&str> = None;

/// The traits of a scene's first character, `*`, and of its second, `**`.
pub type CastTraits = [CharacterMemory; MAX_CAST];

/// Expands a text on a ground, and adds to `traits` whatever the grammar chooses for the
/// characters. A runaway grammar gives its message in place of the text, so the journey goes on.
pub fn expand(
    text: &str,
    ground: Option<&str>,
    traits: &mut CastTraits,
    grammar_state: &mut ExpanderState,
    rules: &GameRules,
) -> String {
    // A faulty text still expands, and `check` reports the fault.
    let (template, _fault) = rules.grammar.parse_template(text, CorpusFormat::Native);
    let mut expander = Expander::new(rules.grammar, rules.recency, grammar_state).on_ground(ground);
    expander.characters = std::mem::take(traits);
    let result = expander.expand(&template, CorpusFormat::Native);
    *traits = expander.characters;

    let mut expanded = result.unwrap_or_else(|problem| format!("(({problem}))"));
    expanded.truncate(expanded.floor_char_boundary(MAX_TEXT_BYTES));
    expanded
}

impl Journey {
    /// Expands a text about these people, who keep any traits that the grammar gives them.
    pub(super) fn expand_for(
        &mut self,
        text: &str,
        ground: Option<&str>,
        cast: &[PersonId],
        rules: &GameRules,
    ) -> String {
        // The traits are lent to the grammar and taken back, which saves copying them.
        let mut cast_traits = CastTraits::default();
        for (id, traits) in cast.iter().zip(&mut cast_traits) {
            if let Some(person) = self.person_mut(*id) {
                *traits = std::mem::take(&mut person.traits);
            }
        }
        let expanded = expand(
            text,
            ground,
            &mut cast_traits,
            &mut self.grammar_state,
            rules,
        );
        for (id, traits) in cast.iter().zip(cast_traits) {
            if let Some(person) = self.person_mut(*id) {
                person.traits = traits;
            }
        }
        expanded
    }

    /// Expands the main text of a scene, an outcome or an ending, and notes where it came from.
    pub(super) fn expand_main_text(
        &mut self,
        text: &str,
        cast: &[PersonId],
        rules: &GameRules,
    ) -> String {
        let ground = self.ground_name(self.hex, rules);
        self.text_origin = rules
            .keeps_text_origins
            .then(|| self.origin_of(text, ground, cast));
        self.expand_for(text, Some(ground), cast, rules)
    }

    /// What the grammar would start from, if it expanded `text` now.
    fn origin_of(&self, text: &str, ground: &str, cast: &[PersonId]) -> TextOrigin {
        let mut characters = CastTraits::default();
        for (id, traits) in cast.iter().zip(&mut characters) {
            if let Some(person) = self.person(*id) {
                traits.clone_from(&person.traits);
            }
        }
        TextOrigin {
            text: text.to_owned(),
            characters,
            grammar_state: self.grammar_state.clone(),
            ground: Some(ground.to_owned()),
        }
    }

    /// What the driver sees of a tile.
    pub fn describe_tile(&self, hex: Hex, rules: &GameRules) -> String {
        let site = self.site(hex, rules);
        let is_salt = rules.land.ground(site.ground).pattern == Pattern::Salt;
        let is_scorched = is_salt && rules.land.scorching;
        let clue = match self.known_heat(hex, rules) {
            Some(0) => " By the ciphers, it is clean.",
            Some(1) => " By the ciphers, it is touched.",
            Some(2) => " By the ciphers, it is cursed.",
            Some(_) => " By the ciphers, it is deadly.",
            None if !site.shows_heat() => "",
            None if is_scorched => " The ground there is dark and dead.",
            None => " Things grow wrong there.",
        };
        sight_of(&site, rules) + clue
    }
}

/// What a tile looks like, leaving aside its heat.
fn sight_of(site: &Site, rules: &GameRules) -> String {
    let ground = rules.land.ground(site.ground);
    if site.landmark.is_none()
        && let Some(composed) = rules.composed.get(site.composed_index)
        && !composed.description.trim().is_empty()
    {
        return composed.description.trim().to_owned();
    }
    let text = if site.is_bare() {
        ground_sight_text(&ground.name, rules.grammar)
    } else {
        Some(sight_text(site.landmark))
    };
    let Some(text) = text else {
        return ground.description.clone();
    };
    // The tile's own seed gives the same words each time, and looking changes no later text.
    let mut grammar_state = ExpanderState::new(site.seed);
    let mut nobody = CastTraits::default();
    expand(
        &text,
        Some(&ground.name),
        &mut nobody,
        &mut grammar_state,
        rules,
    )
}
