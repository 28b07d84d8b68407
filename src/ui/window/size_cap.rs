//! Keeps the window no larger than the graphics device can draw.

use crate::render::FaultRecord;
use egui::Context;
use winit::dpi::PhysicalSize;
use winit::window::Window;

/// The limit on a window's size.
pub struct SizeCap {
    /// In pixels.
    longest_side: u32,
    /// The size of the window, while it is too large.
    excess: Option<PhysicalSize<u32>>,
    /// Whether the device may still be refusing frames of a size that the window had.
    is_recovering: bool,
}

impl SizeCap {
    /// Tells the desktop of the limit. Not every desktop heeds it.
    pub fn new(window: &Window, longest_side: u32) -> Self {
        window.set_max_inner_size(Some(PhysicalSize::new(longest_side, longest_side)));
        Self {
            longest_side,
            excess: None,
            is_recovering: false,
        }
    }

    /// Call before every frame. Shrinks a window that has grown too large all the same.
    pub fn enforce(&mut self, ctx: &Context, window: &Window, faults: &FaultRecord) {
        let size = window.inner_size();
        let allowed = PhysicalSize::new(
            size.width.min(self.longest_side),
            size.height.min(self.longest_side),
        );
        let excess = (size != allowed).then_some(size);
        // Once for each size, so as not to fight a desktop that insists.
        if excess.is_some() && excess != self.excess {
            let _ = window.request_inner_size(allowed);
        }
        if excess.is_some() || self.is_recovering {
            let was_refused = faults.forget_refusal();
            self.is_recovering = was_refused || excess.is_some() || self.excess.is_some();
        }
        self.excess = excess;
        if self.is_recovering && excess.is_none() {
            ctx.request_repaint();
        }
    }

    /// Whether the window is too large to be drawn.
    pub fn is_exceeded(&self) -> bool {
        self.excess.is_some()
    }
}
