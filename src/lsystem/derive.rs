//! Rewrites all modules at once, step after step.

use super::neighbours::Neighbours;
use super::system::{CLOSE, CUT, Letter, OPEN, Rule, Symbol, System, Word};
use crate::dice::{Dice, mix};
use crate::files::{Place, Problem};
use crate::progress::Progress;
use std::ops::Range;

pub const MAX_STEPS: u32 = 1000;
pub const MAX_MODULES: usize = 12_000_000;
const MAX_NUMBERS: usize = 4 * MAX_MODULES;
/// In copied modules over all steps. It stops slow growth over many steps, and costly arithmetic, in good time.
const MAX_WORK: usize = 250_000_000;
/// The maker of a module that has been there since the axiom.
const FROM_AXIOM: u16 = u16::MAX;

/// How far to derive.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Request {
    pub steps: u32,
    pub seed: u64,
    /// Stop the last step after this many rule applications, leaving the rest of the string as it was.
    pub applications: Option<usize>,
    /// Record which rule made each module.
    pub is_traced: bool,
}

impl Request {
    pub fn new(steps: u32, seed: u64) -> Self {
        Self {
            steps,
            seed,
            applications: None,
            is_traced: false,
        }
    }
}

/// One use of a rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Application {
    pub rule: usize,
    /// The module that was rewritten, with its arguments.
    pub module: String,
    /// The modules that took its place.
    pub result: Range<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Derivation {
    pub word: Word,
    /// The number of modules at each step, from the axiom.
    pub sizes: Vec<usize>,
    /// How many rules the last step applied.
    pub applications: usize,
    /// The application at which the request stopped.
    pub latest: Option<Application>,
    makers: Vec<u16>,
}

impl Derivation {
    /// The rule that made a module, if the derivation was traced and the module is not from the axiom.
    pub fn maker(&self, module: usize) -> Option<usize> {
        self.makers
            .get(module)
            .filter(|rule| **rule != FROM_AXIOM)
            .map(|rule| usize::from(*rule))
    }
}

pub fn derive(
    system: &System,
    request: Request,
    progress: &Progress,
) -> Result<Derivation, Problem> {
    if request.steps > MAX_STEPS {
        return Err(Place::file(&system.text.name).error(format!(
            "steps must be from 0 to {MAX_STEPS}, not {}",
            request.steps
        )));
    }
    let size = system.axiom.symbols.len();
    let makers = vec![FROM_AXIOM; if request.is_traced { size } else { 0 }];
    let mut derived = Derivation {
        word: system.axiom.clone(),
        sizes: vec![size],
        makers,
        ..Derivation::default()
    };
    let (mut work, plain) = (0, Plain::of(system).filter(|_| !request.is_traced));
    for step in 1..=request.steps {
        progress.report(step as usize - 1, request.steps as usize)?;
        let stop = request
            .applications
            .filter(|_| step == request.steps)
            .unwrap_or(usize::MAX);
        let mut rewriter = Rewriter {
            system,
            step,
            // A stream for each step, so that stepping on never changes what came before.
            dice: Dice::new(mix(request.seed, step.into()), "rules"),
            neighbours: system
                .rules
                .iter()
                .any(Rule::has_context)
                .then(|| Neighbours::new(system, &derived.word)),
            work: &mut work,
            bound: Vec::new(),
            stack: Vec::new(),
            candidates: Vec::new(),
        };
        let copied = plain
            .as_ref()
            .filter(|_| stop == usize::MAX)
            .and_then(|plain| plain.rewrite(&derived, rewriter.work));
        derived = copied.map_or_else(|| rewriter.rewrite(&derived, stop, request.is_traced), Ok)?;
    }
    Ok(derived)
}

/// A system with no parameters, choices, context or cuts, in which a step only copies: each symbol's successor,
/// its length, and whether a rule gives it.
struct Plain(Vec<(Vec<Symbol>, usize, bool)>);

impl Plain {
    /// Successors are padded to this length, so that short ones are copied in one move.
    const CHUNK: usize = 8;

