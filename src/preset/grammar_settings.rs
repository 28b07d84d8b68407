//! The section of a preset that says which corpora to use, and how to expand them.
//!
//! In the default axiom, `*` keeps each choice in the first character's memory, so that the parts
//! of the name agree in gender. `recency` is the repeat factor p of `grammar/recency.rs`.

use crate::grammar::{CharacterMemory, Recency, SymbolDefinition};
use crate::tuning::parameters;
use std::collections::BTreeMap;

parameters! {
    /// Everything about text that a preset holds.
    pub struct GrammarSettings {
        /// The text that the debugger expands.
        axiom: String = "{*{*GENDER} FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}".to_owned();
        /// p: the weight left to the rule used last. 1 turns recency off.
        recency: f64 = 0.01, 0, 1, "×";
        /// Apply recency to Tracery grammars too, which normally choose uniformly.
        tracery_recency: bool = false;
        /// Use the bundled words and story, under any files of your own.
        bundled: bool = true;
        /// Corpus files, relative to the preset.
        files: Vec<String> = Vec::new();
        /// Symbols changed in the editor and not yet saved to their corpus.
        edits: BTreeMap<String, SymbolDefinition> = BTreeMap::new();
        /// Traits that the debugger's two characters start with.
        characters: [CharacterMemory; 2] = <[CharacterMemory; 2]>::default();
    }
}

impl GrammarSettings {
    /// How the expander is to avoid the rules that it has used lately.
    pub fn recency(&self) -> Recency {
        Recency {
            repeat_factor: self.recency,
            applies_to_tracery: self.tracery_recency,
            is_off: false,
        }
    }
}
