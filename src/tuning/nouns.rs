//! Makes a noun agree with its number, in sentences and after a parameter's value.

use std::fmt::Display;

/// The nouns that the program counts whose plural is not made by adding an s.
const IRREGULAR_PLURALS: [(&str, &str); 3] = [
    ("corpus", "corpora"),
    ("entry", "entries"),
    ("vertex", "vertices"),
];
/// A unit no longer than this is a symbol, such as "ms", and its s is no plural.
const LONGEST_SYMBOL: usize = 2;

/// A number with its noun: "1 rule", "0 rules". The number may be one that is formatted already.
pub fn counted(count: impl Display, singular: &str) -> String {
    let count = count.to_string();
    if is_one(&count) {
        return format!("{count} {singular}");
    }
    match IRREGULAR_PLURALS.iter().find(|(one, _)| *one == singular) {
        Some((_, plural)) => format!("{count} {plural}"),
        None => format!("{count} {singular}s"),
    }
}

/// A unit, which is declared in the plural, as it reads after a number that is written so.
pub fn unit_after<'a>(number: &str, unit: &'a str) -> &'a str {
    if !is_one(number) || unit.len() <= LONGEST_SYMBOL {
        return unit;
    }
    match IRREGULAR_PLURALS.iter().find(|(_, many)| *many == unit) {
        Some((singular, _)) => singular,
        None => unit.strip_suffix('s').unwrap_or(unit),
    }
}

fn is_one(number: &str) -> bool {
    matches!(number, "1" | "-1")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_one_takes_the_singular() {
        assert_eq!(counted(0, "rule"), "0 rules");
        assert_eq!(counted(1, "rule"), "1 rule");
        assert_eq!(counted("1,001", "rule"), "1,001 rules");
        assert_eq!(counted(1, "vertex"), "1 vertex");
        assert_eq!(counted(3, "vertex"), "3 vertices");
    }

    #[test]
    fn a_unit_loses_its_plural_after_one() {
        assert_eq!(unit_after("1", "thorns"), "thorn");
        assert_eq!(unit_after("-1", "tiles"), "tile");
        assert_eq!(unit_after("1", "entries"), "entry");
        assert_eq!(unit_after("1.5", "tiles"), "tiles");
        for unchanging in ["", "°", "ms", "coin", "per tile"] {
            assert_eq!(unit_after("1", unchanging), unchanging);
        }
    }
}
