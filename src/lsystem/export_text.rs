//! Writes a system's tuned constants and steps into its text.

use super::library::LSystemLibrary;
use super::system::LSystem;
use crate::files::Problem;
use std::collections::BTreeMap;

impl LSystemLibrary {
    /// The named system as a file of its own: its text, with the changed constants and steps
    /// written in.
    pub fn export_text(&self, name: &str) -> Result<String, Problem> {
        let overrides = self.overrides(name);
        let source = self.source(name)?;
        // A text with a fault can still be saved, though its constants cannot be found.
        let declared = match LSystem::parse(&source, &BTreeMap::new()) {
            Ok(system) => system.constants,
            Err(_) => Vec::new(),
        };

        let mut text = source.content;
        // From the last to the first, so that no change moves a span that is still to be used.
        for constant in declared.iter().rev() {
            if let Some(value) = overrides.constants.get(&constant.name) {
                text.replace_range(constant.span.clone(), &value.to_string());
            }
        }
        match overrides.steps {
            Some(steps) => Ok(with_steps(&text, steps)),
            None => Ok(text),
        }
    }
}

/// The text with a new `steps:` line in place of any that it has. The new line goes last, where it
/// also wins over the setting's other spellings.
fn with_steps(text: &str, steps: u32) -> String {
    let other_lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim_start().starts_with("steps:"))
        .collect();
    format!("{}\nsteps: {steps}\n", other_lines.join("\n"))
}
