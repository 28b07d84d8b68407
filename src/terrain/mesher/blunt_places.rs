//! Places that are left as the sweep made them, because sharpening there could not be untangled.

use glam::Vec3;

/// They grow by this factor each time that sharpening fails. Less would take more tries, and more
/// would blunt more than is needed.
const GROWTH: f32 = 1.5;

/// Balls of one radius.
#[derive(Default)]
pub struct BluntPlaces {
    centres: Vec<Vec3>,
    radius: f32,
}

impl BluntPlaces {
    /// Adds some, and widens them all, so that in the end they would cover any tile.
    pub fn widen(&mut self, centres: Vec<Vec3>, spacing: f32) {
        self.centres.extend(centres);
        self.radius = (self.radius * GROWTH).max(spacing);
    }

    pub fn contains(&self, point: Vec3) -> bool {
        (self.centres.iter()).any(|centre| centre.distance(point) < self.radius)
    }
}