    fn of(system: &System) -> Option<Self> {
        let is_plain = |rule: &Rule| {
            rule.condition.is_empty()
                && rule.weight.is_empty()
                && !rule.has_context()
                && !rule.successor.symbols.contains(&CUT)
        };
        let successor = |(symbol, letter): (Symbol, &Letter)| {
            let mut symbols = letter.rules.first().map_or_else(
                || vec![symbol],
                |rule| system.rules[*rule].successor.symbols.clone(),
            );
            let length = symbols.len();
            symbols.resize(length.max(Self::CHUNK), 0);
            (letter.arity == 0 && letter.rules.len() <= 1).then_some((
                symbols,
                length,
                !letter.rules.is_empty(),
            ))
        };
        (system.rules.iter().all(is_plain) && !system.axiom.symbols.contains(&CUT)).then(|| {
            (0..)
                .zip(&system.letters)
                .map(successor)
                .collect::<Option<_>>()
                .map(Self)
        })?
    }

    /// `None` past a limit, which the general way then explains.
    fn rewrite(&self, old: &Derivation, work: &mut usize) -> Option<Derivation> {
        let successors = || {
            old.word
                .symbols
                .iter()
                .map(|symbol| &self.0[usize::from(*symbol)])
        };
        let (size, applications) = successors()
            .fold((0, 0), |(size, count), (_, length, is_rule)| {
                (size + length, count + usize::from(*is_rule))
            });
        *work = Some(*work + size + applications)
            .filter(|work| *work <= MAX_WORK && size <= MAX_MODULES)?;
        let (mut symbols, mut end) = (vec![0; size + Self::CHUNK], 0);
        for (padded, length, _) in successors() {
            match <&[Symbol; Self::CHUNK]>::try_from(&padded[..]) {
                Ok(short) => symbols[end..end + Self::CHUNK].copy_from_slice(short),
                Err(_) => symbols[end..end + length].copy_from_slice(padded),
            }
            end += length;
        }
        symbols.truncate(size);
        Some(Derivation {
            word: Word {
                symbols,
                parameters: Vec::new(),
            },
            sizes: [&old.sizes[..], &[size]].concat(),
            applications,
            ..Derivation::default()
        })
    }
}

struct Rewriter<'a> {
    system: &'a System,
    step: u32,
    dice: Dice,
    neighbours: Option<Neighbours<'a>>,
    work: &'a mut usize,
    /// The parameters of a rule with context.
    bound: Vec<f64>,
    stack: Vec<f64>,
    candidates: Vec<(usize, f64)>,
}

