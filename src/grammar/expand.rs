//! The one expander: turns a template into text, remembering what it has said of each character.
//!
//! # The problem
//!
//! A plain grammar chooses afresh for every term, so `{NAME} lost {NAME.possessive} hat` speaks of
//! two people. A story needs its characters to keep their names, and its words to agree.
//!
//! # The method
//!
//! Expansion is depth-first and left to right, into one buffer. For each term:
//!
//! 1. Settle its name. Terms nested in the name are expanded first, and their text becomes part of
//!    it.
//! 2. Settle whose memory it uses, by the *marker* before its name: the first character's for `*`,
//!    the second's for `**`, and for `?` the same as the term whose rule it came from. With no
//!    marker it uses none.
//! 3. Find what the name stands for. The first of these that exists is taken: a value pushed by a
//!    Tracery action; the rule stored in the memory; text that the game has given; a rule newly
//!    chosen from the symbol, which is then stored.
//!    Otherwise the name is undefined, which is noted but does not stop the expansion.
//!    On a ground, a term that uses no memory chooses from the symbol's variant, if it has one.
//! 4. Expand that rule, and apply the term's modifiers to the text that it wrote.
//!
//! So `{*{*GENDER} FORENAME} {*{*GENDER} PATRONYMIC}` might take these steps:
//!
//! ```text
//! {*GENDER}                 chosen and stored: masculine
//! {*MASCULINE FORENAME}     chosen and stored: Leo
//! {*GENDER}                 recalled:          masculine
//! {*MASCULINE PATRONYMIC}   chosen and stored: Nikolayevich
//! ```
//!
//! A memory holds the chosen *rule*, not its finished text. If `FULL NAME` is stored as
//! `{?NAME} {?SURNAME}`, each recall expands that again. So a changed surname shows in the full
//! name, and a character who was first in one scene can be second in the next.
//!
//! # The guarantee
//!
//! A marked term gives the same rule for as long as the memory holds it, and a recall does not
//! count as a use for recency. The same grammar, state and memories give the same text, whether or
//! not a trace is recorded. Every expansion ends, if need be at a limit.

use super::deck::Deck;
use super::format::CorpusFormat;
use super::keys::{self, NAMELESS_TAG_KEY, tracery_name};
use super::limits::{ExpansionLimit, LimitPassed, MAX_DEPTH, MAX_TEXT_BYTES, MAX_WORK, cost};
use super::merged::{Grammar, MAX_PROBLEMS};
use super::modifier::Modifier;
use super::output::OutputText;
use super::recency::{NO_RECENCY, Recency};
use super::state::{CharacterMemory, ExpanderState};
use super::template::{MemoryMarker, Template, TemplatePart, Term, TermName, TraceryAction};
use super::trace::{FixedChoices, TermOutcome, Trace, TraceRecorder};
use crate::files::{Location, Problem};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// Room for a few sentences, so that a short expansion never has to grow its buffer.
const INITIAL_OUTPUT_BYTES: usize = 256;

/// Where the text being expanded came from.
#[derive(Clone, Copy)]
struct Scope {
    /// The index of the character whose memory the enclosing term uses: what `?` stands for.
    character: Option<usize>,
    /// The index of the symbol whose rule was last chosen on the way here. `None` in the axiom.
    symbol: Option<usize>,
    /// The format of that symbol, or of the axiom.
    format: CorpusFormat,
    /// How many terms and actions enclose the text.
    depth: usize,
    /// Whether the text is part of a recalled rule. That may have been stored on another ground.
    is_recalled: bool,
}

/// One choice of a rule, by indices.
pub struct RuleChoice {
    pub symbol: usize,
    pub rule: usize,
}

