//! The game's own lettering: cards, prose and options, at a size that suits the window.
//!
//! Lengths are in ems, the height of ordinary text, so that the whole display scales together.
//! They were chosen by eye. A point is egui's unit: a pixel, before the display's scaling.

use super::keyboard::OPTION_KEYS;
use super::screen_reader::{self, sentences};
use crate::lsystem::Alphabet;
use crate::preset::Preset;
use crate::ui::theme::{serif, to_color32};
use egui::{
    Align, Align2, Color32, FontId, Label, Layout, Pos2, Rect, RichText, Role, Sense, Stroke,
    TextStyle, TextWrapMode, Ui, UiBuilder, Vec2, WidgetInfo, WidgetText, vec2,
};

/// The colour of ordinary text.
pub const TEXT_COLOUR: Color32 = Color32::from_rgb(236, 228, 208);
/// The colour of notes and hints.
pub const DIM_TEXT_COLOUR: Color32 = Color32::from_rgb(166, 168, 166);
/// The colour of guesses, and of whatever needs care.
pub const AMBER: Color32 = Color32::from_rgb(240, 176, 84);
/// The background of cards, through which the board just shows.
pub const CARD_COLOUR: Color32 = Color32::from_rgba_premultiplied(19, 22, 27, 240);
/// In points.
pub const CARD_CORNER_RADIUS: u8 = 5;
/// egui keeps a margin in one byte, so none may be wider than this many points.
pub const MAX_MARGIN: f32 = 100.0;
/// The size of notes, and of the words under runes.
pub const NOTE_SIZE: f32 = 0.82;

/// The screen is at least this many ems along its longer and its shorter side…
const LONG_SIDE_EMS: f32 = 76.0;
const SHORT_SIDE_EMS: f32 = 43.0;
/// …unless that would put an em outside these sizes, in points.
const MIN_EM: f32 = 14.0;
const MAX_EM: f32 = 44.0;
const LINE_HEIGHT: f32 = 1.38;
/// The gaps between paragraphs and the like, across and down.
const ITEM_SPACING: Vec2 = vec2(0.5, 0.55);

/// A screen whose width is more than this many times its height has its card at the side.
const WIDE_ASPECT: f32 = 1.2;
/// On any other, the card starts this share of the way down, below the carriage.
const TALL_CARD_TOP: f32 = 0.54;
/// The margin round cards is an em, but at most the screen's shorter side divided by this.
const SCREEN_MARGIN_PARTS: f32 = 30.0;
const CARD_PADDING: f32 = 1.1;
const SMALLEST_CARD_SIDE: f32 = 5.0;

const OPTION_PADDING: f32 = 0.3;
/// From an option's left edge to its text. Its number goes in between.
const OPTION_INDENT: f32 = 2.1;
const OPTION_NOTE_SIZE: f32 = 0.8;
const OPTION_KEY_SIZE: f32 = 0.9;
/// From an option's left edge to the centre of its number.
const OPTION_KEY_ACROSS: f32 = 0.95;
/// From the top of its text down to that centre, which is then level with the first line.
const OPTION_KEY_DOWN: f32 = 0.62;
/// In points.
const HIGHLIGHT_CORNER_RADIUS: f32 = 4.0;

// These are shares of a key cap's size.
const KEY_CAP_RADIUS: f32 = 0.72;
const KEY_CAP_LETTER_HEIGHT: f32 = 0.82;

/// How wide a card at the side of the screen is.
#[derive(Clone, Copy)]
pub struct CardWidth {
    pub ems: f32,
    /// It is narrower where it would take more of the screen than this.
    pub max_share: f32,
}

impl CardWidth {
    /// For scenes and the title.
    pub const USUAL: Self = Self {
        ems: 26.0,
        max_share: 0.42,
    };
    /// For an epilogue, which is long.
    pub const WIDE: Self = Self {
        ems: 38.0,
        max_share: 0.52,
    };
}

/// One numbered option on a card.
pub struct CardOption<'a> {
    pub text: &'a str,
    /// Smaller words below it, such as what it costs. May be empty.
    pub note: String,
    /// One that cannot be taken is greyed out.
    pub is_enabled: bool,
}

impl<'a> CardOption<'a> {
    /// An option that can be taken, and has no note.
    pub fn plain(text: &'a str) -> Self {
        Self {
            text,
            note: String::new(),
            is_enabled: true,
        }
    }

    /// A card's options, as they are read out.
    pub fn spoken(options: &[Self]) -> String {
        let numbered = options.iter().enumerate();
        sentences(numbered.flat_map(|(index, option)| [option.label(index), option.terms()]))
    }

