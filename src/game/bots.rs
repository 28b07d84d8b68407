//! Players that are not people.
//!
//! The careful bot stands in for an attentive player, so that the game's balance can be measured.
//! It pencils in whatever the journal proves. It gives each option and each way on a worth, adds a
//! random whim to each, and takes the best. Every bot sees the land through an [`Outlook`] and the
//! runes through a [`Glossary`], as the player does.

use super::action::Action;
use super::appraiser::{Appraiser, Heed};
use super::glossary::{Glossary, Meaning};
use super::journey::{Journey, Phase};
use super::outlook::Outlook;
use super::rules::GameRules;
use super::scene::Scene;
use super::warning::MAX_WARNING_RUNES;
use crate::dice::Dice;
use crate::land::Direction;
use crate::story::quality_names::MOVES;
use crate::terrain::Landmark;
use crate::tuning::choices;

/// The most that whim adds to or takes from an option in a scene. With none, every bot would give
/// the same answers, and many storylets would never be reached.
const CHOICE_WHIM: f32 = 2.2;
/// The same for a direction. It is smaller, so that a hungry bot seldom misses a settlement.
const ROAD_WHIM: f32 = 0.8;
/// What an option gains for each word of the scene's runes that it repeats, when the scene asks
/// what they mean. One word outweighs most whims.
const ECHOED_WORD_WORTH: f32 = 3.0;
/// The fewest runes that a bot puts in a warning, if it has as many.
const MIN_WARNING_RUNES: usize = 3;

choices! {
    /// How a bot decides.
    pub enum Policy {
        Random = "random",
        /// Weighs what the screen shows, and pencils in what the journal proves.
        Careful = "careful",
        /// The same, but ignores what stones, plants and the cat say of the road.
        Heedless = "heedless",
        /// Heads for the nearest landmark, takes the first option, and guesses at random.
        Greedy = "greedy",
    }
}

impl Policy {
    fn deduces(self) -> bool {
        matches!(self, Self::Careful | Self::Heedless)
    }
}

/// A player that is not a person.
pub struct Bot {
    policy: Policy,
    /// For its whims. They are apart from the journey's, which it must not disturb.
    dice: Dice,
    /// The guesses that it has yet to pencil in.
    guesses: Vec<Action>,
    /// How many runes, clues and inked words the journal held when it last thought about them.
    evidence_weighed: usize,
}

impl Bot {
    /// A bot whose whims follow from `seed`.
    pub fn new(policy: Policy, seed: u64) -> Self {
        Self {
            policy,
            dice: Dice::new(seed, "bot"),
            guesses: Vec::new(),
            evidence_weighed: 0,
        }
    }

    /// What it would do next. After a final ending that is `Continue`, which the journey refuses.
    pub fn decide(&mut self, journey: &Journey, rules: &GameRules) -> Action {
        if let Some(guess) = self.next_guess(journey, rules) {
            return guess;
        }
        match journey.phase() {
            Phase::Road => Action::Go(self.choose_direction(journey, rules)),
            Phase::Choice(scene) => Action::Choose(self.choose_offer(scene, journey, rules)),
            Phase::Composing(_) => Action::Compose(self.choose_warning(&journey.glossary(rules))),
            Phase::Outcome(_) | Phase::Ended(_) => Action::Continue,
        }
    }

    /// It opens the journal on the road, whenever there is something new in it.
    fn next_guess(&mut self, journey: &Journey, rules: &GameRules) -> Option<Action> {
        let notebook = &journey.notebook;
        if notebook.runes.is_empty() || !matches!(journey.phase(), Phase::Road) {
            return None;
        }
        let evidence = notebook.runes.len() + notebook.clue_count() + journey.words.len();
        if evidence != self.evidence_weighed {
            self.evidence_weighed = evidence;
            let glossary = journey.glossary(rules);
            self.guesses = if self.policy.deduces() {
                glossary.deductions()
            } else {
                self.random_guesses(&glossary)
            };
        }
        self.guesses.pop()
    }

    /// A meaning that is not in use, for each rune that has none.
    fn random_guesses(&mut self, glossary: &Glossary) -> Vec<Action> {
        let listed = glossary.meanings.iter().flatten();
        let mut unused: Vec<_> = listed
            .filter(|it| glossary.rune_meaning(it).is_none())
            .collect();
        let mut guesses = Vec::new();
        for rune in glossary
            .runes
            .iter()
            .filter(|it| it.meaning == Meaning::Unknown)
        {
            if !unused.is_empty() {
                let meaning = unused.swap_remove(self.dice.below(unused.len()));
                guesses.push(Action::Guess {
                    rune: rune.name.to_string(),
                    meaning: Some((*meaning).to_owned()),
                });
            }
        }
        guesses
    }

