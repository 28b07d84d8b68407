//! Where the panels are, and which main panel is selected.

use super::panel::Placement;
use super::panel_id::PanelId;
use super::panels::{self, PANELS};
use crate::ui::SavedLayout;
use egui_dock::{DockState, Node, NodeIndex, Tree};

/// The share of the window's width that the side panels start with: enough for a row of controls
/// in a window 1280 points wide.
const SIDE_SHARE: f32 = 0.275;
/// No saved split leaves either part with less of the space than this, so both can be grabbed.
const SMALLEST_SHARE: f32 = 0.05;

/// The dock's tree of tabs, and the selection.
pub struct Layout {
    pub dock: DockState<PanelId>,
    /// The main panel whose controls the Controls panel shows.
    pub selected: PanelId,
    /// The one selected before it.
    pub previous: PanelId,
}

impl Default for Layout {
    fn default() -> Self {
        Self::restored(SavedLayout::default())
    }
}

impl Layout {
    /// Takes up a saved layout, however damaged. One with no panels gives the usual layout.
    pub fn restored(saved: SavedLayout) -> Self {
        let saved = repaired(saved, &mut Vec::new()).unwrap_or_else(usual_layout);
        let mut dock = DockState::new(placeholder_tabs());
        build_node(saved, dock.main_surface_mut(), NodeIndex::root());
        Self {
            dock,
            selected: PanelId::TERRAIN,
            previous: PanelId::TERRAIN,
        }
    }

    /// The layout in the form that the settings file keeps.
    pub fn saved(&self) -> SavedLayout {
        save_node(self.dock.main_surface(), NodeIndex::root())
    }

    /// Whether a panel has a tab, in front or not.
    pub fn is_open(&self, id: PanelId) -> bool {
        self.dock.find_tab(&id).is_some()
    }

    /// The panel in front in each tab bar.
    pub fn visible_panels(&self) -> Vec<PanelId> {
        let tab_bars = self.dock.main_surface().iter().filter_map(Node::get_leaf);
        tab_bars
            .filter_map(|bar| bar.tabs.get(bar.active.0).copied())
            .collect()
    }

    /// Makes a main panel the selected one. Side panels cannot be selected.
    pub fn select(&mut self, id: PanelId) {
        if panels::placement_of(id) == Placement::Main && id != self.selected {
            self.previous = self.selected;
            self.selected = id;
        }
    }

    /// Brings a panel to the front and selects it.
    pub fn reveal(&mut self, id: PanelId) {
        if !self.is_open(id) {
            self.reopen(id);
        }
        if let Some(tab_path) = self.dock.find_tab(&id) {
            let _ = self.dock.set_active_tab(tab_path);
        }
        self.select(id);
    }

    /// A closed panel comes back beside others of its kind, or else in a new tab bar.
    fn reopen(&mut self, id: PanelId) {
        let placement = panels::placement_of(id);
        let is_same_kind = |other: &PanelId| panels::placement_of(*other) == placement;
        let mut tab_bars = self
            .dock
            .main_surface_mut()
            .iter_mut()
            .filter_map(Node::get_leaf_mut);
        if let Some(bar) = tab_bars.find(|bar| bar.tabs.iter().any(is_same_kind)) {
            let is_listed_earlier = |other: &&PanelId| list_position(**other) < list_position(id);
            let position = bar.tabs.iter().take_while(is_listed_earlier).count();
            bar.insert_tab(position, id);
            return;
        }
        drop(tab_bars);
        let alone = tab_bar([id]);
        let saved = match placement {
            Placement::Side => side_by_side(alone, self.saved()),
            Placement::Main => side_by_side(self.saved(), alone),
        };
        self.dock = Self::restored(saved).dock;
    }
}

fn list_position(id: PanelId) -> Option<usize> {
    PANELS.iter().position(|entry| entry.id == id)
}

fn titles(ids: impl IntoIterator<Item = PanelId>) -> Vec<String> {
    ids.into_iter().map(|id| id.to_string()).collect()
}

fn tab_bar(ids: impl IntoIterator<Item = PanelId>) -> SavedLayout {
    SavedLayout::Tabs {
        tabs: titles(ids),
        active: 0,
    }
}

fn side_by_side(side: SavedLayout, main: SavedLayout) -> SavedLayout {
    SavedLayout::Split {
        stacked: false,
        share: SIDE_SHARE,
        parts: Box::new([side, main]),
    }
}

fn usual_layout() -> SavedLayout {
    side_by_side(
        tab_bar(panels::placed(Placement::Side)),
        tab_bar(panels::placed(Placement::Main)),
    )
}

/// The layout without unknown or repeated panels, empty tab bars or impossible numbers, or `None`
/// if nothing is left. `seen` collects the titles met so far.
fn repaired(saved: SavedLayout, seen: &mut Vec<String>) -> Option<SavedLayout> {
    match saved {
        SavedLayout::Tabs { tabs, active } => {
            let mut kept = Vec::new();
            for title in tabs {
                if panels::find(&title).is_some() && !seen.contains(&title) {
                    seen.push(title.clone());
                    kept.push(title);
                }
            }
            let last = kept.len().checked_sub(1)?;
            Some(SavedLayout::Tabs {
                tabs: kept,
                active: active.min(last),
            })
        }
        SavedLayout::Split {
            stacked,
            share,
            parts,
        } => {
            let share = if share.is_finite() { share } else { 0.5 };
            match parts.map(|part| repaired(part, seen)) {
                [Some(first), Some(second)] => Some(SavedLayout::Split {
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

/// Replaces one node of the dock's tree with a saved layout.
fn build_node(saved: SavedLayout, tree: &mut Tree<PanelId>, node: NodeIndex) {
    match saved {
        SavedLayout::Tabs { tabs, active } => {
            let entries = tabs.iter().filter_map(|title| panels::find(title));
            tree[node] = Node::leaf_with(entries.map(|entry| entry.id).collect());
            let _ = tree.set_active_tab(node, active);
        }
        SavedLayout::Split {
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

fn save_node(tree: &Tree<PanelId>, node: NodeIndex) -> SavedLayout {
    let parts = || Box::new([save_node(tree, node.left()), save_node(tree, node.right())]);
    match tree.iter().nth(node.0) {
        Some(Node::Leaf(bar)) => SavedLayout::Tabs {
            tabs: titles(bar.tabs.iter().copied()),
            active: bar.active.0,
        },
        Some(Node::Vertical(split)) => SavedLayout::Split {
            stacked: true,
            share: split.fraction,
            parts: parts(),
        },
        Some(Node::Horizontal(split)) => SavedLayout::Split {
            stacked: false,
            share: split.fraction,
            parts: parts(),
        },
        Some(Node::Empty) | None => SavedLayout::default(),
    }
}
