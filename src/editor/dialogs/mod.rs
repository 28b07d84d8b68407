//! Questions that stop the editor until they are answered.
//!
//! A dialog only asks. It closes with a [`Decision`], which the editor then acts on.

mod buttons;
mod dialog;
mod folder_list;
mod gallery;
mod path;
mod picture_options;
mod questions;
mod system_chooser;
mod system_dialog;

pub use dialog::{Decision, Dialog, DialogState, show};
pub use gallery::Gallery;
pub use path::{PathDialog, PathRequest};
#[cfg(test)]
pub use system_dialog::SystemDialog;
