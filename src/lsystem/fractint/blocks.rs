//! Recognises a Fractint file, and finds its `Name { … }` blocks.
//!
//! Files in the wild have stray text between their entries, blocks of prose, names on the line
//! above the brace, and missing braces. None of these may spoil the entries around it.

use crate::files::SourceText;

/// The starts of lines that only a file in our own notation has.
const OUR_SETTINGS: &[&str] = &["axiom:", "ω", "version:"];

/// One line of a block, trimmed and without its comment.
pub struct BlockLine<'a> {
    /// Its number in the file, from 1.
    pub number: usize,
    /// It is never empty.
    pub statement: &'a str,
}

/// What stands between a pair of braces.
pub struct FractintBlock<'a> {
    /// Empty if it has none.
    pub name: &'a str,
    /// Whether the brace starts its line. Any name then comes from the line above, and may be only
    /// stray text before a block of prose.
    pub is_named_above: bool,
    /// The number of the line with the opening brace, from 1.
    pub line_number: usize,
    /// The lines that hold something.
    pub lines: Vec<BlockLine<'a>>,
}

impl FractintBlock<'_> {
    /// Whether its name, or the lack of one, marks it as prose.
    pub fn is_comment(&self) -> bool {
        self.name.is_empty() || self.name.eq_ignore_ascii_case("comment")
    }
}

/// Each line of a file, trimmed and without its comment.
fn code_lines(text: &SourceText) -> impl Iterator<Item = &str> {
    let lines = text.content.lines();
    lines.map(|line| before(line, ';').trim())
}

/// The part of a line before the first `mark`, or all of it if there is none.
fn before(line: &str, mark: char) -> &str {
    line.split_once(mark).map_or(line, |(start, _)| start)
}

/// Whether a file is Fractint's and not ours. The extension cannot tell, so the content must.
pub fn is_fractint(text: &SourceText) -> bool {
    if !code_lines(text).any(opens_block) || code_lines(text).any(is_our_setting) {
        return false;
    }
    // Arrows suggest our notation, but Fractint's commands can spell `->` too.
    let has_arrows = code_lines(text).any(|line| line.contains("->") || line.contains('→'));
    code_lines(text).any(has_fractint_axiom) || !has_arrows
}

/// In our notation a `{` begins a polygon, and has an arrow, a colon or a `#` before it.
fn opens_block(line: &str) -> bool {
    match line.split_once('{') {
        Some((name, _)) => !name.contains([':', '>', '→', '#']),
        None => false,
    }
}

fn is_our_setting(line: &str) -> bool {
    OUR_SETTINGS.iter().any(|start| line.starts_with(start))
}

/// Fractint's `Axiom` has no colon after it.
fn has_fractint_axiom(line: &str) -> bool {
    match line.to_lowercase().split_once("axiom") {
        Some((_, rest)) => !rest.trim_start().starts_with(':'),
        None => false,
    }
}

/// Every block of a file, prose included.
pub fn find_blocks(text: &SourceText) -> Vec<FractintBlock<'_>> {
    let mut blocks: Vec<FractintBlock> = Vec::new();
    // Whether the last of the blocks still lacks its closing brace.
    let mut is_open = false;
    // The line before this one, if that stood outside any block.
    let mut line_above = "";
    for (number, line) in (1..).zip(code_lines(text)) {
        let mut body = line;
        let open_block = blocks.last().filter(|_| is_open);
        if let Some((heading, after_brace)) = line.split_once('{')
            && starts_new_block(heading, open_block)
        {
            blocks.push(FractintBlock {
                name: block_name(heading, line_above),
                is_named_above: heading.is_empty(),
                line_number: number,
                lines: Vec::new(),
            });
            is_open = true;
            body = after_brace;
        }

        if is_open && let Some(block) = blocks.last_mut() {
            let statement = before(body, '}').trim();
            if !statement.is_empty() {
                block.lines.push(BlockLine { number, statement });
            }
            is_open = !body.contains('}');
            line_above = "";
        } else {
            line_above = line;
        }
    }
    blocks
}

/// Whether a `{` with `heading` before it starts a block.
///
/// It does so even inside another block, which has then lost its closing brace, unless it is part
/// of prose or of a rule.
fn starts_new_block(heading: &str, open_block: Option<&FractintBlock>) -> bool {
    let Some(open_block) = open_block else {
        return true;
    };
    let is_in_prose = open_block.name.is_empty();
    let is_in_rule = heading.contains('=');
    !is_in_prose && !is_in_rule
}

/// A block's name stands before its brace, or alone on the line above.
fn block_name<'a>(heading: &'a str, line_above: &'a str) -> &'a str {
    let name = heading.trim();
    let is_one_word_above = !line_above.contains(' ');
    if name.is_empty() && is_one_word_above {
        line_above
    } else {
        name
    }
}
