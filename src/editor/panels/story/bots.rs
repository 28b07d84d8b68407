//! Has bots play a thousand journeys in the background, and again after each change to the game.

use super::bot_charts;
use crate::game::{Balance, Policy, Simulation, Trial, simulate};
use crate::preset::Content;
use crate::shared::Shared;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::widgets::cell;
use egui::{Button, Ui};

/// Enough that an ending's share is known to about three percentage points. The buttons' tooltip
/// gives this number in words.
const JOURNEY_COUNT: usize = 1000;

/// The journeys are played again when any of this changes.
#[derive(PartialEq)]
struct SimulationInputs {
    content: Shared<Content>,
    balance: Balance,
    seed: u64,
    policy: Policy,
}

/// A button for each kind of bot, and charts of how the selected kind fares.
#[derive(Default)]
pub struct BotRunner {
    /// How the bots play. `None` while they are switched off.
    policy: Option<Policy>,
    simulation: Job<SimulationInputs, Simulation>,
}

impl BotRunner {
    /// Draws the buttons, and while one is on keeps the charts under them up to date.
    pub fn show(&mut self, ui: &mut Ui, session: &Session) {
        ui.horizontal_wrapped(|ui| {
            for &policy in Policy::ALL {
                self.policy_button(ui, policy);
            }
        });
        let Some(policy) = self.policy else {
            return;
        };
        self.simulate_in_background(ui, session, policy);
        // Always one row high, so that the sliders below keep still when a progress bar appears.
        cell(ui, ui.available_width(), |ui| {
            self.simulation.show_status(ui)
        });
        if let Some(simulation) = &self.simulation.value {
            bot_charts::show(ui, simulation);
        }
    }

    fn policy_button(&mut self, ui: &mut Ui, policy: Policy) {
        let is_on = self.policy == Some(policy);
        let button = Button::new(format!("Run {policy} bots")).selected(is_on);
        let button = ui.add(button).on_hover_text(
            "Play a thousand journeys, and again after each change until this is clicked off.",
        );
        if button.clicked() {
            self.policy = if is_on { None } else { Some(policy) };
            // This stops any work, and keeps one kind's charts from showing under another's name.
            self.simulation = Job::default();
        }
    }

    fn simulate_in_background(&mut self, ui: &Ui, session: &Session, policy: Policy) {
        let inputs = SimulationInputs {
            content: session.content(),
            balance: session.preset.game.clone(),
            seed: session.preset.seed,
            policy,
        };
        self.simulation.request(ui.ctx(), inputs, || {
            let content = session.content();
            let preset = session.preset.clone();
            move |progress: &_| {
                let rules = content.game_rules(&preset);
                let simulation = simulate(
                    Trial::new(preset.seed, JOURNEY_COUNT, policy),
                    &rules,
                    progress,
                )?;
                Ok(simulation)
            }
        });
    }
}
