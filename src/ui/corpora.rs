//! The preset's corpus files: read, watched for changes, and merged with the editor's edits.

use super::edit_bases::EditBases;
use super::file_watcher::{FileChange, FileWatcher};
use super::job::Job;
use super::notices::Notices;
use crate::files::{Problem, ProblemList};
use crate::game::read_story;
use crate::grammar::{Corpus, SymbolDefinition};
use crate::preset::{Content, GrammarSettings};
use crate::shared::Shared;
use egui::Context;
use std::collections::BTreeMap;
use std::path::Path;

/// Reads a corpus, and fails if its symbols or story are malformed. Mistakes within the text of
/// its rules are left for the checks to show.
pub fn read_corpus(path: &Path) -> Result<Shared<Corpus>, Problem> {
    let corpus = Content::read_corpus(path)?;
    corpus.problems.fail_on_error()?;
    let story = read_story(std::slice::from_ref(&corpus));
    story.problems.fail_on_error()?;
    Ok(corpus)
}

/// A file whose version of some edited symbols has changed, or has never been seen.
pub struct Conflict {
    pub file: String,
    /// The keys of those symbols.
    pub symbols: Vec<String>,
}

/// Everything that the merged grammar and story are made from.
#[derive(Default, PartialEq)]
struct ContentInputs {
    uses_bundled: bool,
    edits: BTreeMap<String, SymbolDefinition>,
    /// The preset's own files, in its order.
    own_corpora: Vec<Shared<Corpus>>,
}

/// Keeps a window's grammar and story in step with the preset and with the files on disk.
pub struct Corpora {
    /// The latest merged grammar and story. After a change it lags until the merge has finished.
    pub content: Shared<Content>,
    /// Waiting to be put to the user.
    pub conflicts: Vec<Conflict>,
    /// The last good reading of each of the preset's files, if there has been one.
    readings: BTreeMap<String, Option<Shared<Corpus>>>,
    edit_bases: EditBases,
    inputs: Shared<ContentInputs>,
    /// False until the inputs first change, since the opening merge is not left to the job.
    has_changed: bool,
    merge_job: Job<Shared<ContentInputs>, Shared<Content>>,
    watcher: FileWatcher<Result<Shared<Corpus>, Problem>>,
}

impl Corpora {
    /// Reads and merges at once, so that the first frame already has its story.
    pub fn new(ctx: &Context, settings: &GrammarSettings, notices: &mut Notices) -> Self {
        let mut corpora = Self {
            content: Shared::default(),
            conflicts: Vec::new(),
            readings: BTreeMap::new(),
            edit_bases: EditBases::unknown(&settings.edits),
            inputs: Shared::default(),
            has_changed: false,
            merge_job: Job::uninterrupted(),
            watcher: FileWatcher::new(ctx, read_corpus),
        };
        corpora.follow_file_list(settings, notices);
        corpora.refresh_inputs(settings);
        corpora.content = Shared::new(Content::new(settings, &corpora.inputs.own_corpora));
        corpora
    }

    /// The last good reading of one of the preset's files.
    pub fn get(&self, file: &str) -> Option<Shared<Corpus>> {
        self.readings.get(file)?.clone()
    }

    /// Takes a corpus that the editor has just written, so that it is not mistaken for an outside
    /// change.
    pub fn record_saved(&mut self, file: &str, corpus: Corpus) {
        self.readings
            .insert(file.to_owned(), Some(Shared::new(corpus)));
    }

    /// Call when the edits come from elsewhere, as with a preset that has just been opened.
    pub fn take_up_edits(&mut self, settings: &GrammarSettings) {
        self.edit_bases = EditBases::unknown(&settings.edits);
        self.conflicts.clear();
    }

    /// Settles a conflict in favour of the edits, which can then be saved over the file's rules.
    pub fn keep_edits(&mut self, conflict: &Conflict) {
        let corpora: Vec<_> = self.readings.values().flatten().cloned().collect();
        for key in &conflict.symbols {
            self.edit_bases.accept(key, &corpora);
        }
    }

    /// Whether the edits can be saved without losing anything that the user has not seen. If not,
    /// the conflicts are left to be asked about. It does not wait for the watcher to notice them.
    pub fn check_before_saving(
        &mut self,
        settings: &GrammarSettings,
        notices: &mut Notices,
    ) -> bool {
        self.edit_bases
            .follow(&settings.edits, &self.inputs.own_corpora);
        for file in &settings.files {
            if let Ok(corpus) = read_corpus(Path::new(file)) {
                self.reload(file, corpus, settings, notices);
            }
        }
        if self.conflicts.is_empty() {
            self.find_unseen_rules(settings);
        }
        self.conflicts.is_empty()
    }

