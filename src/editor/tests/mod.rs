//! The editor, operated through its widgets. There is no graphics adapter here, so 3D views stay blank.

mod documents;
mod fuzz;
mod panels;
mod play;

use super::command::Command;
use super::dialogs::Dialog;
use super::layout::Layout;
use super::panel_id::PanelId;
use super::panels::PANELS;
use super::state::{Editor, Startup};
use crate::preset::Preset;
use crate::ui::window::WindowContent;
use crate::ui::{Session, job};
use egui::Ui;
use egui::{Key, Modifiers, Role};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, Node};
use std::path::Path;
use std::path::PathBuf;

/// An editor with a data folder of its own.
struct Bench {
    harness: Harness<'static, Option<Editor>>,
    folder: std::sync::Arc<tempfile::TempDir>,
}

impl Bench {
    fn new() -> Self {
        Self::in_folder(tempfile::tempdir().unwrap().into())
    }

    fn in_folder(folder: std::sync::Arc<tempfile::TempDir>) -> Self {
        let data = folder.path().join("data");
        let ui = move |ui: &mut Ui, editor: &mut Option<Editor>| match editor {
            Some(editor) => editor.ui(ui),
            // Fonts take effect in the frame after they are installed.
            None => {
                *editor = Some(super::frame::start(
                    Session::new(ui.ctx(), Preset::default(), None, data.clone()),
                    Startup::default(),
                ))
            }
        };
        let mut bench = Self {
            harness: Harness::builder()
                .with_size([1400.0, 1000.0])
                .with_step_dt(0.02)
                .with_max_steps(200)
                .with_accessibility_check(false)
                .build_ui_state(ui, None),
            folder,
        };
        bench.settle();
        bench
    }

    /// Another start on the same data, as if this one had been killed.
    fn restarted(self) -> Self {
        drop(self.harness);
        Self::in_folder(self.folder)
    }

    fn editor(&mut self) -> &mut Editor {
        self.harness.state_mut().as_mut().unwrap()
    }

    fn preset(&mut self) -> &mut Preset {
        &mut self.editor().workspace.session.preset
    }

    /// Runs frames until no background work is left.
    fn settle(&mut self) {
        let mut quiet = 0;
        while quiet < 4 {
            let was_busy = job::is_busy(&self.harness.ctx);
            self.harness.step();
            quiet = if was_busy || job::is_busy(&self.harness.ctx) {
                0
            } else {
                quiet + 1
            };
            std::thread::yield_now();
        }
    }

    fn node<'a>(&'a self, role: Role, label: &'a str) -> Node<'a> {
        self.harness
            .query_all_by_role_and_label(role, label)
            .last()
            .unwrap_or_else(|| panic!("no {role:?} is labelled {label:?}"))
    }

    fn shows(&self, text: &str) -> bool {
        self.harness
            .query_all_by_label_contains(text)
            .next()
            .is_some()
    }

    /// Clicks the last thing with this label, or in a menu this label and a shortcut.
    fn click(&mut self, label: &str) {
        let with_keys = format!("{label} Ctrl");
        let node = self
            .harness
            .query_all_by_label(label)
            .last()
            .or_else(|| self.harness.query_all_by_label_contains(&with_keys).next());
        node.unwrap_or_else(|| panic!("nothing is labelled {label:?}"))
            .click();
        self.settle();
    }

    fn show(&mut self, tab: PanelId) {
        self.click(&format!("{tab} tab"));
    }

    fn choose(&mut self, list: &str, item: &str) {
        self.node(Role::ComboBox, list).click();
        self.settle();
        self.click(item);
    }

    fn set(&mut self, slider: &str, value: f64) {
        self.node(Role::Slider, slider).set_value_accesskit(value);
        self.settle();
    }

    fn press(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    fn command(&mut self, key: Key) {
        self.press(Modifiers::COMMAND, key);
    }

    /// Replaces the text of a field.
    fn type_in(&mut self, role: Role, label: &str, text: &str) {
        self.node(role, label).focus();
        self.settle();
        self.command(Key::A);
        self.harness.event(egui::Event::Paste(text.to_owned()));
        self.settle();
    }

    fn drag(&mut self, from: egui::Pos2, by: egui::Vec2) {
        self.harness.hover_at(from);
        self.harness.drag_at(from);
        (1..=5).for_each(|step| self.harness.hover_at(from + by * step as f32 / 5.0));
        self.harness.drop_at(from + by);
        self.settle();
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Answers the path dialog.
    fn give_path(&mut self, path: &Path) {
        self.command(Key::A);
        self.harness
            .event(egui::Event::Paste(path.display().to_string()));
        self.press(Modifiers::NONE, Key::Enter);
    }

    fn open(&mut self, name: &str, content: &str) -> PathBuf {
        let path = self.path(name);
        std::fs::write(&path, content).unwrap();
        self.command(Key::O);
        self.give_path(&path);
        path
    }

    /// Waits for something that a watching thread brings about.
    fn wait_for(&mut self, text: &str) {
        for _ in 0..1000 {
            self.settle();
            if self.shows(text) {
                return;
            }
            std::thread::sleep(std::time::Duration::from_millis(20));
        }
        panic!("{text:?} never showed");
    }
}
