use super::*;
use crate::files::Text;
use crate::grammar::{Expander, Format, Voice};
use crate::progress::Progress;
use crate::terrain::{Field, Mesher, mesh};

fn set(settings: &[&str]) -> Result<Preset, String> {
    Preset::default()
        .with_settings(
            &settings
                .iter()
                .map(|setting| (*setting).to_owned())
                .collect::<Vec<_>>(),
        )
        .map_err(|problem| problem.to_string())
}

#[test]
fn bundled_presets_read_cleanly_and_differ() {
    let presets: Vec<_> = bundled_names()
        .map(|name| Preset::read(format!("presets/{name}.json").as_ref()).unwrap())
        .collect();
    assert!(
        presets
            .iter()
            .enumerate()
            .all(|(index, (preset, warnings))| warnings.is_empty()
                && presets[..index].iter().all(|other| other.0 != *preset))
    );
    assert_eq!(presets[0].0, Preset::default());
    let reference = Preset::bundled("reference").unwrap().terrain;
    assert_eq!(
        (
            reference.resolution,
            reference.mesher,
            reference.isovalue,
            reference.noise.octaves
        ),
        (80, Mesher::Cubes, 0.22, 6)
    );
    assert_eq!(Field::new(&reference, 1).shapes.len(), 3);
}

#[test]
fn a_reopened_preset_gives_the_same_mesh_drawing_and_sentences_from_another_folder() {
    let folder = tempfile::tempdir().unwrap();
    let (before, after) = (folder.path().join("before"), folder.path().join("après ça"));
    std::fs::create_dir_all(before.join("words")).unwrap();
    std::fs::write(
        before.join("words/own.json"),
        r#"{"version": 1, "symbols": {"SURNAME": ["Own", "Mine"]}}"#,
    )
    .unwrap();
    let mut preset = set(&[
        "seed=18446744073709551615",
        "terrain.noise.gain=0.4371",
        "lsystems.systems.vessel.constants.alpha=0.61",
    ])
    .unwrap();
    preset
        .grammar
        .files
        .push(before.join("words/own.json").display().to_string());
    let outputs = |preset: &Preset| {
        let (progress, content, mut voice) = (
            Progress::default(),
            Content::load(&preset.grammar).unwrap(),
            Voice::new(preset.seed),
        );
        let axiom = content
            .grammar
            .template(&preset.grammar.axiom, Format::Native)
            .0;
        let sentences: Vec<_> = (0..5)
            .map(|_| {
                Expander::new(&content.grammar, preset.grammar.recency(), &mut voice)
                    .expand(&axiom, Format::Native)
                    .unwrap()
            })
            .collect();
        let drawing = preset
            .lsystems
            .system("vessel", &[])
            .unwrap()
            .drawing(preset.lsystems.seed(preset.seed), &progress)
            .unwrap();
        (
            mesh(
                &Field::new(&preset.terrain, preset.seed),
                Mesher::Sharp,
                24,
                &progress,
            )
            .unwrap(),
            drawing,
            sentences,
        )
    };
    let expected = outputs(&preset);
    preset.save(&before.join("preset.json")).unwrap();
    std::fs::rename(&before, &after).unwrap();
    assert!(outputs(&Preset::read(&after.join("preset.json")).unwrap().0) == expected);
    assert!(expected != outputs(&Preset::default()));
}

#[test]
fn faults_name_their_field_and_range_from_a_file_and_from_set_alike() {
    for (value, shown) in [
        ("513", "513"),
        ("NaN", "\"NaN\""),
        ("1e999", "\"1e999\""),
        ("4.5", "4.5"),
    ] {
        let cause =
            format!("terrain.resolution: must be a whole number from 4 to 512, not {shown}");
        assert_eq!(
            set(&[&format!("terrain.resolution={value}")]),
            Err(format!("--set: {cause}"))
        );
        let file = Preset::parse(Text::new(
            "a.json",
            format!("{{\"terrain\": {{\n \"resolution\": {value}}}}}"),
        ));
        assert_eq!(
            file.unwrap_err().to_string(),
            format!("a.json:2:2: {cause}")
        );
    }
    assert_eq!(
        set(&["look.blom=1"]).unwrap_err(),
        "--set: look.blom: unknown field; the nearest is \"bloom\""
    );
    let (preset, warnings) =
        Preset::parse(Text::new("a.json", r#"{"version": 1, "sead": 4}"#)).unwrap();
    assert!(
        preset == Preset::default()
            && warnings[0].is_warning
            && warnings[0].cause.contains("\"seed\"")
    );
    assert!(
        Preset::parse(Text::new("a.json", r#"{"version": 2}"#))
            .unwrap_err()
            .cause
            .contains("newer version")
    );
}
