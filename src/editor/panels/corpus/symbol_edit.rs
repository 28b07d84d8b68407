//! The changes that can be made to a symbol, and how they are kept.
//!
//! An edited symbol is copied whole into the preset, where it overrides its corpus and can be
//! undone. It stays there until it is saved to a corpus file, or reverted.

use crate::grammar::{Grammar, Rule, SymbolDefinition};
use crate::preset::GrammarSettings;

/// One change to a symbol. An index is a position among its rules.
pub enum SymbolEdit {
    ReplaceRule {
        index: usize,
        rule: Rule,
    },
    RemoveRule {
        index: usize,
    },
    /// Puts a blank rule after the others.
    AddRule,
    /// Gives the symbol a recency of its own, or with `None` leaves it to the preset's.
    SetRecency(Option<f64>),
    /// Drops every change that has not been saved to a corpus.
    Revert,
}

/// What a symbol that nothing defines has.
static NO_RULES: SymbolDefinition = SymbolDefinition {
    rules: Vec::new(),
    recency: None,
};

/// A symbol as it stands. The grammar is rebuilt in the background and may lag behind the preset,
/// so the preset's edits are looked at first.
pub fn current_definition<'a>(
    symbol_key: &str,
    settings: &'a GrammarSettings,
    grammar: &'a Grammar,
) -> &'a SymbolDefinition {
    if let Some(edited) = settings.edits.get(symbol_key) {
        return edited;
    }
    match grammar.symbols.get(symbol_key) {
        Some(symbol) => &symbol.definition,
        None => &NO_RULES,
    }
}

/// Records a change in the preset.
pub fn apply_edit(
    edit: SymbolEdit,
    symbol_key: &str,
    settings: &mut GrammarSettings,
    grammar: &Grammar,
) {
    let mut definition = current_definition(symbol_key, settings, grammar).clone();
    match edit {
        SymbolEdit::ReplaceRule { index, rule } => definition.rules[index] = rule,
        SymbolEdit::RemoveRule { index } => {
            definition.rules.remove(index);
        }
        SymbolEdit::AddRule => definition.rules.push(blank_rule()),
        SymbolEdit::SetRecency(recency) => definition.recency = recency,
        SymbolEdit::Revert => {
            settings.edits.remove(symbol_key);
            return;
        }
    }
    settings.edits.insert(symbol_key.to_owned(), definition);
}

/// Starts a symbol in the preset, with one blank rule to type into.
pub fn create_symbol(symbol_key: &str, settings: &mut GrammarSettings) {
    let definition = SymbolDefinition {
        rules: vec![blank_rule()],
        recency: None,
    };
    settings.edits.insert(symbol_key.to_owned(), definition);
}

fn blank_rule() -> Rule {
    Rule {
        text: String::new(),
        weight: 1.0,
    }
}
