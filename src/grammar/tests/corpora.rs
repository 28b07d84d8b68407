//! Merging corpora, and writing edits back into them.

use super::support::corpus;
use crate::files::ProblemKind;
use crate::grammar::{Corpus, Grammar, SymbolDefinition};
use crate::shared::Shared;
use serde_json::json;

const COMMENTED_FILE: &str = r#"{"version": 1, "symbols": {
  "z": ["old"], // kept
  "a": ["x"]
}}"#;
const TRACERY_FILE: &str = r#"{"origin": "x", "a": []}"#;
const PROTOTYPE_FILE: &str = r#"{"old": {"productions": ["A", "B"]}}"#;

/// A definition whose one rule is this text.
fn only_rule(text: &str) -> SymbolDefinition {
    json!([text]).into()
}

/// A file after one symbol has been given the single rule "new".
fn edited(file: &str, key: &str) -> Corpus {
    corpus(file).with_symbol(key, &only_rule("new")).unwrap()
}

fn definition_in<'a>(corpus: &'a Corpus, key: &str) -> &'a SymbolDefinition {
    let (_name, definition) = &corpus.symbols[key];
    definition
}

#[test]
fn the_users_rules_add_up_and_replace_the_bundled_ones() {
    let file_with = |rule_text: &str| {
        let file = json!({"version": 1, "symbols": {"BIRD": [rule_text]}});
        Shared::new(corpus(&file.to_string()))
    };
    let bundled = [file_with("crow")];
    let own = [file_with("owl"), file_with("rook")];
    let grammar = Grammar::new(&bundled, &own, &Default::default());
    let expected = SymbolDefinition::from(json!(["owl", "rook"]));
    assert_eq!(grammar.symbols["BIRD"].definition, expected);
}

#[test]
fn an_edit_keeps_the_comments_and_layout() {
    let content = edited(COMMENTED_FILE, "Z").json.text.content;
    assert_eq!(content, COMMENTED_FILE.replace("old", "new"));
}

#[test]
fn a_new_symbol_is_written_last() {
    let symbols = edited(COMMENTED_FILE, "M").symbols;
    assert_eq!(Vec::from_iter(symbols.keys()), ["Z", "A", "M"]);
}

#[test]
fn a_tracery_file_is_edited_in_place() {
    let content = edited(TRACERY_FILE, "#origin#").json.text.content;
    assert_eq!(content, r#"{"origin": ["new"], "a": []}"#);
}

#[test]
fn an_edit_to_a_prototype_file_leaves_other_symbols_their_shared_rule() {
    let corpus = edited(PROTOTYPE_FILE, "A");
    assert_eq!(definition_in(&corpus, "A"), &only_rule("new"));
    assert_eq!(definition_in(&corpus, "B"), &only_rule("old"));
}

#[test]
fn imported_formats_refuse_what_they_cannot_hold() {
    let weighted = SymbolDefinition::from(json!([{"text": "old", "weight": 2}]));
    let with_recency = SymbolDefinition::from(json!({"rules": ["old"], "recency": 0.5}));
    for (file, key) in [(TRACERY_FILE, "#origin#"), (PROTOTYPE_FILE, "A")] {
        for definition in [&weighted, &with_recency] {
            let problem = corpus(file).with_symbol(key, definition).unwrap_err();
            assert_eq!(problem.kind, ProblemKind::Invalid);
        }
    }
}
