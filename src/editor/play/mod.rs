//! The game on screen, in the Play tab and in its own window alike.

mod board_view;
mod card;
mod display;
mod journal;
mod keys;
mod quill;
mod still;
mod title;

pub use board_view::BoardView;
pub use still::draw_display;

use super::commands::Command;
use super::desk::Desk;
use super::layout::Tab;
use super::panels::Panel;
use super::widgets::{Rows, section};
use crate::game::{Action, Journey, Rules, Stage};
use crate::land::Direction;
use crate::tuning::Group;
use display::Display;
use egui::{Rect, Ui};
use keys::{Keys, Wish};
use quill::Quill;
use std::collections::VecDeque;
use std::path::PathBuf;

/// How many earlier states are kept for rewinding. Further back, the journey is replayed.
const MOST_KEPT: usize = 60;

pub struct Play {
    view: BoardView,
    keys: Keys,
    /// The seed typed on the title screen, while that is shown.
    title: Option<u64>,
    /// The preset's seed when it was last seen.
    world_seed: u64,
    journal: Option<journal::Page>,
    /// A move asked for while the carriage was still rolling.
    queued: Option<Direction>,
    past: VecDeque<Journey>,
    /// `None` when a file is there that must not be written over.
    save: Option<PathBuf>,
    /// The seed and number of actions of the journey as it was saved.
    saved: (u64, usize),
}

impl Play {
    pub fn new(desk: &mut Desk, save_name: &str) -> Self {
        let path = desk.data_folder.join(save_name);
        let loaded = Journey::load(&path);
        let save = (loaded.is_ok() || !path.exists()).then_some(path);
        loaded
            .map_err(|problem| desk.notices.problems([problem]))
            .into_iter()
            .flatten()
            .for_each(|journey| desk.journey = journey);
        let (seed, saved) = (
            desk.preset.seed,
            (desk.journey.seed, desk.journey.actions.len()),
        );
        Self {
            view: BoardView::default(),
            keys: Keys::default(),
            title: Some(seed),
            world_seed: seed,
            journal: None,
            queued: None,
            past: VecDeque::new(),
            save,
            saved,
        }
    }

    /// Leaves the title screen and the journal.
    pub fn resume(&mut self) {
        (self.title, self.journal) = (None, None);
    }

    /// The journey as it was after its first few actions.
    pub fn journey_after(&self, count: usize, journey: &Journey, rules: &Rules) -> Journey {
        let actions = &journey.actions[..count];
        let kept = self
            .past
            .iter()
            .rfind(|past| past.seed == journey.seed && past.actions == actions);
        kept.cloned()
            .unwrap_or_else(|| Journey::replay(journey.seed, actions, rules))
    }

    fn start(&mut self, seed: u64, desk: &mut Desk) {
        desk.journey = Journey::new(seed, &desk.content().rules(&desk.preset));
        self.past.clear();
        self.resume();
    }

    fn act(&mut self, action: &Action, desk: &mut Desk) {
        let before = desk.journey.clone();
        if desk
            .journey
            .act(action, &desk.corpora.content.rules(&desk.preset))
        {
            self.past
                .drain(..self.past.len().saturating_sub(MOST_KEPT - 1));
            self.past.push_back(before);
        }
    }

    fn grant(&mut self, wish: Wish, ui: &Ui, desk: &mut Desk) {
        let is_reading = self.title.is_none() && self.journal.is_none();
        match (wish, desk.journey.stage()) {
            (Wish::Leave | Wish::Journal, _) if self.journal.is_some() => self.journal = None,
            (Wish::Leave, _) => desk.commands.push(Command::LeaveGame),
            (Wish::Journal, _) if self.title.is_none() => {
                self.journal = Some(journal::Page::Journey)
            }
            (Wish::Title, _) => (self.title, self.journal) = (Some(desk.preset.seed), None),
            (Wish::FullScreen, _) => ui
                .ctx()
                .send_viewport_cmd(egui::ViewportCommand::Fullscreen(
                    !ui.input(|input| input.viewport().fullscreen.unwrap_or(false)),
                )),
            (Wish::TextSize(change), _) => {
                desk.settings.text_size =
                    (((desk.settings.text_size + change) * 10.0).round() / 10.0).clamp(0.7, 1.8)
            }
            (Wish::Choose(0) | Wish::Proceed, _)
                if self.title.is_some() && title::can_continue(&desk.journey) =>
            {
                self.resume()
            }
            (Wish::Choose(0) | Wish::Proceed, _) if self.title.is_some() => {
                self.start(self.title.unwrap_or_default(), desk)
            }
            (Wish::Choose(1), _) if self.title.is_some() && title::can_continue(&desk.journey) => {
                self.start(self.title.unwrap_or_default(), desk)
            }
            _ if !is_reading => {}
            (Wish::Go(direction), Stage::Road) => self.queued = Some(direction),
            _ if self.view.is_driving() => {}
            (Wish::Go(direction), Stage::Outcome(_)) => {
                self.act(&Action::Continue, desk);
                self.queued = matches!(desk.journey.stage(), Stage::Road).then_some(direction);
            }
            (Wish::Choose(index), Stage::Choice(_)) => self.act(&Action::Choose(index), desk),
            (Wish::Choose(0) | Wish::Proceed, Stage::Outcome(_)) => {
                self.act(&Action::Continue, desk)
            }
            (Wish::Choose(0), Stage::Ended(_)) => {
                (self.title, self.journal) = (Some(desk.journey.seed.wrapping_add(1)), None)
            }
            (Wish::Choose(1), Stage::Ended(_)) => self.act(&Action::Continue, desk),
            _ => {}
        }
    }

