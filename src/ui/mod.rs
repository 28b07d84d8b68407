//! What the editor and the game's own window share: the open world, preferences, background jobs,
//! messages, widgets, and the native window itself.

mod alphabet_job;
pub mod corpora;
mod edit_bases;
pub mod file_watcher;
pub mod job;
pub mod notices;
mod saved_layout;
mod scenery_job;
mod session;
pub mod settings;
mod splitter_names;
pub mod theme;
#[cfg(feature = "internals")]
mod widget_report;
pub mod widgets;
pub mod window;

pub use alphabet_job::AlphabetJob;
pub use saved_layout::{SavedLayout, SavedTree, SavedWindow};
pub use scenery_job::{FloraJob, SceneryJob};
pub use session::Session;
