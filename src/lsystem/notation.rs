//! Reads the notation that docs/lsystems.md describes.

use super::derive::MAX_STEPS;
use super::expression::{Scope, Values, constant};
use super::scanner::{MAX_NESTING, Scanner};
use super::system::{CLOSE, Constant, Letter, OPEN, Rule, Style, Successor, Symbol, System, Word};
use super::turtle::Command;
use crate::files::{Problem, Text, excerpt, suggest};
use crate::picture::Rgb;
use glam::{DVec3, dvec3};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::ops::Range;

const VERSION: f64 = 1.0;
const MAX_LETTERS: usize = 10_000;
const MAX_RULES: usize = 10_000;
const MAX_PARAMETERS: usize = 64;
const ARROWS: &[&str] = &["->", "→", "⟶", "↦"];
const DRAWS_AS: &[&str] = &["=>", "⇒"];
const SETTINGS: &[&str] = &[
    "axiom", "steps", "angle", "heading", "width", "colours", "taper", "tropism", "draw", "ignore",
    "version",
];

/// The text with each byte of its comments turned into a space.
pub fn without_comments(source: &str) -> String {
    let mut code = String::with_capacity(source.len());
    while let Some(letter) = source[code.len()..].chars().next() {
        let rest = &source[code.len()..];
        let is_colour = || {
            rest.bytes()
                .skip(1)
                .take(7)
                .take_while(u8::is_ascii_hexdigit)
                .count()
                == 6
        };
        let length = match letter {
            '#' if !(rest.starts_with("#define") || rest.starts_with("#ignore") || is_colour()) => {
                rest.find('\n')
            }
            '/' if rest.starts_with("/*") => rest.find("*/").map(|end| end + 2),
            _ => {
                code.push(letter);
                continue;
            }
        };
        code.extend(
            rest.bytes()
                .take(length.unwrap_or(rest.len()))
                .map(|byte| if byte == b'\n' { '\n' } else { ' ' }),
        );
    }
    code
}

fn has_arrow(code: &str) -> bool {
    ARROWS
        .iter()
        .chain(DRAWS_AS)
        .any(|arrow| code.contains(arrow))
}

/// One statement a line. An indented line that is no statement itself continues the one before.
fn statements(code: &str) -> Vec<Range<usize>> {
    let mut spans: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    for line in code.split_inclusive('\n') {
        let span = start..start + line.trim_end().len();
        let continues =
            line.starts_with([' ', '\t']) && !has_arrow(line) && !line.contains([':', '=', '#']);
        match spans.last_mut() {
            _ if span.is_empty() => {}
            Some(last) if continues => last.end = span.end,
            _ => spans.push(span),
        }
        start += line.len();
    }
    spans
}

impl System {
    /// Parses a system, giving the constants named in `overrides` those values.
    pub fn parse(text: &Text, overrides: &BTreeMap<String, f64>) -> Result<Self, Problem> {
        let code = without_comments(&text.content);
        let style = Style {
            angle: 90.0,
            heading: 90.0,
            width: 0.15,
            colours: vec![Rgb::hex(0xe4dcc6)],
            taper: false,
            tropism: DVec3::ZERO,
        };
        let system = Self {
            text: text.clone(),
            letters: Vec::new(),
            axiom: Word::default(),
            rules: Vec::new(),
            constants: Vec::new(),
            values: Values::new(),
            steps: 4,
            style,
        };
        let mut parser = Parser {
            system,
            symbols: FxHashMap::default(),
            first_uses: Vec::new(),
            drawn: None,
            ignored: Vec::new(),
            has_axiom: false,
        };
        let top = Scanner::new(text, &code, 0..0);
        for name in ["[", "]", "%"] {
            parser.symbol(name.to_owned(), 0, top)?;
        }
        // Constants come first, wherever they stand.
        let mut others = Vec::new();
        for span in statements(&code) {
            let mut scanner = Scanner::new(text, &code, span);
            let is_slider = !scanner.sees(&["let "]);
            if scanner.eat(&["const ", "#define ", "let "]) {
                parser.declaration(scanner, is_slider, overrides)?;
            } else {
                others.push(scanner);
            }
        }
        let values = parser.system.values.clone();
        others
            .into_iter()
            .try_for_each(|scanner| parser.statement(scanner, &values))?;
        if !parser.has_axiom {
            return Err(top.error("there is no axiom; add a line such as \"axiom: F\""));
        }
        parser.finish()
    }
}

struct Parser<'a> {
    system: System,
    symbols: FxHashMap<(String, usize), Symbol>,
    first_uses: Vec<Scanner<'a>>,
    drawn: Option<Vec<String>>,
    ignored: Vec<String>,
    has_axiom: bool,
}

