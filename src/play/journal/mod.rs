//! The journal: a card with four pages. `rune_page` is the one that is worked on, and `records`
//! has the three that are only read.

mod records;
mod rune_page;

use super::command::{PickKey, PlayerCommand};
use super::screen_reader;
use super::typesetter::{DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::game::{Action, GameRules, Journey};
use egui::{Rect, Ui, Vec2};
use rune_page::RunePage;

// These are in ems, the height of ordinary text.
const MAX_WIDTH: f32 = 62.0;
const SCREEN_MARGIN: f32 = 1.0;
const TAB_TEXT_SIZE: f32 = 1.1;
const TAB_SPACING: f32 = 1.6;
/// How far an arrow key scrolls a page that is only read.
const SCROLL_STEP: f32 = 4.0;

/// The journal's tabs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
enum Page {
    Runes,
    Stones,
    Passengers,
    #[default]
    Journey,
}

const TABS: [(Page, &str); 4] = [
    (Page::Runes, "Runes"),
    (Page::Stones, "Stones"),
    (Page::Passengers, "Passengers"),
    (Page::Journey, "The journey"),
];

/// Where the journal lies open.
#[derive(Default)]
pub struct Journal {
    page: Page,
    rune_page: RunePage,
    /// The steps down that keys have asked for, and that the page has yet to scroll.
    scroll_steps: f32,
}

impl Journal {
    /// Turns to the runes, at the one most in need of thought, or with none met to the journey.
    pub fn open(&mut self, journey: &Journey, rules: &GameRules) {
        let glossary = journey.glossary(rules);
        self.page = if glossary.runes.is_empty() {
            Page::Journey
        } else {
            Page::Runes
        };
        self.rune_page.select_unguessed(&glossary);
    }

    /// Turns to the rune with this name.
    pub fn open_at(&mut self, rune: String) {
        self.page = Page::Runes;
        self.rune_page.select(rune);
    }

    /// Takes a key. Gives the guess that it makes, if it makes one.
    pub fn press(&mut self, key: PickKey, journey: &Journey, rules: &GameRules) -> Option<Action> {
        match (key, self.page) {
            (PickKey::Page(index), _) => self.page = TABS.get(index)?.0,
            (_, Page::Runes) => return self.rune_page.press(key, &journey.glossary(rules)),
            (PickKey::Up, _) => self.scroll_steps -= 1.0,
            (PickKey::Down, _) => self.scroll_steps += 1.0,
            _ => {}
        }
        None
    }

    /// Shows the open page. Gives what was clicked.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        journey: &Journey,
        rules: &GameRules,
    ) -> Option<PlayerCommand> {
        let Typesetter { em, screen, .. } = *typesetter;
        let mut size = screen.size() - Vec2::splat(2.0 * SCREEN_MARGIN) * em;
        size.x = size.x.min(em * MAX_WIDTH);
        let area = Rect::from_center_size(screen.center(), size);
        typesetter.card(ui, area, self.page, |ui| {
            let scroll = std::mem::take(&mut self.scroll_steps) * em * SCROLL_STEP;
            ui.scroll_with_delta(Vec2::UP * scroll);
            let on_tabs = ui
                .horizontal_wrapped(|ui| self.show_tabs(ui, typesetter))
                .inner;
            ui.separator();
            on_tabs.or(self.show_page(ui, typesetter, journey, rules))
        })
    }

    fn show_page(
        &mut self,
        ui: &mut Ui,
        typesetter: &Typesetter,
        journey: &Journey,
        rules: &GameRules,
    ) -> Option<PlayerCommand> {
        screen_reader::announce(ui, || {
            let title = TABS
                .iter()
                .find(|(page, _)| *page == self.page)
                .map_or("", |tab| tab.1);
            let detail = match self.page {
                Page::Runes => self.rune_page.spoken(&journey.glossary(rules)),
                _ => String::new(),
            };
            screen_reader::sentences([format!("Journal: {title}"), detail])
        });
        match self.page {
            Page::Runes => return self.rune_page.show(ui, typesetter, journey, rules),
            Page::Stones => return records::show_stones(ui, typesetter, journey, rules),
            Page::Passengers => records::show_passengers(ui, typesetter, journey, rules),
            Page::Journey => records::show_scenes(ui, typesetter, journey),
        }
        None
    }

    fn show_tabs(&mut self, ui: &mut Ui, typesetter: &Typesetter) -> Option<PlayerCommand> {
        ui.spacing_mut().item_spacing.x = typesetter.em * TAB_SPACING;
        let mut command = None;
        for (index, (page, title)) in TABS.into_iter().enumerate() {
            let colour = if page == self.page {
                typesetter.accent
            } else {
                TEXT_COLOUR
            };
            if typesetter.link(
                ui,
                &format!("{}  {title}", index + 1),
                TAB_TEXT_SIZE,
                colour,
            ) {
                command = Some(PlayerCommand::Pick(PickKey::Page(index)));
            }
        }
        if typesetter.link(ui, "Close (J)", TAB_TEXT_SIZE, DIM_TEXT_COLOUR) {
            command = Some(PlayerCommand::ToggleJournal);
        }
        command
    }
}
