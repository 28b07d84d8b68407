//! The names of the built-in qualities, as storylets and saves spell them.
//!
//! A name that begins with `*` belongs to each character. The others belong to the driver, who is
//! the player.

/// Food and water. Each move uses one.
pub const PROVISIONS: &str = "provisions";
/// What the driver can spend.
pub const COIN: &str = "coin";
/// The radiation taken, which the game calls the curse, from 0 to [`MAX_DOSE`].
pub const DOSE: &str = "dose";
/// Moves in a row made with no provisions.
pub const HUNGER: &str = "hunger";
/// The step of understanding reached, from 0 to 4. The steps are: people made the markers, they are
/// dangerous, what the curse is, and what to do about it.
pub const UNDERSTANDING: &str = "understanding";
/// Moves for which the heat, or hidden radiation, of the tiles ahead is still shown.
pub const WARNED: &str = "warned";
/// How many cipher words, those of the markers' dead language, have been learned.
pub const WORDS: &str = "words";
/// The step of understanding that those words have earned. Storylets raise [`UNDERSTANDING`] to it.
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
/// 1 on the tile of the hamlet that the character is bound for.
pub const ARRIVED: &str = "*arrived";
/// 1 once that hamlet has been passed, further off than the next tile.
pub const MISSED: &str = "*missed";
/// The radiation that the character has taken on the way there.
pub const DOSE_ABOARD: &str = "*dose";
/// 1 at a poisoned well.
pub const BAD_WATER: &str = "bad-water";
/// 1 at a stone that tells of the road ahead.
pub const WAYMARK: &str = "waymark";
/// 1 at a marker of a kind that the journey has visited before.
pub const FAMILIAR: &str = "familiar";
/// How many runes of the player's warning do not mean what the player took them to.
pub const MISTAKES: &str = "mistakes";
/// How many of this player's journeys ended before this one.
pub const CENTURY: &str = "century";
/// 1 if the last of those left a warning.
pub const REMEMBERED: &str = "remembered";

// The game heeds these too, if a story declares them.
/// Above 0, a cat rides on the carriage, and shows the heat of the next three tiles.
pub const CAT: &str = "cat";
/// Above 0, the character can tell a poisoned well from afar.
pub const DOWSER: &str = "*dowser";

/// The greatest value of [`DOSE`].
pub const MAX_DOSE: i32 = 100;
