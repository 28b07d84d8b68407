//! Opening a file of any kind. Whatever goes wrong, the editor keeps what it had.

use super::corpus_edits::listed_name;
use super::dialogs::Dialog;
use super::known_file::KnownFile;
use super::linked_files::LinkedSystem;
use super::panel_id::PanelId;
use super::recovery::LostWork;
use super::state::Editor;
use crate::files::{FileKind, Problem, SourceText};
use crate::grammar::{CorpusFormat, Grammar, is_tracery_key};
use crate::lsystem::{LSystem, LSystemEntry, systems_in_file};
use crate::preset::{GrammarSettings, Preset};
use crate::ui::Session;
use crate::ui::corpora::read_corpus;
use std::path::{Path, PathBuf};

/// Text with none of these is unlikely to have been meant as an L-system.
const SIGNS_OF_AN_LSYSTEM: [&str; 3] = ["->", "→", "axiom"];

/// Whether opening this file would replace the document.
pub fn is_readable_preset(path: &Path) -> bool {
    FileKind::of_file(path) == Ok(FileKind::Preset) && Preset::read(path).is_ok()
}

/// Whether this file is a corpus that would take the place of an edited Tracery grammar.
pub fn would_drop_tracery_edits(editor: &Editor, path: &Path) -> bool {
    let session = &editor.workspace.session;
    let has_edits = session
        .preset
        .grammar
        .edits
        .keys()
        .any(|key| is_tracery_key(key));
    has_edits
        && !is_open_tracery_grammar(session, &listed_name(path))
        && FileKind::of_file(path) == Ok(FileKind::Corpus)
        && read_corpus(path).is_ok()
}

fn is_open_tracery_grammar(session: &Session, file: &str) -> bool {
    let corpus = session.corpora.get(file);
    corpus.is_some_and(|corpus| corpus.format == CorpusFormat::Tracery)
}

/// Opens a preset, corpus or L-system, and says how that went.
pub fn open(editor: &mut Editor, path: &Path) {
    let opened = FileKind::of_file(path).and_then(|kind| match kind {
        FileKind::Preset => open_preset(editor, path),
        FileKind::Corpus => open_corpus(editor, path),
        FileKind::LSystem => open_lsystem(editor, path),
    });
    let session = &mut editor.workspace.session;
    match opened {
        Ok(()) => {
            session.settings.remember(path);
            session
                .notices
                .confirm(format!("Opened {}", path.display()));
        }
        Err(problem) => session.notices.report([problem]),
    }
}

/// Makes a preset the document, with no history and nothing unsaved.
pub fn replace_document(editor: &mut Editor, preset: Preset, path: Option<PathBuf>) {
    editor.document.replace(&preset, preset.clone(), path);
    editor.workspace.session.preset = preset;
    forget_old_document(editor);
    editor.workspace.session.notices.problems.clear();
}

/// Drops the links of a document that has gone, and any questions about its files.
fn forget_old_document(editor: &mut Editor) {
    let session = &mut editor.workspace.session;
    session.corpora.take_up_edits(&session.preset.grammar);
    editor.linked_files.systems.clear();
    editor.dialogs.retain(|dialog| {
        !matches!(
            dialog,
            Dialog::FileConflict(_) | Dialog::CorpusConflict(_) | Dialog::Overwrite(_)
        )
    });
}

/// Makes a killed editor's work the document, still unsaved.
pub fn restore(editor: &mut Editor, work: LostWork) {
    let path = work.document_file.as_ref().map(|file| file.path.clone());
    let stored = match path.as_deref().map(Preset::read) {
        Some(Ok((stored, _warnings))) => stored,
        Some(Err(_)) | None => Preset::default(),
    };
    editor.document.replace(&work.preset, stored, path);
    // As the killed editor knew it, so that a change made since then is asked about.
    editor.document.file = work.document_file.clone();
    editor.workspace.session.preset = work.preset.clone();
    forget_old_document(editor);
    editor.recovery.adopt(work);
    // Any other lost work waits for the next start, so that it cannot replace this.
    editor
        .dialogs
        .retain(|dialog| !matches!(dialog, Dialog::LostWork(_)));
}

