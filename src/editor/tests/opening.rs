//! A broken file is explained, and changes nothing.

use super::test_editor::TestEditor;
use crate::files::ProblemKind;

/// Opens `broken.json` over unsaved work, which must come through untouched.
#[track_caller]
fn assert_refused(content: &str, kind: ProblemKind, message: &str) {
    let mut editor = TestEditor::new();
    editor.make_an_edit();
    let before = editor.preset().clone();
    editor.open_file("broken.json", content);
    editor.assert_shows(message);
    let newest_problem = &editor.state().workspace.session.notices.problems[0];
    assert_eq!(newest_problem.kind, kind);
    assert_eq!(*editor.preset(), before);
}

#[test]
fn a_preset_with_a_value_out_of_range_is_refused() {
    assert_refused(
        "{\"version\": 1,\n \"terrain\": {\"isovalue\": 7}}",
        ProblemKind::Invalid,
        "broken.json:2:14: terrain.isovalue: must be a finite number from 0.05 to 0.5",
    );
}

#[test]
fn a_corpus_with_a_missing_comma_is_refused() {
    assert_refused(
        r#"{"version": 1, "symbols": {"A": ["x" "y"]}}"#,
        ProblemKind::Syntax,
        "broken.json:1:38: ",
    );
}

#[test]
fn a_corpus_with_a_negative_weight_is_refused() {
    assert_refused(
        r#"{"version": 1, "symbols": {"A": [{"text": "x", "weight": -1}]}}"#,
        ProblemKind::Invalid,
        "symbols.A.0.weight: must be",
    );
}

#[test]
fn a_file_from_a_later_release_is_refused() {
    assert_refused(
        r#"{"version": 9}"#,
        ProblemKind::NewerVersion,
        "newer version",
    );
}
