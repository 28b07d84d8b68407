//! Keys: the form in which the names of symbols are stored and compared.
//!
//! Our names ignore letter case and spacing, so `full  name` has the key `FULL NAME`. Tracery's are
//! case-sensitive, so `name` there has the key `#name#`, exactly as a rule would write it. The two
//! kinds can therefore share one table.

/// The key of a Tracery tag that holds only actions, such as `#[x:a]#`. It needs no symbol.
pub const NAMELESS_TAG_KEY: &str = "##";

/// The key of a name: upper case, with single spaces. Tracery's `#names#` are kept as they are.
pub fn symbol_key(name: &str) -> String {
    let is_between_hashes = name.len() > 1 && is_tracery_key(name) && name.ends_with('#');
    if is_between_hashes {
        return name.to_owned();
    }
    let words: Vec<&str> = name.split_whitespace().collect();
    words.join(" ").to_uppercase()
}

/// Whether a key is that of a Tracery symbol, which is told by its leading `#`.
pub fn is_tracery_key(key: &str) -> bool {
    key.starts_with('#')
}

/// The key of a name in a Tracery file.
pub fn tracery_key(name: &str) -> String {
    format!("#{name}#")
}

/// The name in a Tracery file that has this key.
pub fn tracery_name(key: &str) -> &str {
    key.trim_matches('#')
}

/// `BARREL` for `BARREL #1`: the symbol from which a numbered name draws its rules. Numbers let a
/// character remember several choices from one symbol, such as the halves of a double-barrelled
/// surname. Any text after the last `#` counts as a number.
pub fn unnumbered_key(key: &str) -> Option<&str> {
    if is_tracery_key(key) {
        return None;
    }
    let (stem, _number) = key.rsplit_once('#')?;
    Some(stem.trim_end())
}
