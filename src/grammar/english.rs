//! English inflection, by rule with lists of exceptions.

use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// Each is `word:form`, or one word that does not change.
const PLURALS: &str = "child:children foot:feet tooth:teeth goose:geese mouse:mice louse:lice ox:oxen person:people \
    die:dice sheep deer fish moose swine salmon trout series species aircraft offspring bison folk leaf:leaves \
    loaf:loaves thief:thieves sheaf:sheaves hoof:hooves scarf:scarves dwarf:dwarves wharf:wharves life:lives \
    hero:heroes potato:potatoes tomato:tomatoes echo:echoes torpedo:torpedoes veto:vetoes volcano:volcanoes \
    mosquito:mosquitoes cactus:cacti fungus:fungi nucleus:nuclei radius:radii stimulus:stimuli larva:larvae \
    alga:algae criterion:criteria phenomenon:phenomena datum:data bacterium:bacteria index:indices axis:axes \
    matrix:matrices vertex:vertices quiz:quizzes human:humans shaman:shamans german:germans roman:romans \
    talisman:talismans caiman:caimans ottoman:ottomans stomach:stomachs monarch:monarchs epoch:epochs loch:lochs \
    patriarch:patriarchs matriarch:matriarchs";
const PASTS: &str = "be:was am:was is:was are:were have:had has:had do:did go:went say:said make:made take:took \
    come:came become:became see:saw know:knew get:got give:gave find:found think:thought tell:told leave:left \
    feel:felt bring:brought begin:began keep:kept hold:held write:wrote stand:stood hear:heard mean:meant meet:met \
    run:ran pay:paid sit:sat speak:spoke lead:led grow:grew lose:lost fall:fell send:sent build:built draw:drew \
    break:broke spend:spent rise:rose drive:drove buy:bought wear:wore choose:chose seek:sought throw:threw \
    catch:caught deal:dealt win:won forget:forgot forgive:forgave lay:laid sell:sold fight:fought eat:ate \
    teach:taught sing:sang strike:struck hang:hung shake:shook ride:rode feed:fed shoot:shot drink:drank fly:flew \
    sleep:slept hide:hid bear:bore dig:dug swim:swam steal:stole bite:bit blow:blew wake:woke weep:wept bind:bound \
    bend:bent bleed:bled breed:bred cling:clung creep:crept flee:fled fling:flung freeze:froze grind:ground \
    kneel:knelt lend:lent light:lit ring:rang shine:shone shrink:shrank sink:sank slay:slew slide:slid spin:spun \
    spit:spat spring:sprang stick:stuck sting:stung stink:stank stride:strode swear:swore sweep:swept swing:swung \
    tear:tore tread:trod weave:wove wind:wound understand:understood arise:arose awake:awoke forbid:forbade \
    cut put let set hit hurt shut read cost cast burst quit spread split shed thrust bet rid upset admit:admitted \
    commit:committed permit:permitted omit:omitted submit:submitted emit:emitted prefer:preferred refer:referred \
    occur:occurred regret:regretted control:controlled patrol:patrolled compel:compelled rebel:rebelled \
    equip:equipped panic:panicked picnic:picnicked mimic:mimicked";

fn table(list: &'static str) -> FxHashMap<&'static str, &'static str> {
    list.split_whitespace()
        .map(|entry| entry.split_once(':').unwrap_or((entry, entry)))
        .collect()
}

fn is_vowel(letter: char) -> bool {
    "aeiouàáâãäåæèéêëìíîïòóôõöøœùúûü".contains(letter)
}

/// Upper-cases the first letter, past any opening quotation mark or bracket.
pub fn capitalise(text: &str) -> String {
    let (lead, rest) = text.split_at(
        text.len()
            - text
                .trim_start_matches([' ', '"', '\'', '“', '‘', '(', '¿', '¡', '«'])
                .len(),
    );
    let mut letters = rest.chars();
    let mut capitalised = String::with_capacity(text.len() + 2);
    capitalised.push_str(lead);
    // Where one letter upper-cases to several, as ß and ﬁ do, only the first is a capital.
    let mut upper = letters.next().into_iter().flat_map(char::to_uppercase);
    capitalised.extend(
        upper
            .next()
            .into_iter()
            .chain(upper.flat_map(char::to_lowercase)),
    );
    capitalised + letters.as_str()
}

