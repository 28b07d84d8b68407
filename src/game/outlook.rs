//! What the driver can tell of the tiles ahead. The window, the terminal and the bots all look
//! through this, and so none of them sees more than another.

use super::journey::Journey;
use super::narration::sight_of;
use super::rules::GameRules;
use crate::land::{Direction, Hex, Pattern, Site, WAYMARK_REACH};
use crate::story::quality_names::{CAT, DOWSER, WARNED};
use crate::story::{Tidings, WAY_WORDS};
use crate::terrain::Landmark;

/// How many moves ahead the screen shows.
pub const MOVES_IN_SIGHT: u32 = 3;
/// The runes on a stone can be made out from this many tiles away.
const LEGIBLE_DISTANCE: u32 = 2;
/// What the heat levels are called, from 0 upwards.
const HEAT_WORDS: [&str; 4] = ["clean", "touched", "cursed", "deadly"];
const CURSED_LEVEL: i32 = 2;
/// The faintest end of a plume has more than this share of a band's heat.
const SEARING_SHARE: f32 = 0.5;

/// All that can be told of one tile from the carriage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TileSight {
    /// Whether it can be entered.
    pub is_open: bool,
    /// `None` is a landmark that the user composed.
    pub landmark: Option<Landmark>,
    /// Whether its plants have grown wrong, or its salt is scorched.
    pub looks_blighted: bool,
    /// Its heat level, if the cat or somebody's warning tells it.
    pub known_heat: Option<i32>,
    /// What a stone says of it, in the player's own reading, which may be wrong.
    pub tidings: Option<Tidings>,
    /// Whether a passenger says that its well is poisoned.
    pub is_dowsed_bad: bool,
}

/// The view from the carriage, as the journey stands.
pub struct Outlook<'a> {
    journey: &'a Journey,
    rules: &'a GameRules<'a>,
    /// The tiles that the player's reading of the nearby stones tells of.
    beliefs: Vec<(Hex, Tidings)>,
    has_dowser: bool,
}

impl<'a> Outlook<'a> {
    pub fn new(journey: &'a Journey, rules: &'a GameRules<'a>) -> Self {
        let mut beliefs = Vec::new();
        let visited = journey
            .recent_stones()
            .map(|stone| (stone.hex, stone.words.clone()));
        let in_sight = legible_tiles(journey.hex)
            .filter_map(|hex| Some((hex, journey.inscription_at(hex, rules)?.words)));
        // Looking at the stones is slow, and until a direction has a meaning, none can be read.
        let can_read = journey.has_read_a_way();
        for (hex, words) in visited.chain(in_sight).take_while(|_| can_read) {
            if let Some((direction, tidings)) = journey.reading_of(&words, rules) {
                beliefs.extend(
                    hex.line(direction, WAYMARK_REACH)
                        .map(|tile| (tile, tidings)),
                );
            }
        }
        // A stone that calls a tile safe settles it, while one that warns speaks only of its line.
        beliefs.sort_by_key(|(_, tidings)| *tidings == Tidings::Hot);
        let mut party = journey.party();
        Self {
            journey,
            rules,
            beliefs,
            has_dowser: party.any(|person| person.qualities.get(DOWSER) > Some(&0)),
        }
    }

    /// The tiles that a few moves could lead to if nothing were in the way, the nearest first.
    pub fn tiles_ahead(&self) -> Vec<Hex> {
        let mut tiles = vec![self.journey.hex];
        let mut nearest_unexplored = 0;
        for _ in 0..MOVES_IN_SIGHT {
            let frontier = nearest_unexplored..tiles.len();
            nearest_unexplored = tiles.len();
            for index in frontier {
                for next in Direction::ALL.map(|direction| tiles[index].step(direction)) {
                    if !tiles.contains(&next) {
                        tiles.push(next);
                    }
                }
            }
        }
        tiles.split_off(1)
    }

    /// What can be told of a tile.
    pub fn sight(&self, hex: Hex) -> TileSight {
        let site = self.journey.site(hex, self.rules);
        let is_well = site.landmark == Some(Landmark::Well);
        let bears_on_it = |(tile, tidings): &&(Hex, Tidings)| {
            *tile == hex && (is_well || matches!(tidings, Tidings::Hot | Tidings::Clean))
        };
        let belief = self.beliefs.iter().find(bears_on_it);
        let is_heat_known = self.is_warned() || self.is_sniffed_by_cat(hex);
        // A stone warns of a whole line, and some of that may be known to be safe.
        let is_cleared =
            |tidings: &Tidings| *tidings == Tidings::Hot && is_heat_known && !site.is_hot();
        let tidings = belief.map(|(_, tidings)| *tidings);
        TileSight {
            is_open: site.is_open,
            landmark: site.landmark,
            looks_blighted: site.shows_heat(),
            known_heat: is_heat_known.then(|| self.told_heat_level(&site)),
            tidings: tidings.filter(|it| site.is_open && !is_cleared(it)),
            is_dowsed_bad: self.has_dowser && site.has_bad_water,
        }
    }

    /// Where there are plumes, the worst word is kept for them. Beside one, any marker is mild.
    fn told_heat_level(&self, site: &Site) -> i32 {
        let level = site.heat_level();
        if is_searing(site, self.rules) {
            level
        } else {
            level.min(CURSED_LEVEL)
        }
    }

