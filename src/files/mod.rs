//! Reading and writing people's files: one decoder, one JSON reader, one atomic writer.
//!
//! Bytes become a [`SourceText`], and a text may become [`Json`]. Whatever goes wrong on the way is
//! a [`Problem`], which knows its file, line and column.

mod data_files;
mod encoding;
mod json;
mod kind;
mod lock;
mod panic;
mod problem;
mod read;
mod retry;
mod text;
mod wording;
mod write;

pub use data_files::{data_folder, read_data_file, write_data_file};
pub use json::{Json, JsonPath, pretty_json};
pub use kind::FileKind;
pub use lock::DataFileLock;
pub use panic::catch_panic;
pub use problem::{Location, Problem, ProblemKind, ProblemList};
pub use read::{lowercase_extension, read_bytes, unreadable};
pub use text::SourceText;
pub use wording::{excerpt, nearest_name_hint};
pub use write::{write_atomically, write_text};

#[cfg(test)]
mod tests;
