//! Tests of reading and writing files, by topic.

mod json;
mod json_edits;
mod json_generator;
mod json_properties;
mod kind;
mod retry;
mod text;
mod write;
