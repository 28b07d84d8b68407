//! Finds a word in a list as its letters are typed.

/// The letters typed so far.
#[derive(Clone, Debug, Default)]
pub struct TypeAhead(String);

impl TypeAhead {
    /// The position of the word that a further letter leads to, from the word at `current`.
    ///
    /// A letter that continues no word begins a new search, after `current`. So "wa" finds "water",
    /// and "w" again and again goes round the words that begin with it.
    pub fn find(&mut self, letter: char, words: &[&str], current: Option<usize>) -> Option<usize> {
        let is_first = self.0.is_empty();
        self.0.push(letter);
        let continued = words.iter().position(|word| word.starts_with(&self.0));
        if continued.is_some() && !is_first {
            return continued;
        }
        self.0 = letter.to_string();
        let start = current.map_or(0, |index| index + 1);
        let mut round = (0..words.len()).map(|step| (start + step) % words.len());
        round.find(|index| words[*index].starts_with(letter))
    }

    /// Begins afresh.
    pub fn clear(&mut self) {
        self.0.clear();
    }
}

/// The position one step on or back in a ring of `count`, from `current` or from before its start.
pub fn step_round(current: Option<usize>, is_forward: bool, count: usize) -> Option<usize> {
    let last = count.checked_sub(1)?;
    Some(match (current, is_forward) {
        (Some(index), true) if index < last => index + 1,
        (Some(index @ 1..), false) => (index - 1).min(last),
        (_, true) => 0,
        (_, false) => last,
    })
}
