//! Reads the player's lines, and answers each.

use super::request::{HELP, Request};
use super::{pages, screens};
use crate::game::{Action, GameRules, Journey, Legacy, MAX_WARNING_RUNES, Phase};
use crate::land::Direction;
use crate::play::card::{EndingOption, ending_options};
use crate::play::save_file::{PLAY_SAVE_NAME, SaveFile};
use crate::play::{title, wording};
use crate::preset::{Content, Preset};
use crate::ui::notices::Notices;
use crate::ui::settings::{Settings, SettingsFile};
use std::io::{self, BufRead, Read, Write};
use std::path::Path;

/// No command is nearly this many bytes long, and a file with no line breaks must not fill memory.
const MAX_LINE_BYTES: u64 = 4096;

/// Plays the saved journey, or a new one, until the input ends or the player quits.
pub fn play_in_text(
    preset: &Preset,
    content: &Content,
    data_folder: &Path,
    mut input: impl BufRead,
    out: &mut dyn Write,
) -> io::Result<()> {
    let rules = content.game_rules(preset);
    let mut notices = Notices::default();
    let (mut settings_file, settings) = SettingsFile::open(data_folder, &mut notices);
    let mut journey = Journey::new(preset.seed, &rules);
    let mut save_file = SaveFile::open(data_folder, PLAY_SAVE_NAME, &mut journey, &mut notices);
    let mut game = TerminalGame {
        journey,
        rules,
        settings,
        world_seed: preset.seed,
        paragraphs: Vec::new(),
    };
    game.greet();
    loop {
        save_file.save_if_changed(&game.journey, &mut notices);
        save_file.finish_writing(&mut notices);
        notices.report(settings_file.save_if_changed(&game.settings).err());
        for problem in notices.problems.drain(..) {
            writeln!(out, "{problem}\n")?;
        }
        for paragraph in game.paragraphs.drain(..) {
            writeln!(out, "{}\n", paragraph.join("\n"))?;
        }
        out.flush()?;

        let mut line = Vec::new();
        if input
            .by_ref()
            .take(MAX_LINE_BYTES)
            .read_until(b'\n', &mut line)?
            == 0
        {
            return Ok(());
        }
        let glossary = game.journey.glossary(&game.rules);
        match Request::parse(&String::from_utf8_lossy(&line), &glossary) {
            Ok(Request::Quit) => return Ok(()),
            Ok(request) => game.answer(request),
            Err(complaint) => game.say(complaint),
        }
    }
}

struct TerminalGame<'a> {
    journey: Journey,
    rules: GameRules<'a>,
    settings: Settings,
    world_seed: u64,
    /// What has yet to be printed, each as its lines.
    paragraphs: Vec<Vec<String>>,
}

