//! Parsed rule text. Both notations, ours and Tracery's, are parsed into these types.

use super::modifier::Modifier;

/// A parsed rule or axiom: `a {BIRD} sings` is a text, a term and a text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Template {
    pub(super) parts: Vec<TemplatePart>,
}

/// One stretch of a template.
#[derive(Clone, Debug, PartialEq)]
pub enum TemplatePart {
    /// Plain text, with its escapes already undone.
    Text(String),
    /// `{BIRD}` or `#bird#`.
    Term(Box<Term>),
    /// A Tracery action that stands outside any tag.
    Action(Box<TraceryAction>),
}

/// A non-terminal: a reference to a symbol, such as `{*BIRD.a}`. Tracery calls it a tag.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    /// Whose memory it uses.
    pub marker: MemoryMarker,
    /// The symbol that it refers to.
    pub name: TermName,
    /// Applied to its finished text, first to last.
    pub modifiers: Vec<Modifier>,
    /// A Tracery tag's own actions, run before it is expanded. Their pushes are undone afterwards.
    pub actions: Vec<TraceryAction>,
    /// The whole term as it was written.
    pub source: String,
}

/// The mark before a term's name that says whose memory it uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryMarker {
    /// No mark: the term chooses afresh.
    None,
    /// `*` for the character with index 0, and `**` for the one with index 1.
    Character(usize),
    /// `?`: the same as the term whose rule this came from.
    Inherited,
}

impl MemoryMarker {
    /// How the marker is written.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Character(0) => "*",
            Self::Character(_) => "**",
            Self::Inherited => "?",
        }
    }
}

/// How a term names its symbol.
#[derive(Clone, Debug, PartialEq)]
pub enum TermName {
    /// The name is written out in full.
    Fixed {
        /// The name, in the form in which names are compared.
        key: String,
        /// The index of the symbol with exactly this key, found once so that expansion need not.
        symbol: Option<usize>,
    },
    /// Nested terms supply part of the name, as in `{{GENDER} TITLE}`.
    Built(Template),
}

/// One of Tracery's square-bracket forms. Each key has a stack, whose top hides the symbol's rules.
#[derive(Clone, Debug, PartialEq)]
pub enum TraceryAction {
    /// `[x:a,b]` expands the values at once, and pushes their texts as one set of alternatives.
    Push { key: String, values: Vec<Template> },
    /// `[x:POP]` undoes the latest push.
    Pop { key: String },
    /// `[#set#]` is expanded only for the pushes that it makes.
    Run(Template),
}

impl Template {
    /// How many characters its own terms speak of: 2 if any has `**`, else 1 if any has `*`.
    pub fn characters_needed(&self) -> usize {
        let mut needed = 0;
        self.visit_terms(|term| {
            if let MemoryMarker::Character(index) = term.marker {
                needed = needed.max(index + 1);
            }
        });
        needed
    }

    /// Appends plain text, joining it to any that ends the template.
    pub(super) fn push_text(&mut self, text: &str) {
        if let Some(TemplatePart::Text(last)) = self.parts.last_mut() {
            last.push_str(text);
        } else if !text.is_empty() {
            self.parts.push(TemplatePart::Text(text.to_owned()));
        }
    }

    /// Visits every term, however deeply nested. Those inside a name come before the name's own.
    pub(super) fn visit_terms<'a>(&'a self, mut on_term: impl FnMut(&'a Term)) {
        self.visit(&mut on_term, &mut |_| {});
    }

    /// Visits every action, however deeply nested.
    pub(super) fn visit_actions<'a>(&'a self, mut on_action: impl FnMut(&'a TraceryAction)) {
        self.visit(&mut |_| {}, &mut on_action);
    }

    fn visit<'a>(
        &'a self,
        on_term: &mut dyn FnMut(&'a Term),
        on_action: &mut dyn FnMut(&'a TraceryAction),
    ) {
        for part in &self.parts {
            match part {
                TemplatePart::Text(_) => {}
                TemplatePart::Action(action) => action.visit(on_term, on_action),
                TemplatePart::Term(term) => {
                    if let TermName::Built(name) = &term.name {
                        name.visit(on_term, on_action);
                    }
                    on_term(term);
                    for action in &term.actions {
                        action.visit(on_term, on_action);
                    }
                }
            }
        }
    }
}

impl Term {
    /// Whether a ground's variant can stand in for its symbol, as it cannot for a trait.
    pub(super) fn can_follow_ground(&self) -> bool {
        !matches!(self.marker, MemoryMarker::Character(_))
    }
}

impl TraceryAction {
    fn visit<'a>(
        &'a self,
        on_term: &mut dyn FnMut(&'a Term),
        on_action: &mut dyn FnMut(&'a TraceryAction),
    ) {
        on_action(self);
        match self {
            Self::Push { values, .. } => {
                for value in values {
                    value.visit(on_term, on_action);
                }
            }
            Self::Run(template) => template.visit(on_term, on_action),
            Self::Pop { .. } => {}
        }
    }
}
