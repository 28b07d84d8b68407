//! The editor, operated through its widgets as a person would operate it.
//!
//! There is no window and no graphics adapter here, so 3D views stay blank.

mod composing;
mod corpus;
mod exports;
mod floating;
mod fuzz;
mod grammar;
mod help;
mod idle;
mod journal;
mod keyboards;
mod land;
mod land_controls;
mod layout;
mod lsystem;
mod lsystem_panel;
mod lsystem_renaming;
mod marching;
mod names;
mod narrow;
mod no_lost_work;
mod opening;
mod outside_changes;
mod path_dialog;
mod placement;
mod plants;
mod play;
mod recovery;
mod saving;
mod saving_corpora;
mod screen_reader;
mod settings;
mod story;
mod terrain;
mod test_editor;
mod undo;
mod units;
