//! Opening a file of any kind. Whatever goes wrong, the editor keeps what it had.

use super::dialogs::Dialog;
use super::layout::Tab;
use super::{Editor, corpora};
use crate::files::{FileKind, Problem, Text};
use crate::grammar::{Format, Grammar};
use crate::lsystem::{Entry, entries};
use crate::preset::Preset;
use std::path::{Path, PathBuf};

/// The name under which a preset holds a corpus.
pub fn full_name(path: &Path) -> String {
    path.canonicalize()
        .unwrap_or_else(|_| path.to_owned())
        .display()
        .to_string()
}

impl Editor {
    /// A preset replaces the document, and a corpus replaces any Tracery grammar with its edits. The rest only adds.
    pub(super) fn opening_discards_work(&self, path: &Path) -> bool {
        match FileKind::of(path) {
            Ok(FileKind::Preset) => Preset::read(path).is_ok(),
            Ok(FileKind::Corpus) => self
                .desk
                .preset
                .grammar
                .edits
                .keys()
                .any(|key| key.starts_with('#')),
            Ok(FileKind::LSystem) | Err(_) => false,
        }
    }

    pub(super) fn open(&mut self, path: &Path) {
        let opened = FileKind::of(path).and_then(|kind| match kind {
            FileKind::Preset => self.open_preset(path),
            FileKind::Corpus => self.open_corpus(path),
            FileKind::LSystem => self.open_lsystem(path),
        });
        match opened {
            Ok(()) => {
                self.desk.settings.remember(path);
                self.desk.notices.tell(format!("Opened {}", path.display()));
            }
            Err(problem) => self.desk.notices.problems([problem]),
        }
    }

    pub(super) fn take_preset(&mut self, preset: Preset, path: Option<PathBuf>) {
        self.document.replace(&preset, preset.clone(), path);
        self.desk.preset = preset;
        self.desk.notices.problems.clear();
    }

    fn open_preset(&mut self, path: &Path) -> Result<(), Problem> {
        let (preset, warnings) = Preset::read(path)?;
        self.take_preset(preset, Some(path.to_owned()));
        self.desk.notices.problems(warnings);
        Ok(())
    }

    fn open_corpus(&mut self, path: &Path) -> Result<(), Problem> {
        let (corpus, name) = (corpora::read(path)?, full_name(path));
        let (settings, known) = (&mut self.desk.preset.grammar, &self.desk.corpora);
        // Every Tracery grammar has its own `origin`, so two cannot be open together.
        let before = settings.files.len();
        settings.files.retain(|file| {
            known
                .get(file)
                .is_none_or(|other| other.format != Format::Tracery)
        });
        settings.edits.retain(|key, _| !key.starts_with('#'));
        let was_tracery = settings.files.len() < before;
        settings.files.retain(|file| *file != name);
        settings.files.insert(
            if corpus.format == Format::Tracery {
                0
            } else {
                settings.files.len()
            },
            name,
        );
        let alone = Grammar::new(&[], &[corpus], &Default::default());
        self.desk
            .notices
            .problems(alone.problems.iter().rev().cloned());
        let start = alone
            .usual_axiom()
            .or_else(|| alone.likely_axioms().into_iter().next());
        settings.axiom = start.unwrap_or_else(|| {
            if was_tracery {
                Preset::default().grammar.axiom
            } else {
                settings.axiom.clone()
            }
        });
        self.layout.reveal(if alone.symbols.is_empty() {
            Tab::Story
        } else {
            Tab::Grammar
        });
        Ok(())
    }

    fn open_lsystem(&mut self, path: &Path) -> Result<(), Problem> {
        let mut entries = entries(&Text::read(path)?);
        if entries.len() > 1 {
            self.dialogs.push_back(Dialog::Entries(entries));
            return Ok(());
        }
        entries.pop().map_or(Ok(()), |entry| self.take_entry(entry))
    }

    /// A system with faults is taken too, since the panel is the place to mend it; but not just any text.
    pub(super) fn take_entry(&mut self, Entry { name, source }: Entry) -> Result<(), Problem> {
        let source = source?;
        if !["->", "→", "axiom"]
            .iter()
            .any(|sign| source.content.contains(sign))
        {
            crate::lsystem::System::parse(&source, &Default::default())?;
        }
        let lsystems = &mut self.desk.preset.lsystems;
        lsystems.selected = lsystems.adopt(&name, &source.content);
        self.layout.reveal(Tab::LSystems);
        Ok(())
    }
}
