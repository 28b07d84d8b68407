//! A display of its own for the real window, driven with xdotool.
//!
//! Nothing here sleeps for the program or knows a pixel position. The program reports its widgets
//! after every frame (see `src/ui/widget_report.rs`), and each step waits for what it needs. So a
//! busy machine only makes the tests slower, and a new layout does not break them.

use crate::folder::Folder;
use serde::Deserialize;
use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

/// Only keeps a failure from hanging. No step comes near it, even on a loaded machine.
const PATIENCE: Duration = Duration::from_secs(300);
const POLL_INTERVAL: Duration = Duration::from_millis(50);
const WIDGET_REPORT: &str = "widgets.json";

/// Waits until `attempt` gives something.
#[track_caller]
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(value) = attempt() {
            return value;
        }
        assert!(start.elapsed() < PATIENCE, "gave up waiting for {what}");
        std::thread::sleep(POLL_INTERVAL);
    }
}

/// A process that is killed when this is dropped, however the test ends.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// One control, as the window last drew it. Its edges are in pixels.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Widget {
    role: String,
    label: String,
    /// A text field's text.
    pub value: Option<String>,
    /// A slider's value.
    pub number: Option<f64>,
    pub is_focused: bool,
    left: f64,
    top: f64,
    right: f64,
    bottom: f64,
}

/// An X server, and a folder for the program to run in.
pub struct Desktop {
    pub folder: Folder,
    display: String,
    _server: Running,
}

impl Desktop {
    pub fn new() -> Self {
        // With `-displayfd 1`, the server picks a free display and prints its number when ready.
        let mut server = Command::new("Xvfb")
            .args("-displayfd 1 -screen 0 1280x720x24 -nolisten tcp -noreset".split(' '))
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map(Running)
            .unwrap();
        let mut lines = BufReader::new(server.0.stdout.take().unwrap()).lines();
        let number = lines.next().unwrap().unwrap();
        Self {
            folder: Folder::new(),
            display: format!(":{number}"),
            _server: server,
        }
    }

    /// Runs xdotool, and gives what it prints.
    pub fn xdotool(&self, arguments: &str) -> String {
        let output = Command::new("xdotool")
            .args(arguments.split(' '))
            .env("DISPLAY", &self.display)
            .output()
            .unwrap();
        String::from_utf8(output.stdout).unwrap().trim().to_owned()
    }

    /// Starts the program, and gives its window the keyboard.
    pub fn start(&self, arguments: &str) -> Running {
        let report = self.folder.path(WIDGET_REPORT);
        let _ = std::fs::remove_file(&report);
        // With no session bus and no programs on the path, there is no system file dialog.
        let program = self
            .folder
            .command(arguments)
            .env("DISPLAY", &self.display)
            .env("DBUS_SESSION_BUS_ADDRESS", "disabled:")
            .env("PATH", "")
            .env("CONCRETE_EARTH_WIDGETS", &report)
            .spawn()
            .map(Running)
            .unwrap();
        // By its first frame, the window of a killed program has long gone.
        eventually("the first frame", || report.exists().then_some(()));
        let window = eventually("the window", || {
            let found = self.xdotool("search --onlyvisible --name Concrete.Earth");
            (!found.is_empty()).then_some(found)
        });
        self.xdotool(&format!(
            "windowmove {window} 0 0 windowfocus --sync {window}"
        ));
        program
    }

    #[track_caller]
    pub fn wait_for_title(&self, start: &str) {
        eventually(&format!("the title {start:?}"), || {
            let title = self.xdotool("getwindowfocus getwindowname");
            title.starts_with(start).then_some(())
        });
    }

    /// Waits for a control whose label starts with `label`, and which passes the test.
    #[track_caller]
    pub fn widget_where(&self, role: &str, label: &str, test: impl Fn(&Widget) -> bool) -> Widget {
        eventually(&format!("the {role} {label:?}"), || {
            let report = std::fs::read(self.folder.path(WIDGET_REPORT)).ok()?;
            let widgets: Vec<Widget> = serde_json::from_slice(&report).unwrap();
            let mut named = widgets
                .into_iter()
                .filter(|widget| widget.role == role && widget.label.starts_with(label));
            named.find(&test)
        })
    }

    #[track_caller]
    pub fn widget(&self, role: &str, label: &str) -> Widget {
        self.widget_where(role, label, |_| true)
    }

    /// Clicks a point of a control, given as shares of its width and height from its top left.
    #[track_caller]
    pub fn click_within(&self, role: &str, label: &str, [across, down]: [f64; 2]) {
        // egui may move a control for a frame or two while it measures it. So the click waits
        // until the window has seen the pointer over the place where the control still is.
        eventually(&format!("the {role} {label:?} to keep still"), || {
            let widget = self.widget(role, label);
            let x = (widget.left + (widget.right - widget.left) * across).round();
            let y = (widget.top + (widget.bottom - widget.top) * down).round();
            self.wait_for_frames(2, [x, y]);
            (self.widget(role, label) == widget).then_some(())
        });
        self.xdotool("click 1");
    }

    /// Nudges the pointer until the window has drawn this many more frames.
    fn wait_for_frames(&self, count: usize, [x, y]: [f64; 2]) {
        let report = self.folder.path(WIDGET_REPORT);
        for _ in 0..count {
            let _ = std::fs::remove_file(&report);
            eventually("another frame", || {
                self.xdotool(&format!("mousemove {} {y} mousemove {x} {y}", x + 1.0));
                report.exists().then_some(())
            });
        }
    }

    #[track_caller]
    pub fn click(&self, label: &str) {
        self.click_within("Button", label, [0.5, 0.5]);
    }

    /// Types a name into the path dialog that is opening, and waits for that file to be written.
    #[track_caller]
    pub fn write_through_dialog(&self, name: &str) {
        self.widget_where("TextInput", "Path", |field| field.is_focused);
        self.xdotool(&format!("key ctrl+a type {name}"));
        self.widget_where("TextInput", "Path", |field| {
            field.value.as_deref() == Some(name)
        });
        self.xdotool("key Return");
        eventually(name, || self.folder.path(name).exists().then_some(()));
    }

    /// Waits until a JSON file passes the test, and gives it.
    #[track_caller]
    pub fn json_where(&self, name: &str, test: impl Fn(&Value) -> bool) -> Value {
        eventually(&format!("a change to {name}"), || {
            let bytes = std::fs::read(self.folder.path(name)).ok()?;
            serde_json::from_slice(&bytes).ok().filter(&test)
        })
    }
}
