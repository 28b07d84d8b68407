//! Writes an edited symbol back into the text of its corpus, in that file's own format.

use super::corpus::Corpus;
use super::definition::{DEFAULT_WEIGHT, SymbolDefinition, one_or_many, read_weight};
use super::format::CorpusFormat;
use super::keys::{self, tracery_name};
use crate::files::{Problem, SourceText, pretty_json};
use indexmap::IndexMap;
use serde_json::{Value, json};

/// Why an imported format cannot hold an edit.
#[derive(Debug, thiserror::Error)]
enum UnwritableEdit {
    #[error("Tracery files cannot hold weights or recency")]
    TraceryWeightsOrRecency,
    #[error("the prototype's format cannot hold recency")]
    PrototypeRecency,
    #[error("the prototype's format gives a text one weight for all of its symbols")]
    PrototypeSharedWeight,
}

impl Corpus {
    /// The corpus with one symbol replaced or added. Its order is kept, and outside the prototype's
    /// format so are the comments and layout around the symbol.
    pub fn with_symbol(&self, key: &str, definition: &SymbolDefinition) -> Result<Self, Problem> {
        let json = &self.json;
        let name = self.name_to_write(key);
        let refuse = |why: UnwritableEdit| {
            let place = json.location_of(&self.path(key, None));
            place.error(format!("{why}; this edit stays in the preset"))
        };
        let content = match self.format {
            CorpusFormat::Native if json.value["symbols"].is_object() => {
                json.text_with_member(&["symbols"], name, &definition.clone().into())?
            }
            CorpusFormat::Native => {
                json.text_with_member(&[], "symbols", &json!({ name: definition }))?
            }
            CorpusFormat::Tracery if !fits_tracery(definition) => {
                return Err(refuse(UnwritableEdit::TraceryWeightsOrRecency));
            }
            CorpusFormat::Tracery => {
                json.text_with_member(&[], name, &definition.clone().into())?
            }
            CorpusFormat::Prototype => {
                rewrite_prototype(&json.value, key, name, definition).map_err(refuse)?
            }
        };
        Self::parse(SourceText::new(&json.text.name, content))
    }

    /// The file's own spelling of a symbol, or a spelling for one that is new to it.
    fn name_to_write<'a>(&'a self, key: &'a str) -> &'a str {
        match self.symbols.get(key) {
            Some((name, _definition)) => name,
            None if self.format == CorpusFormat::Tracery => tracery_name(key),
            None => key,
        }
    }
}

fn fits_tracery(definition: &SymbolDefinition) -> bool {
    let mut rules = definition.rules.iter();
    definition.recency.is_none() && rules.all(|rule| rule.weight == DEFAULT_WEIGHT)
}

/// The text of a [`CorpusFormat::Prototype`] corpus in which one symbol has a new definition.
///
/// The file has an entry for each rule's text, which lists the symbols that have it. So the
/// symbol's name joins the entries of its new rules, and leaves all the others.
fn rewrite_prototype(
    original: &Value,
    key: &str,
    name: &str,
    definition: &SymbolDefinition,
) -> Result<String, UnwritableEdit> {
    if definition.recency.is_some() {
        return Err(UnwritableEdit::PrototypeRecency);
    }
    let mut entries = original.as_object().cloned().unwrap_or_default();
    // A text has only one entry, so the weights of rules with the same text add up.
    let mut new_weights: IndexMap<&str, f64> = IndexMap::new();
    for rule in &definition.rules {
        *new_weights.entry(&rule.text).or_default() += rule.weight;
        entries
            .entry(&rule.text)
            .or_insert_with(|| json!({"productions": []}));
    }
    for (text, entry) in &mut entries {
        if entry.is_object() {
            let new_weight = new_weights.get(text.as_str()).copied();
            update_prototype_entry(entry, key, name, new_weight)?;
        }
    }
    // An entry that this edit has emptied goes. One that was empty already is the author's to keep.
    entries.retain(|text, entry| {
        let is_empty = entry["productions"] == json!([]);
        let is_untouched = original[text] == *entry;
        !is_empty || is_untouched
    });
    Ok(pretty_json(&entries))
}

/// Lists a symbol in an entry with the given weight, or takes it off the list if that is `None`.
fn update_prototype_entry(
    entry: &mut Value,
    key: &str,
    name: &str,
    new_weight: Option<f64>,
) -> Result<(), UnwritableEdit> {
    let is_this_symbol = |listed: &Value| {
        listed
            .as_str()
            .is_some_and(|listed| keys::symbol_key(listed) == key)
    };
    let mut names = one_or_many(&entry["productions"]).to_vec();
    if let Some(weight) = new_weight {
        if weight != read_weight(entry) {
            let is_shared = !names.iter().all(is_this_symbol);
            if is_shared {
                return Err(UnwritableEdit::PrototypeSharedWeight);
            }
            entry["weight"] = json!(weight);
        }
        if !names.iter().any(is_this_symbol) {
            names.push(json!(name));
        }
    } else {
        names.retain(|listed| !is_this_symbol(listed));
    }
    entry["productions"] = names.into();
    Ok(())
}
