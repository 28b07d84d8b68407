//! `play --text`, through its standard input and output.

use crate::folder::{Finished, Folder};
use std::fs::File;

/// What the game prints in answer to some lines.
fn play(folder: &Folder, flags: &str, lines: impl AsRef<[u8]>) -> String {
    folder.write("lines.txt", lines);
    let mut command = folder.command(&format!("play --text {flags}"));
    let finished = Finished::of(command.stdin(File::open(folder.path("lines.txt")).unwrap()));
    assert_eq!((finished.status, finished.stderr.as_str()), (0, ""));
    finished.stdout
}

fn saved_journey(folder: &Folder) -> serde_json::Value {
    let save: serde_json::Value =
        serde_json::from_slice(&folder.read("data/journey.json")).unwrap();
    save["journey"].clone()
}

/// The names of the runes on the first thorns, after driving to the tile before them.
fn approach_the_thorns(folder: &Folder) -> Vec<String> {
    play(folder, "", "3\nn\n");
    // The tile may have a scene, to which one of these is an answer.
    let road = play(folder, "", "3\n2\n1\nlook\n");
    let (_, runes) = road.rsplit_once("\nne: ").unwrap();
    let names = runes.lines().next().unwrap().split('[').skip(1);
    names
        .map(|name| name.split(']').next().unwrap().to_owned())
        .collect()
}

#[test]
fn runes_are_guessed_by_name_and_no_meaning_is_given_away() {
    let folder = Folder::new();
    let names = approach_the_thorns(&folder);
    let scene = play(&folder, "", "ne\n");
    assert!(
        scene.contains(&format!("In runes: [{}]\n", names.join("] ["))),
        "{scene}"
    );

    let [danger, here, leave] = &names[..] else {
        panic!("{names:?}");
    };
    let lines =
        format!("1\nguess {danger} danger\nguess {here} here\nguess {leave} turnip\nstones\n");
    let answers = play(&folder, "", lines);
    assert!(
        answers.contains("“turnip” is not among the meanings"),
        "{answers}"
    );
    assert!(
        answers.contains(&format!("[{danger}: danger?] [{here}: here?] [{leave}]")),
        "{answers}"
    );
    let answers = play(&folder, "", format!("guess {leave} leave\nn\nnw\n"));
    assert!(
        answers.contains("You ink in “danger”, “here”, “leave”."),
        "{answers}"
    );
}

#[test]
fn a_script_plays_to_an_ending_and_the_next_journey_remembers_it() {
    let folder = Folder::new();
    let mut turns = 0;
    // Only option 1 would answer the ending, so it is kept for when there is no other.
    while !play(&folder, "", "").contains("1. Begin another journey.") {
        play(&folder, "", "3\n2\nn\nnw\nne\n".repeat(10));
        if !play(&folder, "", "").contains("Begin another") {
            play(&folder, "", "1\n");
        }
        turns += 1;
        assert!(turns < 60);
    }
    assert!(play(&folder, "", "1\n1\n").contains("in another hand"));
    assert_eq!(saved_journey(&folder)["legacy"]["century"], 1);
}

#[test]
fn nonsense_is_answered_and_changes_nothing() {
    let folder = Folder::new();
    play(&folder, "", "3\n");
    let before = saved_journey(&folder);
    let mut lines =
        b"fly\n7\n2\nguess\nrub\nrune 9\nrune \xff\xfe\nwrite not dig\nwrite\n".to_vec();
    lines.extend([b'x'; 10_000]);
    let answers = play(&folder, "", lines);
    assert!(answers.contains("“fly” is not a command"), "{answers}");
    assert_eq!(saved_journey(&folder), before);
}

#[test]
fn a_version_one_save_goes_on() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("data")).unwrap();
    folder.write(
        "data/journey.json",
        include_str!("../fixtures/v1/save.json"),
    );
    let before = saved_journey(&folder);
    let opening = play(&folder, "", "runes\n");
    assert!(
        opening.contains(before["scene"]["text"].as_str().unwrap()),
        "{opening}"
    );
    assert!(
        opening.contains(before["words"][0].as_str().unwrap()),
        "{opening}"
    );
    play(&folder, "", "1\n2\n3\nn\nnw\nne\n");
    let moves = |journey: &serde_json::Value| journey["qualities"]["moves"].as_i64().unwrap();
    assert!(moves(&saved_journey(&folder)) > moves(&before));
}
