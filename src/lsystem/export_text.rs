//! Writes a system's tuned constants and steps into its text.

use super::library::{LSystemLibrary, LSystemOverrides};
use super::notation::blank_comments;
use super::system::LSystem;
use crate::files::Problem;
use std::collections::BTreeMap;
use std::ops::Range;

impl LSystemLibrary {
    /// The named system as a file of its own: its text, with the changed constants and steps
    /// written in. All else stays as it is, comments included.
    pub fn export_text(&self, name: &str) -> Result<String, Problem> {
        let overrides = self.overrides(name);
        let source = self.source(name)?;
        // A text with a fault can still be saved, though its values cannot be found.
        let system = LSystem::parse(&source, &overrides.constants)
            .or_else(|_| LSystem::parse(&source, &BTreeMap::new()))
            .ok();

        let mut text = source.content;
        if let Some(system) = &system {
            // From the last to the first, so that no change moves a span that is still to be used.
            for (span, code) in changes(system, &overrides).iter().rev() {
                replace_code(&mut text, span.clone(), code);
            }
        }
        let states_steps = system.is_some_and(|system| system.steps_span.is_some());
        if !states_steps && let Some(steps) = overrides.steps {
            append_statement(&mut text, &format!("steps: {steps}"));
        }
        Ok(text)
    }
}

/// Each span of the text that must change and what it becomes, in the order of the text.
fn changes(system: &LSystem, overrides: &LSystemOverrides) -> Vec<(Range<usize>, String)> {
    let mut changes = Vec::new();
    for constant in &system.constants {
        let Some(&value) = overrides.constants.get(&constant.name) else {
            continue;
        };
        changes.push((constant.span.clone(), value.to_string()));
        // A preset may hold a value outside the slider's range, but a file may not.
        let [low, high] = constant.range;
        if !(low..=high).contains(&value)
            && let Some(span) = constant.range_span.clone()
        {
            changes.push((span, format!("{}..{}", low.min(value), high.max(value))));
        }
    }
    if let (Some(span), Some(steps)) = (system.steps_span.clone(), overrides.steps) {
        changes.push((span, steps.to_string()));
    }
    changes.sort_by_key(|(span, _)| span.start);
    changes
}

/// Puts `code` in place of the code in a span. Any comments in the span follow it.
fn replace_code(text: &mut String, span: Range<usize>, code: &str) {
    let written = &text[span.clone()];
    let blanked = blank_comments(written);
    let mut replacement = code.to_owned();
    if blanked != written {
        for (offset, character) in written.char_indices() {
            let is_code = !blanked.as_bytes()[offset].is_ascii_whitespace();
            if !is_code {
                replacement.push(character);
            }
        }
    }
    text.replace_range(span, &replacement);
}

/// Adds a last line, where a setting wins over any earlier one.
fn append_statement(text: &mut String, statement: &str) {
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    let ends_in_open_comment = !blank_comments(&format!("{text}{statement}")).ends_with(statement);
    if ends_in_open_comment {
        text.push_str("*/\n");
    }
    text.push_str(statement);
    text.push('\n');
}
