//! Makes JSON text afresh.

use serde::Serialize;
use serde_json::Value;

/// Indented JSON with a final newline.
pub fn pretty_json(value: &impl Serialize) -> String {
    let text = serde_json::to_string_pretty(value);
    text.expect("every map that is written has string keys") + "\n"
}

/// JSON on one line, with a space after each comma and colon.
pub(super) fn one_line_json(value: &Value) -> String {
    match value {
        Value::Array(items) => {
            let items: Vec<_> = items.iter().map(one_line_json).collect();
            format!("[{}]", items.join(", "))
        }
        Value::Object(members) => {
            let member_text = |(key, value): (&String, &Value)| {
                format!("{}: {}", Value::from(key.as_str()), one_line_json(value))
            };
            let members: Vec<_> = members.iter().map(member_text).collect();
            format!("{{{}}}", members.join(", "))
        }
        scalar => scalar.to_string(),
    }
}
