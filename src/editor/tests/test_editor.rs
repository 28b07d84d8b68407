//! An editor without a window, and the clicks and keys with which tests operate it.
//!
//! Widgets are found by the role and the label that a screen reader would be given. Every action
//! waits for the background work that it starts, so the next line of a test sees its result.

use crate::editor::frame;
use crate::editor::panel_id::PanelId;
use crate::editor::state::{Editor, Startup};
use crate::game::Journey;
use crate::preset::Preset;
use crate::ui::window::WindowContent;
use crate::ui::{Session, job};
use egui::{Event, Key, Modifiers, Pos2, Rect, Role, Ui, Vec2};
use egui_kittest::kittest::Queryable;
use egui_kittest::{Harness, Node};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use tempfile::TempDir;

/// In points. Large enough that the controls which tests use are not scrolled out of view.
const WINDOW_SIZE: [f32; 2] = [1400.0, 1000.0];
/// How far egui's clock moves in one frame.
const FRAME_SECS: f32 = 0.02;
/// The harness gives up on a window that is still animating after this many frames.
const MAX_ANIMATION_FRAMES: u64 = 200;
/// An edit may take a few frames to start its work, as when a command opens the panel that does
/// it. So the editor counts as settled only after this many frames in a row with no work.
const QUIET_FRAMES: usize = 4;
/// Enough for animations to end and for tooltips to appear.
const RESTING_FRAMES: usize = 60;
/// A drag moves the pointer in this many steps, so that widgets see values along the way.
const DRAG_STEPS: u32 = 5;
/// `wait_for` looks this often and this many times: 20 seconds or more, for a busy machine.
const POLL_INTERVAL: Duration = Duration::from_millis(20);
const MAX_POLLS: usize = 1000;

/// A preset file that differs from the default in its seed alone.
pub const SEED_9_PRESET: &str = r#"{"version": 1, "seed": 9}"#;
/// What `make_an_edit` sets the terrain's octaves to. It is not the default.
const EDITED_OCTAVES: u32 = 3;

/// An editor with a temporary folder of its own.
pub struct TestEditor {
    /// Its state is `None` only until the first frame.
    pub harness: Harness<'static, Option<Editor>>,
    /// Holds the test's files, and the editor's own in `data`.
    folder: Arc<TempDir>,
}

/// Starting.
impl TestEditor {
    /// A first start, on the default preset.
    pub fn new() -> Self {
        Self::in_folder(Arc::new(tempfile::tempdir().unwrap()))
    }

    /// A first start, with a panel brought to the front.
    pub fn showing(panel: PanelId) -> Self {
        let mut editor = Self::new();
        editor.click_tab(panel);
        editor
    }

    /// A first start, at the opening scene of a new journey in the Play tab.
    pub fn playing() -> Self {
        let mut editor = Self::showing(PanelId::PLAY);
        editor.click("1. New journey");
        editor
    }

    /// Another start on the same data, as if this editor had been killed.
    pub fn restarted(self) -> Self {
        drop(self.harness);
        Self::in_folder(self.folder)
    }

    /// Another start on the same data, while this editor goes on running.
    pub fn second_window(&self) -> Self {
        Self::in_folder(self.folder.clone())
    }

    fn in_folder(folder: Arc<TempDir>) -> Self {
        let data_folder = folder.path().join("data");
        let run_frame = move |ui: &mut Ui, editor: &mut Option<Editor>| match editor {
            Some(editor) => {
                editor.before_frame(&ui.ctx().clone());
                editor.ui(ui);
            }
            // Nothing is drawn yet, since fonts take effect in the frame after they are installed.
            None => {
                let session = Session::new(ui.ctx(), Preset::default(), None, data_folder.clone());
                *editor = Some(frame::start(session, Startup::default()));
            }
        };
        let harness = Harness::builder()
            .with_size(WINDOW_SIZE)
            .with_step_dt(FRAME_SECS)
            .with_max_steps(MAX_ANIMATION_FRAMES)
            .with_accessibility_check(false)
            .build_ui_state(run_frame, None);
        let mut editor = Self { harness, folder };
        editor.settle();
        editor
    }
}

