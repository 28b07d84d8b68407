//! Fonts, colours and spacing.

use crate::picture::Rgb;
use egui::{Color32, Context, FontData, FontDefinitions, FontFamily, FontId, TextStyle, Ui, vec2};

pub fn serif(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("serif".into()))
}

pub fn colour(Rgb([red, green, blue]): Rgb) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// Colours that tell things apart, readable on either theme. The first is the accent.
pub fn ink(ui: &Ui, index: usize) -> Color32 {
    let inks = if ui.visuals().dark_mode {
        [0xb5d66b, 0xf0a05a, 0x7db7e8, 0xd99ad6, 0x6fd0c0, 0xe8d27a]
    } else {
        [0x46700f, 0xb05410, 0x1c62a8, 0x933a90, 0x0c7a6a, 0x806a08]
    };
    colour(Rgb::hex(inks[index % inks.len()]))
}

/// The fonts are embedded, so that every symbol shows the same on every machine.
pub fn install(ctx: &Context) {
    let mut fonts = FontDefinitions::default();
    for (name, bytes) in [
        ("sans", dejavu::sans::regular()),
        ("mono", dejavu::sans_mono::regular()),
        ("serif", dejavu::serif::regular()),
    ] {
        fonts
            .font_data
            .insert(name.to_owned(), FontData::from_static(bytes).into());
    }
    let others = fonts
        .families
        .remove(&FontFamily::Proportional)
        .unwrap_or_default();
    for (family, first) in [
        (FontFamily::Proportional, "sans"),
        (FontFamily::Monospace, "mono"),
        (serif(1.0).family, "serif"),
    ] {
        let mut names = vec![first.to_owned(), "sans".to_owned()];
        names.dedup();
        fonts
            .families
            .insert(family, [names, others.clone()].concat());
    }
    ctx.set_fonts(fonts);
    // A click counts on release, however long the button was held.
    ctx.options_mut(|options| {
        (
            options.zoom_with_keyboard,
            options.input_options.max_click_duration,
        ) = (false, 60.0)
    });
    ctx.all_styles_mut(|style| {
        for (text, size) in [
            (TextStyle::Body, 12.5),
            (TextStyle::Button, 12.5),
            (TextStyle::Small, 10.5),
            (TextStyle::Heading, 16.0),
            (TextStyle::Monospace, 12.0),
        ] {
            style
                .text_styles
                .entry(text)
                .and_modify(|font| font.size = size);
        }
        style.spacing.item_spacing = vec2(6.0, 5.0);
        style.spacing.button_padding = vec2(6.0, 2.0);
        style.spacing.interact_size.y = 20.0;
        style.spacing.combo_height = 480.0;
        style.spacing.scroll = egui::style::ScrollStyle {
            bar_width: 6.0,
            ..egui::style::ScrollStyle::solid()
        };
        style.interaction.selectable_labels = false;
        // Anything that moves by itself would keep a software adapter drawing.
        (style.animation_time, style.visuals.text_cursor.blink) = (0.0, false);
        let visuals = &mut style.visuals;
        let [panel, sunken, button, text, selected, error, warning] = if visuals.dark_mode {
            [
                0x20242b, 0x14171c, 0x363d48, 0xc9ced6, 0x4d6330, 0xff8a7d, 0xf0c060,
            ]
        } else {
            [
                0xf3f1ec, 0xffffff, 0xdedbd2, 0x2b2f36, 0xc5dd9a, 0xb3261e, 0x855c00,
            ]
        }
        .map(|code| colour(Rgb::hex(code)));
        (
            visuals.panel_fill,
            visuals.window_fill,
            visuals.extreme_bg_color,
        ) = (panel, panel, sunken);
        (
            visuals.widgets.inactive.bg_fill,
            visuals.widgets.inactive.weak_bg_fill,
        ) = (button, button);
        (
            visuals.widgets.noninteractive.fg_stroke.color,
            visuals.widgets.inactive.fg_stroke.color,
        ) = (text, text);
        (visuals.selection.bg_fill, visuals.selection.stroke.color) =
            (selected, visuals.strong_text_color());
        (
            visuals.error_fg_color,
            visuals.warn_fg_color,
            visuals.slider_trailing_fill,
            visuals.weak_text_alpha,
        ) = (error, warning, true, 0.7);
    });
}
