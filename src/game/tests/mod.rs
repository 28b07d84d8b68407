//! Tests of the game, by topic.

mod barriers;
mod bundled_story;
mod endings;
mod fares;
mod faulty_stories;
mod grounds;
mod playing;
mod reading;
mod saves;
mod scenery;
mod stones;
mod support;
