//! JSON as people type it: comments and trailing commas are allowed, and every value remembers
//! where it stood, so that a fault found long after parsing can still name its line.
//!
//! `edit` changes a file and keeps its comments, through the syntax tree that `tree` builds.

mod edit;
mod parsed;
mod parser;
mod path;
mod removal;
mod tree;
mod write;

pub use parsed::Json;
pub use path::JsonPath;
pub use write::pretty_json;
