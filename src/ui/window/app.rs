//! Runs the window's frames, and keeps the work however the window ends.

use super::content::WindowContent;
use super::geometry::GeometryFile;
use super::input::DeferredInput;
use super::size_cap::SizeCap;
use crate::files::catch_panic;
use crate::render::Gpu;
use crate::ui::job;
use egui::{Context, Ui, ViewportCommand};
use std::sync::Arc;
use std::time::{Duration, Instant};
use winit::window::Window;

/// How long cancelled exports get, at exit, to take away their temporary files.
const CLEAN_UP_TIME: Duration = Duration::from_secs(1);
const CLEAN_UP_POLL: Duration = Duration::from_millis(10);

/// An open window, as eframe sees it.
pub struct App<C: WindowContent> {
    content: C,
    ctx: Context,
    native: Arc<Window>,
    gpu: Gpu,
    geometry_file: GeometryFile,
    size_cap: SizeCap,
    deferred_input: DeferredInput,
}

impl<C: WindowContent> App<C> {
    pub fn new(
        ctx: &Context,
        content: C,
        native: Arc<Window>,
        gpu: Gpu,
        geometry_file: GeometryFile,
    ) -> Self {
        // The window is made hidden, and X11 maximises only one that is shown. This waits for that.
        if geometry_file.geometry().maximised {
            ctx.send_viewport_cmd(ViewportCommand::Maximized(true));
        }
        let listeners_ctx = ctx.clone();
        gpu.faults.listen(move || listeners_ctx.request_repaint());
        Self {
            content,
            ctx: ctx.clone(),
            size_cap: SizeCap::new(&native, gpu.longest_texture_side()),
            native,
            gpu,
            geometry_file,
            deferred_input: DeferredInput::default(),
        }
    }
}

impl<C: WindowContent> eframe::App for App<C> {
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        if self.gpu.faults.is_lost() {
            // The content is not told, since it could not show its question about saving.
            ctx.send_viewport_cmd(ViewportCommand::Close);
            return;
        }
        self.size_cap.enforce(ctx, &self.native, &self.gpu.faults);
        if !self.size_cap.is_exceeded() {
            self.geometry_file.follow(&self.native);
        }
        self.content.before_frame(ctx);
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        if self.gpu.faults.is_lost() || self.size_cap.is_exceeded() {
            return;
        }
        self.content.ui(ui);
        #[cfg(feature = "internals")]
        super::sabotage::fail_if_asked(&self.gpu);
    }

    fn raw_input_hook(&mut self, ctx: &Context, input: &mut egui::RawInput) {
        self.deferred_input.share_out(ctx, input);
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        super::painter::background(visuals).to_normalized_gamma_f32()
    }

    fn on_exit(&mut self) {
        self.content.keep_work();
        self.geometry_file.save();
        let start = Instant::now();
        while job::is_busy(&self.ctx) && start.elapsed() < CLEAN_UP_TIME {
            std::thread::sleep(CLEAN_UP_POLL);
        }
    }
}

impl<C: WindowContent> Drop for App<C> {
    /// A panic skips `on_exit`.
    fn drop(&mut self) {
        if std::thread::panicking() {
            // A second panic, if it got out of here, would end the process without a word.
            let _ = catch_panic(|| self.content.keep_work());
        }
    }
}
