//! All that is written over the board during play: the status box, the ways on, and the card.

use super::card;
use super::command::PlayerCommand;
use super::road_choice::{AMBER, RoadChoice};
use super::typesetter::{
    CARD_COLOUR, CARD_CORNER_RADIUS, DIM_TEXT_COLOUR, MAX_MARGIN, TEXT_COLOUR, Typesetter,
};
use crate::game::{GameRules, Journey, Phase};
use crate::render::Board;
use crate::story::quality_names::{COIN, PROVISIONS};
use egui::{Label, Rect, Ui, Vec2, vec2};

/// With this few provisions or fewer, their count is shown in a warning colour.
const LOW_PROVISIONS: i32 = 3;

/// The status box is at most this many ems wide, and at most this share of the screen.
const STATUS_WIDTH: f32 = 20.0;
const STATUS_MAX_SHARE: f32 = 0.5;
// These are in ems, the height of ordinary text.
const STATUS_PADDING: f32 = 0.65;
const STATUS_SPACING: Vec2 = vec2(1.0, 0.1);
const STORES_TEXT_SIZE: f32 = 0.95;
const PASSENGER_TEXT_SIZE: f32 = 0.78;
const LINK_TEXT_SIZE: f32 = 0.75;
/// The status box and the passengers' names are a little fainter than a card and its prose.
const STATUS_OPACITY: f32 = 0.85;

/// The heads-up display, for one frame.
pub struct Hud<'a> {
    pub journey: &'a Journey,
    pub rules: &'a GameRules<'a>,
    /// `None` until there is a picture of it.
    pub board: Option<&'a Board>,
    pub typesetter: &'a Typesetter<'a>,
}

impl Hud<'_> {
    /// Gives what was clicked. Later parts lie over earlier ones.
    pub fn show(&self, ui: &mut Ui) -> Option<PlayerCommand> {
        // The next card or choice waits until the carriage has arrived.
        let is_driving = self.board.is_some_and(Board::is_driving);
        if is_driving {
            return self.show_status_box(ui);
        }
        let on_road = self.road_choice().and_then(|choice| choice.show(ui));
        let in_status_box = self.show_status_box(ui);
        let on_card = card::show(ui, self.typesetter, self.journey, self.rules);
        on_card.or(in_status_box).or(on_road)
    }

    /// The choice of the next tile, when the journey is waiting for one and the tiles can be seen.
    fn road_choice(&self) -> Option<RoadChoice<'_>> {
        let board = self.board?;
        let is_on_road = matches!(self.journey.phase(), Phase::Road);
        (is_on_road && board.is_playable()).then_some(RoadChoice {
            journey: self.journey,
            rules: self.rules,
            board,
            typesetter: self.typesetter,
        })
    }

    /// The box at the top left: stores, passengers, and links to the journal and the menu.
    fn show_status_box(&self, ui: &mut Ui) -> Option<PlayerCommand> {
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
            for passenger in self.journey.party() {
                let colour = TEXT_COLOUR.gamma_multiply(STATUS_OPACITY);
                let label = self
                    .typesetter
                    .text(&passenger.label, PASSENGER_TEXT_SIZE, colour);
                ui.add(Label::new(label).truncate());
            }
            ui.horizontal(|ui| self.show_links(ui)).inner
        });
        shown.inner
    }

    fn show_stores(&self, ui: &mut Ui) {
        let provisions = self.journey.stored_quality(PROVISIONS);
        let noun = if provisions == 1 {
            "provision"
        } else {
            "provisions"
        };
        let colour = if provisions <= LOW_PROVISIONS {
            AMBER
        } else {
            TEXT_COLOUR
        };
        ui.label(
            self.typesetter
                .text(format!("{provisions} {noun}"), STORES_TEXT_SIZE, colour),
        );
        let coin = self.journey.stored_quality(COIN);
        ui.label(
            self.typesetter
                .text(format!("{coin} coin"), STORES_TEXT_SIZE, TEXT_COLOUR),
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
