//! Makes random JSON for the property tests, and damages it.
//!
//! Random characters almost never form an array or an object. So a value is built by following
//! JSON's grammar, as a list of tokens such as `[`, `1.5e3`, `,`, `"a\n"`, `]`. The same tokens can
//! then be printed with different things between them, or damaged one at a time.

use crate::dice::Dice;

/// How many arrays and objects may lie one inside another. More only makes failures hard to read.
const MAX_NESTING: usize = 4;

/// The most items in an array or an object, characters in a string, or spaces in a gap.
const MAX_LENGTH: usize = 4;

/// How often the outermost value is an array or an object.
const OUTER_CONTAINER_CHANCE: f64 = 0.9;

/// How often a value inside another is one too.
const INNER_CONTAINER_CHANCE: f64 = 0.4;

/// What strings are made of: characters of each length in UTF-8, those that must be escaped, and
/// those that would be punctuation or start a comment outside a string.
const STRING_CHARACTERS: &str = "ab é“😀\"\\\n\r\t\u{8}\u{c}\0/*#,:[]{}'";

/// The integers around which the parser or `serde_json` changes how it stores a number.
const BOUNDARY_INTEGERS: &[&str] = &[
    "0",
    "999999999999999",
    "1000000000000000",
    "9007199254740993",     // 2⁵³ + 1
    "9223372036854775808",  // 2⁶³
    "18446744073709551615", // 2⁶⁴ − 1
    "18446744073709551616", // 2⁶⁴
];

const STANDARD_SPACES: &[&str] = &[" ", "\t", "\n", "\r\n"];

/// Each style of comment, holding things that must not be taken for JSON or for another comment.
const COMMENTS: &[&str] = &[
    "//\n",
    "// \"a\": [1, /* é\n",
    "# }, \"\n",
    "/**/",
    "/*/ ] **/",
    "/* \"a\",\n // # */",
];

/// Tokens that are right only in some places.
const STRAY_TOKENS: &[&str] = &["[", "]", "{", "}", ",", ":", "1", "null", "\"a\""];

/// Tokens that are wrong anywhere.
const BROKEN_TOKENS: &[&str] = &[
    "tru",
    "True",
    "-",
    "1e",
    "1.2.3",
    "'a'",
    "“a”",
    "/",
    r#""\q""#,
    r#""\u12""#,
    r#""\ud800""#,
    "\"two\nlines\"",
];

/// What a slip of the finger may add to a text.
const STRAY_CHARACTERS: &str = "[]{},:\"\\/#*-+.e07 \né";

/// A repeatable source of JSON.
pub struct JsonGenerator {
    dice: Dice,
}

impl JsonGenerator {
    /// Generators with the same name give the same JSON on every run.
    pub fn new(name: &str) -> Self {
        Self {
            dice: Dice::new(0, name),
        }
    }

    /// The tokens of one value in standard JSON.
    pub fn tokens(&mut self) -> Vec<String> {
        let mut tokens = Vec::new();
        self.push_value(&mut tokens, 0);
        tokens
    }

    /// The tokens with any amount of standard white space, or none, around each.
    pub fn print_with_spaces(&mut self, tokens: &[String]) -> String {
        self.print_with_gaps(tokens, STANDARD_SPACES)
    }

    /// The tokens with white space and comments around each.
    pub fn print_with_comments(&mut self, tokens: &[String]) -> String {
        self.print_with_gaps(tokens, &[STANDARD_SPACES, COMMENTS].concat())
    }

    /// The tokens with a comma after the last item of about half of the arrays and objects.
    pub fn add_trailing_commas(&mut self, tokens: &[String]) -> Vec<String> {
        let mut result: Vec<String> = Vec::new();
        for token in tokens {
            let follows_item = result.last().is_some_and(|last| ends_item(last));
            if follows_item && is_closing_bracket(token) && self.coin_flip() {
                result.push(",".to_owned());
            }
            result.push(token.clone());
        }
        result
    }

    /// Removes, adds, replaces or moves one token.
    pub fn damage_one_token(&mut self, tokens: &mut Vec<String>) {
        let index = self.dice.below(tokens.len());
        let other_index = self.dice.below(tokens.len());
        match self.dice.below(5) {
            0 => drop(tokens.remove(index)),
            1 => tokens.insert(index, self.pick(STRAY_TOKENS).to_owned()),
            2 => tokens[index] = self.pick(STRAY_TOKENS).to_owned(),
            3 => tokens[index] = self.pick(BROKEN_TOKENS).to_owned(),
            _ => tokens.swap(index, other_index),
        }
    }

    /// The text with one character removed or added.
    pub fn damage_one_character(&mut self, text: &str) -> String {
        let mut characters: Vec<char> = text.chars().collect();
        let index = self.dice.below(characters.len());
        if self.coin_flip() {
            characters.remove(index);
        } else {
            characters.insert(index, self.pick_character(STRAY_CHARACTERS));
        }
        characters.into_iter().collect()
    }

