//! Moves edited grammar symbols out of the preset, and into corpus files.
//!
//! An edit lives in the preset, where it can be undone, until the user saves it to its corpus.
//! A corpus is in our own *notation* or in that of Tracery, another grammar tool. A symbol's key
//! shows which.

use crate::files::{Problem, pretty_json, write_text};
use crate::grammar::{CorpusFormat, Rule, SymbolDefinition, is_tracery_key};
use crate::preset::GrammarSettings;
use crate::ui::Session;
use crate::ui::corpora::{definition_in, read_corpus};
use std::collections::BTreeMap;
use std::path::Path;

/// The format version of a new corpus.
const CORPUS_VERSION: u32 = 1;

/// The name under which a preset lists a corpus file.
pub fn listed_name(path: &Path) -> String {
    let full_path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    full_path.display().to_string()
}

/// The files that an edit to a symbol is saved in: those that define the symbol, or for a new
/// symbol the last file that is in its notation.
fn home_files(key: &str, session: &Session) -> Vec<String> {
    let mut defining = Vec::new();
    let mut last_in_notation = None;
    for file in &session.preset.grammar.files {
        let Some(corpus) = session.corpora.get(file) else {
            continue;
        };
        if corpus.symbols.contains_key(key) {
            defining.push(file.clone());
        }
        if (corpus.format == CorpusFormat::Tracery) == is_tracery_key(key) {
            last_in_notation = Some(file.clone());
        }
    }
    if defining.is_empty() {
        return Vec::from_iter(last_in_notation);
    }
    defining
}

/// Whether some edit belongs to no file, and could go into a new corpus.
pub fn needs_new_corpus(session: &Session) -> bool {
    let mut keys = session.preset.grammar.edits.keys();
    keys.any(|key| !is_tracery_key(key) && home_files(key, session).is_empty())
}

/// Writes each edit that has a home into its files, and takes it out of the preset.
pub fn save_to_home_files(session: &mut Session) {
    for (key, definition) in session.preset.grammar.edits.clone() {
        let homes = home_files(&key, session);
        if homes.is_empty() {
            continue;
        }
        match save_symbol(&key, &definition, &homes, session) {
            Ok(()) => {
                session.preset.grammar.edits.remove(&key);
            }
            Err(problem) => session.notices.report([problem]),
        }
    }
}

fn save_symbol(
    key: &str,
    definition: &SymbolDefinition,
    homes: &[String],
    session: &mut Session,
) -> Result<(), Problem> {
    let mut rules_by_home = vec![Vec::new(); homes.len()];
    for rule in &definition.rules {
        rules_by_home[home_of_rule(key, rule, homes, session)].push(rule.clone());
    }
    for (file, rules) in homes.iter().zip(rules_by_home) {
        let share = SymbolDefinition {
            rules,
            ..definition.clone()
        };
        // From the file as it is now, so that a change not yet noticed is not lost.
        let edited = read_corpus(Path::new(file))?.with_symbol(key, &share)?;
        write_text(Path::new(file), &edited.json.text.content)?;
        session.corpora.record_saved(file, edited);
        session.notices.confirm(format!("Saved {file}"));
    }
    Ok(())
}

/// Where several files add to one symbol, a rule goes back to the file that had it, and a new rule
/// goes to the last. Gives that file's position in `homes`.
fn home_of_rule(key: &str, rule: &Rule, homes: &[String], session: &Session) -> usize {
    let last = homes.len() - 1;
    let has_rule = |file: &String| {
        let corpus = session.corpora.get(file);
        let definition = corpus
            .as_ref()
            .and_then(|corpus| definition_in(corpus, key));
        definition.is_some_and(|known| known.rules.iter().any(|known| known.text == rule.text))
    };
    homes[..last].iter().position(has_rule).unwrap_or(last)
}

/// Moves the edits in our own notation into a new corpus, and has the preset use it.
pub fn save_to_new_corpus(grammar: &mut GrammarSettings, path: &Path) -> Result<(), Problem> {
    let native_edits = grammar.edits.iter().filter(|(key, _)| !is_tracery_key(key));
    let symbols: BTreeMap<_, _> = native_edits.collect();
    let corpus = serde_json::json!({"version": CORPUS_VERSION, "symbols": symbols});
    write_text(path, &pretty_json(&corpus))?;
    grammar.edits.retain(|key, _| is_tracery_key(key));
    grammar.files.push(listed_name(path));
    Ok(())
}
