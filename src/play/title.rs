//! The title screen.

use super::keys::Wish;
use super::quill::{BONE, FADED, Quill};
use crate::game::{Journey, Stage};
use crate::tuning::Group;
use crate::ui::settings::Settings;
use crate::ui::widgets::{Rows, seed_field};
use egui::Ui;

pub fn can_continue(journey: &Journey) -> bool {
    !journey.actions.is_empty()
}

pub fn show(
    ui: &mut Ui,
    quill: &Quill,
    journey: &Journey,
    seed: &mut u64,
    settings: &mut Settings,
    is_alone: bool,
) -> Option<Wish> {
    // The card keeps its size while the text size is dragged.
    let quill = &quill.resized(1.0 / settings.text_size);
    let room = quill.card_room(26.0, 0.42);
    quill.card(
        ui,
        room.with_min_y(room.top() + (room.height() - quill.em * 30.0).max(0.0) / 2.0),
        "title",
        |ui| {
            ui.label(quill.text("Concrete Earth", 2.3, BONE));
            quill.runes(
                ui,
                ["you", "remember", "we", "made", "here"].into_iter(),
                &journey.words,
            );
            quill.aside(
                ui,
                "One mare, one lantern, and the road north through a cursed land.",
                FADED,
            );
            ui.add_space(quill.em * 0.6);
            let (has_journey, so_far) = (
                can_continue(journey),
                format!(
                    "{} moves made, seed {}",
                    journey.amount("moves"),
                    journey.seed
                ),
            );
            let options = [
                (
                    if matches!(journey.stage(), Stage::Ended(_)) {
                        "Back to the ending"
                    } else {
                        "Continue"
                    },
                    so_far.as_str(),
                ),
                (
                    "New journey",
                    if has_journey {
                        "replaces the saved one"
                    } else {
                        ""
                    },
                ),
            ];
            let options = &options[usize::from(!has_journey)..];
            let chosen = (0..options.len())
                .filter(|index| {
                    quill.option(ui, *index, options[*index].0, options[*index].1, true)
                })
                .last();
            ui.separator();
            ui.spacing_mut().item_spacing = egui::vec2(6.0, 5.0);
            ui.spacing_mut().interact_size.y = 20.0;
            ui.horizontal(|ui| seed_field(ui, "Journey seed", seed));
            if is_alone {
                settings.offer_only(&mut Rows(ui), &["text_size", "reduced_motion", "quality"]);
            }
            ui.add_space(quill.em * 0.3);
            quill.aside(
                ui,
                if is_alone {
                    "F full screen · + and − text size · Esc quit"
                } else {
                    "+ and − text size · Esc leave the game"
                },
                FADED,
            );
            chosen.map(Wish::Choose)
        },
    )
}
