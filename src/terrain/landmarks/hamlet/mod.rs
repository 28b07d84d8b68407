//! A settlement: a few buildings round the open place where tracks meet.
//!
//! A [`Plan`] says which buildings a hamlet has, and suggests places for them. Each [`Building`]
//! takes the first place at which its [`Plot`] fits, and is left out if there is none.

mod building;
mod plain_ring;
mod plan;
mod plot;

use super::builder::{LEVELLED_ROUGHNESS, LandmarkBuilder, LandmarkKind};
use crate::dice::Dice;
use crate::terrain::shape::Shape;
use crate::tuning::parameters;
use building::{Building, BuildingKind, Finish};
use plain_ring::plain_ring;
use plan::Plan;
use plot::Plot;

/// How many places are tried for a building. With far fewer, hamlets would be left half empty.
const ATTEMPTS: u32 = 100;
/// The share of its houses that a hamlet may lack, at full variety.
const MAX_MISSING_SHARE: f32 = 0.5;
/// The chance that a building is not of the hamlet's usual materials, at full variety.
const ODD_FINISH_CHANCE: f32 = 0.3;
/// The share of its roughness that the ground keeps. With more, it would bury the low doors.
const VARIED_ROUGHNESS: f32 = 0.25;

parameters! {
    /// The parameters of the hamlet.
    pub struct Hamlet {
        /// The most houses that it has.
        houses: u32 = 7, 1, 8, "houses";
        /// How long a house is.
        house_size: f32 = 0.115, 0.1, 0.19, "tiles";
        /// How much hamlets differ in plan, number, buildings and materials; 0 is a plain ring.
        variety: f32 = 1.0, 0, 1, "×";
    }
}

impl LandmarkBuilder for Hamlet {
    fn kind() -> LandmarkKind {
        LandmarkKind::Settlement
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        if self.variety == 0.0 {
            return plain_ring(self.houses, self.house_size, dice);
        }
        let plan = Plan::draw(self.variety, dice);
        let usual_finish = Finish::draw(self.variety, dice);
        let missing_share = dice.between(0.0, MAX_MISSING_SHARE * self.variety);
        let count = (self.houses as f32 * (1.0 - missing_share)).round() as usize;

        let mut has_cottage = false;
        let mut plots = Vec::new();
        let mut shapes = Vec::new();
        for kind in plan.buildings(count, self.variety, dice) {
            let is_odd = dice.chance((ODD_FINISH_CHANCE * self.variety).into());
            let finish = if is_odd {
                Finish::draw(self.variety, dice)
            } else {
                usual_finish
            };
            let building = Building::draw(kind, self.house_size, finish, dice);
            let mut plot = find_plot(&plan, &building, &plots, dice);
            if kind == BuildingKind::Cottage && !has_cottage {
                // The largest houses fit no street, and a hamlet must have one.
                plot = plot.or_else(|| find_plot(&Plan::Ring, &building, &plots, dice));
                has_cottage = plot.is_some();
            }
            if let Some(plot) = plot {
                shapes.extend(building.shapes(&plot.frame()));
                plots.push(plot);
            }
        }
        shapes
    }

    fn roughness(&self) -> f32 {
        if self.variety == 0.0 {
            LEVELLED_ROUGHNESS
        } else {
            VARIED_ROUGHNESS
        }
    }
}

fn find_plot(plan: &Plan, building: &Building, taken: &[Plot], dice: &mut Dice) -> Option<Plot> {
    (0..ATTEMPTS)
        .map(|_| plan.suggest(building, dice))
        .find(|plot| plot.fits_among(taken))
}
