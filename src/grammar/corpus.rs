//! Reads one file of symbols, in our format or an imported one.

use super::definition::{
    Rule, SymbolDefinition, check_definition, check_weight, one_or_many, read_weight,
};
use super::format::CorpusFormat;
use super::keys::{symbol_key, tracery_key};
use crate::files::{Json, JsonPath, Problem, SourceText};
use crate::tuning::ParameterChecker;
use indexmap::IndexMap;
use serde_json::{Map, Value};

/// The newest version of our own format.
const VERSION: u64 = 1;
/// The top-level fields of our own format. Those after `symbols` are read by the story.
const SECTIONS: &[&str] = &[
    "version",
    "about",
    "symbols",
    "qualities",
    "storylets",
    "words",
    "endings",
    "fates",
    "clues",
    "waymarks",
    "testimony",
    "readers",
];

/// From each symbol's key to its name as written and its definition, in the file's order.
type WrittenSymbols = IndexMap<String, (String, SymbolDefinition)>;

/// One file of symbols.
#[derive(Debug)]
pub struct Corpus {
    /// The whole file, kept for its other sections, for the places of problems, and for editing.
    pub json: Json,
    /// The format that was recognised from the content.
    pub format: CorpusFormat,
    /// By key, in the file's order, each with its name as written.
    pub symbols: WrittenSymbols,
    /// Faults in the file's form. The symbols hold whatever could be read.
    pub problems: Vec<Problem>,
}

impl Corpus {
    /// Fails only if the text is not a JSON object, or is in a version that cannot be read.
    pub fn parse(text: SourceText) -> Result<Self, Problem> {
        let json = Json::parse(text)?;
        let Some(members) = json.value.as_object() else {
            let place = json.location_of(&JsonPath::default());
            return Err(place.error("expected a JSON object, in { }"));
        };
        let format = recognise_format(&json.value, members);
        if format == CorpusFormat::Native {
            json.require_version(VERSION)?;
        }

        // A repeated key has silently lost someone's rules. That is an error in our own files, but
        // an imported one must still open as it is.
        let duplicates = json.duplicate_key_warnings.iter().map(|problem| Problem {
            is_warning: format != CorpusFormat::Native,
            ..problem.clone()
        });
        let mut checker = ParameterChecker {
            json: &json,
            problems: duplicates.collect(),
        };
        let symbols = match format {
            CorpusFormat::Native => read_native(&json.value, &mut checker),
            CorpusFormat::Tracery => read_tracery(members),
            CorpusFormat::Prototype => read_prototype(members, &mut checker),
        };
        let problems = checker.problems;
        Ok(Self {
            json,
            format,
            symbols,
            problems,
        })
    }

    /// Whether this file gives a symbol a rule with this text.
    pub(super) fn has_rule(&self, key: &str, rule_text: &str) -> bool {
        let Some((_name, definition)) = self.symbols.get(key) else {
            return false;
        };
        definition.rules.iter().any(|rule| rule.text == rule_text)
    }

    /// Where a symbol, or the rule of it that has this text, stands in the file.
    pub(super) fn path(&self, key: &str, rule_text: Option<&str>) -> JsonPath {
        let Some((name, definition)) = self.symbols.get(key) else {
            return JsonPath::default();
        };
        let rules = &definition.rules;
        let rule_index = rules
            .iter()
            .position(|rule| Some(rule.text.as_str()) == rule_text);
        match self.format {
            CorpusFormat::Native => {
                let symbol_path = JsonPath::top_level("symbols").key(name);
                rule_path(symbol_path, &self.json.value["symbols"][name], rule_index)
            }
            CorpusFormat::Tracery => rule_path(
                JsonPath::top_level(name),
                &self.json.value[name],
                rule_index,
            ),
            CorpusFormat::Prototype => {
                // Only rules have entries here, so a symbol's first rule stands in for it.
                let first_text = rules.first().map(|rule| rule.text.as_str());
                JsonPath::top_level(rule_text.or(first_text).unwrap_or_default())
            }
        }
    }
}

/// The path of a rule within a written definition, or with no rule the definition's own.
fn rule_path(symbol_path: JsonPath, written: &Value, rule_index: Option<usize>) -> JsonPath {
    match rule_index {
        Some(index) if written.is_object() => symbol_path.key("rules").index(index),
        Some(index) => symbol_path.index(index),
        None => symbol_path,
    }
}

fn recognise_format(file: &Value, members: &Map<String, Value>) -> CorpusFormat {
    // The types matter, since a Tracery grammar may have a symbol called "version" or "symbols".
    let has_native_section = file["version"].is_number()
        || file["symbols"].is_object()
        || file["storylets"][0].is_object();
    let lists_productions = |entry: &Value| entry.get("productions").is_some();
    if has_native_section {
        CorpusFormat::Native
    } else if members.values().any(lists_productions) {
        CorpusFormat::Prototype
    } else {
        CorpusFormat::Tracery
    }
}

/// Names that have the same key are one symbol, which keeps the first of their spellings.
fn add_symbol(symbols: &mut WrittenSymbols, key: String, name: &str, definition: SymbolDefinition) {
    let (_name, so_far) = symbols
        .entry(key)
        .or_insert_with(|| (name.to_owned(), SymbolDefinition::default()));
    so_far.append(definition);
}

fn read_native(file: &Value, checker: &mut ParameterChecker) -> WrittenSymbols {
    checker.check_field_names(file, &JsonPath::default(), SECTIONS);
    let section_path = JsonPath::top_level("symbols");
    let mut symbols = WrittenSymbols::new();
    match file.get("symbols") {
        Some(Value::Object(section)) => {
            for (name, written) in section {
                check_definition(written, &section_path.key(name), checker);
                add_symbol(
                    &mut symbols,
                    symbol_key(name),
                    name,
                    SymbolDefinition::read(written),
                );
            }
        }
        Some(_) => {
            let cause = "must be an object from names to lists of rules";
            checker.report_error(&section_path, cause.into());
        }
        // A file may hold nothing but story.
        None => {}
    }
    symbols
}

fn read_tracery(members: &Map<String, Value>) -> WrittenSymbols {
    let mut symbols = WrittenSymbols::new();
    for (name, written) in members {
        let definition = SymbolDefinition::read(written);
        add_symbol(&mut symbols, tracery_key(name), name, definition);
    }
    symbols
}

/// Each member is one rule's text, and its `productions` name the symbols that have that rule.
fn read_prototype(members: &Map<String, Value>, checker: &mut ParameterChecker) -> WrittenSymbols {
    let mut symbols = WrittenSymbols::new();
    for (text, entry) in members {
        let entry_path = JsonPath::top_level(text);
        check_weight(entry, &entry_path, checker);
        for name in one_or_many(&entry["productions"]) {
            let Some(name) = name.as_str() else {
                let cause = "\"productions\" must be a list of names";
                checker.report_error(&entry_path, cause.into());
                continue;
            };
            let rule = Rule {
                text: text.clone(),
                weight: read_weight(entry),
            };
            let definition = SymbolDefinition {
                rules: vec![rule],
                recency: None,
            };
            add_symbol(&mut symbols, symbol_key(name), name, definition);
        }
    }
    symbols
}
