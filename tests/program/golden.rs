//! A seed must mean the same in every release. The files in `tests/golden/expected` are what the
//! first release made of these inputs, so never record them again to make a test pass.
//!
//! Bundled stories and presets are content, and may change. The inputs here are therefore the
//! version-1 fixtures and the files in `tests/golden`. The dice are pinned in `src/golden.rs`.

use crate::Folder;
use crate::fixtures::version_one;
use glam::DVec3;
use serde_json::{Value, json};

const GOLDEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/golden");

/// The version-1 preset, with the golden story in place of any other.
const ON_THE_ROAD: &str =
    r#"--preset preset.json --set grammar.bundled=false --set grammar.files=["road.json"]"#;

/// Room for the last bits of `sin`, which differ between platforms. In tiles, or tiles cubed.
const TOLERANCE: f64 = 2e-6;

fn inputs() -> Folder {
    let folder = version_one();
    for name in ["road.json", "thicket.lsys"] {
        folder.write(name, std::fs::read(format!("{GOLDEN}/{name}")).unwrap());
    }
    folder
}

fn expected(name: &str) -> String {
    std::fs::read_to_string(format!("{GOLDEN}/expected/{name}")).unwrap()
}

#[track_caller]
fn assert_golden(name: &str, actual: &str) {
    let expected = expected(name);
    for (index, (actual, expected)) in actual.lines().zip(expected.lines()).enumerate() {
        assert_eq!(actual, expected, "{name}, line {}", index + 1);
    }
    assert_eq!(actual.lines().count(), expected.lines().count(), "{name}");
}

/// The triangles of a binary STL file.
fn stl_triangles(file: &[u8]) -> Vec<[DVec3; 3]> {
    const HEADER_BYTES: usize = 84;
    const TRIANGLE_BYTES: usize = 50;
    let triangle = |record: &[u8]| {
        let (floats, _) = record.as_chunks::<4>();
        let coordinate = |index: usize| f64::from(f32::from_le_bytes(floats[index]));
        // The first three floats are the normal.
        [3, 6, 9].map(|x| DVec3::new(coordinate(x), coordinate(x + 1), coordinate(x + 2)))
    };
    let records = file[HEADER_BYTES..].chunks(TRIANGLE_BYTES);
    records.map(triangle).collect()
}

/// The volume, then the lowest and the highest corner of the bounding box.
fn measure(triangles: &[[DVec3; 3]]) -> Vec<f64> {
    let mut volume = 0.0;
    let mut min = DVec3::MAX;
    let mut max = DVec3::MIN;
    for &[a, b, c] in triangles {
        volume += a.dot(b.cross(c)) / 6.0;
        min = min.min(a).min(b).min(c);
        max = max.max(a).max(b).max(c);
    }
    vec![volume, min.x, min.y, min.z, max.x, max.y, max.z]
}

#[test]
fn each_landmark_keeps_its_volume_and_bounds() {
    let folder = inputs();
    let landmarks: Vec<Value> = serde_json::from_str(&expected("landmarks.json")).unwrap();
    assert!(!landmarks.is_empty());
    for landmark in landmarks {
        let name = landmark["name"].as_str().unwrap();
        let seed = &landmark["seed"];
        folder.output(&format!(
            "mesh --preset preset.json --landmark {name} --seed {seed} \
             --mesher cubes --resolution 64 -o tile.stl"
        ));
        let measured = measure(&stl_triangles(&folder.read("tile.stl")));
        for (index, actual) in measured.iter().enumerate() {
            let recorded = landmark["volume, min, max"][index].as_f64().unwrap();
            assert!(
                (actual - recorded).abs() < TOLERANCE,
                "{landmark} is now {}",
                json!(measured)
            );
        }
    }
}

#[test]
fn an_alphabet_keeps_its_runes() {
    let folder = inputs();
    folder.output(&format!(
        "render ciphers {ON_THE_ROAD} --seed 7 --size 800x600 -o runes.svg"
    ));
    let runes = String::from_utf8(folder.read("runes.svg")).unwrap();
    assert_golden("runes.svg", &runes);
}

#[test]
fn a_stochastic_derivation_keeps_its_modules() {
    let folder = inputs();
    let words =
        [1, 2, 3].map(|seed| folder.output(&format!("lsystem thicket.lsys --print --seed {seed}")));
    assert_golden("thicket.txt", &words.concat());
}

#[test]
fn a_corpus_keeps_its_sentences() {
    let sentences = inputs().output("text road.json --axiom {CHRONICLE} --count 40 --seed 11");
    assert_golden("chronicle.txt", &sentences);
}

#[test]
fn the_version_one_story_keeps_its_journeys() {
    let transcripts = inputs().output(
        "simulate --preset preset.json --set grammar.bundled=false \
         --transcript --policy random --runs 4",
    );
    assert_golden("fixture-journeys.txt", &transcripts);
}

#[test]
fn a_long_journey_keeps_its_board_doses_and_scenes() {
    let transcripts = inputs().output(&format!(
        "simulate {ON_THE_ROAD} --transcript --policy random --runs 2 --seed 21"
    ));
    assert_golden("road-journeys.txt", &transcripts);
}
