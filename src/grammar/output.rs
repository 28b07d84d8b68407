//! The text that an expansion is writing, kept free of the stray spaces that empty terms leave.
//!
//! If `{PATRONYMIC}` comes to nothing, `Sasha {PATRONYMIC} Tolstoy` would have two spaces in the
//! middle, and `Sasha {PATRONYMIC}.` one before the full stop. Such a term leaves a *gap*, and the
//! next text to be written closes it. Spaces that are not beside a gap are left as they were
//! written.

/// Characters that take no space before them.
const CLOSING_MARKS: [char; 9] = ['.', ',', ';', ':', '!', '?', ')', '”', '\n'];

/// A text being written from left to right.
#[derive(Default)]
pub struct OutputText {
    text: String,
    /// A term has just come to nothing, so a space beside it may be one too many.
    is_after_gap: bool,
}

impl OutputText {
    /// An empty text with room for this many bytes.
    pub fn with_capacity(bytes: usize) -> Self {
        Self {
            text: String::with_capacity(bytes),
            is_after_gap: false,
        }
    }

    /// The length so far, in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.text.len()
    }

    /// Notes that a term has just come to nothing.
    #[inline]
    pub fn mark_gap(&mut self) {
        self.is_after_gap = true;
    }

    /// Appends text, closing any gap before it. Gives the number of bytes appended.
    #[inline]
    pub fn push(&mut self, mut text: &str) -> usize {
        if self.is_after_gap && !text.is_empty() {
            let needs_no_space = self.text.is_empty() || self.text.ends_with([' ', '\n']);
            if needs_no_space {
                text = text.strip_prefix(' ').unwrap_or(text);
            }
            if self.text.ends_with(' ') && text.starts_with(CLOSING_MARKS) {
                self.text.pop();
            }
            // If the text was only the space that was dropped, the gap is still open.
            self.is_after_gap = text.is_empty();
        }
        self.text.push_str(text);
        text.len()
    }

    /// Where the text starts that was written since the length was `earlier_length`. Closing a gap
    /// can remove the space just before, so that length may now be past the end or inside a
    /// character.
    #[inline]
    pub fn start_of_text_since(&self, earlier_length: usize) -> usize {
        self.text.floor_char_boundary(earlier_length)
    }

    /// The text from a byte offset to the end.
    #[inline]
    pub fn tail(&self, start: usize) -> &str {
        &self.text[start..]
    }

    /// Replaces the text from a byte offset to the end.
    #[inline]
    pub fn replace_tail(&mut self, start: usize, replacement: &str) {
        self.text.truncate(start);
        self.text.push_str(replacement);
    }

    /// Closes a gap at the very end, where no more text will come to do it.
    pub fn close_final_gap(&mut self) {
        if self.is_after_gap && self.text.ends_with(' ') {
            self.text.pop();
        }
    }

    /// The text as it stands.
    pub fn into_string(self) -> String {
        self.text
    }
}
