//! Reading bytes, and decoding them into text.

use crate::files::{ProblemKind, SourceText};
use encoding_rs::{GBK, WINDOWS_1251, WINDOWS_1252};
use std::io::ErrorKind;

/// Has several lines, accents, and a curly quote that Windows-1252 has and Latin-1 lacks.
const CLEAN: &str = "{\n  \"name\": \"Zoë’s café\",\n  \"n\": [1, 2.5]\n}\n";

fn utf16(text: &str, byte_order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(byte_order).collect()
}

#[test]
fn every_common_encoding_and_line_end_gives_the_clean_text() {
    let marked = format!("\u{feff}{CLEAN}");
    let (windows_1252, _, _) = WINDOWS_1252.encode(CLEAN);
    let dos = CLEAN.replace('\n', "\r\n") + "\x1a";
    let classic_mac = CLEAN.replace('\n', "\r");
    let variants = [
        ("marked UTF-8", marked.as_bytes().to_vec()),
        ("marked UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("marked UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("unmarked UTF-16LE", utf16(CLEAN, u16::to_le_bytes)),
        ("unmarked UTF-16BE", utf16(CLEAN, u16::to_be_bytes)),
        ("Windows-1252", windows_1252.into_owned()),
        ("DOS line ends and Ctrl-Z", dos.into_bytes()),
        ("classic Mac line ends", classic_mac.into_bytes()),
    ];
    for (name, bytes) in variants {
        let text = SourceText::decode(name, &bytes).unwrap();
        assert_eq!(text.content, CLEAN, "{name}");
    }
}

#[test]
fn mixed_encodings_are_refused_at_the_first_doubtful_character() {
    // "café" in UTF-8, then "naïve" in Windows-1252.
    let problem = SourceText::decode("a", b"caf\xc3\xa9\nna\xefve").unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Encoding);
    let message = problem.to_string();
    assert!(message.starts_with("a:2:3: mixes UTF-8"), "{message}");
}

#[test]
fn a_binary_file_is_refused() {
    let problem = SourceText::decode("a", b"\x7fELF\0\x01").unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Encoding);
    assert_eq!(problem.cause, "is not a text file");
}

#[test]
fn other_code_pages_are_refused_in_quoted_text() {
    for encoding in [WINDOWS_1251, GBK] {
        let (bytes, _, _) = encoding.encode("{\n\"name\": \"Толстой\"}");
        let problem = SourceText::decode("a", &bytes).unwrap_err();
        assert_eq!(problem.kind, ProblemKind::Encoding);
        assert!(problem.cause.contains("ambiguous"), "{problem}");
        let (line, _column) = problem.location.line_and_column.unwrap();
        assert_eq!(line, 2);
    }
}

#[test]
fn western_accents_beside_curly_quotes_are_not_taken_for_another_code_page() {
    let text = SourceText::decode("a", b"\"\x93\xc9t\xe9\x85\x94 cr\xe9\xe9e\"").unwrap();
    assert_eq!(text.content, "\"“Été…” créée\"");
}

#[test]
fn a_dos_line_drawing_in_a_comment_passes() {
    // The comment is ╔═════╗ in code page 437, and its last two bytes happen to be valid UTF-8.
    let text = SourceText::decode("a.l", b"; \xc9\xcd\xcd\xcd\xcd\xcd\xbb\nKoch {").unwrap();
    assert!(text.content.ends_with("Koch {"));
}

#[test]
fn a_huge_file_is_refused() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(65 * 1024 * 1024).unwrap();
    let problem = SourceText::read(file.path()).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
    assert!(problem.cause.contains("64 MiB"), "{problem}");
}

#[test]
fn a_missing_file_keeps_the_systems_kind_of_error() {
    let folder = tempfile::tempdir().unwrap();
    let problem = SourceText::read(&folder.path().join("missing.json")).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Io(ErrorKind::NotFound));
}
