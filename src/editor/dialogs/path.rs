//! Asking for a path. The system's dialog is tried, over one of our own that works where there is none.

use crate::editor::commands::Command;
use crate::editor::exports::PictureOptions;
use crate::editor::job::Task;
use crate::editor::widgets::Rows;
use crate::export::{MAX_SIDE, MESH_EXTENSIONS, Subject};
use crate::files::extension;
use crate::preset::Preset;
use crate::tuning::{Parameter, Spec};
use egui::{Context, Ui};
use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};

#[derive(Clone, Debug, PartialEq)]
pub enum Purpose {
    Open,
    /// With what to do once it is saved.
    SavePreset(Option<Box<Command>>),
    CopyPreset,
    Picture(PictureOptions),
    Mesh,
    LSystem,
    Corpus,
}

impl Purpose {
    /// The heading, the button, and the extensions that fit, the usual one first.
    fn wording(&self) -> (&'static str, &'static str, &'static [&'static str]) {
        match self {
            Self::Open => (
                "Open a preset, render, corpus or L-system",
                "Open",
                &["json", "png", "lsys", "l", "txt"],
            ),
            Self::SavePreset(_) => ("Save the preset", "Save", &["json"]),
            Self::CopyPreset => ("Export a copy of the preset", "Export", &["json"]),
            Self::Picture(options) => (
                "Export a picture",
                "Export",
                if options.subject.is_flat() {
                    &["png", "svg"]
                } else {
                    &["png"]
                },
            ),
            Self::Mesh => ("Export the mesh", "Export", MESH_EXTENSIONS),
            Self::LSystem => ("Export the L-system", "Export", &["lsys"]),
            Self::Corpus => ("Save the edits as a new corpus", "Save", &["json"]),
        }
    }

    pub fn suggestion(&self, document: Option<&Path>, preset: &Preset) -> String {
        let stem = match self {
            Self::Open => return String::new(),
            Self::SavePreset(_) | Self::CopyPreset => document
                .and_then(Path::file_stem)
                .and_then(|stem| stem.to_str())
                .unwrap_or("world"),
            Self::Picture(options) => options.subject.name(),
            Self::Mesh => &preset.terrain.landmark,
            Self::LSystem => &preset.lsystems.selected,
            Self::Corpus => "words",
        };
        format!(
            "{}.{}",
            stem.replace(is_separator, "-"),
            self.wording().2[0]
        )
    }
}

pub struct PathDialog {
    pub purpose: Purpose,
    text: String,
    system_dialog: Option<Task<Option<PathBuf>>>,
    /// rfd answers "nothing" both for Cancel and when there is no dialog. Only a real one takes the focus away.
    has_lost_focus: bool,
    has_system_dialog: bool,
    /// A folder, and the names in it that are worth showing.
    listing: (Option<PathBuf>, Vec<String>),
    is_new: bool,
    /// The path that the user has been told is taken.
    warned_of: Option<PathBuf>,
}

impl PathDialog {
    pub fn new(ctx: &Context, purpose: Purpose, path: &Path, has_system_dialog: bool) -> Self {
        let mut dialog = Self {
            purpose,
            text: path.display().to_string(),
            system_dialog: None,
            has_lost_focus: false,
            has_system_dialog,
            listing: (None, Vec::new()),
            is_new: true,
            warned_of: None,
        };
        // A picture's size is settled first.
        if has_system_dialog && !matches!(dialog.purpose, Purpose::Picture(_)) {
            dialog.browse(ctx);
        }
        dialog
    }

    /// What is typed, with `~` for the home folder and the usual extension if it has none.
    pub fn path(&self) -> PathBuf {
        let text = self.text.trim().trim_matches('"');
        let home = text
            .strip_prefix('~')
            .and_then(|rest| Some(std::env::home_dir()?.join(rest.strip_prefix(is_separator)?)));
        let path = home.unwrap_or_else(|| text.into());
        if path.extension().is_none()
            && !path.exists()
            && !text.ends_with(is_separator)
            && self.purpose != Purpose::Open
        {
            path.with_extension(self.purpose.wording().2[0])
        } else {
            path
        }
    }

    fn folder(&self) -> PathBuf {
        let path = std::path::absolute(self.path()).unwrap_or_default();
        if path.is_dir() {
            path
        } else {
            path.parent().map(Path::to_owned).unwrap_or_default()
        }
    }

    fn browse(&mut self, ctx: &Context) {
        let (heading, _, extensions) = self.purpose.wording();
        let either_case: Vec<_> = extensions
            .iter()
            .flat_map(|extension| [(*extension).to_owned(), extension.to_uppercase()])
            .collect();
        let dialog = rfd::AsyncFileDialog::new()
            .set_title(heading)
            .set_directory(self.folder())
            .add_filter(extensions.join(", "), &either_case);
        let answer: std::pin::Pin<Box<dyn Future<Output = _> + Send>> = match self.purpose {
            Purpose::Open => Box::pin(dialog.add_filter("All files", &["*"]).pick_file()),
            _ => Box::pin(
                dialog
                    .set_file_name(
                        self.path()
                            .file_name()
                            .unwrap_or_default()
                            .to_string_lossy(),
                    )
                    .save_file(),
            ),
        };
        self.system_dialog = Some(Task::start(ctx, |_| {
            Ok(pollster::block_on(answer).map(|file| file.path().to_owned()))
        }));
        self.has_lost_focus = false;
    }

