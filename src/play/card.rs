//! The card on which scenes, outcomes and endings are read.

use super::display::Display;
use super::keys::Wish;
use super::quill::{BONE, FADED};
use crate::game::{Epilogue, Scene, Stage};
use egui::Ui;

impl Display<'_> {
    pub(super) fn card(&self, ui: &mut Ui) -> Option<Wish> {
        let page = self.journey.actions.len();
        match self.journey.stage() {
            Stage::Road => None,
            Stage::Choice(scene) | Stage::Outcome(scene) => {
                self.quill
                    .card(ui, self.quill.card_room(26.0, 0.42), page, |ui| {
                        self.scene(ui, scene)
                    })
            }
            Stage::Ended(epilogue) => {
                self.quill
                    .card(ui, self.quill.card_room(38.0, 0.52), page, |ui| {
                        self.epilogue(ui, epilogue)
                    })
            }
        }
        .map(Wish::Choose)
    }

    fn scene(&self, ui: &mut Ui, scene: &Scene) -> Option<usize> {
        let quill = self.quill;
        if let Some((choice, _)) = &scene.answer {
            quill.aside(ui, choice, FADED);
        }
        quill.prose(
            ui,
            scene
                .answer
                .as_ref()
                .map_or(&scene.text, |answer| &answer.1),
        );
        if !scene.storylet.inscription.is_empty() {
            quill.runes(
                ui,
                scene.storylet.inscription.split_whitespace(),
                &self.journey.words,
            );
        }
        quill.aside(ui, &scene.changes.join(" · "), quill.glow);
        ui.add_space(quill.em * 0.4);
        if scene.answer.is_some() {
            return quill.option(ui, 0, "Go on.", "", true).then_some(0);
        }
        let is_clicked = |index: &usize| {
            let offer = &scene.offers[*index];
            let (mut terms, lack) = (offer.terms.phrases(), self.journey.lacks(offer, self.rules));
            terms.extend(lack.map(str::to_owned));
            quill.option(ui, *index, &offer.text, &terms.join(" · "), lack.is_none())
        };
        (0..scene.offers.len()).filter(is_clicked).last()
    }

    fn epilogue(&self, ui: &mut Ui, epilogue: &Epilogue) -> Option<usize> {
        let (quill, journey) = (self.quill, self.journey);
        ui.label(quill.text(&epilogue.title, 1.6, BONE));
        // The options stay in view, however many were carried.
        egui::ScrollArea::vertical()
            .max_height(ui.available_height() - quill.em * 7.5)
            .auto_shrink([false, true])
            .show(ui, |ui| {
                epilogue
                    .paragraphs
                    .iter()
                    .for_each(|paragraph| quill.prose(ui, paragraph));
                if !epilogue.fates.is_empty() {
                    quill.aside(ui, "Those you carried", quill.glow);
                }
                epilogue.fates.iter().for_each(|fate| quill.prose(ui, fate));
            });
        let tally = format!(
            "Seed {} · {} moves · {} of {} words",
            journey.seed,
            journey.amount("moves"),
            journey.words.len(),
            self.rules.story.words.len()
        );
        quill.aside(ui, &tally, FADED);
        ui.add_space(quill.em * 0.4);
        let options = &["Begin another journey.", "Drive on north."]
            [..1 + usize::from(epilogue.can_drive_on)];
        (0..options.len())
            .filter(|index| quill.option(ui, *index, options[*index], "", true))
            .last()
    }
}
