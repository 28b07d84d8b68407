//! Reads the Markdown of the manual into the few kinds of block that its pages use.

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

/// A run of text in one style.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Span {
    pub text: String,
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_code: bool,
    /// Where it leads, as the Markdown has it.
    pub link: Option<String>,
}

/// The text of a paragraph, a heading or a table's cell.
pub type StyledText = Vec<Span>;

/// One part of a page.
#[derive(Debug, PartialEq)]
pub enum Block {
    Title(StyledText),
    Heading(StyledText),
    Paragraph(StyledText),
    /// An item of a list, with its bullet or number.
    Item {
        marker: String,
        text: StyledText,
    },
    Code(String),
    /// Rows of cells. The first row is the header.
    Table(Vec<Vec<StyledText>>),
}

/// The blocks of a page, in order. Lists within lists come out flat.
pub fn parse(markdown: &str) -> Vec<Block> {
    let mut reader = BlockReader::default();
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Start(tag) => reader.start(tag),
            Event::End(tag) => reader.end(tag),
            Event::Text(text) | Event::InlineHtml(text) => reader.add_span(&text, false),
            Event::Code(code) => reader.add_span(&code, true),
            Event::SoftBreak | Event::HardBreak => reader.add_span(" ", false),
            _ => {}
        }
    }
    reader.blocks
}

/// What has been read so far.
#[derive(Default)]
struct BlockReader {
    blocks: Vec<Block>,
    /// The style in force, with no text.
    style: Span,
    /// The spans of the block or cell that is open.
    spans: StyledText,
    /// In a numbered list, the number of the next item.
    next_number: Option<u64>,
    /// The marker of an item whose text has not ended yet.
    item_marker: Option<String>,
    table_rows: Vec<Vec<StyledText>>,
}

impl BlockReader {
    fn add_span(&mut self, text: &str, is_code: bool) {
        self.spans.push(Span {
            text: text.to_owned(),
            is_code,
            ..self.style.clone()
        });
    }

    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Strong => self.style.is_bold = true,
            Tag::Emphasis => self.style.is_italic = true,
            Tag::Link { dest_url, .. } => self.style.link = Some(dest_url.to_string()),
            Tag::List(first_number) => {
                self.end_paragraph();
                self.next_number = first_number;
            }
            Tag::Item => {
                self.item_marker = Some(match self.next_number {
                    Some(number) => format!("{number}."),
                    None => "•".to_owned(),
                });
                self.next_number = self.next_number.map(|number| number + 1);
            }
            Tag::TableHead | Tag::TableRow => self.table_rows.push(Vec::new()),
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong => self.style.is_bold = false,
            TagEnd::Emphasis => self.style.is_italic = false,
            TagEnd::Link => self.style.link = None,
            TagEnd::Paragraph | TagEnd::Item => self.end_paragraph(),
            TagEnd::Heading(HeadingLevel::H1) => {
                self.blocks
                    .push(Block::Title(std::mem::take(&mut self.spans)));
            }
            TagEnd::Heading(_) => self
                .blocks
                .push(Block::Heading(std::mem::take(&mut self.spans))),
            TagEnd::CodeBlock => {
                let code: String = self.spans.drain(..).map(|span| span.text).collect();
                self.blocks.push(Block::Code(code.trim_end().to_owned()));
            }
            TagEnd::TableCell => {
                if let Some(row) = self.table_rows.last_mut() {
                    row.push(std::mem::take(&mut self.spans));
                }
            }
            TagEnd::Table => self
                .blocks
                .push(Block::Table(std::mem::take(&mut self.table_rows))),
            _ => {}
        }
    }

    fn end_paragraph(&mut self) {
        let text = std::mem::take(&mut self.spans);
        if text.is_empty() {
            return;
        }
        self.blocks.push(match self.item_marker.take() {
            Some(marker) => Block::Item { marker, text },
            None => Block::Paragraph(text),
        });
    }
}
