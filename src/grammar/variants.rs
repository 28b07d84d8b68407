//! Variants: symbols that stand in for another while text is expanded on a certain ground.
//!
//! `WEATHER ON MARSH` is a variant of the *plain* symbol `WEATHER`, and so is
//! `WEATHER ON MEADOW|FIELD`. To the grammar a ground is only a name, compared as a key.
//!
//! Which variant serves each ground is settled once, when corpora are merged:
//!
//! 1. A user who replaces a plain symbol wants those words, so its bundled variants are left out.
//! 2. The user's variants come before bundled ones.
//! 3. Then the variant that lists the fewest grounds comes first, and then the latest.

use super::keys::symbol_key;
use super::symbol::{Symbol, Variant};
use crate::files::{Location, Problem, ProblemKind, excerpt, nearest_name_hint};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::cmp::Reverse;

/// What stands between the plain symbol's key and the grounds in a variant's key.
const SEPARATOR: &str = " ON ";
/// Either half of a key may itself hold the word. Only so many places to divide it are tried, so
/// that a huge name is not slow.
const MAX_DIVISIONS: usize = 4;

/// Every symbol of a grammar, by key.
type Symbols = IndexMap<String, Symbol, FxBuildHasher>;

/// Ties each variant to its plain symbol. `is_users` says, for each symbol, whether its rules come
/// from the user's files or edits.
pub fn link_variants(symbols: &mut Symbols, is_users: &[bool]) {
    let mut variants = Vec::new();
    for (index, key) in symbols.keys().enumerate() {
        if let Some(variant) = read_variant_key(key, symbols) {
            variants.push((index, variant));
        }
    }
    // The best come last, and overwrite the others.
    variants.sort_by_key(|(index, variant)| (is_users[*index], Reverse(variant.grounds.len())));

    for (index, variant) in variants {
        let is_replaced = is_users[variant.plain_symbol] && !is_users[index];
        if !is_replaced {
            let by_ground = &mut symbols[variant.plain_symbol].variants_by_ground;
            for ground in &variant.grounds {
                by_ground.insert(ground.clone(), index);
            }
        }
        symbols[index].variant = Some(variant);
    }
    for symbol in symbols.values_mut() {
        symbol.variants = symbol.variants_by_ground.values().copied().collect();
        symbol.variants.sort_unstable();
        symbol.variants.dedup();
    }
}

/// What a key says, if it is a variant's. Without a plain symbol, it is an ordinary name.
fn read_variant_key(key: &str, symbols: &Symbols) -> Option<Variant> {
    let mut divisions = key.rmatch_indices(SEPARATOR).take(MAX_DIVISIONS);
    divisions.find_map(|(start, _)| {
        let grounds = &key[start + SEPARATOR.len()..];
        Some(Variant {
            plain_symbol: symbols.get_index_of(&key[..start])?,
            grounds: grounds.split('|').map(symbol_key).collect(),
        })
    })
}

/// The warning that the ground with this key is not one of `grounds`, with the nearest of them.
pub fn unknown_ground_warning(place: Location, key: &str, grounds: &[&str]) -> Problem {
    let name = key.to_lowercase();
    let suggestion = nearest_name_hint(&name, grounds.iter().copied());
    let cause = format!(
        "the preset has no ground \"{}\"{suggestion}",
        excerpt(&name)
    );
    place.warning(cause).of_kind(ProblemKind::UnknownName)
}
