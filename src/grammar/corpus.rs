//! One file of symbols, in our format or an imported one, and writing edits back into it.

use super::template::key;
use super::tracery;
use crate::files::{Json, JsonPath, Problem, Text, excerpt, pretty};
use crate::tuning::{Checker, Parameter, Spec};
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const VERSION: u64 = 1;
const SECTIONS: &[&str] = &[
    "version",
    "about",
    "symbols",
    "qualities",
    "storylets",
    "words",
    "endings",
    "fates",
];
const WEIGHT: Spec = Spec::new("weight", "").range(0.0, 1e12, "");
const RECENCY: Spec = Spec::new("recency", "").range(0.0, 1.0, "");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Native,
    Tracery,
    Prototype,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub text: String,
    pub weight: f64,
}

/// A symbol as it is written. Its JSON form is the one that a corpus uses.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Value", into = "Value")]
pub struct Definition {
    pub rules: Vec<Rule>,
    pub recency: Option<f64>,
}

/// Lenient: [`Parameter::check`] is what reports faults.
impl From<Value> for Definition {
    fn from(value: Value) -> Self {
        Self::read(&value)
    }
}

impl From<Definition> for Value {
    fn from(definition: Definition) -> Self {
        let rule = |Rule { text, weight }| {
            if weight == 1.0 {
                json!(text)
            } else {
                json!({"text": text, "weight": weight})
            }
        };
        let rules: Vec<_> = definition.rules.into_iter().map(rule).collect();
        definition.recency.map_or_else(
            || json!(rules),
            |recency| json!({"rules": rules, "recency": recency}),
        )
    }
}

fn one_or_many(value: &Value) -> &[Value] {
    value
        .as_array()
        .map_or(std::slice::from_ref(value), Vec::as_slice)
}

fn weight_of(value: &Value) -> f64 {
    value
        .get("weight")
        .and_then(Value::as_f64)
        .filter(|weight| (WEIGHT.min..=WEIGHT.max).contains(weight))
        .unwrap_or(1.0)
}

impl Definition {
    fn read(value: &Value) -> Self {
        let rule = |rule: &Value| {
            let text = match rule.get("text").unwrap_or(rule) {
                Value::String(text) => text.clone(),
                plain @ (Value::Number(_) | Value::Bool(_)) => plain.to_string(),
                _ => return None,
            };
            Some(Rule {
                text,
                weight: weight_of(rule),
            })
        };
        let rules = one_or_many(value.get("rules").unwrap_or(value))
            .iter()
            .flat_map(one_or_many)
            .filter_map(rule)
            .collect();
        Self {
            rules,
            recency: value
                .get("recency")
                .and_then(Value::as_f64)
                .map(|recency| recency.clamp(0.0, 1.0)),
        }
    }
}

impl Parameter for Definition {
    fn check(value: &Value, _: &Spec, path: &JsonPath, checker: &mut Checker) {
        let (mut rules, mut path) = (value, path.clone());
        if value.is_object() {
            checker.fields(value, &path, &["rules", "recency"]);
            value
                .get("recency")
                .inspect(|recency| checker.number(recency, &RECENCY, &path.key("recency"), false));
            (rules, path) = (&value["rules"], path.key("rules"));
        }
        if !rules.is_array() && !rules.is_string() {
            return checker.error(&path, "must be a list of rules".into());
        }
        for (index, rule) in one_or_many(rules)
            .iter()
            .enumerate()
            .filter(|(_, rule)| !rule.is_string())
        {
            let path = path.index(index);
            if !rule["text"].is_string() {
                checker.error(
                    &path,
                    format!(
                        "a rule is a string or {{\"text\": …, \"weight\": …}}, not {}",
                        excerpt(&rule.to_string())
                    ),
                );
                continue;
            }
            checker.fields(rule, &path, &["text", "weight"]);
            rule.get("weight")
                .inspect(|weight| checker.number(weight, &WEIGHT, &path.key("weight"), false));
        }
    }
}

#[derive(Debug)]
pub struct Corpus {
    pub json: Json,
    pub format: Format,
    /// By key, in the file's order, each with its name as written.
    pub symbols: IndexMap<String, (String, Definition)>,
    /// Faults in the file's form. The symbols hold whatever could be read.
    pub problems: Vec<Problem>,
}

