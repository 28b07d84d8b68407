//! Every storylet, with its chance of coming up on this tile or the reason that it cannot.
//!
//! Urgent storylets are drawn among themselves, before the ordinary ones. So each kind's chances
//! add up to 100% on their own.

use crate::game::{Action, GameRules, Journey};
use crate::story::{Eligibility, Storylet, Urgency};
use crate::ui::theme::ROW_HEIGHT;
use crate::ui::widgets::{cell, icon_button, share_bar};
use egui::{ScrollArea, TextEdit, Ui};

// Sizes are in points.
/// The list keeps this height even when the sections above it have filled the panel.
const MIN_LIST_HEIGHT: f32 = 160.0;
/// What the two columns leave for the "▶" button and the gaps.
const START_BUTTON_SPACE: f32 = 38.0;
/// Stands in for a total of 0, which could not be divided by.
const TINY_TOTAL: f64 = 1e-300;

/// How every storylet stands in one of the two draws.
struct StoryletDraw<'a> {
    /// Whether each storylet can be drawn, and with what weight, in the story's order.
    prospects: Vec<Eligibility<'a>>,
    /// The sum of those weights.
    total_share: f64,
}

impl<'a> StoryletDraw<'a> {
    fn new(urgency: Urgency, journey: &Journey, rules: &GameRules<'a>) -> Self {
        let prospects = journey.eligibilities(urgency, rules);
        let total_share = prospects.iter().map(Eligibility::share).sum();
        Self {
            prospects,
            total_share,
        }
    }
}

/// One line of the list.
struct StoryletRow<'a> {
    storylet: &'a Storylet,
    prospect: &'a Eligibility<'a>,
    /// From 0 to 1, within its own draw.
    chance: f64,
}

/// A search field, and the storylets that it finds, likeliest first.
#[derive(Default)]
pub struct StoryletList {
    search_text: String,
}

impl StoryletList {
    /// If a storylet's "▶" is clicked, `action` is set to the action that starts it.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        journey: &Journey,
        rules: &GameRules,
        action: &mut Option<Action>,
    ) {
        let search_field = TextEdit::singleline(&mut self.search_text)
            .hint_text("Search storylets")
            .desired_width(f32::INFINITY);
        ui.add(search_field).accessible_name("Search storylets");

        let urgent = StoryletDraw::new(Urgency::Urgent, journey, rules);
        let ordinary = StoryletDraw::new(Urgency::Ordinary, journey, rules);
        let query = self.search_text.to_lowercase();
        let mut rows = Vec::new();
        for (index, (storylet, _position)) in rules.story.storylets.values().enumerate() {
            if !mentions(storylet, &query) {
                continue;
            }
            let draw = if storylet.urgent { &urgent } else { &ordinary };
            let prospect = &draw.prospects[index];
            rows.push(StoryletRow {
                storylet,
                prospect,
                chance: prospect.share() / draw.total_share.max(TINY_TOTAL),
            });
        }
        rows.sort_by(|first, second| second.chance.total_cmp(&first.chance));
        show_list(ui, &rows, action);
    }
}

/// Whether a storylet's id or text holds a query that is in lower case.
fn mentions(storylet: &Storylet, query: &str) -> bool {
    storylet.id.to_lowercase().contains(query) || storylet.text.to_lowercase().contains(query)
}

fn show_list(ui: &mut Ui, rows: &[StoryletRow], action: &mut Option<Action>) {
    let shrinks_in_width = false;
    let shrinks_in_height = true;
    let list = ScrollArea::vertical()
        .id_salt("storylets")
        .min_scrolled_height(MIN_LIST_HEIGHT)
        .auto_shrink([shrinks_in_width, shrinks_in_height]);
    list.show_rows(ui, ROW_HEIGHT, rows.len(), |ui, visible| {
        let column_width = (ui.available_width() - START_BUTTON_SPACE) / 2.0;
        for row in &rows[visible] {
            ui.horizontal(|ui| show_row(ui, row, column_width, action));
        }
    });
}

fn show_row(ui: &mut Ui, row: &StoryletRow, column_width: f32, action: &mut Option<Action>) {
    let storylet = row.storylet;
    if icon_button(ui, "▶", &format!("Start {}", storylet.id), true) {
        *action = Some(Action::Start(storylet.id.clone()));
    }
    cell(ui, column_width, |ui| {
        ui.label(&storylet.id).on_hover_text(&storylet.text)
    });
    match row.prospect {
        Eligibility::RuledOut(reason) => {
            cell(ui, column_width, |ui| ui.weak(*reason));
        }
        Eligibility::Eligible(..) => {
            let prefix = if storylet.urgent { "urgent, " } else { "" };
            let label = format!("{prefix}{:.1}%", row.chance * 100.0);
            share_bar(ui, row.chance, &label, column_width);
        }
    }
}
