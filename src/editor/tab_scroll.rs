//! Scrolls a tab bar that is too short for its tabs, so that the one in front can be seen.

use super::panel_id::PanelId;
use egui::{Context, Rangef, Rect};
use egui_dock::DockState;
use std::collections::HashMap;

/// A bar is scrolled when another tab comes to its front, or its width changes. In between, it
/// stays wherever the user scrolls it.
#[derive(Default)]
pub struct TabScroll {
    /// Each tab that was in front on the last frame, and the width of its bar.
    bar_widths: HashMap<PanelId, f32>,
}

impl TabScroll {
    /// Asks for a tab to be brought into view, even if it is in front already.
    pub fn show_again(&mut self, id: PanelId) {
        self.bar_widths.remove(&id);
    }

    /// Call once the dock has been drawn, with where each tab was.
    pub fn follow(
        &mut self,
        ctx: &Context,
        dock: &mut DockState<PanelId>,
        tab_rects: &HashMap<PanelId, Rect>,
    ) {
        let earlier_widths = std::mem::take(&mut self.bar_widths);
        for (_, bar) in dock.iter_leaves_mut() {
            let Some(front) = bar.tabs.get(bar.active.0) else {
                continue;
            };
            // A bar has no place until it has been drawn.
            let Some(tab) = tab_rects.get(front).filter(|_| bar.rect.is_finite()) else {
                continue;
            };
            self.bar_widths.insert(*front, bar.rect.width());
            let has_changed = earlier_widths.get(front) != Some(&bar.rect.width());
            let shift = shift_into_view(tab.x_range(), bar.rect.x_range());
            if has_changed && shift != 0.0 {
                bar.scroll += shift;
                ctx.request_repaint();
            }
        }
    }
}

/// How far a tab must move to the right to be within its bar. One that cannot fit shows its start.
fn shift_into_view(tab: Rangef, bar: Rangef) -> f32 {
    let to_show_end = (bar.max - tab.max).min(0.0);
    let to_show_start = bar.min - tab.min;
    to_show_end.max(to_show_start)
}
