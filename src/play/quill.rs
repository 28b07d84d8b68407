//! The game's own lettering: cards, prose, options and runes, at a size that suits the window.

use crate::lsystem::{Alphabet, Rune};
use crate::preset::Preset;
use crate::ui::theme::{colour, serif};
use egui::{Align, Color32, Layout, Rect, RichText, Sense, Stroke, Ui, UiBuilder, vec2};

pub const BONE: Color32 = Color32::from_rgb(236, 228, 208);
pub const FADED: Color32 = Color32::from_rgb(166, 168, 166);
pub const SLATE: Color32 = Color32::from_rgba_premultiplied(19, 22, 27, 240);

pub struct Quill<'a> {
    /// The height of ordinary text. Everything else is measured in it.
    pub em: f32,
    pub glow: Color32,
    /// The whole of the game's picture.
    pub screen: Rect,
    rune_weight: f32,
    alphabet: Option<&'a Alphabet>,
}

impl<'a> Quill<'a> {
    pub fn new(
        screen: Rect,
        text_size: f32,
        preset: &Preset,
        alphabet: Option<&'a Alphabet>,
    ) -> Self {
        let em = ((screen.width().max(screen.height()) / 76.0)
            .min(screen.size().min_elem() / 43.0)
            .clamp(14.0, 44.0)
            * text_size)
            .round();
        Self {
            em,
            glow: colour(preset.look.palette.glow),
            screen,
            rune_weight: preset.ciphers.weight,
            alphabet,
        }
    }

    pub fn resized(&self, factor: f32) -> Self {
        Self {
            em: (self.em * factor).round(),
            ..*self
        }
    }

    /// Where a card goes: beside the carriage on a wide screen, and below it on a tall one.
    pub fn card_room(&self, ems: f32, most_share: f32) -> Rect {
        let Self { screen, em, .. } = *self;
        let inner = screen.shrink(em.min(screen.size().min_elem() / 30.0));
        if screen.aspect_ratio() > 1.2 {
            inner.with_min_x(inner.right() - (em * ems).min(screen.width() * most_share))
        } else {
            inner.with_min_y(screen.lerp_inside([0.0, 0.54]).y)
        }
    }

    /// A part of the screen to write on. The game is dark in either theme.
    pub fn sheet(&self, ui: &mut Ui, rect: Rect) -> Ui {
        let mut sheet = ui.new_child(
            UiBuilder::new()
                .max_rect(rect)
                .layout(Layout::top_down(Align::Min))
                .style(ui.ctx().style_of(egui::Theme::Dark)),
        );
        sheet.set_clip_rect(self.screen.intersect(ui.clip_rect()));
        sheet.spacing_mut().item_spacing = vec2(0.5, 0.55) * self.em;
        sheet.spacing_mut().interact_size.y = self.em;
        sheet
    }

    /// A card that hangs from the top of `room`, and scrolls if it needs more. A new `page` starts at its top.
    pub fn card<R>(
        &self,
        ui: &mut Ui,
        room: Rect,
        page: impl egui::AsIdSalt,
        add: impl FnOnce(&mut Ui) -> R,
    ) -> R {
        let frame = egui::Frame::new()
            .fill(SLATE)
            .corner_radius(5)
            .inner_margin((self.em * 1.1).min(100.0))
            .stroke(Stroke::new(1.0, BONE.gamma_multiply(0.16)));
        let room = Rect::from_min_size(room.min, room.size().max(egui::Vec2::splat(self.em * 5.0)));
        frame
            .show(&mut self.sheet(ui, room), |ui| {
                egui::ScrollArea::vertical()
                    .id_salt(page)
                    .auto_shrink([false, true])
                    .show(ui, add)
                    .inner
            })
            .inner
    }

    pub fn text(&self, text: impl Into<String>, size: f32, colour: Color32) -> RichText {
        RichText::new(text)
            .font(serif((self.em * size).round()))
            .color(colour)
            .line_height(Some((self.em * size * 1.38).round()))
    }

    pub fn prose(&self, ui: &mut Ui, text: &str) {
        ui.add(egui::Label::new(self.text(text, 1.0, BONE)).wrap());
    }

    pub fn aside(&self, ui: &mut Ui, text: &str, colour: Color32) {
        if !text.is_empty() {
            ui.add(egui::Label::new(self.text(text, 0.82, colour)).wrap());
        }
    }

