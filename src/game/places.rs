//! Gives the land's landmarks to the story, as named places.
//!
//! Throughout, a landmark of `None` is one that the user composed, as in [`crate::land::Site`].

use crate::grammar::Corpus;
use crate::shared::Shared;
use crate::story::{PlaceCatalogue, Story, StoryPlace, read_corpora};
use crate::terrain::Landmark;

/// The group that holds the built-in markers and every composed landmark.
const MARKER_GROUP: &str = "marker";

/// The story sections of some corpora, read for this game.
pub fn read_story(corpora: &[Shared<Corpus>]) -> Story {
    read_corpora(corpora, place_catalogue())
}

/// Every place that a condition can name. Storylets that name none happen on salt: bare ground.
pub fn place_catalogue() -> PlaceCatalogue {
    let places = every_landmark().map(story_place).collect();
    PlaceCatalogue::new(places, Landmark::Salt.name())
}

/// Each built-in landmark, and then `None` for the composed ones.
pub fn every_landmark() -> impl Iterator<Item = Option<Landmark>> {
    let built_in = Landmark::ALL.iter().copied().map(Some);
    built_in.chain([None])
}

/// A landmark as conditions know it. A composed one has no name there, and is just a marker.
pub fn story_place(landmark: Option<Landmark>) -> StoryPlace {
    let is_marker = landmark.is_none_or(Landmark::is_marker);
    StoryPlace {
        name: landmark.map(Landmark::name),
        group: is_marker.then_some(MARKER_GROUP),
    }
}

/// What the journal and transcripts call a landmark.
pub fn place_name(landmark: Option<Landmark>) -> &'static str {
    landmark.map_or(MARKER_GROUP, Landmark::name)
}
