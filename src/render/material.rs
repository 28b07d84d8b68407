//! The numbers by which the shaders know materials.

use crate::terrain::Material;

/// Every material that can be drawn: those of terrain, and then those that only the carriage has.
///
/// The numbers mirror the constants in `shaders/materials.wgsl`. The G-buffer has four bits for
/// them, and all sixteen values are taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShaderMaterial {
    Ground = 0,
    Strata = 1,
    Concrete = 2,
    Black = 3,
    Cracked = 4,
    Stone = 5,
    Plaster = 6,
    Thatch = 7,
    Wood = 8,
    Water = 9,
    Lamp = 10,
    Glow = 11,
    /// Shows nothing but the shadows that fall on it.
    ShadowCatcher = 12,
    Horsehide = 13,
    Lacquer = 14,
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
