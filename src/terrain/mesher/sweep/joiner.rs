//! Joins the pieces of a mesh in order, as threads finish them.
//!
//! The first touch of new memory costs about as much as the meshing that fills it. So pieces are
//! handed back once they have been copied, and only the whole mesh takes much that is new.

use crate::terrain::mesher::faceted_mesh::FacetedMesh;
use std::collections::BTreeMap;

/// A mesh, as far as its pieces have arrived.
pub struct Joiner {
    pub whole: FacetedMesh,
    next_share: usize,
    /// Pieces that were finished before an earlier one, by their share.
    early: BTreeMap<usize, FacetedMesh>,
    used: Vec<FacetedMesh>,
}

impl Joiner {
    pub fn with_room_for(vertices: usize) -> Self {
        Self {
            whole: FacetedMesh::with_room_for(vertices),
            next_share: 0,
            early: BTreeMap::new(),
            used: Vec::new(),
        }
    }

    /// Takes a share's piece, and gives one whose memory can be used again.
    pub fn exchange(&mut self, share: usize, piece: FacetedMesh) -> FacetedMesh {
        self.early.insert(share, piece);
        while let Some(next) = self.early.remove(&self.next_share) {
            self.whole.append(&next);
            self.used.push(next);
            self.next_share += 1;
        }
        self.used.pop().unwrap_or_default()
    }
}
