//! The Help window, and the pages that it holds.

use super::markdown::{self, Block};
use super::{keys, page_view};
use egui::{Context, Ui, Vec2, vec2};

/// These are in points.
const OPENING_SIZE: Vec2 = vec2(640.0, 520.0);
/// From the top right corner, which leaves the controls on the left in reach.
const OPENING_OFFSET: Vec2 = vec2(-16.0, 64.0);

/// One file of `docs/`.
struct ManualPage {
    title: &'static str,
    /// What other pages call it in their links.
    file_name: &'static str,
    markdown: &'static str,
}

macro_rules! page {
    ($title:literal, $file_name:literal) => {
        ManualPage {
            title: $title,
            file_name: $file_name,
            markdown: include_str!(concat!("../../../docs/", $file_name)),
        }
    };
}

/// The pages for people who use the program. The manual opens at the first.
const MANUAL: &[ManualPage] = &[
    page!("Tutorial", "tutorial.md"),
    page!("Editor", "editor.md"),
    page!("Playing", "playing.md"),
    page!("Terrain", "terrain.md"),
    page!("The land", "land.md"),
    page!("L-systems", "lsystems.md"),
    page!("Grammar", "grammar.md"),
    page!("Storylets (spoilers)", "storylets.md"),
    page!("Files", "files.md"),
    page!("Command line", "command-line.md"),
];

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
enum Topic {
    /// The page in this position of [`MANUAL`].
    Manual(usize),
    Keys,
}

/// The topic on show, and its text.
struct OpenPage {
    topic: Topic,
    blocks: Vec<Block>,
}

/// The Help window, open or closed.
#[derive(Default)]
pub struct Help {
    page: Option<OpenPage>,
}

impl Help {
    /// Opens the manual at its first page.
    pub fn open_manual(&mut self, ctx: &Context) {
        self.open(ctx, Topic::Manual(0));
    }

    /// Opens the list of keys.
    pub fn open_keys(&mut self, ctx: &Context) {
        self.open(ctx, Topic::Keys);
    }

    fn open(&mut self, ctx: &Context, topic: Topic) {
        let blocks = match topic {
            Topic::Manual(index) => markdown::parse(MANUAL[index].markdown),
            Topic::Keys => keys::page(ctx),
        };
        self.page = Some(OpenPage { topic, blocks });
        ctx.request_repaint();
    }

    /// Shows the window, if it is open.
    pub fn show(&mut self, ctx: &Context) {
        let Some(page) = &self.page else {
            return;
        };
        let mut is_open = true;
        let mut next_topic = None;
        egui::Window::new("Help")
            .open(&mut is_open)
            .collapsible(false)
            .default_size(OPENING_SIZE)
            .pivot(egui::Align2::RIGHT_TOP)
            .default_pos(ctx.content_rect().right_top() + OPENING_OFFSET)
            .show(ctx, |ui| next_topic = show_page(ui, page));
        if !is_open {
            self.page = None;
        } else if let Some(topic) = next_topic {
            self.open(ctx, topic);
        }
    }
}

/// Gives the topic that was clicked, in the contents or in a link.
fn show_page(ui: &mut Ui, page: &OpenPage) -> Option<Topic> {
    let mut topic = page.topic;
    ui.horizontal_wrapped(|ui| {
        for (index, manual_page) in MANUAL.iter().enumerate() {
            ui.selectable_value(&mut topic, Topic::Manual(index), manual_page.title);
        }
        ui.selectable_value(&mut topic, Topic::Keys, "Keys");
    });
    ui.separator();
    let scrolling = egui::ScrollArea::vertical()
        .id_salt(page.topic)
        .auto_shrink(false);
    let link = scrolling
        .show(ui, |ui| page_view::show(ui, &page.blocks))
        .inner;
    let topic = link.as_deref().and_then(topic_of_link).unwrap_or(topic);
    (topic != page.topic).then_some(topic)
}

/// The page that a link such as `grammar.md#editing` leads to.
fn topic_of_link(link: &str) -> Option<Topic> {
    let file_name = link.split('#').next()?;
    let index = MANUAL.iter().position(|page| page.file_name == file_name)?;
    Some(Topic::Manual(index))
}
