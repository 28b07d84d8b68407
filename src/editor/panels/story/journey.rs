//! The "This journey" page: rewinds and replays the journey, sets its qualities, starts storylets.
//!
//! Each of these makes a new journey to replace the one being played, so that Undo can bring the
//! old one back.

use super::qualities::quality_grid;
use super::storylets::StoryletList;
use crate::editor::command::{Command, PanelRequest};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::game::{Action, GameRules, Journey};
use crate::play::GameView;
use crate::ui::widgets::{closed_section, section};
use egui::{Button, Ui};

/// A row of buttons, and under it sections for the driver, each passenger, and the storylets.
#[derive(Default)]
pub struct JourneyInspector {
    storylets: StoryletList,
}

impl JourneyInspector {
    /// Draws the page, and carries out any edit that is made on it.
    pub fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let content = workspace.session.content();
        let rules = content.game_rules(&workspace.session.preset);
        let journey = &workspace.session.journey;

        let mut edited = None;
        ui.horizontal_wrapped(|ui| {
            let rewound = rewind_button(ui, journey, &rules, &workspace.game);
            let replayed = replay_button(ui, journey, &rules);
            edited = replayed.or(rewound);
            debug_text_button(ui, journey, &mut workspace.commands);
        });
        if let Some(action) = self.sections(ui, journey, &rules) {
            let mut after_action = journey.clone();
            after_action.act(&action, &rules);
            edited = Some(after_action);
        }
        if let Some(edited) = edited {
            workspace.replace_journey(edited);
        }
    }

    /// Gives the action that the writer asked for in one of the sections, if any.
    fn sections(&mut self, ui: &mut Ui, journey: &Journey, rules: &GameRules) -> Option<Action> {
        let mut action = None;
        section(ui, "Qualities", |ui| {
            quality_grid(ui, journey, None, rules, &mut action);
        });
        for person in journey.party() {
            // Two people may have one name, which would give their sections one id.
            ui.push_id(person.id, |ui| {
                closed_section(ui, &person.name, |ui| {
                    quality_grid(ui, journey, Some(person.id), rules, &mut action);
                });
            });
        }
        section(ui, "Storylets on this tile", |ui| {
            self.storylets.show(ui, journey, rules, &mut action);
        });
        action
    }
}

/// On a click, gives the journey as it was before the latest move or choice.
fn rewind_button(
    ui: &mut Ui,
    journey: &Journey,
    rules: &GameRules,
    game: &GameView,
) -> Option<Journey> {
    // Dismissing an outcome decides nothing, so it is taken back with the action before it.
    let latest_decision = journey
        .actions
        .iter()
        .rposition(|action| *action != Action::Continue);
    let button = ui
        .add_enabled(latest_decision.is_some(), Button::new("Rewind"))
        .on_hover_text("Take back the latest move or choice.");
    if !button.clicked() {
        return None;
    }
    let actions_kept = latest_decision?;
    Some(game.journey_after(actions_kept, journey, rules))
}

/// On a click, gives the journey that the same seed and actions make under the present rules.
fn replay_button(ui: &mut Ui, journey: &Journey, rules: &GameRules) -> Option<Journey> {
    let button = ui
        .button("Replay")
        .on_hover_text("Make the same moves and choices again, under the story as it is now.");
    if !button.clicked() {
        return None;
    }
    Some(journey.replay(&journey.actions, rules))
}

fn debug_text_button(ui: &mut Ui, journey: &Journey, commands: &mut Vec<Command>) {
    let button = ui
        .add_enabled(journey.text_origin.is_some(), Button::new("Debug text"))
        .on_hover_text("Send the scene on screen to the grammar debugger.");
    if button.clicked() {
        commands.push(Command::Send(PanelId::GRAMMAR, PanelRequest::DebugScene));
    }
}
