//! Exports, made in the background by the same code as the command line's.

use super::path_purpose::PictureOptions;
use crate::export::{ExportedTile, PictureKind, PictureRequest, export_plant};
use crate::files::ProblemKind;
use crate::game::Journey;
use crate::play::export_picture;
use crate::ui::Session;
use crate::ui::job::Task;
use crate::ui::notices::Notices;
use egui::{Context, Ui};
use std::path::{Path, PathBuf};

/// The exports that are slow enough to need a thread.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Export {
    Picture(PictureOptions),
    Mesh,
    Plant,
}

struct RunningExport {
    path: PathBuf,
    task: Task<()>,
}

/// The exports under way, and the latest one started.
#[derive(Default)]
pub struct Exports {
    /// What "Export again" repeats.
    pub latest: Option<(Export, PathBuf)>,
    running: Vec<RunningExport>,
}

impl Exports {
    /// The options to offer for a picture: the latest export's, if that was a picture too.
    pub fn options_for(&self, kind: PictureKind) -> PictureOptions {
        match self.latest {
            Some((Export::Picture(options), _)) => PictureOptions { kind, ..options },
            Some((Export::Mesh | Export::Plant, _)) | None => PictureOptions {
                kind,
                size: PictureOptions::USUAL_SIZE,
                transparent: false,
                map: None,
            },
        }
    }

    /// Starts an export of the world as it is now. An unfinished one to that path is cancelled.
    pub fn start(&mut self, ctx: &Context, export: Export, path: &Path, session: &Session) {
        self.latest = Some((export, path.to_owned()));
        self.running.retain(|running| running.path != path);
        let task = match export {
            Export::Picture(options) => start_picture(ctx, options, path.to_owned(), session),
            Export::Mesh => start_mesh(ctx, path.to_owned(), session),
            Export::Plant => start_plant(ctx, path.to_owned(), session),
        };
        self.running.push(RunningExport {
            path: path.to_owned(),
            task,
        });
    }

    /// Stops them all. Each takes its half-written file away.
    pub fn cancel(&mut self) {
        self.running.clear();
    }

    /// Shows the progress of each export, and reports those that have ended.
    pub fn show_status(&mut self, ui: &mut Ui, notices: &mut Notices) {
        for export in std::mem::take(&mut self.running) {
            match export.task.poll() {
                Some(Ok(())) => notices.confirm(format!("Exported {}", export.path.display())),
                Some(Err(problem)) if problem.kind == ProblemKind::Cancelled => {
                    notices.confirm("The export was cancelled");
                }
                Some(Err(problem)) => notices.report([problem]),
                None => {
                    let name = export.path.file_name().unwrap_or_default();
                    ui.horizontal(|ui| {
                        ui.label(format!("Exporting {}", name.display()));
                        export.task.show_progress(ui);
                    });
                    self.running.push(export);
                }
            }
        }
    }
}

fn start_picture(
    ctx: &Context,
    options: PictureOptions,
    path: PathBuf,
    session: &Session,
) -> Task<()> {
    let mut preset = session.preset.clone();
    if options.kind == PictureKind::Land
        && let Some(map) = options.map
    {
        preset.view.map = map;
    }
    let content = session.content();
    let journey_under_way = session.journey.clone();
    let renderer = session
        .graphics
        .as_ref()
        .map(|graphics| graphics.renderer.clone());
    Task::start(ctx, move |progress| {
        // The Vessels panel shows a new journey's board, and its export must match.
        let journey = if options.kind == PictureKind::Vessels {
            Journey::new(preset.seed, &content.game_rules(&preset))
        } else {
            journey_under_way
        };
        let request = PictureRequest {
            kind: options.kind,
            preset: &preset,
            content: &content,
            journey: &journey,
            size: options.size,
            transparent: options.transparent,
            progress,
        };
        export_picture(&request, &path, renderer)
    })
}

fn start_plant(ctx: &Context, path: PathBuf, session: &Session) -> Task<()> {
    let preset = session.preset.clone();
    Task::start(ctx, move |progress| {
        let lsystems = &preset.lsystems;
        let system = lsystems.parse_system(&lsystems.selected, &[])?;
        export_plant(&path, &system, &preset, progress)
    })
}

fn start_mesh(ctx: &Context, path: PathBuf, session: &Session) -> Task<()> {
    let preset = session.preset.clone();
    Task::start(ctx, move |progress| {
        ExportedTile::bare(&preset, progress)?.write(&path)
    })
}
