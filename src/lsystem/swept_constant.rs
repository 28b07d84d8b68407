//! Chooses the constant that the preset's sweep varies, and the values between which it runs.

use super::library::LSystemLibrary;
use crate::files::Problem;

/// The constant by which a plant grows wrong, from 0 to 1.
pub const CURSE_CONSTANT: &str = "curse";

/// Points the sweep at a constant of a system, over that constant's default range.
///
/// Without a name, or with one that the system lacks, its curse is taken, or else its first
/// constant. If it has no constants, or does not parse, only the sweep's system changes.
pub fn sweep_constant(
    lsystems: &mut LSystemLibrary,
    system_name: &str,
    constant_name: Option<&str>,
) {
    lsystems.sweep.system = system_name.to_owned();
    let Ok(system) = lsystems.parse_system(system_name, &[]) else {
        return;
    };
    let find = |name: &str| system.constants.iter().find(|known| known.name == name);
    let named = constant_name
        .and_then(find)
        .or_else(|| find(CURSE_CONSTANT));
    let Some(constant) = named.or(system.constants.first()) else {
        return;
    };
    let [from, to] = default_sweep_range(&constant.name, constant.range);
    lsystems.sweep.constant = constant.name.clone();
    lsystems.sweep.from = from;
    lsystems.sweep.to = to;
}

/// Selects a system and sweeps it. The sweep keeps its constant and its ends if the system has that
/// constant, and otherwise takes those of [`sweep_constant`].
pub fn select_and_sweep(lsystems: &mut LSystemLibrary, system_name: &str) -> Result<(), Problem> {
    let constants = lsystems.parse_system(system_name, &[])?.constants;
    let sweep = &mut lsystems.sweep;
    if constants.iter().any(|known| known.name == sweep.constant) {
        system_name.clone_into(&mut sweep.system);
    } else {
        sweep_constant(lsystems, system_name, None);
    }
    system_name.clone_into(&mut lsystems.selected);
    Ok(())
}

/// The values at the left and right of a constant's sweep, until someone changes them.
///
/// This is all of its declared range, except for a constant, in any system, with the name of the
/// one that a new preset sweeps. That gets the new preset's values. A curse runs from 0 to 1.
pub fn default_sweep_range(constant_name: &str, declared_range: [f64; 2]) -> [f64; 2] {
    let default_sweep = LSystemLibrary::default().sweep;
    if constant_name == default_sweep.constant {
        [default_sweep.from, default_sweep.to]
    } else if constant_name == CURSE_CONSTANT {
        [0.0, 1.0]
    } else {
        declared_range
    }
}