impl Corpus {
    pub fn parse(text: Text) -> Result<Self, Problem> {
        let json = Json::parse(text)?;
        let (top, mut symbols) = (
            JsonPath::default(),
            IndexMap::<String, (String, Definition)>::new(),
        );
        let map = json
            .value
            .as_object()
            .ok_or_else(|| json.place(&top).error("expected a JSON object, in { }"))?;
        let format = if json.value["version"].is_number()
            || json.value["symbols"].is_object()
            || json.value["storylets"][0].is_object()
        {
            json.require_version(VERSION)?;
            Format::Native
        } else if map.values().any(|value| value.get("productions").is_some()) {
            Format::Prototype
        } else {
            Format::Tracery
        };
        // In our own files a repeated key has silently lost someone's rules.
        let duplicates = json.duplicates.iter().map(|problem| Problem {
            is_warning: format != Format::Native,
            ..problem.clone()
        });
        let mut checker = Checker {
            json: &json,
            problems: duplicates.collect(),
        };
        let mut add = |key: String, name: &str, Definition { rules, recency }| {
            let definition = &mut symbols
                .entry(key)
                .or_insert_with(|| (name.to_owned(), Definition::default()))
                .1;
            definition.rules.extend(rules);
            definition.recency = definition.recency.or(recency);
        };
        match format {
            Format::Native => {
                checker.fields(&json.value, &top, SECTIONS);
                if map
                    .get("symbols")
                    .is_some_and(|symbols| !symbols.is_object())
                {
                    checker.error(
                        &top.key("symbols"),
                        "must be an object from names to lists of rules".into(),
                    );
                }
                for (name, value) in json.value["symbols"].as_object().into_iter().flatten() {
                    Definition::check(value, &WEIGHT, &top.key("symbols").key(name), &mut checker);
                    add(key(name), name, Definition::read(value));
                }
            }
            Format::Tracery => map
                .iter()
                .for_each(|(name, value)| add(tracery::key(name), name, Definition::read(value))),
            Format::Prototype => {
                for (text, value) in map {
                    value.get("weight").inspect(|weight| {
                        checker.number(weight, &WEIGHT, &top.key(text).key("weight"), false)
                    });
                    for name in one_or_many(&value["productions"]) {
                        let rules = vec![Rule {
                            text: text.clone(),
                            weight: weight_of(value),
                        }];
                        match name.as_str() {
                            Some(name) => add(
                                key(name),
                                name,
                                Definition {
                                    rules,
                                    recency: None,
                                },
                            ),
                            None => checker.error(
                                &top.key(text),
                                "\"productions\" must be a list of names".into(),
                            ),
                        }
                    }
                }
            }
        }
        let problems = checker.problems;
        Ok(Self {
            json,
            format,
            symbols,
            problems,
        })
    }

    /// Where a symbol, or one of its rules, stands in the file.
    pub fn path(&self, key: &str, rule: Option<&str>) -> JsonPath {
        let Some((name, definition)) = self.symbols.get(key) else {
            return JsonPath::default();
        };
        let (path, value) = match self.format {
            Format::Prototype => {
                return JsonPath::top(
                    rule.or(definition.rules.first().map(|rule| &*rule.text))
                        .unwrap_or_default(),
                );
            }
            Format::Tracery => (JsonPath::top(name), &self.json.value[name]),
            Format::Native => (
                JsonPath::top("symbols").key(name),
                &self.json.value["symbols"][name],
            ),
        };
        match definition
            .rules
            .iter()
            .position(|known| Some(&*known.text) == rule)
        {
            Some(index) if value.is_object() => path.key("rules").index(index),
            Some(index) => path.index(index),
            None => path,
        }
    }

    /// The corpus with one symbol replaced or added. Its order is kept, and outside the prototype's format so are
    /// the comments and layout around the symbol.
    pub fn with_symbol(&self, key: &str, definition: &Definition) -> Result<Self, Problem> {
        let name = self.symbols.get(key).map_or(
            if self.format == Format::Tracery {
                key.trim_matches('#')
            } else {
                key
            },
            |symbol| &symbol.0,
        );
        let content = match self.format {
            Format::Native if self.json.value["symbols"].is_object() => {
                self.json
                    .with_member(&["symbols"], name, &definition.clone().into())?
            }
            Format::Native => {
                self.json
                    .with_member(&[], "symbols", &json!({ name: definition }))?
            }
            Format::Tracery
                if definition.recency.is_some()
                    || definition.rules.iter().any(|rule| rule.weight != 1.0) =>
            {
                let cause =
                    "Tracery files cannot hold weights or recency; this edit stays in the preset";
                return Err(self.json.place(&self.path(key, None)).error(cause));
            }
            Format::Tracery => self
                .json
                .with_member(&[], name, &definition.clone().into())?,
            Format::Prototype => self.inside_out(key, name, definition)?,
        };
        Self::parse(Text::new(&self.json.text.name, content))
    }

    fn inside_out(
        &self,
        symbol: &str,
        name: &str,
        definition: &Definition,
    ) -> Result<String, Problem> {
        let refuse = |what: &str| {
            self.json.place(&self.path(symbol, None)).error(format!(
                "the prototype's format {what}; this edit stays in the preset"
            ))
        };
        if definition.recency.is_some() {
            return Err(refuse("cannot hold recency"));
        }
        let mut table = self.json.value.as_object().cloned().unwrap_or_default();
        let mut weights: IndexMap<&str, f64> = IndexMap::new();
        for rule in &definition.rules {
            *weights.entry(&rule.text).or_default() += rule.weight;
            table
                .entry(&rule.text)
                .or_insert_with(|| json!({"productions": []}));
        }
        for (text, entry) in table.iter_mut().filter(|entry| entry.1.is_object()) {
            let is_own = |name: &Value| name.as_str().is_some_and(|name| key(name) == symbol);
            let mut names = one_or_many(&entry["productions"]).to_vec();
            match weights.get(text.as_str()) {
                None => names.retain(|name| !is_own(name)),
                Some(weight) if *weight != weight_of(entry) && !names.iter().all(is_own) => {
                    return Err(refuse("gives a text one weight for all of its symbols"));
                }
                Some(weight) => {
                    if *weight != weight_of(entry) {
                        entry["weight"] = json!(weight);
                    }
                    names.extend((!names.iter().any(is_own)).then(|| json!(name)));
                }
            }
            entry["productions"] = names.into();
        }
        table.retain(|text, entry| {
            entry["productions"] != json!([]) || self.json.value[text] == *entry
        });
        Ok(pretty(&table))
    }
}
