//! Turns the bytes that people really save into clean text.

use super::{Place, Problem};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::Read;
use std::path::Path;

const MAX_FILE_MIB: u64 = 64;

/// Decoded text with `\n` line ends, and the name to call it in messages.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub name: String,
    pub content: String,
}

/// A path's extension in lower case.
pub fn extension(path: &Path) -> String {
    path.extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase()
}

/// Reads a whole file, up to the size limit.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    let place = || Place::file(path.display());
    let limit = MAX_FILE_MIB << 20;
    let mut bytes = Vec::new();
    std::fs::File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|error| place().error(format!("cannot be read: {error}")))?;
    if bytes.len() as u64 > limit {
        return Err(place().error(format!("is larger than the limit of {MAX_FILE_MIB} MiB")));
    }
    Ok(bytes)
}

/// Where and why bytes that are not UTF-8 cannot be taken for Windows-1252 either.
fn ambiguity(bytes: &[u8], first_invalid: usize) -> Option<(usize, &'static str)> {
    let count = |chunk: std::str::Utf8Chunk| {
        (
            chunk
                .valid()
                .chars()
                .filter(|letter| !letter.is_ascii())
                .count(),
            usize::from(!chunk.invalid().is_empty()),
        )
    };
    let (valid, invalid) = bytes.utf8_chunks().map(count).fold((0, 0), |sums, counts| {
        (sums.0 + counts.0, sums.1 + counts.1)
    });
    // Line drawings in old DOS files make a little valid UTF-8 by chance.
    if valid * 3 > invalid {
        return Some((
            first_invalid,
            "mixes UTF-8 with another encoding, so this character is ambiguous",
        ));
    }
    // No western word has four different accented letters in a row. Only quoted text is at stake.
    let is_foreign = |run: &[u8]| {
        !run.iter().any(u8::is_ascii)
            && run.windows(2).all(|pair| pair[0] != pair[1])
            && run.iter().filter(|byte| **byte >= 0xa1).count() >= 3
    };
    let mut is_quoted = false;
    let offset = bytes.windows(4).position(|run| {
        is_quoted = (is_quoted != (run[0] == b'"')) && run[0] != b'\n';
        is_quoted && is_foreign(run)
    });
    offset.map(|offset| {
        (
            offset,
            "is neither UTF-8 nor western text in Windows-1252, so its code page is ambiguous",
        )
    })
}

impl Text {
    pub fn new(name: impl Into<String>, content: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            content: content.into(),
        }
    }

    pub fn read(path: &Path) -> Result<Self, Problem> {
        Self::decode(&path.display().to_string(), &read_bytes(path)?)
    }

    /// Accepts UTF-8 and UTF-16 with or without a byte-order mark, and Windows-1252.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        let refuse = |cause: &str| Place::file(name).error(cause);
        if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
            return Err(refuse("is UTF-32; save it as UTF-8"));
        }
        let marked = Encoding::for_bom(bytes).or(match bytes {
            [1..=255, 0, ..] => Some((UTF_16LE, 0)),
            [0, 1..=255, ..] => Some((UTF_16BE, 0)),
            _ => None,
        });
        let decoded = match (marked, std::str::from_utf8(bytes)) {
            (Some((encoding, skip)), _) => encoding
                .decode_without_bom_handling_and_without_replacement(&bytes[skip..])
                .ok_or_else(|| {
                    refuse(&format!(
                        "starts as {} but is not valid text in it",
                        encoding.name()
                    ))
                })?,
            (None, Ok(text)) => text.into(),
            (None, Err(_)) if bytes.contains(&0) => return Err(refuse("is not a text file")),
            (None, Err(error)) => {
                if let Some((offset, cause)) = ambiguity(bytes, error.valid_up_to()) {
                    let before = Self::new(name, String::from_utf8_lossy(&bytes[..offset]));
                    return Err(before
                        .place(before.content.len())
                        .error(format!("{cause}; save it as UTF-8")));
                }
                WINDOWS_1252.decode_without_bom_handling(bytes).0
            }
        };
        // DOS editors end a file with Ctrl-Z, and some tools add a second mark or pad with NULs.
        let trimmed = decoded
            .trim_start_matches('\u{feff}')
            .trim_end_matches(['\x1a', '\0']);
        if trimmed.contains('\0') {
            return Err(refuse("is not a text file"));
        }
        Ok(Self::new(
            name,
            trimmed
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', "\n"),
        ))
    }

    /// The line and column of a byte offset.
    pub fn place(&self, offset: usize) -> Place {
        let before = &self.content[..self.content.floor_char_boundary(offset)];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let position = (
            before.matches('\n').count() + 1,
            before[line_start..].chars().count() + 1,
        );
        Place {
            position: Some(position),
            ..Place::file(&self.name)
        }
    }
}
