//! Corpora merged and parsed, ready to expand.

use super::corpus::{Corpus, Definition, Format};
use super::template::Template;
use crate::dice::Dice;
use crate::files::{Place, Problem, excerpt, suggest};
use crate::shared::Shared;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::collections::BTreeMap;

#[derive(Debug, Default)]
pub struct Symbol {
    pub key: String,
    pub format: Format,
    pub definition: Definition,
    /// One for each rule.
    pub templates: Vec<Template>,
    /// The corpora that define it, as indices into [`Grammar::corpora`].
    pub holders: Vec<usize>,
    /// Running totals of the weights; empty when all are the same.
    totals: Vec<f64>,
}

impl Symbol {
    /// A rule drawn by base weight alone.
    #[inline]
    pub fn draw(&self, dice: &mut Dice) -> usize {
        let Some(total) = self.totals.last() else {
            return dice.below(self.templates.len());
        };
        let mark = dice.unit() * total;
        self.totals
            .partition_point(|running| *running <= mark)
            .min(self.totals.len() - 1)
    }
}

#[derive(Debug, Default)]
pub struct Grammar {
    pub corpora: Vec<Shared<Corpus>>,
    pub symbols: IndexMap<String, Symbol, FxBuildHasher>,
    /// The notation of axioms: that of the first of the user's files.
    pub format: Format,
    /// Faults in the files' form and in the rules' notation.
    pub problems: Vec<Problem>,
}

impl Grammar {
    /// Symbols in `own` replace those in `bundled`, and `edits` replace both. Within each, rules add up.
    pub fn new(
        bundled: &[Shared<Corpus>],
        own: &[Shared<Corpus>],
        edits: &BTreeMap<String, Definition>,
    ) -> Self {
        let mut grammar = Self {
            corpora: [bundled, own].concat(),
            format: own.first().map_or(Format::Native, |corpus| corpus.format),
            ..Self::default()
        };
        for (index, corpus) in grammar.corpora.iter().enumerate() {
            grammar.problems.extend(corpus.problems.iter().cloned());
            for (key, (_, definition)) in &corpus.symbols {
                let symbol = grammar.symbols.entry(key.clone()).or_default();
                if symbol
                    .holders
                    .last()
                    .is_none_or(|last| *last < bundled.len() && index >= bundled.len())
                {
                    *symbol = Symbol {
                        format: corpus.format,
                        ..Symbol::default()
                    };
                }
                symbol.holders.push(index);
                symbol
                    .definition
                    .rules
                    .extend(definition.rules.iter().cloned());
                symbol.definition.recency = symbol.definition.recency.or(definition.recency);
            }
        }
        for (name, definition) in edits {
            let format = if name.starts_with('#') && name.ends_with('#') {
                Format::Tracery
            } else {
                Format::Native
            };
            grammar
                .symbols
                .entry(super::key(name))
                .or_insert_with(|| Symbol {
                    format,
                    ..Symbol::default()
                })
                .definition = definition.clone();
        }
        (0..grammar.symbols.len()).for_each(|index| grammar.prepare(index));
        grammar
    }

    fn prepare(&mut self, index: usize) {
        let Some((
            key,
            Symbol {
                definition: Definition { rules, .. },
                format,
                ..
            },
        )) = self.symbols.get_index(index)
        else {
            return;
        };
        let (mut templates, mut faults) = (Vec::with_capacity(rules.len()), Vec::new());
        for rule in rules {
            let (template, fault) =
                Template::parse(&rule.text, *format, &|key| self.symbols.get_index_of(key));
            templates.push(template);
            if let Some(fault) =
                fault.filter(|_| self.problems.len() + faults.len() < super::check::MAX_PROBLEMS)
            {
                faults.push(Problem {
                    is_warning: *format == Format::Tracery,
                    ..self.place(index, Some(&rule.text)).error(fault)
                });
            }
        }
        let running = rules.iter().scan(0.0, |total, rule| {
            *total += rule.weight;
            Some(*total)
        });
        let totals = if rules.iter().all(|rule| rule.weight == rules[0].weight) {
            Vec::new()
        } else {
            running.collect()
        };
        if rules.iter().all(|rule| rule.weight == 0.0)
            && self.problems.len() < super::check::MAX_PROBLEMS
        {
            let cause = if rules.is_empty() {
                "has no rules"
            } else {
                "has bad weights: they are all 0"
            };
            faults.push(Problem {
                is_warning: rules.is_empty(),
                ..self
                    .place(index, None)
                    .error(format!("{} {cause}", excerpt(key)))
            });
        }
        self.problems.extend(faults);
        let key = key.clone();
        let symbol = &mut self.symbols[index];
        (symbol.key, symbol.templates, symbol.totals) = (key, templates, totals);
    }

