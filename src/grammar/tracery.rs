//! Parses Tracery's notation into our templates. Its *tag*, `#bird#`, is our term. Its *action*,
//! `[bird:owl]`, writes nothing, but changes what a name stands for.
//!
//! ```text
//! template = (text | tag | action)*
//! tag      = "#" action* name ("." modifier)* "#"
//! action   = "[" name ":POP]" | "[" name ":" template ("," template)* "]" | "[" template "]"
//! ```
//!
//! A backslash protects the next character, and braces are plain text. A tag opens and closes with
//! the same character, so tags can nest only by way of square brackets. The parser therefore finds
//! where a tag or an action ends first, skipping whatever is in brackets, and then parses the
//! inside.

use super::keys::tracery_key;
use super::modifier::Modifier;
use super::syntax::{MAX_NESTING, ParsedTemplate, SymbolLookup, TemplateFault};
use super::template::{MemoryMarker, Template, TemplatePart, Term, TermName, TraceryAction};
use crate::files::excerpt;

/// Parses a rule. From a tag or an action that is never closed, the rest stays as plain text.
pub fn parse(text: &str, find_symbol: SymbolLookup) -> ParsedTemplate {
    let mut parser = TraceryParser {
        find_symbol,
        first_fault: None,
    };
    let template = parser.parse_template(text, 0);
    ParsedTemplate {
        template,
        fault: parser.first_fault,
    }
}

struct TraceryParser<'a> {
    find_symbol: SymbolLookup<'a>,
    first_fault: Option<TemplateFault>,
}

impl TraceryParser<'_> {
    fn note_fault(&mut self, fault: TemplateFault) {
        if self.first_fault.is_none() {
            self.first_fault = Some(fault);
        }
    }

    /// `depth` is the number of tags and actions that the text stands within.
    fn parse_template(&mut self, text: &str, depth: usize) -> Template {
        let mut template = Template::default();
        let mut unread = text;
        while let Some(offset) = unread.find(['#', '[', '\\']) {
            template.push_text(&unread[..offset]);
            unread = &unread[offset..];
            if let Some(after_backslash) = unread.strip_prefix('\\') {
                let protected_length = after_backslash.chars().next().map_or(0, char::len_utf8);
                let (protected, rest) = after_backslash.split_at(protected_length);
                template.push_text(protected);
                unread = rest;
                continue;
            }
            match self.parse_tag_or_action(unread, depth) {
                Ok((part, rest)) => {
                    template.parts.push(part);
                    unread = rest;
                }
                Err(fault) => {
                    self.note_fault(fault);
                    break;
                }
            }
        }
        template.push_text(unread);
        template
    }

    /// Parses the tag or action with which `text` starts, and gives the text after it too.
    fn parse_tag_or_action<'t>(
        &mut self,
        text: &'t str,
        depth: usize,
    ) -> Result<(TemplatePart, &'t str), TemplateFault> {
        let is_tag = text.starts_with('#');
        let opener = if is_tag { '#' } else { '[' };
        let closer = if is_tag { b'#' } else { b']' };
        let after_opener = &text[opener.len_utf8()..];
        if depth >= MAX_NESTING {
            let following = excerpt(after_opener);
            return Err(TemplateFault::TagOrActionTooDeep { opener, following });
        }
        let Some((inside, rest)) = split_at_closer(after_opener, closer) else {
            let following = excerpt(after_opener);
            return Err(TemplateFault::UnclosedTagOrAction { opener, following });
        };
        let part = if is_tag {
            TemplatePart::Term(Box::new(self.parse_tag(inside, depth + 1)))
        } else {
            TemplatePart::Action(Box::new(self.parse_action(inside, depth + 1)))
        };
        Ok((part, rest))
    }

    /// Parses what stands between a tag's two `#`.
    fn parse_tag(&mut self, inside: &str, depth: usize) -> Term {
        // Actions may stand anywhere in a tag. What is left around them is the name and modifiers.
        let mut actions = Vec::new();
        let mut name_and_modifiers = String::new();
        let mut unread = inside;
        while let Some((before, after_opener)) = unread.split_once('[') {
            let Some((action, rest)) = split_at_closer(after_opener, b']') else {
                break;
            };
            name_and_modifiers.push_str(before);
            actions.push(self.parse_action(action, depth + 1));
            unread = rest;
        }
        name_and_modifiers.push_str(unread);

        let pieces = split_top_level(&name_and_modifiers, b'.');
        let key = tracery_key(pieces[0]);
        let symbol = (self.find_symbol)(&key);
        Term {
            marker: MemoryMarker::None,
            name: TermName::Fixed { key, symbol },
            modifiers: self.parse_modifiers(&pieces[1..]),
            actions,
            source: format!("#{inside}#"),
        }
    }

    fn parse_modifiers(&mut self, names: &[&str]) -> Vec<Modifier> {
        let mut modifiers = Vec::new();
        for name in names {
            match Modifier::named(name) {
                Some(modifier) => modifiers.push(modifier),
                None => self.note_fault(TemplateFault::UnknownModifier {
                    name: excerpt(name),
                }),
            }
        }
        modifiers
    }

    /// Parses what stands between an action's square brackets.
    fn parse_action(&mut self, inside: &str, depth: usize) -> TraceryAction {
        // Only the first colon ends the name: a value may hold more, as a web address does.
        let name = split_top_level(inside, b':')[0];
        let Some(after_colon) = inside[name.len()..].strip_prefix(':') else {
            return TraceryAction::Run(self.parse_template(inside, depth));
        };
        let key = tracery_key(name);
        if after_colon == "POP" {
            return TraceryAction::Pop { key };
        }
        let mut values = Vec::new();
        for value in split_top_level(after_colon, b',') {
            values.push(self.parse_template(value, depth));
        }
        TraceryAction::Push { key, values }
    }
}

