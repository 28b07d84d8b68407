//! Atomic writes, and the care of the program's own files.

use crate::files::{
    Json, Problem, ProblemKind, SourceText, read_data_file, unreadable, write_atomically,
    write_text,
};
use crate::progress::Cancelled;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

/// Starts to write over an existing file and fails with `error`. Checks that the folder is as it
/// was, and gives the problem reported.
fn fail_half_way(error: io::Error) -> Problem {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mon café.json");
    write_text(&path, "old").unwrap();
    let result = write_atomically(&path, |out| {
        // More than the buffer holds, so that some of it reaches the disk.
        out.write_all(&[b'x'; 100_000])?;
        Err(error)
    });
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    result.unwrap_err()
}

#[test]
fn a_write_that_fails_half_way_leaves_the_old_file_and_no_litter() {
    let problem = fail_half_way(ErrorKind::StorageFull.into());
    assert_eq!(problem.kind, ProblemKind::Io(ErrorKind::StorageFull));
    assert!(problem.cause.ends_with("the existing file is unchanged"));
}

#[test]
fn a_write_that_is_cancelled_half_way_is_of_the_kind_cancelled() {
    let problem = fail_half_way(Cancelled.into());
    assert_eq!(problem.kind, ProblemKind::Cancelled);
}

#[test]
fn a_failure_that_only_reads_like_a_cancellation_is_not_one() {
    let problem = fail_half_way(io::Error::other(Cancelled.to_string()));
    assert_eq!(problem.kind, ProblemKind::Io(ErrorKind::Other));
}

/// Reads a data file as a release that knows only format 1 would, and expects it to be refused.
fn refusal_of_data_file(path: &Path) -> Problem {
    let newest_version = 1;
    let read = |path: &Path| Json::parse(SourceText::read(path)?)?.require_version(newest_version);
    read_data_file(path, newest_version, read).unwrap_err()
}

#[test]
fn damaged_data_files_are_set_aside_under_names_of_their_own() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    for new_name in ["save.damaged-1.json", "save.damaged-2.json"] {
        write_text(&path, "{").unwrap();
        let problem = refusal_of_data_file(&path);
        assert_eq!(problem.kind, ProblemKind::Syntax);
        assert!(problem.is_warning);
        assert!(!path.exists());
        assert!(folder.path().join(new_name).exists());
    }
}

#[test]
fn a_data_file_from_a_newer_version_is_left_where_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    write_text(&path, r#"{"version": 2}"#).unwrap();
    assert_eq!(refusal_of_data_file(&path).kind, ProblemKind::NewerVersion);
    assert!(path.exists());
}

#[test]
fn a_data_file_that_the_system_fails_to_read_is_left_where_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("save.json");
    write_text(&path, "{}").unwrap();
    let error = ErrorKind::PermissionDenied;
    let problem = read_data_file::<()>(&path, 1, |path| Err(unreadable(path, &error.into())));
    assert_eq!(problem.unwrap_err().kind, ProblemKind::Io(error));
    assert!(path.exists());
}

#[test]
fn a_text_file_keeps_its_line_ends() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("corpus.json");
    for line_end in ["\r\n", "\n"] {
        fs::write(&path, format!("a{line_end}b")).unwrap();
        let text = SourceText::read(&path).unwrap().content;
        write_text(&path, &format!("{text}\nc")).unwrap();
        let written = fs::read_to_string(&path).unwrap();
        assert_eq!(written, ["a", "b", "c"].join(line_end));
    }
}
