//! Opens the window, and waits for it to close.

use super::app::App;
use super::content::WindowContent;
use super::failure;
use super::geometry::{Geometry, GeometryFile, SMALLEST_SIZE};
use super::icon::icon;
use super::painter;
use crate::files::{Problem, catch_panic, data_folder};
use crate::preset::Preset;
use crate::render::{device_descriptor, first_working_adapter};
use crate::ui::session::Session;
use crate::ui::widgets::Graphics;
use eframe::egui_wgpu::{SurfaceErrorAction, WgpuConfiguration, WgpuSetupCreateNew};
use egui::ViewportBuilder;
use std::sync::Arc;

/// Opens a window on a preset, and returns when it is closed.
pub fn open<C: WindowContent + 'static>(
    preset: Preset,
    make_content: impl FnOnce(Session) -> C,
) -> Result<(), Problem> {
    let geometry_file = GeometryFile::open(&data_folder());
    let options = native_options(geometry_file.geometry());
    // There are none until the window has opened.
    let mut faults = None;
    let create: eframe::AppCreator = Box::new(|creation| {
        let ctx = &creation.egui_ctx;
        #[cfg(feature = "internals")]
        crate::ui::widget_report::install_if_asked(ctx);
        let native = creation.winit_window().ok_or("there is no window")?.clone();
        let egui_state = creation.wgpu_render_state.clone();
        let egui_state = egui_state.ok_or("there is no graphics device")?;
        let graphics = Graphics::new(egui_state.clone());
        let gpu = graphics.renderer.gpu.clone();
        painter::install_if_quicker(ctx, &egui_state, &gpu);
        let mut session = Session::new(ctx, preset, Some(graphics), data_folder());
        session.native_window = Some(native.clone());
        let content = make_content(session);
        faults = Some(gpu.faults.clone());
        Ok(Box::new(App::new(ctx, content, native, gpu, geometry_file)))
    });
    // egui panics if the device is lost in the middle of a frame.
    let ending = catch_panic(|| eframe::run_native("concrete-earth", options, create));
    let ending = ending.and_then(|result| result.map_err(failure::explain));
    match (faults, ending) {
        (Some(faults), _) if faults.is_lost() => faults.check().map_err(failure::announce_closing),
        (Some(_), ending) => ending.map_err(failure::announce_closing),
        (None, ending) => ending,
    }
}

fn native_options(geometry: Geometry) -> eframe::NativeOptions {
    let viewport = ViewportBuilder::default()
        .with_title("Concrete Earth")
        .with_app_id("concrete-earth")
        .with_icon(icon())
        .with_inner_size(geometry.size)
        .with_maximized(geometry.maximised)
        .with_min_inner_size(SMALLEST_SIZE)
        .with_drag_and_drop(true);
    eframe::NativeOptions {
        viewport,
        wgpu_options: wgpu_options(),
        // egui's dithering costs a software adapter dearly, and 3D pictures have their own.
        dithering: false,
        // The default menu's Quit takes ⌘Q, and ends the process without asking to save.
        #[cfg(target_os = "macos")]
        event_loop_builder: Some(Box::new(|builder| {
            use winit::platform::macos::EventLoopBuilderExtMacOS;
            builder.with_default_menu(false);
        })),
        ..Default::default()
    }
}

fn wgpu_options() -> WgpuConfiguration {
    let setup = WgpuSetupCreateNew {
        device_descriptor: Arc::new(device_descriptor),
        native_adapter_selector: Some(Arc::new(first_working_adapter)),
        ..WgpuSetupCreateNew::without_display_handle()
    };
    let mut options = eframe::NativeOptions::default().wgpu_options;
    options.wgpu_setup = setup.into();
    let usual_action = options.on_surface_status;
    options.on_surface_status = Arc::new(move |status| match status {
        // A surface that could not be configured would otherwise stay frozen.
        wgpu::CurrentSurfaceTexture::Validation => SurfaceErrorAction::RecreateSurface,
        _ => usual_action(status),
    });
    options
}
