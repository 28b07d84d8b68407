//! Tests of the game, by topic.

mod barriers;
mod bundled_story;
mod faulty_stories;
mod grounds;
mod playing;
mod saves;
mod scenery;
mod support;
