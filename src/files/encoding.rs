//! Turns the bytes that people really save into clean text.
//!
//! A text file does not say how it is encoded, and a wrong guess silently garbles its accents.
//! The first of these that applies is taken:
//!
//! 1. A byte-order mark names UTF-8 or UTF-16. UTF-32 is refused.
//! 2. One NUL in the first two bytes is half of a Latin character in UTF-16.
//! 3. Valid UTF-8 is UTF-8, which other text very seldom is by chance.
//! 4. Anything else is Windows-1252. Any bytes at all decode in that code page, so two checks first
//!    look for signs that it is the wrong guess, and refuse the file if they find one.
//!
//! So `63 61 66 e9` is "café" by the last step, but it is refused if the same file also spells é
//! as `c3 a9`, which is UTF-8.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

const UTF_32LE_MARK: &[u8] = b"\xff\xfe\0\0";
const UTF_32BE_MARK: &[u8] = b"\0\0\xfe\xff";
const BYTE_ORDER_MARK: char = '\u{feff}';

/// Ctrl-Z, with which DOS editors end a file.
const DOS_END_OF_FILE: char = '\x1a';

/// A file passes for Windows-1252 only with at least this many invalid UTF-8 sequences for each
/// valid one outside ASCII. Line drawings in old DOS files make a little valid UTF-8 by chance, so
/// a larger number would refuse them; a smaller one would garble more files that really are mixed.
const MIN_INVALID_PER_VALID: usize = 3;

/// No western word has this many accented letters in a row, each unlike the last, while most words
/// in Cyrillic, Greek or Chinese look like that when they are read as Windows-1252.
const FOREIGN_RUN_BYTES: usize = 4;

/// How many bytes of such a run must be possible letters. With fewer, a western accent or two
/// among curly quotes and dashes would count as foreign.
const MIN_LETTERS_IN_FOREIGN_RUN: usize = 3;

/// Below this byte, Windows-1252 has mostly curly quotes, dashes and the no-break space.
const FIRST_LETTER_BYTE: u8 = 0xa1;

/// Why bytes could not be taken as text. Each message follows the name of the file.
#[derive(Debug, thiserror::Error)]
pub enum DecodeError {
    #[error("is UTF-32; save it as UTF-8")]
    Utf32,
    #[error("starts as {encoding} but is not valid text in it")]
    Malformed { encoding: &'static str },
    #[error("is not a text file")]
    Binary,
    #[error("mixes UTF-8 with another encoding, so this character is ambiguous; save it as UTF-8")]
    MixedEncodings { offset: usize },
    #[error(
        "is neither UTF-8 nor western text in Windows-1252, so its code page is ambiguous; \
         save it as UTF-8"
    )]
    UnknownCodePage { offset: usize },
}

impl DecodeError {
    /// The offset of the byte that gave the fault away, unless it lies in the file as a whole.
    pub fn offset(&self) -> Option<usize> {
        match self {
            Self::MixedEncodings { offset } | Self::UnknownCodePage { offset } => Some(*offset),
            Self::Utf32 | Self::Malformed { .. } | Self::Binary => None,
        }
    }
}

/// The text that the bytes hold, with `\n` line ends and no marks or padding around it.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    let decoded = decode_characters(bytes)?;
    // Some tools add a second byte-order mark, or pad the end with NULs.
    let trimmed = decoded
        .trim_start_matches(BYTE_ORDER_MARK)
        .trim_end_matches([DOS_END_OF_FILE, '\0']);
    if trimmed.contains('\0') {
        return Err(DecodeError::Binary);
    }
    // The first form is a Windows line end that has been converted to Windows once more.
    Ok(trimmed
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// Follows the steps at the top of this file.
fn decode_characters(bytes: &[u8]) -> Result<Cow<'_, str>, DecodeError> {
    if bytes.starts_with(UTF_32LE_MARK) || bytes.starts_with(UTF_32BE_MARK) {
        return Err(DecodeError::Utf32);
    }
    if let Some((encoding, mark_length)) = Encoding::for_bom(bytes) {
        return decode_strictly(&bytes[mark_length..], encoding);
    }
    match bytes {
        [1..=u8::MAX, 0, ..] => return decode_strictly(bytes, UTF_16LE),
        [0, 1..=u8::MAX, ..] => return decode_strictly(bytes, UTF_16BE),
        _ => {}
    }
    match std::str::from_utf8(bytes) {
        Ok(text) => Ok(Cow::Borrowed(text)),
        Err(error) => decode_windows_1252(bytes, error.valid_up_to()),
    }
}

fn decode_strictly<'a>(
    bytes: &'a [u8],
    encoding: &'static Encoding,
) -> Result<Cow<'a, str>, DecodeError> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.ok_or(DecodeError::Malformed {
        encoding: encoding.name(),
    })
}

/// Decodes bytes that stop being UTF-8 at `first_invalid`, unless they look like something else.
fn decode_windows_1252(bytes: &[u8], first_invalid: usize) -> Result<Cow<'_, str>, DecodeError> {
    if bytes.contains(&0) {
        return Err(DecodeError::Binary);
    }
    if is_partly_utf8(bytes) {
        return Err(DecodeError::MixedEncodings {
            offset: first_invalid,
        });
    }
    if let Some(offset) = find_quoted_foreign_run(bytes) {
        return Err(DecodeError::UnknownCodePage { offset });
    }
    let (text, _had_errors) = WINDOWS_1252.decode_without_bom_handling(bytes);
    Ok(text)
}

/// Whether the bytes hold more valid UTF-8 outside ASCII than chance would explain.
fn is_partly_utf8(bytes: &[u8]) -> bool {
    let mut valid_sequences = 0;
    let mut invalid_sequences = 0;
    for chunk in bytes.utf8_chunks() {
        let outside_ascii = chunk
            .valid()
            .chars()
            .filter(|character| !character.is_ascii());
        valid_sequences += outside_ascii.count();
        if !chunk.invalid().is_empty() {
            invalid_sequences += 1;
        }
    }
    invalid_sequences < valid_sequences * MIN_INVALID_PER_VALID
}

/// The offset of the first quoted text that looks like another code page. Text outside double
/// quotes is most likely a comment, where garbling does no harm.
fn find_quoted_foreign_run(bytes: &[u8]) -> Option<usize> {
    let mut is_quoted = false;
    for (offset, run) in bytes.windows(FOREIGN_RUN_BYTES).enumerate() {
        match run[0] {
            b'"' => is_quoted = !is_quoted,
            b'\n' => is_quoted = false,
            _ => {}
        }
        if is_quoted && looks_foreign(run) {
            return Some(offset);
        }
    }
    None
}

fn looks_foreign(run: &[u8]) -> bool {
    if run.iter().any(u8::is_ascii) {
        return false;
    }
    // A repeated byte is more likely a drawn line or a row of dashes than a word.
    let has_repeat = run.windows(2).any(|pair| pair[0] == pair[1]);
    let letters = run.iter().filter(|byte| **byte >= FIRST_LETTER_BYTE);
    !has_repeat && letters.count() >= MIN_LETTERS_IN_FOREIGN_RUN
}
