//! The Story panel: a writer's tools for the journey in the Play tab, and for the game's balance.

mod bot_charts;
mod bots;
mod journey;
mod qualities;
mod storylets;
mod truth;

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::tuning::ParameterGroup;
use crate::ui::widgets::{ParameterRows, section};
use bots::BotRunner;
use egui::Ui;
use journey::JourneyInspector;

pub const ENTRY: PanelEntry = PanelEntry::new::<StoryPanel>(PanelId::STORY, Placement::Side);

#[derive(Clone, Copy, Default, PartialEq)]
enum StoryPage {
    #[default]
    ThisJourney,
    Truth,
    Bots,
}

#[derive(Default)]
struct StoryPanel {
    page: StoryPage,
    journey: JourneyInspector,
    bots: BotRunner,
}

impl Panel for StoryPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.page, StoryPage::ThisJourney, "This journey");
            ui.selectable_value(&mut self.page, StoryPage::Truth, "The truth");
            ui.selectable_value(&mut self.page, StoryPage::Bots, "Bots and balance");
        });
        ui.separator();
        match self.page {
            StoryPage::ThisJourney => self.journey.show(ui, workspace),
            StoryPage::Truth => {
                let session = &workspace.session;
                let rules = &session.corpora.content.game_rules(&session.preset);
                let journey = &session.journey;
                section(ui, "The road ahead", |ui| {
                    truth::road_ahead(ui, journey, rules)
                });
                section(ui, "Runes", |ui| truth::rune_table(ui, journey, rules));
                section(ui, "Stones", |ui| truth::stone_list(ui, journey, rules));
            }
            StoryPage::Bots => {
                self.bots.show(ui, &workspace.session);
                let balance = &mut workspace.session.preset.game;
                section(ui, "Balance", |ui| balance.edit_all(&mut ParameterRows(ui)));
            }
        }
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }
}
