//! All that is written over the board during play: the status box, the ways on, and the card.

use super::card::Card;
use super::command::PlayerCommand;
use super::composer::Composer;
use super::key_layout::KeyLayout;
use super::road_choice::RoadChoice;
use super::screen_reader::{self, sentences};
use super::typesetter::{
    AMBER, CARD_COLOUR, CARD_CORNER_RADIUS, DIM_TEXT_COLOUR, MAX_MARGIN, TEXT_COLOUR, Typesetter,
};
use super::ways::Ways;
use super::wording;
use crate::game::{GameRules, Journey, Outlook, Phase};
use crate::land::Direction;
use crate::render::Board;
use crate::story::quality_names::PROVISIONS;
use egui::{Label, Rect, Ui, Vec2, vec2};

/// With this few provisions or fewer, their count is shown in a warning colour.
const LOW_PROVISIONS: i32 = 3;

/// The status box is at most this many ems wide, and at most this share of the screen.
const STATUS_WIDTH: f32 = 23.0;
const STATUS_MAX_SHARE: f32 = 0.5;
// These are in ems, the height of ordinary text.
const STATUS_PADDING: f32 = 0.65;
const STATUS_SPACING: Vec2 = vec2(1.0, 0.1);
const STORES_TEXT_SIZE: f32 = 0.95;
const PASSENGER_TEXT_SIZE: f32 = 0.78;
const LINK_TEXT_SIZE: f32 = 0.75;
const GAP_ABOVE_NEWS: f32 = 0.3;
/// The status box and the passengers' names are a little fainter than a card and its prose.
const STATUS_OPACITY: f32 = 0.85;

/// The heads-up display, for one frame.
pub struct Hud<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    /// `None` until there is a picture of it.
    pub board: Option<&'a Board>,
    pub typesetter: &'a Typesetter<'a>,
    pub composer: &'a Composer,
}

impl Hud<'_> {
    /// Gives what was clicked. Later parts lie over earlier ones.
    pub fn show(&self, ui: &mut Ui) -> Option<PlayerCommand> {
        // The next card or choice waits until the carriage has arrived.
        let is_driving = self.board.is_some_and(Board::is_driving);
        if is_driving {
            return self.show_status_box(ui, &[]);
        }
        let ways = &Ways {
            journey: self.journey,
            rules: self.rules,
            outlook: Outlook::new(self.journey, self.rules),
            layout: KeyLayout::of(ui.ctx()),
        };
        let card = &Card {
            journey: self.journey,
            rules: self.rules,
            typesetter: self.typesetter,
            composer: self.composer,
        };
        let news = wording::news(self.journey, self.rules);
        screen_reader::announce(ui, || {
            let rest = card.spoken().unwrap_or_else(|| self.spoken_road(ways));
            sentences(news.iter().chain([&rest]))
        });
        let on_road = self.show_road(ui, ways);
        let in_status_box = self.show_status_box(ui, &news);
        card.show(ui).or(in_status_box).or(on_road)
    }

    /// All that bears on the choice of a way.
    fn spoken_road(&self, ways: &Ways) -> String {
        let Self { journey, rules, .. } = *self;
        let mut parts = vec![wording::provisions(journey), wording::coin(journey)];
        parts.push(wording::vessels(journey));
        parts.extend(
            journey
                .party()
                .filter_map(|it| journey.bearing_of(it, rules)),
        );
        parts.extend(journey.fare_conflict(rules));
        parts.extend(wording::door_bearing(journey));
        parts.push(ways.spoken());
        sentences(parts)
    }

    /// The choice of the next tile, when the journey is waiting for one.
    fn show_road(&self, ui: &mut Ui, ways: &Ways) -> Option<PlayerCommand> {
        if !matches!(self.journey.phase(), Phase::Road) {
            return None;
        }
        if let Some(board) = self.board.filter(|board| board.is_playable()) {
            let choice = RoadChoice {
                journey: self.journey,
                rules: self.rules,
                board,
                typesetter: self.typesetter,
                ways,
            };
            return choice.show(ui);
        }
        // Like the keys, a screen reader need not wait for the tiles to be seen.
        let nowhere = Rect::from_min_size(self.typesetter.screen.min, Vec2::ZERO);
        let mut command = None;
        for direction in Direction::ALL {
            if ways.button(ui, direction, nowhere).clicked() {
                command = Some(PlayerCommand::Go(direction));
            }
        }
        command
    }

    /// The box at the top left: stores, passengers, links, and the news of the latest move.
    fn show_status_box(&self, ui: &mut Ui, news: &[String]) -> Option<PlayerCommand> {
        let Typesetter { em, screen, .. } = *self.typesetter;
        let width = (em * STATUS_WIDTH).min(screen.width() * STATUS_MAX_SHARE);
        let area = Rect::from_min_size(screen.min + Vec2::splat(em), vec2(width, screen.height()));
        let frame = egui::Frame::new()
            .fill(CARD_COLOUR.gamma_multiply(STATUS_OPACITY))
            .corner_radius(CARD_CORNER_RADIUS)
            .inner_margin((em * STATUS_PADDING).min(MAX_MARGIN));
        let shown = frame.show(&mut self.typesetter.child_ui(ui, area), |ui| {
            ui.spacing_mut().item_spacing = STATUS_SPACING * em;
            ui.horizontal(|ui| self.show_stores(ui));
            self.show_bearings(ui);
            let clicked = ui.horizontal(|ui| self.show_links(ui)).inner;
            for item in news {
                ui.add_space(em * GAP_ABOVE_NEWS);
                self.typesetter.note(ui, item, AMBER);
            }
            clicked
        });
        shown.inner
    }

    /// Each passenger over where they are bound, and then the door.
    fn show_bearings(&self, ui: &mut Ui) {
        let mut add_line = |text: &str, colour| {
            let label = self.typesetter.text(text, PASSENGER_TEXT_SIZE, colour);
            ui.add(Label::new(label).truncate());
        };
        for passenger in self.journey.party() {
            add_line(&passenger.label, TEXT_COLOUR.gamma_multiply(STATUS_OPACITY));
            if let Some(bearing) = self.journey.bearing_of(passenger, self.rules) {
                add_line(&format!("  {bearing}"), DIM_TEXT_COLOUR);
            }
        }
        if let Some(conflict) = self.journey.fare_conflict(self.rules) {
            add_line(&conflict, AMBER);
        }
        if let Some(bearing) = wording::door_bearing(self.journey) {
            add_line(&bearing, self.typesetter.accent);
        }
    }

    fn show_stores(&self, ui: &mut Ui) {
        let is_low = self.journey.stored_quality(PROVISIONS) <= LOW_PROVISIONS;
        let colour = if is_low { AMBER } else { TEXT_COLOUR };
        ui.label(
            self.typesetter
                .text(wording::provisions(self.journey), STORES_TEXT_SIZE, colour),
        );
        ui.label(
            self.typesetter
                .text(wording::coin(self.journey), STORES_TEXT_SIZE, TEXT_COLOUR),
        );
    }

    fn show_links(&self, ui: &mut Ui) -> Option<PlayerCommand> {
        let links = [
            ("J  Journal", PlayerCommand::ToggleJournal),
            ("M  Menu", PlayerCommand::ShowTitle),
        ];
        let mut clicked = None;
        for (text, command) in links {
            if self
                .typesetter
                .link(ui, text, LINK_TEXT_SIZE, DIM_TEXT_COLOUR)
            {
                clicked = Some(command);
            }
        }
        clicked
    }
}
