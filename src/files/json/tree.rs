//! Builds jsonc-parser's syntax tree, which keeps every character, for any text that we read.
//!
//! That library refuses some of what our parser takes, such as `#` comments and the number `007`.
//! So it is given an outline, in which each comment, string and number has a plain stand-in, and
//! the real spellings are then put back into the leaves of its tree.

use super::parsed::Json;
use super::parser::{ends_bare_word, find_closing_quote};
use crate::files::problem::{Location, Problem, ProblemKind};
use jsonc_parser::ParseOptions;
use jsonc_parser::cst::{CstLeafNode, CstNode, CstRootNode};

impl Json {
    /// A tree that prints as exactly this file's text.
    pub(super) fn syntax_tree(&self) -> Result<CstRootNode, Problem> {
        let (outline, spellings) = outline_of(&self.text.content);
        let tree = CstRootNode::parse(&outline, &ParseOptions::default()).map_err(|error| {
            let problem =
                Location::file(&self.text.name).error(format!("cannot be edited: {error}"));
            problem.of_kind(ProblemKind::Internal)
        })?;
        restore_spellings(&tree.clone().into(), &mut spellings.into_iter());
        Ok(tree)
    }
}

/// The text with stand-ins, and in order what they stand for.
fn outline_of(text: &str) -> (String, Vec<&str>) {
    let mut outline = String::new();
    let mut spellings = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (length, stand_in) = leading_piece(rest);
        let (piece, after) = rest.split_at(length);
        if stand_in.is_some() {
            spellings.push(piece);
        }
        outline.push_str(stand_in.unwrap_or(piece));
        rest = after;
    }
    (outline, spellings)
}

/// The length of the token or the space with which well-formed text starts, and any stand-in.
fn leading_piece(text: &str) -> (usize, Option<&'static str>) {
    if text.starts_with("//") || text.starts_with('#') {
        let line = text.lines().next().unwrap_or(text);
        return (line.len(), Some("//"));
    }
    if let Some(comment) = text.strip_prefix("/*") {
        let length = comment.find("*/").map(|inside| inside + "/**/".len());
        return (length.unwrap_or(text.len()), Some("/**/"));
    }
    if text.starts_with('"') {
        let length = find_closing_quote(text).map(|quote| quote + 1);
        return (length.unwrap_or(text.len()), Some("\"\""));
    }
    let word_length = text.find(ends_bare_word).unwrap_or(text.len());
    match &text[..word_length] {
        "" => (text.ceil_char_boundary(1), None),
        "true" | "false" | "null" => (word_length, None),
        _ => (word_length, Some("0")),
    }
}

fn restore_spellings<'a>(node: &CstNode, spellings: &mut impl Iterator<Item = &'a str>) {
    let mut next = || spellings.next().unwrap_or_default().to_owned();
    match node {
        CstNode::Leaf(CstLeafNode::Comment(comment)) => comment.set_raw_value(next()),
        CstNode::Leaf(CstLeafNode::StringLit(string)) => string.set_raw_value(next()),
        CstNode::Leaf(CstLeafNode::NumberLit(number)) => number.set_raw_value(next()),
        _ => {
            for child in node.children() {
                restore_spellings(&child, spellings);
            }
        }
    }
}
