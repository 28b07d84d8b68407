//! The fast path, for systems in which a step only copies letters.
//!
//! With no parameters, choices, context or cuts (`%`), what a letter becomes depends on that letter
//! alone. So it is looked up in a table, and a step is two passes over the string. The first adds
//! up lengths, so that the new string is allocated once and the limits are checked once. The second
//! copies.
//!
//! Most successors are a few letters long, and a copy of varying length costs a call and a branch
//! that is hard to predict. So short successors are padded to one length, and copied whole. The
//! write position moves on by the true length only, and the next copy covers the padding. With
//! `F -> F+G` and `G -> F-G`, and a dot for padding, `F+G` is rewritten like this:
//!
//! ```text
//! F    F+G.....
//! +    F+G+.......
//! G    F+G+F-G.....    and the last padding is cut off
//! ```

use super::record::Derivation;
use crate::lsystem::limits::DerivationLimits;
use crate::lsystem::system::{CUT_BRANCH, LSystem, LetterId, ModuleString, RewriteRule};

/// The length to which short successors are padded. Eight letters are 16 bytes, which one vector
/// instruction moves.
const CHUNK: usize = 8;
/// What they are padded with. Any letter would do, since all padding is covered or cut off.
const PADDING: LetterId = 0;

/// What one letter becomes.
struct Replacement {
    /// Its letters, padded to [`CHUNK`] if they are fewer.
    padded: Vec<LetterId>,
    /// How many letters there are without the padding.
    length: usize,
    /// How many rule applications it counts as: 1, or 0 for a letter that stays as it is.
    application_count: usize,
}

impl Replacement {
    fn new(letter_ids: &[LetterId], application_count: usize) -> Self {
        let length = letter_ids.len();
        let mut padded = letter_ids.to_vec();
        padded.resize(length.max(CHUNK), PADDING);
        Self {
            padded,
            length,
            application_count,
        }
    }
}

/// The table of what each letter of a system becomes.
pub struct Copier {
    /// By letter id.
    replacements: Vec<Replacement>,
}

impl Copier {
    /// The table for a system, or `None` if its steps do more than copy.
    pub fn for_system(system: &LSystem) -> Option<Self> {
        let axiom_cuts = system.axiom.letter_ids.contains(&CUT_BRANCH);
        if axiom_cuts || !system.rules.iter().all(only_copies) {
            return None;
        }

        let mut replacements = Vec::new();
        for (letter_id, letter) in (0..).zip(&system.letters) {
            if letter.arity > 0 {
                return None;
            }
            let replacement = match letter.rules[..] {
                [] => Replacement::new(&[letter_id], 0),
                [only] => Replacement::new(&system.rules[only].successor.letter_ids, 1),
                // There is a choice, which needs dice.
                _ => return None,
            };
            replacements.push(replacement);
        }
        Some(Self { replacements })
    }

    /// Takes one step, and adds its cost to `work`. If that would pass a limit, it changes nothing
    /// and gives `None`.
    pub fn copy_step(
        &self,
        old: &Derivation,
        limits: DerivationLimits,
        work: &mut usize,
    ) -> Option<Derivation> {
        let mut module_count = 0;
        let mut application_count = 0;
        for &letter_id in &old.string.letter_ids {
            let replacement = &self.replacements[usize::from(letter_id)];
            module_count += replacement.length;
            application_count += replacement.application_count;
        }

        let work_after = *work + module_count + application_count;
        if work_after > limits.work || module_count > limits.modules {
            return None;
        }
        *work = work_after;

        let string = ModuleString {
            letter_ids: self.replace_all(&old.string.letter_ids, module_count),
            parameters: Vec::new(),
        };
        let mut next = Derivation {
            string,
            module_counts: old.module_counts.clone(),
            ..Derivation::default()
        };
        next.module_counts.push(module_count);
        next.application_count = application_count;
        Some(next)
    }

    /// The replacements of the `old` letters, end to end, which come to `new_length`.
    fn replace_all(&self, old: &[LetterId], new_length: usize) -> Vec<LetterId> {
        // The extra chunk is room for the padding of the last copy.
        let mut new = vec![PADDING; new_length + CHUNK];
        let mut end = 0;
        for &letter_id in old {
            let Replacement { padded, length, .. } = &self.replacements[usize::from(letter_id)];
            // Going through an array tells the compiler the length of the copy.
            match <&[LetterId; CHUNK]>::try_from(&padded[..]) {
                Ok(chunk) => new[end..end + CHUNK].copy_from_slice(chunk),
                Err(_) => new[end..end + length].copy_from_slice(padded),
            }
            end += length;
        }
        new.truncate(new_length);
        new
    }
}

fn only_copies(rule: &RewriteRule) -> bool {
    rule.is_unconditional() && !rule.successor.letter_ids.contains(&CUT_BRANCH)
}
