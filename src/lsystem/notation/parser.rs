//! Builds a system from a file, by handing each statement to the reader for its sort.

use super::declarations::{DeclarationKind, Declarations};
use super::letters::LetterTable;
use super::modules::read_axiom;
use super::rules::read_rule;
use super::settings::SystemSettings;
use super::statements::{blank_comments, has_arrow, statement_spans};
use crate::files::{Problem, ProblemKind, SourceText};
use crate::lsystem::expression::NamedValues;
use crate::lsystem::scanner::Scanner;
use crate::lsystem::system::{LSystem, RewriteRule, Successor};
use std::collections::BTreeMap;

/// The names under which the axiom may be given. *The Algorithmic Beauty of Plants* calls it ω,
/// which is often typed as w.
const AXIOM_NAMES: &[&str] = &["axiom", "ω", "w"];

impl LSystem {
    /// Parses a system, giving the constants named in `overrides` those values.
    pub fn parse(text: &SourceText, overrides: &BTreeMap<String, f64>) -> Result<Self, Problem> {
        let code = blank_comments(&text.content);
        let file_start = Scanner::new(text, &code, 0..0);

        // Declarations are read first, so that a rule may use a constant from further down.
        let mut declarations = Declarations::default();
        let mut other_statements = Vec::new();
        for span in statement_spans(&code) {
            let mut scanner = Scanner::new(text, &code, span);
            match DeclarationKind::read(&mut scanner) {
                Some(kind) => declarations.read(kind, scanner, overrides)?,
                None => other_statements.push(scanner),
            }
        }

        let mut parser = SystemParser {
            values: declarations.values,
            letters: LetterTable::new(file_start)?,
            settings: SystemSettings::default(),
            axiom: None,
            axiom_offset: 0,
            rules: Vec::new(),
        };
        for scanner in other_statements {
            parser.read_statement(scanner)?;
        }

        let Some(axiom) = parser.axiom else {
            let cause = "there is no axiom; add a line such as \"axiom: F\"";
            return Err(file_start.error(ProblemKind::Invalid, cause));
        };
        let mut letters = parser.letters.finish()?;
        for letter in &mut letters {
            parser.settings.apply_to(letter);
        }
        Ok(Self {
            text: text.clone(),
            letters,
            axiom,
            axiom_offset: parser.axiom_offset,
            rules: parser.rules,
            constants: declarations.constants,
            values: parser.values,
            steps: parser.settings.steps,
            steps_span: parser.settings.steps_span,
            style: parser.settings.style,
        })
    }
}

/// The parts of a system that have been read so far.
struct SystemParser<'a> {
    values: NamedValues,
    letters: LetterTable<'a>,
    settings: SystemSettings,
    axiom: Option<Successor>,
    axiom_offset: usize,
    rules: Vec<RewriteRule>,
}

impl<'a> SystemParser<'a> {
    /// Reads a rule, an axiom, or settings with commas between, as in `n=2, δ=60°`.
    fn read_statement(&mut self, mut scanner: Scanner<'a>) -> Result<(), Problem> {
        if has_arrow(scanner.rest()) {
            return read_rule(scanner, &mut self.letters, &self.values, &mut self.rules);
        }
        loop {
            let start = scanner.mark();
            let Some(name) = read_setting_name(&mut scanner) else {
                return self.read_unlabelled_axiom(start);
            };
            self.read_setting(name, start, &mut scanner)?;
            if !scanner.eat(&[","]) {
                return scanner.expect_end();
            }
        }
    }

    /// Reads the value of the setting called `name`, which stands at `start`.
    fn read_setting(
        &mut self,
        name: &str,
        start: Scanner,
        scanner: &mut Scanner<'a>,
    ) -> Result<(), Problem> {
        let is_axiom = AXIOM_NAMES.contains(&name.to_lowercase().as_str());
        if !is_axiom {
            return self.settings.read(name, start, scanner, &self.values);
        }
        if self.axiom.is_some() {
            return Err(start.error(ProblemKind::Invalid, "there is already an axiom"));
        }
        self.read_axiom(scanner)
    }

    fn read_axiom(&mut self, scanner: &mut Scanner<'a>) -> Result<(), Problem> {
        self.axiom_offset = scanner.mark().offset();
        self.axiom = Some(read_axiom(scanner, &mut self.letters, &self.values)?);
        Ok(())
    }

    /// Reads an axiom with no `axiom:` before it, as figures' captions often give it. If there
    /// is an axiom already, the line is more likely a rule that has lost its arrow.
    fn read_unlabelled_axiom(&mut self, mut scanner: Scanner<'a>) -> Result<(), Problem> {
        if self.axiom.is_some() {
            let cause = "this is neither a setting nor a rule; a rule needs \"->\"";
            return Err(scanner.error(ProblemKind::Syntax, cause));
        }
        self.read_axiom(&mut scanner)
    }
}

/// Reads `name:`, `name =` or a directive such as `#ignore`. Anything else is not a setting.
fn read_setting_name<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let is_directive = scanner.eat(&["#"]);
    let name = scanner.read_name();
    let has_separator = scanner.eat(&[":", "="]);
    (is_directive || has_separator).then_some(name)
}
