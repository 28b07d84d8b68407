//! Lets a drawing be watched as it grows.

use egui::Context;

/// How long the animation takes, from the root to the preset's own growth.
const GROWTH_SECS: f64 = 4.0;
/// The animation asks for about 30 frames a second.
const GROWTH_FRAME_SECS: f32 = 0.03;

/// The animation, which is at rest until it is started.
#[derive(Default)]
pub struct GrowthAnimation {
    /// The time on egui's clock at which it began, while it runs.
    since_secs: Option<f64>,
}

impl GrowthAnimation {
    /// Starts the drawing growing from its root. The preset's own growth does not change.
    pub fn start(&mut self, ctx: &Context) {
        self.since_secs = Some(ctx.input(|input| input.time));
    }

    /// Gives the share of the animation that has passed, which is 1 when none is running.
    pub fn advance(&mut self, ctx: &Context) -> f64 {
        let Some(since_secs) = self.since_secs else {
            return 1.0;
        };
        let elapsed_secs = ctx.input(|input| input.time) - since_secs;
        if elapsed_secs > GROWTH_SECS {
            self.since_secs = None;
            return 1.0;
        }
        ctx.request_repaint_after_secs(GROWTH_FRAME_SECS);
        elapsed_secs / GROWTH_SECS
    }
}
