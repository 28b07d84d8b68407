//! How finely a plant is meshed, and how large it may be.

use super::spheres::SphereShape;
use crate::lsystem::limits::{DerivationLimits, MILLION};

/// What a plant's mesh is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PlantDetail {
    /// To be copied many times over the board, where it is a few dozen pixels tall.
    Board,
    /// To be seen alone, or exported.
    Fine,
}

/// A stem at least this wide, as a share of its plant's size, is a trunk or a bough.
const THICK_STEM_SHARE: f32 = 0.03;
/// One narrower than this is a pixel or two wide, even when its plant fills a picture.
const HAIR_STEM_SHARE: f32 = 0.004;
/// A ball whose radius is at least this share of its plant's size shapes the silhouette.
const LARGE_BALL_SHARE: f32 = 0.09;
/// One smaller than this is a berry.
const TINY_BALL_SHARE: f32 = 0.015;

impl PlantDetail {
    /// The most triangles in a plant.
    pub fn max_triangles(self) -> usize {
        match self {
            Self::Board => 30_000,
            Self::Fine => 2 * MILLION,
        }
    }

    /// The bounds on deriving a plant. The board's allow ten modules for each triangle, which is
    /// more than plants use, and are reached within milliseconds.
    pub(super) fn derivation_limits(self) -> DerivationLimits {
        match self {
            Self::Board => DerivationLimits {
                modules: 300_000,
                parameters: MILLION,
                work: 10 * MILLION,
            },
            Self::Fine => DerivationLimits::GREATEST,
        }
    }

    /// How messages refer to a plant of this detail.
    pub(super) fn subject(self) -> &'static str {
        match self {
            Self::Board => "a plant on the board",
            Self::Fine => "a plant in three dimensions",
        }
    }

    /// The sides of a stem whose width is this share of its plant's size.
    pub(super) fn stem_sides(self, width_share: f32) -> usize {
        match self {
            Self::Board if width_share >= THICK_STEM_SHARE * 2.0 => 4,
            Self::Board => 3,
            Self::Fine if width_share >= THICK_STEM_SHARE => 12,
            Self::Fine if width_share >= HAIR_STEM_SHARE => 8,
            Self::Fine => 5,
        }
    }

    /// How many leaves cover a tuft whose radius is this share of its plant's size.
    pub(super) fn tuft_leaves(self, radius_share: f32) -> usize {
        match self {
            Self::Board => 0,
            Self::Fine if radius_share >= LARGE_BALL_SHARE => 260,
            Self::Fine if radius_share >= TINY_BALL_SHARE => 110,
            Self::Fine => 20,
        }
    }

    /// The shape of a ball whose radius is this share of its plant's size.
    pub(super) fn ball_shape(self, radius_share: f32) -> SphereShape {
        match self {
            Self::Board if radius_share >= LARGE_BALL_SHARE => SphereShape::Icosahedron,
            Self::Board => SphereShape::Octahedron,
            Self::Fine if radius_share >= TINY_BALL_SHARE => SphereShape::SplitTwice,
            Self::Fine => SphereShape::SplitOnce,
        }
    }
}
