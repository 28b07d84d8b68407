//! The native window that holds either the editor or the game.
//!
//! `open.rs` starts it, with an icon from `icon.rs` and a size from `geometry.rs`, and `app.rs`
//! runs its frames, which `painter` may paint. If it cannot open or cannot go on, `failure.rs` says why.

mod app;
mod content;
mod failure;
mod geometry;
mod icon;
mod input;
mod open;
mod painter;
#[cfg(feature = "internals")]
mod sabotage;
mod size_cap;

pub use content::WindowContent;
pub use open::open;
