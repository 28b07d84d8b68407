//! `check`.

use super::Call;
use super::arguments::CheckFlags;
use super::terminal::Outcome;
use crate::files::{FileKind, Place, Problem, Text, extension};
use crate::grammar::{Corpus, Format};
use crate::lsystem::{System, entries};
use crate::preset::{Content, GrammarSettings, Preset};
use crate::progress::Progress;
use crate::shared::Shared;
use std::path::{Path, PathBuf};

/// What has been found so far.
struct Findings<'a> {
    problems: Vec<Problem>,
    /// Kept until the end, since one grammar may be spread over several files.
    corpora: Vec<Shared<Corpus>>,
    progress: &'a Progress,
}

impl Findings<'_> {
    fn path(&mut self, path: &Path) -> Result<(), Problem> {
        self.progress.check()?;
        if path.is_dir() {
            let listing = std::fs::read_dir(path).map_err(|error| {
                Place::file(path.display()).error(format!("cannot be read: {error}"))
            })?;
            // Links to folders are not followed, since they may lead round in a ring.
            let is_wanted = |entry: &std::fs::DirEntry| {
                !entry.file_name().to_string_lossy().starts_with('.')
                    && (entry.file_type().is_ok_and(|kind| kind.is_dir())
                        || (entry.path().is_file()
                            && ["json", "lsys", "l"].contains(&&*extension(&entry.path()))))
            };
            let mut children: Vec<PathBuf> = listing
                .flatten()
                .filter(is_wanted)
                .map(|entry| entry.path())
                .collect();
            children.sort();
            children
                .iter()
                .for_each(|child| self.attempt(|findings| findings.path(child)));
            return Ok(());
        }
        match FileKind::of(path)? {
            FileKind::Corpus => self.corpora.push(Content::read_corpus(path)?),
            FileKind::LSystem => entries(&Text::read(path)?).into_iter().for_each(|entry| {
                self.system(
                    entry
                        .source
                        .and_then(|text| System::parse(&text, &Default::default())),
                )
            }),
            FileKind::Preset => {
                let (preset, warnings) = Preset::read(path)?;
                self.problems.extend(warnings);
                self.preset(&preset, &path.display().to_string())?;
            }
        }
        Ok(())
    }

    fn attempt(&mut self, check: impl FnOnce(&mut Self) -> Result<(), Problem>) {
        if let Err(problem) = check(self) {
            self.problems.push(problem);
        }
    }

    fn system(&mut self, system: Result<System, Problem>) {
        self.problems.extend(
            system
                .and_then(|system| system.drawing(1, self.progress))
                .err(),
        );
    }

    fn preset(&mut self, preset: &Preset, name: &str) -> Result<(), Problem> {
        let first = self.problems.len();
        preset
            .lsystems
            .systems
            .keys()
            .for_each(|system| self.system(preset.lsystems.system(system, &[])));
        for problem in &mut self.problems[first..] {
            problem.place.file = format!("{name}, L-system {}", problem.place.file);
        }
        let own: Vec<_> = preset
            .grammar
            .files
            .iter()
            .map(|file| Content::read_corpus(Path::new(file)))
            .collect::<Result<_, _>>()?;
        self.problems
            .extend(Content::new(&preset.grammar, &own).check(Some(&preset.grammar.axiom)));
        Ok(())
    }

    /// Tracery grammars stand alone. Storylets are checked on top of the bundled words that they will be played with.
    fn grammars(&mut self) {
        let of = |format| {
            self.corpora
                .iter()
                .filter(|corpus| corpus.format == format)
                .cloned()
                .collect::<Vec<_>>()
        };
        let groups = of(Format::Tracery)
            .into_iter()
            .map(|corpus| vec![corpus])
            .chain([of(Format::Native), of(Format::Prototype)]);
        for group in groups.filter(|group| !group.is_empty()).collect::<Vec<_>>() {
            let has_story = |corpus: &Shared<Corpus>| {
                corpus.format == Format::Native
                    && ["storylets", "endings", "fates"]
                        .iter()
                        .any(|section| corpus.json.value.get(section).is_some())
            };
            let settings = GrammarSettings {
                bundled: group.iter().any(has_story),
                ..GrammarSettings::default()
            };
            self.problems
                .extend(Content::new(&settings, &group).check(None));
        }
    }
}

pub fn run(
    flags: &CheckFlags,
    Call {
        preset,
        out,
        progress,
    }: Call,
) -> Outcome {
    let mut findings = Findings {
        problems: Vec::new(),
        corpora: Vec::new(),
        progress,
    };
    if flags.paths.is_empty() {
        findings.attempt(|findings| findings.preset(&preset, "the preset"));
    }
    flags
        .paths
        .iter()
        .for_each(|path| findings.attempt(|findings| findings.path(path)));
    findings.grammars();
    progress.check()?;
    findings.problems.iter().for_each(super::terminal::report);
    let warnings = findings
        .problems
        .iter()
        .filter(|problem| problem.is_warning)
        .count();
    let errors = findings.problems.len() - warnings;
    let counted =
        |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    writeln!(
        out,
        "{}, {}",
        counted(errors, "error"),
        counted(warnings, "warning")
    )?;
    if errors > 0 {
        Err(Problem::new("the check failed").into())
    } else {
        Ok(())
    }
}
