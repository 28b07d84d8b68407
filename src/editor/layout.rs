//! Where the panels are, and which main panel is selected.

use super::floating::FloatingWindows;
use super::panel::Placement;
use super::panel_id::PanelId;
use super::panels::{self, LATER_PANELS, PANELS};
use super::tab_scroll::TabScroll;
use super::tab_tree::{build_tree, empty_tree, repaired, save_tree, tab_bar};
use crate::ui::{SavedLayout, SavedTree};
use egui::{Context, Rect};
use egui_dock::{DockState, Node};
use std::collections::HashMap;

/// The share of the window's width that the side panels start with: enough for a row of controls
/// in a window 1280 points wide, while the main panels' tabs still fit beside them.
const SIDE_SHARE: f32 = 0.264;

/// The dock's trees of tabs, docked and floating, and the selection.
pub struct Layout {
    pub dock: DockState<PanelId>,
    /// The main panel whose controls the Controls panel shows.
    pub selected: PanelId,
    /// The one selected before it.
    pub previous: PanelId,
    floating: FloatingWindows,
    tab_scroll: TabScroll,
}

impl Default for Layout {
    fn default() -> Self {
        Self::restored(SavedLayout::default())
    }
}

impl Layout {
    /// Takes up a saved layout, however damaged. One with no panels gives the usual layout.
    pub fn restored(saved: SavedLayout) -> Self {
        let mut seen = Vec::new();
        let mut dock = DockState::new(Vec::new());
        let docked = repaired(saved.docked, &mut seen);
        let floating = FloatingWindows::restored(saved.floating, &mut dock, &mut seen);
        *dock.main_surface_mut() = match docked {
            Some(docked) => build_tree(docked),
            None if seen.is_empty() => build_tree(usual_tree()),
            None => empty_tree(),
        };
        dock.translations.tab_context_menu.eject_button = "Float".to_owned();
        Self {
            dock,
            selected: PanelId::TERRAIN,
            previous: PanelId::TERRAIN,
            floating,
            tab_scroll: TabScroll::default(),
        }
    }

    /// Gives a tab to each panel that is newer than the saved layout, behind those in front.
    /// `introduced` holds the titles of the panels for which that has been done.
    pub fn introduce_later_panels(&mut self, introduced: &mut Vec<String>) {
        for &id in LATER_PANELS {
            if introduced.iter().any(|title| title == id.title()) {
                continue;
            }
            introduced.push(id.to_string());
            if self.is_open(id) {
                continue;
            }
            let in_front = self.visible_panels();
            self.reopen(id);
            for panel in in_front {
                if let Some(tab_path) = self.dock.find_tab(&panel) {
                    let _ = self.dock.set_active_tab(tab_path);
                }
            }
        }
    }

    /// The layout in the form that the settings file keeps.
    pub fn saved(&self) -> SavedLayout {
        SavedLayout {
            docked: save_tree(self.dock.main_surface()),
            floating: self.floating.saved(&self.dock),
        }
    }

    /// Call once the dock has been drawn, with where each tab was.
    pub fn follow_drawing(&mut self, ctx: &Context, tab_rects: &HashMap<PanelId, Rect>) {
        self.floating.follow(ctx, &mut self.dock);
        self.tab_scroll.follow(ctx, &mut self.dock, tab_rects);
    }

    /// Whether a panel has a tab, in front or not.
    pub fn is_open(&self, id: PanelId) -> bool {
        self.dock.find_tab(&id).is_some()
    }

    /// The panel in front in each tab bar, the docked ones first.
    pub fn visible_panels(&self) -> Vec<PanelId> {
        let tab_bars = self.dock.iter_leaves();
        tab_bars
            .filter_map(|(_, bar)| bar.tabs.get(bar.active.0).copied())
            .collect()
    }

    /// Makes a main panel the selected one. Side panels cannot be selected.
    pub fn select(&mut self, id: PanelId) {
        if panels::placement_of(id) == Placement::Main && id != self.selected {
            self.previous = self.selected;
            self.selected = id;
        }
    }

    /// Brings a panel, its tab and any window that it floats in to the front, and selects it.
    pub fn reveal(&mut self, id: PanelId) {
        if !self.is_open(id) {
            self.reopen(id);
        }
        if let Some(tab_path) = self.dock.find_tab(&id) {
            let _ = self.dock.set_active_tab(tab_path);
            self.floating.raise(tab_path.surface);
        }
        self.tab_scroll.show_again(id);
        self.select(id);
    }

    /// Puts a floating panel back among the docked ones.
    pub fn dock_again(&mut self, id: PanelId) {
        if let Some(tab_path) = self.dock.find_tab(&id) {
            self.dock.remove_tab(tab_path);
        }
        self.reveal(id);
    }

    /// A closed panel comes back beside docked ones of its kind, or else in a new tab bar.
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
        let docked = self.dock.main_surface_mut();
        let others = repaired(save_tree(docked), &mut Vec::new());
        *docked = build_tree(match (others, placement) {
            (None, _) => alone,
            (Some(others), Placement::Side) => side_by_side(alone, others),
            (Some(others), Placement::Main) => side_by_side(others, alone),
        });
    }
}

fn list_position(id: PanelId) -> Option<usize> {
    PANELS.iter().position(|entry| entry.id == id)
}

fn side_by_side(side: SavedTree, main: SavedTree) -> SavedTree {
    SavedTree::Split {
        stacked: false,
        share: SIDE_SHARE,
        parts: Box::new([side, main]),
    }
}

fn usual_tree() -> SavedTree {
    side_by_side(
        tab_bar(panels::placed(Placement::Side)),
        tab_bar(panels::placed(Placement::Main)),
    )
}
