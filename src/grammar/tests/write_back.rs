//! Writing a symbol back changes that symbol, and nothing else in the file.

use super::support::corpus;
use crate::dice::Dice;
use crate::files::ProblemKind;
use crate::grammar::{Corpus, CorpusFormat, Rule, SymbolDefinition, symbol_key};
use serde_json::{Value, json};

const CASES: usize = 500;
const MAX_ITEMS: usize = 4;
/// Some of these are one symbol in our format, and some must be escaped or look like comments.
const NAMES: &[&str] = &["bird", "BIRD", " Bird", "tree", "a \"b\"", "é//"];
const TEXTS: &[&str] = &[
    "owl",
    "rook",
    "#x# // y",
    "/* \\ */",
    "two\nlines",
    "",
    "ash",
];

fn edited_text(file: &str, key: &str, definition: Value) -> String {
    let edited = corpus(file).with_symbol(key, &definition.into());
    edited.unwrap().json.text.content
}

#[test]
fn an_empty_section_keeps_its_comments() {
    let file = "# mine\n{\n  \"version\": 1, // format\n  \"symbols\": {\n    # soon\n  }\n}\n";
    let expected = file.replace("# soon", "# soon\n    \"BIRD\": [\"owl\"]");
    assert_eq!(edited_text(file, "BIRD", json!(["owl"])), expected);
}

#[test]
fn a_rule_deleted_from_a_second_spelling_stays_deleted() {
    let file = r#"{"symbols": {"bird": ["owl"], "BIRD": ["rook"]}}"#;
    let expected = r#"{"symbols": {"bird": ["owl"]}}"#;
    assert_eq!(edited_text(file, "BIRD", json!(["owl"])), expected);
}

