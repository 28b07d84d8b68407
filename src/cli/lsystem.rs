//! `lsystem`.

use super::Call;
use super::arguments::LSystemFlags;
use super::terminal::{Outcome, with_bar};
use crate::export::write_picture;
use crate::files::{Place, Problem, Text, suggest};
use crate::lsystem::{Drawing, Entry, LSystems, Request, System, Tuned, derive, draw, entries};
use std::io::{self, Write};
use std::path::Path;

fn is_file(name: &Path) -> bool {
    (name.exists() && !name.is_dir()) || name.to_string_lossy().contains(['.', '/', '\\'])
}

fn pick(path: &Path, wanted: Option<&str>) -> Result<Entry, Problem> {
    let mut all = entries(&Text::read(path)?);
    let position = |wanted: &str| {
        all.iter()
            .position(|entry| entry.name == wanted)
            .or_else(|| {
                all.iter()
                    .position(|entry| entry.name.eq_ignore_ascii_case(wanted))
            })
    };
    let index = match wanted {
        Some(wanted) => position(wanted).ok_or_else(|| {
            format!(
                "has no entry \"{wanted}\"{}",
                suggest(wanted, all.iter().map(|entry| &entry.name))
            )
        }),
        None if all.len() == 1 => Ok(0),
        None => Err(format!(
            "has {} entries; choose one with --entry, such as \"{}\", or see them all with --list",
            all.len(),
            all[0].name
        )),
    };
    Ok(all.swap_remove(index.map_err(|cause| Place::file(path.display()).error(cause))?))
}

/// Selects the system in the preset, tuned by the flags, so that an exported PNG carries it.
fn select(name: &Path, flags: &LSystemFlags, lsystems: &mut LSystems) -> Result<System, Problem> {
    let known = name.to_string_lossy().into_owned();
    let (name, text, mut tuned) =
        if is_file(name) && (name.exists() || lsystems.source(&known).is_err()) {
            let entry = pick(name, flags.entry.as_deref())?;
            let text = entry.source?;
            let name = lsystems.adopt(&entry.name, &text.content);
            (
                name,
                text.clone(),
                Tuned {
                    source: Some(text.content),
                    ..Tuned::default()
                },
            )
        } else {
            (
                known.clone(),
                lsystems.source(&known)?,
                lsystems.tuned(&known),
            )
        };
    let declared = System::parse(&text, &tuned.constants)?.constants;
    for (constant, value) in flags.param.iter().filter_map(|param| param.split_once('=')) {
        let (constant, error) = (constant.trim(), |cause: String| {
            Place::file("--param").error(cause)
        });
        let known = declared.iter().find(|known| known.name == constant);
        let known = known.ok_or_else(|| {
            error(format!(
                "{name} has no constant \"{constant}\"{}",
                suggest(constant, declared.iter().map(|known| &known.name))
            ))
        })?;
        let number = value
            .trim()
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite());
        let [low, high] = known.range;
        tuned.constants.insert(
            known.name.clone(),
            number.ok_or_else(|| {
                error(format!("{constant} must be a finite number, usually from {low} to {high}, not \"{value}\""))
            })?,
        );
    }
    tuned.steps = flags.steps.or(tuned.steps);
    let system = System::parse(&text, &tuned.constants)?;
    let steps = tuned.steps.unwrap_or(system.steps);
    lsystems.set_tuned(&name, tuned);
    lsystems.selected = name;
    Ok(System { steps, ..system })
}

/// Written piece by piece, since there may be millions.
fn write_segments(out: &mut dyn Write, modules: usize, drawing: &Drawing) -> io::Result<()> {
    write!(out, r#"{{"modules":{modules},"segments":["#)?;
    for (index, segment) in drawing.segments.iter().enumerate() {
        let ([a, b], [c, d], comma) = (
            (segment.from + 0.0).to_array(),
            (segment.to + 0.0).to_array(),
            if index == 0 { "" } else { "," },
        );
        write!(
            out,
            r#"{comma}{{"from":[{a:?},{b:?}],"to":[{c:?},{d:?}],"width":{:?}}}"#,
            segment.width
        )?;
    }
    writeln!(out, "]}}")
}

pub fn run(
    flags: &LSystemFlags,
    Call {
        mut preset,
        out,
        progress,
    }: Call,
) -> Outcome {
    let name = match flags.system.as_deref() {
        None => {
            return Ok(preset
                .lsystems
                .names()
                .try_for_each(|name| writeln!(out, "{name}"))?);
        }
        Some(name) if flags.list => {
            let text = if is_file(name) {
                Text::read(name)?
            } else {
                preset.lsystems.source(&name.to_string_lossy())?
            };
            return Ok(entries(&text)
                .iter()
                .try_for_each(|entry| writeln!(out, "{}", entry.name))?);
        }
        Some(name) => name,
    };
    let system = select(name, flags, &mut preset.lsystems)?;
    let word = with_bar(progress, || {
        derive(
            &system,
            Request::new(system.steps, preset.lsystems.seed(preset.seed)),
            progress,
        )
    })?
    .word;
    let modules = word.symbols.len();
    if flags.print {
        return Ok(writeln!(out, "{}", system.spell(&word, 0..modules, 6))?);
    }
    let drawing = with_bar(progress, || draw(&system, &word, progress))?;
    if let Some(path) = &flags.output {
        let picture = drawing.picture(preset.lsystems.growth, preset.lsystems.background);
        with_bar(progress, || {
            write_picture(
                path,
                &picture,
                flags.picture.size,
                flags.picture.transparent,
                &preset,
                progress,
            )
        })?;
    } else if flags.json {
        write_segments(out, modules, &drawing.grown(preset.lsystems.growth))?;
    } else {
        writeln!(
            out,
            "{modules} modules and {} segments after {} steps",
            drawing.segments.len(),
            system.steps
        )?;
    }
    Ok(())
}
