//! The game in a terminal, for screen readers and scripts. It shows what the window shows.
//!
//! Each line of input is a `request`, which the `terminal_game` carries out. `screens` words the
//! road and the cards, and `pages` the journal. It shares its save and settings with the window.

mod pages;
mod request;
mod screens;
mod terminal_game;

pub use terminal_game::play_in_text;
