//! The game on screen: which of its screens is showing, and what each key or click does there.

use super::board_view::BoardView;
use super::display::Display;
use super::keys::{Keys, Wish};
use super::quill::Quill;
use super::{journal, title};
use crate::game::{Action, Journey, Rules, Stage};
use crate::land::Direction;
use crate::ui::Session;
use egui::{Rect, Ui};
use std::collections::VecDeque;
use std::path::PathBuf;

/// How many earlier states are kept for rewinding. Further back, the journey is replayed.
const MOST_KEPT: usize = 60;

/// Where the game is being shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GameHost {
    /// Esc quits, and the title screen offers the comfort settings.
    OwnWindow,
    /// Esc goes back to the panel that was open before.
    Editor,
}

pub struct GameView {
    /// The editor clears this while one of its dialogs has the keyboard.
    pub hears_keys: bool,
    host: GameHost,
    wants_to_leave: bool,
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

impl GameView {
    pub fn new(session: &mut Session, save_name: &str, host: GameHost) -> Self {
        let path = session.data_folder.join(save_name);
        let loaded = Journey::load(&path);
        let save = (loaded.is_ok() || !path.exists()).then_some(path);
        loaded
            .map_err(|problem| session.notices.problems([problem]))
            .into_iter()
            .flatten()
            .for_each(|journey| session.journey = journey);
        let (seed, saved) = (
            session.preset.seed,
            (session.journey.seed, session.journey.actions.len()),
        );
        Self {
            hears_keys: true,
            host,
            wants_to_leave: false,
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

    /// Whether the player has asked to leave the game since this was last called.
    pub fn take_leave_request(&mut self) -> bool {
        std::mem::take(&mut self.wants_to_leave)
    }

    pub fn start(&mut self, seed: u64, session: &mut Session) {
        session.journey = Journey::new(seed, &session.content().rules(&session.preset));
        self.past.clear();
        self.resume();
    }

    fn act(&mut self, action: &Action, session: &mut Session) {
        let before = session.journey.clone();
        if session
            .journey
            .act(action, &session.corpora.content.rules(&session.preset))
        {
            self.past
                .drain(..self.past.len().saturating_sub(MOST_KEPT - 1));
            self.past.push_back(before);
        }
    }

    fn grant(&mut self, wish: Wish, ui: &Ui, session: &mut Session) {
        let is_reading = self.title.is_none() && self.journal.is_none();
        match (wish, session.journey.stage()) {
            (Wish::Leave | Wish::Journal, _) if self.journal.is_some() => self.journal = None,
            (Wish::Leave, _) => self.wants_to_leave = true,
            (Wish::Journal, _) if self.title.is_none() => {
                self.journal = Some(journal::Page::Journey)
            }
            (Wish::Title, _) => (self.title, self.journal) = (Some(session.preset.seed), None),
            (Wish::FullScreen, _) => ui
                .ctx()
                .send_viewport_cmd(egui::ViewportCommand::Fullscreen(
                    !ui.input(|input| input.viewport().fullscreen.unwrap_or(false)),
                )),
            (Wish::TextSize(step), _) => session.settings.step_text_size(step),
            (Wish::Choose(0) | Wish::Proceed, _)
                if self.title.is_some() && title::can_continue(&session.journey) =>
            {
                self.resume()
            }
            (Wish::Choose(0) | Wish::Proceed, _) if self.title.is_some() => {
                self.start(self.title.unwrap_or_default(), session)
            }
            (Wish::Choose(1), _)
                if self.title.is_some() && title::can_continue(&session.journey) =>
            {
                self.start(self.title.unwrap_or_default(), session)
            }
            _ if !is_reading => {}
            (Wish::Go(direction), Stage::Road) => self.queued = Some(direction),
            _ if self.view.is_driving() => {}
            (Wish::Go(direction), Stage::Outcome(_)) => {
                self.act(&Action::Continue, session);
                self.queued = matches!(session.journey.stage(), Stage::Road).then_some(direction);
            }
            (Wish::Choose(index), Stage::Choice(_)) => self.act(&Action::Choose(index), session),
            (Wish::Choose(0) | Wish::Proceed, Stage::Outcome(_)) => {
                self.act(&Action::Continue, session)
            }
            (Wish::Choose(0), Stage::Ended(_)) => {
                (self.title, self.journal) = (Some(session.journey.seed.wrapping_add(1)), None)
            }
            (Wish::Choose(1), Stage::Ended(_)) => self.act(&Action::Continue, session),
            _ => {}
        }
    }

    /// A journey that has not begun follows the preset's seed, balance and story.
    fn follow_preset(&mut self, session: &mut Session) {
        let has_new_seed =
            std::mem::replace(&mut self.world_seed, session.preset.seed) != session.preset.seed;
        if has_new_seed {
            self.title = self.title.map(|_| session.preset.seed);
        }
        if session.journey.actions.is_empty() {
            let seed = self.title.unwrap_or(if has_new_seed {
                session.preset.seed
            } else {
                session.journey.seed
            });
            session.journey = Journey::new(seed, &session.content().rules(&session.preset));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) {
        let is_alone = self.host == GameHost::OwnWindow;
        let rect = Rect::from_min_size(
            ui.cursor().min,
            ui.available_size().max(egui::Vec2::splat(16.0)),
        );
        self.follow_preset(session);
        let has_card = !self.view.is_driving()
            && (self.title.is_some() || !matches!(session.journey.stage(), Stage::Road));
        for wish in self.keys.wishes(ui.ctx(), self.hears_keys, has_card) {
            self.grant(wish, ui, session);
        }
        if let Some(direction) = self.queued.take_if(|_| !self.view.is_driving()) {
            self.act(&Action::Go(direction), session);
        }
        self.view.show(
            ui,
            rect,
            session,
            &session.journey,
            session.journey.strain(),
        );

        let (content, alphabet) = (session.content(), self.view.alphabet.clone());
        let quill = Quill::new(
            rect,
            session.settings.text_size,
            &session.preset,
            alphabet.as_deref(),
        );
        let ui = &mut quill.sheet(ui, rect);
        let rules = content.rules(&session.preset);
        let wish = if let Some(seed) = &mut self.title {
            title::show(
                ui,
                &quill,
                &session.journey,
                seed,
                &mut session.settings,
                is_alone,
            )
        } else if let Some(page) = &mut self.journal {
            journal::show(ui, &quill, &session.journey, &rules, page)
        } else {
            Display {
                journey: &session.journey,
                rules: &rules,
                board: self.view.board(),
                quill: &quill,
            }
            .show(ui)
        };
        if let Some(wish) = wish {
            self.grant(wish, ui, session);
        }
        if wish.is_some() || (self.queued.is_some() && !self.view.is_driving()) {
            ui.ctx().request_repaint();
        }
        let state = (session.journey.seed, session.journey.actions.len());
        if let Some(path) = self
            .save
            .as_ref()
            .filter(|_| state.1 > 0 && std::mem::replace(&mut self.saved, state) != state)
        {
            session.notices.problems(session.journey.save(path).err());
        }
    }
}
