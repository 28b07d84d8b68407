//! JSON as people type it: comments and trailing commas are allowed, and every value remembers where it stood.

use super::{Place, Problem, Text, excerpt};
use crate::dice::{mix, mix_text};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use serde_path_to_error::Segment;

const MAX_DEPTH: usize = 64;
/// Finding a line costs a pass over the file, so a file full of repeats reports only its first ones.
const MAX_DUPLICATES: usize = 100;

/// The way to a value inside a JSON file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct JsonPath {
    dotted: String,
    /// The hash of each prefix, so that a missing value is placed at its nearest parent.
    hashes: Vec<u64>,
}

impl JsonPath {
    fn step(&self, name: &str, hash: u64) -> Self {
        let dot = if self.dotted.is_empty() { "" } else { "." };
        Self {
            dotted: format!("{}{dot}{name}", self.dotted),
            hashes: [&self.hashes[..], &[hash]].concat(),
        }
    }

    fn hash(&self) -> u64 {
        self.hashes.last().copied().unwrap_or(0)
    }

    pub fn key(&self, key: &str) -> Self {
        self.step(&excerpt(key), mix_text(self.hash(), key))
    }

    pub fn index(&self, index: usize) -> Self {
        self.step(&index.to_string(), mix(self.hash(), index as u64))
    }

    pub fn top(key: &str) -> Self {
        Self::default().key(key)
    }
}

/// A parsed file. `NaN`, `Infinity` and overflowing numbers become strings, for range checks to name.
#[derive(Clone, Debug)]
pub struct Json {
    pub text: Text,
    pub value: Value,
    /// A warning for each key that stands twice in one object; the last one wins.
    pub duplicates: Vec<Problem>,
    offsets: FxHashMap<u64, usize>,
}

impl Json {
    pub fn parse(text: Text) -> Result<Self, Problem> {
        let mut parser = Parser {
            text: &text,
            at: 0,
            offsets: FxHashMap::default(),
            duplicates: Vec::new(),
        };
        let value = parser.value(0, 0)?;
        if parser.peek()?.is_some() {
            return Err(parser.expected("the end of the file"));
        }
        let Parser {
            offsets,
            duplicates,
            ..
        } = parser;
        Ok(Self {
            text,
            value,
            duplicates,
            offsets,
        })
    }

    /// A value that comes from no file, such as a flag, and so has fields but no lines.
    pub fn from_value(name: &str, value: Value) -> Self {
        Self {
            text: Text::new(name, ""),
            value,
            duplicates: Vec::new(),
            offsets: FxHashMap::default(),
        }
    }

    pub fn place(&self, path: &JsonPath) -> Place {
        let offset = path
            .hashes
            .iter()
            .rev()
            .chain([&0])
            .find_map(|hash| self.offsets.get(hash));
        let place = offset.map_or_else(
            || Place::file(&self.text.name),
            |&offset| self.text.place(offset),
        );
        Place {
            field: path.dotted.clone(),
            ..place
        }
    }

    /// Converts `value`, which stands at `path` in this file.
    pub fn convert<T: DeserializeOwned>(
        &self,
        value: &Value,
        path: &JsonPath,
    ) -> Result<T, Problem> {
        serde_path_to_error::deserialize(value).map_err(|error| {
            let path = error
                .path()
                .iter()
                .fold(path.clone(), |path, segment| match segment {
                    Segment::Seq { index } => path.index(*index),
                    Segment::Map { key } => path.key(key),
                    Segment::Enum { .. } | Segment::Unknown => path,
                });
            self.place(&path).error(error.inner())
        })
    }

