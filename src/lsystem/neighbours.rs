//! Context matching. Tables built in two passes make each look at a neighbour take constant time.

use super::system::{CLOSE, OPEN, Rule, System, Word};

const NONE: u32 = u32::MAX;

pub struct Neighbours<'a> {
    system: &'a System,
    word: &'a Word,
    /// Where each module's parameters start.
    starts: Vec<u32>,
    /// The module before each one on the way down to the root.
    before: Vec<u32>,
    /// The first module from each position on that is on the same branch, past any side branches.
    onwards: Vec<u32>,
    /// For `[`, its `]`. For anything else, the first module or bracket from there on that is not ignored.
    links: Vec<u32>,
}

impl<'a> Neighbours<'a> {
    pub fn new(system: &'a System, word: &'a Word) -> Self {
        let count = word.symbols.len();
        let (mut starts, mut before) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let (mut start, mut last, mut stack) = (0, NONE, Vec::new());
        for (index, &symbol) in (0..).zip(&word.symbols) {
            starts.push(start);
            before.push(last);
            start += system.letter(symbol).arity as u32;
            match symbol {
                OPEN => stack.push(last),
                CLOSE => last = stack.pop().unwrap_or(NONE),
                _ if system.letter(symbol).is_ignored => {}
                _ => last = index,
            }
        }
        let (mut onwards, mut links) = (vec![NONE; count + 1], vec![NONE; count + 1]);
        for (index, &symbol) in word.symbols.iter().enumerate().rev() {
            let here = index as u32;
            (onwards[index], links[index]) = match symbol {
                OPEN => stack
                    .pop()
                    .map_or((NONE, NONE), |close| (onwards[close as usize + 1], close)),
                CLOSE => {
                    stack.push(here);
                    (NONE, here)
                }
                _ if !system.letter(symbol).is_ignored => (here, here),
                _ if word.symbols.get(index + 1) == Some(&OPEN) => (onwards[index + 1], here + 1),
                _ => (onwards[index + 1], links[index + 1]),
            };
        }
        Self {
            system,
            word,
            starts,
            before,
            onwards,
            links,
        }
    }

    fn parameters(&self, index: usize) -> &[f64] {
        &self.word.parameters[self.starts[index] as usize..]
            [..self.system.letter(self.word.symbols[index]).arity]
    }

    /// Whether the rule's context fits the module at `index`. If so, `bound` gets all of the rule's parameters.
    pub fn bind(&self, rule: &Rule, index: usize, bound: &mut Vec<f64>) -> Option<()> {
        let holds = |at: usize, symbol| (self.word.symbols.get(at) == Some(&symbol)).then_some(at);
        bound.clear();
        let mut at = index;
        for &symbol in rule.left.iter().rev() {
            at = holds(self.before[at] as usize, symbol)?;
            bound.extend(self.parameters(at).iter().rev());
        }
        bound.reverse();
        bound.extend(self.parameters(index));
        let mut closes = Vec::new();
        at = index;
        for &symbol in &rule.right {
            at = match symbol {
                OPEN => {
                    let open =
                        holds(at + 1, OPEN).or_else(|| holds(self.links[at + 1] as usize, OPEN))?;
                    closes.push(holds(self.links[open] as usize, CLOSE)?);
                    open
                }
                CLOSE => closes.pop()?,
                _ => holds(self.onwards[at + 1] as usize, symbol)?,
            };
            bound.extend(self.parameters(at));
        }
        Some(())
    }
}
