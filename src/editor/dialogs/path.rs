//! Asking for a path.
//!
//! The system's file dialog is tried first. Our own is what people use where the system has none,
//! and where there is something to choose besides the path. Only one of the two asks at a time.

use super::buttons::{Pick, button_row};
use super::folder_list::FolderList;
use super::picture_options;
use super::system_dialog::{SystemAnswer, SystemDialog};
use crate::editor::command::Command;
use crate::editor::path_purpose::PathPurpose;
use crate::files::lowercase_extension;
use egui::text::CCursorRange;
use egui::{Context, Key, TextEdit, Ui};
use std::path::{Path, PathBuf, is_separator};
use std::sync::Arc;
use winit::window::Window;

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
    /// The system's dialog, while it is open.
    pub system_dialog: Option<SystemDialog>,
    /// The window that it would stand in front of. `None` where there is no such dialog.
    parent: Option<Arc<Window>>,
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
        parent: Option<Arc<Window>>,
    ) -> Self {
        let mut dialog = Self {
            request,
            text: suggestion.display().to_string(),
            system_dialog: None,
            parent,
            folder_list: FolderList::default(),
            needs_focus: true,
            warned_of: None,
        };
        // A picture's size or a mesh's format has to be settled first, in our own dialog.
        if !dialog.has_options() {
            dialog.open_system_dialog(ctx);
        }
        dialog
    }

    /// Gives the path, once one has been settled on.
    pub fn show(&mut self, ui: &mut Ui) -> Option<Pick<PathBuf>> {
        if let Some(answer) = self.poll_system_dialog(ui.ctx()) {
            return Some(answer);
        }
        ui.heading(self.request.purpose.heading());
        if self.system_dialog.is_some() {
            ui.weak("Waiting for the system's file dialog.");
            return None;
        }
        if let PathPurpose::ExportPicture(options) = &mut self.request.purpose {
            picture_options::show(ui, options);
        }
        if self.has_options() {
            self.show_formats(ui);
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

    /// Whether there is more to choose than the path.
    fn has_options(&self) -> bool {
        matches!(
            self.request.purpose,
            PathPurpose::ExportPicture(_) | PathPurpose::ExportMesh | PathPurpose::ExportPlant
        )
    }

    /// The formats to choose from. The path's extension is what decides, so a click changes that.
    fn show_formats(&mut self, ui: &mut Ui) {
        let mut path = self.path();
        let current = lowercase_extension(&path);
        ui.horizontal(|ui| {
            ui.label("Format");
            for extension in self.request.purpose.extensions() {
                if !ui
                    .radio(current == extension, extension.to_uppercase())
                    .clicked()
                {
                    continue;
                }
                if path.is_dir() {
                    path.push("untitled");
                }
                self.text = path.with_extension(extension).display().to_string();
            }
        });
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
        if self.parent.is_some() {
            buttons.push(("Browse…", PathButton::Browse));
        }
        button_row(ui, &buttons)
    }

    fn open_system_dialog(&mut self, ctx: &Context) {
        let Some(parent) = &self.parent else {
            return;
        };
        let path = self.path();
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let dialog = SystemDialog::open(
            ctx,
            parent,
            self.request.purpose,
            &self.folder(),
            &file_name,
        );
        self.system_dialog = Some(dialog);
    }

    /// Gives the system dialog's answer, if there is one that also answers ours.
    fn poll_system_dialog(&mut self, ctx: &Context) -> Option<Pick<PathBuf>> {
        let answer = self.system_dialog.as_mut()?.poll(ctx)?;
        self.system_dialog = None;
        self.needs_focus = true;
        match answer {
            SystemAnswer::Chosen(chosen) => {
                self.text = chosen.display().to_string();
                let path = self.path();
                // The system has asked about replacing the name as given, but not about that name
                // with an extension added.
                if path != chosen && path.exists() {
                    self.warned_of = Some(path);
                    return None;
                }
                Some(Pick::Chosen(path))
            }
            // The options are kept for another try.
            SystemAnswer::Cancelled if self.has_options() => None,
            SystemAnswer::Cancelled => Some(Pick::Cancelled),
            SystemAnswer::NeverShown => {
                self.parent = None;
                None
            }
        }
    }
}

/// The meaning of a path that starts with `~/`.
fn under_home_folder(text: &str) -> Option<PathBuf> {
    let rest = text.strip_prefix('~')?.strip_prefix(is_separator)?;
    Some(std::env::home_dir()?.join(rest))
}
