//! JSON as people type it: comments and trailing commas are allowed, and every value remembers
//! where it stood, so that a fault found long after parsing can still name its line.

mod parsed;
mod parser;
mod path;
mod write;

pub use parsed::Json;
pub use path::JsonPath;
pub use write::pretty_json;
