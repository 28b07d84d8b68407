//! Tests of the game, by topic.

mod barriers;
mod bundled_story;
mod faulty_stories;
mod playing;
mod saves;
mod support;
