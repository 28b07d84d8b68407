//! The `lsystem` command, which derives a system and prints, draws or meshes it.

use super::arguments::LSystemFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::with_bar;
use super::world::is_written_as_path;
use crate::export::{MESH_EXTENSIONS, export_plant, write_picture};
use crate::files::{
    Location, Problem, ProblemKind, SourceText, lowercase_extension, nearest_name_hint,
};
use crate::lsystem::{
    DerivationRequest, Drawing, LSystem, LSystemEntry, LSystemLibrary, LSystemOverrides, derive,
    draw, systems_in_file,
};
use crate::tuning::counted;
use std::io::{self, Write};
use std::path::Path;

/// How many decimals `--print` gives a module's parameters.
const PRINTED_DECIMALS: i32 = 6;
const PICTURE_EXTENSIONS: [&str; 2] = ["png", "svg"];

pub fn run(flags: &LSystemFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        mut preset,
        out,
        progress,
    } = invocation;
    let Some(name) = flags.system.as_deref().filter(|_| !flags.list) else {
        return list(flags.system.as_deref(), &preset.lsystems, out);
    };
    let system = select(name, flags, &mut preset.lsystems)?;
    if let Some(path) = &flags.output {
        let extension = lowercase_extension(path);
        if MESH_EXTENSIONS.contains(&extension.as_str()) {
            with_bar(progress, || export_plant(path, &system, &preset, progress))?;
            return Ok(());
        }
        if !PICTURE_EXTENSIONS.contains(&extension.as_str()) {
            let cause = "a picture is written as .png or .svg, and a mesh as .glb or .obj";
            return Err(Location::file(path.display()).error(cause).into());
        }
    }
    let request = DerivationRequest::new(system.steps, preset.lsystems.seed(preset.seed));
    let module_string = with_bar(progress, || derive(&system, request, progress))?.string;
    let modules = module_string.letter_ids.len();
    if flags.print {
        writeln!(
            out,
            "{}",
            system.format_modules(&module_string, 0..modules, PRINTED_DECIMALS)
        )?;
        return Ok(());
    }

    let drawing = with_bar(progress, || draw(&system, &module_string, progress))?;
    let growth = preset.lsystems.growth;
    if let Some(path) = &flags.output {
        let picture = drawing.picture(growth, preset.lsystems.background);
        let options = &flags.picture;
        with_bar(progress, || {
            write_picture(
                path,
                &picture,
                options.size,
                options.transparent,
                &preset,
                progress,
            )
        })?;
    } else if flags.json {
        write_json(out, modules, &drawing.grown(growth))?;
    } else {
        let modules = counted(modules, "module");
        let segments = counted(drawing.segments.len(), "segment");
        let steps = counted(system.steps, "step");
        writeln!(out, "{modules} and {segments} after {steps}")?;
    }
    Ok(())
}

/// `--list`: the entries of one file or system, or with none the systems known by name.
fn list(name: Option<&Path>, lsystems: &LSystemLibrary, out: &mut dyn Write) -> CommandResult {
    let Some(name) = name else {
        for known in lsystems.names() {
            writeln!(out, "{known}")?;
        }
        return Ok(());
    };
    let text = if could_be_file(name) {
        SourceText::read(name)?
    } else {
        lsystems.source(&name.to_string_lossy())?
    };
    for entry in systems_in_file(&text) {
        writeln!(out, "{}", entry.name)?;
    }
    Ok(())
}

fn could_be_file(name: &Path) -> bool {
    (name.exists() && !name.is_dir()) || is_written_as_path(name)
}

