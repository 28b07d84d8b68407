//! Makes a file hold another value, by changing as little of its text as will do.
//!
//! Printing a parsed file again would lose its author's comments and layout. So the old value is
//! compared with the new, and only the differences are made in the file's syntax tree. To go from
//! `[1, /* why */ 2]` to `[1, 3]`, just the character `2` is replaced.

use super::parsed::Json;
use super::removal::remove_items;
use super::write::one_line_json;
use crate::files::problem::Problem;
use crate::files::text::SourceText;
use jsonc_parser::cst::{
    CstArray, CstContainerNode, CstInputValue, CstLeafNode, CstNode, CstObject, CstObjectProp,
};
use serde_json::{Map, Value};

/// A new value goes on one line unless it is longer than this, so that a short list does not take a
/// line for each item.
const MAX_ONE_LINE_BYTES: usize = 100;

impl Json {
    /// The file's text, edited so that it reads as `value`. Members that stay keep their order.
    ///
    /// Only the comments inside a value that goes, or that changes its type, are lost. Of a key
    /// that stands twice, the last is edited, since that is the one that is read.
    pub fn text_with_value(&self, value: &Value) -> Result<String, Problem> {
        // As it will be read back, so that `2.0` is no change from `2`.
        let value = Self::parse(SourceText::new(&self.text.name, value.to_string()))?.value;
        let tree = self.syntax_tree()?;
        if let Some(outermost) = tree.value() {
            update(outermost, &self.value, &value);
        }
        Ok(tree.to_string())
    }
}

/// Makes a node that reads as `old` read as `new`.
fn update(node: CstNode, old: &Value, new: &Value) {
    if old == new {
        return;
    }
    match (&node, old, new) {
        (
            CstNode::Container(CstContainerNode::Array(array)),
            Value::Array(old),
            Value::Array(new),
        ) if !old.is_empty() || array.children().iter().any(CstNode::is_trivia) => {
            update_array(array, old, new);
        }
        (
            CstNode::Container(CstContainerNode::Object(object)),
            Value::Object(old),
            Value::Object(new),
        ) => update_object(object, old, new),
        _ => replace(node, new),
    }
}

/// Walks along both lists. An item that is in both stays as it is written.
fn update_array(array: &CstArray, old: &[Value], new: &[Value]) {
    let nodes = array.elements();
    let mut unwanted = Vec::new();
    let mut old_index = 0;
    let mut new_index = 0;
    let mut added_count = 0;
    while let Some(wanted) = new.get(new_index) {
        let is_needed = |item: &&Value| new[new_index..].contains(item);
        let found = old.get(old_index);
        let can_become_wanted = found.filter(|item| *item == wanted || !is_needed(item));
        match can_become_wanted {
            Some(item) if item != wanted && old[old_index..].contains(wanted) => {
                unwanted.push(nodes[old_index].clone());
                old_index += 1;
            }
            Some(item) => {
                update(nodes[old_index].clone(), item, wanted);
                old_index += 1;
                new_index += 1;
            }
            None => {
                break_long_lists(&array.insert(old_index + added_count, input_of(wanted)));
                added_count += 1;
                new_index += 1;
            }
        }
    }
    unwanted.extend_from_slice(&nodes[old_index..]);
    remove_items(&array.clone().into(), &unwanted);
}

fn update_object(object: &CstObject, old: &Map<String, Value>, new: &Map<String, Value>) {
    let members = object.properties();
    let keys: Vec<String> = members.iter().map(key_of).collect();
    // From the last to the first, so that a new member knows which one it goes before.
    let mut following_key = None;
    for (key, value) in new.iter().rev() {
        let Some(old_value) = old.get(key) else {
            let place = keys.iter().position(|known| Some(known) == following_key);
            let added = object.insert(place.unwrap_or(keys.len()), key, input_of(value));
            break_long_lists(&added.into());
            continue;
        };
        following_key = Some(key);
        if old_value != value
            && let Some(index) = keys.iter().rposition(|known| known == key)
            && let Some(node) = members[index].value()
        {
            update(node, old_value, value);
        }
    }
    let unwanted: Vec<CstNode> = members
        .into_iter()
        .zip(&keys)
        .filter(|(_, key)| !new.contains_key(*key))
        .map(|(member, _)| member.into())
        .collect();
    remove_items(&object.clone().into(), &unwanted);
}

/// The key as our own parser reads it.
fn key_of(member: &CstObjectProp) -> String {
    let written = member.name().map(|name| CstNode::from(name).to_string());
    match Json::parse(SourceText::new("", written.unwrap_or_default())).map(|json| json.value) {
        Ok(Value::String(key)) => key,
        _ => String::new(),
    }
}

fn replace(node: CstNode, value: &Value) {
    let input = input_of(value);
    let replacement = match node {
        CstNode::Container(CstContainerNode::Array(array)) => array.replace_with(input),
        CstNode::Container(CstContainerNode::Object(object)) => object.replace_with(input),
        CstNode::Leaf(CstLeafNode::StringLit(string)) => string.replace_with(input),
        CstNode::Leaf(CstLeafNode::NumberLit(number)) => number.replace_with(input),
        CstNode::Leaf(CstLeafNode::BooleanLit(boolean)) => boolean.replace_with(input),
        CstNode::Leaf(CstLeafNode::NullKeyword(null)) => null.replace_with(input),
        // No other node is a value.
        _ => None,
    };
    replacement.iter().for_each(break_long_lists);
}

/// A value in the form that the library adds to a tree.
fn input_of(value: &Value) -> CstInputValue {
    let line = one_line_json(value);
    let is_long = line.len() > MAX_ONE_LINE_BYTES;
    match value {
        Value::Array(items) if is_long => {
            CstInputValue::Array(items.iter().map(input_of).collect())
        }
        Value::Object(members) if is_long => {
            let inputs = members
                .iter()
                .map(|(key, value)| (key.clone(), input_of(value)));
            CstInputValue::Object(inputs.collect())
        }
        // The library prints a number's text as it is, where it would spread an object over lines.
        _ => CstInputValue::Number(line),
    }
}

/// Gives each item of a new list a line. Only long lists are arrays here; see [`input_of`].
fn break_long_lists(node: &CstNode) {
    if let Some(array) = node.as_array() {
        array.ensure_multiline();
    }
    node.children().iter().for_each(break_long_lists);
}
