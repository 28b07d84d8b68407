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

impl Facet {
    /// No term has more faces than this.
    const FACES_PER_TERM: u8 = 8;

    /// Whether it is part of a rounded joint.
    pub fn is_on_blend(self) -> bool {
        self.face >= Self::FACES_PER_TERM
    }

    /// The facet of the rounded joint between two others, which goes by the term that `leads`
    /// there. Its face is numbered after all plain ones, and differs for each pair of theirs, since
    /// their creases run on into the joint.
    pub fn of_blend(leads: FieldTerm, earlier: Self, later: Self) -> Self {
        let earlier_face = earlier.face % Self::FACES_PER_TERM;
        Self {
            term: leads,
            face: (later.face + 1) * Self::FACES_PER_TERM + earlier_face,
        }
    }
}
