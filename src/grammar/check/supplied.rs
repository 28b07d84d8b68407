//! The keys that can get a meaning while text is expanded, and so need no symbol of their own.

use super::entry_point::EntryPoint;
use crate::grammar::keys::NAMELESS_TAG_KEY;
use crate::grammar::merged::Grammar;
use crate::grammar::template::{MemoryMarker, Template, TraceryAction};
use rustc_hash::{FxHashMap, FxHashSet};

/// Every key that is stored or pushed anywhere. Whether that happens before a term needs it is not
/// considered.
#[derive(Default)]
pub struct SuppliedKeys<'a> {
    /// The rules that are put into characters' memories from outside the grammar, by key.
    stored: FxHashMap<&'a str, Vec<&'a Template>>,
    /// The keys that some Tracery action pushes.
    pushed: FxHashSet<&'a str>,
}

impl<'a> SuppliedKeys<'a> {
    /// Reads every rule and entry point.
    pub fn gather(grammar: &'a Grammar, entry_points: &'a [EntryPoint]) -> Self {
        let mut supplied = Self::default();
        for symbol in grammar.symbols.values() {
            for template in &symbol.templates {
                supplied.note_pushes(template);
            }
        }
        for entry_point in entry_points {
            supplied.note_pushes(&entry_point.template);
            if let Some(key) = &entry_point.stored_as {
                let rules = supplied.stored.entry(key).or_default();
                rules.push(&entry_point.template);
            }
        }
        supplied
    }

    fn note_pushes(&mut self, template: &'a Template) {
        template.visit_actions(|action| {
            if let TraceryAction::Push { key, .. } = action {
                self.pushed.insert(key);
            }
        });
    }

    /// Whether a term with this key and marker may be expanded without the help of a symbol.
    pub fn covers(&self, key: &str, marker: MemoryMarker) -> bool {
        key == NAMELESS_TAG_KEY
            || self.pushed.contains(key)
            || !self.recallable_rules(key, marker).is_empty()
    }

    /// The rules from outside the grammar that a term with this key and marker may recall.
    pub fn recallable_rules(&self, key: &str, marker: MemoryMarker) -> &[&'a Template] {
        if marker == MemoryMarker::None {
            return &[];
        }
        self.stored.get(key).map_or(&[], Vec::as_slice)
    }
}
