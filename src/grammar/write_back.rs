//! Writes an edited symbol back into the text of its corpus, in that file's own format.
//!
//! The edit is made to the file's value, and the JSON editor then finds what to change in its text.

use super::corpus::Corpus;
use super::definition::{DEFAULT_WEIGHT, Rule, SymbolDefinition, one_or_many, read_weight};
use super::format::CorpusFormat;
use super::keys::{symbol_key, tracery_name};
use crate::files::{Problem, SourceText};
use indexmap::IndexMap;
use serde_json::{Map, Value, json};

type Members = Map<String, Value>;

/// Why a file cannot hold an edit.
#[derive(Debug, thiserror::Error)]
enum UnwritableEdit {
    #[error("\"symbols\" must first be made an object from names to lists of rules")]
    FaultySection,
    #[error("Tracery files cannot hold weights or recency")]
    TraceryWeightsOrRecency,
    #[error("the prototype's format cannot hold recency")]
    PrototypeRecency,
    #[error("the prototype's format gives a text one weight for all of its symbols")]
    PrototypeSharedWeight,
    #[error("in this file's format, the symbol would not read back as it is")]
    ReadsDifferently,
}

impl Corpus {
    /// The corpus with one symbol replaced or added. Its order, comments and layout are kept.
    ///
    /// In the prototype's format, rules that the file has already keep the file's order.
    pub fn with_symbol(&self, key: &str, definition: &SymbolDefinition) -> Result<Self, Problem> {
        let refuse = |why: UnwritableEdit| {
            let place = self.json.location_of(&self.path(key, None));
            place.error(format!("{why}; this edit stays in the preset"))
        };
        let edit = SymbolEdit {
            key,
            name: self.name_to_write(key),
            definition,
            may_remove_members: self.json.duplicate_key_warnings.is_empty(),
        };
        let mut file = self.json.value.as_object().cloned().unwrap_or_default();
        let outcome = match self.format {
            CorpusFormat::Native => edit.apply_to_native(&mut file),
            CorpusFormat::Tracery => edit.apply_to_tracery(&mut file),
            CorpusFormat::Prototype => edit.apply_to_prototype(&mut file),
        };
        outcome.map_err(refuse)?;

        let content = self.json.text_with_value(&file.into())?;
        let edited = Self::parse(SourceText::new(&self.json.text.name, content))?;
        // The format is told from the content, so a rule such as "symbols" could change it.
        if edited.format != self.format || !edited.reads_as(key, definition) {
            return Err(refuse(UnwritableEdit::ReadsDifferently));
        }
        Ok(edited)
    }

    /// The file's own spelling of a symbol, or a spelling for one that is new to it.
    fn name_to_write<'a>(&'a self, key: &'a str) -> &'a str {
        match self.symbols.get(key) {
            Some((name, _definition)) => name,
            None if self.format == CorpusFormat::Tracery => tracery_name(key),
            None => key,
        }
    }

    /// Whether a symbol has this definition, as nearly as the format can say it.
    fn reads_as(&self, key: &str, definition: &SymbolDefinition) -> bool {
        let Some((_name, read)) = self.symbols.get(key) else {
            return definition.rules.is_empty();
        };
        match self.format {
            CorpusFormat::Prototype => listings(&read.rules) == listings(&definition.rules),
            CorpusFormat::Native | CorpusFormat::Tracery => read == definition,
        }
    }
}

/// A new definition for one symbol.
struct SymbolEdit<'a> {
    key: &'a str,
    /// How the symbol is spelt in the file.
    name: &'a str,
    definition: &'a SymbolDefinition,
    /// Where keys repeat, a member may hide another. Removing both would lose the author's text,
    /// and removing one would bring the other to life, so it is emptied instead.
    may_remove_members: bool,
}