impl<'a> Parser<'a> {
    fn declaration(
        &mut self,
        mut scanner: Scanner,
        is_slider: bool,
        overrides: &BTreeMap<String, f64>,
    ) -> Result<(), Problem> {
        let System {
            values,
            constants,
            text,
            ..
        } = &mut self.system;
        let mut start = scanner.mark();
        let name = match scanner.name() {
            "" => return Err(start.expected("a name")),
            name if values.contains_key(name) => {
                return Err(start.error(format!("{} is declared twice", excerpt(name))));
            }
            name => name.to_owned(),
        };
        scanner.eat(&["="]);
        let line = text.content[scanner.at..]
            .lines()
            .next()
            .unwrap_or_default();
        let first = scanner.mark().at;
        let default = constant(&mut scanner, values)?;
        let span = first
            ..first
                + without_comments(&text.content[first..scanner.at])
                    .trim_end()
                    .len();
        let mut range = if default == 0.0 {
            [-1.0, 1.0]
        } else {
            [0f64.min(default * 2.0), 0f64.max(default * 2.0)]
        };
        if is_slider && scanner.eat(&["in "]) {
            range[0] = constant(&mut scanner, values)?;
            scanner.expect(&[".."])?;
            range[1] = constant(&mut scanner, values)?;
            if !(range[0]..=range[1]).contains(&default) {
                return Err(start.error(format!(
                    "{name} is {default}, outside its range of {} to {}",
                    range[0], range[1]
                )));
            }
        }
        scanner.finish()?;
        values.insert(
            name.clone(),
            overrides
                .get(&name)
                .filter(|_| is_slider)
                .copied()
                .unwrap_or(default),
        );
        if is_slider {
            let help = line
                .split_once(['#', '*'])
                .filter(|_| line.contains('#') || line.contains("/*"))
                .map_or("", |parts| parts.1);
            let range = range.map(|end| end.clamp(-1e300, 1e300));
            constants.push(Constant {
                name,
                default,
                range,
                span,
                help: help.trim_matches([' ', '*', '/']).to_owned(),
            });
        }
        Ok(())
    }

    fn statement(&mut self, mut scanner: Scanner<'a>, values: &Values) -> Result<(), Problem> {
        if has_arrow(scanner.rest()) {
            return self.rule(scanner, values);
        }
        loop {
            let start = scanner.mark();
            let is_directive = scanner.eat(&["#"]);
            let name = scanner.name();
            if !scanner.eat(&[":", "="]) && !is_directive {
                // The book often gives the axiom on a line of its own.
                scanner = start;
                return if self.has_axiom {
                    Err(start.error("this is neither a setting nor a rule; a rule needs \"->\""))
                } else {
                    self.axiom(&mut scanner, values)
                };
            }
            self.setting(name, start, &mut scanner, values)?;
            if !scanner.eat(&[","]) {
                return scanner.finish();
            }
        }
    }

    fn setting(
        &mut self,
        name: &str,
        start: Scanner,
        scanner: &mut Scanner<'a>,
        values: &Values,
    ) -> Result<(), Problem> {
        let style = &mut self.system.style;
        match name.to_lowercase().as_str() {
            "axiom" | "ω" | "w" if self.has_axiom => {
                return Err(start.error("there is already an axiom"));
            }
            "axiom" | "ω" | "w" => self.axiom(scanner, values)?,
            "steps" | "n" => match constant(scanner, values)?.round() {
                steps if (0.0..=MAX_STEPS.into()).contains(&steps) => {
                    self.system.steps = steps as u32
                }
                steps => {
                    return Err(
                        start.error(format!("steps must be from 0 to {MAX_STEPS}, not {steps}"))
                    );
                }
            },
            "angle" | "δ" | "delta" => style.angle = constant(scanner, values)?,
            "heading" => style.heading = constant(scanner, values)?,
            "width" => style.width = constant(scanner, values)?,
            "taper" => style.taper = constant(scanner, values)? != 0.0,
            "tropism" => {
                let mut parts = [0.0; 4];
                for part in &mut parts {
                    *part = constant(scanner, values)?;
                    scanner.eat(&[","]);
                }
                style.tropism = dvec3(parts[0], parts[1], parts[2]) * parts[3];
            }
            "colours" | "colors" => {
                style.colours.clear();
                while style.colours.is_empty() || scanner.peek().is_some() {
                    let at = scanner.mark();
                    let code = scanner.take(|letter| !letter.is_whitespace() && letter != ',');
                    style
                        .colours
                        .push(Rgb::try_from(excerpt(code)).map_err(|cause| at.error(cause))?);
                    scanner.eat(&[","]);
                }
            }
            "draw" => self.drawn = Some(letter_names(scanner)?),
            "ignore" => self.ignored = letter_names(scanner)?,
            "version" => match constant(scanner, values)? {
                VERSION => {}
                newer if newer > VERSION => {
                    let cause = format!(
                        "this file is from a newer version of Concrete Earth (format {newer}; this one reads up to {VERSION})"
                    );
                    return Err(start.error(cause));
                }
                other => return Err(start.error(format!("there is no format version {other}"))),
            },
            _ => {
                return Err(start.error(format!(
                    "unknown setting \"{}\"{}; a rule needs \"->\"",
                    excerpt(name),
                    suggest(name, SETTINGS)
                )));
            }
        }
        Ok(())
    }

