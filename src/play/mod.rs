//! The game on screen, in the editor's Play tab and in a window of its own alike.
//!
//! Nothing here knows of the dock, dialogs or undo.

mod board_view;
mod card;
mod display;
mod game_view;
mod journal;
mod keys;
mod quill;
mod still;
mod title;
mod window;

pub use board_view::BoardView;
pub use game_view::{GameHost, GameView};
pub use still::export_picture;
pub use window::open_game;