    /// Its number, for this position on its card, and its text.
    pub fn label(&self, index: usize) -> String {
        format!("{}. {}", index + 1, self.text)
    }

    /// Its note, and in words what being greyed out shows.
    pub fn terms(&self) -> String {
        if self.is_enabled {
            self.note.clone()
        } else {
            format!("Unavailable: {}", self.note)
        }
    }
}

/// Sets the game's text, for one frame.
pub struct Typesetter<'a> {
    /// The height of ordinary text, in points.
    pub em: f32,
    /// The colour of the runes, which also picks out what matters.
    pub accent: Color32,
    /// The whole of the game's picture.
    pub screen: Rect,
    /// The width of a rune's strokes, as a share of its height.
    pub rune_weight: f32,
    /// `None` until the world's runes have been made.
    pub alphabet: Option<&'a Alphabet>,
}

impl<'a> Typesetter<'a> {
    /// `text_size` is the player's preference, where 1 is the usual size.
    pub fn new(
        screen: Rect,
        text_size: f32,
        preset: &Preset,
        alphabet: Option<&'a Alphabet>,
    ) -> Self {
        let by_long_side = screen.size().max_elem() / LONG_SIDE_EMS;
        let by_short_side = screen.size().min_elem() / SHORT_SIDE_EMS;
        let fitting_em = by_long_side.min(by_short_side).clamp(MIN_EM, MAX_EM);
        Self {
            em: (fitting_em * text_size).round(),
            accent: to_color32(preset.look.palette.glow),
            screen,
            rune_weight: preset.ciphers.weight,
            alphabet,
        }
    }

    /// The same with larger or smaller text.
    pub fn scaled(&self, factor: f32) -> Self {
        Self {
            em: (self.em * factor).round(),
            ..*self
        }
    }

    /// The font at a size in ems. Whole sizes keep letters sharp, and the font atlas small.
    pub fn font(&self, size: f32) -> FontId {
        serif((self.em * size).round())
    }

    /// Where a card may go: beside the carriage on a wide screen, and below it on a tall one.
    pub fn card_area(&self, width: CardWidth) -> Rect {
        let screen = self.screen;
        let margin = self.em.min(screen.size().min_elem() / SCREEN_MARGIN_PARTS);
        let inner = screen.shrink(margin);
        if screen.aspect_ratio() > WIDE_ASPECT {
            let width = (self.em * width.ems).min(screen.width() * width.max_share);
            inner.with_min_x(inner.right() - width)
        } else {
            inner.with_min_y(screen.lerp_inside([0.0, TALL_CARD_TOP]).y)
        }
    }

    /// A part of the screen to write on. The game is dark in either theme.
    pub fn child_ui(&self, ui: &mut Ui, rect: Rect) -> Ui {
        let area = UiBuilder::new()
            .max_rect(rect)
            .layout(Layout::top_down(Align::Min))
            .style(ui.ctx().style_of(egui::Theme::Dark));
        let mut child = ui.new_child(area);
        child.set_clip_rect(self.screen.intersect(ui.clip_rect()));
        child.spacing_mut().item_spacing = ITEM_SPACING * self.em;
        child.spacing_mut().interact_size.y = self.em;
        child
    }

    /// A card that hangs from the top of `area`, and scrolls if it needs more. Each `page` keeps
    /// its own scroll position, so a new one starts at its top.
    pub fn card<R>(
        &self,
        ui: &mut Ui,
        area: Rect,
        page: impl egui::AsIdSalt,
        add_contents: impl FnOnce(&mut Ui) -> R,
    ) -> R {
        let faint_outline = Stroke::new(1.0, TEXT_COLOUR.gamma_multiply(0.16));
        let frame = egui::Frame::new()
            .fill(CARD_COLOUR)
            .corner_radius(CARD_CORNER_RADIUS)
            .inner_margin((self.em * CARD_PADDING).min(MAX_MARGIN))
            .stroke(faint_outline);
        let size = area.size().max(Vec2::splat(self.em * SMALLEST_CARD_SIDE));
        let mut child = self.child_ui(ui, Rect::from_min_size(area.min, size));
        let scrolling = egui::ScrollArea::vertical()
            .id_salt(page)
            .auto_shrink([false, true]);
        frame
            .show(&mut child, |ui| scrolling.show(ui, add_contents).inner)
            .inner
    }

    /// Text at a size in ems.
    pub fn text(&self, text: impl Into<String>, size: f32, colour: Color32) -> RichText {
        let line_height = (self.em * size * LINE_HEIGHT).round();
        RichText::new(text)
            .font(self.font(size))
            .color(colour)
            .line_height(Some(line_height))
    }