/// Expands templates with one grammar.
pub struct Expander<'a> {
    grammar: &'a Grammar,
    recency: Recency,
    state: &'a mut ExpanderState,
    /// The memories that `*` and `**` use. They start empty, and last from one expansion to the
    /// next.
    pub characters: [CharacterMemory; 2],
    /// The key of the ground whose variants are used, if any.
    ground: Option<String>,
    /// The keys met so far that name no symbol, each with how many came before it, and where it
    /// was first met.
    undefined: BTreeMap<String, (usize, Scope)>,
    /// If set, every choice is appended to it.
    pub(super) choice_log: Option<Vec<RuleChoice>>,
    /// Present while a trace is being made.
    recorder: Option<TraceRecorder>,
    /// For each key, the stack that Tracery's actions push onto. Each level is a set of
    /// alternatives.
    pushed: FxHashMap<String, Vec<Vec<String>>>,
    /// By the index of their symbol.
    decks: FxHashMap<usize, Option<Deck>>,
    output: OutputText,
    /// The cost of this expansion so far, in units of one plain term. See [`cost`].
    work: usize,
}

impl<'a> Expander<'a> {
    /// An expander that draws its choices from `state`, and leaves it ready for the next.
    pub fn new(grammar: &'a Grammar, recency: Recency, state: &'a mut ExpanderState) -> Self {
        Self {
            grammar,
            recency,
            state,
            characters: Default::default(),
            ground: None,
            undefined: BTreeMap::new(),
            choice_log: None,
            recorder: None,
            pushed: FxHashMap::default(),
            decks: FxHashMap::default(),
            output: OutputText::default(),
            work: 0,
        }
    }

    /// The same expander, which uses the variants of the ground with this name, if there is one.
    pub fn on_ground(mut self, name: Option<&str>) -> Self {
        self.ground = name.map(keys::symbol_key);
        self
    }

    /// Expands a template written in `format`. Fails only at a limit.
    pub fn expand(&mut self, template: &Template, format: CorpusFormat) -> Result<String, Problem> {
        self.pushed.clear();
        self.output = OutputText::with_capacity(INITIAL_OUTPUT_BYTES);
        self.work = 0;
        let scope = Scope {
            character: None,
            symbol: None,
            format,
            depth: 0,
            is_recalled: false,
        };
        self.expand_template(template, scope)
            .map_err(|passed| passed.into_problem(self.grammar))?;
        self.output.close_final_gap();
        Ok(std::mem::take(&mut self.output).into_string())
    }

    /// Expands while recording every step, and makes the choices that are fixed in advance.
    pub fn trace(
        &mut self,
        template: &Template,
        format: CorpusFormat,
        fixed_choices: &FixedChoices,
    ) -> Result<Trace, Problem> {
        let history = self.state.history.clone();
        let recorder = TraceRecorder::new(fixed_choices.clone(), history, self.recency);
        self.recorder = Some(recorder);
        let expanded = self.expand(template, format);
        // The recorder is removed even after a failure, so that later expansions go unrecorded.
        let recorder = self.recorder.take();
        let text = expanded?;
        Ok(recorder.map_or_else(Trace::default, |recorder| recorder.finish(text)))
    }

    /// How many different undefined symbols have been met, in all expansions so far.
    pub fn undefined_count(&self) -> usize {
        self.undefined.len()
    }

    /// A problem for each undefined symbol that has been met, in all expansions so far.
    pub fn undefined_problems(&self) -> Vec<Problem> {
        self.undefined_problems_from(0).collect()
    }

    /// The same, but for the first few to be met. Each is slow to make, since it looks for the
    /// nearest name.
    pub fn undefined_problems_from(&self, first: usize) -> impl Iterator<Item = Problem> {
        let undefined = self.undefined.iter();
        let later = undefined.filter(move |(_, (number, _))| *number >= first);
        later.map(|(key, (_, scope))| {
            let place = match scope.symbol {
                Some(symbol_index) => self.grammar.place(symbol_index, None),
                None => Location::file("the axiom"),
            };
            self.grammar.undefined_problem(key, place, scope.format)
        })
    }