    fn axiom(&mut self, scanner: &mut Scanner<'a>, values: &Values) -> Result<(), Problem> {
        let start = scanner.mark();
        let Successor { symbols, arguments } = self.successor(
            scanner,
            Scope {
                values,
                parameters: &[],
            },
        )?;
        let mut parameters = Vec::new();
        arguments.run(&[], &mut parameters);
        if let Some(value) = parameters.iter().find(|value| !value.is_finite()) {
            return Err(start.error(format!(
                "the axiom holds {value}, which is not a finite number"
            )));
        }
        (self.system.axiom, self.has_axiom) = (
            Word {
                symbols,
                parameters,
            },
            true,
        );
        scanner.finish()
    }

    fn rule(&mut self, mut scanner: Scanner<'a>, values: &Values) -> Result<(), Problem> {
        let start = scanner.mark();
        let mut rule = Rule {
            span: start.at..start.at + scanner.rest().len(),
            ..Rule::default()
        };
        let label = scanner
            .name()
            .strip_prefix('p')
            .map(|number| number.trim_start_matches('_'));
        if !(label.is_some_and(|number| !number.is_empty() && number.chars().all(char::is_numeric))
            && scanner.eat(&[":"]))
        {
            scanner = start;
        }
        let mut parameters = Vec::new();
        let mut middle = self.pattern(&mut scanner, &mut parameters)?;
        if scanner.eat(&["<"]) {
            rule.left =
                std::mem::replace(&mut middle, self.pattern(&mut scanner, &mut parameters)?);
        }
        if scanner.eat(&[">"]) {
            rule.right = self.pattern(&mut scanner, &mut parameters)?;
        }
        let [predecessor @ CLOSE..=Symbol::MAX] = middle[..] else {
            return Err(
                start.error("a rule rewrites exactly one module; write context as \"A < B > C\"")
            );
        };
        let scope = Scope {
            values,
            parameters: &parameters,
        };
        if scanner.eat(&[":"]) && !scanner.eat(&["*", "∗"]) {
            rule.condition.read(&mut scanner, scope)?;
        }
        let is_drawing = scanner.eat(DRAWS_AS);
        if !is_drawing {
            scanner.expect(ARROWS)?;
        }
        rule.successor = self.successor(&mut scanner, scope)?;
        if scanner.eat(&[":"]) {
            rule.weight.read(&mut scanner, scope)?;
        }
        scanner.finish()?;
        let (index, letter) = (
            self.system.rules.len(),
            &mut self.system.letters[usize::from(predecessor)],
        );
        if index == MAX_RULES {
            return Err(start.error(format!(
                "there are more rules than the limit of {MAX_RULES}"
            )));
        } else if !is_drawing {
            letter.rules.push(index);
        } else if rule.has_context()
            || !rule.condition.is_empty()
            || !rule.weight.is_empty()
            || letter.drawing_rule.replace(index).is_some()
        {
            return Err(
                start.error("a module has one drawing rule, with no context, condition or weight")
            );
        }
        self.system.rules.push(rule);
        Ok(())
    }

    /// Modules with named parameters, on the left of a rule. `*` is no context.
    fn pattern(
        &mut self,
        scanner: &mut Scanner<'a>,
        parameters: &mut Vec<&'a str>,
    ) -> Result<Vec<Symbol>, Problem> {
        if scanner.eat(&["*", "∗"]) {
            return Ok(Vec::new());
        }
        self.modules(scanner, |scanner| {
            let mut start = scanner.mark();
            match scanner.name() {
                "" => return Err(start.expected("a parameter's name")),
                name if parameters.contains(&name) => {
                    return Err(
                        start.error(format!("{} is named twice in this rule", excerpt(name)))
                    );
                }
                name => parameters.push(name),
            }
            Ok(())
        })
    }

    fn successor(&mut self, scanner: &mut Scanner<'a>, scope: Scope) -> Result<Successor, Problem> {
        let mut successor = Successor::default();
        if !scanner.eat(&["ε"]) {
            successor.symbols =
                self.modules(scanner, |scanner| successor.arguments.read(scanner, scope))?;
        }
        Ok(successor)
    }

