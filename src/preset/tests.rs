//! Tests of reading, changing and saving presets.

use super::{Content, Preset, bundled_preset_names};
use crate::files::{Problem, ProblemKind, SourceText};
use crate::grammar::{CorpusFormat, Expander, ExpanderState};
use crate::progress::Progress;
use crate::terrain::{Field, Mesher, mesh_field};
use crate::tuning::MAX_LIST_ITEMS;
use std::fs;
use std::path::Path;

/// The default preset, changed as by `--set`.
fn default_with(assignments: &[&str]) -> Result<Preset, Problem> {
    let assignments: Vec<String> = assignments.iter().map(ToString::to_string).collect();
    Preset::default().with_overrides(&assignments)
}

fn parse(json: &str) -> Result<(Preset, Vec<Problem>), Problem> {
    Preset::parse(SourceText::new("a.json", json))
}

fn read_bundled_file(name: &str) -> (Preset, Vec<Problem>) {
    Preset::read(Path::new(&format!("presets/{name}.json"))).unwrap()
}

#[test]
fn bundled_presets_read_without_warnings() {
    for name in bundled_preset_names() {
        let (_preset, warnings) = read_bundled_file(name);
        assert_eq!(warnings, [], "{name}");
    }
}

#[test]
fn bundled_presets_all_differ() {
    let mut earlier = Vec::new();
    for name in bundled_preset_names() {
        let (preset, _warnings) = read_bundled_file(name);
        assert!(!earlier.contains(&preset), "{name} repeats another");
        earlier.push(preset);
    }
}

#[test]
fn the_first_bundled_preset_is_the_default() {
    let first_name = bundled_preset_names().next().unwrap();
    let (preset, _warnings) = read_bundled_file(first_name);
    assert_eq!(preset, Preset::default());
}

#[test]
fn the_reference_preset_keeps_its_settings() {
    let terrain = Preset::bundled("reference").unwrap().terrain;
    assert_eq!(terrain.resolution, 80);
    assert_eq!(terrain.mesher, Mesher::Cubes);
    assert_eq!(terrain.isovalue, 0.22);
    assert_eq!(terrain.noise.octaves, 6);
    let seed = 1;
    assert_eq!(Field::new(&terrain, seed).shapes.len(), 3);
}

/// A few expansions of the preset's axiom.
fn sentences(preset: &Preset) -> Vec<String> {
    let content = Content::load(&preset.grammar).unwrap();
    let grammar = &content.grammar;
    let (axiom, _syntax_fault) =
        grammar.parse_template(&preset.grammar.axiom, CorpusFormat::Native);
    let mut state = ExpanderState::new(preset.seed);
    let mut sentences = Vec::new();
    for _ in 0..5 {
        let sentence = Expander::new(grammar, preset.grammar.recency(), &mut state)
            .expand(&axiom, CorpusFormat::Native)
            .unwrap();
        sentences.push(sentence);
    }
    sentences
}

/// One output of each generator: a mesh, a drawing and some sentences.
fn outputs(preset: &Preset) -> impl PartialEq + use<> {
    let progress = Progress::default();

    let field = Field::new(&preset.terrain, preset.seed);
    let resolution = 24;
    let tile = mesh_field(&field, Mesher::Sharp, resolution, &progress).unwrap();

    let vessel = preset.lsystems.parse_system("vessel", &[]).unwrap();
    let drawing_seed = preset.lsystems.seed(preset.seed);
    let drawing = vessel.derive_and_draw(drawing_seed, &progress).unwrap();

    (tile, drawing, sentences(preset))
}

#[test]
fn a_reopened_preset_gives_the_same_mesh_drawing_and_sentences_from_another_folder() {
    let root = tempfile::tempdir().unwrap();
    let old_folder = root.path().join("before");
    let new_folder = root.path().join("après ça");
    let corpus_path = old_folder.join("words/own.json");
    fs::create_dir_all(old_folder.join("words")).unwrap();
    let corpus = r#"{"version": 1, "symbols": {"SURNAME": ["Own", "Mine"]}}"#;
    fs::write(&corpus_path, corpus).unwrap();

    // Values that would change if saving rounded them.
    let mut preset = default_with(&[
        &format!("seed={}", u64::MAX),
        "terrain.noise.gain=0.4371",
        "lsystems.systems.vessel.constants.alpha=0.61",
    ])
    .unwrap();
    preset.grammar.files.push(corpus_path.display().to_string());
    let expected = outputs(&preset);
    assert!(expected != outputs(&Preset::default()));

    preset.save(&old_folder.join("preset.json")).unwrap();
    fs::rename(&old_folder, &new_folder).unwrap();
    let (reopened, _warnings) = Preset::read(&new_folder.join("preset.json")).unwrap();
    assert!(outputs(&reopened) == expected);
}

#[test]
fn a_bad_number_names_its_field_and_range_from_a_file_and_from_set_alike() {
    let written_and_shown = [
        ("513", "513"),
        ("NaN", "\"NaN\""),
        ("1e999", "\"1e999\""),
        ("4.5", "4.5"),
    ];
    for (written, shown) in written_and_shown {
        let message =
            format!("terrain.resolution: must be a whole number from 4 to 512, not {shown}");

        let from_set = default_with(&[&format!("terrain.resolution={written}")]).unwrap_err();
        assert_eq!(from_set.kind, ProblemKind::Invalid);
        assert_eq!(from_set.to_string(), format!("--set: {message}"));

        let json = format!("{{\"terrain\": {{\n \"resolution\": {written}}}}}");
        let from_file = parse(&json).unwrap_err();
        assert_eq!(from_file.kind, ProblemKind::Invalid);
        assert_eq!(from_file.to_string(), format!("a.json:2:2: {message}"));
    }
}

#[test]
fn a_misspelt_field_is_an_error_in_set() {
    let problem = default_with(&["look.blom=1"]).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::UnknownName);
    assert!(!problem.is_warning);
    assert_eq!(
        problem.to_string(),
        "--set: look.blom: unknown field; the nearest is \"bloom\""
    );
}

#[test]
fn a_misspelt_field_is_only_a_warning_in_a_file() {
    let (preset, warnings) = parse(r#"{"version": 2, "sead": 4}"#).unwrap();
    assert_eq!(preset, Preset::default());
    let warning = &warnings[0];
    assert_eq!(warning.kind, ProblemKind::UnknownName);
    assert!(warning.is_warning);
    assert!(warning.cause.contains("\"seed\""), "{warning}");
}

#[test]
fn a_name_that_refers_to_nothing_is_refused() {
    let attempts = [
        default_with(&["terrain.landmark=thron"]).unwrap_err(),
        default_with(&["seed.inner=1"]).unwrap_err(),
        Preset::read_file_or_bundled(Path::new("embr")).unwrap_err(),
    ];
    for problem in attempts {
        assert_eq!(problem.kind, ProblemKind::UnknownName, "{problem}");
    }
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let files = vec!["a.json"; MAX_LIST_ITEMS + 1];
    let json = serde_json::json!({"grammar": {"files": files}});
    let problem = parse(&json.to_string()).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
}

#[test]
fn a_preset_from_a_newer_version_is_refused() {
    let problem = parse(r#"{"version": 3}"#).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::NewerVersion);
    assert!(problem.cause.contains("newer version"), "{problem}");
}