    /// Some of the runes that it has meanings for, at random.
    fn choose_warning(&mut self, glossary: &Glossary) -> Vec<String> {
        let runes = glossary.runes.iter();
        let mut usable: Vec<_> = runes.filter(|it| it.meaning != Meaning::Unknown).collect();
        let length = MIN_WARNING_RUNES + self.dice.below(MAX_WARNING_RUNES - MIN_WARNING_RUNES + 1);
        let mut warning = Vec::new();
        while warning.len() < length && !usable.is_empty() {
            let rune = usable.swap_remove(self.dice.below(usable.len()));
            warning.push(rune.name.to_string());
        }
        warning
    }

    fn choose_direction(&mut self, journey: &Journey, rules: &GameRules) -> Direction {
        let appraiser = Appraiser::new(journey);
        let worths = match self.policy {
            Policy::Random => [0.0; 3],
            Policy::Careful => appraiser.worth_of_ways(journey, Heed::Taken, rules),
            Policy::Heedless => appraiser.worth_of_ways(journey, Heed::Ignored, rules),
            Policy::Greedy => towards_nearest_landmark(journey, rules),
        };
        let open = Direction::ALL.into_iter();
        let open = open.filter(|direction| journey.can_go(*direction, rules));
        let best = self.pick_best(open, |direction| worths[direction.index()], ROAD_WHIM);
        best.unwrap_or(Direction::North)
    }

    fn choose_offer(&mut self, scene: &Scene, journey: &Journey, rules: &GameRules) -> usize {
        let offers = &scene.offers;
        let mut affordable =
            (0..offers.len()).filter(|&index| journey.can_afford(&offers[index], rules));
        let best = match self.policy {
            Policy::Greedy => affordable.next(),
            Policy::Random => self.pick_best(affordable, |_| 0.0, CHOICE_WHIM),
            Policy::Careful | Policy::Heedless => {
                let appraiser = Appraiser::new(journey);
                let worth_of = |index: usize| {
                    let echoed = words_echoed(&offers[index].text, scene, journey) as f32;
                    appraiser.worth_of_choice(offers[index].preview) + echoed * ECHOED_WORD_WORTH
                };
                self.pick_best(affordable, worth_of, CHOICE_WHIM)
            }
        };
        best.unwrap_or(0)
    }

    /// The best option after a whim is added to each, since people who see the same do not all
    /// choose alike.
    fn pick_best<T: Copy>(
        &mut self,
        options: impl IntoIterator<Item = T>,
        worth_of: impl Fn(T) -> f32,
        max_whim: f32,
    ) -> Option<T> {
        let mut best = None;
        let mut best_score = f32::NEG_INFINITY;
        for option in options {
            let score = worth_of(option) + self.dice.spread(max_whim);
            if score >= best_score {
                best = Some(option);
                best_score = score;
            }
        }
        best
    }
}

/// How many of the driver's meanings for a storylet's own runes are in an option's text.
fn words_echoed(option: &str, scene: &Scene, journey: &Journey) -> usize {
    let option = option.to_lowercase();
    let is_said = |meaning: &&str| {
        option
            .split(|it: char| !it.is_alphabetic())
            .any(|it| it == *meaning)
    };
    let runes = scene.storylet.inscription.split_whitespace();
    let meanings = runes.filter_map(|word| journey.meaning_of(word).word());
    meanings.filter(is_said).count()
}

/// A worth that no whim outweighs for the way to the nearest landmark in sight, and 0 for the rest.
fn towards_nearest_landmark(journey: &Journey, rules: &GameRules) -> [f32; 3] {
    let outlook = Outlook::new(journey, rules);
    let mut tiles = outlook.tiles_ahead();
    tiles.retain(|tile| outlook.sight(*tile).landmark != Some(Landmark::Salt));
    let way = tiles
        .into_iter()
        .find_map(|tile| journey.way_to(tile, rules));
    Direction::ALL.map(|direction| {
        if way == Some(direction) {
            f32::MAX
        } else {
            0.0
        }
    })
}

/// A careful bot's journey as it stands after this many moves, or at its end if that comes first.
pub fn bot_journey_after(seed: u64, moves: i32, rules: &GameRules) -> Journey {
    let mut journey = Journey::new(seed, rules);
    let mut bot = Bot::new(Policy::Careful, seed);
    while journey.stored_quality(MOVES) < moves && !matches!(journey.phase(), Phase::Ended(_)) {
        let action = bot.decide(&journey, rules);
        let was_taken = journey.act(&action, rules);
        if !was_taken {
            break;
        }
    }
    journey
}
