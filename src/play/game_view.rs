//! The whole game on screen: which of its screens is showing, and what each command does there.

use super::ambience::Ambience;
use super::board_view::BoardView;
use super::card::{EndingOption, ending_options};
use super::command::{GameHost, PickKey, PlayerCommand};
use super::composer::Composer;
use super::game_sound::GameSound;
use super::hud::Hud;
use super::journal::Journal;
use super::keyboard::{KeyTarget, Keyboard};
use super::layout_file::LayoutFile;
use super::save_file::SaveFile;
use super::title::{self, TitleOption};
use super::typesetter::Typesetter;
use crate::game::{Action, GameRules, Journey, Legacy, Phase};
use crate::land::Direction;
use crate::ui::Session;
use egui::{Context, Rect, Ui, Vec2, ViewportCommand};
use std::collections::VecDeque;

/// How soon a frame looks at whether a save has failed.
const SAVE_CHECK_DELAY: std::time::Duration = std::time::Duration::from_millis(500);

/// How many earlier states of the journey are kept for rewinding. Further back, it is replayed
/// from its start, which can turn out differently if the story has been edited.
const MAX_REWIND_STATES: usize = 60;
/// However small its panel, the game's picture is this many points each way.
const SMALLEST_SIDE: f32 = 16.0;

/// What is shown over the board.
#[derive(Clone, Copy)]
enum GameScreen {
    /// With the seed that a new journey would have.
    Title {
        seed: u64,
    },
    Journal,
    /// The game itself.
    Hud,
}

/// The game's screens. The journey that they show is the session's.
pub struct GameView {
    /// The editor clears this while one of its dialogs has the keyboard.
    pub hears_keys: bool,
    host: GameHost,
    screen: GameScreen,
    board_view: BoardView,
    journal: Journal,
    composer: Composer,
    sound: GameSound,
    /// Whether it has been shown since [`Self::end_frame`] was last called.
    was_shown: bool,
    keyboard: Keyboard,
    layout_file: LayoutFile,
    /// The preset's seed when it was last seen.
    world_seed: u64,
    /// A move that waits for the carriage to finish the last one.
    queued_move: Option<Direction>,
    /// The journey before each of its latest actions, oldest first.
    earlier_states: VecDeque<Journey>,
    save_file: SaveFile,
    wants_to_leave: bool,
}

impl GameView {
    /// Opens at the title screen. The journey in the save of this name can be continued from there.
    pub fn new(session: &mut Session, save_name: &str, host: GameHost) -> Self {
        let Session {
            data_folder,
            journey,
            notices,
            ..
        } = session;
        let save_file = SaveFile::open(data_folder, save_name, journey, notices);
        let world_seed = session.preset.seed;
        Self {
            hears_keys: true,
            host,
            screen: GameScreen::Title {
                seed: title::next_seed(&session.journey, world_seed),
            },
            board_view: BoardView::default(),
            journal: Journal::default(),
            composer: Composer::default(),
            sound: GameSound::default(),
            was_shown: false,
            keyboard: Keyboard::default(),
            layout_file: LayoutFile::open(session),
            world_seed,
            queued_move: None,
            earlier_states: VecDeque::new(),
            save_file,
            wants_to_leave: false,
        }
    }

    /// Leaves the title screen or the journal.
    pub fn resume(&mut self) {
        self.screen = GameScreen::Hud;
    }

    /// Begins a new journey, which remembers this much of earlier ones.
    pub fn start(&mut self, legacy: Legacy, seed: u64, session: &mut Session) {
        self.composer = Composer::default();
        session.journey =
            Journey::following(legacy, seed, &session.content().game_rules(&session.preset));
        self.earlier_states.clear();
        self.resume();
    }

    /// Whether the player has asked to leave the game since this was last called.
    pub fn take_leave_request(&mut self) -> bool {
        std::mem::take(&mut self.wants_to_leave)
    }

    /// The journey as it was after its first few actions.
    pub fn journey_after(
        &self,
        action_count: usize,
        journey: &Journey,
        rules: &GameRules,
    ) -> Journey {
        let actions = &journey.actions[..action_count];
        let is_that_state =
            |state: &&Journey| state.seed == journey.seed && state.actions == actions;
        match self.earlier_states.iter().rfind(is_that_state) {
            Some(kept) => kept.clone(),
            None => journey.replay(actions, rules),
        }
    }

    /// Learns the keyboard's layout from this frame's keys, and remembers it.
    pub fn follow_keyboard(&mut self, ctx: &Context, session: &mut Session) {
        self.layout_file.update(ctx, session);
    }

