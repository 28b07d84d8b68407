use super::*;
use proptest::prelude::*;
use serde_json::json;

const CLEAN: &str = "{\n  \"name\": \"Zoë’s café\",\n  \"n\": [1, 2.5]\n}\n";

fn parse(text: &str) -> Result<Json, Problem> {
    Json::parse(Text::new("a.json", text))
}

#[test]
fn every_common_encoding_and_line_end_gives_the_clean_text() {
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{CLEAN}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let variants: [Vec<u8>; 8] = [
        format!("\u{feff}{CLEAN}").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        utf16("", u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(CLEAN).0.into(),
        (CLEAN.replace('\n', "\r\n") + "\x1a").into(),
        CLEAN.replace('\n', "\r").into(),
    ];
    for bytes in variants {
        assert_eq!(Text::decode("a", &bytes).unwrap().content, CLEAN);
    }
}

#[test]
fn mixed_encodings_and_binary_are_refused_with_the_cause() {
    let mixed = Text::decode("a", b"caf\xc3\xa9\nna\xefve")
        .unwrap_err()
        .to_string();
    assert!(mixed.starts_with("a:2:3: mixes UTF-8"), "{mixed}");
    assert_eq!(
        Text::decode("a", b"\x7fELF\0\x01").unwrap_err().cause,
        "is not a text file"
    );
}

#[test]
fn comments_and_trailing_commas_change_nothing() {
    let json = parse("// top\n{\"a\": [1, 2,], /* b */ \"url\": \"x://y\", }").unwrap();
    assert_eq!(json.value, json!({"a": [1, 2], "url": "x://y"}));
}

#[test]
fn errors_and_values_know_their_line_and_column() {
    assert_eq!(
        parse("{\n \"é\": 1 \"b\": 2}").unwrap_err().to_string(),
        "a.json:2:9: expected ',' or '}', found '\"'"
    );
    let json = parse("{\"a\": [0,\n  7], \"b\": 1,\n\"b\": 2}").unwrap();
    assert_eq!(
        json.place(&JsonPath::top("a").index(1))
            .error("x")
            .to_string(),
        "a.json:2:3: a.1: x"
    );
    assert_eq!(json.duplicates[0].place.position, Some((3, 1)));
}

#[test]
fn deep_nesting_and_huge_files_are_refused() {
    assert!(
        parse(&"[".repeat(1_000_000))
            .unwrap_err()
            .cause
            .contains("64 levels")
    );
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(65 << 20).unwrap();
    assert!(
        Text::read(file.path())
            .unwrap_err()
            .cause
            .contains("64 MiB")
    );
}

#[test]
fn a_write_that_fails_half_way_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mon café.json");
    write_text(&path, "old").unwrap();
    let problem = write_atomically(&path, |out| {
        out.write_all(&[b'x'; 100_000])?;
        Err(std::io::ErrorKind::StorageFull.into())
    });
    assert!(
        problem
            .unwrap_err()
            .cause
            .ends_with("the existing file is unchanged")
    );
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn kinds_are_told_from_content() {
    for (value, kind) in [
        (json!({"version": 1}), FileKind::Preset),
        (json!({"terrain": {"isovalue": 0.2}}), FileKind::Preset),
        (json!({"version": 1, "symbols": {}}), FileKind::Corpus),
        (
            json!({"terrain": ["hill"], "version": "two"}),
            FileKind::Corpus,
        ),
        (
            json!({"heron": {"productions": ["BIRD"]}}),
            FileKind::Corpus,
        ),
    ] {
        assert_eq!(FileKind::of_json(&value), kind, "{value}");
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(1000))]

    #[test]
    fn whatever_serde_json_accepts_reads_the_same(text in r#"([\[\]{}:,"\\ é]|"a"|"\\u00e9"|1|0\.5|null|true){0,12}"#) {
        let ours = parse(&text);
        match serde_json::from_str::<serde_json::Value>(&text) {
            Ok(value) => prop_assert_eq!(ours.unwrap().value, value),
            Err(_) => prop_assert!(ours.err().is_none_or(|problem| problem.place.position.is_some())),
        }
    }
}

#[test]
fn other_code_pages_are_refused_in_quoted_text_but_dos_line_drawings_pass() {
    for encoding in [encoding_rs::WINDOWS_1251, encoding_rs::GBK] {
        let problem =
            Text::decode("a", &encoding.encode("{\n\"name\": \"Толстой\"}").0).unwrap_err();
        assert!(
            problem
                .place
                .position
                .is_some_and(|position| position.0 == 2)
                && problem.cause.contains("ambiguous"),
            "{problem}"
        );
    }
    assert_eq!(
        Text::decode("a", b"\"\x93\xc9t\xe9\x85\x94 cr\xe9\xe9e\"")
            .unwrap()
            .content,
        "\"“Été…” créée\""
    );
    assert!(
        Text::decode("a.l", b"; \xc9\xcd\xcd\xcd\xcd\xcd\xbb\nKoch {")
            .unwrap()
            .content
            .ends_with("Koch {")
    );
}