    /// A paragraph of the story.
    pub fn prose(&self, ui: &mut Ui, text: &str) {
        ui.add(Label::new(self.text(text, 1.0, TEXT_COLOUR)).wrap());
    }

    /// A smaller paragraph. An empty one takes no room.
    pub fn note(&self, ui: &mut Ui, text: &str, colour: Color32) {
        if !text.is_empty() {
            ui.add(Label::new(self.text(text, NOTE_SIZE, colour)).wrap());
        }
    }

    /// Text that can be clicked. Says whether it was.
    pub fn link(&self, ui: &mut Ui, text: &str, size: f32, colour: Color32) -> bool {
        let label = Label::new(self.text(text, size, colour)).sense(Sense::click());
        let response = ui.add(label);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, text));
        response
            .on_hover_cursor(egui::CursorIcon::PointingHand)
            .clicked()
    }

    /// A key's letter in a ring, at a size in ems.
    pub fn key_cap(&self, ui: &Ui, centre: Pos2, key: &str, size: f32, colour: Color32) {
        let radius = self.em * size * KEY_CAP_RADIUS;
        let letter_height = (self.em * size * KEY_CAP_LETTER_HEIGHT).round();
        let ring = Stroke::new(1.2, colour);
        ui.painter().circle(centre, radius, CARD_COLOUR, ring);
        ui.painter().text(
            centre,
            Align2::CENTER_CENTER,
            key,
            serif(letter_height),
            colour,
        );
    }

    /// A card's options, numbered from 1. Gives the position of the one clicked.
    pub fn options(&self, ui: &mut Ui, options: &[CardOption]) -> Option<usize> {
        let mut clicked = None;
        for (index, option) in options.iter().enumerate() {
            if self.option(ui, index, option) {
                clicked = Some(index);
            }
        }
        clicked
    }

    /// Says whether it was clicked.
    fn option(&self, ui: &mut Ui, index: usize, option: &CardOption) -> bool {
        let is_enabled = option.is_enabled;
        let greyed_out = DIM_TEXT_COLOUR.gamma_multiply(0.7);
        let text_colour = if is_enabled { TEXT_COLOUR } else { greyed_out };
        let note_colour = if is_enabled {
            DIM_TEXT_COLOUR
        } else {
            greyed_out
        };

        let padding = self.em * OPTION_PADDING;
        let indent = self.em * OPTION_INDENT;
        let text_width = (ui.available_width() - indent - padding).max(self.em);
        let wrapped = |text: RichText| {
            WidgetText::from(text).into_galley(
                ui,
                Some(TextWrapMode::Wrap),
                text_width,
                TextStyle::Body,
            )
        };
        let text = wrapped(self.text(option.text, 1.0, text_colour));
        let note = wrapped(self.text(&option.note, OPTION_NOTE_SIZE, note_colour));
        let note_height = if option.note.is_empty() {
            0.0
        } else {
            note.size().y
        };
        let height = text.size().y + note_height;

        // The padding stands in for the usual gap above it.
        ui.add_space(-padding);
        let size = vec2(ui.available_width(), height + 2.0 * padding);
        let sense = if is_enabled {
            Sense::click()
        } else {
            Sense::hover()
        };
        let (rect, response) = ui.allocate_exact_size(size, sense);
        let number = (index + 1).to_string();
        response.widget_info(|| WidgetInfo::labeled(Role::Button, is_enabled, option.label(index)));
        screen_reader::describe(&response, || option.terms());
        if response.gained_focus() {
            response.scroll_to_me(None);
        }

        let is_key_down = OPTION_KEYS
            .get(index)
            .is_some_and(|key| ui.input(|input| input.key_down(*key)));
        if is_enabled && (response.hovered() || response.has_focus() || is_key_down) {
            let highlight = TEXT_COLOUR.gamma_multiply(0.1);
            ui.painter()
                .rect_filled(rect, HIGHLIGHT_CORNER_RADIUS, highlight);
        }
        let key_centre = rect.min
            + vec2(
                self.em * OPTION_KEY_ACROSS,
                padding + self.em * OPTION_KEY_DOWN,
            );
        self.key_cap(ui, key_centre, &number, OPTION_KEY_SIZE, text_colour);
        ui.painter().galley(
            rect.min + vec2(indent, padding + text.size().y),
            note,
            text_colour,
        );
        ui.painter()
            .galley(rect.min + vec2(indent, padding), text, text_colour);
        response.clicked()
    }
}