    /// What the driver sees of a tile, and has been told of it.
    pub fn describe(&self, hex: Hex) -> String {
        let site = self.journey.site(hex, self.rules);
        let mut sentences = vec![sight_of(&site, self.rules)];
        sentences.extend(self.remarks(hex));
        sentences.extend(self.runes_on(hex));
        if !site.is_open {
            sentences.push("The carriage cannot go there.".to_owned());
        }
        sentences.join(" ")
    }

    /// What a tile's stone bears, if it has one and is near enough to be made out.
    pub fn runes_on(&self, hex: Hex) -> Option<String> {
        legible_tiles(self.journey.hex).find(|tile| *tile == hex)?;
        let inscription = self.journey.inscription_at(hex, self.rules)?;
        Some(format!(
            "It bears: {}.",
            self.journey.spell_out(&inscription.words, self.rules)
        ))
    }

    /// A sentence for each thing that is known of a tile, besides what it looks like.
    pub fn remarks(&self, hex: Hex) -> Vec<String> {
        let sight = self.sight(hex);
        let mut remarks = Vec::new();
        let mut party = self
            .journey
            .party()
            .filter_map(|it| it.destination.as_ref());
        if let Some(destination) = party.find(|destination| destination.hex == hex) {
            remarks.push(format!("That is {}.", destination.name));
        }
        remarks.extend(self.heat_remark(hex, &sight));
        if let Some(tidings) = sight.tidings {
            let what = match tidings {
                Tidings::Hot => "warns of danger somewhere on this line",
                Tidings::Clean => "calls this way safe",
                Tidings::BadWater => "warns of the water",
                Tidings::GoodWater => "calls the water sweet",
            };
            remarks.push(format!("As you read it, a stone {what}."));
        }
        if sight.is_dowsed_bad {
            remarks.push("Your passenger says that the water there is bad.".to_owned());
        }
        remarks
    }

    fn heat_remark(&self, hex: Hex, sight: &TileSight) -> Option<String> {
        if let Some(level) = sight.known_heat.filter(|_| sight.is_open) {
            let word = HEAT_WORDS[level as usize];
            return Some(if self.is_warned() {
                format!("You know it for {word} ground.")
            } else {
                format!("By the cat's colour, the ground is {word}.")
            });
        }
        let land = self.rules.land;
        let ground = land.ground(self.journey.site(hex, self.rules).ground);
        let remark = if ground.pattern == Pattern::Salt && land.scorching {
            "The ground there is dark and dead."
        } else {
            "Things grow wrong there."
        };
        sight.looks_blighted.then(|| remark.to_owned())
    }

    fn is_warned(&self) -> bool {
        self.journey.stored_quality(WARNED) > 0
    }

    fn is_sniffed_by_cat(&self, hex: Hex) -> bool {
        self.journey.stored_quality(CAT) > 0 && self.is_next(hex)
    }

    fn is_next(&self, hex: Hex) -> bool {
        let here = self.journey.hex;
        Direction::ALL.into_iter().any(|way| here.step(way) == hex)
    }
}

/// Whether a tile's heat is of the worst kind that the land has.
fn is_searing(site: &Site, rules: &GameRules) -> bool {
    site.heat >= rules.balance.stray_heat * SEARING_SHARE
}

/// The tiles round the carriage whose runes can be made out, leaving aside those well behind it.
fn legible_tiles(here: Hex) -> impl Iterator<Item = Hex> {
    let reach = LEGIBLE_DISTANCE as i32;
    let rows = -reach..=reach * Hex::ROWS_PER_TILE;
    let block =
        rows.flat_map(move |row| (-reach..=reach).map(move |column| here.offset(column, row)));
    block.filter(move |hex| hex.is_tile() && (1..=LEGIBLE_DISTANCE).contains(&here.distance(*hex)))
}

impl Journey {
    /// Whether the player has any rune for a direction, rightly or wrongly.
    fn has_read_a_way(&self) -> bool {
        let guesses = self
            .notebook
            .runes
            .iter()
            .filter_map(|note| note.guess.as_ref());
        guesses
            .chain(&self.words)
            .any(|meaning| WAY_WORDS.contains(&meaning.as_str()))
    }

    /// What a stone with these words tells of the road, if the player's meanings make it a waymark.
    pub fn reading_of(&self, words: &[String], rules: &GameRules) -> Option<(Direction, Tidings)> {
        let reading: Vec<_> = words.iter().map(|it| self.meaning_of(it).word()).collect();
        rules.story.stonework.waymarks.iter().find_map(|waymark| {
            let way_index = waymark.way_read_in(&reading)?;
            Some((Direction::ALL[way_index], waymark.about))
        })
    }

    /// Whether the carriage stands on open ground of the worst kind.
    pub fn is_ground_searing(&self, rules: &GameRules) -> bool {
        let site = self.site_here(rules);
        site.is_bare() && is_searing(&site, rules)
    }

    /// Whether the ground under the carriage is hot enough to be heard.
    pub fn is_ground_ticking(&self, rules: &GameRules) -> bool {
        self.site_here(rules).is_hot()
    }
}
