//! Translates Fractint's `.l` files into our notation, so that one engine derives and draws both.
//!
//! Fractint is a fractal program from the days of DOS. Its files have many entries, each a named
//! block. A `;` starts a comment, and the statements ignore letter case. `Angle n` makes a turn
//! 360 / n degrees. A rule rewrites one character, and several rules for one character are joined
//! end to end. They are not alternatives.
//!
//! ```text
//! Koch {                     steps: 5
//!   Angle 6                  angle: 360 / 6
//!   Axiom F--F--F      →     axiom: F--F--F
//!   F=F+F--F+F               F -> F+F--F+F
//! }
//! ```
//!
//! `blocks` finds the entries, and `definition` reads the statements of one into the commands of
//! `tokens`. The file does not say how many steps to derive, so `steps` picks a number. Then
//! `translation` writes our text.

mod blocks;
mod definition;
mod steps;
mod tokens;
mod translation;

pub use blocks::{find_blocks, is_fractint};
pub use translation::translate;
