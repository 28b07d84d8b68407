//! From the flags that commands share to the preset that they describe.

use super::arguments::{TileFlags, WorldFlags};
use super::terminal;
use crate::files::{Location, Problem, ProblemKind};
use crate::preset::Preset;

/// Joins the flags before a command with those after it. The later ones win.
pub fn combine(before: WorldFlags, after: WorldFlags) -> WorldFlags {
    WorldFlags {
        preset: after.preset.or(before.preset),
        seed: after.seed.or(before.seed),
        set: [before.set, after.set].concat(),
    }
}

/// The preset that `--preset` names, or the default one, and the warnings about its file.
pub fn stored_preset(flags: &WorldFlags) -> Result<(Preset, Vec<Problem>), Problem> {
    match &flags.preset {
        Some(name) => Preset::read_file_or_bundled(name),
        None => Ok((Preset::default(), Vec::new())),
    }
}

/// That preset with `--seed` and `--set` applied. Its warnings are printed.
pub fn load(flags: &WorldFlags) -> Result<Preset, Problem> {
    let (mut preset, warnings) = stored_preset(flags)?;
    for warning in &warnings {
        terminal::report(warning);
    }
    if let Some(seed) = flags.seed {
        preset.seed = seed;
    }
    preset.with_overrides(&flags.set)
}

/// Applies `--landmark`, `--ground`, `--mesher` and `--resolution`. An error names the flag at fault.
pub fn apply_tile_flags(flags: &TileFlags, mut preset: Preset) -> Result<Preset, Problem> {
    if let Some(mesher) = flags.mesher {
        preset.terrain.mesher = mesher;
    }
    if let Some(landmark) = &flags.landmark {
        preset.terrain.landmark.clone_from(landmark);
    }
    if let Err(cause) = preset.terrain.check_landmark() {
        return Err(Location::file("--landmark")
            .error(cause)
            .of_kind(ProblemKind::UnknownName));
    }
    if let Some(name) = &flags.ground {
        let unknown = |cause| {
            Location::file("--ground")
                .error(cause)
                .of_kind(ProblemKind::UnknownName)
        };
        preset.land.require_ground(name).map_err(unknown)?;
        preset.land.selected.clone_from(name);
    }
    let setting = flags
        .resolution
        .map(|cells| format!("terrain.resolution={cells}"));
    set_by_flag(&preset, "--resolution", setting.as_slice())
}

/// Changes fields as `--set` does, which knows their ranges. An error names `flag` instead.
pub fn set_by_flag(preset: &Preset, flag: &str, settings: &[String]) -> Result<Preset, Problem> {
    let at_flag = |problem: Problem| {
        Location::file(flag)
            .error(problem.cause)
            .of_kind(problem.kind)
    };
    preset.with_overrides(settings).map_err(at_flag)
}

/// Whether an argument can only be a path, and not the name of a command or a bundled thing.
pub fn is_written_as_path(argument: &std::path::Path) -> bool {
    argument.to_string_lossy().contains(['.', '/', '\\'])
}
