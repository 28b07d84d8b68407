//! Divides a tab in two: side by side where both parts fit, and else one above the other.

use egui::{Panel, Ui};

/// While they are stacked, neither part can be dragged shorter than this.
const SMALLEST_HEIGHT: f32 = 80.0;

/// Where a pane goes, when there is room beside the rest and when there is not.
#[derive(Clone, Copy)]
pub enum PaneEdge {
    LeftOrTop,
    RightOrBottom,
}

/// The part of a tab whose edge can be dragged. What is drawn after it fills the rest.
pub struct SidePane {
    /// Tells it from other panes, so that each keeps the size that it was dragged to.
    pub name: &'static str,
    pub edge: PaneEdge,
    /// The least width in which the pane can be used.
    pub min_width: f32,
    /// The same for the rest of the tab.
    pub min_width_of_rest: f32,
    /// Its share of the width at first, while it is at the side.
    pub width_share: f32,
    /// Its share of the height at first, while it is stacked.
    pub height_share: f32,
}

impl SidePane {
    /// Takes the pane's space out of `ui`, and fills it.
    pub fn show(&self, ui: &mut Ui, add_contents: impl FnOnce(&mut Ui)) {
        let max_width = ui.available_width() - self.min_width_of_rest;
        let panel = if max_width >= self.min_width {
            self.at_the_side(ui.available_width(), max_width)
        } else {
            self.stacked(ui.available_height())
        };
        panel.resizable(true).show(ui, |ui| {
            // egui would shrink the pane to fit what it holds before its work has arrived.
            ui.take_available_space();
            add_contents(ui);
        });
    }

    fn at_the_side(&self, tab_width: f32, max_width: f32) -> Panel {
        let panel = match self.edge {
            PaneEdge::LeftOrTop => Panel::left(self.name),
            PaneEdge::RightOrBottom => Panel::right(self.name),
        };
        panel
            .default_size(tab_width * self.width_share)
            .size_range(self.min_width..=max_width)
    }

    fn stacked(&self, tab_height: f32) -> Panel {
        // With the same id, egui would take the width that it remembers for a height.
        let id = (self.name, "stacked");
        let panel = match self.edge {
            PaneEdge::LeftOrTop => Panel::top(id),
            PaneEdge::RightOrBottom => Panel::bottom(id),
        };
        let min_height = SMALLEST_HEIGHT.min(tab_height / 2.0);
        panel
            .default_size(tab_height * self.height_share)
            .size_range(min_height..=tab_height - min_height)
    }
}
