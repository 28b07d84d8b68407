//! Chooses the constant that the preset's sweep varies, and the values between which it runs.

use crate::lsystem::LSystemLibrary;

/// Points the sweep at a constant of a system, over that constant's default range.
///
/// Without a name, or with one that the system lacks, its first constant is taken. If it has no
/// constants, or does not parse, only the sweep's system changes.
pub fn sweep_constant(
    lsystems: &mut LSystemLibrary,
    system_name: &str,
    constant_name: Option<&str>,
) {
    lsystems.sweep.system = system_name.to_owned();
    let Ok(system) = lsystems.parse_system(system_name, &[]) else {
        return;
    };
    let named = system
        .constants
        .iter()
        .find(|constant| constant_name == Some(constant.name.as_str()));
    let Some(constant) = named.or(system.constants.first()) else {
        return;
    };
    let [from, to] = default_sweep_range(&constant.name, constant.range);
    lsystems.sweep.constant = constant.name.clone();
    lsystems.sweep.from = from;
    lsystems.sweep.to = to;
}

/// The values at the left and right of a constant's sweep, until someone changes them.
///
/// This is all of its declared range, except for a constant, in any system, with the name of the
/// one that a new preset sweeps. That gets the new preset's values.
pub fn default_sweep_range(constant_name: &str, declared_range: [f64; 2]) -> [f64; 2] {
    let default_sweep = LSystemLibrary::default().sweep;
    if constant_name == default_sweep.constant {
        [default_sweep.from, default_sweep.to]
    } else {
        declared_range
    }
}
