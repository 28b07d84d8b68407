//! Chooses between "a" and "an", which goes by a word's first sound and not its first letter.

use super::words::is_vowel;

/// The letters whose names start with a vowel: "an F", "an X".
const LETTERS_NAMED_WITH_A_VOWEL: &str = "aefhilmnorsx";
/// "An hour".
const SILENT_H: &[&str] = &["hour", "honest", "honor", "honour", "heir"];
/// "A eulogy".
const E_SOUNDED_AS_Y: &[&str] = &["eu", "ewe"];
/// "A once-great city". "One" counts only as a whole word, because of "an onerous task".
const O_SOUNDED_AS_W: &[&str] = &["once", "oneness", "ouija"];
/// "A unicorn", "a useful thing".
const U_SOUNDED_AS_YOU: &[&str] = &[
    "uni", "use", "usu", "usa", "uti", "ute", "uto", "ura", "ure", "uri", "uro", "ubi", "uku",
    "ukr", "unan", "ufo", "uvu", "uga",
];
/// Exceptions to "uni", where un- is put before a word in i: "an unimportant thing".
const UN_BEFORE_I: &[&str] = &["unin", "unim", "unid", "unir", "unis"];
/// Exceptions to those in turn: "a unisex coat".
const NOT_UN_BEFORE_I: &[&str] = &["unise", "unison"];
/// Numbers are read aloud in groups of this many digits: thousands, millions and so on.
const DIGITS_PER_GROUP: usize = 3;

/// "a" or "an", by the sound that the text starts with.
pub fn article(text: &str) -> &'static str {
    let first_word = text
        .split(|letter: char| !letter.is_alphanumeric())
        .find(|word| !word.is_empty());
    if first_word.is_some_and(starts_with_vowel_sound) {
        "an"
    } else {
        "a"
    }
}

fn starts_with_vowel_sound(word: &str) -> bool {
    let lower = word.to_lowercase();
    let Some(first) = lower.chars().next() else {
        return false;
    };
    if first.is_ascii_digit() {
        return number_starts_with_vowel_sound(word);
    }
    if is_read_letter_by_letter(word) {
        return LETTERS_NAMED_WITH_A_VOWEL.contains(first);
    }
    let starts_with_any =
        |prefixes: &[&str]| prefixes.iter().any(|prefix| lower.starts_with(prefix));
    match first {
        'h' => starts_with_any(SILENT_H),
        'e' => !starts_with_any(E_SOUNDED_AS_Y),
        'o' => lower != "one" && !starts_with_any(O_SOUNDED_AS_W),
        'u' if starts_with_any(UN_BEFORE_I) => !starts_with_any(NOT_UN_BEFORE_I),
        'u' => !starts_with_any(U_SOUNDED_AS_YOU),
        _ => is_vowel(first),
    }
}

/// Whether a number is read as starting with "eight", "eleven" or "eighteen". So 11 and 11000 are,
/// but 110 is not.
fn number_starts_with_vowel_sound(number: &str) -> bool {
    let digit_count = number.bytes().take_while(u8::is_ascii_digit).count();
    let first_group_has_two_digits = digit_count % DIGITS_PER_GROUP == 2;
    let starts_with_11_or_18 = number.starts_with("11") || number.starts_with("18");
    number.starts_with('8') || (starts_with_11_or_18 && first_group_has_two_digits)
}

/// A guess at whether a word is a single letter or initials.
fn is_read_letter_by_letter(word: &str) -> bool {
    let is_all_capitals = word.bytes().all(|byte| byte.is_ascii_uppercase());
    match word.as_bytes() {
        [_] => true,
        [_, _] => is_all_capitals,
        // A vowel in the middle makes a word that can be said: "an FBI agent", but "a FOX".
        [_, middle, _] => is_all_capitals && !is_vowel(char::from(middle.to_ascii_lowercase())),
        _ => false,
    }
}
