//! A recursive-descent parser for JSON that records the offset of every value.
//!
//! Standard JSON reads as it does in `serde_json`, except that a number with no fraction becomes an
//! integer however it is spelt (see [`number_value`]). Beyond the standard, the parser takes:
//!
//! - `//`, `#` and `/* */` comments, and any Unicode white space;
//! - a comma after the last item of an array or an object;
//! - tabs inside strings, and any number that Rust can parse, such as `.5` or `+1`;
//! - `NaN`, `Infinity` and numbers that overflow. These become strings, so that the range check of
//!   their field refuses them and can say what the range is.
//!
//! A member of an object is recorded at its key, and any other value at its first character. For
//! `{"a": [7]}`, the root is at offset 0, `a` at 1 and `a.0` at 7.

use super::path::PathHash;
use crate::files::problem::{Problem, ProblemKind};
use crate::files::text::SourceText;
use crate::files::wording::excerpt;
use rustc_hash::FxHashMap;
use serde_json::{Map, Value};
use std::fmt::Display;

/// How deeply arrays and objects may nest. Each level is a recursive call, so without a limit a
/// file full of `[` would overflow the stack.
const MAX_DEPTH: usize = 64;

/// Finding a line costs a pass over the file, so a file full of repeated keys reports only so many.
const MAX_DUPLICATE_WARNINGS: usize = 100;

/// Below this round number, a little under 2⁵³, an `f64` holds every integer exactly.
const EXACT_INTEGER_LIMIT: f64 = 1e15;

/// What word processors and other languages put where JSON needs `"`.
const WRONG_QUOTES: [char; 5] = ['“', '”', '\'', '‘', '’'];

/// A cursor in a text, and what has been recorded on the way to it.
pub(super) struct JsonParser<'a> {
    text: &'a SourceText,
    /// The byte offset of what is read next.
    cursor: usize,
    /// The byte offset of each value read so far.
    pub offsets: FxHashMap<PathHash, usize>,
    /// A warning for each key that stood twice in one object.
    pub duplicates: Vec<Problem>,
}

impl<'a> JsonParser<'a> {
    /// A parser that stands at the start of the text.
    pub fn new(text: &'a SourceText) -> Self {
        Self {
            text,
            cursor: 0,
            offsets: FxHashMap::default(),
            duplicates: Vec::new(),
        }
    }

    /// Reads one value, after which only white space and comments may follow.
    pub fn parse_to_end(&mut self) -> Result<Value, Problem> {
        let value = self.parse_value(PathHash::ROOT, 0)?;
        if self.peek_token()?.is_some() {
            return Err(self.expected("the end of the file"));
        }
        Ok(value)
    }

    /// Reads the value at `path`, which lies inside `depth` arrays and objects.
    fn parse_value(&mut self, path: PathHash, depth: usize) -> Result<Value, Problem> {
        let first_byte = self.peek_token()?;
        // A member has been recorded already, at its key.
        self.offsets.entry(path).or_insert(self.cursor);
        match first_byte {
            Some(b'[' | b'{') if depth >= MAX_DEPTH => {
                let cause = format!("nested more deeply than the limit of {MAX_DEPTH} levels");
                let problem = self.text.location_at(self.cursor).error(cause);
                Err(problem.of_kind(ProblemKind::TooLarge))
            }
            Some(b'[') => self.parse_array(path, depth),
            Some(b'{') => self.parse_object(path, depth),
            Some(b'"') => self.parse_string().map(Value::String),
            _ => self.parse_bare_word(),
        }
    }

    fn parse_array(&mut self, path: PathHash, depth: usize) -> Result<Value, Problem> {
        self.cursor += "[".len();
        let mut items = Vec::new();
        while !self.skip_if_next(b']')? {
            let item = self.parse_value(path.index(items.len()), depth + 1)?;
            items.push(item);
            self.skip_comma_unless_at(b']')?;
        }
        Ok(Value::Array(items))
    }

    fn parse_object(&mut self, path: PathHash, depth: usize) -> Result<Value, Problem> {
        self.cursor += "{".len();
        let mut object = Map::new();
        while !self.skip_if_next(b'}')? {
            self.parse_member(&mut object, path, depth)?;
            self.skip_comma_unless_at(b'}')?;
        }
        Ok(Value::Object(object))
    }

    /// Reads one `"key": value` into `object`.
    fn parse_member(
        &mut self,
        object: &mut Map<String, Value>,
        object_path: PathHash,
        object_depth: usize,
    ) -> Result<(), Problem> {
        if self.peek_token()? != Some(b'"') {
            return Err(self.expected("a name in double quotes"));
        }
        let key_offset = self.cursor;
        let key = self.parse_string()?;
        if !self.skip_if_next(b':')? {
            return Err(self.expected("':'"));
        }
        if object.contains_key(&key) {
            self.warn_of_duplicate(&key, key_offset);
        }
        let path = object_path.key(&key);
        self.offsets.insert(path, key_offset);
        let value = self.parse_value(path, object_depth + 1)?;
        object.insert(key, value);
        Ok(())
    }

