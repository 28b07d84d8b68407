//! What the untangler is told of a mesh.

/// What has been done to a mesh since it was last known to be sound.
pub struct Changes {
    /// For each triangle, whether it has been made or moved.
    pub is_suspect: Vec<bool>,
    /// The vertices at the points of thorns. Losing one would shorten its thorn, though the planes
    /// of so slender a shape hardly show it.
    pub tips: Vec<u32>,
}
