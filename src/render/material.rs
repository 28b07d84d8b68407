//! The numbers by which the shaders know materials.

use crate::terrain::Material;

/// Every material that can be drawn: those of terrain, and then those that only the carriage has.
///
/// The numbers mirror the constants in `shaders/materials.wgsl`. The G-buffer has four bits for
/// them, and all sixteen values are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShaderMaterial {
    /// The top of a tile: salt, or ash in the north.
    Ground = 0,
    /// The layers of rock in a tile's walls.
    Strata = 1,
    /// What most markers are cast from.
    Concrete = 2,
    /// Darkened concrete: the forbidding blocks, deep openings, and the grooves of runes.
    Black = 3,
    /// The slab of the black hole, a marker: `Black` in plates, with light in some of the cracks.
    Cracked = 4,
    /// Rough stones with dark joints.
    Stone = 5,
    /// Pale walls and banks.
    Plaster = 6,
    Thatch = 7,
    Wood = 8,
    Water = 9,
    /// Shines a warm colour that no preset changes: windows, a shrine's niche, the lantern.
    Lamp = 10,
    /// Shines in the palette's `glow` colour: runes, and the slit in the door.
    Glow = 11,
    /// Shows nothing but the shadows that fall on it.
    ShadowCatcher = 12,
    Horsehide = 13,
    /// The glossy, dark blue paint of the cart's cabin.
    Lacquer = 14,
    /// Pale cloth, as on the cart's roof. It is drawn just as `Plaster` is.
    Canvas = 15,
}

impl From<Material> for ShaderMaterial {
    fn from(material: Material) -> Self {
        match material {
            Material::Ground => Self::Ground,
            Material::Strata => Self::Strata,
            Material::Concrete => Self::Concrete,
            Material::Black => Self::Black,
            Material::Cracked => Self::Cracked,
            Material::Stone => Self::Stone,
            Material::Plaster => Self::Plaster,
            Material::Thatch => Self::Thatch,
            Material::Wood => Self::Wood,
            Material::Water => Self::Water,
            Material::Lamp => Self::Lamp,
            Material::Glow => Self::Glow,
        }
    }
}
