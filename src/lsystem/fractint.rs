//! Translates Fractint `.l` files into our notation.

use super::library::Entry;
use crate::files::{Problem, Text, excerpt};
use indexmap::IndexMap;
use std::fmt::Write;

/// The steps are chosen to draw about this many segments, or to reach this many modules.
const GOOD_SEGMENTS: f64 = 9000.0;
const GOOD_MODULES: f64 = 400_000.0;
const MOST_STEPS: u32 = 14;
/// In place of the sixteen colours of a PC's screen. Drawing starts in the last.
const COLOURS: &str = "#59616e #5472d3 #4fae5b #43b3ae #d1544a #bd62b8 #c08a45 #b5b2a8 #7b818a #7f9cf5 #8fdc7c #82e0dc #f58a78 #ee92e6 #f2df7a #e4dcc6";

fn code(line: &str) -> &str {
    line.split(';').next().unwrap_or_default()
}

/// Whether some line opens a block, as `Name {` does, and our own arrows are absent.
pub fn is_fractint(text: &Text) -> bool {
    let statements = || text.content.lines().map(|line| code(line).trim());
    let opens = |line: &str| {
        line.split_once('{')
            .is_some_and(|(name, _)| !name.contains([':', '>', '→', '#']))
    };
    let has_axiom = statements().any(|line| {
        line.to_lowercase()
            .split_once("axiom")
            .is_some_and(|(_, rest)| !rest.trim_start().starts_with(':'))
    });
    let is_ours = statements().any(|line| {
        ["axiom:", "ω", "version:"]
            .iter()
            .any(|start| line.starts_with(start))
    });
    statements().any(opens)
        && !is_ours
        && (has_axiom || !statements().any(|line| line.contains("->") || line.contains('→')))
}

/// Every named block. A fault in one leaves the others whole.
pub fn entries(text: &Text) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut open: Option<Block> = None;
    let mut previous = "";
    for (number, line) in text.content.lines().enumerate() {
        let mut line = code(line).trim();
        let is_prose = open.as_ref().is_some_and(|block| block.name.is_empty());
        // A new heading also ends an entry that has lost its closing brace.
        if let Some((name, rest)) = line
            .split_once('{')
            .filter(|(name, _)| !is_prose && (open.is_none() || !name.contains('=')))
        {
            entries.extend(open.and_then(|block| block.entry(text)));
            let name = if name.trim().is_empty() && !previous.contains(' ') {
                previous
            } else {
                name.trim()
            };
            open = Some(Block {
                name,
                is_named_above: line.starts_with('{'),
                line: number,
                statements: Vec::new(),
            });
            line = rest;
        }
        previous = if open.is_none() { line } else { "" };
        if let Some(block) = &mut open {
            block
                .statements
                .push((number, line.split('}').next().unwrap_or_default().trim()));
            if line.contains('}') {
                entries.extend(open.take().and_then(|block| block.entry(text)));
            }
        }
    }
    entries.extend(open.and_then(|block| block.entry(text)));
    entries
}

struct Block<'a> {
    name: &'a str,
    /// The name stood on the line before the brace, so it may be only stray text before a comment.
    is_named_above: bool,
    line: usize,
    statements: Vec<(usize, &'a str)>,
}

impl Block<'_> {
    fn entry(self, file: &Text) -> Option<Entry> {
        let source = self
            .translate(file)
            .map(|content| Text::new(format!("{} ({})", file.name, self.name), content));
        let is_comment = self.name.is_empty()
            || self.name.eq_ignore_ascii_case("comment")
            || (self.is_named_above && source.is_err());
        (!is_comment).then(|| Entry {
            name: self.name.to_owned(),
            source,
        })
    }

    fn translate(&self, file: &Text) -> Result<String, Problem> {
        let error = |line: usize, cause: String| {
            crate::files::Place {
                file: file.name.clone(),
                position: Some((line + 1, 1)),
                field: excerpt(self.name),
            }
            .error(cause)
        };
        let (mut divisions, mut axiom, mut rules) = (None, None, IndexMap::<char, String>::new());
        for &(line, statement) in self
            .statements
            .iter()
            .filter(|statement| !statement.1.is_empty())
        {
            let statement = statement.to_uppercase();
            let after = |keyword: &str| {
                statement
                    .strip_prefix(keyword)
                    .map(|rest| rest.trim_start_matches([' ', '\t', '=']))
            };
            let mut letters = statement.chars();
            if let Some(count) = after("ANGLE") {
                let parsed = leading_number(count)
                    .parse::<f64>()
                    .ok()
                    .filter(|count| (1.0..1e9).contains(count));
                divisions = Some(parsed.ok_or_else(|| {
                    error(
                        line,
                        format!("Angle needs a number from 1 up, not \"{}\"", excerpt(count)),
                    )
                })?);
            } else if let Some(commands) = after("AXIOM") {
                axiom = Some((line, commands.to_owned()));
            } else if let (Some(letter), Some(commands)) = (
                letters.next(),
                letters.as_str().trim_start().strip_prefix('='),
            ) {
                rules.entry(letter).or_default().push_str(commands);
            } else {
                return Err(error(
                    line,
                    format!(
                        "expected Angle, Axiom or a rule for one character, found \"{}\"",
                        excerpt(&statement)
                    ),
                ));
            }
        }
        let (line, axiom) =
            axiom.ok_or_else(|| error(self.line, "this entry has no Axiom".into()))?;
        let axiom = tokens(&axiom).map_err(|cause| error(line, cause))?;
        let rules = rules
            .iter()
            .map(|(letter, commands)| Ok((*letter, tokens(commands)?)))
            .collect::<Result<Rules, _>>();
        let rules = rules.map_err(|cause| error(self.line, cause))?;
        let all = || rules.values().chain([&axiom]);
        if divisions.is_none() && all().flatten().any(|token| "+-|".contains(token.letter)) {
            return Err(error(
                self.line,
                "this entry turns, but has no Angle".into(),
            ));
        }
        let divisions = divisions.unwrap_or(4.0);
        let pairs_brackets = all().all(|tokens| is_balanced(tokens))
            && !rules.keys().any(|letter| "[]".contains(*letter));
        let spell = |tokens: &[Token]| {
            tokens
                .iter()
                .map(|token| token.spelling(pairs_brackets))
                .collect::<String>()
        };
        let mut out = format!(
            "# {}, from a Fractint file\nsteps: {}\nangle: 360 / {divisions}\nheading: 0\nwidth: 0.1\n",
            self.name,
            good_steps(&axiom, &rules)
        );
        let (others, first) = COLOURS.rsplit_once(' ').unwrap_or_default();
        let _ = writeln!(out, "colours: {first} {others}\naxiom: {}", spell(&axiom));
        for (&letter, tokens) in rules.iter().filter(|rule| !"@\\/<>".contains(*rule.0)) {
            let _ = writeln!(
                out,
                "{} -> {}",
                spell(&[Token {
                    letter,
                    number: None
                }]),
                spell(tokens)
            );
        }
        let half_turn = format!("+({})", (divisions / 2.0).floor() * 360.0 / divisions);
        for (letter, drawn) in [
            ('G', "f"),
            ('D', "@draw2"),
            ('M', "@move2"),
            ('!', "@mirror"),
            ('|', &half_turn),
        ] {
            if all().flatten().any(|token| token.letter == letter) {
                let _ = writeln!(out, "{letter} => {drawn}");
            }
        }
        Ok(out)
    }
}

