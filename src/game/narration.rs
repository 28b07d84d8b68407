//! Puts texts through the grammar, with the people of a scene as its characters.

use super::journey::Journey;
use super::person::PersonId;
use super::rules::GameRules;
use super::scene::TextOrigin;
use super::texts::{PLACE_NAME_KEY, ground_sight_text, sight_text};
use crate::dice::mix_text;
use crate::grammar::{CharacterMemory, CorpusFormat, Expander, ExpanderState};
use crate::land::{Hex, Site};
use crate::story::MAX_CAST;

/// Longer text can only come from a runaway grammar, and would swamp the card and the save.
const MAX_TEXT_BYTES: usize = 4000;
/// What a settlement is called under a grammar that has no names for them.
const NAMELESS_HAMLET: &str = "the hamlet";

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

    /// Makes a symbol give this text, or with `None` its own rules again, if the grammar has it.
    pub(super) fn give_symbol(&mut self, key: &str, text: Option<String>, rules: &GameRules) {
        if rules.grammar.symbols.contains_key(key) {
            self.grammar_state.give(key, text);
        }
    }
}

/// The name of the settlement on a tile. Each row has its own, so a journey meets none twice.
pub fn settlement_name(hex: Hex, seed: u64, rules: &GameRules) -> String {
    let symbol = rules.grammar.symbols.get(PLACE_NAME_KEY);
    let mut names: Vec<_> = symbol.iter().flat_map(|it| &it.definition.rules).collect();
    if names.is_empty() {
        return NAMELESS_HAMLET.to_owned();
    }
    let index = hex.row.unsigned_abs() as usize % names.len();
    let (_, name, _) = names.select_nth_unstable_by_key(index, |name| mix_text(seed, &name.text));
    let mut grammar_state = ExpanderState::new(hex.seed(seed));
    let mut nobody = CastTraits::default();
    expand(&name.text, ANYWHERE, &mut nobody, &mut grammar_state, rules)
}

/// What a tile looks like, leaving aside its heat.
pub fn sight_of(site: &Site, rules: &GameRules) -> String {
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
