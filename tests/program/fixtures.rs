//! Files of each released format version must open, whole, for ever. Never edit a fixture; add one.
//!
//! The saved journey is opened by a test in src/game, since only a window would continue it.

use crate::Folder;
use serde_json::Value;

pub fn version_one() -> Folder {
    let folder = Folder::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/v1"))
        .unwrap()
        .map(Result::unwrap)
    {
        std::fs::copy(entry.path(), folder.0.path().join(entry.file_name())).unwrap();
    }
    folder
}

fn assert_holds(opened: &Value, stored: &Value, path: &str) {
    match stored {
        Value::Object(fields) => fields.iter().for_each(|(name, value)| {
            assert_holds(&opened[name], value, &format!("{path}.{name}"))
        }),
        Value::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(index, item)| assert_holds(&opened[index], item, path)),
        _ => assert!(
            opened == stored || path == ".version",
            "{path}: {opened} was {stored}"
        ),
    }
}

#[test]
fn a_version_one_preset_keeps_every_field() {
    let folder = version_one();
    assert_eq!(
        folder.run("preset --preset preset.json -o again.json"),
        (0, String::new(), String::new())
    );
    let [opened, stored] = ["again.json", "preset.json"]
        .map(|name| serde_json::from_slice(&folder.read(name)).unwrap());
    assert_holds(&opened, &stored, "");
    assert_eq!(folder.output("check preset.json"), "0 errors, 0 warnings\n");
}

#[test]
fn a_version_one_corpus_storylets_and_lsystem_mean_the_same() {
    let folder = version_one();
    assert_eq!(
        folder.output("text corpus.json --count 2"),
        "An heiress {of} Eel-Eel carried geese.\n".repeat(2)
    );
    let transcript =
        folder.output("simulate --transcript --preset preset.json --set grammar.bundled=false");
    assert!(
        [
            "Ada asks for a seat.",
            "Inscription: ▯",
            "learned “ash”",
            "Ada the spy leaves.",
            "== Home ==\nYou stop.\nYou can read.\nAda is never caught."
        ]
        .iter()
        .all(|line| transcript.contains(line)),
        "{transcript}"
    );
    assert_eq!(
        folder.output("lsystem tree.lsys --print"),
        "SF(2)[+'(1)F(1)]F(4)S\n"
    );
    assert_eq!(
        folder.json("lsystem tree.lsys --json")["segments"]
            .as_array()
            .unwrap()
            .len(),
        3
    );
}