/// Looking at the editor's state.
impl TestEditor {
    /// The editor itself.
    pub fn state(&self) -> &Editor {
        self.harness.state().as_ref().unwrap()
    }

    /// The editor itself, to change behind its widgets' back.
    pub fn state_mut(&mut self) -> &mut Editor {
        self.harness.state_mut().as_mut().unwrap()
    }

    /// The open document.
    pub fn preset(&self) -> &Preset {
        &self.state().workspace.session.preset
    }

    /// The journey in the Play tab.
    pub fn journey(&self) -> &Journey {
        &self.state().workspace.session.journey
    }

    /// The window's title, which has a star while there is unsaved work.
    pub fn title(&self) -> &str {
        &self.state().title
    }

    /// The main panel whose controls are shown.
    pub fn selected_panel(&self) -> PanelId {
        self.state().dock.layout.selected
    }

    /// The path of a file in this test's folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }
}

/// Looking at the screen.
impl TestEditor {
    /// The last widget with this role and label. A dialog's widgets come after the panels'.
    #[track_caller]
    pub fn widget<'a>(&'a self, role: Role, label: &'a str) -> Node<'a> {
        let matches = self.harness.query_all_by_role_and_label(role, label);
        let Some(widget) = matches.last() else {
            panic!("no {role:?} is labelled {label:?}");
        };
        widget
    }

    /// Where that widget is.
    #[track_caller]
    pub fn rect_of(&self, role: Role, label: &str) -> Rect {
        self.widget(role, label).rect()
    }

    /// Whether some label holds this text.
    pub fn shows(&self, text: &str) -> bool {
        let mut matches = self.harness.query_all_by_label_contains(text);
        matches.next().is_some()
    }

    /// Fails unless some label holds this text.
    #[track_caller]
    pub fn assert_shows(&self, text: &str) {
        let problems = &self.state().workspace.session.notices.problems;
        assert!(
            self.shows(text),
            "{text:?} is not shown; notices: {problems:?}"
        );
    }

    /// Fails if any label holds this text.
    #[track_caller]
    pub fn assert_does_not_show(&self, text: &str) {
        assert!(!self.shows(text), "{text:?} is shown");
    }
}

/// Waiting.
impl TestEditor {
    /// Runs frames until no background work is left.
    pub fn settle(&mut self) {
        let mut quiet_frames = 0;
        while quiet_frames < QUIET_FRAMES {
            let was_busy = job::is_busy(&self.harness.ctx);
            self.harness.step();
            if was_busy || job::is_busy(&self.harness.ctx) {
                quiet_frames = 0;
            } else {
                quiet_frames += 1;
            }
            std::thread::yield_now();
        }
    }

    /// Lets a little over a second pass on egui's clock, with no input.
    pub fn rest(&mut self) {
        self.harness.run_steps(RESTING_FRAMES);
    }

    /// Waits for text that the thread which watches files brings about. `settle` cannot see that.
    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        for _ in 0..MAX_POLLS {
            self.settle();
            if self.shows(text) {
                return;
            }
            std::thread::sleep(POLL_INTERVAL);
        }
        panic!("{text:?} never showed");
    }
}

/// The pointer.
impl TestEditor {
    /// Clicks the last thing with this label, or else a menu item with this label and a shortcut.
    #[track_caller]
    pub fn click(&mut self, label: &str) {
        let with_shortcut = format!("{label} Ctrl");
        let exact = self.harness.query_all_by_label(label).last();
        let menu_item = self
            .harness
            .query_all_by_label_contains(&with_shortcut)
            .next();
        let Some(widget) = exact.or(menu_item) else {
            panic!("nothing is labelled {label:?}");
        };
        widget.click();
        self.settle();
    }

    /// Clicks a widget whose label something of another role has too.
    #[track_caller]
    pub fn click_widget(&mut self, role: Role, label: &str) {
        self.widget(role, label).click();
        self.settle();
    }

