//! A symbol's rules as they are written, and their JSON form.
//!
//! A definition is a list of rules, or `{"rules": […], "recency": 0.5}`. A rule is a string, or
//! `{"text": "heron", "weight": 3}`. Reading takes whatever it can and never fails, so that a
//! faulty file can still be opened. Checking is a separate step, which reports the faults.

use crate::files::{JsonPath, excerpt};
use crate::tuning::{Parameter, ParameterChecker, ParameterSpec};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// The weight of a rule that states none.
pub const DEFAULT_WEIGHT: f64 = 1.0;
/// The upper limit keeps the sum of a symbol's weights finite.
const WEIGHT: ParameterSpec = ParameterSpec::new("weight", "").with_range(0.0, 1e12, "");
/// The range of a repeat factor. Neither of these specs has a tooltip or a unit.
const RECENCY: ParameterSpec = ParameterSpec::new("recency", "").with_range(0.0, 1.0, "");

/// One of the texts that a symbol can stand for.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    /// The text as written, with its terms unparsed.
    pub text: String,
    /// How likely it is beside the symbol's other rules, before recency.
    pub weight: f64,
}

impl Rule {
    /// `None` if the value holds no text. A number or a boolean counts as its own spelling.
    fn read(value: &Value) -> Option<Self> {
        let text = match value.get("text").unwrap_or(value) {
            Value::String(text) => text.clone(),
            scalar @ (Value::Number(_) | Value::Bool(_)) => scalar.to_string(),
            Value::Null | Value::Array(_) | Value::Object(_) => return None,
        };
        Some(Self {
            text,
            weight: read_weight(value),
        })
    }

    fn into_json(self) -> Value {
        if self.weight == DEFAULT_WEIGHT {
            json!(self.text)
        } else {
            json!({"text": self.text, "weight": self.weight})
        }
    }
}

/// A symbol as it is written. Its JSON form is the one that a corpus uses.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "Value", into = "Value")]
pub struct SymbolDefinition {
    /// The rules, in the order written.
    pub rules: Vec<Rule>,
    /// The symbol's own repeat factor, if any: the share of its weight that the latest rule keeps.
    pub recency: Option<f64>,
}

impl SymbolDefinition {
    /// Takes whatever can be read as rules. Lists within the list are flattened, one level deep.
    pub(super) fn read(value: &Value) -> Self {
        let listed = value.get("rules").unwrap_or(value);
        let rules = one_or_many(listed)
            .iter()
            .flat_map(one_or_many)
            .filter_map(Rule::read)
            .collect();
        let recency = value.get("recency").and_then(Value::as_f64);
        Self {
            rules,
            recency: recency.map(|recency| recency.clamp(RECENCY.min, RECENCY.max)),
        }
    }

    /// Adds a later definition of the same symbol. Rules add up, and the first recency set stays.
    pub(super) fn append(&mut self, later: Self) {
        self.rules.extend(later.rules);
        self.recency = self.recency.or(later.recency);
    }
}

impl From<Value> for SymbolDefinition {
    fn from(value: Value) -> Self {
        Self::read(&value)
    }
}

impl From<SymbolDefinition> for Value {
    fn from(definition: SymbolDefinition) -> Self {
        let rules: Vec<Value> = definition.rules.into_iter().map(Rule::into_json).collect();
        match definition.recency {
            Some(recency) => json!({"rules": rules, "recency": recency}),
            None => json!(rules),
        }
    }
}

impl Parameter for SymbolDefinition {
    fn check(value: &Value, _: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        check_definition(value, path, checker);
    }
}

/// The items of a list, or any other value as a list of one.
pub fn one_or_many(value: &Value) -> &[Value] {
    match value.as_array() {
        Some(items) => items,
        None => std::slice::from_ref(value),
    }
}

/// An object's `weight`, or the default if that is absent or out of range.
pub fn read_weight(object: &Value) -> f64 {
    object
        .get("weight")
        .and_then(Value::as_f64)
        .filter(|weight| (WEIGHT.min..=WEIGHT.max).contains(weight))
        .unwrap_or(DEFAULT_WEIGHT)
}

/// Reports the faults in a definition's form.
pub fn check_definition(value: &Value, path: &JsonPath, checker: &mut ParameterChecker) {
    if value.is_object() {
        checker.check_field_names(value, path, &["rules", "recency"]);
        check_optional_number(value, "recency", &RECENCY, path, checker);
        check_rules(&value["rules"], &path.key("rules"), checker);
    } else {
        check_rules(value, path, checker);
    }
}

fn check_rules(rules: &Value, path: &JsonPath, checker: &mut ParameterChecker) {
    if !rules.is_array() && !rules.is_string() {
        checker.report_error(path, "must be a list of rules".into());
        return;
    }
    for (index, rule) in one_or_many(rules).iter().enumerate() {
        if rule.is_string() {
            continue;
        }
        let rule_path = path.index(index);
        if rule["text"].is_string() {
            checker.check_field_names(rule, &rule_path, &["text", "weight"]);
            check_weight(rule, &rule_path, checker);
        } else {
            let found = excerpt(&rule.to_string());
            let cause =
                format!("a rule is a string or {{\"text\": …, \"weight\": …}}, not {found}");
            checker.report_error(&rule_path, cause);
        }
    }
}

/// Reports an object's `weight` if it has one that is not a number in range.
pub fn check_weight(object: &Value, object_path: &JsonPath, checker: &mut ParameterChecker) {
    check_optional_number(object, "weight", &WEIGHT, object_path, checker);
}

fn check_optional_number(
    object: &Value,
    field: &str,
    spec: &ParameterSpec,
    object_path: &JsonPath,
    checker: &mut ParameterChecker,
) {
    if let Some(number) = object.get(field) {
        let must_be_whole = false;
        checker.check_number(number, spec, &object_path.key(field), must_be_whole);
    }
}