    fn expand_template(&mut self, template: &Template, scope: Scope) -> Result<(), LimitPassed> {
        for part in &template.parts {
            match part {
                TemplatePart::Text(text) => self.write(text),
                TemplatePart::Term(term) => self.expand_term(term, scope)?,
                TemplatePart::Action(action) => self.run_action(action, scope)?,
            }
        }
        Ok(())
    }

    #[inline]
    fn write(&mut self, text: &str) {
        self.record(|recorder| recorder.add_text(text));
        let bytes_written = self.output.push(text);
        self.work += cost::writing(bytes_written);
    }

    /// Expands a name or an action's value, whose text is not part of the output.
    fn expand_apart(&mut self, template: &Template, scope: Scope) -> Result<String, LimitPassed> {
        let inner_scope = Scope {
            depth: scope.depth + 1,
            ..scope
        };
        let main_output = std::mem::take(&mut self.output);
        let result = self.expand_template(template, inner_scope);
        let side_output = std::mem::replace(&mut self.output, main_output);
        result?;
        Ok(side_output.into_string())
    }

    fn expand_term(&mut self, term: &Term, scope: Scope) -> Result<(), LimitPassed> {
        self.work += cost::TERM;
        self.check_limits(scope)?;
        self.record(|recorder| recorder.open_term(term));
        for action in &term.actions {
            self.run_action(action, scope)?;
        }

        let built_key;
        let (key, symbol) = match &term.name {
            TermName::Fixed { key, symbol } => {
                (key, symbol.or_else(|| self.grammar.find_symbol(key)))
            }
            TermName::Built(name) => {
                built_key = keys::symbol_key(&self.expand_apart(name, scope)?);
                self.work += cost::BUILT_NAME;
                (&built_key, self.grammar.find_symbol(&built_key))
            }
        };
        let character = match term.marker {
            MemoryMarker::None => None,
            MemoryMarker::Character(index) => Some(index),
            MemoryMarker::Inherited => scope.character,
        };
        let inner_scope = Scope {
            character,
            depth: scope.depth + 1,
            ..scope
        };

        let grammar = self.grammar;
        let (key, symbol) = match self.variant_to_use(symbol, inner_scope) {
            Some(variant) => (&grammar.symbols[variant].key, Some(variant)),
            None => (key, symbol),
        };

        let length_before = self.output.len();
        self.expand_key(key, symbol, inner_scope)
            .map_err(|passed| passed.within(key))?;
        for modifier in &term.modifiers {
            self.apply_modifier(modifier, length_before, scope)
                .map_err(|passed| passed.within(key))?;
        }
        // Tracery leaves spacing alone.
        if self.output.len() == length_before && scope.format != CorpusFormat::Tracery {
            self.output.mark_gap();
        }
        if let Some(recorder) = &mut self.recorder {
            let start = self.output.start_of_text_since(length_before);
            recorder.close(start, self.output.tail(start));
        }

        // What a tag's own actions pushed lasts only as long as the tag.
        for action in &term.actions {
            if let TraceryAction::Push { key, .. } = action {
                self.pop_pushed(key);
            }
        }
        Ok(())
    }

    /// The index of the variant that stands in for a term's symbol, if one does.
    #[inline]
    fn variant_to_use(&self, symbol: Option<usize>, scope: Scope) -> Option<usize> {
        let ground = self.ground.as_ref()?;
        let plain_symbol = symbol?;
        let symbols = &self.grammar.symbols;
        let variant = *symbols[plain_symbol].variants_by_ground.get(ground)?;
        // People travel, so what is remembered of them must be true on any ground.
        let is_remembered = scope.character.is_some() || scope.is_recalled;
        // A variant's own rules can name the plain symbol, to add to its rules and not hide them.
        let is_in_variant = scope
            .symbol
            .is_some_and(|owner| symbols[owner].is_variant_of(plain_symbol));
        (!is_remembered && !is_in_variant).then_some(variant)
    }

