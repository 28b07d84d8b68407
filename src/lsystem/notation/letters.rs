//! The letters of a file: how their names are read, and the table that gives each an id.

use crate::files::{Problem, ProblemKind};
use crate::lsystem::command::TurtleCommand;
use crate::lsystem::scanner::Scanner;
use crate::lsystem::system::{CLOSE_BRANCH, CUT_BRANCH, Letter, LetterId, OPEN_BRANCH};
use rustc_hash::FxHashMap;

/// The most letters in a file. Every id must fit in a [`LetterId`].
const MAX_LETTERS: usize = 10_000;
/// The characters that the notation itself uses, which therefore cannot be letters.
const PUNCTUATION: &str = "(),:<>=*#_;";

/// Reads one character with an optional subscript, or `@` and a command's name.
pub fn read_letter_name(scanner: &mut Scanner) -> Result<String, Problem> {
    let first = match scanner.peek() {
        Some(first) if !PUNCTUATION.contains(first) => first,
        _ => return Err(scanner.expected("a module")),
    };
    scanner.take_bytes(first.len_utf8());

    let mut name = String::from(keyboard_form(first));
    if first == '@' {
        name += scanner.take_while(|next| next.is_ascii_lowercase() || next.is_ascii_digit());
    } else if first.is_alphabetic()
        && let Some(subscript) = read_subscript(scanner)
    {
        name.push('_');
        name += subscript;
    }
    Ok(name)
}

/// Text pasted from a book has typeset signs in place of those on a keyboard.
fn keyboard_form(character: char) -> char {
    match character {
        '−' | '–' => '-',
        '∧' => '^',
        '’' | '′' => '\'',
        other => other,
    }
}

/// Reads `_` and then a whole number or a single letter, so that `F_lF_r` is two modules.
fn read_subscript<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let underscores = scanner.take_while(|next| next == '_');
    if underscores.is_empty() {
        return None;
    }
    let digits = scanner.take_while(|next| next.is_ascii_digit());
    if digits.is_empty() {
        Some(scanner.take_one_if(char::is_alphabetic))
    } else {
        Some(digits)
    }
}

/// Reads the names of letters up to the end of the statement, as in `ignore: + - F`.
pub fn read_letter_names(scanner: &mut Scanner) -> Result<Vec<String>, Problem> {
    let mut names = Vec::new();
    while names.len() < MAX_LETTERS && !scanner.is_at_end() {
        names.push(read_letter_name(scanner)?);
    }
    Ok(names)
}

/// The letters that a file has used so far. A letter's id is its place in the order of first use.
pub struct LetterTable<'a> {
    letters: Vec<Letter>,
    /// Each letter's id, by its name and arity.
    ids: FxHashMap<(String, usize), LetterId>,
    /// Where each letter first stands, for a fault that only shows once the whole file is read.
    first_uses: Vec<Scanner<'a>>,
}

impl<'a> LetterTable<'a> {
    /// A table of the letters that every system has.
    pub fn new(file_start: Scanner<'a>) -> Result<Self, Problem> {
        let mut table = Self {
            letters: Vec::new(),
            ids: FxHashMap::default(),
            first_uses: Vec::new(),
        };
        for (name, fixed_id) in [("[", OPEN_BRANCH), ("]", CLOSE_BRANCH), ("%", CUT_BRANCH)] {
            let id = table.intern(name.to_owned(), 0, file_start)?;
            debug_assert_eq!(id, fixed_id);
        }
        Ok(table)
    }

    /// The id of the letter that stands at `start`. A new letter is added to the table.
    pub fn intern(
        &mut self,
        name: String,
        arity: usize,
        start: Scanner<'a>,
    ) -> Result<LetterId, Problem> {
        let key = (name, arity);
        if let Some(&id) = self.ids.get(&key) {
            return Ok(id);
        }
        if self.letters.len() == MAX_LETTERS {
            let cause = format!("there are more letters than the limit of {MAX_LETTERS}");
            return Err(start.error(ProblemKind::TooLarge, cause));
        }

        let (name, _) = &key;
        let command = TurtleCommand::for_letter(name, arity)
            .map_err(|error| start.error(error.kind(), error))?;
        let id = self.letters.len() as LetterId;
        self.letters.push(Letter {
            name: name.clone(),
            arity,
            command,
            is_ignored: false,
            rules: Vec::new(),
            drawing_rule: None,
        });
        self.first_uses.push(start);
        self.ids.insert(key, id);
        Ok(id)
    }

    /// The letter with this id, so that a rule can be added to it.
    pub fn letter_mut(&mut self, id: LetterId) -> &mut Letter {
        &mut self.letters[usize::from(id)]
    }

    /// The letters, once every rule has been read. Fails if one has the wrong arity.
    ///
    /// `A(1, 2)` is a letter of its own, which a rule for `A(x)` would never rewrite. That is
    /// nearly always a slip, so a letter with no rules may not share its name with one that has.
    pub fn finish(self) -> Result<Vec<Letter>, Problem> {
        let mut arities_with_rules = FxHashMap::default();
        for letter in &self.letters {
            if has_rules(letter) {
                arities_with_rules.insert(&letter.name, letter.arity);
            }
        }
        for (letter, first_use) in self.letters.iter().zip(&self.first_uses) {
            if !has_rules(letter)
                && let Some(wanted) = arities_with_rules.get(&letter.name)
            {
                let Letter { name, arity, .. } = letter;
                let cause =
                    format!("wrong number of arguments: {name} takes {wanted}, not {arity}");
                return Err(first_use.error(ProblemKind::Invalid, cause));
            }
        }
        Ok(self.letters)
    }
}

fn has_rules(letter: &Letter) -> bool {
    !letter.rules.is_empty() || letter.drawing_rule.is_some()
}
