//! Remembers which of a file's rules the user could see when they began to edit a symbol.
//!
//! An edit hides the file's version of its symbol, and saving it replaces that version. A rule
//! that was on show and is not in the edit has been deleted on purpose. Any other rule got into the
//! file unseen, perhaps while the preset was closed, and must not be dropped without a question.

use crate::grammar::{Corpus, SymbolDefinition};
use crate::shared::Shared;
use std::collections::{BTreeMap, BTreeSet};

type Edits = BTreeMap<String, SymbolDefinition>;

/// For each edited symbol's key, the texts of the rules that the user has seen or overruled.
#[derive(Default)]
pub struct EditBases(BTreeMap<String, BTreeSet<String>>);

impl EditBases {
    /// For edits that came with a preset. Nothing is known of what they were made from.
    pub fn unknown(edits: &Edits) -> Self {
        Self(
            edits
                .keys()
                .map(|key| (key.clone(), BTreeSet::new()))
                .collect(),
        )
    }

    /// Takes note of edits that have been begun over these corpora, and forgets those that ended.
    pub fn follow(&mut self, edits: &Edits, corpora: &[Shared<Corpus>]) {
        self.0.retain(|key, _| edits.contains_key(key));
        for key in edits.keys() {
            if !self.0.contains_key(key) {
                self.accept(key, corpora);
            }
        }
    }

    /// Counts every rule that the corpora now give a symbol as seen.
    pub fn accept(&mut self, key: &str, corpora: &[Shared<Corpus>]) {
        let texts = corpora.iter().flat_map(|corpus| rule_texts(corpus, key));
        self.0.insert(key.to_owned(), texts.cloned().collect());
    }

    /// Whether saving an edit into this corpus would drop a rule that the user has not seen.
    pub fn drops_unseen_rule(&self, key: &str, edit: &SymbolDefinition, corpus: &Corpus) -> bool {
        let is_seen = |text: &String| self.0.get(key).is_some_and(|seen| seen.contains(text));
        let kept: BTreeSet<_> = edit.rules.iter().map(|rule| &rule.text).collect();
        rule_texts(corpus, key).any(|text| !kept.contains(text) && !is_seen(text))
    }
}

fn rule_texts<'a>(corpus: &'a Corpus, key: &str) -> impl Iterator<Item = &'a String> + use<'a> {
    let definition = corpus
        .symbols
        .get(key)
        .map(|(_name, definition)| definition);
    let rules = definition.map_or(&[][..], |definition| &definition.rules);
    rules.iter().map(|rule| &rule.text)
}
