//! What every built-in landmark must say about itself.

use crate::dice::Dice;
use crate::terrain::shape::Shape;
use crate::tuning::ParameterGroup;

/// The share of its roughness that the ground keeps on a levelled site. With much more, hills
/// would bury low work such as steps and banks.
pub const LEVELLED_ROUGHNESS: f32 = 0.4;

/// What a landmark is to the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LandmarkKind {
    /// A warning left over buried waste.
    Marker,
    /// A place where people live.
    Settlement,
    /// The way into the waste repository.
    Door,
}

/// A landmark's parameters, which can lay out its shapes.
pub trait LandmarkBuilder: ParameterGroup {
    /// Whether it is a marker, a settlement or the door.
    fn kind() -> LandmarkKind
    where
        Self: Sized;

    /// The shapes, in the order in which they are added or carved.
    ///
    /// The order of the draws from `dice` is part of what a seed means.
    fn build(&self, dice: &mut Dice) -> Vec<Shape>;

    /// The share of its roughness that the ground keeps on this tile, from 0 (flat) to 1.
    fn roughness(&self) -> f32 {
        LEVELLED_ROUGHNESS
    }
}
