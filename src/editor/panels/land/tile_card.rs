//! What there is to say of one tile, and the card that offers to open it or to play from it.

use super::overlay::HEAT_NAMES;
use crate::editor::command::Command;
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::land::{Hex, Land, Site};
use crate::preset::Preset;
use crate::ui::widgets::{icon_button, one_line};
use egui::{
    Align, Button, Frame, InnerResponse, Label, Layout, Rect, RichText, Sense, Ui, UiBuilder,
};

// These are in points.
const CARD_WIDTH: f32 = 250.0;
const CARD_INSET: f32 = 8.0;

/// A tile, in words.
pub struct TileFacts {
    site: Site,
    /// Such as "hamlet on meadow".
    title: String,
    region: String,
}

impl TileFacts {
    pub fn of(land: &Land, hex: Hex) -> Self {
        let site = land.site(hex);
        let ground = one_line(&land.settings.ground(site.ground).name);
        let title = if site.is_bare() {
            ground
        } else {
            format!("{} on {ground}", one_line(landmark_name(land, &site)))
        };
        let region = &land.settings.regions[land.region_index(hex)];
        Self {
            site,
            title,
            region: one_line(&region.name),
        }
    }

    /// All of it on one line.
    pub fn summary(&self) -> String {
        format!("{} · in {} · {}", self.title, self.region, self.state())
    }

    fn state(&self) -> String {
        let level = HEAT_NAMES[self.site.heat_level() as usize];
        let passage = if self.site.is_open { "can" } else { "cannot" };
        let heat = self.site.heat;
        format!("heat {heat:.2}, {level} · {passage} be entered")
    }
}

fn landmark_name<'a>(land: &Land<'a>, site: &Site) -> &'a str {
    match site.landmark {
        Some(built_in) => built_in.name(),
        None => &land.composed[site.composed_index].name,
    }
}

/// Shows the card over the top left of the picture. Says whether it is to stay open.
pub fn tile_card(
    ui: &mut Ui,
    picture: Rect,
    hex: Hex,
    workspace: &mut Workspace,
) -> InnerResponse<bool> {
    let room = picture.shrink(CARD_INSET);
    let area = UiBuilder::new()
        .max_rect(room.with_max_x((room.left() + CARD_WIDTH).min(room.right())))
        .layout(Layout::top_down(Align::Min))
        // Otherwise a click between its buttons would select the tile behind it.
        .sense(Sense::CLICK);
    ui.scope_builder(area, |ui| {
        Frame::popup(ui.style())
            .show(ui, |ui| card_contents(ui, hex, workspace))
            .inner
    })
}

fn card_contents(ui: &mut Ui, hex: Hex, workspace: &mut Workspace) -> bool {
    let preset = &mut workspace.session.preset;
    let facts = TileFacts::of(&preset.board(preset.seed), hex);
    let (_, is_closed) = egui::Sides::new().shrink_left().show(
        ui,
        |ui| ui.add(Label::new(RichText::new(&facts.title).strong()).truncate()),
        |ui| icon_button(ui, "×", "Close the tile's card", true),
    );
    ui.label(format!("In {}, at {hex}", facts.region));
    ui.label(facts.state());
    ui.horizontal_wrapped(|ui| {
        if ui.button("Open in Terrain").clicked() {
            open_tile(&mut workspace.session.preset, hex);
            workspace.commands.push(Command::Show(PanelId::TERRAIN));
        }
        let play = ui
            .add_enabled(facts.site.is_open, Button::new("Play from here"))
            .on_disabled_hover_text("The carriage cannot enter this tile.");
        if play.clicked() {
            workspace.play_from(hex);
        }
    });
    !is_closed
}

/// Makes the Terrain panel's tile this one of the board's.
fn open_tile(preset: &mut Preset, hex: Hex) {
    let land = preset.board(preset.seed);
    let site = land.site(hex);
    preset.terrain.landmark = landmark_name(&land, &site).to_owned();
    preset.land.selected = preset.land.ground(site.ground).name.clone();
    preset.land.curse = site.curse();
    preset.land.opened_tile = Some(hex);
}