    fn push_value(&mut self, tokens: &mut Vec<String>, depth: usize) {
        let container_chance = match depth {
            0 => OUTER_CONTAINER_CHANCE,
            MAX_NESTING => 0.0,
            _ => INNER_CONTAINER_CHANCE,
        };
        if !self.dice.chance(container_chance) {
            tokens.push(self.scalar());
            return;
        }
        let is_object = self.coin_flip();
        tokens.push(if is_object { "{" } else { "[" }.to_owned());
        for index in 0..self.length() {
            if index > 0 {
                tokens.push(",".to_owned());
            }
            if is_object {
                // Short keys sometimes repeat, which tests that the last one wins.
                tokens.push(self.string());
                tokens.push(":".to_owned());
            }
            self.push_value(tokens, depth + 1);
        }
        tokens.push(if is_object { "}" } else { "]" }.to_owned());
    }

    fn scalar(&mut self) -> String {
        match self.dice.below(3) {
            0 => self.pick(&["true", "false", "null"]).to_owned(),
            1 => self.number(),
            _ => self.string(),
        }
    }

    fn number(&mut self) -> String {
        let sign = self.pick(&["", "-"]);
        let integer = if self.coin_flip() {
            self.pick(BOUNDARY_INTEGERS).to_owned()
        } else {
            self.dice.below(1000).to_string()
        };
        let fraction = match self.dice.below(4) {
            0 => format!(".{}", self.dice.below(1_000_000_000)),
            1 => self.pick(&[".0", ".000", ".5", ".050"]).to_owned(),
            _ => String::new(),
        };
        let exponent = if self.coin_flip() {
            self.pick(&["e0", "E2", "e+15", "e-3", "E-07", "e200", "e-320"])
        } else {
            ""
        };
        format!("{sign}{integer}{fraction}{exponent}")
    }

    fn string(&mut self) -> String {
        let mut content = String::new();
        for _ in 0..self.length() {
            let character = self.pick_character(STRING_CHARACTERS);
            content += &self.spell(character);
        }
        format!("\"{content}\"")
    }

    /// One of the ways in which JSON allows a character to be written inside a string.
    fn spell(&mut self, character: char) -> String {
        // Beyond U+FFFF, a character is escaped as two UTF-16 units.
        let mut unicode_escape = String::new();
        for unit in character.encode_utf16(&mut [0; 2]) {
            unicode_escape += &if self.coin_flip() {
                format!("\\u{unit:04x}")
            } else {
                format!("\\u{unit:04X}")
            };
        }
        let mut spellings = vec![unicode_escape];
        if let Some(letter) = short_escape_letter(character) {
            spellings.push(format!("\\{letter}"));
        }
        let must_be_escaped = character.is_control() || matches!(character, '"' | '\\');
        if !must_be_escaped {
            spellings.push(character.to_string());
        }
        spellings.swap_remove(self.dice.below(spellings.len()))
    }

    fn print_with_gaps(&mut self, tokens: &[String], fillers: &[&str]) -> String {
        let mut text = self.gap(fillers);
        for token in tokens {
            text += token;
            text += &self.gap(fillers);
        }
        text
    }

    fn gap(&mut self, fillers: &[&str]) -> String {
        if self.coin_flip() {
            return String::new();
        }
        (0..self.length()).map(|_| self.pick(fillers)).collect()
    }

    fn length(&mut self) -> usize {
        self.dice.below(MAX_LENGTH + 1)
    }

    fn coin_flip(&mut self) -> bool {
        self.dice.chance(0.5)
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.dice.below(options.len())]
    }

    fn pick_character(&mut self, options: &str) -> char {
        let options: Vec<char> = options.chars().collect();
        self.pick(&options)
    }
}

/// The tokens without any comma that stands between an item and a closing bracket.
pub fn without_trailing_commas(tokens: &[String]) -> Vec<String> {
    let mut result: Vec<String> = Vec::new();
    for token in tokens {
        let follows_item_and_comma =
            matches!(result.as_slice(), [.., item, comma] if ends_item(item) && comma == ",");
        if follows_item_and_comma && is_closing_bracket(token) {
            result.pop();
        }
        result.push(token.clone());
    }
    result
}

fn ends_item(token: &str) -> bool {
    !matches!(token, "[" | "{" | "," | ":")
}

fn is_closing_bracket(token: &str) -> bool {
    matches!(token, "]" | "}")
}

/// The letter that stands for a character after a backslash, if it has one.
fn short_escape_letter(character: char) -> Option<char> {
    match character {
        '"' | '\\' | '/' => Some(character),
        '\n' => Some('n'),
        '\r' => Some('r'),
        '\t' => Some('t'),
        '\u{8}' => Some('b'),
        '\u{c}' => Some('f'),
        _ => None,
    }
}
