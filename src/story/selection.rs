//! Which storylet may come next, with whom, and how likely it is.

use super::condition::{Condition, Facts, Test};
use super::model::{Outcome, Role, Story, Storylet};
use crate::dice::Dice;
use crate::terrain::Landmark;

/// For each role, a passenger's seat or `None` for a stranger.
pub type Casting = Vec<Option<usize>>;

/// Which storylets a draw is among.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Urgent,
    Ordinary,
}

/// One storylet's standing.
#[derive(Clone, Debug, PartialEq)]
pub enum Prospect<'a> {
    /// Its share of the draw, and the ways to cast it.
    Open(f64, Vec<Casting>),
    /// The condition or reason that rules it out.
    Closed(&'a str),
}

impl Prospect<'_> {
    pub fn share(&self) -> f64 {
        if let Self::Open(share, _) = self {
            *share
        } else {
            0.0
        }
    }
}

impl Storylet {
    /// Every way to fill its roles from a party of this size.
    pub fn castings(&self, party: usize) -> Vec<Casting> {
        self.cast
            .iter()
            .take(2)
            .fold(vec![Vec::new()], |castings, role| {
                let players: Vec<_> = if *role == Role::Stranger {
                    vec![None]
                } else {
                    (0..party).map(Some).collect()
                };
                let free = |casting: &Casting| {
                    players
                        .iter()
                        .filter(|player| player.is_none() || !casting.contains(player))
                        .map(|player| [&casting[..], &[*player]].concat())
                        .collect::<Vec<_>>()
                };
                castings.iter().flat_map(free).collect()
            })
    }

    fn prospect<'a, F: Facts>(
        &'a self,
        turn: Turn,
        party: usize,
        facts: &impl Fn(&[Option<usize>]) -> F,
    ) -> Prospect<'a> {
        if self.chained || self.urgent != (turn == Turn::Urgent) {
            return Prospect::Closed(if self.chained {
                "reached only through next"
            } else {
                "not its turn"
            });
        }
        let uncast = facts(&[]);
        if let Some(failed) = self
            .when
            .iter()
            .find(|condition| condition.who().is_none() && !condition.holds(&uncast))
        {
            return Prospect::Closed(&failed.text);
        }
        let names_a_place = self
            .when
            .iter()
            .any(|condition| matches!(condition.test, Test::At(_)));
        if !self.urgent && !names_a_place && uncast.place() != Some(Landmark::Salt) {
            return Prospect::Closed("at salt");
        }
        let freshness = match uncast.scenes_since(&self.id).map(f64::from) {
            None => 1.0,
            Some(_) if !self.repeat => return Prospect::Closed("already seen"),
            Some(scenes) => 0.1 * (scenes / (scenes + 10.0)).powi(2),
        };
        let (mut castings, mut reason) = (self.castings(party), "too few passengers");
        castings.retain(|casting| {
            let facts = facts(casting);
            let failed = self
                .when
                .iter()
                .find(|condition| condition.who().is_some() && !condition.holds(&facts));
            reason = failed.map_or(reason, |failed| &failed.text);
            failed.is_none()
        });
        if castings.is_empty() {
            Prospect::Closed(reason)
        } else {
            Prospect::Open(
                self.weight.clamp(0.0, 1e9) * (1 + self.when.len()) as f64 * freshness,
                castings,
            )
        }
    }
}

/// Every storylet's standing, in the story's order. `facts` answers for a casting.
pub fn prospects<'a, F: Facts>(
    story: &'a Story,
    turn: Turn,
    party: usize,
    facts: impl Fn(&[Option<usize>]) -> F,
) -> Vec<Prospect<'a>> {
    story
        .storylets
        .values()
        .map(|(storylet, _)| storylet.prospect(turn, party, &facts))
        .collect()
}

/// Draws by weight among the outcomes with the most conditions that hold.
pub fn most_specific<'a>(
    outcomes: impl Iterator<Item = &'a Outcome>,
    facts: &impl Facts,
    dice: &mut Dice,
) -> Option<&'a Outcome> {
    let mut open: Vec<_> = outcomes
        .filter(|outcome| Condition::all_hold(&outcome.when, facts))
        .collect();
    let most = open.iter().map(|outcome| outcome.when.len()).max()?;
    open.retain(|outcome| outcome.when.len() == most);
    Some(
        open[dice
            .weighted(open.iter().map(|outcome| outcome.weight))
            .unwrap_or(0)],
    )
}