    /// The file's text with one member of the object at `parents` replaced or added, and all else as it was.
    pub fn with_member(
        &self,
        parents: &[&str],
        key: &str,
        value: &Value,
    ) -> Result<String, Problem> {
        let content = &self.text.content;
        let (path, object) = parents
            .iter()
            .fold((JsonPath::default(), &self.value), |(path, value), key| {
                (path.key(key), &value[key])
            });
        // The span of a member, from its key to the end of its value.
        let span = |key: &str| {
            let at = self
                .offsets
                .get(&path.key(key).hash())
                .copied()
                .unwrap_or(0);
            let mut parser = Parser {
                text: &self.text,
                at,
                offsets: FxHashMap::default(),
                duplicates: Vec::new(),
            };
            parser.member(&mut Map::new(), 0, 0).map(|()| at..parser.at)
        };
        let neighbour = object.as_object().and_then(|map| {
            if map.contains_key(key) {
                Some(key)
            } else {
                map.keys().next_back().map(String::as_str)
            }
        });
        let Some(neighbour) = neighbour else {
            let mut whole = self.value.clone();
            parents
                .iter()
                .fold(&mut whole, |value, key| &mut value[key])[key] = value.clone();
            return Ok(pretty(&whole));
        };
        let span = span(neighbour)?;
        let line = content[..span.start]
            .rsplit('\n')
            .next()
            .unwrap_or_default();
        let new_line = format!("\n{}", &line[..line.len() - line.trim_start().len()]);
        let long = pretty(value).trim_end().replace('\n', &new_line);
        let member = format!(
            "{}: {}",
            Value::from(key),
            if long.len() > 100 {
                long
            } else {
                value.to_string()
            }
        );
        let before = if neighbour == key {
            content[..span.start].to_owned()
        } else {
            format!("{},{new_line}", &content[..span.end])
        };
        Ok(before + &member + &content[span.end..])
    }

    /// Refuses anything but an object whose `version`, if it has one, this release can read.
    pub fn require_version(&self, newest: u64) -> Result<(), Problem> {
        if !self.value.is_object() {
            return Err(self
                .place(&JsonPath::default())
                .error("expected a JSON object, in { }"));
        }
        let Some(version) = self.value.get("version") else {
            return Ok(());
        };
        let place = || self.place(&JsonPath::top("version"));
        match version.as_f64().filter(|number| number.fract() == 0.0 && *number >= 1.0) {
            Some(number) if number <= newest as f64 => Ok(()),
            Some(number) => Err(place().error(format!(
                "this file is from a newer version of Concrete Earth (format {number}; this one reads up to {newest})"
            ))),
            None => Err(place().error(format!("expected a whole number from 1, found {version}"))),
        }
    }
}

/// Indented JSON with a final newline.
pub fn pretty(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every map that is written has string keys") + "\n"
}

struct Parser<'a> {
    text: &'a Text,
    at: usize,
    offsets: FxHashMap<u64, usize>,
    duplicates: Vec<Problem>,
}

