//! The one expander.

use super::corpus::Format;
use super::recency::{History, Recency};
use super::symbols::Grammar;
use super::template::{Action, Marker, Name, Part, Template, Term, key};
use super::trace::{Outcome, Recorder, Script, Trace};
use crate::dice::Dice;
use crate::files::{Place, Problem, excerpt};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const MAX_DEPTH: usize = 400;
const MAX_TERMS: usize = 1_000_000;
const MAX_TEXT_BYTES: usize = 16 << 20;
/// Handling this much text counts as one term of work.
const BYTES_PER_TERM: usize = 32;

/// The rules stored for one character, by symbol key.
pub type Character = BTreeMap<String, String>;

/// What carries on from one expansion to the next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Voice {
    pub dice: Dice,
    pub history: History,
}

impl Voice {
    pub fn new(seed: u64) -> Self {
        Self {
            dice: Dice::new(seed, "text"),
            history: History::default(),
        }
    }
}

/// A limit was passed. It gathers the chain of symbols, innermost first, on its way out.
struct Overrun {
    limit: String,
    chain: Vec<String>,
}

/// Where the text being expanded came from.
#[derive(Clone, Copy)]
struct Context {
    /// What `?` stands for.
    marker: Option<usize>,
    symbol: Option<usize>,
    format: Format,
    depth: usize,
}

pub struct Expander<'a> {
    grammar: &'a Grammar,
    recency: Recency,
    voice: &'a mut Voice,
    pub characters: [Character; 2],
    /// Undefined symbols met so far, each with the symbol that named it and that one's format.
    missing: BTreeMap<String, (Option<usize>, Format)>,
    /// Every choice as (symbol, rule), if wanted.
    pub log: Option<Vec<(usize, usize)>>,
    recorder: Option<Recorder>,
    /// Tracery's stacks of alternatives.
    pushed: FxHashMap<String, Vec<Vec<String>>>,
    out: String,
    /// A term has just come to nothing, so a space beside it may be one too many.
    is_after_gap: bool,
    work: usize,
}

impl<'a> Expander<'a> {
    pub fn new(grammar: &'a Grammar, recency: Recency, voice: &'a mut Voice) -> Self {
        Self {
            grammar,
            recency,
            voice,
            characters: Default::default(),
            missing: BTreeMap::new(),
            log: None,
            recorder: None,
            pushed: FxHashMap::default(),
            out: String::new(),
            is_after_gap: false,
            work: 0,
        }
    }

    /// Expands a template written in `format`. Fails only at a limit.
    pub fn expand(&mut self, template: &Template, format: Format) -> Result<String, Problem> {
        self.pushed.clear();
        (self.out, self.is_after_gap, self.work) = (String::with_capacity(256), false, 0);
        let result = self.template(
            template,
            Context {
                marker: None,
                symbol: None,
                format,
                depth: 0,
            },
        );
        if self.is_after_gap && self.out.ends_with(' ') {
            self.out.pop();
        }
        result
            .map(|()| std::mem::take(&mut self.out))
            .map_err(|overrun| self.explain(overrun))
    }

    /// Expands while recording every step, making the choices that the script fixes.
    pub fn trace(
        &mut self,
        template: &Template,
        format: Format,
        script: &Script,
    ) -> Result<Trace, Problem> {
        self.recorder = Some(Recorder::new(
            script.clone(),
            self.voice.history.clone(),
            self.recency,
        ));
        let text = self.expand(template, format);
        let recorder = self.recorder.take();
        text.map(|text| {
            recorder
                .map(|recorder| recorder.finish(text))
                .unwrap_or_default()
        })
    }

    pub fn missing_count(&self) -> usize {
        self.missing.len()
    }

    /// A problem for each undefined symbol that has been met.
    pub fn missing(&self) -> Vec<Problem> {
        let place = |symbol: Option<usize>| {
            symbol.map_or_else(
                || Place::file("the axiom"),
                |symbol| self.grammar.place(symbol, None),
            )
        };
        self.missing
            .iter()
            .map(|(key, &(symbol, format))| self.grammar.undefined(key, place(symbol), format))
            .collect()
    }

    fn explain(&self, Overrun { limit, mut chain }: Overrun) -> Problem {
        let place = chain
            .first()
            .and_then(|key| self.grammar.find(key))
            .map(|symbol| self.grammar.place(symbol, None));
        chain.reverse();
        if chain.len() > 12 {
            chain.splice(8..chain.len() - 3, ["…".to_owned()]);
        }
        place.unwrap_or_default().error(format!(
            "the expansion passed the limit of {limit}, in {}",
            chain.join(" → ")
        ))
    }

