//! Exports, made in the background by the same code as the command line's.

use super::desk::Desk;
use super::dialogs::Purpose;
use super::job::Task;
use super::notices::Notices;
use super::play::draw_display;
use crate::export::{Shot, Subject, write_mesh};
use crate::terrain::TimedMesh;
use egui::{Context, Ui};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PictureOptions {
    pub subject: Subject,
    pub size: [u32; 2],
    pub transparent: bool,
}

#[derive(Default)]
pub struct Exports {
    /// What "Export again" repeats.
    pub latest: Option<(Purpose, PathBuf)>,
    running: Vec<(PathBuf, Task<()>)>,
}

impl Exports {
    pub fn options_for(&self, subject: Subject) -> PictureOptions {
        match self.latest {
            Some((Purpose::Picture(options), _)) => PictureOptions { subject, ..options },
            _ => PictureOptions {
                subject,
                size: [1920, 1080],
                transparent: false,
            },
        }
    }

    pub fn start(&mut self, ctx: &Context, purpose: Purpose, path: &Path, desk: &Desk) {
        self.latest = Some((purpose.clone(), path.to_owned()));
        self.running.retain(|running| running.0 != path);
        let (preset, content, journey, target) = (
            desk.preset.clone(),
            desk.content(),
            desk.journey.clone(),
            path.to_owned(),
        );
        let renderer = desk
            .graphics
            .as_ref()
            .map(|graphics| graphics.renderer.clone());
        let task = Task::start(ctx, move |progress| match purpose {
            Purpose::Picture(PictureOptions {
                subject,
                size,
                transparent,
            }) => {
                // Only the Play tab shows the journey under way; the vessels are previewed over a new one.
                let journey = &if matches!(subject, Subject::Game | Subject::Board) {
                    journey
                } else {
                    crate::game::Journey::new(preset.seed, &content.rules(&preset))
                };
                Shot {
                    subject,
                    preset: &preset,
                    content: &content,
                    journey,
                    size,
                    transparent,
                    progress,
                }
                .write(&target, renderer, draw_display)
            }
            _ => write_mesh(
                &target,
                &TimedMesh::new(&preset.terrain, preset.seed, progress)?.mesh,
                preset.terrain.normals,
            ),
        });
        self.running.push((path.to_owned(), task));
    }

    pub fn cancel(&mut self) {
        self.running.clear();
    }

    pub fn status(&mut self, ui: &mut Ui, notices: &mut Notices) {
        self.running.retain(|(path, task)| {
            match task.poll() {
                Some(Ok(())) => notices.tell(format!("Exported {}", path.display())),
                Some(Err(problem)) if problem.cause.contains("cancelled") => {
                    notices.tell("The export was cancelled")
                }
                Some(Err(problem)) => notices.problems([problem]),
                None => {
                    ui.horizontal(|ui| {
                        ui.label(format!(
                            "Exporting {}",
                            path.file_name().unwrap_or_default().display()
                        ));
                        task.progress_ui(ui);
                    });
                    return true;
                }
            }
            false
        });
    }
}
