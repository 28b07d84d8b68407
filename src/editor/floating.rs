//! The windows in which panels float: where each is, and which is in front.
//!
//! The dock holds their tabs, but only egui knows where they have been dragged to.

use super::panel_id::PanelId;
use super::tab_tree::{build_tree, repaired, save_tree};
use crate::ui::SavedWindow;
use egui::{Context, Id, LayerId, Order, Pos2, Rect, Vec2, vec2};
use egui_dock::{DockState, Surface, SurfaceIndex, Tree};

/// No saved window comes back smaller than this, in points, so that its tab can be grabbed.
const SMALLEST_SIZE: Vec2 = vec2(120.0, 80.0);
/// In points, and beyond any screen. egui then moves and shrinks a window until it fits.
const LONGEST_LENGTH: f32 = 20_000.0;
/// egui first fits a new window to the screen by a guess at its size, and the interface may not
/// have its scale yet. Either would move the window, so it is put back for this many frames.
const SETTLING_FRAMES: u32 = 2;

/// The places of the dock's windows.
#[derive(Default)]
pub struct FloatingWindows {
    /// From back to front.
    places: Vec<(SurfaceIndex, Rect)>,
    to_raise: Option<SurfaceIndex>,
    /// For how many more frames the windows are held in the places that they were restored to.
    frames_to_hold: u32,
}

impl FloatingWindows {
    /// Adds saved windows to the dock, however damaged. `seen` collects the titles met so far.
    pub fn restored(
        saved: Vec<SavedWindow>,
        dock: &mut DockState<PanelId>,
        seen: &mut Vec<String>,
    ) -> Self {
        let mut windows = Self::default();
        for window in saved {
            let Some(panels) = repaired(window.panels, seen) else {
                continue;
            };
            let position = Pos2::from(window.position.map(possible_length));
            let size = Vec2::from(window.size.map(possible_length)).max(SMALLEST_SIZE);
            let surface = dock.add_window(Vec::new());
            dock[surface] = build_tree(panels);
            let place = Rect::from_min_size(position, size);
            windows.places.push((surface, place));
        }
        windows.put_in_place(dock);
        windows.frames_to_hold = SETTLING_FRAMES;
        windows
    }

    fn put_in_place(&self, dock: &mut DockState<PanelId>) {
        for &(surface, place) in &self.places {
            if let Some(Surface::Window(_, state)) = dock.get_surface_mut(surface) {
                state.set_position(place.min).set_size(place.size());
            }
        }
    }

    /// The windows in the form that the settings file keeps.
    pub fn saved(&self, dock: &DockState<PanelId>) -> Vec<SavedWindow> {
        let save = |&(surface, place): &(SurfaceIndex, Rect)| {
            let tree = dock.get_surface(surface)?.node_tree()?;
            Some(SavedWindow {
                position: place.min.into(),
                size: place.size().into(),
                panels: save_tree(tree),
            })
        };
        self.places.iter().filter_map(save).collect()
    }

    /// Asks for a window to come in front of the others. The docked panels stay behind them all.
    pub fn raise(&mut self, surface: SurfaceIndex) {
        self.to_raise = (!surface.is_main()).then_some(surface);
    }

    /// Call once the dock has been drawn.
    pub fn follow(&mut self, ctx: &Context, dock: &mut DockState<PanelId>) {
        if let Some(surface) = self.to_raise.take() {
            ctx.move_to_top(layer_of(surface));
            ctx.request_repaint();
        }
        if self.frames_to_hold > 0 && !self.places.is_empty() {
            self.frames_to_hold -= 1;
            self.put_in_place(dock);
            ctx.request_repaint();
        } else {
            self.frames_to_hold = 0;
            self.read_places(ctx, dock);
        }
    }

    fn read_places(&mut self, ctx: &Context, dock: &DockState<PanelId>) {
        self.places.clear();
        for (index, surface) in dock.iter_surfaces_indexed() {
            let Surface::Window(tree, _) = surface else {
                continue;
            };
            match ctx.memory(|memory| memory.area_rect(layer_of(index).id)) {
                Some(place) => {
                    self.places.push((index, place));
                    name_window(ctx, index, tree);
                }
                // It was made at the end of this frame, and gets its place in the next.
                None => ctx.request_repaint(),
            }
        }
        let back_to_front: Vec<_> = ctx.memory(|memory| memory.layer_ids().collect());
        self.places.sort_by_key(|&(surface, _)| {
            let own_layer = layer_of(surface);
            back_to_front.iter().position(|&layer| layer == own_layer)
        });
    }
}

fn possible_length(saved: f32) -> f32 {
    if saved.is_nan() {
        return 0.0;
    }
    saved.clamp(0.0, LONGEST_LENGTH)
}

/// `egui_dock` makes this id for a window, and does not hand it out. Nor does it ever fill in its
/// own `WindowState::rect`.
fn layer_of(surface: SurfaceIndex) -> LayerId {
    LayerId::new(Order::Middle, Id::unique(format!("window {surface:?}")))
}

/// The dock leaves a window without a name, so screen readers are given those of its panels.
fn name_window(ctx: &Context, surface: SurfaceIndex, tree: &Tree<PanelId>) {
    // This is the widget by which egui lets an area be dragged.
    let window = layer_of(surface).id.with("move");
    let is_drawn = ctx.memory(|memory| memory.areas().is_visible(&layer_of(surface)));
    if is_drawn {
        let titles: Vec<_> = tree.tabs().map(|id| id.title()).collect();
        ctx.accesskit_node_builder(window, |node| node.set_label(titles.join(", ")));
    }
}
