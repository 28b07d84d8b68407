//! Pieces of wording that many messages share.

/// The most characters of an input that a message quotes: enough to recognise it, while a pasted
/// paragraph cannot bury the rest of the message.
const MAX_EXCERPT_CHARS: usize = 60;

/// The start of a text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(MAX_EXCERPT_CHARS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// The tail of a message about a wrong name, such as `; the nearest is "bloom"`. It is empty when
/// no name is known.
pub fn nearest_name_hint<S: AsRef<str>>(wrong: &str, known: impl IntoIterator<Item = S>) -> String {
    let wrong = comparable(wrong);
    // The optimal string alignment distance counts two swapped letters as one slip.
    let edit_distance = |name: &S| strsim::osa_distance(&wrong, &comparable(name.as_ref()));
    match known.into_iter().min_by_key(edit_distance) {
        Some(nearest) => format!("; the nearest is \"{}\"", nearest.as_ref()),
        None => String::new(),
    }
}

/// A name in lower case, and cut short because an edit distance takes quadratic time.
fn comparable(name: &str) -> String {
    excerpt(name).to_lowercase()
}
