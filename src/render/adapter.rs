//! Finds a graphics adapter and opens a device on it, or says why it could not.

use super::gpu::Gpu;
use crate::files::{Problem, ProblemKind};
use std::fmt::Display;

const WHAT_STILL_WORKS: &str = "Without one, preset, mesh, lsystem, text, check, simulate and \
    render squares|cases|lsystem|sweep|ciphers still work";

/// Asks for all that an adapter can do. The usual limits allow no window over 8192 pixels.
pub fn device_descriptor(adapter: &wgpu::Adapter) -> wgpu::DeviceDescriptor<'static> {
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

impl Gpu {
    /// Opens a device with no window.
    pub fn headless() -> Result<Self, Problem> {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        // As a window chooses, where there are two adapters.
        let power_preference =
            wgpu::PowerPreference::from_env().unwrap_or(wgpu::PowerPreference::HighPerformance);
        let request = instance.request_adapter(&wgpu::RequestAdapterOptions {
            power_preference,
            ..Default::default()
        });
        let adapter = pollster::block_on(request)
            .map_err(|error| adapter_problem("no graphics adapter was found", error))?;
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
