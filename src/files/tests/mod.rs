//! Tests of reading and writing files, by topic.

mod json;
mod json_generator;
mod json_properties;
mod kind;
mod text;
mod write;
