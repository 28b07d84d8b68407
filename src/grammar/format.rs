//! The file formats that a corpus can have.

/// The format of a corpus, which also decides the notation of its rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CorpusFormat {
    /// Our own: `{"version": 1, "symbols": {"BIRD": ["heron"]}}`, with terms written `{BIRD}`.
    #[default]
    Native,
    /// That of the Tracery library: `{"bird": ["heron"]}`, with terms written `#bird#`.
    Tracery,
    /// That of the game's 2023 prototype, which lists the symbols of each rule and not the rules of
    /// each symbol: `{"heron": {"productions": ["BIRD"]}}`. Terms are written as in our own.
    Prototype,
}
