//! The editor: a dock of panels round one document.
//!
//! Panels change the preset in the [`workspace::Workspace`] and leave commands there. Undo, the
//! unsaved mark and recovery all come from watching that preset, so no panel has to know of them.
//!
//! From the bottom up: `command` lists what can be asked for; `panel` and `panels` are what the
//! dock shows; `dialogs` and `menus` ask for things; `state` holds all of it; `dispatch` carries
//! commands out; and `frame` runs one frame.

mod command;
mod corpus_edits;
mod dialogs;
mod dispatch;
mod dock;
mod document;
mod edit_names;
mod exports;
mod floating;
mod frame;
mod help;
mod known_file;
mod layout;
mod linked_files;
mod menus;
mod opening;
mod outside_changes;
mod panel;
mod panel_id;
mod panels;
mod path_purpose;
mod recovery;
mod saving;
mod shortcuts;
mod state;
mod tab_scroll;
mod tab_tree;
mod workspace;

pub use frame::open_editor;
pub use state::Startup;

#[cfg(test)]
mod tests;
