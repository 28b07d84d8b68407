//! The preset's corpus files: read, watched for changes, and merged with the editor's edits.

use super::job::Job;
use super::notices::Notices;
use crate::files::{Problem, Problems, write_text};
use crate::grammar::{Corpus, Definition};
use crate::preset::{Content, GrammarSettings};
use crate::shared::Shared;
use egui::Context;
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, SystemTime};

const POLL: Duration = Duration::from_millis(250);

type Reading = Result<Shared<Corpus>, Problem>;

/// A file that changed under symbols that have unsaved edits.
pub struct Conflict {
    pub file: String,
    pub symbols: Vec<String>,
}

/// What content is made from.
#[derive(PartialEq)]
struct Sources {
    bundled: bool,
    edits: BTreeMap<String, Definition>,
    own: Vec<Shared<Corpus>>,
}

pub struct Corpora {
    pub content: Shared<Content>,
    pub conflicts: Vec<Conflict>,
    /// The last good reading of each file.
    files: BTreeMap<String, Option<Shared<Corpus>>>,
    first_sources: Option<Shared<Sources>>,
    sources: Shared<Sources>,
    job: Job<Shared<Sources>, Shared<Content>>,
    to_watch: Sender<Vec<String>>,
    changes: Receiver<(String, Reading)>,
}

/// A corpus whose form is sound. Faults in its rules are left for the checks to show.
pub fn read(path: &Path) -> Reading {
    let corpus = Content::read_corpus(path)?;
    corpus.problems.refuse_errors()?;
    crate::game::read_story(std::slice::from_ref(&corpus))
        .problems
        .refuse_errors()?;
    Ok(corpus)
}

/// Small files are hashed too, since a quick save can leave time and length as they were.
fn fingerprint(path: &str) -> Option<(Option<SystemTime>, u64, u64)> {
    let metadata = std::fs::metadata(path)
        .ok()
        .filter(std::fs::Metadata::is_file)?;
    let bytes = if metadata.len() < 1 << 20 {
        std::fs::read(path).ok()?
    } else {
        Vec::new()
    };
    Some((
        metadata.modified().ok(),
        metadata.len(),
        rustc_hash::FxBuildHasher.hash_one(bytes),
    ))
}

