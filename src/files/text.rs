//! The text of an input, which can turn a byte offset into a line and a column.

use super::encoding::{self, DecodeError};
use super::problem::{Location, Problem, ProblemKind};
use super::read::read_bytes;
use std::path::Path;

/// Decoded text, and the name to call it in messages.
#[derive(Clone, Debug, PartialEq)]
pub struct SourceText {
    /// Usually the path of the file.
    pub name: String,
    /// The text itself, with `\n` line ends.
    pub content: String,
}

impl SourceText {
    /// Text that needs no decoding, such as a bundled file or what was typed in the editor.
    pub fn new(name: impl Into<String>, content: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            content: content.into(),
        }
    }

    /// Reads and decodes a file.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let bytes = read_bytes(path)?;
        Self::decode(&path.display().to_string(), &bytes)
    }

    /// Accepts UTF-8 and UTF-16 with or without a byte-order mark, and Windows-1252.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        match encoding::decode(bytes) {
            Ok(content) => Ok(Self::new(name, content)),
            Err(error) => Err(undecodable(name, bytes, &error)),
        }
    }

    /// The file, line and column of a byte offset into the content.
    pub fn location_at(&self, offset: usize) -> Location {
        let before = &self.content[..self.content.floor_char_boundary(offset)];
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let line = before.matches('\n').count() + 1;
        let column = before[line_start..].chars().count() + 1;
        Location {
            line_and_column: Some((line, column)),
            ..Location::file(&self.name)
        }
    }
}

/// The problem to report for bytes that could not be decoded.
fn undecodable(name: &str, bytes: &[u8], error: &DecodeError) -> Problem {
    let location = match error.offset() {
        Some(offset) => {
            // A rough decoding of what comes before is enough to count lines and columns.
            let before = SourceText::new(name, String::from_utf8_lossy(&bytes[..offset]));
            before.location_at(before.content.len())
        }
        None => Location::file(name),
    };
    location.error(error).of_kind(ProblemKind::Encoding)
}