    /// Reads the string whose opening quote is at the cursor.
    fn parse_string(&mut self) -> Result<String, Problem> {
        let rest = self.rest();
        let Some(closing_quote) = find_closing_quote(rest) else {
            return Err(self.syntax_error("this string is not closed on its line"));
        };
        let between_quotes = &rest[1..closing_quote];
        let string = if between_quotes.contains('\\') {
            // serde_json undoes the escapes, but would refuse a tab typed as it is.
            let literal = rest[..=closing_quote].replace('\t', "\\t");
            serde_json::from_str(&literal).map_err(|_| {
                self.syntax_error("this string has an invalid escape; write a backslash as \\\\")
            })?
        } else {
            between_quotes.to_owned()
        };
        self.cursor += closing_quote + 1;
        Ok(string)
    }

    /// Reads `true`, `false`, `null` or a number.
    fn parse_bare_word(&mut self) -> Result<Value, Problem> {
        let rest = self.rest();
        let length = rest.find(ends_bare_word).unwrap_or(rest.len());
        let word = &rest[..length];
        let value = match word {
            "" => return Err(self.expected("a value")),
            "true" => Value::Bool(true),
            "false" => Value::Bool(false),
            "null" => Value::Null,
            _ => number_value(word).ok_or_else(|| {
                let found = excerpt(word);
                self.syntax_error(format!(
                    "expected a value, found {found}; text needs double quotes"
                ))
            })?,
        };
        self.cursor += length;
        Ok(value)
    }

    /// Moves past the comma after an item. Only before the closing bracket may it be left out.
    fn skip_comma_unless_at(&mut self, closing_bracket: u8) -> Result<(), Problem> {
        let had_comma = self.skip_if_next(b',')?;
        if had_comma || self.peek_token()? == Some(closing_bracket) {
            return Ok(());
        }
        Err(self.expected(&format!("',' or '{}'", char::from(closing_bracket))))
    }

    /// Moves past the next token if it is `punctuation`, and says whether it was.
    fn skip_if_next(&mut self, punctuation: u8) -> Result<bool, Problem> {
        let is_next = self.peek_token()? == Some(punctuation);
        if is_next {
            self.cursor += 1;
        }
        Ok(is_next)
    }

    /// Moves past white space and comments, and gives the first byte of the token after them.
    fn peek_token(&mut self) -> Result<Option<u8>, Problem> {
        loop {
            let rest = self.rest().trim_start();
            self.cursor = self.text.content.len() - rest.len();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.cursor += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let Some(length) = comment.find("*/") else {
                    return Err(self.syntax_error("this comment is never closed"));
                };
                self.cursor += "/*".len() + length + "*/".len();
            } else {
                return Ok(rest.bytes().next());
            }
        }
    }

    /// The text from the cursor on.
    fn rest(&self) -> &'a str {
        &self.text.content[self.cursor..]
    }

    fn warn_of_duplicate(&mut self, key: &str, key_offset: usize) {
        if self.duplicates.len() < MAX_DUPLICATE_WARNINGS {
            let key = excerpt(key);
            let cause = format!("duplicate key \"{key}\": only the last one counts");
            let warning = self.text.location_at(key_offset).warning(cause);
            self.duplicates.push(warning);
        }
    }

    /// The error for finding something other than `wanted` at the cursor.
    fn expected(&self, wanted: &str) -> Problem {
        let cause = match self.rest().chars().next() {
            Some(quote) if WRONG_QUOTES.contains(&quote) => {
                format!("JSON needs straight double quotes, not {quote}")
            }
            Some(found) => format!("expected {wanted}, found {found:?}"),
            None => format!("expected {wanted}, but the file ends here"),
        };
        self.syntax_error(cause)
    }

    fn syntax_error(&self, cause: impl Display) -> Problem {
        let problem = self.text.location_at(self.cursor).error(cause);
        problem.of_kind(ProblemKind::Syntax)
    }
}

/// The offset of the quote that closes the string at the start of `text`, if it is on that line.
pub(super) fn find_closing_quote(text: &str) -> Option<usize> {
    // Start after the opening quote.
    let mut offset = 1;
    loop {
        match text.as_bytes().get(offset)? {
            b'"' => return Some(offset),
            b'\n' => return None,
            // Skip what the backslash escapes too, since that may be a quote.
            b'\\' => offset += 2,
            _ => offset += 1,
        }
    }
}

pub(super) fn ends_bare_word(character: char) -> bool {
    !character.is_ascii_alphanumeric() && !matches!(character, '+' | '-' | '.')
}

/// The value of a bare word, if it is a number.
fn number_value(word: &str) -> Option<Value> {
    let number: f64 = word.parse().ok()?;
    if !number.is_finite() {
        return Some(Value::from(word));
    }
    // A seed may need all 64 bits, which an `f64` would round.
    if let Ok(integer) = word.parse::<u64>() {
        return Some(Value::from(integer));
    }
    // Some writers spell 80 as 80.0, which must still fill a whole-number field.
    if number.fract() == 0.0 && number.abs() < EXACT_INTEGER_LIMIT {
        return Some(Value::from(number as i64));
    }
    Some(Value::from(number))
}