    fn template(&mut self, template: &Template, context: Context) -> Result<(), Overrun> {
        for part in &template.0 {
            match part {
                Part::Text(text) => self.text(text),
                Part::Term(term) => self.term(term, context)?,
                Part::Action(action) => self.action(action, context)?,
            }
        }
        Ok(())
    }

    #[inline]
    fn text(&mut self, mut text: &str) {
        if let Some(recorder) = &mut self.recorder {
            recorder.text(text);
        }
        if self.is_after_gap && !text.is_empty() {
            if self.out.is_empty() || self.out.ends_with([' ', '\n']) {
                text = text.strip_prefix(' ').unwrap_or(text);
            }
            if self.out.ends_with(' ')
                && text.starts_with(['.', ',', ';', ':', '!', '?', ')', '”', '\n'])
            {
                self.out.pop();
            }
            self.is_after_gap = text.is_empty();
        }
        self.work += text.len() / BYTES_PER_TERM;
        self.out.push_str(text);
    }

    /// Expands a template whose text is not part of the output.
    fn aside(&mut self, template: &Template, context: Context) -> Result<String, Overrun> {
        let saved = (
            std::mem::take(&mut self.out),
            std::mem::take(&mut self.is_after_gap),
        );
        let result = self.template(
            template,
            Context {
                depth: context.depth + 1,
                ..context
            },
        );
        self.is_after_gap = saved.1;
        let text = std::mem::replace(&mut self.out, saved.0);
        result.map(|()| text)
    }

    fn term(&mut self, term: &Term, context: Context) -> Result<(), Overrun> {
        self.work += 1;
        self.check_limits(context)?;
        self.record(|recorder| recorder.open(&term.source, term.marker.spelling()));
        term.actions
            .iter()
            .try_for_each(|action| self.action(action, context))?;
        let built;
        let (key, symbol) = match &term.name {
            Name::Fixed { key, symbol } => (key, symbol.or_else(|| self.grammar.find(key))),
            Name::Built(inner) => {
                built = key(&self.aside(inner, context)?);
                self.work += 3;
                (&built, self.grammar.find(&built))
            }
        };
        let marker = match term.marker {
            Marker::None => None,
            Marker::Character(index) => Some(index),
            Marker::Inherited => context.marker,
        };
        let start = self.out.len();
        let inner = Context {
            marker,
            depth: context.depth + 1,
            ..context
        };
        self.body(key, symbol, inner)
            .and_then(|()| self.modify(term, start, context))
            .map_err(|mut overrun| {
                overrun.chain.push(excerpt(key));
                overrun
            })?;
        self.is_after_gap |= self.out.len() == start && context.format != Format::Tracery;
        if let Some(recorder) = &mut self.recorder {
            recorder.close(&self.out, start);
        }
        for action in &term.actions {
            if let Action::Push { key, .. } = action {
                self.pushed.get_mut(key).and_then(Vec::pop);
            }
        }
        Ok(())
    }

    #[inline]
    fn check_limits(&self, context: Context) -> Result<(), Overrun> {
        let limit = match () {
            () if context.depth >= MAX_DEPTH => format!("{MAX_DEPTH} levels of recursion"),
            () if self.out.len() > MAX_TEXT_BYTES => {
                format!("{} MiB of text", MAX_TEXT_BYTES >> 20)
            }
            () if self.work > MAX_TERMS => "a million terms".to_owned(),
            () if self.recorder.as_ref().is_some_and(Recorder::is_full) => {
                "what a trace can hold".to_owned()
            }
            () => return Ok(()),
        };
        Err(Overrun {
            limit,
            chain: Vec::new(),
        })
    }

    #[inline]
    fn record(&mut self, note: impl FnOnce(&mut Recorder)) {
        if let Some(recorder) = &mut self.recorder {
            note(recorder);
        }
    }

