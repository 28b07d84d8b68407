//! Copies each stone into the journal, and notes what is found on the roads from it.

use super::journey::Journey;
use super::notebook::{Finding, StoneNote};
use super::places::place_name;
use super::rules::GameRules;
use super::rune_names::RuneName;
use crate::land::{Direction, Hex, Inscription, Site, WAYMARK_REACH};
use crate::story::quality_names::MOVES;
use crate::story::{Clue, ClueKind, Tidings, WAY_WORDS};
use crate::terrain::Landmark;

/// Older stones are dropped, so that the journal does not grow without end.
const MAX_STONES: usize = 60;

impl Journey {
    /// What the stone on a tile says, if it has one.
    pub fn inscription_at(&self, hex: Hex, rules: &GameRules) -> Option<Inscription> {
        let site = self.site(hex, rules);
        let land = rules.land(self.seed);
        land.inscription(hex, &site, &rules.story.stonework)
    }

    /// The stone that the carriage stands at.
    pub(super) fn stone_here(&self) -> Option<&StoneNote> {
        let latest = self.notebook.stones.last();
        latest.filter(|stone| stone.hex == self.hex)
    }

    /// The stones that are near enough to tell of the carriage's tile, or of those ahead of it.
    pub(super) fn recent_stones(&self) -> impl Iterator<Item = &StoneNote> {
        let stones = self.notebook.stones.iter().rev();
        stones.take(WAYMARK_REACH as usize)
    }

    /// Writes down what there is on a tile that the carriage has just come to.
    pub(super) fn take_note_of_tile(&mut self, site: &Site, rules: &GameRules) {
        self.note_findings(site, rules);
        if self.stone_here().is_some() {
            return;
        }
        let Some(Inscription { words, pointing }) = self.inscription_at(self.hex, rules) else {
            return;
        };
        for word in &words {
            self.notebook.meet(word, rules.story, self.seed);
        }
        if self.notebook.stones.len() >= MAX_STONES {
            self.notebook.stones.remove(0);
        }
        self.notebook.stones.push(StoneNote {
            hex: self.hex,
            moves: self.stored_quality(MOVES),
            place: place_name(site, rules.land).replace('-', " "),
            ground: rules.land.ground(site.ground).name.clone(),
            words,
            pointing,
            findings: Vec::new(),
        });
    }

    /// Adds this tile to the page of each stone from which a straight road leads to it.
    fn note_findings(&mut self, site: &Site, rules: &GameRules) {
        let here = self.hex;
        let mut answered = None;
        for stone in self
            .notebook
            .stones
            .iter_mut()
            .rev()
            .take(WAYMARK_REACH as usize)
        {
            let Some((direction, moves)) = straight_road(stone.hex, here) else {
                continue;
            };
            stone.findings.push(Finding {
                direction,
                moves,
                tidings: tidings_of(site),
            });
            if moves == 1 && stone.pointing.is_some_and(|(way, _)| way == direction) {
                answered = Some((direction, stone.place.clone()));
            }
        }
        if let Some((direction, place)) = answered {
            self.find_answering_post(direction, &place, rules);
        }
    }

    /// On the first tile that a waymark points to stands a post, with the rune of that direction.
    fn find_answering_post(&mut self, direction: Direction, place: &str, rules: &GameRules) {
        let word = WAY_WORDS[direction.index()];
        let is_inked = self.knows_word(word);
        let Some(note) = self.notebook.note_on_mut(word) else {
            return;
        };
        if is_inked || note.clues.iter().any(|clue| clue.kind == ClueKind::Found) {
            return;
        }
        let way = direction.name();
        note.clues.push(Clue {
            kind: ClueKind::Found,
            fits: vec![word.to_owned()],
            text: format!(
                "You drove {way} from the {place}, which bore it, and came to a post with this one sign."
            ),
        });
        let name = RuneName::of(word, rules.story, self.seed);
        self.news.push(format!(
            "Here, {way} of the {place}, stands a post with one of the same signs on it: {name}."
        ));
    }
}

/// The direction and the number of moves from a stone to a tile that it could tell of.
fn straight_road(stone: Hex, tile: Hex) -> Option<(Direction, i32)> {
    for direction in Direction::ALL {
        if let Some(moves) = (1..=WAYMARK_REACH).find(|it| stone.moved(direction, *it) == tile) {
            return Some((direction, moves));
        }
    }
    None
}

/// What a driver who has stood on a tile can say of it.
fn tidings_of(site: &Site) -> Tidings {
    if site.has_bad_water {
        Tidings::BadWater
    } else if site.landmark == Some(Landmark::Well) {
        Tidings::GoodWater
    } else if site.is_hot() {
        Tidings::Hot
    } else {
        Tidings::Clean
    }
}

impl StoneNote {
    /// Where it stood, as the journal puts it.
    pub fn heading(&self) -> String {
        format!("Move {} · {} · {}", self.moves, self.place, self.ground)
    }

    /// What lay beyond it, as the journal puts it.
    pub fn findings_in_words(&self) -> String {
        let sentence = |finding: &Finding| {
            let what = match finding.tidings {
                Tidings::Hot => "the ground ticked",
                Tidings::Clean => "the ground was quiet",
                Tidings::BadWater => "a well made you ill",
                Tidings::GoodWater => "a well was sweet",
            };
            let moves = crate::tuning::counted(finding.moves, "move");
            format!("{moves} {} of it, {what}.", finding.direction.name())
        };
        let sentences: Vec<_> = self.findings.iter().map(sentence).collect();
        sentences.join(" ")
    }
}
