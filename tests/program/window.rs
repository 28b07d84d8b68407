//! The editor and the game, used in their real windows.

use crate::desktop::{Desktop, eventually};
use crate::folder::count_colours;
use serde_json::{Value, json};

/// Clicks this share of the way along the Isovalue slider, and gives the value that it takes.
fn set_isovalue(desktop: &Desktop, share: f64) -> f64 {
    let before = desktop.widget("Slider", "Isovalue").number;
    desktop.click_within("Slider", "Isovalue", [share, 0.5]);
    let slider = desktop.widget_where("Slider", "Isovalue", |slider| slider.number != before);
    slider.number.unwrap()
}

/// Whether a preset has this isovalue, to the precision of its file.
fn has_isovalue(preset: &Value, isovalue: f64) -> bool {
    let stored = preset["terrain"]["isovalue"].as_f64().unwrap();
    (stored - isovalue).abs() < 1e-6
}

/// Answers the card on screen with a key, once it offers an option with this label.
fn answer(desktop: &Desktop, label: &str, key: &str) {
    desktop.widget("Button", label);
    desktop.xdotool(&format!("key {key}"));
}

/// The presets in the recovery folder.
fn recovery_copies(desktop: &Desktop) -> Vec<Value> {
    let Ok(listing) = std::fs::read_dir(desktop.folder.path("data/unsaved")) else {
        return Vec::new();
    };
    let mut copies = Vec::new();
    for entry in listing.flatten() {
        let name = entry.file_name().into_string().unwrap();
        let is_finished_copy = name.ends_with(".json") && !name.starts_with('.');
        if is_finished_copy && let Ok(bytes) = std::fs::read(entry.path()) {
            copies.push(serde_json::from_slice(&bytes).unwrap());
        }
    }
    copies
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn tune_save_export_and_play() {
    let desktop = Desktop::new();
    let _editor = desktop.start("");
    let isovalue = set_isovalue(&desktop, 0.8);
    assert!(isovalue > 0.3);
    desktop.wait_for_title("Untitled *");

    desktop.xdotool("key ctrl+s");
    desktop.write_through_dialog("mine.json");
    desktop.json_where("mine.json", |preset| has_isovalue(preset, isovalue));
    desktop.wait_for_title("mine.json –");

    desktop.xdotool("key ctrl+e");
    desktop.write_through_dialog("tile.png");
    desktop
        .folder
        .output("render tile --preset mine.json -o script.png");
    let image = desktop.folder.image("tile.png");
    assert_eq!(image.dimensions(), (1920, 1080));
    assert!(count_colours(&image) > 5000);
    assert!(image == desktop.folder.image("script.png"));

    desktop.xdotool("key ctrl+p");
    answer(&desktop, "1. New journey", "1");
    answer(&desktop, "2. ", "1");
    answer(&desktop, "1. Go on.", "a");
    let save_name = "data/editor-journey.json";
    desktop.json_where(save_name, |save| save["journey"]["hex"]["column"] == -1);
    answer(&desktop, "2. ", "1");
    let save = desktop.json_where(save_name, |save| save["journey"]["journal"][1].is_object());
    assert_eq!(save["journey"]["journal"][1]["place"], "hamlet");
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn killed_work_comes_back_in_any_layout() {
    let desktop = Desktop::new();
    // Nothing is where it usually is: the controls are on the right, and everything is larger.
    let tabs = |title| json!({"tabs": {"tabs": [title], "active": 0}});
    let parts = [tabs("Terrain"), tabs("Controls")];
    let layout = json!({"split": {"stacked": false, "share": 0.55, "parts": parts}});
    let settings = json!({"version": 1, "ui_scale": 1.3, "layout": layout});
    std::fs::create_dir(desktop.folder.path("data")).unwrap();
    desktop
        .folder
        .write("data/settings.json", settings.to_string());

    let editor = desktop.start("");
    set_isovalue(&desktop, 0.8);
    desktop.xdotool("key ctrl+s");
    desktop.write_through_dialog("mine.json");
    desktop.wait_for_title("mine.json –");
    assert!(
        recovery_copies(&desktop).is_empty(),
        "saved work is not lost work"
    );

    // The title gains its star on the press, but the copy is written only on the release.
    let isovalue = set_isovalue(&desktop, 0.15);
    eventually("the recovery copy", || {
        let copies = recovery_copies(&desktop);
        copies.into_iter().find(|copy| has_isovalue(copy, isovalue))
    });
    drop(editor);

    let _editor = desktop.start("");
    desktop.click("Restore");
    desktop.wait_for_title("mine.json *");
    desktop.xdotool("key ctrl+s");
    desktop.json_where("mine.json", |preset| has_isovalue(preset, isovalue));
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn the_game_alone_takes_a_click_on_a_tile_and_quits_on_escape() {
    let desktop = Desktop::new();
    let mut game = desktop.start("play --seed 3");
    answer(&desktop, "1. New journey", "1");
    answer(&desktop, "2. ", "1");
    answer(&desktop, "1. Go on.", "1");
    // The advice comes with the picture of the tiles, once the pointer is on none of them.
    desktop.xdotool("mousemove 1279 719");
    desktop.widget("Label", "Press A, W, D");
    // Half a marker's height above the marker is the bare ground of its tile.
    desktop.click_within("Button", "W: north", [0.5, -0.5]);
    let save = desktop.json_where("data/journey.json", |save| {
        save["journey"]["hex"]["row"] != 0
    });
    assert_eq!(save["journey"]["seed"], 3);
    assert_eq!(save["journey"]["actions"][2]["go"], "north");

    desktop.xdotool("key Escape");
    let status = eventually("the game to quit", || game.0.try_wait().unwrap());
    assert!(status.success());
}
