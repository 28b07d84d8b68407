//! Tests of the game, by topic.

mod bundled_story;
mod faulty_stories;
mod playing;
mod saves;
mod support;
