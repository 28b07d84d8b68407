//! Reading and writing people's files: one decoder, one JSON reader, one atomic writer.

mod json;
mod kind;
mod problem;
mod text;
mod write;

pub use json::{Json, JsonPath, pretty};
pub use kind::FileKind;
pub use problem::{Place, Problem, ProblemKind, Problems, excerpt, suggest};
pub use text::{Text, extension, read_bytes};
pub use write::{data_folder, read_own, write_atomically, write_own, write_text};

#[cfg(test)]
mod tests;