impl SymbolEdit<'_> {
    fn apply_to_native(&self, file: &mut Members) -> Result<(), UnwritableEdit> {
        let section = file.entry("symbols").or_insert(Value::Null);
        if section.is_null() || *section == json!([]) {
            *section = json!({});
        }
        let symbols = section
            .as_object_mut()
            .ok_or(UnwritableEdit::FaultySection)?;
        // The rules of `bird` and `BIRD` add up, so the other spellings must give theirs up.
        symbols.retain(|name, written| {
            let is_other_spelling = name != self.name && symbol_key(name) == self.key;
            if is_other_spelling {
                *written = json!([]);
            }
            !(is_other_spelling && self.may_remove_members)
        });
        symbols.insert(self.name.to_owned(), self.definition.clone().into());
        Ok(())
    }

    fn apply_to_tracery(&self, file: &mut Members) -> Result<(), UnwritableEdit> {
        let mut rules = self.definition.rules.iter();
        if self.definition.recency.is_some() || rules.any(|rule| rule.weight != DEFAULT_WEIGHT) {
            return Err(UnwritableEdit::TraceryWeightsOrRecency);
        }
        file.insert(self.name.to_owned(), self.definition.clone().into());
        Ok(())
    }

    /// The file has an entry for each rule's text, which lists the symbols that have it. So the
    /// symbol's name joins the entries of its new rules, and leaves all the others.
    fn apply_to_prototype(&self, entries: &mut Members) -> Result<(), UnwritableEdit> {
        if self.definition.recency.is_some() {
            return Err(UnwritableEdit::PrototypeRecency);
        }
        let listings = listings(&self.definition.rules);
        add_missing_entries(entries, &listings);

        let mut emptied = Vec::new();
        for (text, entry) in entries.iter_mut().filter(|(_, entry)| entry.is_object()) {
            let had_names = !listed_names(entry).is_empty();
            self.update_entry(entry, listings.get(text.as_str()))?;
            // An entry that was empty already is the author's to keep.
            if had_names && listed_names(entry).is_empty() {
                emptied.push(text.clone());
            }
        }
        // With no entry at all, the file would be taken for Tracery's.
        let has_list = |entry: &&Value| entry.get("productions").is_some();
        if emptied.len() == entries.values().filter(has_list).count() {
            emptied.pop();
        }
        if self.may_remove_members {
            entries.retain(|text, _| !emptied.contains(text));
        }
        Ok(())
    }

    /// Lists the symbol in an entry as `listing` says, or with `None` takes it off the list.
    fn update_entry(
        &self,
        entry: &mut Value,
        listing: Option<&Listing>,
    ) -> Result<(), UnwritableEdit> {
        let is_this_symbol = |listed: &Value| {
            let name = listed.as_str();
            name.is_some_and(|name| symbol_key(name) == self.key)
        };
        let mut names = listed_names(entry).to_vec();
        if let Some(listing) = listing
            && listing.weight != read_weight(entry)
        {
            if !names.iter().all(is_this_symbol) {
                return Err(UnwritableEdit::PrototypeSharedWeight);
            }
            entry["weight"] = json!(listing.weight);
        }

        let mut still_to_list = listing.map_or(0, |listing| listing.count);
        names.retain(|listed| {
            if !is_this_symbol(listed) {
                return true;
            }
            let is_wanted = still_to_list > 0;
            still_to_list = still_to_list.saturating_sub(1);
            is_wanted
        });
        names.extend(std::iter::repeat_n(json!(self.name), still_to_list));
        if names != listed_names(entry) {
            entry["productions"] = names.into();
        }
        Ok(())
    }
}

/// How a symbol stands in the prototype's entry for one text.
#[derive(PartialEq)]
struct Listing {
    /// How many times it is named.
    count: usize,
    weight: f64,
}

/// A text has only one weight. So rules that differ only in theirs become one, with their sum.
fn listings(rules: &[Rule]) -> IndexMap<&str, Listing> {
    let mut weights_by_text: IndexMap<&str, Vec<f64>> = IndexMap::new();
    for rule in rules {
        let weights = weights_by_text.entry(&rule.text).or_default();
        weights.push(rule.weight);
    }
    let listing_of = |weights: Vec<f64>| {
        let (count, weight) = if weights.iter().all(|weight| *weight == weights[0]) {
            (weights.len(), weights[0])
        } else {
            (1, weights.iter().sum())
        };
        Listing { count, weight }
    };
    weights_by_text
        .into_iter()
        .map(|(text, weights)| (text, listing_of(weights)))
        .collect()
}

/// A new rule's entry goes before that of the rule after it, so that it reads back in its place.
fn add_missing_entries(entries: &mut Members, listings: &IndexMap<&str, Listing>) {
    let mut place = entries.len();
    for &text in listings.keys().rev() {
        match entries.keys().position(|known| known == text) {
            Some(index) => place = index,
            None => drop(entries.shift_insert(place, text.to_owned(), json!({"productions": []}))),
        }
    }
}

fn listed_names(entry: &Value) -> &[Value] {
    entry.get("productions").map_or(&[], one_or_many)
}