/// Selects the system in the preset, with the flags as overrides, so that an exported PNG has it.
fn select(
    argument: &Path,
    flags: &LSystemFlags,
    lsystems: &mut LSystemLibrary,
) -> Result<LSystem, Problem> {
    let mut name = argument.to_string_lossy().into_owned();
    // A system in the preset may have a dot in its name, and is meant if there is no such file.
    let is_file = could_be_file(argument) && (argument.exists() || lsystems.source(&name).is_err());
    let text;
    let mut overrides;
    if is_file {
        let entry = read_entry(argument, flags.entry.as_deref())?;
        text = entry.source?;
        name = lsystems.add_system(&entry.name, &text.content);
        overrides = LSystemOverrides {
            source: Some(text.content.clone()),
            ..LSystemOverrides::default()
        };
    } else {
        text = lsystems.source(&name)?;
        overrides = lsystems.overrides(&name);
    }

    let as_written = LSystem::parse(&text, &overrides.constants)?;
    for assignment in &flags.param {
        let (constant, value) = parse_constant(assignment, &name, &as_written)?;
        overrides.constants.insert(constant, value);
    }
    overrides.steps = flags.steps.or(overrides.steps);

    let mut system = LSystem::parse(&text, &overrides.constants)?;
    system.steps = overrides.steps.unwrap_or(system.steps);
    lsystems.set_overrides(&name, overrides);
    lsystems.selected = name;
    Ok(system)
}

/// The entry that `--entry` names, or a file's only one.
fn read_entry(path: &Path, wanted: Option<&str>) -> Result<LSystemEntry, Problem> {
    let mut all = systems_in_file(&SourceText::read(path)?);
    let location = Location::file(path.display());
    let Some(wanted) = wanted else {
        if all.len() == 1 {
            return Ok(all.swap_remove(0));
        }
        return Err(location.error(format!(
            "has {} entries; choose one with --entry, such as \"{}\", or see them all with --list",
            all.len(),
            all[0].name
        )));
    };
    let exact = all.iter().position(|entry| entry.name == wanted);
    let in_any_case = all
        .iter()
        .position(|entry| entry.name.eq_ignore_ascii_case(wanted));
    let Some(index) = exact.or(in_any_case) else {
        let nearest = nearest_name_hint(wanted, all.iter().map(|entry| &entry.name));
        let problem = location.error(format!("has no entry \"{wanted}\"{nearest}"));
        return Err(problem.of_kind(ProblemKind::UnknownName));
    };
    Ok(all.swap_remove(index))
}

/// Reads one `--param NAME=VALUE`, for a constant that the system declares.
fn parse_constant(
    assignment: &str,
    system_name: &str,
    system: &LSystem,
) -> Result<(String, f64), Problem> {
    let (name, value) = assignment.split_once('=').unwrap_or((assignment, ""));
    let name = name.trim();
    let location = Location::file("--param");
    let Some(constant) = system
        .constants
        .iter()
        .find(|constant| constant.name == name)
    else {
        let nearest =
            nearest_name_hint(name, system.constants.iter().map(|constant| &constant.name));
        let problem = location.error(format!("{system_name} has no constant \"{name}\"{nearest}"));
        return Err(problem.of_kind(ProblemKind::UnknownName));
    };
    match value.trim().parse::<f64>() {
        Ok(number) if number.is_finite() => Ok((constant.name.clone(), number)),
        _ => {
            let [low, high] = constant.range;
            Err(location.error(format!(
                "{name} must be a finite number, usually from {low} to {high}, not \"{value}\""
            )))
        }
    }
}

/// Written piece by piece, since there may be millions of segments.
fn write_json(out: &mut dyn Write, modules: usize, drawing: &Drawing) -> io::Result<()> {
    write!(out, r#"{{"modules":{modules},"segments":["#)?;
    for (index, segment) in drawing.segments.iter().enumerate() {
        if index > 0 {
            write!(out, ",")?;
        }
        // Adding zero turns −0.0 into 0.0.
        let from = segment.from + 0.0;
        let to = segment.to + 0.0;
        write!(
            out,
            r#"{{"from":[{:?},{:?}],"to":[{:?},{:?}],"width":{:?}}}"#,
            from.x, from.y, to.x, to.y, segment.width
        )?;
    }
    writeln!(out, "]}}")
}
