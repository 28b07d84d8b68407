//! Presets in files, in PNG renders and on the command line.

use super::{Preset, VERSION};
use crate::files::{
    FileKind, Json, JsonPath, Place, Problem, Text, excerpt, pretty, suggest, write_text,
};
use crate::tuning::Checker;
use std::path::{Component, Path, PathBuf};

/// The name of the text chunk in which a PNG carries its preset.
pub const PNG_KEYWORD: &str = "concrete-earth preset";

macro_rules! bundle {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("../../presets/", $name, ".json")))),*] };
}

const BUNDLED: &[(&str, &str)] =
    bundle!("default" "reference" "ember" "frost" "night-watch" "verdigris");

pub fn bundled_names() -> impl Iterator<Item = &'static str> {
    BUNDLED.iter().map(|bundled| bundled.0)
}

/// A preset, and the warnings about its file.
type Read = Result<(Preset, Vec<Problem>), Problem>;

fn folder_of(file: &Path) -> PathBuf {
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let folder = file.parent().unwrap_or(&file);
    folder.canonicalize().unwrap_or_else(|_| folder.to_owned())
}

/// The way from a folder to a file, with forward slashes so that it works on any system.
fn relative(file: &Path, folder: &Path) -> String {
    let file = folder_of(file).join(file.file_name().unwrap_or_default());
    let shared = file
        .components()
        .zip(folder.components())
        .take_while(|(a, b)| a == b)
        .count();
    if shared == 0 {
        return file.display().to_string();
    }
    let steps = folder
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir)
        .chain(file.components().skip(shared));
    steps
        .map(|step| step.as_os_str().to_string_lossy())
        .collect::<Vec<_>>()
        .join("/")
}

fn text_in_png(path: &Path) -> Result<Text, Problem> {
    let error = |cause: String| Place::file(path.display()).error(cause);
    let file =
        std::fs::File::open(path).map_err(|cause| error(format!("cannot be read: {cause}")))?;
    let reader = png::Decoder::new(std::io::BufReader::new(file))
        .read_info()
        .map_err(|cause| error(format!("is a damaged PNG: {cause}")))?;
    let chunk = reader
        .info()
        .utf8_text
        .iter()
        .find(|chunk| chunk.keyword == PNG_KEYWORD && !chunk.compressed);
    let content = chunk
        .and_then(|chunk| chunk.get_text().ok())
        .ok_or_else(|| error("this PNG carries no preset".into()))?;
    Ok(Text::new(path.display().to_string(), content))
}

impl Preset {
    pub fn bundled(name: &str) -> Option<Self> {
        let (name, text) = BUNDLED
            .iter()
            .find(|bundled| bundled.0.eq_ignore_ascii_case(name))?;
        Some(
            Self::parse(Text::new(*name, *text))
                .expect("a test reads every bundled preset")
                .0,
        )
    }

    /// A file if there is one by this name, and otherwise a bundled preset.
    pub fn find(name: &Path) -> Read {
        let plain = name.to_string_lossy();
        match Self::bundled(&plain).filter(|_| !name.is_file()) {
            Some(preset) => Ok((preset, Vec::new())),
            None if !name.exists() && !plain.contains(['.', '/', '\\']) => {
                Err(Problem::new(format!(
                    "there is no file or bundled preset \"{plain}\"{}",
                    suggest(&plain, bundled_names())
                )))
            }
            None => Self::read(name),
        }
    }

    /// Reads JSON, or a PNG that carries it. Paths in the result are absolute.
    pub fn read(path: &Path) -> Read {
        let (mut preset, warnings) = Self::parse(if FileKind::is_png(path) {
            text_in_png(path)?
        } else {
            Text::read(path)?
        })?;
        for file in &mut preset.grammar.files {
            let joined = folder_of(path).join(&*file);
            *file = joined
                .canonicalize()
                .unwrap_or(joined)
                .display()
                .to_string();
        }
        Ok((preset, warnings))
    }

    pub fn parse(text: Text) -> Read {
        let json = Json::parse(text)?;
        json.require_version(VERSION.into())?;
        if FileKind::of_json(&json.value) == FileKind::Corpus {
            return Err(Place::file(&json.text.name).error("this is a corpus, not a preset"));
        }
        Self::from_json(&json)
    }

    fn from_json(json: &Json) -> Read {
        let (preset, warnings) = Checker::read::<Self>(json)?;
        let error = |section: &str, field: &str, cause: String| {
            json.place(&JsonPath::top(section).key(field)).error(cause)
        };
        preset
            .terrain
            .check_landmark()
            .map_err(|cause| error("terrain", "landmark", cause))?;
        for (section, field, name) in [
            ("lsystems", "selected", &preset.lsystems.selected),
            ("vessels", "system", &preset.vessels.system),
        ] {
            preset
                .lsystems
                .source(name)
                .map_err(|problem| error(section, field, problem.cause))?;
        }
        Ok((preset, warnings))
    }

    /// The JSON for a file at `path`, with paths made relative to it.
    pub fn text_for(&self, path: &Path) -> String {
        let mut preset = self.clone();
        preset
            .grammar
            .files
            .iter_mut()
            .for_each(|file| *file = relative(Path::new(file), &folder_of(path)));
        pretty(&preset)
    }

    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        write_text(path, &self.text_for(path))
    }

    /// The preset with fields changed, each given as `dotted.path=value`.
    pub fn with_settings(&self, settings: &[String]) -> Result<Self, Problem> {
        // Through text, so that single-precision numbers keep their short spelling.
        let mut whole = Json::parse(Text::new("--set", pretty(self)))?.value;
        for setting in settings {
            let (path, text) = setting.split_once('=').unwrap_or((setting, ""));
            let mut value = &mut whole;
            for step in path.trim().split('.').take(32) {
                value = match step.parse::<usize>() {
                    Ok(index) if value.as_array().is_some_and(|items| index <= items.len()) => {
                        // One past the end adds an item.
                        value
                            .as_array_mut()
                            .filter(|items| index == items.len())
                            .into_iter()
                            .for_each(|items| items.push(serde_json::Value::Null));
                        &mut value[index]
                    }
                    _ if value.is_object() || value.is_null() => &mut value[step],
                    _ => {
                        return Err(Place {
                            field: excerpt(path),
                            ..Place::file("--set")
                        }
                        .error(format!("there is no \"{}\" in this field", excerpt(step))));
                    }
                };
            }
            let parsed = Json::parse(Text::new("--set", text))
                .ok()
                .map(|json| json.value);
            *value = parsed
                .filter(|parsed| parsed.is_string() || !value.is_string())
                .unwrap_or_else(|| text.into());
        }
        let json = Json::from_value("--set", whole);
        json.require_version(VERSION.into())?;
        let (preset, warnings) = Self::from_json(&json)?;
        // A misspelt flag must not pass for a setting that took effect.
        warnings.into_iter().next().map_or(Ok(preset), |warning| {
            Err(Problem {
                is_warning: false,
                ..warning
            })
        })
    }
}
