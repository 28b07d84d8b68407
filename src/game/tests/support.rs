//! What the game's tests share.

use crate::files::SourceText;
use crate::game::simulation::play_to_end;
use crate::game::{Action, Bot, GameRules, Journey, Policy};
use crate::grammar::Corpus;
use crate::preset::{Content, Preset};
use crate::shared::Shared;
use rayon::prelude::*;
use serde_json::{Value, json};
use std::ops::Range;

/// The words and story that the game ships with.
pub fn bundled_content() -> Content {
    Content::load(&Preset::default().grammar).unwrap()
}

/// The words and story of one file, with nothing bundled under it.
pub fn content_of(file: &Value) -> Content {
    let mut settings = Preset::default().grammar;
    settings.bundled = false;
    let corpus = Corpus::parse(SourceText::new("test.json", file.to_string())).unwrap();
    Content::new(&settings, &[Shared::new(corpus)])
}

/// Lets a careful bot try this many actions.
pub fn play(journey: &mut Journey, action_count: usize, bot_seed: u64, rules: &GameRules) {
    let mut bot = Bot::new(Policy::Careful, bot_seed);
    for _ in 0..action_count {
        let action = bot.decide(journey, rules);
        journey.act(&action, rules);
    }
}

/// A choice with these effects, no conditions, and one plain outcome.
pub fn choice(text: &str, effects: &[&str]) -> Value {
    json!({"text": text, "effects": effects, "outcomes": [{"text": "So be it."}]})
}

/// What a preset from the first release means, if it sets nothing: a land of salt alone.
pub fn version_one_preset() -> Preset {
    let text = SourceText::new("old.json", r#"{"version": 1}"#);
    let (preset, _warnings) = Preset::parse(text).unwrap();
    preset
}

/// The default preset, on a land with one ground of this name.
pub fn preset_all_of(ground: &str) -> Preset {
    let mut preset = Preset::default();
    let land = json!({
        "grounds": [{"name": ground}],
        "regions": [{"name": "everywhere", "grounds": {ground: 1}}],
    });
    preset.land = serde_json::from_value(land).unwrap();
    preset
}

/// The default words and story, with one more file over them.
pub fn bundled_content_with(file: &Value) -> Content {
    let corpus = Corpus::parse(SourceText::new("test.json", file.to_string())).unwrap();
    Content::new(&Preset::default().grammar, &[Shared::new(corpus)])
}

/// Takes an action that must be possible.
#[track_caller]
pub fn take(journey: &mut Journey, action: Action, rules: &GameRules) {
    assert!(journey.act(&action, rules), "{action:?}");
}

/// Lets a bot of each of these seeds play to an ending, and shows `watch` every state on the way.
pub fn watch_journeys(
    policy: Policy,
    seeds: Range<u64>,
    rules: &GameRules,
    watch: impl Fn(&Journey, &Action) + Sync,
) {
    seeds.into_par_iter().for_each(|seed| {
        play_to_end(&mut Journey::new(seed, rules), policy, rules, &watch);
    });
}