#[test]
fn a_member_hidden_by_a_repeated_key_is_neither_lost_nor_woken() {
    let file = r#"{"symbols": {"bird": ["owl"], "BIRD": ["hidden"], "BIRD": ["rook"]}}"#;
    let expected = file.replace(r#""rook""#, "");
    assert_eq!(edited_text(file, "BIRD", json!(["owl"])), expected);
}

#[test]
fn comments_among_a_symbols_rules_are_kept() {
    let file = "{\"bird\": [\n  \"owl\", # night\n  \"rook\" // day\n]}";
    let changed = edited_text(file, "#bird#", json!(["owl", "crow"]));
    assert_eq!(changed, file.replace("rook", "crow"));
}

#[test]
fn a_reworded_prototype_rule_keeps_its_place() {
    let file = "{\n  \"a\": {\"productions\": [\"X\"]},\n  \"b\": {\"productions\": \"X\"} # b\n}";
    let changed = edited_text(file, "X", json!(["new", "b"]));
    assert_eq!(changed, file.replace("\"a\"", "\"new\""));
}

#[test]
fn an_edit_that_would_not_read_back_is_refused() {
    let prototype = r#"{"about": "mine", "owl": {"productions": ["BIRD"]}}"#;
    let faulty = r#"{"version": 1, "symbols": ["mine"]}"#;
    for (file, rule) in [
        (prototype, "about"),
        (prototype, "symbols"),
        (faulty, "owl"),
    ] {
        let edited = corpus(file).with_symbol("BIRD", &json!([rule]).into());
        assert_eq!(edited.unwrap_err().kind, ProblemKind::Invalid);
    }
}

/// Writes random corpora, with repeated keys, trailing commas and numbered comments.
struct CorpusWriter {
    dice: Dice,
    comment_count: usize,
    /// The comments that stand outside the values that the edit may replace.
    lasting_comments: Vec<String>,
}

impl CorpusWriter {
    fn pick(&mut self, options: &[&'static str]) -> &'static str {
        options[self.dice.below(options.len())]
    }

    fn some(&mut self, options: &[&'static str]) -> Vec<&'static str> {
        let count = self.dice.below(MAX_ITEMS + 1);
        (0..count).map(|_| self.pick(options)).collect()
    }

    fn gap(&mut self, must_last: bool) -> String {
        let gap = self.pick(&["", "", " ", "\n  ", " # @\n", "// @\n\t", "/* @ */"]);
        self.comment_count += 1;
        let comment = format!("<{}>", self.comment_count);
        if must_last && gap.contains('@') {
            self.lasting_comments.push(comment.clone());
        }
        gap.replace('@', &comment)
    }

    fn bracketed(&mut self, [open, close]: [char; 2], items: &[String], must_last: bool) -> String {
        let mut text = format!("{open}{}", self.gap(must_last));
        for (index, item) in items.iter().enumerate() {
            text += &format!("{item}{}", self.gap(must_last));
            if index + 1 < items.len() || self.dice.chance(0.3) {
                text += &format!(",{}", self.gap(must_last));
            }
        }
        format!("{text}{close}")
    }

    fn list(&mut self, strings: &[&str], must_last: bool) -> String {
        let items: Vec<_> = strings.iter().map(|text| json!(text).to_string()).collect();
        self.bracketed(['[', ']'], &items, must_last)
    }

    fn member(&mut self, key: &str, value: &str) -> String {
        format!("{}{}:{}{value}", json!(key), self.gap(true), self.gap(true))
    }

    fn file(&mut self, format: CorpusFormat, key: &str) -> String {
        let mut members = Vec::new();
        if format == CorpusFormat::Prototype {
            for text in [self.some(TEXTS), vec!["owl"]].concat() {
                let names = self.some(NAMES);
                let list = self.list(&names, names.iter().any(|name| symbol_key(name) != key));
                members.push(self.member(text, &format!("{{\"productions\": {list}}}")));
            }
        } else {
            for name in self.some(NAMES) {
                let texts = self.some(TEXTS);
                let list = self.list(&texts, key_in(format, name) != key);
                members.push(self.member(name, &list));
            }
        }
        let mut object = self.bracketed(['{', '}'], &members, true);
        if format == CorpusFormat::Native {
            let section = self.member("symbols", &object);
            object = self.bracketed(['{', '}'], &[section], true);
        }
        format!("{}{object}{}", self.gap(true), self.gap(true))
    }

    fn definition(&mut self, format: CorpusFormat) -> SymbolDefinition {
        let chance = if format == CorpusFormat::Native {
            0.3
        } else {
            0.0
        };
        let mut rules = Vec::new();
        for text in self.some(TEXTS) {
            let weight = if self.dice.chance(chance) { 2.5 } else { 1.0 };
            let text = text.to_owned();
            rules.push(Rule { text, weight });
        }
        let recency = self.dice.chance(chance).then_some(0.5);
        SymbolDefinition { rules, recency }
    }
}

fn key_in(format: CorpusFormat, name: &str) -> String {
    match format {
        CorpusFormat::Tracery => format!("#{name}#"),
        CorpusFormat::Native | CorpusFormat::Prototype => symbol_key(name),
    }
}

fn definition_in(corpus: &Corpus, key: &str) -> SymbolDefinition {
    let symbol = corpus.symbols.get(key).cloned();
    symbol.unwrap_or_default().1
}

#[test]
fn any_edit_reads_back_and_leaves_other_symbols_and_comments() {
    use CorpusFormat::{Native, Prototype, Tracery};
    for format in [Native, Tracery, Prototype] {
        for seed in 0..CASES as u64 {
            let mut writer = CorpusWriter {
                dice: Dice::new(seed, "corpus"),
                comment_count: 0,
                lasting_comments: Vec::new(),
            };
            let key = key_in(format, writer.pick(NAMES));
            let file = writer.file(format, &key);
            let mut definition = writer.definition(format);
            let before = corpus(&file);
            let after = before.with_symbol(&key, &definition);
            let after = after.unwrap_or_else(|problem| panic!("{problem} in {file}"));
            let text = &after.json.text.content;

            let mut read = definition_in(&after, &key);
            // There, the order of entries is shared by all symbols.
            if format == Prototype {
                read.rules.sort_by_key(|rule| rule.text.clone());
                definition.rules.sort_by_key(|rule| rule.text.clone());
            }
            assert_eq!(read, definition, "{file} became {text}");
            let all_keys = before.symbols.keys().chain(after.symbols.keys());
            for other in all_keys.filter(|other| **other != key) {
                assert_eq!(
                    before.symbols.get(other),
                    after.symbols.get(other),
                    "{file}"
                );
            }
            for comment in &writer.lasting_comments {
                assert!(text.contains(comment), "{comment}: {file} became {text}");
            }
        }
    }
}
