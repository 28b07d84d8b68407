//! Asking for a path.
//!
//! The system's file dialog is tried first, through the `rfd` crate. Our own stands behind it, and
//! is what people use where the system has none.

use super::buttons::{Pick, button_row};
use super::folder_list::FolderList;
use super::picture_options;
use crate::editor::command::Command;
use crate::editor::path_purpose::PathPurpose;
use crate::ui::job::Task;
use egui::text::CCursorRange;
use egui::{Context, Event, Key, TextEdit, Ui};
use std::path::{Path, PathBuf, is_separator};
use std::pin::Pin;

/// Why a path is wanted.
#[derive(Clone, Debug, PartialEq)]
pub struct PathRequest {
    pub purpose: PathPurpose,
    /// What to do next, once the file has been saved.
    pub then: Option<Command>,
}

impl From<PathPurpose> for PathRequest {
    fn from(purpose: PathPurpose) -> Self {
        Self {
            purpose,
            then: None,
        }
    }
}

/// How things stand with the system's file dialog.
enum SystemDialog {
    /// There is none on this desktop.
    Missing,
    /// It can be opened with "Browse…".
    Closed,
    Open {
        answer: Task<Option<PathBuf>>,
        /// rfd answers "nothing" both for Cancel and when there is no dialog to show. They can be
        /// told apart because only a real dialog takes the focus from our window.
        has_taken_focus: bool,
    },
}

#[derive(Clone, Copy)]
enum PathButton {
    Accept,
    Cancel,
    Browse,
}

/// A dialog that asks for one path.
pub struct PathDialog {
    pub request: PathRequest,
    /// The path as it has been typed.
    text: String,
    system_dialog: SystemDialog,
    folder_list: FolderList,
    /// True until the text field has been given the keyboard.
    needs_focus: bool,
    /// The path that the user has been told is taken. Accepting it again replaces the file.
    warned_of: Option<PathBuf>,
}

impl PathDialog {
    pub fn new(
        ctx: &Context,
        request: PathRequest,
        suggestion: &Path,
        may_use_system_dialog: bool,
    ) -> Self {
        let mut dialog = Self {
            request,
            text: suggestion.display().to_string(),
            system_dialog: SystemDialog::Missing,
            folder_list: FolderList::default(),
            needs_focus: true,
            warned_of: None,
        };
        if may_use_system_dialog {
            dialog.system_dialog = SystemDialog::Closed;
            // A picture's size has to be settled first, in our own dialog.
            if !dialog.has_picture_options() {
                dialog.open_system_dialog(ctx);
            }
        }
        dialog
    }

    /// Gives the path, once one has been settled on.
    pub fn show(&mut self, ui: &mut Ui) -> Option<Pick<PathBuf>> {
        if let Some(answer) = self.poll_system_dialog(ui.ctx()) {
            return Some(answer);
        }
        ui.heading(self.request.purpose.heading());
        if let PathPurpose::ExportPicture(options) = &mut self.request.purpose {
            picture_options::show(ui, options);
        }
        let is_double_clicked = self.show_folder_list(ui);
        let is_entered = self.show_text_field(ui);
        let button = match self.show_buttons(ui) {
            Some(button) => button,
            None if is_double_clicked || is_entered => PathButton::Accept,
            None => return None,
        };
        match button {
            PathButton::Accept => self.accept().map(Pick::Chosen),
            PathButton::Cancel => Some(Pick::Cancelled),
            PathButton::Browse => {
                self.open_system_dialog(ui.ctx());
                None
            }
        }
    }

    fn has_picture_options(&self) -> bool {
        matches!(self.request.purpose, PathPurpose::ExportPicture(_))
    }

    fn is_for_writing(&self) -> bool {
        self.request.purpose != PathPurpose::Open
    }

    /// What is typed, with `~` for the home folder and the usual extension if it has none.
    fn path(&self) -> PathBuf {
        // File managers put quotes round a path that they copy.
        let text = self.text.trim().trim_matches('"');
        let path = under_home_folder(text).unwrap_or_else(|| text.into());
        let is_new_file = !path.exists() && !text.ends_with(is_separator);
        if self.is_for_writing() && is_new_file && path.extension().is_none() {
            return path.with_extension(self.request.purpose.usual_extension());
        }
        path
    }

    /// The folder that is typed, or the one that holds the file that is typed.
    fn folder(&self) -> PathBuf {
        let path = std::path::absolute(self.path()).unwrap_or_default();
        if path.is_dir() {
            return path;
        }
        path.parent().map(Path::to_owned).unwrap_or_default()
    }