    /// Writes what a key stands for: a pushed value, a recalled rule or a fresh choice.
    fn expand_key(
        &mut self,
        key: &str,
        symbol: Option<usize>,
        scope: Scope,
    ) -> Result<(), LimitPassed> {
        if let Some(alternatives) = self.pushed.get(key).and_then(|stack| stack.last()) {
            let value = alternatives[self.state.dice.below(alternatives.len())].clone();
            self.record(|recorder| recorder.resolve(key, TermOutcome::Pushed, &value, symbol));
            self.write(&value);
            return Ok(());
        }
        if let Some(character) = scope.character
            && let Some(rule_text) = self.characters[character].get(key).cloned()
        {
            self.record(|recorder| {
                recorder.resolve(key, TermOutcome::Recalled, &rule_text, symbol)
            });
            self.work += cost::recalling(rule_text.len());
            // A memory does not record notation, so its rules are always read in our own.
            let recalled = self.grammar.parse_text(&rule_text, CorpusFormat::Native);
            let recalled_scope = Scope {
                is_recalled: true,
                ..scope
            };
            return self.expand_template(&recalled.template, recalled_scope);
        }
        if let Some(value) = self.state.given.get(key).cloned() {
            self.record(|recorder| recorder.resolve(key, TermOutcome::Pushed, &value, symbol));
            self.write(&value);
            return Ok(());
        }
        match symbol {
            Some(index) if self.grammar.symbols[index].rule_count() > 0 => {
                return self.expand_fresh_choice(key, index, scope);
            }
            None if key != NAMELESS_TAG_KEY => self.write_undefined(key, scope),
            // A symbol with no rules, or a tag with no name, has nothing to say.
            Some(_) | None => {
                self.record(|recorder| recorder.resolve(key, TermOutcome::Action, "", symbol));
            }
        }
        Ok(())
    }

    /// Chooses one of a symbol's rules, stores it if the term uses a memory, and expands it.
    #[inline]
    fn expand_fresh_choice(
        &mut self,
        key: &str,
        symbol_index: usize,
        scope: Scope,
    ) -> Result<(), LimitPassed> {
        let symbol = &self.grammar.symbols[symbol_index];
        let rule = self.choose_rule(symbol_index);
        let rule_text = &symbol.definition.rules[rule].text;
        let outcome = if let Some(character) = scope.character {
            self.characters[character].insert(key.to_owned(), rule_text.clone());
            TermOutcome::Stored
        } else {
            TermOutcome::Chosen
        };
        self.record(|recorder| {
            recorder.resolve(key, outcome, rule_text, Some(symbol_index));
            recorder.set_chosen_rule(rule);
        });
        let rule_scope = Scope {
            symbol: Some(symbol_index),
            format: symbol.format,
            ..scope
        };
        self.expand_template(&symbol.templates[rule], rule_scope)
    }

    /// The index of the rule to use. A choice that was fixed in advance draws no dice.
    #[inline]
    fn choose_rule(&mut self, symbol_index: usize) -> usize {
        let symbol = &self.grammar.symbols[symbol_index];
        let repeat_factor = self.recency.repeat_factor_of(symbol);
        let dice = &mut self.state.dice;
        let fixed_rule = match &self.recorder {
            Some(recorder) => recorder.fixed_choice(symbol_index, symbol),
            None => None,
        };
        let rule = if repeat_factor == NO_RECENCY {
            fixed_rule.unwrap_or_else(|| symbol.draw_by_weight(dice))
        } else {
            let history = self.state.history.of_symbol(symbol);
            let mut no_deck = None;
            let deck = if repeat_factor == 0.0 {
                self.decks.entry(symbol_index).or_default()
            } else {
                &mut no_deck
            };
            let rule = fixed_rule
                .unwrap_or_else(|| history.draw(symbol, repeat_factor, deck, dice, &mut self.work));
            history.record_use(rule);
            if let Some(deck) = deck {
                deck.record_use(rule);
            }
            rule
        };
        if let Some(log) = &mut self.choice_log {
            log.push(RuleChoice {
                symbol: symbol_index,
                rule,
            });
        }
        rule
    }

