//! The controls that every panel built on an L-system has: which system, and its constants.

use crate::lsystem::{LSystem, LSystemLibrary};
use crate::tuning::{Parameter, ParameterSpec};
use crate::ui::widgets::{ParameterRows, choice_row};
use egui::Ui;

/// Sliders are laid out on every frame, so a file with thousands of constants would stall it.
const MAX_SLIDERS: usize = 200;

/// A row that lists the bundled systems and the preset's own. Gives the name newly chosen.
pub fn pick_system(
    ui: &mut Ui,
    lsystems: &LSystemLibrary,
    current: &str,
    default: &str,
) -> Option<String> {
    let spec = ParameterSpec::new("system", "A bundled L-system, or one of your own.");
    choice_row(ui, &spec, lsystems.names(), current, default)
}

/// A slider for each constant that `system` declares. The values are kept under `system_name`.
pub fn constant_sliders(
    ui: &mut Ui,
    lsystems: &mut LSystemLibrary,
    system_name: &str,
    system: &LSystem,
) {
    let mut overrides = lsystems.overrides(system_name);
    for constant in system.constants.iter().take(MAX_SLIDERS) {
        let help = if constant.help.is_empty() {
            "A constant of this system."
        } else {
            &constant.help
        };
        let [min, max] = constant.range;
        let spec = ParameterSpec::new(&constant.name, help).with_range(min, max, "");

        let overriding_value = overrides.constants.get(&constant.name).copied();
        let before = overriding_value.unwrap_or(constant.default);
        let mut value = before;
        value.edit(&constant.default, &spec, &mut ParameterRows(ui));
        if value == before {
            continue;
        }

        // The preset holds only what differs from the system's text.
        if value == constant.default {
            overrides.constants.remove(&constant.name);
        } else {
            overrides.constants.insert(constant.name.clone(), value);
        }
        lsystems.set_overrides(system_name, overrides.clone());
    }
}
