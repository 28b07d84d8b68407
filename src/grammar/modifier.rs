//! Changes applied to a term's finished text.

use super::english;

#[derive(Clone, Debug, PartialEq)]
pub enum Modifier {
    Article,
    Plural,
    FirstPlural,
    Past,
    Possessive,
    Capital,
    Title,
    Upper,
    Lower,
    Quoted,
    Comma,
    Replace(String, String),
}

impl Modifier {
    /// Our names and Tracery's both work, in either notation.
    pub fn named(name: &str) -> Option<Self> {
        if let Some(arguments) = name
            .strip_prefix("replace(")
            .and_then(|rest| rest.strip_suffix(')'))
        {
            let (from, to) = arguments.split_once(',').unwrap_or((arguments, ""));
            return Some(Self::Replace(from.to_owned(), to.to_owned()));
        }
        Some(match name.to_ascii_lowercase().as_str() {
            "a" | "an" | "article" => Self::Article,
            "plural" | "s" => Self::Plural,
            "firsts" => Self::FirstPlural,
            "past" | "ed" => Self::Past,
            "possessive" => Self::Possessive,
            "cap" | "capitalize" | "capitalise" => Self::Capital,
            "title" | "capitalizeall" => Self::Title,
            "upper" | "uppercase" => Self::Upper,
            "lower" | "lowercase" => Self::Lower,
            "quoted" | "inquotes" => Self::Quoted,
            "comma" => Self::Comma,
            _ => return None,
        })
    }

    /// `None` if the result would be longer than `limit`.
    pub fn apply(&self, text: &str, limit: usize) -> Option<String> {
        let first_word = |inflect: fn(&str) -> String| {
            let (word, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
            inflect(word) + rest
        };
        Some(match self {
            _ if text.is_empty() => String::new(),
            Self::Article => [english::article(text), " ", text].concat(),
            Self::Plural => english::plural(text),
            Self::FirstPlural => first_word(english::plural),
            Self::Past => first_word(english::past),
            Self::Possessive => english::possessive(text),
            Self::Capital => english::capitalise(text),
            Self::Title => text
                .split_inclusive(|letter: char| letter.is_whitespace() || letter == '-')
                .map(english::capitalise)
                .collect(),
            Self::Upper => text.to_uppercase(),
            Self::Lower => text.to_lowercase(),
            Self::Quoted => format!("\"{text}\""),
            Self::Comma if text.ends_with([',', '.', '?', '!']) => text.to_owned(),
            Self::Comma => format!("{text},"),
            Self::Replace(from, _) if from.is_empty() => text.to_owned(),
            Self::Replace(from, to)
                if text.matches(from).count().saturating_mul(to.len()) > limit =>
            {
                return None;
            }
            Self::Replace(from, to) => text.replace(from, to),
        })
    }
}
