//! The list of a folder's files, in our own path dialog.

use crate::files::lowercase_extension;
use egui::Ui;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

/// The folder is read on the UI thread, so a huge one is cut short.
const MAX_ENTRIES: usize = 5000;
/// Lengths on screen, in points.
const LIST_HEIGHT: f32 = 150.0;
const ROW_HEIGHT: f32 = 20.0;
const MARGIN: i8 = 4;

/// One line of the list.
struct Row {
    /// The name. A folder's ends with a separator.
    label: String,
    path: PathBuf,
    is_folder: bool,
}

/// What was clicked in the list.
pub struct RowClick {
    /// The path that the dialog should now hold.
    pub path: PathBuf,
    /// A double click on a file also accepts it.
    pub is_accepted: bool,
}

/// The files and folders in one folder. It is read again only when the folder changes.
#[derive(Default)]
pub struct FolderList {
    folder: Option<PathBuf>,
    rows: Vec<Row>,
}

impl FolderList {
    /// Lists the folders in `folder`, and the files that have one of these extensions.
    pub fn update(&mut self, folder: &Path, extensions: &[&str]) {
        if self.folder.as_deref() == Some(folder) {
            return;
        }
        self.folder = Some(folder.to_owned());
        self.rows.clear();
        if let Ok(listing) = std::fs::read_dir(folder) {
            let entries = listing.flatten().take(MAX_ENTRIES);
            self.rows
                .extend(entries.filter_map(|entry| row_for(entry.path(), extensions)));
        }
        self.rows
            .sort_by_key(|row| (!row.is_folder, row.label.to_lowercase()));
        let parent = Row {
            label: format!("..{MAIN_SEPARATOR}"),
            path: folder.parent().unwrap_or(folder).to_owned(),
            is_folder: true,
        };
        self.rows.insert(0, parent);
    }

    /// `file_name` is the name typed so far. It is highlighted, and is kept on entering a folder.
    pub fn show(&self, ui: &mut Ui, file_name: &Path) -> Option<RowClick> {
        let mut click = None;
        let frame = egui::Frame::new()
            .fill(ui.visuals().extreme_bg_color)
            .inner_margin(MARGIN);
        let list = egui::ScrollArea::vertical()
            .min_scrolled_height(LIST_HEIGHT)
            .max_height(LIST_HEIGHT)
            .auto_shrink(false);
        frame.show(ui, |ui| {
            list.show_rows(ui, ROW_HEIGHT, self.rows.len(), |ui, visible_rows| {
                for row in &self.rows[visible_rows] {
                    let response =
                        ui.selectable_label(file_name == Path::new(&row.label), &row.label);
                    if !response.clicked() {
                        continue;
                    }
                    click = Some(RowClick {
                        path: if row.is_folder {
                            row.path.join(file_name)
                        } else {
                            row.path.clone()
                        },
                        is_accepted: response.double_clicked() && !row.is_folder,
                    });
                }
            });
        });
        click
    }
}

/// `None` for what is hidden, or is a file of another kind.
fn row_for(path: PathBuf, extensions: &[&str]) -> Option<Row> {
    let name = path.file_name()?.to_str()?;
    let is_folder = path.is_dir();
    let is_wanted = is_folder || extensions.contains(&lowercase_extension(&path).as_str());
    if name.starts_with('.') || !is_wanted {
        return None;
    }
    let label = if is_folder {
        format!("{name}{MAIN_SEPARATOR}")
    } else {
        name.to_owned()
    };
    Some(Row {
        label,
        path,
        is_folder,
    })
}
