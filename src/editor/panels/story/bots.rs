//! A thousand bot journeys, and plots of how they went.

use crate::editor::workspace::Workspace;
use crate::game::{Balance, Policy, Simulation, simulate};
use crate::preset::Content;
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::theme::ink;
use crate::ui::widgets::{cell, plot, share_bar};
use egui::Ui;
use egui_plot::{Bar, BarChart};
use std::collections::BTreeMap;

const RUNS: usize = 1000;

#[derive(Default)]
pub struct Bots {
    /// While this is set, the journeys are played again after every change.
    policy: Option<Policy>,
    simulation: Job<(Shared<Content>, Balance, u64, Policy), Simulation>,
}

fn bars(ui: &mut Ui, title: &str, bars: impl Iterator<Item = Bar>) {
    ui.label(title);
    let chart = BarChart::new("", bars.map(|bar| bar.fill(ink(ui, 0))).collect()).color(ink(ui, 0));
    plot(title, 90.0)
        .include_x(0.0)
        .show(ui, |plot| plot.bar_chart(chart));
}

fn histogram(ui: &mut Ui, title: &str, values: impl Iterator<Item = i32>) {
    let mut bins = BTreeMap::<i32, f64>::new();
    values.for_each(|value| *bins.entry(value / 5).or_default() += 1.0);
    bars(
        ui,
        title,
        bins.into_iter()
            .map(|(bin, count)| Bar::new(f64::from(bin * 5) + 2.5, count).width(4.2)),
    );
}

impl Bots {
    pub fn show(&mut self, ui: &mut Ui, workspace: &Workspace) {
        ui.horizontal(|ui| {
            for &policy in Policy::ALL {
                let button =
                    ui.add(egui::Button::new(format!("Run {policy} bots")).selected(self.policy == Some(policy)));
                if button
                    .on_hover_text("Play a thousand journeys, and again after each change until this is clicked off.")
                    .clicked()
                {
                    self.policy = (self.policy != Some(policy)).then_some(policy);
                    self.simulation = Job::default();
                }
            }
        });
        let Some(policy) = self.policy else { return };
        self.simulation.want(
            ui.ctx(),
            (
                workspace.session.content(),
                workspace.session.preset.game.clone(),
                workspace.session.preset.seed,
                policy,
            ),
            || {
                let (content, preset) = (
                    workspace.session.content(),
                    workspace.session.preset.clone(),
                );
                move |progress: &_| {
                    Ok(simulate(
                        preset.seed,
                        RUNS,
                        policy,
                        &content.rules(&preset),
                        progress,
                    )?)
                }
            },
        );
        // Always one row, so that the sliders below keep still.
        cell(ui, ui.available_width(), |ui| self.simulation.status(ui));
        let Some(all) = &self.simulation.value else {
            return;
        };
        let width = ui.available_width();
        let others = [
            ("reached the reveal", all.count(|run| run.understood)),
            ("stuck", all.count(|run| run.ending.is_none())),
        ];
        for (name, count) in all
            .endings
            .iter()
            .map(|(name, count)| (name.as_str(), *count))
            .chain(others)
        {
            ui.horizontal(|ui| {
                cell(ui, 125.0, |ui| ui.label(name));
                share_bar(
                    ui,
                    count as f64 / RUNS as f64,
                    &count.to_string(),
                    width - 132.0,
                );
            });
        }
        histogram(
            ui,
            &format!("Final dose (median {})", all.median(|run| run.dose)),
            all.runs.iter().map(|run| run.dose),
        );
        histogram(
            ui,
            &format!(
                "Scenes (median {}, in {} moves)",
                all.median(|run| run.scenes),
                all.median(|run| run.moves)
            ),
            all.runs.iter().map(|run| run.scenes),
        );
        let mut storylets: Vec<_> = all.storylets.iter().collect();
        storylets.sort_by_key(|storylet| std::cmp::Reverse(storylet.1));
        let title = format!(
            "Journeys that saw each storylet ({} of {} seen)",
            all.storylets_seen(),
            storylets.len()
        );
        bars(
            ui,
            &title,
            (0..).zip(&storylets).map(|(place, (name, count))| {
                Bar::new(f64::from(place), **count as f64)
                    .width(1.0)
                    .name(name)
            }),
        );
        let rarest: Vec<_> = storylets
            .iter()
            .rev()
            .take(4)
            .map(|(name, count)| format!("{name} ({count})"))
            .collect();
        ui.add(egui::Label::new(format!("Rarest: {}", rarest.join(", "))).truncate());
    }
}
