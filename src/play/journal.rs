//! The journal: the journey so far, the passengers, and the words learned.

use super::command::PlayerCommand;
use super::runes;
use super::screen_reader;
use super::typesetter::{DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::game::{GameRules, Journey};
use crate::story::quality_names::CARRIED;
use egui::{Rect, Ui, Vec2, vec2};

// These are in ems, the height of ordinary text.
const MAX_WIDTH: f32 = 42.0;
const SCREEN_MARGIN: f32 = 1.0;
const TAB_TEXT_SIZE: f32 = 1.1;
const TAB_SPACING: f32 = 1.6;
const RUNE_SPACING: Vec2 = vec2(1.2, 0.9);

/// A passenger is said to trust the driver from this value of `*trust`, a quality of each person.
const TRUSTING: i32 = 2;

/// The journal's tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum JournalPage {
    Journey,
    Passengers,
    Words,
}

const TABS: [(JournalPage, &str); 3] = [
    (JournalPage::Journey, "The journey"),
    (JournalPage::Passengers, "Passengers"),
    (JournalPage::Words, "Words"),
];

/// Shows the journal open at a page. A click on another tab turns to it.
pub fn show(
    ui: &mut Ui,
    typesetter: &Typesetter,
    journey: &Journey,
    rules: &GameRules,
    page: &mut JournalPage,
) -> Option<PlayerCommand> {
    let Typesetter { em, screen, .. } = *typesetter;
    let mut size = screen.size() - Vec2::splat(2.0 * SCREEN_MARGIN) * em;
    size.x = size.x.min(em * MAX_WIDTH);
    let area = Rect::from_center_size(screen.center(), size);
    typesetter.card(ui, area, *page, |ui| {
        let command = ui
            .horizontal_wrapped(|ui| show_tabs(ui, typesetter, page))
            .inner;
        ui.separator();
        match page {
            JournalPage::Journey => show_scenes(ui, typesetter, journey),
            JournalPage::Passengers => show_passengers(ui, typesetter, journey, rules),
            JournalPage::Words => show_words(ui, typesetter, journey, rules),
        }
        command
    })
}

fn show_tabs(
    ui: &mut Ui,
    typesetter: &Typesetter,
    page: &mut JournalPage,
) -> Option<PlayerCommand> {
    ui.spacing_mut().item_spacing.x = typesetter.em * TAB_SPACING;
    let open_page = *page;
    for (tab, title) in TABS {
        if tab == open_page {
            screen_reader::announce(ui, || format!("Journal: {title}"));
        }
        let colour = if tab == open_page {
            typesetter.accent
        } else {
            TEXT_COLOUR
        };
        if typesetter.link(ui, title, TAB_TEXT_SIZE, colour) {
            *page = tab;
            ui.ctx().request_repaint();
        }
    }
    let is_closed = typesetter.link(ui, "Close (J)", TAB_TEXT_SIZE, DIM_TEXT_COLOUR);
    is_closed.then_some(PlayerCommand::ToggleJournal)
}

/// The scenes played, newest first.
fn show_scenes(ui: &mut Ui, typesetter: &Typesetter, journey: &Journey) {
    if journey.journal.is_empty() {
        typesetter.note(ui, "Nothing has happened yet.", DIM_TEXT_COLOUR);
    }
    for entry in journey.journal.iter().rev() {
        typesetter.note(
            ui,
            &format!("Move {} · {}", entry.moves, entry.place),
            typesetter.accent,
        );
        typesetter.note(ui, &entry.scene, DIM_TEXT_COLOUR);
        typesetter.note(
            ui,
            &format!("{} {}", entry.choice, entry.outcome),
            TEXT_COLOUR,
        );
    }
}

/// Every passenger who is still remembered, the latest met first.
fn show_passengers(ui: &mut Ui, typesetter: &Typesetter, journey: &Journey, rules: &GameRules) {
    if journey.stored_quality(CARRIED) == 0 {
        let hint =
            "You have carried nobody yet. People wait at hamlets and wells, and by the road.";
        return typesetter.note(ui, hint, DIM_TEXT_COLOUR);
    }
    for person in journey
        .people
        .iter()
        .rev()
        .filter(|person| person.was_carried)
    {
        let trust = journey.quality(Some(person.id), "*trust", rules);
        let is_sick = journey.quality(Some(person.id), "*sick", rules) > 0;
        let mut remarks = vec![if person.is_aboard {
            "aboard"
        } else {
            "has left"
        }];
        if trust >= TRUSTING {
            remarks.push("trusts you");
        } else if trust < 0 {
            remarks.push("is wary of you");
        }
        if is_sick {
            remarks.push("unwell");
        }
        typesetter.prose(ui, &format!("{}. {}", person.name, person.note));
        typesetter.note(ui, &remarks.join(" · "), DIM_TEXT_COLOUR);
    }
}

/// Every rune of the world, known or not.
fn show_words(ui: &mut Ui, typesetter: &Typesetter, journey: &Journey, rules: &GameRules) {
    let all_words = &rules.story.words;
    let tally = format!(
        "You can read {} of the {} ciphers.",
        journey.words.len(),
        all_words.len()
    );
    typesetter.note(ui, &tally, DIM_TEXT_COLOUR);
    ui.spacing_mut().item_spacing = RUNE_SPACING * typesetter.em;
    runes::show(
        ui,
        typesetter,
        all_words.keys().map(String::as_str),
        &journey.words,
    );
}