    fn modules(
        &mut self,
        scanner: &mut Scanner<'a>,
        mut argument: impl FnMut(&mut Scanner<'a>) -> Result<(), Problem>,
    ) -> Result<Vec<Symbol>, Problem> {
        let (mut symbols, mut open) = (Vec::new(), Vec::new());
        while scanner.peek().is_some()
            && !scanner.sees(&[":", "<", ">"])
            && !scanner.sees(ARROWS)
            && !scanner.sees(DRAWS_AS)
        {
            let start = scanner.mark();
            let (name, mut arity) = (letter_name(scanner)?, 0);
            if scanner.eat(&["("]) {
                while arity == 0 || scanner.eat(&[","]) {
                    argument(scanner)?;
                    arity += 1;
                    if arity > MAX_PARAMETERS {
                        return Err(start
                            .error(format!("a module has at most {MAX_PARAMETERS} parameters")));
                    }
                }
                scanner.expect(&[")"])?;
            }
            let symbol = self.symbol(name, arity, start)?;
            match symbol {
                OPEN if open.len() == MAX_NESTING => {
                    return Err(start.error(format!(
                        "nested more deeply than the limit of {MAX_NESTING} levels"
                    )));
                }
                OPEN => open.push(start),
                CLOSE if open.pop().is_none() => {
                    return Err(start.error("unbalanced brackets: this ']' has no '['"));
                }
                _ => {}
            }
            symbols.push(symbol);
        }
        open.pop().map_or(Ok(symbols), |start| {
            Err(start.error("unbalanced brackets: this '[' is never closed"))
        })
    }

    fn symbol(
        &mut self,
        name: String,
        arity: usize,
        start: Scanner<'a>,
    ) -> Result<Symbol, Problem> {
        let key = (name, arity);
        if let Some(symbol) = self.symbols.get(&key) {
            return Ok(*symbol);
        }
        let symbol = self.system.letters.len();
        if symbol == MAX_LETTERS {
            return Err(start.error(format!(
                "there are more letters than the limit of {MAX_LETTERS}"
            )));
        }
        let command = Command::named(&key.0, arity).map_err(|cause| start.error(cause))?;
        self.system.letters.push(Letter {
            name: key.0.clone(),
            arity,
            command,
            is_ignored: false,
            rules: Vec::new(),
            drawing_rule: None,
        });
        self.first_uses.push(start);
        self.symbols.insert(key, symbol as Symbol);
        Ok(symbol as Symbol)
    }

    fn finish(mut self) -> Result<System, Problem> {
        let has_rules = |letter: &Letter| !letter.rules.is_empty() || letter.drawing_rule.is_some();
        let letters = &mut self.system.letters;
        let expected: FxHashMap<_, _> = letters
            .iter()
            .filter(|letter| has_rules(letter))
            .map(|letter| (letter.name.clone(), letter.arity))
            .collect();
        for (letter, start) in letters.iter_mut().zip(self.first_uses) {
            if let Some(wanted) = expected.get(&letter.name).filter(|_| !has_rules(letter)) {
                return Err(start.error(format!(
                    "wrong number of arguments: {} takes {wanted}, not {}",
                    letter.name, letter.arity
                )));
            }
            letter.is_ignored = self.ignored.contains(&letter.name);
            match (&self.drawn, letter.command) {
                (Some(drawn), Command::Nothing | Command::Move) if drawn.contains(&letter.name) => {
                    letter.command = Command::Draw
                }
                (Some(drawn), Command::Draw | Command::Trace) if !drawn.contains(&letter.name) => {
                    letter.command = Command::Nothing
                }
                _ => {}
            }
        }
        Ok(self.system)
    }
}

/// One character with an optional subscript, or `@` and a command's name.
fn letter_name(scanner: &mut Scanner) -> Result<String, Problem> {
    let first = scanner
        .peek()
        .filter(|first| !"(),:<>=*#_;".contains(*first))
        .ok_or_else(|| scanner.expected("a module"))?;
    scanner.at += first.len_utf8();
    let mut name = String::from(match first {
        '−' | '–' => '-',
        '∧' => '^',
        '’' | '′' => '\'',
        other => other,
    });
    if first == '@' {
        name += scanner.take(|letter| letter.is_ascii_lowercase() || letter.is_ascii_digit());
    } else if first.is_alphabetic() && !scanner.take(|letter| letter == '_').is_empty() {
        let mut taken = 0;
        let subscript = match scanner.take(|letter| letter.is_ascii_digit()) {
            "" => scanner
                .take(|letter| std::mem::replace(&mut taken, 1) == 0 && letter.is_alphabetic()),
            digits => digits,
        };
        name = format!("{name}_{subscript}");
    }
    Ok(name)
}

fn letter_names(scanner: &mut Scanner) -> Result<Vec<String>, Problem> {
    std::iter::from_fn(|| scanner.peek().map(|_| letter_name(scanner)))
        .take(MAX_LETTERS)
        .collect()
}
