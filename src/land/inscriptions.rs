//! What each marker says. Like the rest of the board, it follows from the seed and the position.
//!
//! A *waymark* tells of the next three tiles in one direction, and is always true. Of all the true
//! things that it might say, a stone favours those that the eye could not have told. Any other
//! stone has a line of *testimony*.

use super::board::Land;
use super::hex::{Direction, Hex};
use super::site::{OPENING_MARKER, Site};
use crate::dice::Dice;
use crate::story::{MAX_STONE_WORDS, Stonework, Testimony, Tidings, Waymark, cipher_words};
use crate::terrain::Landmark;

/// How many tiles in a row a waymark tells of.
pub const WAYMARK_REACH: i32 = 3;
/// The chance that a stone is a waymark, with hidden heat ahead of it and without.
const URGENT_WAYMARK_CHANCE: f64 = 0.9;
const IDLE_WAYMARK_CHANCE: f64 = 0.3;

/// How much a stone favours each thing that it could say. Hidden heat adds its own amount to calling
/// its way hot, and one of these shares of that to calling each other way clean.
const CLEAN_SHARE: f32 = 0.3;
const CLEAN_SHARE_AT_GATE: f32 = 20.0;
const PLAIN_HEAT_WEIGHT: f32 = 0.5;
const CLEAN_WEIGHT: f32 = 0.5;
const BAD_WATER_WEIGHT: f32 = 6.0;
const GOOD_WATER_WEIGHT: f32 = 1.5;

/// The words on one stone.
#[derive(Clone, Debug, PartialEq)]
pub struct Inscription {
    pub words: Vec<String>,
    /// For a waymark: the way that it points, and what it says lies there.
    pub pointing: Option<(Direction, Tidings)>,
}

/// One true thing that a stone could say.
struct Claim {
    direction: Direction,
    tidings: Tidings,
    weight: f32,
}

impl Land<'_> {
    /// What the marker or door on a tile says, if it has one and the story gives it words.
    pub fn inscription(&self, hex: Hex, site: &Site, stonework: &Stonework) -> Option<Inscription> {
        let is_door = site.landmark == Some(Landmark::Door);
        if !is_door && !site.landmark.is_none_or(Landmark::is_marker) {
            return None;
        }
        let mut dice = Dice::new(site.seed, "words");
        let first_line = stonework.testimony.iter().rfind(|line| line.first);
        let mut inscription = match first_line {
            Some(line) if hex == OPENING_MARKER => testify(line),
            _ if is_door => draw_testimony(site, stonework, &mut dice)?,
            _ => self
                .draw_waymark(hex, stonework, &mut dice)
                .or_else(|| draw_testimony(site, stonework, &mut dice))?,
        };
        inscription.words.truncate(MAX_STONE_WORDS);
        Some(inscription)
    }

    fn draw_waymark(
        &self,
        hex: Hex,
        stonework: &Stonework,
        dice: &mut Dice,
    ) -> Option<Inscription> {
        if stonework.waymarks.is_empty() {
            return None;
        }
        let roads = Direction::ALL.map(|direction| {
            let tiles = hex.line(direction, WAYMARK_REACH);
            tiles.map(|tile| self.site(tile)).collect::<Vec<_>>()
        });
        let hidden_heat: f32 = roads.iter().map(|road| hidden_heat_of(road)).sum();
        let chance = if hidden_heat > 0.0 {
            URGENT_WAYMARK_CHANCE
        } else {
            IDLE_WAYMARK_CHANCE
        };
        if !dice.chance(chance) && !self.is_gate(hex) && !stonework.testimony.is_empty() {
            return None;
        }

        let clean_share = if self.is_gate(hex) {
            CLEAN_SHARE_AT_GATE
        } else {
            CLEAN_SHARE
        };
        let mut claims = Vec::new();
        for (direction, road) in Direction::ALL.into_iter().zip(&roads) {
            add_true_claims(&mut claims, direction, road, hidden_heat * clean_share);
        }
        let forms_for = |tidings: Tidings| -> Vec<&Waymark> {
            let all = stonework.waymarks.iter();
            all.filter(|waymark| waymark.about == tidings).collect()
        };
        claims.retain(|claim| !forms_for(claim.tidings).is_empty());
        let claim = &claims[dice.weighted(claims.iter().map(|claim| claim.weight.into()))?];
        let forms = forms_for(claim.tidings);
        Some(Inscription {
            words: forms[dice.below(forms.len())].words(claim.direction.index()),
            pointing: Some((claim.direction, claim.tidings)),
        })
    }
}

fn hidden_heat_of(road: &[Site]) -> f32 {
    let open = road.iter().filter(|site| site.is_open);
    open.map(|site| site.hidden_heat).sum()
}

/// `relief` is how much more it is worth to call this road clean, for the heat on the others.
fn add_true_claims(claims: &mut Vec<Claim>, direction: Direction, road: &[Site], relief: f32) {
    let mut add = |tidings, weight| {
        claims.push(Claim {
            direction,
            tidings,
            weight,
        });
    };
    if road.iter().any(|site| site.is_open && site.is_hot()) {
        add(Tidings::Hot, PLAIN_HEAT_WEIGHT + hidden_heat_of(road));
    } else if road.iter().all(|site| site.is_open && !site.has_bad_water) {
        add(Tidings::Clean, CLEAN_WEIGHT + relief);
    }
    if road.iter().any(|site| site.has_bad_water) {
        add(Tidings::BadWater, BAD_WATER_WEIGHT);
    } else if road
        .iter()
        .any(|site| site.landmark == Some(Landmark::Well))
    {
        add(Tidings::GoodWater, GOOD_WATER_WEIGHT);
    }
}

/// A line that suits the landmark. A door has only its own lines, if the story gives it any.
fn draw_testimony(site: &Site, stonework: &Stonework, dice: &mut Dice) -> Option<Inscription> {
    let is_its_own = |line: &&Testimony| {
        let names = line.at.as_deref().zip(site.landmark.map(Landmark::name));
        names.is_some_and(|(wanted, own)| wanted.eq_ignore_ascii_case(own))
    };
    let mut lines: Vec<_> = stonework.testimony.iter().filter(is_its_own).collect();
    if lines.is_empty() || site.landmark != Some(Landmark::Door) {
        let is_for_any = |line: &&Testimony| matches!(line.at.as_deref(), None | Some("marker"));
        lines.extend(stonework.testimony.iter().filter(is_for_any));
    }
    lines.get(dice.below(lines.len())).map(|line| testify(line))
}

fn testify(line: &Testimony) -> Inscription {
    Inscription {
        words: cipher_words(&line.says),
        pointing: None,
    }
}
