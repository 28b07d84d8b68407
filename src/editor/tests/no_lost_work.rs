//! The rule itself: every edit is on disk, is in the document, or was given up in answer to a
//! question.
//!
//! Each edit, ours or another program's, adds a word of its own, such as `work17x`. Seeded runs mix
//! those with opens, saves, exports and kills, on a few files whose names are soon all in use, and
//! answer every question at random. After each step, every word must still be found somewhere.

use super::test_editor::TestEditor;
use crate::dice::Dice;
use crate::editor::command::Command;
use crate::editor::dialogs::Dialog;
use crate::editor::path_purpose::PathPurpose;
use crate::files::pretty_json;
use crate::grammar::{Rule, SymbolDefinition};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const SEEDS: u64 = 12;
const STEPS: usize = 60;

/// The files that each run starts with.
const FILES: [(&str, &str); 6] = [
    ("one.json", r#"{"version": 1}"#),
    ("two.json", r#"{"version": 1, "seed": 2}"#),
    (
        "words.json",
        r#"{"version": 1, "symbols": {"ORIGIN": ["plain"]}}"#,
    ),
    ("first.json", r#"{"origin": ["first"]}"#),
    ("second.json", r#"{"origin": ["second"]}"#),
    ("mine.lsys", "steps: 1\naxiom: F\nF -> F+F\n"),
];
/// Names that are free at first.
const NEW_NAMES: [&str; 3] = ["new.json", "newer.json", "new.lsys"];

/// What an answer gives up, besides nothing.
#[derive(Clone, Copy)]
enum GivesUp {
    Nothing,
    /// Whatever goes as a direct result.
    WhatVanishes,
    /// Whatever leaves the document, even if a file has it until the next save.
    WhatLeavesTheDocument,
    /// What the changed file has and the document lacks, though it goes only at the next save.
    TheFilesVersion,
}

struct Run {
    editor: TestEditor,
    dice: Dice,
    words_made: usize,
    /// The words that must still exist.
    owed: BTreeSet<String>,
    /// What has been done, for the message of a failure.
    history: Vec<String>,
}

fn words_in(text: &str) -> BTreeSet<String> {
    let words = text.split(|letter: char| !letter.is_ascii_alphanumeric());
    let marked = words.filter(|word| word.starts_with("work") && word.ends_with('x'));
    marked.map(str::to_owned).collect()
}

/// The words in a file, or in every file under a folder.
fn words_on_disk(path: &Path) -> BTreeSet<String> {
    let Ok(listing) = std::fs::read_dir(path) else {
        return words_in(&std::fs::read_to_string(path).unwrap_or_default());
    };
    listing
        .flatten()
        .flat_map(|entry| words_on_disk(&entry.path()))
        .collect()
}

/// Looking.
impl Run {
    fn words_in_document(&self) -> BTreeSet<String> {
        words_in(&pretty_json(self.editor.preset()))
    }

    fn words_anywhere(&self) -> BTreeSet<String> {
        &self.words_in_document() | &words_on_disk(&self.editor.path(""))
    }

    fn assert_nothing_is_lost(&self) {
        let lost = &self.owed - &self.words_anywhere();
        assert!(
            lost.is_empty(),
            "{lost:?} lost after:\n{}",
            self.history.join("\n")
        );
    }

    fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.dice.below(options.len())].clone()
    }

    fn any_path(&mut self) -> PathBuf {
        let names = [&FILES.map(|(name, _)| name)[..], &NEW_NAMES].concat();
        let name = self.pick(&names);
        self.editor.path(name)
    }

    fn new_word(&mut self, place: &str) -> String {
        self.words_made += 1;
        let word = format!("work{}x", self.words_made);
        self.history.push(format!("{word} added to {place}"));
        self.owed.insert(word.clone());
        word
    }
}

/// Editing.
impl Run {
    fn edit_setting(&mut self) {
        let word = self.new_word("the preset");
        let preset = &mut self.editor.state_mut().workspace.session.preset;
        preset.ciphers.inscription += &format!(" {word}");
    }

    /// Adds a rule to a symbol as the Corpus panel does, starting from the rules that it shows.
    fn edit_symbol(&mut self, key: &str) {
        let session = &self.editor.state().workspace.session;
        let shown = session.corpora.content.grammar.symbols.get(key);
        let mut definition = match shown {
            Some(symbol) => symbol.definition.clone(),
            // There is no Tracery grammar to add this to.
            None if key.starts_with('#') => return,
            None => SymbolDefinition {
                rules: Vec::new(),
                recency: None,
            },
        };
        definition.rules.push(Rule {
            text: self.new_word(key),
            weight: 1.0,
        });
        let preset = &mut self.editor.state_mut().workspace.session.preset;
        preset.grammar.edits.insert(key.to_owned(), definition);
    }

    fn edit_system(&mut self) {
        let name = self.editor.preset().lsystems.selected.clone();
        let word = self.new_word(&name);
        let lsystems = &mut self.editor.state_mut().workspace.session.preset.lsystems;
        let mut overrides = lsystems.overrides(&name);
        overrides.source = Some(format!(
            "{}# {word}\n",
            lsystems.source(&name).unwrap().content
        ));
        lsystems.set_overrides(&name, overrides);
    }

    /// Adds a word to a file of any kind, and keeps all that was in it.
    fn edit_in_another_program(&mut self) {
        let path = self.any_path();
        let Ok(text) = std::fs::read_to_string(&path) else {
            return;
        };
        let word = self.new_word(&format!("the file {}", path.display()));
        let Ok(mut file) = serde_json::from_str::<Value>(&text) else {
            return std::fs::write(path, format!("{text}# {word}\n")).unwrap();
        };
        if let Some(rules) = file.get_mut("origin") {
            rules.as_array_mut().unwrap().push(json!(word));
        } else if let Some(symbols) = file.get_mut("symbols") {
            let rules = symbols
                .as_object_mut()
                .unwrap()
                .entry("ORIGIN")
                .or_insert(json!([]));
            rules.as_array_mut().unwrap().push(json!(word));
        } else {
            let inscription = &mut file["ciphers"]["inscription"];
            *inscription = json!(format!(
                "{} {word}",
                inscription.as_str().unwrap_or_default()
            ));
        }
        std::fs::write(path, pretty_json(&file)).unwrap();
    }

    fn send_command(&mut self) {
        let commands = [
            Command::Open(self.any_path()),
            Command::Open(self.any_path()),
            Command::Open(self.any_path()),
            Command::Save,
            Command::Save,
            Command::SaveCorpusEdits,
            Command::SaveCorpusEdits,
            Command::AskForPath(PathPurpose::SavePreset),
            Command::AskForPath(PathPurpose::ExportPreset),
            Command::AskForPath(PathPurpose::ExportLSystem),
            Command::NEW_DEFAULT,
        ];
        let command = self.pick(&commands);
        self.history.push(format!("{command:?}"));
        self.editor.state_mut().workspace.commands.push(command);
    }
}

/// Answering.
impl Run {
    fn answer_every_question(&mut self) {
        self.editor.settle();
        while !self.editor.state().dialogs.is_empty() {
            // The thread that watches files can raise a question in the very last frame, and a
            // dialog's first frame only measures it.
            self.editor.settle();
            let Some(dialog) = self.editor.state().dialogs.front() else {
                break;
            };
            let changed_file = match dialog {
                Dialog::CorpusConflict(conflict) => PathBuf::from(&conflict.file),
                Dialog::FileConflict(change) => change.path.clone(),
                _ => PathBuf::new(),
            };
            let is_path_dialog = matches!(dialog, Dialog::Path(_));
            let answers = answers_to(dialog);
            if is_path_dialog && !self.editor.shows("There is already a file") {
                let path = self.any_path();
                self.history.push(format!("gave {}", path.display()));
                self.editor.give_path(&path);
            } else {
                let (label, gives_up) = self.pick(answers);
                self.answer(label, gives_up, &changed_file);
            }
            self.assert_nothing_is_lost();
        }
    }

    fn answer(&mut self, label: &str, gives_up: GivesUp, changed_file: &Path) {
        self.history.push(format!("answered {label}"));
        let document_before = self.words_in_document();
        self.editor.click(label);
        let given_up = match gives_up {
            GivesUp::Nothing => BTreeSet::new(),
            GivesUp::WhatVanishes => &self.owed - &self.words_anywhere(),
            GivesUp::WhatLeavesTheDocument => &document_before - &self.words_in_document(),
            GivesUp::TheFilesVersion => &words_on_disk(changed_file) - &document_before,
        };
        self.owed = &self.owed - &given_up;
    }
}

fn answers_to(dialog: &Dialog) -> &'static [(&'static str, GivesUp)] {
    use GivesUp::{Nothing, TheFilesVersion, WhatLeavesTheDocument, WhatVanishes};
    match dialog {
        Dialog::UnsavedWork(_) => &[
            ("Save first", Nothing),
            ("Discard changes", WhatVanishes),
            ("Cancel", Nothing),
        ],
        Dialog::TraceryEdits(_) => &[
            ("Save to the grammar", Nothing),
            ("Discard edits", WhatLeavesTheDocument),
            ("Cancel", Nothing),
        ],
        Dialog::Overwrite(_) => &[
            ("Save as…", Nothing),
            ("Replace", WhatVanishes),
            ("Cancel", Nothing),
        ],
        Dialog::LostWork(_) => &[
            ("Restore", Nothing),
            ("Discard it", WhatVanishes),
            ("Ask next time", Nothing),
        ],
        Dialog::CorpusConflict(_) | Dialog::FileConflict(_) => &[
            ("Keep my edits", TheFilesVersion),
            ("Take the file's", WhatLeavesTheDocument),
        ],
        Dialog::Path(_) => &[("Replace", WhatVanishes), ("Cancel", Nothing)],
        Dialog::ChooseSystem(..) | Dialog::Gallery(_) | Dialog::Preferences | Dialog::About => {
            panic!("nothing here opens this dialog")
        }
    }
}

