//! One traced expansion of an axiom: what goes into it, and what comes out.

use crate::files::{Location, Problem, ProblemKind};
use crate::grammar::{
    CharacterMemory, CorpusFormat, Expander, ExpanderState, FixedChoices, Recency, Trace,
};
use crate::preset::Content;
use crate::shared::Shared;

/// Problems are listed above the tree, and more than a few would push it out of the tab.
const MAX_PROBLEMS: usize = 3;

/// All that decides an expansion. Equal requests give the same one.
#[derive(Clone, PartialEq)]
pub struct ExpansionRequest {
    pub content: Shared<Content>,
    /// The text to expand.
    pub axiom: String,
    /// The notation that the axiom is written in.
    pub format: CorpusFormat,
    pub recency: Recency,
    /// The name of the ground whose variants are used, if any.
    pub ground: Option<String>,
    /// The traits that the two characters start with.
    pub characters: [CharacterMemory; 2],
    /// The dice, and the history of rules used, to start from.
    pub initial_state: Shared<ExpanderState>,
    /// Choices that are made in advance, and not left to the dice.
    pub fixed_choices: Shared<FixedChoices>,
}

/// An expansion, and how it left things.
pub struct Expansion {
    /// What was expanded. The trace's indices point into this, and not into any later edit of it.
    pub content: Shared<Content>,
    pub trace: Trace,
    /// The traits that the characters started with, and those that they gained.
    pub final_characters: [CharacterMemory; 2],
    /// Where "Expand again" carries on from.
    pub final_state: ExpanderState,
    /// The first syntax error in the axiom, and then the symbols that were undefined.
    pub problems: Vec<Problem>,
}

impl ExpansionRequest {
    /// Fails if the expansion passes a limit, as endless recursion does.
    pub fn expand(self) -> Result<Expansion, Problem> {
        let grammar = &self.content.grammar;
        let (template, axiom_fault) = grammar.parse_template(&self.axiom, self.format);

        let mut state = ExpanderState::clone(&self.initial_state);
        let mut expander =
            Expander::new(grammar, self.recency, &mut state).on_ground(self.ground.as_deref());
        expander.characters = self.characters;
        let trace = expander.trace(&template, self.format, &self.fixed_choices)?;

        let mut problems = Vec::new();
        if let Some(fault) = axiom_fault {
            let problem = Location::file("the axiom").error(fault);
            problems.push(problem.of_kind(ProblemKind::Syntax));
        }
        problems.extend(expander.undefined_problems());
        problems.truncate(MAX_PROBLEMS);

        Ok(Expansion {
            trace,
            final_characters: expander.characters,
            final_state: state,
            problems,
            content: self.content.clone(),
        })
    }
}