    /// Writes what a name stands for: a pushed value, a recalled rule or a fresh choice.
    fn body(&mut self, key: &str, symbol: Option<usize>, context: Context) -> Result<(), Overrun> {
        let grammar = self.grammar;
        if let Some(values) = self.pushed.get(key).and_then(|stack| stack.last()) {
            let value = values[self.voice.dice.below(values.len())].clone();
            self.record(|recorder| recorder.resolve(key, Outcome::Pushed, &value, symbol, None));
            self.text(&value);
        } else if let Some(rule) = context
            .marker
            .and_then(|index| self.characters[index].get(key))
            .cloned()
        {
            self.record(|recorder| recorder.resolve(key, Outcome::Recalled, &rule, symbol, None));
            self.work += 2 + rule.len() / 4;
            self.template(&grammar.template(&rule, Format::Native).0, context)?;
        } else if let Some(index) =
            symbol.filter(|index| !grammar.symbols[*index].templates.is_empty())
        {
            let (symbol, rule) = (&grammar.symbols[index], self.choose(index));
            let text = &symbol.definition.rules[rule].text;
            if let Some(character) = context.marker {
                self.characters[character].insert(key.to_owned(), text.clone());
            }
            let outcome = if context.marker.is_some() {
                Outcome::Stored
            } else {
                Outcome::Chosen
            };
            self.record(|recorder| recorder.resolve(key, outcome, text, Some(index), Some(rule)));
            self.template(
                &symbol.templates[rule],
                Context {
                    symbol: Some(index),
                    format: symbol.format,
                    ..context
                },
            )?;
        } else {
            // Tracery's `#[x:a]#` has no name, and a symbol with no rules has nothing to say.
            let is_undefined = symbol.is_none() && key != "##";
            self.record(|recorder| {
                recorder.resolve(
                    key,
                    if is_undefined {
                        Outcome::Missing
                    } else {
                        Outcome::Action
                    },
                    "",
                    symbol,
                    None,
                )
            });
            if is_undefined && self.missing.len() < super::check::MAX_PROBLEMS {
                self.missing
                    .entry(key.to_owned())
                    .or_insert((context.symbol, context.format));
            }
            if is_undefined && context.format != Format::Prototype {
                self.text(&format!(
                    "(({}))",
                    if context.format == Format::Tracery {
                        key.trim_matches('#')
                    } else {
                        key
                    }
                ));
            }
        }
        Ok(())
    }

    #[inline]
    fn choose(&mut self, index: usize) -> usize {
        let symbol = &self.grammar.symbols[index];
        let (p, Voice { dice, history }) = (self.recency.of(symbol), &mut *self.voice);
        let fixed = self
            .recorder
            .as_ref()
            .and_then(|recorder| recorder.fixed_choice(index, symbol));
        let rule = if p == 1.0 {
            fixed.unwrap_or_else(|| symbol.draw(dice))
        } else {
            let uses = history.of(symbol);
            let rule = fixed.unwrap_or_else(|| uses.draw(symbol, p, dice, &mut self.work));
            uses.record(rule);
            rule
        };
        if let Some(log) = &mut self.log {
            log.push((index, rule));
        }
        rule
    }

    fn modify(&mut self, term: &Term, start: usize, context: Context) -> Result<(), Overrun> {
        for modifier in &term.modifiers {
            let start = self.out.floor_char_boundary(start);
            let modified = modifier.apply(&self.out[start..], MAX_TEXT_BYTES);
            self.work += modified
                .as_ref()
                .map_or(MAX_TERMS, |text| 1 + text.len() / 8);
            self.check_limits(context)?;
            let modified = modified.unwrap_or_default();
            if let Some(recorder) = self
                .recorder
                .as_mut()
                .filter(|_| modified.ends_with(&self.out[start..]))
            {
                recorder.shift_children(modified.len() - (self.out.len() - start));
            }
            self.out.truncate(start);
            self.out.push_str(&modified);
        }
        Ok(())
    }

    fn action(&mut self, action: &Action, context: Context) -> Result<(), Overrun> {
        self.work += 1;
        self.check_limits(context)?;
        self.record(|recorder| recorder.open("[…]", ""));
        let (name, summary) = match action {
            Action::Push { key, values } => {
                let values = values
                    .iter()
                    .map(|value| self.aside(value, context))
                    .collect::<Result<Vec<_>, _>>()?;
                self.work += values.len();
                let summary = if self.recorder.is_some() {
                    format!("push {}", values.join(", "))
                } else {
                    String::new()
                };
                self.pushed.entry(key.clone()).or_default().push(values);
                (key.as_str(), summary)
            }
            Action::Pop { key } => {
                self.pushed.get_mut(key).and_then(Vec::pop);
                (key.as_str(), "pop".to_owned())
            }
            Action::Run(inner) => ("action", self.aside(inner, context)?),
        };
        if let Some(recorder) = &mut self.recorder {
            recorder.resolve(name, Outcome::Action, &summary, None, None);
            recorder.close(&self.out, self.out.len());
        }
        Ok(())
    }
}
