//! The title screen.

use super::command::{GameHost, PlayerCommand};
use super::runes;
use super::screen_reader::{self, sentences};
use super::typesetter::{CardOption, CardWidth, DIM_TEXT_COLOUR, TEXT_COLOUR, Typesetter};
use crate::game::{GameRules, Journey, Phase};
use crate::story::quality_names::MOVES;
use crate::tuning::ParameterGroup;
use crate::ui::settings::Settings;
use crate::ui::theme::{ITEM_SPACING, ROW_HEIGHT};
use crate::ui::widgets::{ParameterRows, seed_field};
use egui::Ui;

/// Shown in runes under the title. Each word is spelled out once the journey has learned it.
const MOTTO: [&str; 5] = ["you", "remember", "we", "made", "here"];
const TITLE: &str = "Concrete Earth";
const TAGLINE: &str = "One mare, one lantern, and the road north through a cursed land.";

// These are in ems, the height of ordinary text.
const TITLE_SIZE: f32 = 2.3;
/// About how tall the card is, for placing it in the middle before it has been laid out.
const CARD_HEIGHT: f32 = 35.0;
const GAP_ABOVE_OPTIONS: f32 = 0.6;
const GAP_ABOVE_KEY_HINTS: f32 = 0.3;

/// What the title screen offers.
#[derive(Clone, Copy, PartialEq)]
pub enum TitleOption {
    Continue,
    /// One that remembers the player's earlier journeys.
    NewJourney,
    /// One that forgets them.
    FirstJourney,
}

/// The options, in the order in which they are numbered.
pub fn options(journey: &Journey) -> Vec<TitleOption> {
    let mut options = Vec::new();
    if !journey.actions.is_empty() {
        options.push(TitleOption::Continue);
    }
    options.push(TitleOption::NewJourney);
    if journey.bequest().century > 0 {
        options.push(TitleOption::FirstJourney);
    }
    options
}

/// The seed that a new journey would have. After one that has ended it is another, for new runes.
pub fn next_seed(journey: &Journey, world_seed: u64) -> u64 {
    match journey.bequest().century {
        0 => world_seed,
        _ if journey.actions.is_empty() => journey.seed,
        _ => journey.seed.wrapping_add(1),
    }
}

/// Shows the title screen. `seed` is the one that a new journey would have.
pub fn show(
    ui: &mut Ui,
    typesetter: &Typesetter,
    (journey, rules): (&Journey, &GameRules),
    seed: &mut u64,
    settings: &mut Settings,
    host: GameHost,
) -> Option<PlayerCommand> {
    // The text size is dragged on this card, so the card itself must not change with it.
    let typesetter = &typesetter.scaled(1.0 / settings.text_size);
    let em = typesetter.em;
    let area = typesetter.card_area(CardWidth::USUAL);
    let spare_height = (area.height() - em * CARD_HEIGHT).max(0.0);
    let area = area.with_min_y(area.top() + spare_height / 2.0);
    typesetter.card(ui, area, "title", |ui| {
        ui.label(typesetter.text(TITLE, TITLE_SIZE, TEXT_COLOUR));
        // A story of the user's own may not have these words.
        let words = MOTTO
            .into_iter()
            .filter(|word| rules.story.words.contains_key(*word));
        let motto: Vec<_> = words.map(|word| journey.gloss(word, rules)).collect();
        runes::show_row(ui, typesetter, &motto, None);
        typesetter.note(ui, TAGLINE, DIM_TEXT_COLOUR);
        ui.add_space(em * GAP_ABOVE_OPTIONS);
        let card_options: Vec<_> = options(journey)
            .iter()
            .map(|option| wording(*option, journey))
            .collect();
        let clicked = typesetter.options(ui, &card_options);
        screen_reader::announce(ui, || {
            sentences([TITLE, TAGLINE, &CardOption::spoken(&card_options)])
        });
        ui.separator();
        show_settings(ui, seed, settings, host);
        ui.add_space(em * GAP_ABOVE_KEY_HINTS);
        let key_hints = match host {
            GameHost::OwnWindow => "F full screen · N sound · + and − text size · Esc quit",
            GameHost::Editor => "N sound · + and − text size · Esc leave the game",
        };
        typesetter.note(ui, key_hints, DIM_TEXT_COLOUR);
        clicked.map(PlayerCommand::Choose)
    })
}

fn wording(option: TitleOption, journey: &Journey) -> CardOption<'static> {
    match option {
        TitleOption::Continue => {
            let has_ended = matches!(journey.phase(), Phase::Ended(_));
            CardOption {
                text: if has_ended {
                    "Back to the ending"
                } else {
                    "Continue"
                },
                note: format!(
                    "{} moves made, seed {}",
                    journey.stored_quality(MOVES),
                    journey.seed
                ),
                is_enabled: true,
            }
        }
        TitleOption::FirstJourney => CardOption {
            note: "forgets your earlier journeys".to_owned(),
            ..CardOption::plain("Begin afresh")
        },
        TitleOption::NewJourney if journey.bequest().century > 0 => CardOption {
            note: "in a later century, which remembers".to_owned(),
            ..CardOption::plain("New journey")
        },
        TitleOption::NewJourney if journey.actions.is_empty() => CardOption::plain("New journey"),
        TitleOption::NewJourney => CardOption {
            note: "replaces the saved one".to_owned(),
            ..CardOption::plain("New journey")
        },
    }
}

/// The seed and the player's settings, with the editor's widgets and spacing.
fn show_settings(ui: &mut Ui, seed: &mut u64, settings: &mut Settings, host: GameHost) {
    ui.spacing_mut().item_spacing = ITEM_SPACING;
    ui.spacing_mut().interact_size.y = ROW_HEIGHT;
    ui.horizontal(|ui| seed_field(ui, "Journey seed", seed));
    // In the editor, these are in the Controls panel.
    if host == GameHost::OwnWindow {
        settings.edit_only(&mut ParameterRows(ui), Settings::OF_THE_GAME);
    }
}
