//! The game on screen, in the editor's Play tab and in a window of its own alike.
//!
//! `board_view` draws the land, and `ambience` the smoke and birds. Over those goes one screen: the
//! `title`, the `journal`, or the `hud` with its `card` and `road_choice`. Each of those only gives
//! a `PlayerCommand`, as the `keyboard` does, and `game_view` carries it out. Nothing here knows of
//! the dock, dialogs or undo.
//!
//! The screens write their text through the `typesetter`, and `runes` draws the words of the
//! markers' dead language on them. `save_file` keeps the journey on disk, and `window` runs the
//! game without the editor. `picture_export` has no window, so it paints the `hud` with the
//! `software_painter`.
//!
//! `key_layout` learns which letters are on the keys that drive, and `layout_file` remembers them.
//! Each screen says what is new on it through `screen_reader`, for which the `ways` are buttons.
//!
//! The `composer` is the card for the player's warning, and `game_sound` says what is to be heard.
//! `text` is the same game in a terminal, and `wording` holds the phrases that the two share.

mod ambience;
mod board_marks;
mod board_view;
mod card;
mod command;
mod composer;
mod game_sound;
mod game_view;
mod hud;
mod journal;
mod key_layout;
mod keyboard;
mod layout_file;
mod picture_export;
mod road_choice;
mod runes;
mod save_file;
mod save_writer;
mod screen_reader;
mod software_painter;
mod text;
mod title;
mod type_ahead;
mod typesetter;
mod ways;
mod window;
mod wording;

pub use board_view::BoardView;
pub use command::GameHost;
pub use game_view::GameView;
pub use key_layout::KeyLayout;
pub use keyboard::key_help;
pub use picture_export::export_picture;
pub use text::play_in_text;
pub use window::open_game;
