//! Gives the land's landmarks to the story, as named places.
//!
//! Throughout, a landmark of `None` is one that the user composed, as in [`crate::land::Site`].

use crate::grammar::Corpus;
use crate::land::{LandSettings, Site};
use crate::shared::Shared;
use crate::story::{PlaceCatalogue, Story, StoryPlace, read_corpora};
use crate::terrain::Landmark;

/// The group that holds the built-in markers and every composed landmark.
const MARKER_GROUP: &str = "marker";
/// The name for a tile with no landmark. `salt` means the same, whatever the tile's ground.
const OPEN_GROUP: &str = "open";

/// The story sections of some corpora, read for this game.
pub fn read_story(corpora: &[Shared<Corpus>]) -> Story {
    read_corpora(corpora, place_catalogue())
}

/// Every place that a condition can name. Storylets that name none happen in the open.
pub fn place_catalogue() -> PlaceCatalogue {
    let places = every_landmark().map(story_place).collect();
    PlaceCatalogue::new(places, OPEN_GROUP)
}

/// Each built-in landmark, and then `None` for the composed ones.
pub fn every_landmark() -> impl Iterator<Item = Option<Landmark>> {
    let built_in = Landmark::ALL.iter().copied().map(Some);
    built_in.chain([None])
}

/// A landmark as conditions know it. A composed one has no name there, and is just a marker.
pub fn story_place(landmark: Option<Landmark>) -> StoryPlace {
    let group = match landmark {
        Some(Landmark::Salt) => Some(OPEN_GROUP),
        _ if landmark.is_none_or(Landmark::is_marker) => Some(MARKER_GROUP),
        _ => None,
    };
    StoryPlace {
        name: landmark.map(Landmark::name),
        group,
    }
}

/// What the journal and transcripts call a tile: its landmark, or its ground if it has none.
pub fn place_name<'a>(site: &Site, land: &'a LandSettings) -> &'a str {
    match site.landmark {
        Some(Landmark::Salt) => &land.ground(site.ground).name,
        Some(landmark) => landmark.name(),
        None => MARKER_GROUP,
    }
}