/// Gives how many words were made, and how many of them had to be kept to the end.
fn play_run(seed: u64) -> (usize, usize) {
    let mut run = Run {
        editor: TestEditor::new(),
        dice: Dice::new(seed, "no lost work"),
        words_made: 0,
        owed: BTreeSet::new(),
        history: vec![format!("seed {seed}")],
    };
    for (name, content) in FILES {
        std::fs::write(run.editor.path(name), content).unwrap();
    }
    for _ in 0..STEPS {
        match run.dice.below(20) {
            0..=1 => run.edit_setting(),
            2 => run.edit_symbol("ORIGIN"),
            3..=5 => run.edit_symbol("#origin"),
            6 => run.edit_system(),
            7..=9 => run.edit_in_another_program(),
            10 => {
                run.history.push("killed".to_owned());
                run.editor = run.editor.restarted();
            }
            _ => run.send_command(),
        }
        run.answer_every_question();
        run.assert_nothing_is_lost();
    }
    (run.words_made, run.owed.len())
}

#[test]
fn every_edit_is_on_disk_in_the_document_or_given_up_when_asked() {
    let seeds = std::env::var("FUZZ_SEEDS").map_or(SEEDS, |count| count.parse().unwrap());
    let mut all_made = 0;
    let mut all_kept = 0;
    for seed in 0..seeds {
        let (made, kept) = play_run(seed);
        all_made += made;
        all_kept += kept;
    }
    // If the answers gave nearly everything up, the rule would hold of any editor.
    assert!(
        all_kept * 2 > all_made,
        "only {all_kept} of {all_made} edits had to be kept"
    );
}
