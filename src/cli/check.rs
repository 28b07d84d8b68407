//! The `check` command, which looks for faults in presets, corpora, storylets and L-systems.

use super::arguments::CheckFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::report;
use crate::files::{FileKind, Location, Problem, ProblemKind, SourceText, lowercase_extension};
use crate::grammar::{Corpus, CorpusFormat};
use crate::land::{FloraInputs, LandSettings};
use crate::lsystem::{LSystem, systems_in_file};
use crate::preset::{Content, GrammarSettings, Preset};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::terrain::Terrain;
use crate::tuning::counted;
use std::fs::DirEntry;
use std::path::{Path, PathBuf};

/// In a folder, only files with these extensions are looked at. `l` is Fractint's, for L-systems.
const CHECKED_EXTENSIONS: [&str; 3] = ["json", "lsys", "l"];
/// A corpus with any of these sections is part of a game.
const STORY_SECTIONS: &[&str] = &[
    "storylets",
    "endings",
    "fates",
    "clues",
    "waymarks",
    "testimony",
    "readers",
];
/// Every L-system is drawn once with this seed, to find the faults that show only then.
const TRIAL_SEED: u64 = 1;

pub fn run(flags: &CheckFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let mut findings = Findings {
        problems: Vec::new(),
        corpora: Vec::new(),
        progress,
    };
    if flags.paths.is_empty() {
        let checked = findings.check_preset(&preset, "the preset");
        findings.record(checked);
    }
    for path in &flags.paths {
        let checked = findings.check_path(path);
        findings.record(checked);
    }
    findings.check_grammars(&preset.land);
    progress.check()?;

    for problem in &findings.problems {
        report(problem);
    }
    let warnings = findings
        .problems
        .iter()
        .filter(|problem| problem.is_warning)
        .count();
    let errors = findings.problems.len() - warnings;
    writeln!(
        out,
        "{}, {}",
        counted(errors, "error"),
        counted(warnings, "warning")
    )?;
    if errors > 0 {
        return Err(Problem::new("the check failed").into());
    }
    Ok(())
}

/// What has been found so far.
struct Findings<'a> {
    problems: Vec<Problem>,
    /// Kept until the end, since one grammar may be spread over several files.
    corpora: Vec<Shared<Corpus>>,
    progress: &'a Progress,
}

impl Findings<'_> {
    /// Keeps the problem that stopped one check, so that the others can go on.
    fn record<T>(&mut self, checked: Result<T, Problem>) {
        if let Err(problem) = checked {
            self.problems.push(problem);
        }
    }

    fn check_path(&mut self, path: &Path) -> Result<(), Problem> {
        self.progress.check()?;
        if path.is_dir() {
            for child in checked_children(path)? {
                let checked = self.check_path(&child);
                self.record(checked);
            }
            return Ok(());
        }
        match FileKind::of_file(path)? {
            FileKind::Corpus => self.corpora.push(Content::read_corpus(path)?),
            FileKind::LSystem => {
                for entry in systems_in_file(&SourceText::read(path)?) {
                    let parse = |text| LSystem::parse(&text, &Default::default());
                    self.check_system(entry.source.and_then(parse));
                }
            }
            FileKind::Preset => {
                let (preset, warnings) = Preset::read(path)?;
                self.problems.extend(warnings);
                self.check_preset(&preset, &path.display().to_string())?;
            }
        }
        Ok(())
    }

    fn check_system(&mut self, parsed: Result<LSystem, Problem>) {
        let drawn = parsed.and_then(|system| system.derive_and_draw(TRIAL_SEED, self.progress));
        self.record(drawn);
    }

    /// Checks a preset's own L-systems, and its corpora together as the game will use them.
    fn check_preset(&mut self, preset: &Preset, preset_name: &str) -> Result<(), Problem> {
        for composed in &preset.terrain.composed {
            let terrain = Terrain {
                landmark: composed.name.clone(),
                ..preset.terrain.clone()
            };
            if let Some(mut warning) = terrain.thin_shapes(preset.seed, terrain.resolution) {
                warning.location.file = format!("{preset_name}, {}", warning.location.file);
                self.problems.push(warning);
            }
        }
        let earlier_problems = self.problems.len();
        for name in preset.lsystems.systems.keys() {
            self.check_system(preset.lsystems.parse_system(name, &[]));
        }
        let has_faulty_system = self.problems.len() > earlier_problems;
        if !has_faulty_system {
            let flora = FloraInputs::new(&preset.land.grounds, &preset.lsystems, TRIAL_SEED);
            self.problems.extend(flora.grow(self.progress)?.problems);
        }
        // These know only their system's name, which alone would not lead to a file.
        for problem in &mut self.problems[earlier_problems..] {
            problem.location.file = format!("{preset_name}, L-system {}", problem.location.file);
        }

        let mut own_corpora = Vec::new();
        for file in &preset.grammar.files {
            own_corpora.push(Content::read_corpus(Path::new(file))?);
        }
        let content = Content::new(&preset.grammar, &own_corpora);
        let problems = content.check(Some(&preset.grammar.axiom), preset.land.ground_names());
        self.problems.extend(problems);
        Ok(())
    }

    /// Checks the corpora that were met. Each Tracery grammar stands alone, while the files in
    /// each other notation make up one grammar. They may name the grounds of `land`.
    fn check_grammars(&mut self, land: &LandSettings) {
        for tracery in self.corpora_in(CorpusFormat::Tracery) {
            self.check_grammar(&[tracery], land);
        }
        for format in [CorpusFormat::Native, CorpusFormat::Prototype] {
            let corpora = self.corpora_in(format);
            if !corpora.is_empty() {
                self.check_grammar(&corpora, land);
            }
        }
    }

    fn corpora_in(&self, format: CorpusFormat) -> Vec<Shared<Corpus>> {
        let matching = self.corpora.iter().filter(|corpus| corpus.format == format);
        matching.cloned().collect()
    }

    fn check_grammar(&mut self, corpora: &[Shared<Corpus>], land: &LandSettings) {
        let settings = GrammarSettings {
            // Storylets are checked on top of the bundled words that they will be played with.
            bundled: corpora.iter().any(|corpus| holds_story(corpus)),
            ..GrammarSettings::default()
        };
        self.problems
            .extend(Content::new(&settings, corpora).check(None, land.ground_names()));
    }
}

fn holds_story(corpus: &Corpus) -> bool {
    let has_section = |section: &&str| corpus.json.value.get(section).is_some();
    corpus.format == CorpusFormat::Native && STORY_SECTIONS.iter().any(has_section)
}

/// What is worth checking in a folder, in the order of their names.
fn checked_children(folder: &Path) -> Result<Vec<PathBuf>, Problem> {
    let listing = std::fs::read_dir(folder).map_err(|error| {
        let problem = Location::file(folder.display()).error(format!("cannot be read: {error}"));
        problem.of_kind(ProblemKind::Io(error.kind()))
    })?;
    let wanted = listing.flatten().filter(is_worth_checking);
    let mut children: Vec<PathBuf> = wanted.map(|entry| entry.path()).collect();
    children.sort();
    Ok(children)
}

fn is_worth_checking(entry: &DirEntry) -> bool {
    let path = entry.path();
    let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
    // This is false of a link to a folder, which might lead round in a ring.
    let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
    let is_known_file =
        path.is_file() && CHECKED_EXTENSIONS.contains(&lowercase_extension(&path).as_str());
    !is_hidden && (is_folder || is_known_file)
}