    /// A journey that has not begun follows the preset's seed, balance and story.
    fn follow_preset(&mut self, desk: &mut Desk) {
        let has_new_seed =
            std::mem::replace(&mut self.world_seed, desk.preset.seed) != desk.preset.seed;
        if has_new_seed {
            self.title = self.title.map(|_| desk.preset.seed);
        }
        if desk.journey.actions.is_empty() {
            let seed = self.title.unwrap_or(if has_new_seed {
                desk.preset.seed
            } else {
                desk.journey.seed
            });
            desk.journey = Journey::new(seed, &desk.content().rules(&desk.preset));
        }
    }

    /// `is_alone` is for the game's own window, where Esc quits.
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, is_alone: bool) {
        let rect = Rect::from_min_size(
            ui.cursor().min,
            ui.available_size().max(egui::Vec2::splat(16.0)),
        );
        self.follow_preset(desk);
        let has_card = !self.view.is_driving()
            && (self.title.is_some() || !matches!(desk.journey.stage(), Stage::Road));
        for wish in self.keys.wishes(ui.ctx(), !desk.is_in_dialog, has_card) {
            self.grant(wish, ui, desk);
        }
        if let Some(direction) = self.queued.take_if(|_| !self.view.is_driving()) {
            self.act(&Action::Go(direction), desk);
        }
        self.view
            .show(ui, rect, desk, &desk.journey, desk.journey.strain());

        let (content, alphabet) = (desk.content(), self.view.alphabet.clone());
        let quill = Quill::new(
            rect,
            desk.settings.text_size,
            &desk.preset,
            alphabet.as_deref(),
        );
        let ui = &mut quill.sheet(ui, rect);
        let rules = content.rules(&desk.preset);
        let wish = if let Some(seed) = &mut self.title {
            title::show(
                ui,
                &quill,
                &desk.journey,
                seed,
                &mut desk.settings,
                is_alone,
            )
        } else if let Some(page) = &mut self.journal {
            journal::show(ui, &quill, &desk.journey, &rules, page)
        } else {
            Display {
                journey: &desk.journey,
                rules: &rules,
                board: self.view.board(),
                quill: &quill,
            }
            .show(ui)
        };
        if let Some(wish) = wish {
            self.grant(wish, ui, desk);
        }
        if wish.is_some() || (self.queued.is_some() && !self.view.is_driving()) {
            ui.ctx().request_repaint();
        }
        let state = (desk.journey.seed, desk.journey.actions.len());
        if let Some(path) = self
            .save
            .as_ref()
            .filter(|_| state.1 > 0 && std::mem::replace(&mut self.saved, state) != state)
        {
            desk.notices.problems(desk.journey.save(path).err());
        }
    }
}

impl Panel for Play {
    fn picture(&mut self, ui: &mut Ui, desk: &mut Desk) {
        self.show(ui, desk, false);
    }

    fn controls(&mut self, ui: &mut Ui, desk: &mut Desk) {
        ui.label("W, A and D move, and 1, 2 and 3 answer; or click. J opens the journal, and Esc leaves the game.");
        if desk.journey.seed != desk.preset.seed {
            ui.weak(format!(
                "This journey began with seed {}, and keeps it.",
                desk.journey.seed
            ));
        }
        ui.horizontal(|ui| {
            if ui
                .button("Restart")
                .on_hover_text("Begin a new journey with the world's seed.")
                .clicked()
            {
                desk.journey_before_edit = Some(desk.journey.clone());
                self.start(desk.preset.seed, desk);
            }
            if ui.button("Story tools").clicked() {
                desk.commands.push(Command::Show(Tab::Story));
            }
        });
        section(ui, "Comfort", true, |ui| {
            desk.settings
                .offer_only(&mut Rows(ui), &["text_size", "reduced_motion", "quality"])
        });
        section(ui, "Balance", true, |ui| {
            desk.preset.game.offer_all(&mut Rows(ui))
        });
    }
}