impl<'a> Parser<'a> {
    fn rest(&self) -> &'a str {
        &self.text.content[self.at..]
    }

    fn error(&self, cause: impl std::fmt::Display) -> Problem {
        self.text.place(self.at).error(cause)
    }

    fn expected(&self, what: &str) -> Problem {
        self.error(match self.rest().chars().next() {
            Some(quote @ ('“' | '”' | '\'' | '‘' | '’')) => {
                format!("JSON needs straight double quotes, not {quote}")
            }
            Some(found) => format!("expected {what}, found {found:?}"),
            None => format!("expected {what}, but the file ends here"),
        })
    }

    /// Skips space and comments.
    fn peek(&mut self) -> Result<Option<u8>, Problem> {
        loop {
            self.at = self.text.content.len() - self.rest().trim_start().len();
            let rest = self.rest();
            if rest.starts_with("//") || rest.starts_with('#') {
                self.at += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                self.at += comment
                    .find("*/")
                    .ok_or_else(|| self.error("this comment is never closed"))?
                    + 4;
            } else {
                return Ok(rest.bytes().next());
            }
        }
    }

    fn eat(&mut self, byte: u8) -> Result<bool, Problem> {
        let found = self.peek()? == Some(byte);
        self.at += usize::from(found);
        Ok(found)
    }

    fn items(
        &mut self,
        close: u8,
        mut item: impl FnMut(&mut Self) -> Result<(), Problem>,
    ) -> Result<(), Problem> {
        self.at += 1;
        while !self.eat(close)? {
            item(self)?;
            if !self.eat(b',')? && self.peek()? != Some(close) {
                return Err(self.expected(&format!("',' or '{}'", close as char)));
            }
        }
        Ok(())
    }

    fn value(&mut self, hash: u64, depth: usize) -> Result<Value, Problem> {
        let first = self.peek()?;
        self.offsets.entry(hash).or_insert(self.at);
        match first {
            Some(b'[' | b'{') if depth >= MAX_DEPTH => Err(self.error(format!(
                "nested more deeply than the limit of {MAX_DEPTH} levels"
            ))),
            Some(b'[') => {
                let mut list = Vec::new();
                self.items(b']', |parser| {
                    list.push(parser.value(mix(hash, list.len() as u64), depth + 1)?);
                    Ok(())
                })?;
                Ok(Value::Array(list))
            }
            Some(b'{') => {
                let mut map = Map::new();
                self.items(b'}', |parser| parser.member(&mut map, hash, depth))?;
                Ok(Value::Object(map))
            }
            Some(b'"') => self.string().map(Value::String),
            _ => self.word(),
        }
    }

    fn member(
        &mut self,
        map: &mut Map<String, Value>,
        parent: u64,
        depth: usize,
    ) -> Result<(), Problem> {
        if self.peek()? != Some(b'"') {
            return Err(self.expected("a name in double quotes"));
        }
        let start = self.at;
        let key = self.string()?;
        if !self.eat(b':')? {
            return Err(self.expected("':'"));
        }
        if map.contains_key(&key) && self.duplicates.len() < MAX_DUPLICATES {
            let cause = format!(
                "duplicate key \"{}\": only the last one counts",
                excerpt(&key)
            );
            self.duplicates.push(self.text.place(start).warning(cause));
        }
        let hash = mix_text(parent, &key);
        self.offsets.insert(hash, start);
        map.insert(key, self.value(hash, depth + 1)?);
        Ok(())
    }

    fn string(&mut self) -> Result<String, Problem> {
        let rest = self.rest();
        let mut end = 1;
        loop {
            match rest.as_bytes().get(end) {
                Some(b'"') => break,
                Some(b'\\') => end += 2,
                Some(b'\n') | None => {
                    return Err(self.error("this string is not closed on its line"));
                }
                Some(_) => end += 1,
            }
        }
        let string = if rest[..end].contains('\\') {
            serde_json::from_str(&rest[..=end].replace('\t', "\\t")).map_err(|_| {
                self.error("this string has an invalid escape; write a backslash as \\\\")
            })?
        } else {
            rest[1..end].to_owned()
        };
        self.at += end + 1;
        Ok(string)
    }

    fn word(&mut self) -> Result<Value, Problem> {
        let rest = self.rest();
        let word = &rest[..rest
            .find(|c: char| !c.is_ascii_alphanumeric() && !"+-.".contains(c))
            .unwrap_or(rest.len())];
        let value = match (word, word.parse::<f64>()) {
            ("true", _) => true.into(),
            ("false", _) => false.into(),
            ("null", _) => Value::Null,
            (_, Ok(number)) if !number.is_finite() => word.into(),
            (_, Ok(number)) => match word.parse::<u64>() {
                Ok(whole) => whole.into(),
                // Some writers spell 80 as 80.0, which must still fill a whole-number field.
                Err(_) if number.fract() == 0.0 && number.abs() < 1e15 => (number as i64).into(),
                Err(_) => number.into(),
            },
            ("", _) => return Err(self.expected("a value")),
            _ => {
                return Err(self.error(format!(
                    "expected a value, found {}; text needs double quotes",
                    excerpt(word)
                )));
            }
        };
        self.at += word.len();
        Ok(value)
    }
}