    /// Parses text that belongs to no symbol, such as an axiom or a scene.
    pub fn template(&self, text: &str, format: Format) -> (Template, Option<String>) {
        Template::parse(text, format, &|key| self.symbols.get_index_of(key))
    }

    /// The symbol whose rules a name draws from: its own, or for `BARREL #1`, BARREL's.
    pub fn find(&self, key: &str) -> Option<usize> {
        self.symbols.get_index_of(key).or_else(|| {
            self.symbols.get_index_of(
                key.rsplit_once('#')
                    .filter(|_| !key.starts_with('#'))?
                    .0
                    .trim_end(),
            )
        })
    }

    /// Where a symbol, or one of its rules, was written.
    pub fn place(&self, symbol: usize, rule: Option<&str>) -> Place {
        let Some((key, symbol)) = self.symbols.get_index(symbol) else {
            return Place::default();
        };
        let mut holders = symbol.holders.iter().map(|holder| &self.corpora[*holder]);
        match holders.find(|corpus| {
            rule.is_none_or(|rule| {
                corpus.symbols[key]
                    .1
                    .rules
                    .iter()
                    .any(|known| known.text == rule)
            })
        }) {
            Some(corpus) => corpus.json.place(&corpus.path(key, rule)),
            None => Place {
                field: format!("grammar.edits.{}", excerpt(key)),
                ..Place::default()
            },
        }
    }

    /// An error in our own notation, and a warning in an imported one.
    pub fn undefined(&self, key: &str, place: Place, format: Format) -> Problem {
        let nearest = suggest(
            key,
            self.symbols
                .keys()
                .take(20_000)
                .filter(|known| known.starts_with('#') == key.starts_with('#')),
        );
        Problem {
            is_warning: format != Format::Native,
            ..place.error(format!("undefined symbol \"{}\"{nearest}", excerpt(key)))
        }
    }

    /// The axiom to use when none is given, if a symbol has one of the customary names.
    pub fn usual_axiom(&self) -> Option<String> {
        let names: &[&str] = if self.format == Format::Tracery {
            &["#origin#"]
        } else {
            &["ORIGIN", "START"]
        };
        names
            .iter()
            .find(|name| self.symbols.contains_key(**name))
            .map(|name| Self::term(name))
    }

    /// Axioms for the symbols that no other symbol uses, those that use the most first.
    pub fn likely_axioms(&self) -> Vec<String> {
        let (mut is_used, mut uses) =
            (vec![false; self.symbols.len()], vec![0; self.symbols.len()]);
        for (index, symbol) in self.symbols.values().enumerate() {
            let mut count = |term: &super::template::Term| {
                if let super::template::Name::Fixed {
                    symbol: Some(used), ..
                } = term.name
                {
                    is_used[used] |= used != index;
                    uses[index] += 1;
                }
            };
            symbol
                .templates
                .iter()
                .for_each(|template| template.visit(&mut count, &mut |_| {}));
        }
        let mut order: Vec<_> = (0..uses.len())
            .filter(|&index| {
                (self.symbols[index].format == Format::Tracery) == (self.format == Format::Tracery)
            })
            .collect();
        order.sort_by_key(|&index| (is_used[index], std::cmp::Reverse(uses[index])));
        let unused = order.iter().take_while(|index| !is_used[**index]).count();
        order
            .iter()
            .take(unused.clamp(1, 8))
            .map(|&index| Self::term(&self.symbols[index].key))
            .collect()
    }

    /// The text that expands one symbol.
    pub fn term(key: &str) -> String {
        if key.starts_with('#') {
            key.to_owned()
        } else {
            format!("{{{key}}}")
        }
    }
}
