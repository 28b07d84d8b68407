//! `text`.

use super::Call;
use super::arguments::TextFlags;
use super::terminal::{Outcome, report, say};
use crate::files::{Place, Problem, Problems};
use crate::grammar::{Expander, Format, Script, Voice};
use crate::preset::{Content, GrammarSettings};
use std::collections::BTreeSet;

pub fn run(
    flags: TextFlags,
    Call {
        preset,
        out,
        progress,
    }: Call,
) -> Outcome {
    let mut settings = preset.grammar;
    if !flags.files.is_empty() {
        let files = flags
            .files
            .iter()
            .map(|file| file.display().to_string())
            .collect();
        settings = GrammarSettings {
            bundled: false,
            files,
            edits: Default::default(),
            characters: Default::default(),
            ..settings
        };
    }
    let grammar = Content::load(&settings)?.grammar;
    grammar.problems.iter().for_each(report);
    let usual = if flags.files.is_empty() {
        Some(settings.axiom.clone())
    } else {
        grammar.usual_axiom()
    };
    let axiom = flags.axiom.or(usual).ok_or_else(|| {
        let likely = grammar.likely_axioms();
        let cause = if likely.is_empty() {
            "has no symbols".to_owned()
        } else {
            format!(
                "has no origin to start from; give --axiom, for instance one of: {}",
                likely.join(" ")
            )
        };
        Place::file(settings.files.join(", ")).error(cause)
    })?;
    let (template, fault) = grammar.template(&axiom, grammar.format);
    match fault.map(|fault| Place::file("the axiom").error(fault)) {
        Some(problem) if grammar.format == Format::Tracery => report(&Problem {
            is_warning: true,
            ..problem
        }),
        Some(problem) => return Err(problem.into()),
        None => {}
    }

    let (mut voice, mut warned, mut texts) = (Voice::new(preset.seed), BTreeSet::new(), Vec::new());
    let mut expander = Expander::new(&grammar, settings.recency(), &mut voice);
    let mut known_missing = 0;
    for _ in 0..flags.count {
        progress.check()?;
        expander.characters.clone_from(&settings.characters);
        let text = if flags.trace {
            let trace = expander.trace(&template, grammar.format, &Script::default())?;
            for line in trace.lines() {
                if flags.json {
                    say(line)
                } else {
                    writeln!(out, "{line}")?
                }
            }
            trace.text
        } else {
            expander.expand(&template, grammar.format)?
        };
        if std::mem::replace(&mut known_missing, expander.missing_count())
            != expander.missing_count()
        {
            let missing = expander.missing();
            missing.refuse_errors()?;
            missing
                .iter()
                .filter(|problem| warned.insert(problem.cause.clone()))
                .for_each(report);
        }
        if flags.json {
            texts.push(text)
        } else {
            writeln!(out, "{text}")?
        }
    }
    if flags.json {
        writeln!(out, "{}", serde_json::Value::from(texts))?;
    }
    Ok(())
}
