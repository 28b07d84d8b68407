//! Turns a tree of tab bars from the form that is saved into the dock's, and back.

use super::panel_id::PanelId;
use super::panels;
use crate::ui::SavedTree;
use egui_dock::{Node, NodeIndex, Tree};

/// No saved split leaves either part with less of the space than this, so both can be grabbed.
const SMALLEST_SHARE: f32 = 0.05;

/// One tab bar, with its first panel in front.
pub fn tab_bar(ids: impl IntoIterator<Item = PanelId>) -> SavedTree {
    SavedTree::Tabs {
        tabs: titles(ids),
        active: 0,
    }
}

fn titles(ids: impl IntoIterator<Item = PanelId>) -> Vec<String> {
    ids.into_iter().map(|id| id.to_string()).collect()
}

/// The tree without unknown or repeated panels, empty tab bars or impossible numbers, or `None`
/// if nothing is left. `seen` collects the titles met so far.
pub fn repaired(saved: SavedTree, seen: &mut Vec<String>) -> Option<SavedTree> {
    match saved {
        SavedTree::Tabs { tabs, active } => {
            let mut kept = Vec::new();
            for title in tabs {
                if panels::find(&title).is_some() && !seen.contains(&title) {
                    seen.push(title.clone());
                    kept.push(title);
                }
            }
            let last = kept.len().checked_sub(1)?;
            Some(SavedTree::Tabs {
                tabs: kept,
                active: active.min(last),
            })
        }
        SavedTree::Split {
            stacked,
            share,
            parts,
        } => {
            let share = if share.is_finite() { share } else { 0.5 };
            match parts.map(|part| repaired(part, seen)) {
                [Some(first), Some(second)] => Some(SavedTree::Split {
                    stacked,
                    share: share.clamp(SMALLEST_SHARE, 1.0 - SMALLEST_SHARE),
                    parts: Box::new([first, second]),
                }),
                [first, second] => first.or(second),
            }
        }
    }
}

/// The dock cannot make an empty tab bar, so a new one holds this until it is filled.
fn placeholder_tabs() -> Vec<PanelId> {
    vec![PanelId::CONTROLS]
}

/// The dock's form of a tree that needs no repair.
pub fn build_tree(saved: SavedTree) -> Tree<PanelId> {
    let mut tree = Tree::new(placeholder_tabs());
    build_node(saved, &mut tree, NodeIndex::root());
    tree
}

/// A tree with no tab bar at all, over which the dock lets a tab be dropped.
pub fn empty_tree() -> Tree<PanelId> {
    let mut tree = Tree::new(placeholder_tabs());
    tree.remove_leaf(NodeIndex::root());
    tree
}

/// Replaces one node of the dock's tree with a saved tree.
fn build_node(saved: SavedTree, tree: &mut Tree<PanelId>, node: NodeIndex) {
    match saved {
        SavedTree::Tabs { tabs, active } => {
            let entries = tabs.iter().filter_map(|title| panels::find(title));
            tree[node] = Node::leaf_with(entries.map(|entry| entry.id).collect());
            let _ = tree.set_active_tab(node, active);
        }
        SavedTree::Split {
            stacked,
            share,
            parts,
        } => {
            let children = if stacked {
                tree.split_below(node, share, placeholder_tabs())
            } else {
                tree.split_right(node, share, placeholder_tabs())
            };
            for (part, child) in parts.into_iter().zip(children) {
                build_node(part, tree, child);
            }
        }
    }
}

/// A tree in the form that the settings file keeps.
pub fn save_tree(tree: &Tree<PanelId>) -> SavedTree {
    save_node(tree, NodeIndex::root())
}

fn save_node(tree: &Tree<PanelId>, node: NodeIndex) -> SavedTree {
    let parts = || Box::new([save_node(tree, node.left()), save_node(tree, node.right())]);
    match tree.iter().nth(node.0) {
        Some(Node::Leaf(bar)) => SavedTree::Tabs {
            tabs: titles(bar.tabs.iter().copied()),
            active: bar.active.0,
        },
        Some(Node::Vertical(split)) => SavedTree::Split {
            stacked: true,
            share: split.fraction,
            parts: parts(),
        },
        Some(Node::Horizontal(split)) => SavedTree::Split {
            stacked: false,
            share: split.fraction,
            parts: parts(),
        },
        Some(Node::Empty) | None => SavedTree::default(),
    }
}
