//! Exported pictures.

use crate::folder::{Finished, Folder, count_colours, is_for_windows};
use serde_json::json;

/// Renders each kind twice: from flags, and then from the preset inside that first picture.
fn assert_pictures_carry_their_preset(kinds: &[&str]) {
    let folder = Folder::new();
    for kind in kinds {
        let render = format!("render {kind} --size 321x200");
        folder.output(&format!(
            "{render} -o a.png --preset ember --seed 7 --resolution 24"
        ));
        folder.output(&format!("{render} -o b.png --preset a.png"));
        let image = folder.image("a.png");
        assert_eq!(image.dimensions(), (321, 200), "{kind}");
        assert!(count_colours(&image) > 30, "{kind}");
        assert!(image == folder.image("b.png"), "{kind}");
    }
}

#[test]
fn flat_pictures_carry_their_preset() {
    assert_pictures_carry_their_preset(&["squares", "cases", "lsystem", "sweep", "ciphers"]);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn pictures_in_depth_carry_their_preset() {
    assert_pictures_carry_their_preset(&["tile", "sheet", "plant", "board", "vessels", "game"]);
}

#[test]
fn a_transparent_picture_has_no_background() {
    let folder = Folder::new();
    folder.output("lsystem fern -o a.png --size 64x64 --transparent");
    let [.., alpha] = folder.image("a.png")[(0, 0)].0;
    assert_eq!(alpha, 0);
}

#[test]
fn with_no_adapter_flat_pictures_work_and_the_others_say_what_to_install() {
    let folder = Folder::new();
    let without_adapter =
        |arguments| Finished::of(folder.command(arguments).env("WGPU_BACKEND", "none"));
    assert_eq!(
        without_adapter("render squares -o a.png --size 64x64").status,
        0
    );
    let tile = without_adapter("render tile -o a.png");
    assert_eq!(tile.status, 1);
    assert!(tile.stderr.contains("driver"), "{tile:?}");
    let is_for_linux = cfg!(target_os = "linux") && !is_for_windows();
    let names_a_package = tile.stderr.contains("mesa-vulkan-drivers");
    assert_eq!(names_a_package, is_for_linux, "{tile:?}");
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_picture_can_be_wider_than_a_texture() {
    let folder = Folder::new();
    folder.output("render tile -o wide.png --size 16384x64 --resolution 16");
    let image = folder.image("wide.png");
    assert_eq!(image.width(), 16384);
    assert!(count_colours(&image) > 100);
}

/// Letters that no font has are all drawn as the same box, so two such words would look alike.
#[test]
#[ignore = "needs a graphics adapter, and a font with Japanese letters"]
fn a_picture_of_the_game_shows_japanese_letters() {
    let folder = Folder::new();
    let picture_of = |word: &str| {
        let choice = json!({"text": "Go.", "outcomes": [{"text": "You go."}]});
        let opening = json!({"id": "opening", "urgent": true, "text": word, "choices": [choice]});
        let corpus = json!({"version": 1, "storylets": [opening]});
        folder.write("story.json", corpus.to_string());
        folder.output(
            r#"render game -o a.png --size 640x360 --resolution 8
               --set grammar.bundled=false --set grammar.files=["story.json"]"#,
        );
        folder.image("a.png")
    };
    assert!(picture_of("山川") == picture_of("山川"));
    assert!(picture_of("山川") != picture_of("火水"));
}
