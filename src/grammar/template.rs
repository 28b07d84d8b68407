//! Parsed rule text, and the parser for the brace notation.

use super::corpus::Format;
use super::modifier::Modifier;

/// How deeply terms may be nested within one rule.
pub const MAX_NESTING: usize = 64;

/// Finds a symbol's index from its key.
pub type Resolver<'a> = &'a dyn Fn(&str) -> Option<usize>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Template(pub Vec<Part>);

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    Term(Box<Term>),
    Action(Box<Action>),
}

/// Whose memory a term uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker {
    None,
    Character(usize),
    Inherited,
}

impl Marker {
    pub fn spelling(self) -> &'static str {
        match self {
            Self::None => "",
            Self::Character(0) => "*",
            Self::Character(_) => "**",
            Self::Inherited => "?",
        }
    }
}

/// A non-terminal.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub marker: Marker,
    pub name: Name,
    pub modifiers: Vec<Modifier>,
    /// Run first, and undone afterwards.
    pub actions: Vec<Action>,
    /// As it was written.
    pub source: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Name {
    Fixed {
        key: String,
        symbol: Option<usize>,
    },
    /// Nested terms supply part of it.
    Built(Template),
}

/// One of Tracery's square-bracket forms.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Push {
        key: String,
        values: Vec<Template>,
    },
    Pop {
        key: String,
    },
    /// Expanded only for the pushes that it makes.
    Run(Template),
}

/// The form in which names are compared: upper case, with single spaces. Tracery's `#names#` are kept as they are.
pub fn key(name: &str) -> String {
    if name.len() > 1 && name.starts_with('#') && name.ends_with('#') {
        return name.to_owned();
    }
    name.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .to_uppercase()
}

impl Template {
    /// Never fails: what cannot be parsed stays as text, and the first such fault is returned beside it.
    pub fn parse(text: &str, format: Format, resolve: Resolver) -> (Self, Option<String>) {
        if format == Format::Tracery {
            return super::tracery::parse(text, resolve);
        }
        let mut parser = Parser {
            text,
            at: 0,
            resolve,
        };
        match parser.parts(0) {
            Ok(template) => (template, None),
            Err(fault) => (Self(vec![Part::Text(text.to_owned())]), Some(fault)),
        }
    }

    pub fn push_text(&mut self, text: &str) {
        match self.0.last_mut() {
            Some(Part::Text(last)) => last.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push(Part::Text(text.to_owned())),
        }
    }

    /// Visits every term and action, however deeply nested.
    pub fn visit<'a>(
        &'a self,
        on_term: &mut dyn FnMut(&'a Term),
        on_action: &mut dyn FnMut(&'a Action),
    ) {
        for part in &self.0 {
            let actions = match part {
                Part::Text(_) => continue,
                Part::Action(action) => std::slice::from_ref(&**action),
                Part::Term(term) => {
                    if let Name::Built(inner) = &term.name {
                        inner.visit(on_term, on_action);
                    }
                    on_term(term);
                    &term.actions
                }
            };
            for action in actions {
                on_action(action);
                match action {
                    Action::Push { values, .. } => values
                        .iter()
                        .for_each(|value| value.visit(on_term, on_action)),
                    Action::Run(inner) => inner.visit(on_term, on_action),
                    Action::Pop { .. } => {}
                }
            }
        }
    }

    /// How many characters must be cast for every marker to have one behind it.
    pub fn characters_needed(&self) -> usize {
        let mut needed = 0;
        self.visit(
            &mut |term| {
                if let Marker::Character(index) = term.marker {
                    needed = needed.max(index + 1);
                }
            },
            &mut |_| {},
        );
        needed
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    resolve: Resolver<'a>,
}

impl Parser<'_> {
    fn fault(&self, at: usize, what: &str) -> String {
        format!(
            "unbalanced braces: the {what} (character {}); write \\{{ or \\}} for a plain brace",
            self.text[..at].chars().count() + 1
        )
    }

    /// Reads up to the end of the text or, inside a term, up to its closing brace.
    fn parts(&mut self, depth: usize) -> Result<Template, String> {
        let mut template = Template::default();
        loop {
            let rest = &self.text[self.at..];
            let plain = rest.find(['{', '}', '\\']).unwrap_or(rest.len());
            template.push_text(&rest[..plain]);
            self.at += plain;
            match rest.as_bytes()[plain..] {
                [b'\\', b'{' | b'}' | b'\\', ..] => {
                    template.push_text(&rest[plain + 1..plain + 2]);
                    self.at += 2;
                }
                [b'\\', ..] => {
                    template.push_text("\\");
                    self.at += 1;
                }
                [b'{', ..] => template.0.push(Part::Term(Box::new(self.term(depth + 1)?))),
                [b'}', ..] if depth == 0 => return Err(self.fault(self.at, "'}' has no '{'")),
                _ => return Ok(template),
            }
        }
    }

    fn term(&mut self, depth: usize) -> Result<Term, String> {
        if depth > MAX_NESTING {
            return Err(format!(
                "braces are nested more deeply than the limit of {MAX_NESTING} levels"
            ));
        }
        let start = self.at;
        let rest = self.text[start + 1..].trim_start();
        let markers = [
            Marker::Character(1),
            Marker::Character(0),
            Marker::Inherited,
        ];
        let marker = markers
            .into_iter()
            .find(|marker| rest.starts_with(marker.spelling()))
            .unwrap_or(Marker::None);
        self.at = self.text.len() - rest.len() + marker.spelling().len();
        let mut inner = self.parts(depth)?;
        if self.at == self.text.len() {
            return Err(self.fault(start, "'{' is never closed"));
        }
        self.at += 1;
        let mut modifiers = Vec::new();
        if let Some(Part::Text(last)) = inner.0.last_mut() {
            // A dot that starts no modifier is part of the name.
            while let Some((dot, modifier)) = last
                .rfind('.')
                .and_then(|dot| Some((dot, Modifier::named(last[dot + 1..].trim())?)))
            {
                modifiers.push(modifier);
                last.truncate(dot);
            }
        }
        modifiers.reverse();
        let fixed = |name: &str| Name::Fixed {
            symbol: (self.resolve)(&key(name)),
            key: key(name),
        };
        let name = match &inner.0[..] {
            [] => fixed(""),
            [Part::Text(name)] => fixed(name),
            _ => Name::Built(inner),
        };
        Ok(Term {
            marker,
            name,
            modifiers,
            actions: Vec::new(),
            source: self.text[start..self.at].to_owned(),
        })
    }
}
