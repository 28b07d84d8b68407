//! Makes JSON text: afresh, or by changing one member of a file and keeping all else as it was.
//!
//! Printing a parsed file again would lose its author's comments and layout. So a change is spliced
//! into the original text instead, at the offsets that the parser recorded. Setting `b` to 3 in
//! `{"a": 1, /* why */ "b": 2}` replaces just the characters `"b": 2`.

use super::parsed::Json;
use super::parser::JsonParser;
use super::path::JsonPath;
use crate::files::problem::Problem;
use serde::Serialize;
use serde_json::Value;
use std::ops::Range;

/// A spliced value goes on one line unless its indented form is longer than this, so that a short
/// list does not take a line for each item.
const MAX_ONE_LINE_BYTES: usize = 100;

/// Indented JSON with a final newline.
pub fn pretty_json(value: &impl Serialize) -> String {
    let text = serde_json::to_string_pretty(value);
    text.expect("every map that is written has string keys") + "\n"
}

impl Json {
    /// The file's text with the member `key` replaced, or added last, in one object. `parents` are
    /// the keys that lead from the top to that object.
    ///
    /// If that object is empty or missing there is no member to splice beside, and the whole file
    /// is printed afresh.
    pub fn text_with_member(
        &self,
        parents: &[&str],
        key: &str,
        value: &Value,
    ) -> Result<String, Problem> {
        let mut object = &self.value;
        let mut object_path = JsonPath::default();
        for parent in parents {
            object = &object[parent];
            object_path = object_path.key(parent);
        }
        let last_key = object
            .as_object()
            .and_then(|members| members.keys().next_back());
        let Some(last_key) = last_key else {
            return Ok(self.reprinted_with_member(parents, key, value));
        };

        // The anchor is the member to replace, or else the one to follow.
        let is_replacement = object.get(key).is_some();
        let anchor_key = if is_replacement { key } else { last_key };
        let anchor = self.span_of_member(&object_path.key(anchor_key))?;

        let content = &self.text.content;
        let before_anchor = &content[..anchor.start];
        let through_anchor = &content[..anchor.end];
        let after_anchor = &content[anchor.end..];
        let line_break = format!("\n{}", indent_of_last_line(before_anchor));
        let member = member_text(key, value, &line_break);
        if is_replacement {
            Ok(format!("{before_anchor}{member}{after_anchor}"))
        } else {
            Ok(format!(
                "{through_anchor},{line_break}{member}{after_anchor}"
            ))
        }
    }

    /// The bytes of a member in the text, from its key to the end of its value.
    fn span_of_member(&self, path: &JsonPath) -> Result<Range<usize>, Problem> {
        let start = self.offsets.get(&path.hash()).copied().unwrap_or(0);
        // Only starts are recorded, so the end is found by reading the member again.
        let mut parser = JsonParser::new(&self.text, start);
        parser.skip_member()?;
        Ok(start..parser.cursor)
    }

    fn reprinted_with_member(&self, parents: &[&str], key: &str, value: &Value) -> String {
        let mut whole = self.value.clone();
        let mut object = &mut whole;
        for parent in parents {
            object = &mut object[parent];
        }
        object[key] = value.clone();
        pretty_json(&whole)
    }
}

/// The white space with which the last line of `text` starts.
fn indent_of_last_line(text: &str) -> &str {
    let line = text.rsplit('\n').next().unwrap_or_default();
    let indent_length = line.len() - line.trim_start().len();
    &line[..indent_length]
}

/// `"key": value`, with `line_break` between its lines if it needs several.
fn member_text(key: &str, value: &Value, line_break: &str) -> String {
    let quoted_key = Value::from(key);
    let indented = pretty_json(value).trim_end().replace('\n', line_break);
    if indented.len() > MAX_ONE_LINE_BYTES {
        format!("{quoted_key}: {indented}")
    } else {
        format!("{quoted_key}: {value}")
    }
}
