//! The `text` command, which expands a grammar.

use super::arguments::TextFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::{message, report};
use crate::files::{Location, Problem, ProblemKind, ProblemList};
use crate::grammar::{CorpusFormat, Expander, ExpanderState, FixedChoices, Grammar};
use crate::preset::{Content, GrammarSettings};
use crate::progress::Progress;
use std::collections::BTreeSet;

pub fn run(flags: &TextFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let ground = flags.ground.as_deref();
    if let Some(name) = ground {
        let unknown = |cause| {
            Location::file("--ground")
                .error(cause)
                .of_kind(ProblemKind::UnknownName)
        };
        preset.land.require_ground(name).map_err(unknown)?;
    }
    let settings = settings_for(flags, preset.grammar);
    let grammar = Content::load(&settings)?.grammar;
    for warning in &grammar.problems {
        report(warning);
    }
    let axiom = choose_axiom(flags, &settings, &grammar)?;
    let (template, fault) = grammar.parse_template(&axiom, grammar.format);
    if let Some(fault) = fault {
        let location = Location::file("the axiom");
        // Tracery itself carries on past a fault, and its grammars may rely on that.
        if grammar.format != CorpusFormat::Tracery {
            return Err(location.error(fault).of_kind(ProblemKind::Syntax).into());
        }
        report(&location.warning(fault));
    }

    let mut state = ExpanderState::new(preset.seed);
    let mut expander = Expander::new(&grammar, settings.recency(), &mut state).on_ground(ground);
    let mut missing_symbols = MissingSymbols::default();
    let mut json_texts = Vec::new();
    for _ in 0..flags.count {
        progress.check()?;
        // The memory of recently used rules carries on between texts, but characters start afresh.
        expander.characters.clone_from(&settings.characters);
        let text = if flags.trace {
            let trace = expander.trace(&template, grammar.format, &FixedChoices::default())?;
            for line in trace.step_lines() {
                if flags.json {
                    message(line);
                } else {
                    writeln!(out, "{line}")?;
                }
            }
            trace.text
        } else {
            expander.expand(&template, grammar.format)?
        };
        missing_symbols.report_new(&expander, progress)?;
        if flags.json {
            json_texts.push(text);
        } else {
            writeln!(out, "{text}")?;
        }
    }
    if flags.json {
        writeln!(out, "{}", serde_json::Value::from(json_texts))?;
    }
    Ok(())
}

/// Files on the command line stand alone, without the bundled words or the preset's edits.
fn settings_for(flags: &TextFlags, presets_own: GrammarSettings) -> GrammarSettings {
    if flags.files.is_empty() {
        return presets_own;
    }
    GrammarSettings {
        bundled: false,
        files: flags
            .files
            .iter()
            .map(|file| file.display().to_string())
            .collect(),
        edits: Default::default(),
        characters: Default::default(),
        ..presets_own
    }
}

/// The text to expand: `--axiom`, or else the preset's, or the files' customary start.
fn choose_axiom(
    flags: &TextFlags,
    settings: &GrammarSettings,
    grammar: &Grammar,
) -> Result<String, Problem> {
    if let Some(given) = &flags.axiom {
        return Ok(given.clone());
    }
    if flags.files.is_empty() {
        return Ok(settings.axiom.clone());
    }
    if let Some(usual) = grammar.usual_axiom() {
        return Ok(usual);
    }
    let location = Location::file(settings.files.join(", "));
    let likely = grammar.likely_axioms();
    if likely.is_empty() {
        return Err(location.error("has no symbols"));
    }
    Err(location.error(format!(
        "has no origin to start from; give --axiom, for instance one of: {}",
        likely.join(" ")
    )))
}

/// Reports each symbol that has no rules once, however many texts call for it.
#[derive(Default)]
struct MissingSymbols {
    /// How many the expander knew of at the last look.
    count: usize,
    reported_causes: BTreeSet<String>,
}

impl MissingSymbols {
    /// Warns where the notation allows a missing symbol, and fails where it does not.
    fn report_new(&mut self, expander: &Expander, progress: &Progress) -> Result<(), Problem> {
        if self.count == expander.undefined_count() {
            return Ok(());
        }
        let mut problems = Vec::new();
        for problem in expander.undefined_problems_from(self.count) {
            progress.check()?;
            problems.push(problem);
        }
        self.count = expander.undefined_count();
        problems.fail_on_error()?;
        for problem in &problems {
            let is_new = self.reported_causes.insert(problem.cause.clone());
            if is_new {
                report(problem);
            }
        }
        Ok(())
    }
}
