//! Changes applied to a term's finished text, such as the `.a` and `.cap` of `{BIRD.a.cap}`.

use super::english;

/// One change to a term's text.
#[derive(Clone, Debug, PartialEq)]
pub enum Modifier {
    /// owl → an owl
    Article,
    /// cup tie → cup ties
    Plural,
    /// cup tie → cups tie
    FirstWordPlural,
    /// go home → went home
    Past,
    /// Ada → Ada's
    Possessive,
    /// an owl → An owl
    CapitaliseFirstWord,
    /// an owl → An Owl
    CapitaliseEachWord,
    /// owl → OWL
    UpperCase,
    /// Owl → owl
    LowerCase,
    /// owl → "owl"
    Quoted,
    /// Adds a comma, unless the text ends in `,`, `.`, `?` or `!`.
    Comma,
    /// Replaces every occurrence of one text with another.
    Replace { from: String, to: String },
}

impl Modifier {
    /// The modifier with this name. Our names and Tracery's both work, in either notation.
    pub fn named(name: &str) -> Option<Self> {
        let replace_arguments = name
            .strip_prefix("replace(")
            .and_then(|rest| rest.strip_suffix(')'));
        if let Some(arguments) = replace_arguments {
            let (from, to) = arguments.split_once(',').unwrap_or((arguments, ""));
            return Some(Self::Replace {
                from: from.to_owned(),
                to: to.to_owned(),
            });
        }
        let modifier = match name.to_ascii_lowercase().as_str() {
            "a" | "an" | "article" => Self::Article,
            "plural" | "s" => Self::Plural,
            // Tracery spells this `firstS`: the `.s` of the first word.
            "firsts" => Self::FirstWordPlural,
            "past" | "ed" => Self::Past,
            "possessive" => Self::Possessive,
            "cap" | "capitalize" | "capitalise" => Self::CapitaliseFirstWord,
            "title" | "capitalizeall" => Self::CapitaliseEachWord,
            "upper" | "uppercase" => Self::UpperCase,
            "lower" | "lowercase" => Self::LowerCase,
            "quoted" | "inquotes" => Self::Quoted,
            "comma" => Self::Comma,
            _ => return None,
        };
        Some(modifier)
    }

    /// The changed text. Empty text stays empty.
    ///
    /// Only a replacement can make a text many times longer. It gives `None` if it would insert
    /// more than `max_inserted_bytes`.
    pub fn apply(&self, text: &str, max_inserted_bytes: usize) -> Option<String> {
        if text.is_empty() {
            return Some(String::new());
        }
        let modified = match self {
            Self::Article => [english::article(text), " ", text].concat(),
            Self::Plural => english::plural(text),
            Self::FirstWordPlural => inflect_first_word(text, english::plural),
            Self::Past => inflect_first_word(text, english::past),
            Self::Possessive => english::possessive(text),
            Self::CapitaliseFirstWord => english::capitalise(text),
            Self::CapitaliseEachWord => capitalise_each_word(text),
            Self::UpperCase => text.to_uppercase(),
            Self::LowerCase => text.to_lowercase(),
            Self::Quoted => format!("\"{text}\""),
            Self::Comma if text.ends_with([',', '.', '?', '!']) => text.to_owned(),
            Self::Comma => format!("{text},"),
            Self::Replace { from, to } => replace(text, from, to, max_inserted_bytes)?,
        };
        Some(modified)
    }
}

fn inflect_first_word(text: &str, inflect: fn(&str) -> String) -> String {
    let word_end = text.find(' ').unwrap_or(text.len());
    let (word, rest) = text.split_at(word_end);
    inflect(word) + rest
}

fn capitalise_each_word(text: &str) -> String {
    let ends_word = |letter: char| letter.is_whitespace() || letter == '-';
    text.split_inclusive(ends_word)
        .map(english::capitalise)
        .collect()
}

fn replace(text: &str, from: &str, to: &str, max_inserted_bytes: usize) -> Option<String> {
    // An empty pattern would match between every two letters.
    if from.is_empty() {
        return Some(text.to_owned());
    }
    let inserted_bytes = text.matches(from).count().saturating_mul(to.len());
    if inserted_bytes > max_inserted_bytes {
        return None;
    }
    Some(text.replace(from, to))
}