fn open_preset(editor: &mut Editor, path: &Path) -> Result<(), Problem> {
    let (preset, warnings) = Preset::read(path)?;
    replace_document(editor, preset, Some(path.to_owned()));
    editor.workspace.session.notices.report(warnings);
    Ok(())
}

/// Adds a corpus to the preset, and points the Grammar panel's debugger at it.
fn open_corpus(editor: &mut Editor, path: &Path) -> Result<(), Problem> {
    let corpus = read_corpus(path)?;
    let name = listed_name(path);
    let session = &mut editor.workspace.session;

    // Every Tracery grammar starts from a symbol named `origin`, so two cannot be open together.
    let mut tracery_files = session.preset.grammar.files.clone();
    tracery_files.retain(|file| is_open_tracery_grammar(session, file));
    let had_tracery_file = !tracery_files.is_empty();
    let settings = &mut session.preset.grammar;
    settings
        .files
        .retain(|file| !tracery_files.contains(file) && *file != name);
    let is_same_grammar_again = tracery_files.contains(&name);
    if !is_same_grammar_again {
        settings.edits.retain(|key, _| !is_tracery_key(key));
    }

    // The first file decides the notation that the debugger reads its axiom in.
    if corpus.format == CorpusFormat::Tracery {
        settings.files.insert(0, name);
    } else {
        settings.files.push(name);
    }

    let corpus_alone = Grammar::new(&[], &[corpus], &Default::default());
    // Notices show the newest first, and these should read from the top of the file.
    session
        .notices
        .report(corpus_alone.problems.iter().rev().cloned());
    let likeliest_axiom = || corpus_alone.likely_axioms().into_iter().next();
    if let Some(axiom) = corpus_alone.usual_axiom().or_else(likeliest_axiom) {
        settings.axiom = axiom;
    } else if had_tracery_file {
        settings.axiom = GrammarSettings::default().axiom;
    }

    let holds_only_story = corpus_alone.symbols.is_empty();
    let panel = if holds_only_story {
        PanelId::STORY
    } else {
        PanelId::GRAMMAR
    };
    editor.dock.layout.reveal(panel);
    Ok(())
}

/// A `.l` file, from the program Fractint, may hold many systems. Then the user is asked for one.
fn open_lsystem(editor: &mut Editor, path: &Path) -> Result<(), Problem> {
    let mut entries = systems_in_file(&SourceText::read(path)?);
    if entries.len() > 1 {
        editor
            .dialogs
            .push_back(Dialog::ChooseSystem(path.to_owned(), entries));
        return Ok(());
    }
    match entries.pop() {
        Some(only) => add_system(editor, path, only),
        None => Ok(()),
    }
}

/// Adds an L-system to the preset and shows it. One with errors is taken too, since the panel is
/// the place to mend it; but not just any text.
pub fn add_system(editor: &mut Editor, path: &Path, entry: LSystemEntry) -> Result<(), Problem> {
    let source = entry.source?;
    let looks_like_a_system = SIGNS_OF_AN_LSYSTEM
        .iter()
        .any(|sign| source.content.contains(sign));
    if !looks_like_a_system {
        LSystem::parse(&source, &Default::default())?;
    }
    let lsystems = &mut editor.workspace.session.preset.lsystems;
    lsystems.selected = lsystems.add_system(&entry.name, &source.content);
    editor.linked_files.link(LinkedSystem {
        file: KnownFile::new(path.to_owned()),
        entry_name: entry.name,
        system_name: lsystems.selected.clone(),
        text_as_read: source.content,
    });
    editor.dock.layout.reveal(PanelId::LSYSTEMS);
    Ok(())
}
