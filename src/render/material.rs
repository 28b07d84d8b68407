//! The numbers by which the shaders know materials.

use crate::terrain::Material;

/// Every material that can be drawn: those of terrain, those of the carriage, and those that take
/// their colour from each vertex's paint.
///
/// The numbers mirror the constants in `shaders/grain.wgsl`. The G-buffer has five bits for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShaderMaterial {
    /// The top of a tile of salt, in the palette's colours.
    Ground = 0,
    /// The layers of rock in a tile's walls.
    Strata = 1,
    /// What most markers are cast from.
    Concrete = 2,
    /// Darkened concrete: the forbidding blocks, and deep openings.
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
    /// Ground that has cracked into plates.
    Crust = 16,
    Grass = 17,
    /// Ploughed ground.
    Furrows = 18,
    /// Rough, mottled ground.
    Moor = 19,
    /// Bare rock, with joints.
    Rock = 20,
    /// Dust that the wind has rippled.
    Drifts = 21,
    /// A lake or a pool, which reflects the sky.
    OpenWater = 22,
    /// Plants, which let some light through.
    Foliage = 23,
    Glass = 24,
    /// Anything else of one colour: a boulder, a cloak.
    Painted = 25,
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