/// Polls by path, which sees a save by rename and works on every file system. Ends when the editor does.
fn watch(ctx: &Context, to_watch: &Receiver<Vec<String>>, changes: &Sender<(String, Reading)>) {
    let mut seen = BTreeMap::new();
    loop {
        match to_watch.recv_timeout(POLL) {
            Ok(paths) => seen = paths.into_iter().map(|path| (path, None)).collect(),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
        for (path, last) in &mut seen {
            // A file that is missing for a moment is being replaced.
            if let Some(now) = fingerprint(path).filter(|now| Some(now) != last.as_ref()) {
                *last = Some(now);
                let _ = changes.send((path.clone(), read(Path::new(path))));
                ctx.request_repaint();
            }
        }
    }
}

impl Corpora {
    pub fn new(ctx: &Context, settings: &GrammarSettings, notices: &mut Notices) -> Self {
        let ((to_watch, paths), (sender, changes), waker) = (channel(), channel(), ctx.clone());
        std::thread::spawn(move || watch(&waker, &paths, &sender));
        let sources = Shared::new(Sources {
            bundled: false,
            edits: BTreeMap::new(),
            own: Vec::new(),
        });
        let mut corpora = Self {
            content: Shared::default(),
            conflicts: Vec::new(),
            files: BTreeMap::new(),
            first_sources: None,
            sources,
            job: Job::patient(),
            to_watch,
            changes,
        };
        corpora.follow(settings, notices);
        corpora.content = Shared::new(Content::new(settings, &corpora.sources.own));
        corpora.first_sources = Some(corpora.sources.clone());
        corpora
    }

    /// Reads files that the preset has gained, and forgets those that it has lost.
    fn follow(&mut self, settings: &GrammarSettings, notices: &mut Notices) {
        if !settings
            .files
            .iter()
            .all(|file| self.files.contains_key(file))
            || !self.files.keys().all(|file| settings.files.contains(file))
        {
            self.files.retain(|file, _| settings.files.contains(file));
            for file in &settings.files {
                self.files.entry(file.clone()).or_insert_with(|| {
                    read(Path::new(file))
                        .map_err(|problem| notices.problems([problem]))
                        .ok()
                });
            }
            let _ = self.to_watch.send(settings.files.clone());
        }
        let own: Vec<_> = settings
            .files
            .iter()
            .filter_map(|file| self.get(file))
            .collect();
        if (self.sources.bundled, &self.sources.edits, &self.sources.own)
            != (settings.bundled, &settings.edits, &own)
        {
            self.sources = Shared::new(Sources {
                bundled: settings.bundled,
                edits: settings.edits.clone(),
                own,
            });
        }
    }

    pub fn get(&self, file: &str) -> Option<Shared<Corpus>> {
        self.files.get(file).cloned().flatten()
    }

    pub fn update(&mut self, ctx: &Context, settings: &GrammarSettings, notices: &mut Notices) {
        while let Ok((file, reading)) = self.changes.try_recv() {
            notices
                .problems
                .retain(|problem| problem.place.file != file || reading.is_err());
            match reading {
                Ok(corpus) => self.reload(&file, corpus, settings, notices),
                Err(problem) => notices.problems([problem]),
            }
        }
        self.follow(settings, notices);
        self.first_sources.take_if(|first| *first != self.sources);
        if self.first_sources.is_none() {
            self.job.want(ctx, self.sources.clone(), || {
                let (settings, sources) = (settings.clone(), self.sources.clone());
                move |_: &_| Ok(Shared::new(Content::new(&settings, &sources.own)))
            });
            self.content = self
                .job
                .value
                .take()
                .unwrap_or_else(|| self.content.clone());
        }
    }

    fn reload(
        &mut self,
        file: &str,
        new: Shared<Corpus>,
        settings: &GrammarSettings,
        notices: &mut Notices,
    ) {
        let Some(slot) = self.files.get_mut(file).filter(|old| {
            old.as_ref()
                .is_none_or(|old| old.json.text != new.json.text)
        }) else {
            return;
        };
        let old = slot.replace(new.clone());
        let definition =
            |corpus: &Corpus, key: &str| corpus.symbols.get(key).map(|symbol| symbol.1.clone());
        let clashes = |(key, edit): &(&String, &Definition)| {
            definition(&new, key) != old.as_ref().and_then(|old| definition(old, key))
                && definition(&new, key).as_ref() != Some(*edit)
        };
        let symbols: Vec<_> = settings
            .edits
            .iter()
            .filter(clashes)
            .map(|edit| edit.0.clone())
            .collect();
        self.conflicts
            .extend((!symbols.is_empty()).then(|| Conflict {
                file: file.to_owned(),
                symbols,
            }));
        notices.tell(format!("Reloaded {file}"));
    }

    /// The files that define a symbol. One that none defines belongs to the last that is in its notation.
    pub fn homes(&self, key: &str, settings: &GrammarSettings) -> Vec<String> {
        let files = || {
            settings
                .files
                .iter()
                .filter_map(|file| Some((file.clone(), self.get(file)?)))
        };
        let holders: Vec<_> = files()
            .filter(|(_, corpus)| corpus.symbols.contains_key(key))
            .map(|file| file.0)
            .collect();
        let fits = |corpus: &Corpus| {
            (corpus.format == crate::grammar::Format::Tracery) == key.starts_with('#')
        };
        if holders.is_empty() {
            files()
                .rfind(|(_, corpus)| fits(corpus))
                .map(|file| file.0)
                .into_iter()
                .collect()
        } else {
            holders
        }
    }

    /// Writes each edit that has a home into its file, and takes it out of the preset.
    pub fn save_edits(&mut self, settings: &mut GrammarSettings, notices: &mut Notices) {
        for (key, definition) in settings.edits.clone() {
            let homes = self.homes(&key, settings);
            let held = |file: &String| {
                self.get(file)
                    .and_then(|corpus| Some(corpus.symbols.get(&key)?.1.rules.clone()))
                    .unwrap_or_default()
            };
            // Where several files add to one symbol, a rule goes back to the file that had it, and new ones to the last.
            let held: Vec<_> = homes.iter().map(held).collect();
            let home_of = |text: &str| {
                if homes.len() == 1 {
                    0
                } else {
                    held.iter()
                        .position(|rules| rules.iter().any(|rule| rule.text == text))
                        .unwrap_or(homes.len() - 1)
                }
            };
            let saved = homes.iter().enumerate().try_for_each(|(index, file)| {
                let share = Definition {
                    rules: definition
                        .rules
                        .iter()
                        .filter(|rule| home_of(&rule.text) == index)
                        .cloned()
                        .collect(),
                    ..definition.clone()
                };
                // From the file as it is now, so that a change not yet noticed is not lost.
                let corpus = read(Path::new(file))?.with_symbol(&key, &share)?;
                write_text(Path::new(file), &corpus.json.text.content)?;
                self.files.insert(file.clone(), Some(Shared::new(corpus)));
                notices.tell(format!("Saved {file}"));
                Ok(())
            });
            if saved.is_ok() && !homes.is_empty() {
                settings.edits.remove(&key);
            }
            notices.problems(saved.err());
        }
    }
}
