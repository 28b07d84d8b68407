//! Reading and writing people's files: one decoder, one JSON reader, one atomic writer.
//!
//! Bytes become a [`Text`], and a text may become [`Json`]. Whatever goes wrong on the way is a
//! [`Problem`], which knows its file, line and column.

mod data_files;
mod encoding;
mod json;
mod kind;
mod problem;
mod read;
mod text;
mod wording;
mod write;

pub use data_files::{data_folder, read_own, write_own};
pub use json::{Json, JsonPath, pretty};
pub use kind::FileKind;
pub use problem::{Place, Problem, ProblemKind, Problems};
pub use read::{extension, read_bytes, unreadable};
pub use text::Text;
pub use wording::{excerpt, suggest};
pub use write::{write_atomically, write_text};

#[cfg(test)]
mod tests;