/// The bytes of a text that are neither escaped nor inside square brackets, with their offsets.
struct TopLevelBytes<'a> {
    bytes: std::iter::Enumerate<std::str::Bytes<'a>>,
    open_brackets: usize,
}

impl<'a> TopLevelBytes<'a> {
    fn new(text: &'a str) -> Self {
        Self {
            bytes: text.bytes().enumerate(),
            open_brackets: 0,
        }
    }
}

impl Iterator for TopLevelBytes<'_> {
    type Item = (usize, u8);

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (offset, byte) = self.bytes.next()?;
            let is_top_level = self.open_brackets == 0;
            match byte {
                b'\\' => {
                    let _protected = self.bytes.next();
                    continue;
                }
                b'[' => self.open_brackets += 1,
                b']' => self.open_brackets = self.open_brackets.saturating_sub(1),
                _ => {}
            }
            if is_top_level {
                return Some((offset, byte));
            }
        }
    }
}

/// The texts before and after the first `closer` that is neither escaped nor inside brackets.
fn split_at_closer(text: &str, closer: u8) -> Option<(&str, &str)> {
    let (offset, _) = TopLevelBytes::new(text).find(|&(_, byte)| byte == closer)?;
    Some((&text[..offset], &text[offset + 1..]))
}

/// Splits at a separator, except inside tags, actions and a modifier's parentheses. There is always
/// at least one piece.
fn split_top_level(text: &str, separator: u8) -> Vec<&str> {
    // Parentheses group only among modifiers, as in `.replace(.,!)`. Elsewhere they are plain text.
    let splits_modifiers = separator == b'.';
    let mut pieces = Vec::new();
    let mut piece_start = 0;
    let mut in_tag = false;
    let mut in_parentheses = false;
    for (offset, byte) in TopLevelBytes::new(text) {
        match byte {
            b'#' => in_tag = !in_tag,
            b'(' if splits_modifiers => in_parentheses = true,
            b')' => in_parentheses = false,
            _ => {}
        }
        if byte == separator && !in_tag && !in_parentheses {
            pieces.push(&text[piece_start..offset]);
            piece_start = offset + 1;
        }
    }
    pieces.push(&text[piece_start..]);
    pieces
}
