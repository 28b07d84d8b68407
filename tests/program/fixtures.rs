//! Files of each released format version must open, whole, for ever. Never edit a fixture; add one.
//!
//! The saved journey is opened by a test in src/game, since only a window would continue it.

use crate::folder::Folder;
use serde_json::Value;

/// A folder with a copy of every version-1 fixture.
pub fn version_one() -> Folder {
    let folder = Folder::new();
    for entry in
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/v1")).unwrap()
    {
        let entry = entry.unwrap();
        std::fs::copy(entry.path(), folder.root().join(entry.file_name())).unwrap();
    }
    folder
}

/// Everything in `stored` must be in `opened`, which may have gained fields and a newer version.
fn assert_keeps(opened: &Value, stored: &Value, path: &str) {
    match stored {
        Value::Object(fields) => {
            for (name, value) in fields {
                assert_keeps(&opened[name], value, &format!("{path}.{name}"));
            }
        }
        Value::Array(items) => {
            for (index, item) in items.iter().enumerate() {
                assert_keeps(&opened[index], item, &format!("{path}.{index}"));
            }
        }
        _ if path == ".version" => {}
        _ => assert_eq!(opened, stored, "{path}"),
    }
}

#[test]
fn a_version_one_preset_keeps_every_field() {
    let folder = version_one();
    let saved_again = folder.run("preset --preset preset.json -o again.json");
    assert_eq!(saved_again.status, 0);
    assert_eq!(saved_again.stdout, "");
    assert_eq!(saved_again.stderr, "");
    let read = |name| serde_json::from_slice(&folder.read(name)).unwrap();
    assert_keeps(&read("again.json"), &read("preset.json"), "");
    assert_eq!(folder.output("check preset.json"), "0 errors, 0 warnings\n");
}

#[test]
fn a_version_one_corpus_means_the_same() {
    let sentences = version_one().output("text corpus.json --count 2");
    assert_eq!(
        sentences,
        "An heiress {of} Eel-Eel carried geese.\n".repeat(2)
    );
}

#[test]
fn version_one_storylets_mean_the_same() {
    let transcript = version_one()
        .output("simulate --transcript --preset preset.json --set grammar.bundled=false");
    for passage in [
        "Ada asks for a seat.",
        "Inscription: ▯",
        "learned “ash”",
        "Ada the spy leaves.",
        "== Home ==\nYou stop.\nYou can read.\nAda is never caught.",
    ] {
        assert!(
            transcript.contains(passage),
            "{passage:?} is not in {transcript}"
        );
    }
}

#[test]
fn a_version_one_lsystem_means_the_same() {
    let folder = version_one();
    assert_eq!(
        folder.output("lsystem tree.lsys --print"),
        "SF(2)[+'(1)F(1)]F(4)S\n"
    );
    let drawing = folder.json("lsystem tree.lsys --json");
    assert_eq!(drawing["segments"].as_array().unwrap().len(), 3);
}

#[test]
fn a_version_two_preset_keeps_every_field() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/v2/preset.json");
    let folder = Folder::new();
    folder.write("preset.json", std::fs::read(path).unwrap());
    folder.output("preset --preset preset.json -o again.json");
    let read = |name| serde_json::from_slice(&folder.read(name)).unwrap();
    assert_keeps(&read("again.json"), &read("preset.json"), "");
    assert_eq!(folder.output("check preset.json"), "0 errors, 0 warnings\n");
}
