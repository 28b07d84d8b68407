//! The words of a world: a preset's corpora, read and compiled into a grammar and a story.

use super::document::Preset;
use super::grammar_settings::GrammarSettings;
use crate::files::{Location, Problem, ProblemList, SourceText};
use crate::game::{GameRules, built_in_texts, ground_sight_text, read_story};
use crate::grammar::{self, Corpus, CorpusFormat, EntryPoint, Grammar};
use crate::shared::Shared;
use crate::story::{self, Story};
use std::path::Path;
use std::sync::LazyLock;

/// What comes before the file name of a bundled corpus in messages.
const BUNDLED_PREFIX: &str = "bundled ";

/// Embeds and parses `corpora/NAME.json`.
macro_rules! embed_corpus {
    ($name:literal) => {
        parse_bundled(
            $name,
            include_str!(concat!("../../corpora/", $name, ".json")),
        )
    };
}

/// The corpora that are embedded in the program, parsed when they are first needed.
static BUNDLED_CORPORA: LazyLock<Vec<Shared<Corpus>>> = LazyLock::new(|| {
    vec![
        embed_corpus!("people"),
        embed_corpus!("land"),
        embed_corpus!("road"),
        embed_corpus!("grounds"),
        embed_corpus!("country"),
        embed_corpus!("settlements"),
        embed_corpus!("halts"),
        embed_corpus!("fares"),
        embed_corpus!("passengers"),
        embed_corpus!("arrivals"),
        embed_corpus!("arcs"),
        embed_corpus!("pairs"),
        embed_corpus!("markers"),
        embed_corpus!("stones"),
        embed_corpus!("clues"),
        embed_corpus!("understanding"),
        embed_corpus!("door"),
        embed_corpus!("legacy"),
        embed_corpus!("endings"),
    ]
});

fn parse_bundled(name: &str, json: &str) -> Shared<Corpus> {
    let text = SourceText::new(format!("{BUNDLED_PREFIX}{name}.json"), json);
    Shared::new(Corpus::parse(text).expect("a test reads every bundled corpus"))
}

/// Everything that a preset's corpora define.
#[derive(Debug, Default)]
pub struct Content {
    /// The symbols of all the corpora. It lists the bundled corpora first, and then the user's.
    pub grammar: Grammar,
    /// The storylets of all the corpora.
    pub story: Story,
    /// How many of the grammar's corpora are bundled ones.
    pub bundled_corpus_count: usize,
}

impl Content {
    /// Compiles corpora that have been read already: `user_corpora` are the settings' files. Faults
    /// are left in the grammar's and the story's lists of problems.
    pub fn new(settings: &GrammarSettings, user_corpora: &[Shared<Corpus>]) -> Self {
        let bundled_corpora = if settings.bundled {
            BUNDLED_CORPORA.as_slice()
        } else {
            &[]
        };
        let grammar = Grammar::new(bundled_corpora, user_corpora, &settings.edits);
        let story = read_story(&grammar.corpora);
        Self {
            grammar,
            story,
            bundled_corpus_count: bundled_corpora.len(),
        }
    }

    /// Reads one corpus file.
    pub fn read_corpus(path: &Path) -> Result<Shared<Corpus>, Problem> {
        let corpus = Corpus::parse(SourceText::read(path)?)?;
        Ok(Shared::new(corpus))
    }

    /// Reads and compiles the settings' files, and refuses faults in their form.
    pub fn load(settings: &GrammarSettings) -> Result<Self, Problem> {
        let mut user_corpora = Vec::new();
        for file in &settings.files {
            user_corpora.push(Self::read_corpus(Path::new(file))?);
        }
        let content = Self::new(settings, &user_corpora);
        content.grammar.problems.fail_on_error()?;
        content.story.problems.fail_on_error()?;
        Ok(content)
    }

    /// What a journey is played under, given this content and the preset's balance.
    pub fn game_rules<'a>(&'a self, preset: &'a Preset) -> GameRules<'a> {
        GameRules {
            balance: &preset.game,
            story: &self.story,
            grammar: &self.grammar,
            recency: preset.grammar.recency(),
            land: &preset.land,
            composed: &preset.terrain.composed,
            keeps_text_origins: true,
        }
    }

    /// Every fault of the grammar and the story. A symbol counts as used if it can be reached from
    /// the story, from `axiom`, or from the customary or likeliest axiom of the user's grammar.
    /// `grounds` are the names of those that the land has.
    pub fn check<'a>(
        &self,
        axiom: Option<&str>,
        grounds: impl IntoIterator<Item = &'a str>,
    ) -> Vec<Problem> {
        let grounds: Vec<&str> = grounds.into_iter().collect();
        let entry_points = self.entry_points(axiom, &grounds);
        let mut problems = grammar::check(&self.grammar, &entry_points, &grounds);
        problems.extend(story::check(&self.story, &self.grammar, &grounds));
        // The bundled words are a store to draw on, so those that nothing uses are no fault. Any
        // other warning about them goes too.
        problems.retain(|problem| !is_warning_about_bundled_corpus(problem));
        problems
    }

    /// Every text from which an expansion can start.
    fn entry_points(&self, axiom: Option<&str>, grounds: &[&str]) -> Vec<EntryPoint<'_>> {
        let mut entry_points = story::grammar_entry_points(&self.story, &self.grammar);
        if self.bundled_corpus_count > 0 {
            for text in built_in_texts() {
                entry_points.push(self.entry_point_in_no_file(
                    &text,
                    CorpusFormat::Native,
                    "the game",
                ));
            }
        }
        for ground in grounds {
            if let Some(text) = ground_sight_text(ground, &self.grammar) {
                entry_points.push(self.entry_point_in_no_file(
                    &text,
                    CorpusFormat::Native,
                    "the game",
                ));
            }
        }

        let mut default_axiom = self.grammar.usual_axiom();
        if default_axiom.is_none() && axiom.is_none() {
            default_axiom = self.guess_user_axiom();
        }
        for text in [default_axiom.as_deref(), axiom].into_iter().flatten() {
            entry_points.push(self.entry_point_in_no_file(text, self.grammar.format, "the axiom"));
        }
        entry_points
    }

    /// Messages about this entry point name `origin` in place of a file.
    fn entry_point_in_no_file(
        &self,
        text: &str,
        format: CorpusFormat,
        origin: &'static str,
    ) -> EntryPoint<'_> {
        let (template, _syntax_fault) = self.grammar.parse_template(text, format);
        EntryPoint {
            template,
            format,
            place: Box::new(move || Location::file(origin)),
            stored_as: None,
        }
    }

    /// The likeliest axiom of the user's own grammar, without which all of it would seem unused.
    fn guess_user_axiom(&self) -> Option<String> {
        let first_user_corpus = self.grammar.corpora.get(self.bundled_corpus_count)?;
        // A corpus with storylets is entered through those.
        if first_user_corpus.json.value.get("storylets").is_some() {
            return None;
        }
        self.grammar.likely_axioms().into_iter().next()
    }
}

fn is_warning_about_bundled_corpus(problem: &Problem) -> bool {
    problem.is_warning && problem.location.file.starts_with(BUNDLED_PREFIX)
}
