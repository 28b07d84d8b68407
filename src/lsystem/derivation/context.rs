//! Context matching: whether a module has the neighbours that a rule asks for.
//!
//! A string with brackets is a tree, and a module's neighbours are those in the tree, not those
//! beside it in the text. In `A[B]C`, both `B` and `C` grow from `A`.
//!
//! - The left context is the path down to the root. It leaves the module's own branch at a `[`, and
//!   passes over whole side branches.
//! - The right context goes on along the module's own branch, and passes over side branches, unless
//!   the rule names one in brackets. There `[` enters the branch that starts next, and `]` leaves
//!   it, however much of it is left.
//! - Letters in the `ignore` setting are passed over both ways.
//!
//! # Method
//!
//! Searching from each module would cross the same side branches again and again, in quadratic
//! time. Instead two passes over the string fill tables that say where each look leads: a forward
//! pass for looks to the left, and a backward pass for looks to the right. Each keeps a stack of
//! the branches that it is inside. Matching a rule then takes constant time for each letter of its
//! context, however long the string is.
//!
//! # Example
//!
//! With `+` ignored, and a dot for nowhere:
//!
//! ```text
//! index             0  1  2  3  4  5  6  7
//! module            A  +  [  B  C  ]  +  D
//! towards_root      .  0  0  0  3  4  0  0
//! along_branch      0  7  7  3  4  .  7  7
//! bracket_links     0  2  5  3  4  5  7  7
//! ```
//!
//! `A < D` fits, because `towards_root[7]` is 0. `A > D` fits, because `along_branch[1]` is 7.
//! `A > [B]D` fits too: `bracket_links[1]` finds the `[` at 2, `along_branch[3]` finds `B`, the `]`
//! jumps to `bracket_links[2]`, which is 5, and `along_branch[6]` finds `D`. `C < D` does not fit.

use crate::lsystem::system::{
    CLOSE_BRANCH, LSystem, LetterId, ModuleString, OPEN_BRANCH, RewriteRule,
};

/// The entry in a table for a look that leads to no module. It is past the end of any string.
const NOWHERE: u32 = u32::MAX;

/// The tables for one string. Their entries are `u32`, to halve their size.
pub struct ContextMatcher<'a> {
    system: &'a LSystem,
    string: &'a ModuleString,
    /// Where each module's parameters start among those of the string.
    parameter_starts: Vec<u32>,
    /// For each module, the next one on its way down to the root.
    towards_root: Vec<u32>,
    /// For each index, the first module from there on that is on the same branch and not ignored.
    /// It has one more entry than the string, so that the last module can look ahead too.
    along_branch: Vec<u32>,
    /// For a `[`, its `]`. For any other index, the first module or bracket from there on that is
    /// not ignored. It has one more entry too.
    bracket_links: Vec<u32>,
}

impl<'a> ContextMatcher<'a> {
    /// Fills the tables for a string, in time that is in proportion to its length.
    pub fn new(system: &'a LSystem, string: &'a ModuleString) -> Self {
        let length = string.letter_ids.len();
        let mut matcher = Self {
            system,
            string,
            parameter_starts: Vec::with_capacity(length),
            towards_root: Vec::with_capacity(length),
            along_branch: vec![NOWHERE; length + 1],
            bracket_links: vec![NOWHERE; length + 1],
        };
        matcher.fill_forwards();
        matcher.fill_backwards();
        matcher
    }

    /// Fills `parameter_starts` and `towards_root`.
    fn fill_forwards(&mut self) {
        let mut parameter_start = 0;
        // The module from which the next one grows, and what that was at each open bracket.
        let mut parent = NOWHERE;
        let mut outer_parents = Vec::new();
        for (index, &letter_id) in (0..).zip(&self.string.letter_ids) {
            let letter = self.system.letter(letter_id);
            self.parameter_starts.push(parameter_start);
            parameter_start += letter.arity as u32;

            self.towards_root.push(parent);
            match letter_id {
                OPEN_BRANCH => outer_parents.push(parent),
                CLOSE_BRANCH => parent = outer_parents.pop().unwrap_or(NOWHERE),
                _ if letter.is_ignored => {}
                _ => parent = index,
            }
        }
    }

