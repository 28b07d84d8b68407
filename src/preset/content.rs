//! The words of a world: a preset's corpora, read and made ready.

use super::Preset;
use crate::files::{Place, Problem, Problems, Text};
use crate::game::{Rules, read_story, spoken_by_the_game};
use crate::grammar::{self, Character, Corpus, Definition, Entrance, Format, Grammar, Recency};
use crate::shared::Shared;
use crate::story::{self, Story};
use crate::tuning::parameters;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;

macro_rules! bundle {
    ($($name:literal)*) => { [$(Text::new(concat!("bundled ", $name, ".json"), include_str!(concat!("../../corpora/", $name, ".json")))),*] };
}

static BUNDLED: LazyLock<Vec<Shared<Corpus>>> = LazyLock::new(|| {
    let texts = bundle!("people" "land" "road" "settlements" "fares" "arcs" "pairs" "markers" "understanding" "endings");
    texts
        .into_iter()
        .map(|text| Shared::new(Corpus::parse(text).expect("a test reads every bundled corpus")))
        .collect()
});

parameters! {
    /// Everything about text that a preset holds.
    pub struct GrammarSettings {
        /// The text that the debugger expands.
        axiom: String = "{*{*GENDER} FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}".to_owned();
        /// p: the weight left to the rule used last. 1 turns recency off.
        recency: f64 = 0.01, 0, 1, "×";
        /// Apply recency to Tracery grammars too, which normally choose uniformly.
        tracery_recency: bool = false;
        /// Use the bundled words and story, under any files of your own.
        bundled: bool = true;
        /// Corpus files, relative to the preset.
        files: Vec<String> = Vec::new();
        /// Symbols changed in the editor and not yet saved to their corpus.
        edits: BTreeMap<String, Definition> = BTreeMap::new();
        /// Traits that the debugger's two characters start with.
        characters: [Character; 2] = <[Character; 2]>::default();
    }
}

impl GrammarSettings {
    pub fn recency(&self) -> Recency {
        Recency {
            p: self.recency,
            applies_to_tracery: self.tracery_recency,
            is_off: false,
        }
    }
}

#[derive(Debug, Default)]
pub struct Content {
    pub grammar: Grammar,
    pub story: Story,
    /// How many of the grammar's corpora are bundled ones.
    pub bundled: usize,
}

impl Content {
    /// `own` holds the settings' files, already read.
    pub fn new(settings: &GrammarSettings, own: &[Shared<Corpus>]) -> Self {
        let bundled = if settings.bundled { &BUNDLED[..] } else { &[] };
        let grammar = Grammar::new(bundled, own, &settings.edits);
        Self {
            story: read_story(&grammar.corpora),
            grammar,
            bundled: bundled.len(),
        }
    }

    pub fn read_corpus(path: &Path) -> Result<Shared<Corpus>, Problem> {
        Ok(Shared::new(Corpus::parse(Text::read(path)?)?))
    }

    /// Reads the settings' files, and refuses faults in their form.
    pub fn load(settings: &GrammarSettings) -> Result<Self, Problem> {
        let own: Vec<_> = settings
            .files
            .iter()
            .map(|file| Self::read_corpus(Path::new(file)))
            .collect::<Result<_, _>>()?;
        let content = Self::new(settings, &own);
        content.grammar.problems.refuse_errors()?;
        content.story.problems.refuse_errors()?;
        Ok(content)
    }

    pub fn rules<'a>(&'a self, preset: &'a Preset) -> Rules<'a> {
        Rules {
            balance: &preset.game,
            story: &self.story,
            grammar: &self.grammar,
            recency: preset.grammar.recency(),
            composed: preset.terrain.composed.len(),
            keeps_origins: true,
        }
    }

    /// Every fault of the grammar and the story. Symbols are reachable from the story, from `axiom`, and from the
    /// customary start of the user's own grammar.
    pub fn check(&self, axiom: Option<&str>) -> Vec<Problem> {
        let grammar = &self.grammar;
        let entrance = |text: &str, format, name: &'static str| Entrance {
            template: grammar.template(text, format).0,
            format,
            place: Box::new(move || Place::file(name)),
            stored_as: None,
        };
        let mut entrances = story::entrances(&self.story, grammar);
        if self.bundled > 0 {
            entrances.extend(
                spoken_by_the_game().map(|text| entrance(&text, Format::Native, "the game")),
            );
        }
        let own_start = || {
            grammar
                .corpora
                .get(self.bundled)
                .filter(|corpus| axiom.is_none() && corpus.json.value.get("storylets").is_none())
                .and_then(|_| grammar.likely_axioms().into_iter().next())
        };
        let start = grammar.usual_axiom().or_else(own_start);
        entrances.extend(
            start
                .as_deref()
                .into_iter()
                .chain(axiom)
                .map(|text| entrance(text, grammar.format, "the axiom")),
        );
        let mut problems = grammar::check(grammar, &entrances);
        problems.extend(story::check(&self.story, grammar));
        // The bundled words are a store to draw on, so those that nothing uses are no fault.
        problems
            .retain(|problem| !(problem.is_warning && problem.place.file.starts_with("bundled ")));
        problems
    }
}
