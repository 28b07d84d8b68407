//! What the board's tiles are made from.

use crate::land::{Site, site_terrain};
use crate::lsystem::Alphabet;
use crate::render::quality::RenderQuality;
use crate::shared::Shared;
use crate::terrain::{Field, Terrain};

/// All that decides a tile's model, apart from its site. When it changes, every tile is remeshed.
#[derive(Clone, Debug, PartialEq)]
pub struct BoardSettings {
    /// The terrain on which each site varies. Its own landmark is not used.
    pub terrain: Terrain,
    /// The runes that markers bear, if any.
    pub alphabet: Option<Shared<Alphabet>>,
    /// The width of a rune's strokes, as a share of its height.
    pub rune_weight: f32,
    /// How finely tiles are meshed and shaded.
    pub quality: RenderQuality,
}

impl BoardSettings {
    /// The field of the tile at a site.
    pub(super) fn field_at(&self, site: &Site) -> Field {
        Field::new(&site_terrain(&self.terrain, site), site.seed)
    }
}