    fn list(&mut self, ui: &mut Ui) -> bool {
        let folder = self.folder();
        if self.listing.0.as_ref() != Some(&folder) {
            let shown = |path: PathBuf| {
                let name = path
                    .file_name()?
                    .to_str()
                    .filter(|name| !name.starts_with('.'))?;
                if path.is_dir() {
                    Some(format!("{name}{MAIN_SEPARATOR}"))
                } else {
                    self.purpose
                        .wording()
                        .2
                        .contains(&&*extension(&path))
                        .then(|| name.to_owned())
                }
            };
            let mut names: Vec<_> = std::fs::read_dir(&folder)
                .into_iter()
                .flatten()
                .flatten()
                .take(5000)
                .filter_map(|entry| shown(entry.path()))
                .collect();
            names.sort_by_key(|name| (!name.ends_with(is_separator), name.to_lowercase()));
            names.insert(0, format!("..{MAIN_SEPARATOR}"));
            self.listing = (Some(folder.clone()), names);
        }
        let (file_name, mut is_chosen) = (
            Some(self.path())
                .filter(|path| !path.is_dir())
                .and_then(|path| path.file_name().map(PathBuf::from))
                .unwrap_or_default(),
            false,
        );
        egui::Frame::new()
            .fill(ui.visuals().extreme_bg_color)
            .inner_margin(4)
            .show(ui, |ui| {
                egui::ScrollArea::vertical()
                    .min_scrolled_height(150.0)
                    .max_height(150.0)
                    .auto_shrink(false)
                    .show_rows(ui, 20.0, self.listing.1.len(), |ui, rows| {
                        for (index, name) in rows.map(|index| (index, &self.listing.1[index])) {
                            let row = ui.selectable_label(file_name == Path::new(name), name);
                            if row.clicked() {
                                let target = if index == 0 {
                                    folder.parent().unwrap_or(&folder).to_owned()
                                } else {
                                    folder.join(name)
                                };
                                self.text = if name.ends_with(is_separator) {
                                    target.join(&file_name)
                                } else {
                                    target
                                }
                                .display()
                                .to_string();
                            }
                            is_chosen |= row.double_clicked() && !name.ends_with(is_separator);
                        }
                    });
            });
        is_chosen
    }

    /// Gives 0 when a path is settled on, and 1 for Cancel.
    pub fn ui(&mut self, ui: &mut Ui) -> Option<usize> {
        self.has_lost_focus |=
            ui.input(|input| input.events.contains(&egui::Event::WindowFocused(false)));
        if let Some(answer) = self.system_dialog.as_ref().and_then(Task::poll) {
            self.system_dialog = None;
            match answer {
                Ok(Some(path)) => {
                    self.text = path.display().to_string();
                    // The system has asked about replacing the name as given, but not with an extension added.
                    if self.path() == path || !self.path().exists() {
                        return Some(0);
                    }
                }
                _ if !self.has_lost_focus => self.has_system_dialog = false,
                // A picture's options are kept for another try.
                _ if matches!(self.purpose, Purpose::Picture(_)) => {}
                _ => return Some(1),
            }
        }
        let (heading, verb, extensions) = self.purpose.wording();
        ui.heading(heading);
        if let Purpose::Picture(options) = &mut self.purpose {
            picture_options(ui, options);
        }
        let mut is_accepted = self.list(ui);
        let label = ui.weak(format!("Path (.{})", extensions.join(", .")));
        let mut field = egui::TextEdit::singleline(&mut self.text)
            .desired_width(f32::INFINITY)
            .show(ui);
        let response = field.response.response.labelled_by(label.id);
        is_accepted |=
            response.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if (!ui.is_sizing_pass() && std::mem::take(&mut self.is_new)) || is_accepted {
            response.request_focus();
            field
                .state
                .cursor
                .set_char_range(Some(egui::text::CCursorRange::one(field.galley.end())));
            field.state.store(ui.ctx(), response.id);
        }
        let path = self.path();
        let is_warned = self.warned_of.as_ref() == Some(&path);
        if is_warned {
            ui.colored_label(
                ui.visuals().warn_fg_color,
                "There is already a file by this name.",
            );
        }
        let answers = [
            if is_warned { "Replace" } else { verb },
            "Cancel",
            "Browse…",
        ];
        match super::buttons(
            ui,
            &answers[..2 + usize::from(self.has_system_dialog && self.system_dialog.is_none())],
        )
        .or(is_accepted.then_some(0))?
        {
            0 if self.text.trim().is_empty() || path.is_dir() => {}
            0 if self.purpose != Purpose::Open && path.exists() && !is_warned => {
                self.warned_of = Some(path)
            }
            2 => self.browse(ui.ctx()),
            answer => return Some(answer),
        }
        None
    }
}

fn picture_options(ui: &mut Ui, options: &mut PictureOptions) {
    options.subject.offer(
        &Subject::Tile,
        &Spec::new("subject", "What the picture shows."),
        &mut Rows(ui),
    );
    for (side, (name, default)) in options
        .size
        .iter_mut()
        .zip([("width", 1920), ("height", 1080)])
    {
        side.offer(
            &default,
            &Spec::new(name, "The size of the picture.").range(1.0, MAX_SIDE.into(), "px"),
            &mut Rows(ui),
        );
    }
    ui.horizontal(|ui| {
        for size @ [width, height] in [[1280, 720], [1920, 1080], [3840, 2160], [2048, 2048]] {
            ui.selectable_value(&mut options.size, size, format!("{width}×{height}"));
        }
    });
    options.transparent.offer(
        &false,
        &Spec::new("transparent", "Leave the background out."),
        &mut Rows(ui),
    );
}
