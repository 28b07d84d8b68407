//! Parses Tracery's rule text into our templates.

use super::modifier::Modifier;
use super::template::{Action, MAX_NESTING, Marker, Name, Part, Resolver, Template, Term};
use crate::files::excerpt;

/// Tracery's names are case-sensitive, so they have keys of their own shape.
pub fn key(name: &str) -> String {
    format!("#{name}#")
}

pub fn parse(text: &str, resolve: Resolver) -> (Template, Option<String>) {
    let mut parser = Parser {
        resolve,
        fault: None,
    };
    (parser.template(text, 0), parser.fault)
}

/// The first of the characters that is outside square brackets and not escaped.
fn find_outside(text: &str, mut is_wanted: impl FnMut(u8) -> bool) -> Option<usize> {
    let (mut depth, mut is_escaped) = (0usize, false);
    text.bytes().position(|byte| {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = true,
            _ if depth == 0 && is_wanted(byte) => return true,
            b'[' => depth += 1,
            b']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        false
    })
}

/// Splits at a separator, except inside tags, actions and a modifier's parentheses.
fn split_outside(mut text: &str, separator: u8) -> Vec<&str> {
    let mut pieces = Vec::new();
    loop {
        let (mut in_tag, mut in_parentheses) = (false, false);
        let found = find_outside(text, |byte| {
            in_tag ^= byte == b'#';
            in_parentheses =
                separator == b'.' && (byte == b'(' || (in_parentheses && byte != b')'));
            byte == separator && !in_tag && !in_parentheses
        });
        pieces.push(&text[..found.unwrap_or(text.len())]);
        let Some(at) = found else { return pieces };
        text = &text[at + 1..];
    }
}

struct Parser<'a> {
    resolve: Resolver<'a>,
    fault: Option<String>,
}

impl Parser<'_> {
    fn template(&mut self, mut rest: &str, depth: usize) -> Template {
        let mut template = Template::default();
        while let Some(at) = rest.find(['#', '[', '\\']) {
            template.push_text(&rest[..at]);
            let (opener, after) = (rest.as_bytes()[at], &rest[at + 1..]);
            if opener == b'\\' {
                let protected = after.chars().next().map_or(0, char::len_utf8);
                template.push_text(&after[..protected]);
                rest = &after[protected..];
                continue;
            }
            let closer = if opener == b'#' { b'#' } else { b']' };
            let Some(end) =
                find_outside(after, |byte| byte == closer).filter(|_| depth < MAX_NESTING)
            else {
                let why = if depth < MAX_NESTING {
                    "is never closed"
                } else {
                    "is nested too deeply"
                };
                self.fault.get_or_insert(format!(
                    "the '{}' before \"{}\" {why}, so it stays as text",
                    opener as char,
                    excerpt(after)
                ));
                rest = &rest[at..];
                break;
            };
            template.0.push(match opener {
                b'#' => Part::Term(Box::new(self.tag(&after[..end], depth + 1))),
                _ => Part::Action(Box::new(self.action(&after[..end], depth + 1))),
            });
            rest = &after[end + 1..];
        }
        template.push_text(rest);
        template
    }

    fn tag(&mut self, inside: &str, depth: usize) -> Term {
        let (mut actions, mut plain) = (Vec::new(), String::new());
        let mut rest = inside;
        while let Some((open, length)) = rest
            .find('[')
            .and_then(|open| Some((open, find_outside(&rest[open + 1..], |byte| byte == b']')?)))
        {
            plain += &rest[..open];
            actions.push(self.action(&rest[open + 1..][..length], depth + 1));
            rest = &rest[open + length + 2..];
        }
        plain += rest;
        let pieces = split_outside(&plain, b'.');
        let mut modifiers = Vec::new();
        for name in &pieces[1..] {
            match Modifier::named(name) {
                Some(modifier) => modifiers.push(modifier),
                None => {
                    drop(self.fault.get_or_insert(format!(
                        "unknown modifier \"{}\" is ignored",
                        excerpt(name)
                    )))
                }
            }
        }
        let key = key(pieces[0]);
        Term {
            marker: Marker::None,
            name: Name::Fixed {
                symbol: (self.resolve)(&key),
                key,
            },
            modifiers,
            actions,
            source: format!("#{inside}#"),
        }
    }

    fn action(&mut self, inside: &str, depth: usize) -> Action {
        let name = split_outside(inside, b':')[0];
        match inside.get(name.len() + 1..) {
            None => Action::Run(self.template(inside, depth)),
            Some("POP") => Action::Pop { key: key(name) },
            Some(values) => Action::Push {
                key: key(name),
                values: split_outside(values, b',')
                    .into_iter()
                    .map(|value| self.template(value, depth))
                    .collect(),
            },
        }
    }
}
