//! The writer's view of the journey in the Play tab.

mod bots;

use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::game::{Action, Journey, Rules};
use crate::story::{Prospect, Turn};
use crate::tuning::Group;
use crate::ui::widgets::{Rows, cell, icon_button, section, share_bar};
use bots::Bots;
use egui::{Button, Ui};

#[derive(Default)]
pub struct StoryPanel {
    search: String,
    shows_bots: bool,
    bots: Bots,
}

fn qualities(
    ui: &mut Ui,
    journey: &Journey,
    person: Option<u32>,
    rules: &Rules,
    action: &mut Option<Action>,
) {
    let width = (ui.available_width() - 6.0) / 2.0;
    let own: Vec<_> = rules
        .story
        .qualities
        .iter()
        .filter(|(name, _)| name.starts_with('*') == person.is_some())
        .take(400)
        .collect();
    for pair in own.chunks(2) {
        ui.horizontal(|ui| {
            for &(name, quality) in pair {
                let mut value = journey.quality(person, name, rules);
                let label = cell(ui, width - 56.0, |ui| {
                    ui.label(name).on_hover_text(&quality.about)
                });
                let number = egui::DragValue::new(&mut value)
                    .range(quality.min..=quality.max)
                    .clamp_existing_to_range(false)
                    .speed(0.1)
                    .update_while_editing(false);
                if cell(ui, 50.0, |ui| ui.add_enabled(!quality.is_derived, number))
                    .labelled_by(label.id)
                    .on_disabled_hover_text("The game works this out.")
                    .changed()
                {
                    *action = Some(Action::Set {
                        person,
                        quality: name.clone(),
                        value,
                    });
                }
            }
        });
    }
}

impl StoryPanel {
    fn storylets(
        &mut self,
        ui: &mut Ui,
        journey: &Journey,
        rules: &Rules,
        action: &mut Option<Action>,
    ) {
        ui.add(
            egui::TextEdit::singleline(&mut self.search)
                .hint_text("Search storylets")
                .desired_width(f32::INFINITY),
        );
        let [urgent, ordinary] =
            [Turn::Urgent, Turn::Ordinary].map(|turn| journey.prospects(turn, rules));
        let [urgent_total, ordinary_total] = [&urgent, &ordinary]
            .map(|prospects| prospects.iter().map(Prospect::share).sum::<f64>());
        let search = self.search.to_lowercase();
        let standing = |(index, (storylet, _)): (usize, &(std::sync::Arc<_>, _))| {
            let storylet: &crate::story::Storylet = storylet;
            let (prospect, total) = if storylet.urgent {
                (&urgent[index], urgent_total)
            } else {
                (&ordinary[index], ordinary_total)
            };
            (storylet.id.to_lowercase().contains(&search)
                || storylet.text.to_lowercase().contains(&search))
            .then(|| (index, prospect, prospect.share() / total.max(1e-300)))
        };
        let mut rows: Vec<_> = rules
            .story
            .storylets
            .values()
            .enumerate()
            .filter_map(standing)
            .collect();
        rows.sort_by(|a, b| b.2.total_cmp(&a.2));
        egui::ScrollArea::vertical()
            .id_salt("storylets")
            .min_scrolled_height(160.0)
            .auto_shrink([false, true])
            .show_rows(ui, 20.0, rows.len(), |ui, shown| {
                let width = (ui.available_width() - 38.0) / 2.0;
                for &(index, prospect, chance) in &rows[shown] {
                    let storylet = &rules.story.storylets[index].0;
                    ui.horizontal(|ui| {
                        if icon_button(ui, "▶", &format!("Start {}", storylet.id), true) {
                            *action = Some(Action::Start(storylet.id.clone()));
                        }
                        cell(ui, width, |ui| {
                            ui.label(&storylet.id).on_hover_text(&storylet.text)
                        });
                        match prospect {
                            Prospect::Closed(reason) => {
                                drop(cell(ui, width, |ui| ui.weak(*reason)))
                            }
                            Prospect::Open(..) => share_bar(
                                ui,
                                chance,
                                &format!(
                                    "{}{:.1}%",
                                    if storylet.urgent { "urgent, " } else { "" },
                                    chance * 100.0
                                ),
                                width,
                            ),
                        }
                    });
                }
            });
    }

    fn show_page(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.shows_bots, false, "This journey");
            ui.selectable_value(&mut self.shows_bots, true, "Bots and balance");
        });
        ui.separator();
        if self.shows_bots {
            self.bots.show(ui, workspace);
            section(ui, "Balance", true, |ui| {
                workspace.session.preset.game.offer_all(&mut Rows(ui))
            });
        } else {
            self.journey(ui, workspace);
        }
    }

    fn journey(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (content, mut action, mut replacement) = (workspace.session.content(), None, None);
        let (rules, journey) = (
            content.rules(&workspace.session.preset),
            &workspace.session.journey,
        );
        ui.horizontal_wrapped(|ui| {
            let latest = journey
                .actions
                .iter()
                .rposition(|action| *action != Action::Continue);
            if ui
                .add_enabled(latest.is_some(), Button::new("Rewind"))
                .on_hover_text("Take back the latest move or choice.")
                .clicked()
            {
                replacement =
                    latest.map(|kept| workspace.game.journey_after(kept, journey, &rules));
            }
            if ui
                .button("Replay")
                .on_hover_text(
                    "Make the same moves and choices again, under the story as it is now.",
                )
                .clicked()
            {
                replacement = Some(Journey::replay(journey.seed, &journey.actions, &rules));
            }
            if ui
                .add_enabled(journey.origin.is_some(), Button::new("Debug text"))
                .on_hover_text("Send the scene on screen to the grammar debugger.")
                .clicked()
            {
                workspace.commands.push(Command::Send(
                    PanelId::GRAMMAR,
                    crate::editor::command::PanelRequest::DebugScene,
                ));
            }
        });
        section(ui, "Qualities", true, |ui| {
            qualities(ui, journey, None, &rules, &mut action)
        });
        for person in journey.party() {
            ui.push_id(person.id, |ui| {
                section(ui, &person.name, false, |ui| {
                    qualities(ui, journey, Some(person.id), &rules, &mut action)
                })
            });
        }
        section(ui, "Storylets on this tile", true, |ui| {
            self.storylets(ui, journey, &rules, &mut action)
        });
        if let Some(action) = action {
            replacement.insert(journey.clone()).act(&action, &rules);
        }
        if let Some(edited) = replacement {
            let before = std::mem::replace(&mut workspace.session.journey, edited);
            workspace.journey_before_edit.get_or_insert(before);
            workspace.game.resume();
            workspace.commands.push(Command::Show(PanelId::PLAY));
        }
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<StoryPanel>(PanelId::STORY, Placement::Side);

impl Panel for StoryPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.show_page(ui, workspace);
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }
}