impl TerminalGame<'_> {
    fn say(&mut self, text: impl Into<String>) {
        self.paragraphs.push(vec![text.into()]);
    }

    fn greet(&mut self) {
        let state = if self.journey.actions.is_empty() {
            format!("A new journey, with seed {}", self.journey.seed)
        } else {
            "Your journey goes on".to_owned()
        };
        self.say(format!(
            "Concrete Earth. {state}. Type help for the commands."
        ));
        self.show_screen();
    }

    /// Shows what the journey is waiting on. An outcome needs no answer, so it is passed at once.
    fn show_screen(&mut self) {
        loop {
            self.paragraphs
                .push(screens::screen(&self.journey, &self.rules));
            if !matches!(self.journey.phase(), Phase::Outcome(_)) || !self.act(&Action::Continue) {
                break;
            }
        }
    }

    fn act(&mut self, action: &Action) -> bool {
        let was_taken = self.journey.act(action, &self.rules);
        if self.settings.driver_deduces {
            self.journey.let_driver_deduce(&self.rules);
        }
        was_taken
    }

    fn answer(&mut self, request: Request) {
        let Self { journey, rules, .. } = &*self;
        match request {
            Request::Go(direction) => self.go(direction),
            Request::Choose(index) => self.choose(index),
            Request::Look => self.show_screen(),
            Request::Runes => self.paragraphs.push(pages::runes(journey, rules)),
            Request::Rune(name) => {
                let glossary = journey.glossary(rules);
                let page = glossary
                    .rune(&name)
                    .map(|rune| pages::rune(rune, journey, rules));
                self.paragraphs.extend(page);
            }
            Request::Guess { rune, meaning } => self.guess(rune, meaning),
            Request::Stones => self.paragraphs.push(pages::stones(journey, rules)),
            Request::Passengers => self.paragraphs.push(pages::passengers(journey, rules)),
            Request::Journey => self.paragraphs.push(pages::scenes(journey)),
            Request::Write(runes) => self.write(runes),
            Request::DriverDeduces(is_on) => self.set_driver_deduces(is_on),
            Request::New => self.start(journey.bequest()),
            Request::Afresh => self.start(Legacy::default()),
            Request::Help => self.say(HELP),
            Request::Quit => {}
        }
    }

    fn go(&mut self, direction: Direction) {
        if !matches!(self.journey.phase(), Phase::Road) {
            self.say("You cannot drive on until you have answered. Type look to see the question.");
        } else if self.act(&Action::Go(direction)) {
            self.paragraphs
                .push(screens::arrival(&self.journey, &self.rules));
            self.show_screen();
        } else {
            self.say(format!("The carriage cannot go {}.", direction.name()));
        }
    }

    fn choose(&mut self, index: usize) {
        let action = match self.journey.phase() {
            Phase::Ended(epilogue) => match ending_options(epilogue).get(index) {
                Some(EndingOption::BeginAnother) => return self.start(self.journey.bequest()),
                Some(EndingOption::DriveOn) => Action::Continue,
                None => Action::Choose(index),
            },
            Phase::Road => return self.say("There is nothing to choose. Drive with nw, n or ne."),
            _ => Action::Choose(index),
        };
        if self.act(&action) {
            self.show_screen();
        } else {
            self.say(format!("Option {} is not open to you.", index + 1));
        }
    }

    fn guess(&mut self, rune: String, meaning: Option<String>) {
        let mut reply = match &meaning {
            Some(meaning) => format!("You pencil “{meaning}” under {rune}"),
            None => format!("You rub out the guess under {rune}"),
        };
        let glossary = self.journey.glossary(&self.rules);
        let holder = meaning.as_ref().and_then(|it| glossary.rune_meaning(it));
        if let Some(other) = holder.filter(|other| other.name.to_string() != rune) {
            reply += &format!(", and rub it out from under {}", other.name);
        }
        let reading_before = self.latest_reading();
        self.act(&Action::Guess { rune, meaning });
        self.say(reply + ".");
        if let Some(reading) = self
            .latest_reading()
            .filter(|it| Some(it) != reading_before.as_ref())
        {
            self.say(format!("The last stone makes sense now. {reading}"));
        }
    }

    fn latest_reading(&self) -> Option<String> {
        let stone = self.journey.notebook.stones.last()?;
        wording::reading(&stone.words, &self.journey, &self.rules)
    }

    fn write(&mut self, runes: Vec<String>) {
        let glossary = self.journey.glossary(&self.rules);
        let has_words = glossary.runes.iter().any(|it| it.meaning.word().is_some());
        if !matches!(self.journey.phase(), Phase::Composing(_)) {
            self.say("It is not yet time to write a warning.");
        } else if (runes.is_empty() && has_words) || !self.act(&Action::Compose(runes)) {
            self.say(format!("A warning has 1 to {MAX_WARNING_RUNES} words."));
        } else {
            self.show_screen();
        }
    }

    fn set_driver_deduces(&mut self, is_on: bool) {
        self.settings.driver_deduces = is_on;
        if is_on {
            self.journey.let_driver_deduce(&self.rules);
            self.say("The driver will pencil in whatever the clues prove.");
        } else {
            self.say("The reading is left to you.");
        }
    }

    fn start(&mut self, legacy: Legacy) {
        let seed = title::next_seed(&self.journey, self.world_seed);
        self.journey = Journey::following(legacy, seed, &self.rules);
        // An untouched journey is not saved, and the next run would bring back the old one.
        self.say(format!(
            "A new journey, with seed {seed}. It is saved from its first choice."
        ));
        self.show_screen();
    }
}