    /// Fills `along_branch` and `bracket_links`. Each entry follows from those after it.
    fn fill_backwards(&mut self) {
        let letter_ids = &self.string.letter_ids;
        let along_branch = &mut self.along_branch[..];
        let bracket_links = &mut self.bracket_links[..];
        let mut unmatched_closes: Vec<u32> = Vec::new();
        for (index, &letter_id) in letter_ids.iter().enumerate().rev() {
            let here = index as u32;
            match letter_id {
                OPEN_BRANCH => {
                    if let Some(close) = unmatched_closes.pop() {
                        along_branch[index] = along_branch[close as usize + 1];
                        bracket_links[index] = close;
                    }
                }
                // The branch ends here, so `along_branch` still leads nowhere.
                CLOSE_BRANCH => {
                    unmatched_closes.push(here);
                    bracket_links[index] = here;
                }
                _ if self.system.letter(letter_id).is_ignored => {
                    along_branch[index] = along_branch[index + 1];
                    // The link of a `[` leads to its `]`, and so cannot be passed on.
                    let is_before_open = letter_ids.get(index + 1) == Some(&OPEN_BRANCH);
                    bracket_links[index] = if is_before_open {
                        here + 1
                    } else {
                        bracket_links[index + 1]
                    };
                }
                _ => {
                    along_branch[index] = here;
                    bracket_links[index] = here;
                }
            }
        }
    }

    /// Whether a rule's context fits the module at `index`. If so, `bound` is left holding the
    /// values of all the rule's parameters, in the order in which the rule names them.
    pub fn bind(&self, rule: &RewriteRule, index: usize, bound: &mut Vec<f64>) -> bool {
        bound.clear();
        if self.bind_left(&rule.left_context, index, bound).is_none() {
            return false;
        }
        bound.extend(self.parameters(index));
        self.bind_right(&rule.right_context, index, bound).is_some()
    }

    /// Fills the empty `bound` from the modules before `index`, or gives `None` if they differ.
    #[inline]
    fn bind_left(&self, context: &[LetterId], index: usize, bound: &mut Vec<f64>) -> Option<()> {
        // The walk meets the context's last letter first, so the values are gathered backwards.
        let mut at = index;
        for &wanted in context.iter().rev() {
            at = self.if_letter_is(wanted, self.towards_root[at] as usize)?;
            bound.extend(self.parameters(at).iter().rev());
        }
        bound.reverse();
        Some(())
    }

    /// Appends to `bound` from the modules after `index`, or gives `None` if they differ.
    #[inline]
    fn bind_right(&self, context: &[LetterId], index: usize, bound: &mut Vec<f64>) -> Option<()> {
        // Where each side branch ends that the context has entered and not yet left.
        let mut branch_ends = Vec::new();
        let mut at = index;
        for &wanted in context {
            at = match wanted {
                OPEN_BRANCH => {
                    let open = self.branch_starting_after(at)?;
                    let close = self.bracket_links[open] as usize;
                    branch_ends.push(self.if_letter_is(CLOSE_BRANCH, close)?);
                    open
                }
                CLOSE_BRANCH => branch_ends.pop()?,
                _ => self.if_letter_is(wanted, self.along_branch[at + 1] as usize)?,
            };
            bound.extend(self.parameters(at));
        }
        Some(())
    }

    /// The index of a `[` that follows `index` with only ignored letters between.
    fn branch_starting_after(&self, index: usize) -> Option<usize> {
        let next = index + 1;
        self.if_letter_is(OPEN_BRANCH, next)
            .or_else(|| self.if_letter_is(OPEN_BRANCH, self.bracket_links[next] as usize))
    }

    /// Gives `index` back if there is a module there and it has the wanted letter.
    #[inline]
    fn if_letter_is(&self, wanted: LetterId, index: usize) -> Option<usize> {
        let found = *self.string.letter_ids.get(index)?;
        (found == wanted).then_some(index)
    }

    /// The parameters of the module at `index`.
    #[inline]
    fn parameters(&self, index: usize) -> &[f64] {
        let start = self.parameter_starts[index] as usize;
        let arity = self.system.letter(self.string.letter_ids[index]).arity;
        &self.string.parameters[start..start + arity]
    }
}