    fn find_unseen_rules(&mut self, settings: &GrammarSettings) {
        for file in &settings.files {
            let Some(corpus) = self.get(file) else {
                continue;
            };
            let mut symbols = Vec::new();
            for (key, edit) in &settings.edits {
                if self.edit_bases.drops_unseen_rule(key, edit, &corpus) {
                    symbols.push(key.clone());
                }
            }
            if !symbols.is_empty() {
                self.conflicts.push(Conflict {
                    file: file.clone(),
                    symbols,
                });
            }
        }
    }

    /// Call on every frame.
    pub fn update(&mut self, ctx: &Context, settings: &GrammarSettings, notices: &mut Notices) {
        // First, since an edit from the last frame was made over the files as they were then.
        self.edit_bases
            .follow(&settings.edits, &self.inputs.own_corpora);
        while let Some(FileChange { file, reading }) = self.watcher.next_change() {
            match reading {
                Ok(corpus) => {
                    notices
                        .problems
                        .retain(|problem| problem.location.file != file);
                    self.reload(&file, corpus, settings, notices);
                }
                Err(problem) => notices.report([problem]),
            }
        }
        self.follow_file_list(settings, notices);
        self.has_changed |= self.refresh_inputs(settings);
        if self.has_changed {
            self.merge_in_background(ctx, settings);
        }
    }

    /// Reads files that the preset has gained, and forgets those that it has lost.
    fn follow_file_list(&mut self, settings: &GrammarSettings, notices: &mut Notices) {
        let has_gained = settings
            .files
            .iter()
            .any(|file| !self.readings.contains_key(file));
        let has_lost = self
            .readings
            .keys()
            .any(|file| !settings.files.contains(file));
        if !has_gained && !has_lost {
            return;
        }
        self.readings
            .retain(|file, _| settings.files.contains(file));
        for file in &settings.files {
            if self.readings.contains_key(file) {
                continue;
            }
            let reading = read_corpus(Path::new(file));
            if let Err(problem) = &reading {
                notices.report([problem.clone()]);
            }
            self.readings.insert(file.clone(), reading.ok());
        }
        self.watcher.watch(settings.files.clone());
    }

    /// Brings the inputs up to date, and says whether they changed.
    fn refresh_inputs(&mut self, settings: &GrammarSettings) -> bool {
        let own_corpora: Vec<_> = settings
            .files
            .iter()
            .filter_map(|file| self.get(file))
            .collect();
        let is_current = self.inputs.uses_bundled == settings.bundled
            && self.inputs.edits == settings.edits
            && self.inputs.own_corpora == own_corpora;
        if !is_current {
            self.inputs = Shared::new(ContentInputs {
                uses_bundled: settings.bundled,
                edits: settings.edits.clone(),
                own_corpora,
            });
        }
        !is_current
    }

    fn merge_in_background(&mut self, ctx: &Context, settings: &GrammarSettings) {
        self.merge_job.request(ctx, self.inputs.clone(), || {
            let settings = settings.clone();
            let inputs = self.inputs.clone();
            move |_: &_| Ok(Shared::new(Content::new(&settings, &inputs.own_corpora)))
        });
        if let Some(merged) = self.merge_job.value.take() {
            self.content = merged;
        }
    }

    /// Takes a new reading of a file, and notes where it clashes with unsaved edits.
    fn reload(
        &mut self,
        file: &str,
        new: Shared<Corpus>,
        settings: &GrammarSettings,
        notices: &mut Notices,
    ) {
        let Some(reading) = self.readings.get_mut(file) else {
            return;
        };
        if reading
            .as_ref()
            .is_some_and(|old| old.json.text == new.json.text)
        {
            return;
        }
        let old = reading.replace(new.clone());
        let mut symbols = Vec::new();
        for (key, edit) in &settings.edits {
            let before = old.as_ref().and_then(|old| definition_in(old, key));
            let after = definition_in(&new, key);
            if after != before && after != Some(edit) {
                symbols.push(key.clone());
            }
        }
        if !symbols.is_empty() {
            self.conflicts.push(Conflict {
                file: file.to_owned(),
                symbols,
            });
        }
        notices.confirm(format!("Reloaded {file}"));
    }
}

/// What one corpus says of a symbol.
pub fn definition_in<'a>(corpus: &'a Corpus, key: &str) -> Option<&'a SymbolDefinition> {
    let (_name, definition) = corpus.symbols.get(key)?;
    Some(definition)
}
