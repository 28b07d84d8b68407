//! The real window on a display of its own, driven with xdotool.

use crate::{Folder, colours};
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

/// Killed when the test ends, however it ends.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

struct Desktop {
    folder: Folder,
    display: String,
    _server: Running,
}

/// Tries until it works. The limit only keeps a failure from hanging.
#[track_caller]
fn eventually<T>(mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(
            start.elapsed() < Duration::from_secs(120),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(200));
    }
}

impl Desktop {
    fn new() -> Self {
        let mut server = Running(
            Command::new("Xvfb")
                .args([
                    "-displayfd",
                    "1",
                    "-screen",
                    "0",
                    "1280x720x24",
                    "-nolisten",
                    "tcp",
                    "-noreset",
                ])
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
        );
        let number = BufReader::new(server.0.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        Self {
            folder: Folder::new(),
            display: format!(":{number}"),
            _server: server,
        }
    }

    fn xdotool(&self, arguments: &str) -> String {
        String::from_utf8(
            Command::new("xdotool")
                .args(arguments.split(' '))
                .env("DISPLAY", &self.display)
                .output()
                .unwrap()
                .stdout,
        )
        .unwrap()
        .trim()
        .to_owned()
    }

    /// With no session bus and no programs on the path, there is no system file dialog.
    fn start(&self, arguments: &str) -> Running {
        let mut command = self.folder.command(arguments);
        let program = Running(
            command
                .env("DISPLAY", &self.display)
                .env("DBUS_SESSION_BUS_ADDRESS", "disabled:")
                .env("PATH", "")
                .spawn()
                .unwrap(),
        );
        let window = eventually(|| {
            Some(self.xdotool("search --onlyvisible --name Concrete.Earth"))
                .filter(|window| !window.is_empty())
        });
        self.xdotool(&format!(
            "windowmove {window} 0 0 windowfocus --sync {window}"
        ));
        program
    }

    fn title(&self) -> String {
        self.xdotool("getwindowfocus getwindowname")
    }

    fn json(&self, name: &str) -> Option<Value> {
        serde_json::from_slice(&std::fs::read(self.folder.path(name)).ok()?).ok()
    }

    /// Opens a dialog and types a path, until the file is there.
    fn write_through_dialog(&self, keys: &str, name: &str) {
        eventually(|| {
            self.xdotool(&format!(
                "key Escape sleep 0.5 key {keys} sleep 1.5 key ctrl+a sleep 0.3 type {name}"
            ));
            self.xdotool("sleep 0.5 key Return");
            (0..25)
                .any(|_| {
                    self.folder.path(name).exists() || {
                        std::thread::sleep(Duration::from_millis(200));
                        false
                    }
                })
                .then_some(())
        });
    }

    /// Presses a key until the saved journey has what is wanted.
    fn press_until(&self, key: &str, save: &str, is_done: impl Fn(&Value) -> bool) -> Value {
        eventually(|| {
            self.xdotool(&format!("key {key} sleep 0.5"));
            self.json(save)
                .map(|save| save["journey"].clone())
                .filter(&is_done)
        })
    }
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn tune_save_export_play_and_recover_in_the_real_window() {
    let desktop = Desktop::new();
    let editor = desktop.start("");
    let change_isovalue = |x: u32| {
        eventually(|| {
            desktop.xdotool(&format!("mousemove {x} 119 sleep 0.3 click 1 sleep 0.5"));
            desktop.title().contains('*').then_some(())
        });
    };
    change_isovalue(200);
    desktop.write_through_dialog("ctrl+s", "mine.json");
    let saved = desktop.json("mine.json").unwrap()["terrain"]["isovalue"]
        .as_f64()
        .unwrap();
    assert!(saved > 0.3);
    eventually(|| desktop.title().starts_with("mine.json –").then_some(()));

    desktop.write_through_dialog("ctrl+e", "tile.png");
    desktop
        .folder
        .output("render tile --preset mine.json -o script.png");
    let image = desktop.folder.image("tile.png");
    assert!(
        image.dimensions() == (1920, 1080)
            && colours(&image) > 5000
            && image == desktop.folder.image("script.png")
    );

    let save = "data/editor-journey.json";
    desktop.xdotool("key ctrl+p");
    desktop.press_until("1", save, |journey| journey["journal"][0].is_object());
    desktop.press_until("a", save, |journey| journey["hex"]["column"] == -1);
    let journey = desktop.press_until("1", save, |journey| journey["journal"][1].is_object());
    assert_eq!(journey["journal"][1]["place"], "hamlet");

    desktop.xdotool("key ctrl+1 sleep 0.5");
    change_isovalue(140);
    drop(editor);
    let _editor = desktop.start("");
    eventually(|| {
        desktop.xdotool("mousemove 428 392 sleep 0.3 click 1 sleep 0.5");
        desktop.title().starts_with("mine.json *").then_some(())
    });
    desktop.xdotool("key ctrl+s");
    eventually(|| {
        desktop.json("mine.json")?["terrain"]["isovalue"]
            .as_f64()
            .filter(|isovalue| *isovalue < 0.2)
    });
}

#[test]
#[ignore = "needs Xvfb, xdotool and a graphics adapter"]
fn the_game_alone_takes_a_click_on_a_tile_and_quits_on_escape() {
    let desktop = Desktop::new();
    let mut game = desktop.start("play --seed 3");
    desktop.press_until("1", "data/journey.json", |journey| {
        journey["journal"][0].is_object() && journey["scene"].is_null()
    });
    let journey = eventually(|| {
        desktop.xdotool("mousemove 525 350 sleep 0.3 click 1 sleep 0.5");
        desktop
            .json("data/journey.json")
            .filter(|save| save["journey"]["hex"]["row"] != 0)
    });
    assert!(journey["journey"]["seed"] == 3 && journey["journey"]["actions"][2]["go"] == "north");
    desktop.xdotool("key Escape");
    assert!(eventually(|| game.0.try_wait().unwrap()).success());
}