type Rules = IndexMap<char, Vec<Token>>;

/// A character, with its number if it is a command that takes one.
struct Token {
    letter: char,
    number: Option<f64>,
}

impl Token {
    fn spelling(&self, pairs_brackets: bool) -> String {
        match (self.letter, self.number) {
            ('@', Some(factor)) => format!("@scale({factor})"),
            ('\\', Some(angle)) => format!("@turn2({angle})"),
            ('/', Some(angle)) => format!("@turn2(-{angle})"),
            ('<', Some(count)) => format!("@shade({count})"),
            ('>', Some(count)) => format!("@shade(-{count})"),
            (_, Some(colour)) => format!("'({})", colour + 1.0),
            // Fractint lets one rule open a branch and another close it.
            ('[', _) if !pairs_brackets => "@push ".into(),
            (']', _) if !pairs_brackets => "@pop ".into(),
            (letter @ ('A'..='Z' | '+' | '-' | '[' | ']' | '!' | '|'), _) => letter.into(),
            (other, _) => format!("Q_{} ", u32::from(other)),
        }
    }
}

fn leading_number(text: &str) -> &str {
    &text[..text
        .find(|letter: char| !letter.is_ascii_digit() && letter != '.')
        .unwrap_or(text.len())]
}

fn tokens(commands: &str) -> Result<Vec<Token>, String> {
    let commands: String = commands.split_whitespace().collect();
    let (mut rest, mut tokens) = (commands.chars(), Vec::new());
    while let Some(letter) = rest.next() {
        let mut number = None;
        if "@\\/<>C".contains(letter) {
            let after = rest
                .as_str()
                .trim_start_matches(|prefix| letter != 'C' && "IQ".contains(prefix));
            let (prefixes, digits) = (
                &rest.as_str()[..rest.as_str().len() - after.len()],
                leading_number(after),
            );
            number = digits.parse::<f64>().ok().map(|number| {
                prefixes.chars().fold(number, |number, prefix| {
                    if prefix == 'I' {
                        number.recip()
                    } else {
                        number.sqrt()
                    }
                })
            });
            match number {
                Some(number) if !number.is_finite() => {
                    return Err(format!(
                        "{letter}{prefixes}{} is not a finite number",
                        excerpt(digits)
                    ));
                }
                Some(_) => rest = after[digits.len()..].chars(),
                None => {}
            }
        }
        tokens.push(Token { letter, number });
    }
    Ok(tokens)
}

fn is_balanced(tokens: &[Token]) -> bool {
    let depth = |depth: usize, token: &Token| match token.letter {
        '[' => Some(depth + 1),
        ']' => depth.checked_sub(1),
        _ => Some(depth),
    };
    tokens.iter().try_fold(0, depth) == Some(0)
}

/// Counts letters instead of deriving, and stops before the picture grows dense or slow.
fn good_steps(axiom: &[Token], rules: &Rules) -> u32 {
    let key = |token: &Token| {
        if token.number.is_some() {
            ' '
        } else {
            token.letter
        }
    };
    let mut counts = IndexMap::<char, f64>::new();
    axiom
        .iter()
        .for_each(|token| *counts.entry(key(token)).or_default() += 1.0);
    let segments = |counts: &IndexMap<char, f64>| {
        ['F', 'D']
            .iter()
            .filter_map(|letter| counts.get(letter))
            .sum::<f64>()
    };
    for step in 0..MOST_STEPS {
        let mut next = IndexMap::<char, f64>::new();
        for (letter, count) in &counts {
            match rules.get(letter) {
                Some(tokens) => tokens
                    .iter()
                    .for_each(|token| *next.entry(key(token)).or_default() += count),
                None => *next.entry(*letter).or_default() += count,
            }
        }
        let is_dense = segments(&next) > GOOD_SEGMENTS && segments(&counts) > 100.0;
        if step > 0 && (is_dense || next.values().sum::<f64>() > GOOD_MODULES) {
            return step;
        }
        counts = next;
    }
    MOST_STEPS
}
