//! Parses our own notation, in which terms stand in braces.
//!
//! ```text
//! template = (text | term)*
//! term     = "{" ("*" | "**" | "?")? template ("." modifier)* "}"
//! ```
//!
//! `*`, `**` and `?` are the [`MemoryMarker`]s, which say whose memory the term uses.
//!
//! `\{`, `\}` and `\\` are the plain characters. Any other backslash is itself.

use super::keys::symbol_key;
use super::modifier::Modifier;
use super::syntax::{MAX_NESTING, ParsedTemplate, SymbolLookup, TemplateFault};
use super::template::{MemoryMarker, Template, TemplatePart, Term, TermName};

/// The markers in the order in which they are tried: `**` must come before `*`.
const MARKERS: [MemoryMarker; 3] = [
    MemoryMarker::Character(1),
    MemoryMarker::Character(0),
    MemoryMarker::Inherited,
];

/// Parses a rule. If it has a fault, the whole of it stays as plain text.
pub fn parse(text: &str, find_symbol: SymbolLookup) -> ParsedTemplate {
    let mut parser = BraceParser {
        text,
        cursor: 0,
        find_symbol,
    };
    match parser.read_template(0) {
        Ok(template) => ParsedTemplate {
            template,
            fault: None,
        },
        Err(fault) => ParsedTemplate {
            template: Template {
                parts: vec![TemplatePart::Text(text.to_owned())],
            },
            fault: Some(fault),
        },
    }
}

struct BraceParser<'a> {
    text: &'a str,
    /// The offset of the next byte to read.
    cursor: usize,
    find_symbol: SymbolLookup<'a>,
}

impl<'a> BraceParser<'a> {
    fn unread(&self) -> &'a str {
        &self.text[self.cursor..]
    }

    /// A byte offset as a reader would count it: in characters, from 1.
    fn position_of(&self, offset: usize) -> usize {
        self.text[..offset].chars().count() + 1
    }

    /// Reads up to the end of the text or, inside a term, up to its closing brace. `depth` is the
    /// number of terms that are open.
    fn read_template(&mut self, depth: usize) -> Result<Template, TemplateFault> {
        let mut template = Template::default();
        loop {
            template.push_text(self.read_plain_text());
            match self.unread().bytes().next() {
                Some(b'\\') => template.push_text(self.read_escape()),
                Some(b'{') => {
                    let term = self.read_term(depth + 1)?;
                    template.parts.push(TemplatePart::Term(Box::new(term)));
                }
                Some(b'}') if depth == 0 => {
                    let position = self.position_of(self.cursor);
                    return Err(TemplateFault::UnopenedBrace { position });
                }
                _ => return Ok(template),
            }
        }
    }

    /// Reads up to the next brace or backslash.
    fn read_plain_text(&mut self) -> &'a str {
        let unread = self.unread();
        let length = unread.find(['{', '}', '\\']).unwrap_or(unread.len());
        self.cursor += length;
        &unread[..length]
    }

    /// Reads a backslash and any character that it protects, and gives the text that they mean.
    fn read_escape(&mut self) -> &'a str {
        self.cursor += '\\'.len_utf8();
        let unread = self.unread();
        if unread.starts_with(['{', '}', '\\']) {
            self.cursor += 1;
            &unread[..1]
        } else {
            "\\"
        }
    }

    /// Reads from an opening brace to just past its closing one.
    fn read_term(&mut self, depth: usize) -> Result<Term, TemplateFault> {
        if depth > MAX_NESTING {
            return Err(TemplateFault::BracesTooDeep);
        }
        let start = self.cursor;
        self.cursor += '{'.len_utf8();
        let marker = self.read_marker();
        let mut name = self.read_template(depth)?;
        if self.unread().is_empty() {
            let position = self.position_of(start);
            return Err(TemplateFault::UnclosedBrace { position });
        }
        self.cursor += '}'.len_utf8();

        let modifiers = match name.parts.last_mut() {
            Some(TemplatePart::Text(ending)) => split_off_modifiers(ending),
            Some(TemplatePart::Term(_) | TemplatePart::Action(_)) | None => Vec::new(),
        };
        let name = match name.parts.as_slice() {
            [] => self.fixed_name(""),
            [TemplatePart::Text(text)] => self.fixed_name(text),
            _ => TermName::Built(name),
        };
        Ok(Term {
            marker,
            name,
            modifiers,
            actions: Vec::new(),
            source: self.text[start..self.cursor].to_owned(),
        })
    }

    /// Skips white space, and reads a marker if one follows.
    fn read_marker(&mut self) -> MemoryMarker {
        let after_space = self.unread().trim_start();
        self.cursor = self.text.len() - after_space.len();
        for marker in MARKERS {
            if after_space.starts_with(marker.spelling()) {
                self.cursor += marker.spelling().len();
                return marker;
            }
        }
        MemoryMarker::None
    }

    fn fixed_name(&self, name: &str) -> TermName {
        let key = symbol_key(name);
        let symbol = (self.find_symbol)(&key);
        TermName::Fixed { key, symbol }
    }
}

/// Takes the modifiers off the end of a name. A dot that starts no modifier is part of the name, so
/// `ST. BIRD.a.cap` leaves `ST. BIRD`.
fn split_off_modifiers(name: &mut String) -> Vec<Modifier> {
    let mut modifiers = Vec::new();
    while let Some((before_dot, after_dot)) = name.rsplit_once('.') {
        let Some(modifier) = Modifier::named(after_dot.trim()) else {
            break;
        };
        modifiers.push(modifier);
        name.truncate(before_dot.len());
    }
    // They were found from right to left, and apply from left to right.
    modifiers.reverse();
    modifiers
}