impl Rewriter<'_> {
    fn rewrite(
        &mut self,
        old: &Derivation,
        stop: usize,
        is_traced: bool,
    ) -> Result<Derivation, Problem> {
        let system = self.system;
        let mut new = Derivation {
            sizes: old.sizes.clone(),
            ..Derivation::default()
        };
        let word = &mut new.word;
        *self.work += if self.neighbours.is_some() {
            3 * old.word.symbols.len()
        } else {
            0
        };
        // While a branch is being cut off: how many brackets are open inside it.
        let mut cut_depth = None;
        for (index, (symbol, own)) in system.modules(&old.word).enumerate() {
            cut_depth = match (cut_depth, symbol) {
                (None, CUT) => Some(0),
                (None, _) | (Some(0), CLOSE) => None,
                (Some(depth), OPEN) => Some(depth + 1),
                (Some(depth), CLOSE) => Some(depth - 1),
                (Some(depth), _) => Some(depth),
            };
            if cut_depth.is_some() {
                continue;
            }
            let rules = &system.letter(symbol).rules;
            let chosen = if rules.is_empty() || new.applications == stop {
                None
            } else {
                self.choose(rules, index, own)?
            };
            if let Some(chosen) = chosen {
                let (successor, first) = (&system.rules[chosen].successor, word.parameters.len());
                successor
                    .symbols
                    .iter()
                    .for_each(|symbol| word.symbols.push(*symbol));
                let bound = if system.rules[chosen].has_context() {
                    &self.bound
                } else {
                    own
                };
                successor.arguments.run(bound, &mut word.parameters);
                if let Some(value) = word.parameters[first..]
                    .iter()
                    .find(|value| !value.is_finite())
                {
                    return Err(system.rule_error(
                        chosen,
                        format!(
                            "at step {} this rule gives {value}, which is not a finite number",
                            self.step
                        ),
                    ));
                }
                *self.work += 1 + successor.symbols.len() + successor.arguments.cost;
                new.applications += 1;
                if new.applications == stop {
                    let (module, end) = (
                        system.spell(&old.word, index..index + 1, 3),
                        word.symbols.len(),
                    );
                    new.latest = Some(Application {
                        rule: chosen,
                        module,
                        result: end - successor.symbols.len()..end,
                    });
                }
            } else {
                word.symbols.push(symbol);
                own.iter().for_each(|value| word.parameters.push(*value));
                *self.work += 1 + own.len();
            }
            if is_traced {
                new.makers.resize(
                    word.symbols.len(),
                    chosen.map_or(old.makers[index], |rule| rule as u16),
                );
            }
            if word.symbols.len() > MAX_MODULES
                || word.parameters.len() > MAX_NUMBERS
                || *self.work > MAX_WORK
            {
                return Err(self.too_large(word));
            }
        }
        new.sizes.push(word.symbols.len());
        Ok(new)
    }

    #[cold]
    fn too_large(&self, word: &Word) -> Problem {
        let limit = match () {
            () if word.symbols.len() > MAX_MODULES => {
                format!("{} million modules", MAX_MODULES / 1_000_000)
            }
            () if word.parameters.len() > MAX_NUMBERS => {
                format!("{} million parameters", MAX_NUMBERS / 1_000_000)
            }
            () => format!("{} million operations", MAX_WORK / 1_000_000),
        };
        let cause = format!(
            "step {} would pass the limit of {limit}; step {} is the last that fits",
            self.step,
            self.step - 1
        );
        Place::file(&self.system.text.name).error(cause)
    }

    /// Draws by weight among the rules that fit. Those with context are preferred to those without.
    #[inline]
    fn choose(
        &mut self,
        rules: &[usize],
        index: usize,
        own: &[f64],
    ) -> Result<Option<usize>, Problem> {
        let all = &self.system.rules;
        if let [only] = *rules
            && all[only].condition.is_empty()
            && all[only].weight.is_empty()
            && !all[only].has_context()
        {
            return Ok(Some(only));
        }
        self.candidates.clear();
        for wants_context in [true, false] {
            for &rule in rules
                .iter()
                .filter(|rule| all[**rule].has_context() == wants_context)
            {
                let Rule {
                    condition,
                    weight,
                    left,
                    right,
                    ..
                } = &all[rule];
                *self.work += 3 + condition.cost + weight.cost + left.len() + right.len();
                if wants_context && !self.bind(rule, index) {
                    continue;
                }
                let bound = if wants_context { &self.bound } else { own };
                if condition.value_or_one(bound, &mut self.stack) != 0.0 {
                    let weight = weight.value_or_one(bound, &mut self.stack);
                    if !(0.0..f64::INFINITY).contains(&weight) {
                        return Err(self.system.rule_error(
                            rule,
                            format!("a weight must be a finite number from 0 up, not {weight}"),
                        ));
                    }
                    self.candidates.push((rule, weight));
                }
            }
            if let Some(drawn) = self
                .dice
                .weighted(self.candidates.iter().map(|candidate| candidate.1))
            {
                let rule = self.candidates[drawn].0;
                self.bind(rule, index);
                return Ok(Some(rule));
            }
        }
        Ok(None)
    }

    fn bind(&mut self, rule: usize, index: usize) -> bool {
        self.neighbours
            .as_ref()
            .and_then(|neighbours| {
                neighbours.bind(&self.system.rules[rule], index, &mut self.bound)
            })
            .is_some()
    }
}