    /// A key's letter in a ring.
    pub fn key_cap(&self, ui: &Ui, at: egui::Pos2, key: &str, size: f32, colour: Color32) {
        ui.painter()
            .circle(at, self.em * size * 0.72, SLATE, Stroke::new(1.2, colour));
        ui.painter().text(
            at,
            egui::Align2::CENTER_CENTER,
            key,
            serif((self.em * size * 0.82).round()),
            colour,
        );
    }

    /// One numbered option, with its terms below it. Says whether it was clicked.
    pub fn option(
        &self,
        ui: &mut Ui,
        index: usize,
        text: &str,
        terms: &str,
        is_open: bool,
    ) -> bool {
        let (pad, indent, ink) = (
            self.em * 0.3,
            self.em * 2.1,
            if is_open {
                BONE
            } else {
                FADED.gamma_multiply(0.7)
            },
        );
        let width = (ui.available_width() - indent - pad).max(self.em);
        let lines = [
            self.text(text, 1.0, ink),
            self.text(terms, 0.8, if is_open { FADED } else { ink }),
        ];
        let [main, small] = lines.map(|line| {
            egui::WidgetText::from(line).into_galley(
                ui,
                Some(egui::TextWrapMode::Wrap),
                width,
                egui::TextStyle::Body,
            )
        });
        let height = main.size().y
            + if terms.is_empty() {
                0.0
            } else {
                small.size().y
            };
        ui.add_space(-pad);
        let (rect, response) = ui.allocate_exact_size(
            vec2(ui.available_width(), height + 2.0 * pad),
            if is_open {
                Sense::CLICK
            } else {
                Sense::hover()
            },
        );
        response.widget_info(|| {
            egui::WidgetInfo::labeled(
                egui::Role::Button,
                is_open,
                format!("{}. {text}", index + 1),
            )
        });
        let is_held = ui.input(|input| {
            [egui::Key::Num1, egui::Key::Num2, egui::Key::Num3]
                .get(index)
                .is_some_and(|key| input.key_down(*key))
        });
        if is_open && (response.hovered() || is_held) {
            ui.painter()
                .rect_filled(rect, 4.0, BONE.gamma_multiply(0.1));
        }
        self.key_cap(
            ui,
            rect.min + vec2(self.em * 0.95, pad + self.em * 0.62),
            &(index + 1).to_string(),
            0.9,
            ink,
        );
        ui.painter()
            .galley(rect.min + vec2(indent, pad + main.size().y), small, ink);
        ui.painter().galley(rect.min + vec2(indent, pad), main, ink);
        response.clicked()
    }

    /// Runes in rows, with the plain word under each that is known.
    pub fn runes<'w>(&self, ui: &mut Ui, words: impl Iterator<Item = &'w str>, known: &[String]) {
        ui.horizontal_wrapped(|ui| {
            for word in words.take(200).map(str::to_lowercase) {
                let is_known = known.contains(&word);
                let gloss = ui.painter().layout_no_wrap(
                    if is_known {
                        word.clone()
                    } else {
                        "·".to_owned()
                    },
                    serif((self.em * 0.82).round()),
                    if is_known { BONE } else { FADED },
                );
                let height = self.em * 2.1;
                let (rect, response) = ui.allocate_exact_size(
                    vec2(
                        gloss.size().x.max(height * (Rune::WIDTH + 0.3)),
                        height + self.em * 1.5,
                    ),
                    Sense::hover(),
                );
                response.widget_info(|| {
                    egui::WidgetInfo::labeled(
                        egui::Role::Label,
                        true,
                        if is_known { &word } else { "an unknown rune" },
                    )
                });
                let (foot, width) = (
                    rect.center_top() + vec2(0.0, height + self.em * 0.15),
                    height * self.rune_weight * 0.8,
                );
                for ends in self
                    .alphabet
                    .iter()
                    .filter_map(|alphabet| alphabet.runes.get(&word))
                    .flat_map(|rune| &rune.0)
                {
                    let ends = ends.map(|end| foot + vec2(end.x, -end.y) * height);
                    ui.painter()
                        .line_segment(ends, Stroke::new(width, self.glow));
                    ends.into_iter().for_each(|end| {
                        _ = ui.painter().circle_filled(end, width / 2.0, self.glow)
                    });
                }
                ui.painter().galley(
                    foot + vec2(-gloss.size().x / 2.0, self.em * 0.35),
                    gloss,
                    BONE,
                );
            }
        });
    }
}
