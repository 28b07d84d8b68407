//! Finds a graphics adapter and opens a device on it, or says why it could not.

use super::gpu::Gpu;
use crate::files::{Problem, ProblemKind};
use std::fmt::Display;
use wgpu::{Adapter, DeviceType, PowerPreference};

const WHAT_STILL_WORKS: &str = "Without one, preset, mesh, lsystem, text, check, simulate and \
    render squares|cases|lsystem|sweep|ciphers still work";

/// Asks for all that an adapter can do. The usual limits allow no window over 8192 pixels.
pub fn device_descriptor(adapter: &Adapter) -> wgpu::DeviceDescriptor<'static> {
    wgpu::DeviceDescriptor {
        required_limits: adapter.limits(),
        ..Default::default()
    }
}

/// Says what failed, the library's reason, and how to get a driver on this platform.
pub fn adapter_problem(what_failed: &str, reason: impl Display) -> Problem {
    let advice = driver_advice(std::env::consts::OS);
    let cause = format!("{what_failed} ({reason}). {advice}. {WHAT_STILL_WORKS}");
    Problem::new(cause).of_kind(ProblemKind::Graphics)
}

fn driver_advice(operating_system: &str) -> &'static str {
    match operating_system {
        "windows" => {
            "Install the latest graphics driver, from Windows Update or the card's maker; it must \
             offer Direct3D 12 or Vulkan"
        }
        "macos" => "The Mac must have graphics that support Metal, which a virtual one may lack",
        "linux" => {
            "Install a Vulkan driver; on Debian or Ubuntu, \
             \"sudo apt install mesa-vulkan-drivers libvulkan1\" gives a software one"
        }
        _ => "Install a Vulkan driver, such as Mesa's",
    }
}

/// The best adapter on which a device can be opened, or else why the best could not be.
///
/// wgpu would choose without trying. But a machine may list an adapter whose driver does not work,
/// as Wine does for Direct3D 12, ahead of one that does.
pub fn first_working_adapter(
    adapters: &[Adapter],
    surface: Option<&wgpu::Surface>,
) -> Result<Adapter, String> {
    let can_draw = |adapter: &&Adapter| surface.is_none_or(|it| adapter.is_surface_supported(it));
    let mut candidates: Vec<&Adapter> = adapters.iter().filter(can_draw).collect();
    let preference = PowerPreference::from_env().unwrap_or(PowerPreference::HighPerformance);
    candidates.sort_by_key(|adapter| rank(adapter.get_info().device_type, preference));

    let mut first_failure = None;
    for adapter in candidates {
        match pollster::block_on(adapter.request_device(&device_descriptor(adapter))) {
            Ok(_) => return Ok(adapter.clone()),
            Err(error) => {
                let name = adapter.get_info().name;
                first_failure.get_or_insert(format!("{name}: {error}"));
            }
        }
    }
    Err(first_failure.unwrap_or_else(|| "no driver offers one".to_owned()))
}

/// Lower is better.
fn rank(kind: DeviceType, preference: PowerPreference) -> u8 {
    match kind {
        DeviceType::IntegratedGpu if preference == PowerPreference::LowPower => 0,
        DeviceType::DiscreteGpu => 1,
        DeviceType::IntegratedGpu => 2,
        DeviceType::Other => 3,
        DeviceType::VirtualGpu => 4,
        DeviceType::Cpu => 5,
    }
}

impl Gpu {
    /// Opens a device with no window.
    pub fn headless() -> Result<Self, Problem> {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapters = pollster::block_on(instance.enumerate_adapters(wgpu::Backends::all()));
        let chosen = if adapters.is_empty() {
            // Only a request says why each backend offered none.
            let request = instance.request_adapter(&wgpu::RequestAdapterOptions::default());
            pollster::block_on(request).map_err(|error| error.to_string())
        } else {
            first_working_adapter(&adapters, None)
        };
        let adapter =
            chosen.map_err(|reason| adapter_problem("no graphics adapter can be used", reason))?;
        let request = adapter.request_device(&device_descriptor(&adapter));
        let (device, queue) = pollster::block_on(request)
            .map_err(|error| adapter_problem("the graphics adapter could not be opened", error))?;
        Ok(Self::new(&adapter, device, queue))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_linux_is_told_to_run_apt() {
        assert!(driver_advice("linux").contains("apt install"));
        for other in ["windows", "macos", "freebsd"] {
            assert!(!driver_advice(other).contains("apt"), "{other}");
        }
    }
}
