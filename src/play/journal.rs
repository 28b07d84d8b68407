//! The journal: the journey so far, the passengers, and the words learned.

use super::keys::Wish;
use super::quill::{BONE, FADED, Quill};
use crate::game::{Journey, Rules};
use egui::{Rect, Ui, vec2};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Page {
    Journey,
    Passengers,
    Words,
}

pub fn show(
    ui: &mut Ui,
    quill: &Quill,
    journey: &Journey,
    rules: &Rules,
    page: &mut Page,
) -> Option<Wish> {
    let room = Rect::from_center_size(
        quill.screen.center(),
        vec2(quill.em * 42.0, f32::MAX).min(quill.screen.size() - vec2(2.0, 2.0) * quill.em),
    );
    quill.card(ui, room, *page, |ui| {
        let heading = |ui: &mut Ui, text: &str, colour| {
            ui.add(egui::Label::new(quill.text(text, 1.1, colour)).sense(egui::Sense::CLICK))
                .on_hover_cursor(egui::CursorIcon::PointingHand)
                .clicked()
        };
        let tabs = ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = quill.em * 1.6;
            for (other, name) in [
                (Page::Journey, "The journey"),
                (Page::Passengers, "Passengers"),
                (Page::Words, "Words"),
            ] {
                if heading(ui, name, if *page == other { quill.glow } else { BONE }) {
                    *page = other;
                    ui.ctx().request_repaint();
                }
            }
            heading(ui, "Close (J)", FADED)
        });
        ui.separator();
        match page {
            Page::Journey if journey.journal.is_empty() => {
                quill.aside(ui, "Nothing has happened yet.", FADED)
            }
            Page::Journey => {
                for entry in journey.journal.iter().rev() {
                    quill.aside(
                        ui,
                        &format!("Move {} · {}", entry.moves, entry.place),
                        quill.glow,
                    );
                    quill.aside(ui, &entry.scene, FADED);
                    quill.aside(ui, &format!("{} {}", entry.choice, entry.outcome), BONE);
                }
            }
            Page::Passengers if journey.amount("carried") == 0 => quill.aside(
                ui,
                "You have carried nobody yet. People wait at hamlets and wells, and by the road.",
                FADED,
            ),
            Page::Passengers => {
                for person in journey
                    .people
                    .iter()
                    .rev()
                    .filter(|person| person.was_carried)
                {
                    let quality = |name| journey.quality(Some(person.id), name, rules);
                    let marks = [
                        (person.is_aboard, "aboard"),
                        (!person.is_aboard, "has left"),
                        (quality("*trust") >= 2, "trusts you"),
                        (quality("*trust") < 0, "is wary of you"),
                        (quality("*sick") > 0, "unwell"),
                    ];
                    quill.prose(ui, &format!("{}. {}", person.name, person.note));
                    quill.aside(
                        ui,
                        &marks
                            .into_iter()
                            .filter_map(|(holds, mark)| holds.then_some(mark))
                            .collect::<Vec<_>>()
                            .join(" · "),
                        FADED,
                    );
                }
            }
            Page::Words => {
                quill.aside(
                    ui,
                    &format!(
                        "You can read {} of the {} ciphers.",
                        journey.words.len(),
                        rules.story.words.len()
                    ),
                    FADED,
                );
                ui.spacing_mut().item_spacing = vec2(1.2, 0.9) * quill.em;
                quill.runes(
                    ui,
                    rules.story.words.keys().map(String::as_str),
                    &journey.words,
                );
            }
        }
        tabs.inner.then_some(Wish::Journal)
    })
}
