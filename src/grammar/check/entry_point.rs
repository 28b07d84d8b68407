//! The texts from which a grammar is used, which are where its checks start.

use crate::files::Place;
use crate::grammar::format::Format;
use crate::grammar::template::Template;

/// Text that is expanded from outside the grammar: an axiom, a scene, or a trait that a story sets.
// RENAME EntryPoint
pub struct Entrance<'a> {
    /// The text, parsed.
    pub template: Template,
    /// The format in whose notation it is written.
    pub format: Format,
    /// Finds where it was written. That costs a search, so it is asked only to report a fault.
    pub place: Box<dyn Fn() -> Place + 'a>,
    /// The key under which it is stored in a character's memory, if it is.
    pub stored_as: Option<String>,
}
