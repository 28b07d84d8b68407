//! Fonts, colours and spacing. Lengths are in points, and were chosen by eye.

use crate::picture::Rgb;
use egui::style::ScrollStyle;
use egui::{
    Color32, Context, FontData, FontDefinitions, FontFamily, FontId, Style, TextStyle, Ui, Vec2,
    Visuals, vec2,
};

/// The height of a button, a slider or a line of a list.
pub const ROW_HEIGHT: f32 = 20.0;
/// The gaps between controls, across and down.
pub const ITEM_SPACING: Vec2 = vec2(6.0, 5.0);

/// A click counts on release, however long the button was held. egui needs some limit.
const LONGEST_CLICK_SECS: f64 = 60.0;

/// The colours of one theme, as `0xRRGGBB`.
struct ThemeColours {
    panel: u32,
    /// Behind text fields, lists and plots.
    sunken: u32,
    button: u32,
    text: u32,
    selection: u32,
    error: u32,
    warning: u32,
}

const DARK: ThemeColours = ThemeColours {
    panel: 0x20242b,
    sunken: 0x14171c,
    button: 0x363d48,
    text: 0xc9ced6,
    selection: 0x4d6330,
    error: 0xff8a7d,
    warning: 0xf0c060,
};

const LIGHT: ThemeColours = ThemeColours {
    panel: 0xf3f1ec,
    sunken: 0xffffff,
    button: 0xdedbd2,
    text: 0x2b2f36,
    selection: 0xc5dd9a,
    error: 0xb3261e,
    warning: 0x855c00,
};

fn colours_of(visuals: &Visuals) -> &'static ThemeColours {
    if visuals.dark_mode { &DARK } else { &LIGHT }
}

/// The font of the game's prose.
pub fn serif(size: f32) -> FontId {
    FontId::new(size, serif_family())
}

fn serif_family() -> FontFamily {
    FontFamily::Name("serif".into())
}

/// One of our colours as egui's.
pub fn to_color32(Rgb([red, green, blue]): Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

fn from_hex(code: u32) -> Color32 {
    to_color32(Rgb::hex(code))
}

/// Colours that tell things apart. Green is also the accent.
#[derive(Clone, Copy)]
pub enum Ink {
    Green,
    Orange,
    Blue,
    Purple,
    Teal,
    Yellow,
}

impl Ink {
    /// The ink for one of any number of things, such as the curves of a plot.
    pub fn for_series(index: usize) -> Self {
        let inks = [
            Self::Green,
            Self::Orange,
            Self::Blue,
            Self::Purple,
            Self::Teal,
            Self::Yellow,
        ];
        inks[index % inks.len()]
    }

    /// The shade of it that can be read on the window's theme.
    pub fn colour(self, ui: &Ui) -> Color32 {
        let (on_dark, on_light) = match self {
            Self::Green => (0xb5d66b, 0x46700f),
            Self::Orange => (0xf0a05a, 0xb05410),
            Self::Blue => (0x7db7e8, 0x1c62a8),
            Self::Purple => (0xd99ad6, 0x933a90),
            Self::Teal => (0x6fd0c0, 0x0c7a6a),
            Self::Yellow => (0xe8d27a, 0x806a08),
        };
        from_hex(if ui.visuals().dark_mode {
            on_dark
        } else {
            on_light
        })
    }
}

/// Gives a context our fonts, and our versions of the dark and the light theme.
pub fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    ctx.options_mut(|options| {
        // The editor has its own keys for this, which also save the scale.
        options.zoom_with_keyboard = false;
        options.input_options.max_click_duration = LONGEST_CLICK_SECS;
    });
    ctx.all_styles_mut(|style| {
        set_sizes(style);
        set_colours(&mut style.visuals);
        style.interaction.selectable_labels = false;
        // Anything that moves by itself would keep a software adapter drawing.
        style.animation_time = 0.0;
        style.visuals.text_cursor.blink = false;
    });
}

/// The fonts are embedded, so that every symbol shows the same on every machine.
fn fonts() -> FontDefinitions {
    let mut fonts = FontDefinitions::default();
    let faces = [
        ("sans", dejavu::sans::regular()),
        ("mono", dejavu::sans_mono::regular()),
        ("serif", dejavu::serif::regular()),
    ];
    for (name, bytes) in faces {
        fonts
            .font_data
            .insert(name.to_owned(), FontData::from_static(bytes).into());
    }
    // A letter that a face lacks is taken from the sans, which has the most, and then from egui's.
    let eguis_own = fonts
        .families
        .remove(&FontFamily::Proportional)
        .unwrap_or_default();
    let families = [
        (FontFamily::Proportional, &["sans"][..]),
        (FontFamily::Monospace, &["mono", "sans"]),
        (serif_family(), &["serif", "sans"]),
    ];
    for (family, ours) in families {
        let ours = ours.iter().map(|name| name.to_string());
        fonts
            .families
            .insert(family, ours.chain(eguis_own.clone()).collect());
    }
    fonts
}

fn set_sizes(style: &mut Style) {
    let text_sizes = [
        (TextStyle::Body, 12.5),
        (TextStyle::Button, 12.5),
        (TextStyle::Small, 10.5),
        (TextStyle::Heading, 16.0),
        (TextStyle::Monospace, 12.0),
    ];
    for (text_style, size) in text_sizes {
        if let Some(font) = style.text_styles.get_mut(&text_style) {
            font.size = size;
        }
    }
    let spacing = &mut style.spacing;
    spacing.item_spacing = ITEM_SPACING;
    spacing.button_padding = vec2(6.0, 2.0);
    spacing.interact_size.y = ROW_HEIGHT;
    // Tall enough to list the bundled L-systems with little scrolling.
    spacing.combo_height = 480.0;
    spacing.scroll = ScrollStyle {
        bar_width: 6.0,
        ..ScrollStyle::solid()
    };
}

fn set_colours(visuals: &mut Visuals) {
    let colours = colours_of(visuals);
    visuals.panel_fill = from_hex(colours.panel);
    visuals.window_fill = from_hex(colours.panel);
    visuals.extreme_bg_color = from_hex(colours.sunken);
    visuals.widgets.inactive.bg_fill = from_hex(colours.button);
    visuals.widgets.inactive.weak_bg_fill = from_hex(colours.button);
    visuals.widgets.noninteractive.fg_stroke.color = from_hex(colours.text);
    visuals.widgets.inactive.fg_stroke.color = from_hex(colours.text);
    visuals.selection.bg_fill = from_hex(colours.selection);
    visuals.selection.stroke.color = visuals.strong_text_color();
    visuals.error_fg_color = from_hex(colours.error);
    visuals.warn_fg_color = from_hex(colours.warning);
    visuals.slider_trailing_fill = true;
    visuals.weak_text_alpha = 0.7;
}