/// "a" or "an", by the sound that the text starts with.
pub fn article(text: &str) -> &'static str {
    let word = text
        .split(|letter: char| !letter.is_alphanumeric())
        .find(|word| !word.is_empty())
        .unwrap_or_default();
    let lower = word.to_lowercase();
    let starts = |prefixes: &[&str]| prefixes.iter().any(|prefix| lower.starts_with(prefix));
    let Some(first) = lower.chars().next() else {
        return "a";
    };
    let is_spelled_out = word.len() == 1
        || (word.bytes().all(|byte| byte.is_ascii_uppercase())
            && (word.len() == 2 || !lower.chars().skip(1).take(1).any(is_vowel))
            && word.len() < 4);
    let takes_an = match first {
        '0'..='9' => {
            first == '8'
                || (starts(&["11", "18"])
                    && word.bytes().take_while(u8::is_ascii_digit).count() % 3 == 2)
        }
        _ if is_spelled_out && first.is_ascii() => "aefhilmnorsx".contains(first),
        'h' => starts(&["hour", "honest", "honor", "honour", "heir"]),
        'e' => !starts(&["eu", "ewe"]),
        'o' => !(lower == "one" || starts(&["once", "oneness", "ouija"])),
        'u' if starts(&["unin", "unim", "unid", "unir", "unis"]) => !starts(&["unise", "unison"]),
        'u' => !starts(&[
            "uni", "use", "usu", "usa", "uti", "ute", "uto", "ura", "ure", "uri", "uro", "ubi",
            "uku", "ukr", "unan", "ufo", "uvu", "uga",
        ]),
        _ => is_vowel(first),
    };
    if takes_an { "an" } else { "a" }
}

/// Inflects the last word of `text`, keeping its capitals and whatever follows it.
fn inflect(text: &str, form: impl Fn(&str) -> String) -> String {
    let end = text
        .trim_end_matches(|letter: char| !letter.is_alphanumeric())
        .len();
    let start = text[..end].trim_end_matches(char::is_alphanumeric).len();
    let (word, lower) = (&text[start..end], text[start..end].to_lowercase());
    if word.is_empty() {
        return text.to_owned();
    }
    let form = form(&lower);
    let kept = lower
        .chars()
        .zip(form.chars())
        .take_while(|(a, b)| a == b)
        .count();
    let mut inflected: String = word
        .chars()
        .take(kept)
        .chain(form.chars().skip(kept))
        .collect();
    if word.len() > 1 && word != lower && word == word.to_uppercase() {
        inflected = inflected.to_uppercase();
    } else if word.starts_with(char::is_uppercase) {
        inflected = capitalise(&inflected);
    }
    [&text[..start], &inflected, &text[end..]].concat()
}

fn before_consonant_y(word: &str) -> Option<&str> {
    word.strip_suffix('y')
        .filter(|stem| stem.ends_with("qu") || stem.ends_with(|letter| !is_vowel(letter)))
}

/// The plural of a noun phrase: "wolves", "pieces of bread".
pub fn plural(text: &str) -> String {
    static IRREGULAR: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| table(PLURALS));
    let (head, tail) = text.split_at(
        [" of ", "-in-", "-of-", "-at-"]
            .iter()
            .filter_map(|joint| text.find(joint))
            .min()
            .unwrap_or(text.len()),
    );
    let endings = [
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
    let form = |word: &str| {
        let by_ending = || {
            endings
                .iter()
                .find_map(|(one, many)| Some([word.strip_suffix(one)?, many].concat()))
        };
        let hisses = ["s", "x", "z", "ch", "sh"]
            .iter()
            .any(|ending| word.ends_with(ending));
        let regular = || {
            before_consonant_y(word).map_or_else(
                || [word, if hisses { "es" } else { "s" }].concat(),
                |stem| [stem, "ies"].concat(),
            )
        };
        IRREGULAR
            .get(word)
            .map(|form| (*form).to_owned())
            .or_else(by_ending)
            .unwrap_or_else(regular)
    };
    inflect(head, form) + tail
}

pub fn past(verb: &str) -> String {
    static IRREGULAR: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| table(PASTS));
    inflect(verb, |word| {
        // One syllable that ends in one vowel and one consonant doubles it: "stopped".
        let doubled = word
            .chars()
            .last()
            .filter(|last| last.is_ascii_alphabetic() && !is_vowel(*last) && !"wxy".contains(*last))
            .filter(|_| {
                let stem = word[..word.len() - 1].replace("qu", "q");
                stem.ends_with(is_vowel)
                    && stem.chars().filter(|letter| is_vowel(*letter)).count() == 1
            });
        match (IRREGULAR.get(word), before_consonant_y(word), doubled) {
            (Some(form), ..) => (*form).to_owned(),
            (_, Some(stem), _) => format!("{stem}ied"),
            (_, _, Some(last)) => format!("{word}{last}ed"),
            _ => [word, if word.ends_with('e') { "d" } else { "ed" }].concat(),
        }
    })
}

pub fn possessive(text: &str) -> String {
    let pronouns = [
        ("i", "my"),
        ("you", "your"),
        ("he", "his"),
        ("she", "her"),
        ("it", "its"),
        ("we", "our"),
        ("they", "their"),
        ("who", "whose"),
    ];
    if let Some((_, form)) = pronouns
        .iter()
        .find(|pronoun| pronoun.0.eq_ignore_ascii_case(text))
    {
        return if text == "I" {
            (*form).to_owned()
        } else {
            inflect(text, |_| (*form).to_owned())
        };
    }
    // A common noun in a single s is taken for a plural; a name is not.
    let word = text.rsplit(' ').next().unwrap_or_default();
    let is_plural = word.starts_with(char::is_lowercase)
        && word.ends_with('s')
        && !["ss", "us", "is"]
            .iter()
            .any(|ending| word.ends_with(ending));
    [text, if is_plural { "'" } else { "'s" }].concat()
}