    /// The path, unless it is no file's or the user must first be warned that it is taken.
    fn accept(&mut self) -> Option<PathBuf> {
        let path = self.path();
        // If the dialog stays open, typing should go on where it left off.
        self.needs_focus = true;
        if self.text.trim().is_empty() || path.is_dir() {
            return None;
        }
        if self.is_for_writing() && path.exists() && !self.has_warned() {
            self.warned_of = Some(path);
            return None;
        }
        Some(path)
    }

    fn has_warned(&self) -> bool {
        self.warned_of == Some(self.path())
    }

    /// Says whether a file was double-clicked.
    fn show_folder_list(&mut self, ui: &mut Ui) -> bool {
        self.folder_list
            .update(&self.folder(), &self.request.purpose.extensions());
        let path = self.path();
        let file_name = path
            .file_name()
            .filter(|_| !path.is_dir())
            .unwrap_or_default();
        let Some(click) = self.folder_list.show(ui, Path::new(file_name)) else {
            return false;
        };
        self.text = click.path.display().to_string();
        click.is_accepted
    }

    /// Says whether Enter was pressed in it.
    fn show_text_field(&mut self, ui: &mut Ui) -> bool {
        let extensions = self.request.purpose.extensions().join(", .");
        let label = ui.weak(format!("Path (.{extensions})"));
        let mut field = TextEdit::singleline(&mut self.text)
            .desired_width(f32::INFINITY)
            .show(ui);
        let response = field.response.response.labelled_by(label.id);
        // egui first lays a new dialog out unseen, and a field cannot take the focus then.
        if self.needs_focus && !ui.is_sizing_pass() {
            self.needs_focus = false;
            response.request_focus();
            let at_the_end = CCursorRange::one(field.galley.end());
            field.state.cursor.set_char_range(Some(at_the_end));
            field.state.store(ui.ctx(), response.id);
            return false;
        }
        response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }

    fn show_buttons(&self, ui: &mut Ui) -> Option<PathButton> {
        let mut verb = self.request.purpose.verb();
        if self.has_warned() {
            ui.colored_label(
                ui.visuals().warn_fg_color,
                "There is already a file by this name.",
            );
            verb = "Replace";
        }
        let mut buttons = vec![(verb, PathButton::Accept), ("Cancel", PathButton::Cancel)];
        if matches!(self.system_dialog, SystemDialog::Closed) {
            buttons.push(("Browse…", PathButton::Browse));
        }
        button_row(ui, &buttons)
    }

    fn open_system_dialog(&mut self, ctx: &Context) {
        let purpose = self.request.purpose;
        let extensions = purpose.extensions();
        // Filters heed letter case on Linux.
        let either_case: Vec<_> = extensions
            .iter()
            .flat_map(|extension| [extension.to_lowercase(), extension.to_uppercase()])
            .collect();
        let dialog = rfd::AsyncFileDialog::new()
            .set_title(purpose.heading())
            .set_directory(self.folder())
            .add_filter(extensions.join(", "), &either_case);
        // macOS wants the dialog made on this thread. Only the waiting is done on another.
        let choice: Pin<Box<dyn Future<Output = _> + Send>> = if self.is_for_writing() {
            let path = self.path();
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            Box::pin(dialog.set_file_name(name).save_file())
        } else {
            Box::pin(dialog.add_filter("All files", &["*"]).pick_file())
        };
        let answer = Task::start(ctx, |_| {
            let file = pollster::block_on(choice);
            Ok(file.map(|file| file.path().to_owned()))
        });
        self.system_dialog = SystemDialog::Open {
            answer,
            has_taken_focus: false,
        };
    }

    /// Gives the system dialog's answer, if there is one that also answers ours.
    fn poll_system_dialog(&mut self, ctx: &Context) -> Option<Pick<PathBuf>> {
        let SystemDialog::Open {
            answer,
            has_taken_focus,
        } = &mut self.system_dialog
        else {
            return None;
        };
        *has_taken_focus |= ctx.input(|input| input.events.contains(&Event::WindowFocused(false)));
        let was_shown = *has_taken_focus;
        let chosen = answer.poll()?.unwrap_or(None);
        self.system_dialog = SystemDialog::Closed;

        if let Some(chosen) = chosen {
            self.text = chosen.display().to_string();
            let path = self.path();
            // The system has asked about replacing the name as given, but not about that name
            // with an extension added.
            let needs_warning = path != chosen && path.exists();
            return (!needs_warning).then_some(Pick::Chosen(path));
        }
        if !was_shown {
            self.system_dialog = SystemDialog::Missing;
            return None;
        }
        // A picture's options are kept for another try.
        (!self.has_picture_options()).then_some(Pick::Cancelled)
    }
}

/// The meaning of a path that starts with `~/`.
fn under_home_folder(text: &str) -> Option<PathBuf> {
    let rest = text.strip_prefix('~')?.strip_prefix(is_separator)?;
    Some(std::env::home_dir()?.join(rest))
}
