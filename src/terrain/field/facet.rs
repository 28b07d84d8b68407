//! Names for the pieces of a tile's surface.

/// The term of the field that decides its value at some point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldTerm {
    /// The rough ground.
    Ground,
    /// The hexagon's six walls.
    Wall,
    /// The plane y = 0, which closes the tile from below.
    Floor,
    /// One of the landmark's shapes, by its index.
    Solid(u16),
}

/// One smooth piece of the surface. Creases run where facets meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Facet {
    /// The term whose surface this is.
    pub term: FieldTerm,
    /// Which of that term's faces it is. A thorn's side is 0, as is the only face of a smooth term.
    pub face: u8,
}
