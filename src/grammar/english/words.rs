//! What nouns and verbs share: vowels, capitals, and changing one word within a text.

use rustc_hash::FxHashMap;

const VOWELS: &str = "aeiouàáâãäåæèéêëìíîïòóôõöøœùúûü";
/// What may stand before the letter that takes a capital.
const OPENING_MARKS: [char; 9] = [' ', '"', '\'', '“', '‘', '(', '¿', '¡', '«'];
/// Spare room for a capital that takes more bytes than its small letter.
const SPARE_BYTES: usize = 2;

/// From a word to its irregular form, both in lower case.
pub type IrregularForms = FxHashMap<&'static str, &'static str>;

/// Reads a list in which each entry is `word:form`, or one word that does not change.
pub fn parse_irregular_forms(list: &'static str) -> IrregularForms {
    list.split_whitespace()
        .map(|entry| entry.split_once(':').unwrap_or((entry, entry)))
        .collect()
}

/// Whether a lower-case letter is a vowel. Y is not.
pub fn is_vowel(letter: char) -> bool {
    VOWELS.contains(letter)
}

/// "cit" for "city": the stem of a word whose final y follows a consonant, and so turns into i.
pub fn stem_before_consonant_y(word: &str) -> Option<&str> {
    let stem = word.strip_suffix('y')?;
    // The u of "soliloquy" sounds as a consonant.
    let follows_consonant = stem.ends_with("qu") || stem.ends_with(|letter| !is_vowel(letter));
    follows_consonant.then_some(stem)
}

/// Upper-cases the first letter, past any opening quotation mark or bracket.
pub fn capitalise(text: &str) -> String {
    let from_first_letter = text.trim_start_matches(OPENING_MARKS);
    let opening_marks = &text[..text.len() - from_first_letter.len()];
    let mut capitalised = String::with_capacity(text.len() + SPARE_BYTES);
    capitalised.push_str(opening_marks);

    let mut letters = from_first_letter.chars();
    if let Some(first_letter) = letters.next() {
        // Where one letter upper-cases to several, as ß and ﬁ do, only the first is a capital.
        for (index, capital) in first_letter.to_uppercase().enumerate() {
            if index == 0 {
                capitalised.push(capital);
            } else {
                capitalised.extend(capital.to_lowercase());
            }
        }
    }
    capitalised.push_str(letters.as_str());
    capitalised
}

/// Changes the last word of `text`, keeping its capitals and whatever follows it. `form_of` is
/// given the word in lower case, and answers in lower case.
pub fn inflect_last_word(text: &str, form_of: impl Fn(&str) -> String) -> String {
    let through_word = text.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    let before_word = through_word.trim_end_matches(char::is_alphanumeric);
    let word = &through_word[before_word.len()..];
    let after_word = &text[through_word.len()..];
    if word.is_empty() {
        return text.to_owned();
    }
    let lower_word = word.to_lowercase();
    let lower_form = form_of(&lower_word);

    // Letters that the change leaves alone come from the original, so "McCoy" keeps both capitals.
    let unchanged_count = lower_word
        .chars()
        .zip(lower_form.chars())
        .take_while(|(old, new)| old == new)
        .count();
    let unchanged_start = word.chars().take(unchanged_count);
    let new_ending = lower_form.chars().skip(unchanged_count);
    let mut inflected: String = unchanged_start.chain(new_ending).collect();

    let is_all_capitals = word.len() > 1 && word != lower_word && word == word.to_uppercase();
    if is_all_capitals {
        inflected = inflected.to_uppercase();
    } else if word.starts_with(char::is_uppercase) {
        inflected = capitalise(&inflected);
    }
    [before_word, &inflected, after_word].concat()
}
