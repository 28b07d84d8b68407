//! Moves edited grammar symbols out of the preset, and into corpus files.
//!
//! An edit lives in the preset, where it can be undone, until the user saves it to its corpus.
//! A corpus is in our own *notation* or in that of Tracery, another grammar tool. A symbol's key
//! shows which.

use crate::files::{Location, Problem, pretty_json, write_text};
use crate::grammar::{CorpusFormat, Rule, SymbolDefinition, is_tracery_key};
use crate::ui::Session;
use crate::ui::corpora::{definition_in, read_corpus};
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
    keys.any(|key| goes_in_new_corpus(key, session))
}

fn goes_in_new_corpus(key: &str, session: &Session) -> bool {
    !is_tracery_key(key) && home_files(key, session).is_empty()
}

/// Writes the edits to a Tracery grammar into its file, and says whether none is left.
pub fn save_tracery_edits(session: &mut Session) -> bool {
    save_to_home_files(session, is_tracery_key);
    let mut keys = session.preset.grammar.edits.keys();
    !keys.any(|key| is_tracery_key(key))
}

/// Writes each edit whose key is wanted into its files, and takes it out of the preset.
pub fn save_to_home_files(session: &mut Session, is_wanted: fn(&str) -> bool) {
    if !session
        .corpora
        .check_before_saving(&session.preset.grammar, &mut session.notices)
    {
        let cause = "the edits were not saved; choose which version stands, and save them again";
        return session.notices.report([Location::default().warning(cause)]);
    }
    let mut edits = session.preset.grammar.edits.clone();
    edits.retain(|key, _| is_wanted(key));
    for (key, definition) in edits {
        let homes = home_files(&key, session);
        if homes.is_empty() {
            let cause =
                format!("the edit to {key} stays in the preset, as no open file can hold it");
            session.notices.report([Location::default().warning(cause)]);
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

/// Moves the edits that have no home into a new corpus, which the preset then uses, and the rest
/// into their own files.
pub fn save_with_new_corpus(session: &mut Session, path: &Path) -> Result<(), Problem> {
    let mut symbols = session.preset.grammar.edits.clone();
    symbols.retain(|key, _| goes_in_new_corpus(key, session));
    let corpus = serde_json::json!({"version": CORPUS_VERSION, "symbols": symbols});
    write_text(path, &pretty_json(&corpus))?;
    let grammar = &mut session.preset.grammar;
    grammar.edits.retain(|key, _| !symbols.contains_key(key));
    grammar.files.push(listed_name(path));
    save_to_home_files(session, |_| true);
    Ok(())
}
