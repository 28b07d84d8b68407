//! A save that is interrupted must leave the old file whole.

use crate::folder::{Finished, Folder, PROGRAM};
use std::process::Command;

const OLD_PRESET: &[u8] = br#"{"version": 1, "seed": 5}"#;

fn file_names(folder: &Folder) -> Vec<String> {
    let listing = std::fs::read_dir(folder.root()).unwrap();
    listing
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect()
}

fn has_half_written_file(folder: &Folder) -> bool {
    file_names(folder)
        .iter()
        .any(|name| name.starts_with(".saving-"))
}

#[test]
fn a_process_killed_in_the_middle_of_saving_leaves_the_old_file_whole() {
    let folder = Folder::new();
    // Large enough that writing it takes a while.
    let inscription = "we ".repeat(4_000_000);
    let large = serde_json::json!({"version": 1, "ciphers": {"inscription": inscription}});
    folder.write("large.json", large.to_string());

    // The kill may come too late, so there are several tries.
    for _ in 0..50 {
        folder.write("mine.json", OLD_PRESET);
        let mut child = folder
            .command("preset --preset large.json -o mine.json")
            .spawn()
            .unwrap();
        while !has_half_written_file(&folder) && child.try_wait().unwrap().is_none() {}
        child.kill().unwrap();
        child.wait().unwrap();
        if has_half_written_file(&folder) {
            assert_eq!(folder.read("mine.json"), OLD_PRESET);
            return;
        }
        let seed = &folder.json("preset --preset mine.json")["seed"];
        assert_eq!(seed, 1, "a save that finished must have replaced the file");
    }
    panic!("the program was never caught in the middle of saving");
}

#[test]
fn a_disk_that_fills_leaves_the_old_file_whole_and_says_so() {
    let folder = Folder::new();
    folder.write("mine.json", OLD_PRESET);
    // A limit on file size fails a write part of the way through, as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" preset -o mine.json";
    let finished = Finished::of(
        Command::new("sh")
            .args(["-c", script, PROGRAM])
            .current_dir(folder.root()),
    );
    assert_eq!(finished.status, 1);
    assert!(
        finished.stderr.contains("the existing file is unchanged"),
        "{finished:?}"
    );
    assert_eq!(folder.read("mine.json"), OLD_PRESET);
    assert_eq!(file_names(&folder), ["mine.json"]);
}
