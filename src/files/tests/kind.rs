//! Telling presets from corpora.

use crate::files::FileKind;
use serde_json::json;

#[test]
fn a_version_or_a_group_of_settings_makes_a_preset() {
    let only_version = json!({"version": 1});
    let only_settings = json!({"terrain": {"isovalue": 0.2}});
    for value in [only_version, only_settings] {
        assert_eq!(FileKind::of_json(&value), FileKind::Preset, "{value}");
    }
}

#[test]
fn a_corpus_is_recognised_in_each_format() {
    let ours = json!({"version": 1, "symbols": {}});
    let tracery_with_a_presets_keys = json!({"terrain": ["hill"], "version": "two"});
    let prototype = json!({"heron": {"productions": ["BIRD"]}});
    for value in [ours, tracery_with_a_presets_keys, prototype] {
        assert_eq!(FileKind::of_json(&value), FileKind::Corpus, "{value}");
    }
}
