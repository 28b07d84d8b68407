use crate::{Folder, PROGRAM};

const OLD: &[u8] = br#"{"version": 1, "seed": 5}"#;

#[test]
fn a_process_killed_in_the_middle_of_saving_leaves_the_old_file_whole() {
    let folder = Folder::new();
    folder.write(
        "large.json",
        serde_json::json!({"version": 1, "ciphers": {"inscription": "we ".repeat(4_000_000)}})
            .to_string(),
    );
    let is_saving = || {
        std::fs::read_dir(folder.0.path()).unwrap().any(|entry| {
            entry
                .unwrap()
                .file_name()
                .to_string_lossy()
                .starts_with(".saving-")
        })
    };
    let was_caught = (0..50).any(|_| {
        folder.write("mine.json", OLD);
        let mut child = folder
            .command("preset --preset large.json -o mine.json")
            .spawn()
            .unwrap();
        while !is_saving() && child.try_wait().unwrap().is_none() {}
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(
            folder.json("preset --preset mine.json")["seed"],
            if is_saving() { 5 } else { 1 }
        );
        is_saving()
    });
    assert!(was_caught && folder.read("mine.json") == OLD);
}

#[test]
fn a_disk_that_fills_leaves_the_old_file_whole_and_says_so() {
    let folder = Folder::new();
    folder.write("mine.json", OLD);
    // A limit on file size fails a write part of the way through, as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 1; exec \"$0\" preset -o mine.json";
    let output = std::process::Command::new("sh")
        .args(["-c", script, PROGRAM])
        .current_dir(folder.0.path())
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(1)
            && String::from_utf8(output.stderr)
                .unwrap()
                .contains("the existing file is unchanged")
    );
    assert!(
        folder.read("mine.json") == OLD && std::fs::read_dir(folder.0.path()).unwrap().count() == 1
    );
}
