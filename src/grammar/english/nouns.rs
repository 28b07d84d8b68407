//! Plurals and possessives.

use super::words::{
    IrregularForms, inflect_last_word, parse_irregular_forms, stem_before_consonant_y,
};
use std::sync::LazyLock;

/// Each is `singular:plural`, or one word that does not change. Some are regular, and are here
/// because a rule below would catch them: "humans" and not "humen", "lochs" and not "loches".
const IRREGULAR_PLURALS: &str = "\
    child:children foot:feet tooth:teeth goose:geese mouse:mice louse:lice ox:oxen person:people \
    die:dice sheep deer fish moose swine salmon trout series species aircraft offspring bison folk \
    leaf:leaves loaf:loaves thief:thieves sheaf:sheaves hoof:hooves scarf:scarves dwarf:dwarves \
    wharf:wharves life:lives hero:heroes potato:potatoes tomato:tomatoes echo:echoes \
    torpedo:torpedoes veto:vetoes volcano:volcanoes mosquito:mosquitoes cactus:cacti fungus:fungi \
    nucleus:nuclei radius:radii stimulus:stimuli larva:larvae alga:algae criterion:criteria \
    phenomenon:phenomena datum:data bacterium:bacteria index:indices axis:axes matrix:matrices \
    vertex:vertices quiz:quizzes human:humans shaman:shamans german:germans roman:romans \
    talisman:talismans caiman:caimans ottoman:ottomans stomach:stomachs monarch:monarchs \
    epoch:epochs loch:lochs patriarch:patriarchs matriarch:matriarchs";

/// Singular and plural endings that hold in compounds too: "fishermen", "werewolves".
const IRREGULAR_ENDINGS: [(&str, &str); 9] = [
    ("man", "men"),
    ("child", "children"),
    ("wife", "wives"),
    ("knife", "knives"),
    ("elf", "elves"),
    ("alf", "alves"),
    ("olf", "olves"),
    ("sis", "ses"),
    ("fish", "fish"),
];

/// Hissing endings, after which a plural takes -es.
const SIBILANT_ENDINGS: [&str; 5] = ["s", "x", "z", "ch", "sh"];

/// The noun that changes is the one before these: "pieces of bread", "sisters-in-law".
const PREPOSITIONS: [&str; 4] = [" of ", "-in-", "-of-", "-at-"];

/// Each pronoun with its possessive.
const PRONOUNS: [(&str, &str); 8] = [
    ("i", "my"),
    ("you", "your"),
    ("he", "his"),
    ("she", "her"),
    ("it", "its"),
    ("we", "our"),
    ("they", "their"),
    ("who", "whose"),
];

/// Endings in s that belong to singular nouns: "glass", "walrus", "iris".
const SINGULAR_S_ENDINGS: [&str; 3] = ["ss", "us", "is"];

/// The plural of a noun phrase: "wolves", "pieces of bread".
pub fn plural(phrase: &str) -> String {
    let first_preposition = PREPOSITIONS
        .iter()
        .filter_map(|preposition| phrase.find(preposition))
        .min();
    let (through_noun, rest) = phrase.split_at(first_preposition.unwrap_or(phrase.len()));
    inflect_last_word(through_noun, plural_of_word) + rest
}

fn plural_of_word(word: &str) -> String {
    static IRREGULAR: LazyLock<IrregularForms> =
        LazyLock::new(|| parse_irregular_forms(IRREGULAR_PLURALS));
    if let Some(&form) = IRREGULAR.get(word) {
        return form.to_owned();
    }
    for (singular_ending, plural_ending) in IRREGULAR_ENDINGS {
        if let Some(stem) = word.strip_suffix(singular_ending) {
            return [stem, plural_ending].concat();
        }
    }
    if let Some(stem) = stem_before_consonant_y(word) {
        [stem, "ies"].concat()
    } else if ends_with_any(word, &SIBILANT_ENDINGS) {
        [word, "es"].concat()
    } else {
        [word, "s"].concat()
    }
}

/// The possessive of a noun phrase or a pronoun: "Agnes's", "crows'", "its".
pub fn possessive(phrase: &str) -> String {
    // The capital of "I" is no sign that a sentence starts here, so it is not kept.
    if phrase == "I" {
        return "my".to_owned();
    }
    for (pronoun, form) in PRONOUNS {
        if pronoun.eq_ignore_ascii_case(phrase) {
            return inflect_last_word(phrase, |_| form.to_owned());
        }
    }
    // A common noun that ends in s is taken for a plural. A name is not.
    let last_word = phrase.rsplit(' ').next().unwrap_or_default();
    let is_plural = last_word.starts_with(char::is_lowercase)
        && last_word.ends_with('s')
        && !ends_with_any(last_word, &SINGULAR_S_ENDINGS);
    let suffix = if is_plural { "'" } else { "'s" };
    [phrase, suffix].concat()
}

fn ends_with_any(word: &str, endings: &[&str]) -> bool {
    endings.iter().any(|ending| word.ends_with(ending))
}
