//! All that effects can do to a game.

use crate::story::clue::ClueSource;
use crate::story::notation::QualityRef;

/// A game during one scene, as effects see it.
///
/// A faulty story must still be playable, so nothing here can fail. A change to a quality, word or
/// character that does not exist is ignored, and `check` is what reports it.
///
/// A `cast_index` is 0 for the scene's first character, written `*`, and 1 for the second, `**`.
pub trait World {
    /// The value of a quality.
    fn quality(&self, quality: &QualityRef) -> i32;
    /// Sets a quality to the nearest value in its range, unless the game derives it.
    fn set_quality(&mut self, quality: &QualityRef, value: i32);
    /// Makes a character remember `rule` for the grammar symbol `key`.
    fn set_trait(&mut self, cast_index: usize, key: &str, rule: &str);
    /// Makes a character forget the rule for the grammar symbol `key`.
    fn clear_trait(&mut self, cast_index: usize, key: &str);
    /// Takes a character aboard, if there is a free seat.
    fn board(&mut self, cast_index: usize);
    /// Sets a passenger down.
    fn set_down(&mut self, cast_index: usize);
    /// Teaches up to `count` unknown cipher words, and shows the radiation ahead for a while.
    fn learn_any_words(&mut self, count: usize);
    /// Teaches one particular cipher word.
    fn learn_word(&mut self, word: &str);
    /// Adds up to `count` clues to the journal.
    fn gather_clues(&mut self, source: ClueSource, count: usize);
    /// Gives a character a hamlet on the board to be bound for, if one can be reached.
    fn bind(&mut self, cast_index: usize);
    /// Asks for the player to compose a warning before this scene closes.
    fn ask_for_warning(&mut self);
    /// Asks for a storylet to follow this scene, with the same cast.
    fn play_next(&mut self, storylet_id: &str);
    /// Asks for the journey to end after this scene.
    fn end_journey(&mut self, ending_id: &str);
}
