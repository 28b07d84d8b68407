//! Tests of the grammar, by topic.

mod checks;
mod corpora;
mod expansion;
mod imports;
mod modifiers;
mod recency;
mod support;
mod traces;
mod variants;
mod write_back;