    /// Clicks a place that is no widget of its own, such as one word of a label.
    pub fn click_at(&mut self, position: Pos2) {
        self.drag(position, Vec2::ZERO);
    }

    /// Brings a panel to the front.
    #[track_caller]
    pub fn click_tab(&mut self, panel: PanelId) {
        self.click(&format!("{panel} tab"));
    }

    /// Opens a drop-down list, and clicks one of its items.
    #[track_caller]
    pub fn choose(&mut self, list: &str, item: &str) {
        self.click_widget(Role::ComboBox, list);
        self.click(item);
    }

    /// Presses, moves and releases.
    pub fn drag(&mut self, from: Pos2, by: Vec2) {
        self.harness.hover_at(from);
        self.harness.drag_at(from);
        for step in 1..=DRAG_STEPS {
            let moved = by * step as f32 / DRAG_STEPS as f32;
            self.harness.hover_at(from + moved);
        }
        self.harness.drop_at(from + by);
        self.settle();
    }

    /// Drags a widget by its middle.
    #[track_caller]
    pub fn drag_widget(&mut self, role: Role, label: &str, by: Vec2) {
        self.drag(self.rect_of(role, label).center(), by);
    }

    /// Gives a slider an exact value, as a screen reader can.
    #[track_caller]
    pub fn set_slider(&mut self, label: &str, value: f64) {
        self.widget(Role::Slider, label).set_value_accesskit(value);
        self.settle();
    }
}

/// The keyboard.
impl TestEditor {
    /// Presses a key and lets it go.
    pub fn press(&mut self, key: Key) {
        self.press_with(Modifiers::NONE, key);
    }

    /// The same with Ctrl held, or ⌘ on macOS.
    pub fn press_ctrl(&mut self, key: Key) {
        self.press_with(Modifiers::COMMAND, key);
    }

    /// The same with Shift held too.
    pub fn press_ctrl_shift(&mut self, key: Key) {
        self.press_with(Modifiers::COMMAND | Modifiers::SHIFT, key);
    }

    fn press_with(&mut self, modifiers: Modifiers, key: Key) {
        self.harness.key_press_modifiers(modifiers, key);
        self.settle();
    }

    /// Puts the cursor in a field.
    #[track_caller]
    pub fn focus(&mut self, role: Role, label: &str) {
        self.widget(role, label).focus();
        self.settle();
    }

    /// Replaces the text of a field.
    #[track_caller]
    pub fn type_in(&mut self, role: Role, label: &str, text: &str) {
        self.focus(role, label);
        self.paste_over_all(text);
        self.settle();
    }

    fn paste_over_all(&mut self, text: &str) {
        self.press_ctrl(Key::A);
        self.harness.event(Event::Paste(text.to_owned()));
    }
}

/// Documents and files.
impl TestEditor {
    /// Changes the preset, for tests that need unsaved work of any kind. See [`has_the_edit`].
    pub fn make_an_edit(&mut self) {
        self.set_slider("Octaves", EDITED_OCTAVES.into());
    }

    /// Types a path into the path dialog, which must be open, and confirms it.
    pub fn give_path(&mut self, path: &Path) {
        self.paste_over_all(&path.display().to_string());
        self.press(Key::Enter);
    }

    /// Writes a file into this test's folder and opens it with Ctrl+O. Gives its path.
    pub fn open_file(&mut self, name: &str, content: &str) -> PathBuf {
        let path = self.path(name);
        std::fs::write(&path, content).unwrap();
        self.press_ctrl(Key::O);
        self.give_path(&path);
        path
    }
}

/// Whether a preset holds the change that [`TestEditor::make_an_edit`] makes.
pub fn has_the_edit(preset: &Preset) -> bool {
    preset.terrain.noise.octaves == EDITED_OCTAVES
}

/// The preset in a file, which must be readable.
pub fn read_preset(path: &Path) -> Preset {
    let (preset, _warnings) = Preset::read(path).unwrap();
    preset
}
