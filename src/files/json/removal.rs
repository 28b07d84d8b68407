//! Takes items out of a syntax tree, and leaves the comments around them.
//!
//! The library's own removal takes the comments on an item's line with it. Here an item is erased
//! instead: it stays in the tree and prints as nothing. So nothing may be added to an array or an
//! object after something has been taken out of it.

use jsonc_parser::cst::{CstInputValue, CstLeafNode, CstNode};

/// Removes some of the items of an array, or of the members of an object, with their commas.
pub fn remove_items(container: &CstNode, unwanted: &[CstNode]) {
    let items = container.children_exclude_trivia_and_tokens();
    let is_kept = |item: &&CstNode| {
        let place = item.child_index();
        unwanted.iter().all(|other| other.child_index() != place)
    };
    let ends_with_comma = items.last().and_then(CstNode::trailing_comma).is_some();
    let last_kept = items.iter().rfind(is_kept);
    if !ends_with_comma && let Some(comma) = last_kept.and_then(CstNode::trailing_comma) {
        comma.remove();
    }
    for item in unwanted {
        remove_comma_and_space(item);
        erase_item(item);
    }
}

fn remove_comma_and_space(item: &CstNode) {
    let comma = item.trailing_comma();
    let had_comma = comma.is_some();
    if let Some(comma) = comma {
        comma.remove();
    }
    let (space_before, before) = leading_space(item.previous_siblings());
    let (space_after, after) = leading_space(item.next_siblings());
    let ends_line = after.as_ref().is_some_and(CstNode::is_newline);
    let mut unwanted = Vec::new();
    if ends_line || !had_comma {
        unwanted.extend(space_before);
    }
    if ends_line || had_comma {
        unwanted.extend(space_after);
    }
    if ends_line {
        // The item had its line to itself if a line break comes before it too.
        unwanted.extend(before.filter(CstNode::is_newline));
    }
    unwanted.into_iter().for_each(CstNode::remove);
}

/// The spaces with which some nodes start, and the node after them. Erased items do not count.
fn leading_space(nodes: impl Iterator<Item = CstNode>) -> (Vec<CstNode>, Option<CstNode>) {
    let mut spaces = Vec::new();
    for node in nodes {
        if node.is_whitespace() {
            spaces.push(node);
        } else if !node.to_string().is_empty() {
            return (spaces, Some(node));
        }
    }
    (spaces, None)
}

/// A comment between a member's key and its value stays, with the line break that ends it.
fn erase_item(item: &CstNode) {
    let parts = item.children();
    if item.as_object_prop().is_some() && parts.iter().any(CstNode::is_comment) {
        parts
            .iter()
            .filter(|part| !part.is_trivia())
            .for_each(erase);
    } else {
        erase(item);
    }
}

fn erase(node: &CstNode) {
    let nothing = CstInputValue::Number(String::new());
    let CstNode::Leaf(leaf) = node.clone() else {
        node.children().iter().for_each(erase);
        return;
    };
    match leaf {
        CstLeafNode::StringLit(string) => string.set_raw_value(String::new()),
        CstLeafNode::NumberLit(number) => number.set_raw_value(String::new()),
        CstLeafNode::WordLit(word) => word.set_raw_value(String::new()),
        CstLeafNode::Comment(comment) => comment.set_raw_value(String::new()),
        CstLeafNode::BooleanLit(boolean) => drop(boolean.replace_with(nothing)),
        CstLeafNode::NullKeyword(null) => drop(null.replace_with(nothing)),
        CstLeafNode::Token(_) | CstLeafNode::Whitespace(_) | CstLeafNode::Newline(_) => {
            leaf.remove();
        }
    }
}
