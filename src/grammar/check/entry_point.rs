//! The texts from which a grammar is used, which are where its checks start.

use crate::files::Location;
use crate::grammar::format::CorpusFormat;
use crate::grammar::template::Template;

/// Text that is expanded from outside the grammar: an axiom, a scene, or a trait that a story sets.
pub struct EntryPoint<'a> {
    /// The text, parsed.
    pub template: Template,
    /// The format in whose notation it is written.
    pub format: CorpusFormat,
    /// Finds where it was written. That costs a search, so it is asked only to report a fault.
    pub place: Box<dyn Fn() -> Location + 'a>,
    /// The key under which it is stored in a character's memory, if it is.
    pub stored_as: Option<String>,
}