    /// Plays one frame, in the rest of the panel or window.
    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) {
        let ctx = &ui.ctx().clone();
        let size = ui.available_size().max(Vec2::splat(SMALLEST_SIDE));
        let rect = Rect::from_min_size(ui.cursor().min, size);
        self.follow_preset(session);
        self.follow_keyboard(ctx, session);

        let target = self.key_target(&session.journey);
        for command in self.keyboard.commands(ctx, target) {
            self.carry_out(command, ctx, session);
        }
        if !self.board_view.is_driving()
            && let Some(direction) = self.queued_move.take()
        {
            self.act(&Action::Go(direction), session);
        }

        let journey = &session.journey;
        self.board_view
            .show(ui, rect, session, journey, journey.curse_fraction());
        if let Some(board) = self.board_view.board() {
            let ambience = Ambience::new(board, &session.preset, journey.seed, rect);
            ambience.show(ui, session.settings.reduced_motion);
        }
        if let Some(command) = self.show_screen(ui, rect, session) {
            self.carry_out(command, ctx, session);
            ctx.request_repaint();
        }
        if self.queued_move.is_some() && !self.board_view.is_driving() {
            ctx.request_repaint();
        }
        self.sound.follow(
            session,
            self.board_view.is_driving(),
            self.board_view.heart(),
        );
        self.was_shown = true;
        self.save(ui.ctx(), session);
    }

    /// For a host that does not always show the game: silences it if this frame has not.
    pub fn end_frame(&mut self) {
        if !std::mem::take(&mut self.was_shown) {
            self.sound.hush();
        }
    }

    /// Saves the journey if it has changed, as it can in the editor while the game is not shown.
    pub fn save(&mut self, ctx: &egui::Context, session: &mut Session) {
        self.save_file
            .save_if_changed(&session.journey, &mut session.notices);
        if self.save_file.is_writing() {
            ctx.request_repaint_after(SAVE_CHECK_DELAY);
        }
    }

    /// A journey that has not begun follows the preset's seed, balance and story.
    fn follow_preset(&mut self, session: &mut Session) {
        let mut seed = session.journey.seed;
        let has_new_world_seed = self.world_seed != session.preset.seed;
        if has_new_world_seed {
            self.world_seed = session.preset.seed;
            seed = self.world_seed;
        }
        if let GameScreen::Title { seed: typed_seed } = &mut self.screen {
            if has_new_world_seed {
                *typed_seed = self.world_seed;
            }
            seed = *typed_seed;
        }
        if session.journey.actions.is_empty() {
            let legacy = session.journey.legacy.clone();
            session.journey =
                Journey::following(legacy, seed, &session.content().game_rules(&session.preset));
        }
    }

    fn key_target(&self, journey: &Journey) -> KeyTarget {
        let is_at_title = matches!(self.screen, GameScreen::Title { .. });
        let has_card = is_at_title || !matches!(journey.phase(), Phase::Road);
        if !self.hears_keys {
            KeyTarget::Elsewhere
        } else if matches!(self.screen, GameScreen::Journal) {
            KeyTarget::Journal
        } else if !is_at_title && matches!(journey.phase(), Phase::Composing(_)) {
            KeyTarget::Composer
        } else if has_card && !self.board_view.is_driving() {
            KeyTarget::Card
        } else {
            KeyTarget::Board
        }
    }

    /// Gives what was clicked.
    fn show_screen(
        &mut self,
        ui: &mut Ui,
        rect: Rect,
        session: &mut Session,
    ) -> Option<PlayerCommand> {
        let alphabet = self.board_view.alphabet();
        let typesetter = &Typesetter::new(
            rect,
            session.settings.text_size,
            &session.preset,
            alphabet.as_deref(),
        );
        let ui = &mut typesetter.child_ui(ui, rect);
        let journey = &session.journey;
        let rules = &session.corpora.content.game_rules(&session.preset);
        match &mut self.screen {
            GameScreen::Title { seed } => title::show(
                ui,
                typesetter,
                (journey, rules),
                seed,
                &mut session.settings,
                self.host,
            ),
            GameScreen::Journal => self.journal.show(ui, typesetter, journey, rules),
            GameScreen::Hud => {
                let board = self.board_view.board();
                Hud {
                    journey,
                    rules,
                    board,
                    typesetter,
                    composer: &self.composer,
                }
                .show(ui)
            }
        }
    }

    fn carry_out(&mut self, command: PlayerCommand, ctx: &Context, session: &mut Session) {
        match command {
            PlayerCommand::Escape => match self.screen {
                GameScreen::Journal => self.resume(),
                GameScreen::Title { .. } | GameScreen::Hud => self.wants_to_leave = true,
            },
            PlayerCommand::ToggleJournal => match self.screen {
                GameScreen::Journal => self.resume(),
                GameScreen::Hud => {
                    let rules = session.corpora.content.game_rules(&session.preset);
                    self.journal.open(&session.journey, &rules);
                    self.screen = GameScreen::Journal;
                }
                GameScreen::Title { .. } => {}
            },
            PlayerCommand::OpenRune(name) => {
                self.journal.open_at(name);
                self.screen = GameScreen::Journal;
            }
            PlayerCommand::Pick(key) => self.pick(key, session),
            PlayerCommand::AddRune(name) => self.composer.add(name),
            PlayerCommand::RemoveRune(index) => self.composer.remove(index),
            PlayerCommand::Act(action) => self.act(&action, session),
            PlayerCommand::ToggleMute => session.settings.mute ^= true,
            PlayerCommand::ShowTitle => self.show_title(session),
            PlayerCommand::ToggleFullScreen => {
                let is_full_screen = ctx.input(|input| input.viewport().fullscreen) == Some(true);
                ctx.send_viewport_cmd(ViewportCommand::Fullscreen(!is_full_screen));
            }
            PlayerCommand::ChangeTextSize(step) => session.settings.step_text_size(step),
            PlayerCommand::Go(direction) => self.go(direction, session),
            PlayerCommand::Choose(index) => self.choose(index, session),
            PlayerCommand::Proceed => {
                // Only the title and an outcome have an obvious option. A scene needs a choice.
                let is_at_title = matches!(self.screen, GameScreen::Title { .. });
                if is_at_title || matches!(session.journey.phase(), Phase::Outcome(_)) {
                    self.choose(0, session);
                }
            }
        }
    }

    fn show_title(&mut self, session: &Session) {
        let seed = title::next_seed(&session.journey, session.preset.seed);
        self.screen = GameScreen::Title { seed };
    }

    /// Gives a key to the journal, or else to the warning that is being composed.
    fn pick(&mut self, key: PickKey, session: &mut Session) {
        let rules = session.corpora.content.game_rules(&session.preset);
        if !matches!(self.screen, GameScreen::Journal) {
            self.composer.press(key, &session.journey.glossary(&rules));
        } else if let Some(guess) = self.journal.press(key, &session.journey, &rules) {
            self.act(&guess, session);
        }
    }

    fn go(&mut self, direction: Direction, session: &mut Session) {
        if !matches!(self.screen, GameScreen::Hud) {
            return;
        }
        // An outcome has nothing to decide, so driving on also dismisses it.
        if matches!(session.journey.phase(), Phase::Outcome(_)) && !self.board_view.is_driving() {
            self.act(&Action::Continue, session);
            self.queued_move = None;
        }
        if matches!(session.journey.phase(), Phase::Road) {
            self.queued_move = Some(direction);
        }
    }

    /// Takes the option in this position on whichever card is showing.
    fn choose(&mut self, index: usize, session: &mut Session) {
        match self.screen {
            GameScreen::Title { seed } => match title::options(&session.journey).get(index) {
                Some(TitleOption::Continue) => self.resume(),
                Some(TitleOption::NewJourney) => {
                    self.start(session.journey.bequest(), seed, session)
                }
                Some(TitleOption::FirstJourney) => self.start(Legacy::default(), seed, session),
                None => {}
            },
            GameScreen::Hud if !self.board_view.is_driving() => self.answer_card(index, session),
            GameScreen::Hud | GameScreen::Journal => {}
        }
    }

    fn answer_card(&mut self, index: usize, session: &mut Session) {
        match session.journey.phase() {
            Phase::Choice(_) => self.act(&Action::Choose(index), session),
            Phase::Outcome(_) if index == 0 => self.act(&Action::Continue, session),
            Phase::Ended(epilogue) => match ending_options(epilogue).get(index) {
                Some(EndingOption::BeginAnother) => self.show_title(session),
                Some(EndingOption::DriveOn) => self.act(&Action::Continue, session),
                None => {}
            },
            Phase::Composing(_) if index == 0 => {
                let rules = session.corpora.content.game_rules(&session.preset);
                if let Some(warning) = self.composer.finish(&session.journey.glossary(&rules)) {
                    self.act(&warning, session);
                }
            }
            Phase::Outcome(_) | Phase::Composing(_) | Phase::Road => {}
        }
    }

    /// Carries out an action if it is possible, and keeps the state before it for rewinding.
    fn act(&mut self, action: &Action, session: &mut Session) {
        let before = session.journey.clone();
        let rules = session.corpora.content.game_rules(&session.preset);
        if !session.journey.act(action, &rules) {
            return;
        }
        if session.settings.driver_deduces {
            session.journey.let_driver_deduce(&rules);
        }
        self.sound.mark(action, &before, &session.journey);
        if self.earlier_states.len() >= MAX_REWIND_STATES {
            self.earlier_states.pop_front();
        }
        self.earlier_states.push_back(before);
    }
}
