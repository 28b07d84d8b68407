//! The system's own file dialog, through the `rfd` crate.

use crate::editor::path_purpose::PathPurpose;
use crate::ui::job::Task;
use egui::{Context, Event};
use std::path::{Path, PathBuf};
use std::pin::Pin;
use winit::window::Window;

/// A dialog that is on screen, and the file that it will give.
type PendingChoice = Pin<Box<dyn Future<Output = Option<rfd::FileHandle>> + Send>>;

/// How the system's dialog ended.
pub enum SystemAnswer {
    Chosen(PathBuf),
    Cancelled,
    /// This desktop has no such dialog.
    NeverShown,
}

/// A system dialog that has been asked for, and has not answered yet.
pub struct SystemDialog {
    answer: Task<Option<PathBuf>>,
    /// rfd answers "nothing" both for Cancel and when there is no dialog to show. They can be told
    /// apart because only a real dialog takes the focus from our window.
    has_taken_focus: bool,
}

impl SystemDialog {
    /// Opens it in front of `parent`, in `folder`. `file_name` is suggested for a file to write.
    pub fn open(
        ctx: &Context,
        parent: &Window,
        purpose: PathPurpose,
        folder: &Path,
        file_name: &str,
    ) -> Self {
        let extensions = purpose.extensions();
        // Filters heed letter case on Linux.
        let either_case: Vec<_> = extensions
            .iter()
            .flat_map(|extension| [extension.to_lowercase(), extension.to_uppercase()])
            .collect();
        let dialog = rfd::AsyncFileDialog::new()
            .set_parent(parent)
            .set_title(purpose.heading())
            .set_directory(folder)
            .add_filter(extensions.join(", "), &either_case);
        let file_name = file_name.to_owned();
        let show = move || -> PendingChoice {
            if purpose == PathPurpose::Open {
                Box::pin(dialog.add_filter("All files", &["*"]).pick_file())
            } else {
                Box::pin(dialog.set_file_name(file_name).save_file())
            }
        };
        Self::waiting_for(ctx, begin(show))
    }

    /// A dialog whose answer is whatever `wait` returns.
    pub fn waiting_for(
        ctx: &Context,
        wait: impl FnOnce() -> Option<PathBuf> + Send + 'static,
    ) -> Self {
        Self {
            answer: Task::start(ctx, |_| Ok(wait())),
            has_taken_focus: false,
        }
    }

    /// Call on every frame, until it gives the answer.
    pub fn poll(&mut self, ctx: &Context) -> Option<SystemAnswer> {
        let focus_lost = Event::WindowFocused(false);
        self.has_taken_focus |= ctx.input(|input| input.events.contains(&focus_lost));
        Some(match self.answer.poll()? {
            Ok(Some(path)) => SystemAnswer::Chosen(path),
            _ if self.has_taken_focus => SystemAnswer::Cancelled,
            _ => SystemAnswer::NeverShown,
        })
    }
}

fn wait_for(choice: PendingChoice) -> Option<PathBuf> {
    pollster::block_on(choice).map(|file| file.path().to_owned())
}

/// macOS wants the dialog made on the UI thread. Only the waiting is left for another.
#[cfg(not(target_os = "linux"))]
fn begin(show: impl FnOnce() -> PendingChoice) -> impl FnOnce() -> Option<PathBuf> + Send {
    let choice = show();
    move || wait_for(choice)
}

/// With no desktop portal, rfd would run zenity, whose dialog has no title and falls behind our
/// window. Our own dialog is better than that.
#[cfg(target_os = "linux")]
fn begin(show: impl FnOnce() -> PendingChoice + Send) -> impl FnOnce() -> Option<PathBuf> + Send {
    move || {
        pollster::block_on(file_portal_version()).ok()?;
        wait_for(show())
    }
}

/// Fails unless this desktop's portal can show a file dialog.
#[cfg(target_os = "linux")]
async fn file_portal_version() -> zbus::Result<u32> {
    let bus = zbus::Connection::session().await?;
    let service = "org.freedesktop.portal.Desktop";
    let object = "/org/freedesktop/portal/desktop";
    let interface = "org.freedesktop.portal.FileChooser";
    let portal = zbus::Proxy::new(&bus, service, object, interface).await?;
    portal.get_property("version").await
}
