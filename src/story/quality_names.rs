//! The names of the built-in qualities, as storylets and saves spell them.
//!
//! A name that begins with `*` belongs to each character. The others belong to the driver.

/// Food and water. Each move uses one.
pub const PROVISIONS: &str = "provisions";
/// What the driver can spend.
pub const COIN: &str = "coin";
/// The curse, from 0 to [`MAX_DOSE`].
pub const DOSE: &str = "dose";
/// Moves in a row made with no provisions.
pub const HUNGER: &str = "hunger";
/// The step of understanding reached, from 0 to 4.
pub const UNDERSTANDING: &str = "understanding";
/// Moves for which hot ground is still shown.
pub const WARNED: &str = "warned";
/// Cipher words learned.
pub const WORDS: &str = "words";
/// The step of understanding that those words have earned.
pub const INSIGHT: &str = "insight";
/// Moves made.
pub const MOVES: &str = "moves";
/// How far north the carriage is, from 0 to 3.
pub const REGION: &str = "region";
/// How cursed this tile is, from 0 to 3.
pub const HEAT: &str = "heat";
/// Passengers aboard.
pub const PARTY: &str = "party";
/// Free seats.
pub const SEATS: &str = "seats";
/// Passengers ever boarded.
pub const CARRIED: &str = "carried";
/// 1 once an ending has been chosen, after which the player may drive on.
pub const ENDED: &str = "ended";
/// 1 while the character is a passenger.
pub const ABOARD: &str = "*aboard";
/// Moves that the character has ridden.
pub const MOVES_RIDDEN: &str = "*rode";
/// Moves until the character's destination is near.
pub const MOVES_LEFT: &str = "*left";

/// The greatest value of [`DOSE`].
pub const MAX_DOSE: i32 = 100;