    /// Notes a key that names no symbol, and writes what the format shows in its place.
    fn write_undefined(&mut self, key: &str, scope: Scope) {
        self.record(|recorder| recorder.resolve(key, TermOutcome::Undefined, "", None));
        let number = self.undefined.len();
        if number < MAX_PROBLEMS {
            self.undefined
                .entry(key.to_owned())
                .or_insert((number, scope));
        }
        let shown_name = match scope.format {
            CorpusFormat::Native => key,
            CorpusFormat::Tracery => tracery_name(key),
            // In this format an undefined name comes to nothing.
            CorpusFormat::Prototype => return,
        };
        self.write(&format!("(({shown_name}))"));
    }

    /// Modifies the text that was written since the output's length was `length_before`.
    fn apply_modifier(
        &mut self,
        modifier: &Modifier,
        length_before: usize,
        scope: Scope,
    ) -> Result<(), LimitPassed> {
        let start = self.output.start_of_text_since(length_before);
        let original = self.output.tail(start);
        let modified = modifier.apply(original, MAX_TEXT_BYTES);
        self.work += match &modified {
            Some(text) => cost::modifying(text.len()),
            // A result too long to build takes all the work there is, so the check below fails.
            None => MAX_WORK,
        };
        self.check_limits(scope)?;
        let modified = modified.unwrap_or_default();
        if let Some(recorder) = &mut self.recorder
            && let Some(prefix) = modified.strip_suffix(original)
        {
            // The modifier only put something in front, as `.a` does.
            recorder.shift_descendants(prefix.len());
        }
        self.output.replace_tail(start, &modified);
        Ok(())
    }

    fn run_action(&mut self, action: &TraceryAction, scope: Scope) -> Result<(), LimitPassed> {
        self.work += cost::TERM;
        self.check_limits(scope)?;
        self.record(TraceRecorder::open_action);
        match action {
            TraceryAction::Push { key, values } => {
                let mut alternatives = Vec::with_capacity(values.len());
                for value in values {
                    alternatives.push(self.expand_apart(value, scope)?);
                }
                self.work += cost::TERM * alternatives.len();
                self.record(|recorder| {
                    let summary = format!("push {}", alternatives.join(", "));
                    recorder.resolve(key, TermOutcome::Action, &summary, None);
                });
                let stack = self.pushed.entry(key.clone()).or_default();
                stack.push(alternatives);
            }
            TraceryAction::Pop { key } => {
                self.pop_pushed(key);
                self.record(|recorder| recorder.resolve(key, TermOutcome::Action, "pop", None));
            }
            TraceryAction::Run(template) => {
                let text = self.expand_apart(template, scope)?;
                self.record(|recorder| {
                    recorder.resolve("action", TermOutcome::Action, &text, None)
                });
            }
        }
        let end = self.output.len();
        self.record(|recorder| recorder.close(end, ""));
        Ok(())
    }

    /// Undoes the latest push of a key, if there is one.
    fn pop_pushed(&mut self, key: &str) {
        if let Some(stack) = self.pushed.get_mut(key) {
            stack.pop();
        }
    }

    #[inline]
    fn check_limits(&self, scope: Scope) -> Result<(), LimitPassed> {
        let limit = if scope.depth >= MAX_DEPTH {
            ExpansionLimit::Depth
        } else if self.output.len() > MAX_TEXT_BYTES {
            ExpansionLimit::TextLength
        } else if self.work > MAX_WORK {
            ExpansionLimit::Work
        } else if self.recorder.as_ref().is_some_and(TraceRecorder::is_full) {
            ExpansionLimit::TraceSize
        } else {
            return Ok(());
        };
        Err(LimitPassed::new(limit))
    }

    /// Tells the recorder of a step. With no trace being made, `note` is not run and costs nothing.
    #[inline]
    fn record(&mut self, note: impl FnOnce(&mut TraceRecorder)) {
        if let Some(recorder) = &mut self.recorder {
            note(recorder);
        }
    }
}
