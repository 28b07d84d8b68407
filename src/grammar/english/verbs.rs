//! The past tense.

use super::words::{
    IrregularForms, inflect_last_word, is_vowel, parse_irregular_forms, stem_before_consonant_y,
};
use std::sync::LazyLock;

/// Each is `present:past`, or one word that does not change. Those from "admit" on add a letter
/// although they have several syllables, which the rule below cannot tell from their spelling.
const IRREGULAR_PASTS: &str = "\
    be:was am:was is:was are:were have:had has:had do:did go:went say:said make:made take:took \
    come:came become:became see:saw know:knew get:got give:gave find:found think:thought tell:told \
    leave:left feel:felt bring:brought begin:began keep:kept hold:held write:wrote stand:stood \
    hear:heard mean:meant meet:met run:ran pay:paid sit:sat speak:spoke lead:led grow:grew \
    lose:lost fall:fell send:sent build:built draw:drew break:broke spend:spent rise:rose \
    drive:drove buy:bought wear:wore choose:chose seek:sought throw:threw catch:caught deal:dealt \
    win:won forget:forgot forgive:forgave lay:laid sell:sold fight:fought eat:ate teach:taught \
    sing:sang strike:struck hang:hung shake:shook ride:rode feed:fed shoot:shot drink:drank \
    fly:flew sleep:slept hide:hid bear:bore dig:dug swim:swam steal:stole bite:bit blow:blew \
    wake:woke weep:wept bind:bound bend:bent bleed:bled breed:bred cling:clung creep:crept \
    flee:fled fling:flung freeze:froze grind:ground kneel:knelt lend:lent light:lit ring:rang \
    shine:shone shrink:shrank sink:sank slay:slew slide:slid spin:spun spit:spat spring:sprang \
    stick:stuck sting:stung stink:stank stride:strode swear:swore sweep:swept swing:swung \
    tear:tore tread:trod weave:wove wind:wound understand:understood arise:arose awake:awoke \
    forbid:forbade cut put let set hit hurt shut read cost cast burst quit spread split shed \
    thrust bet rid upset admit:admitted commit:committed permit:permitted omit:omitted \
    submit:submitted emit:emitted prefer:preferred refer:referred occur:occurred regret:regretted \
    control:controlled patrol:patrolled compel:compelled rebel:rebelled equip:equipped \
    panic:panicked picnic:picnicked mimic:mimicked";

/// Final consonants that are never doubled: "rowed", "boxed", "played".
const NEVER_DOUBLED: &str = "wxy";

/// The past tense of a verb: "played", "carried", "went".
pub fn past(verb: &str) -> String {
    inflect_last_word(verb, past_of_word)
}

fn past_of_word(word: &str) -> String {
    static IRREGULAR: LazyLock<IrregularForms> =
        LazyLock::new(|| parse_irregular_forms(IRREGULAR_PASTS));
    if let Some(&form) = IRREGULAR.get(word) {
        form.to_owned()
    } else if let Some(stem) = stem_before_consonant_y(word) {
        format!("{stem}ied")
    } else if let Some(consonant) = consonant_to_double(word) {
        format!("{word}{consonant}ed")
    } else if word.ends_with('e') {
        [word, "d"].concat()
    } else {
        [word, "ed"].concat()
    }
}

/// One syllable that ends in one vowel and one consonant doubles the consonant: "stopped".
fn consonant_to_double(word: &str) -> Option<char> {
    let mut letters = word.chars();
    let last = letters.next_back()?;
    let can_double = last.is_ascii_alphabetic() && !is_vowel(last) && !NEVER_DOUBLED.contains(last);
    if !can_double {
        return None;
    }
    // The u of "qu" is not a vowel: "quipped".
    let stem = letters.as_str().replace("qu", "q");
    let vowel_count = stem.chars().filter(|&letter| is_vowel(letter)).count();
    let ends_in_its_only_vowel = stem.ends_with(is_vowel) && vowel_count == 1;
    ends_in_its_only_vowel.then_some(last)
}
