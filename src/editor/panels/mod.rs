//! The panels. Each picture has controls, which the Controls panel shows while that picture is selected.

mod ciphers;
mod cubes;
mod grammar;
mod lsystem;
mod squares;
mod story;
mod story_bots;
mod sweep;
mod terrain;
mod vessels;

use super::commands::Command;
use super::desk::Desk;
use super::layout::Tab;
use super::play::Play;
use super::widgets::{Rows, section};
use crate::tuning::Group;
use egui::Ui;

pub trait Panel {
    fn picture(&mut self, ui: &mut Ui, desk: &mut Desk);
    fn controls(&mut self, ui: &mut Ui, desk: &mut Desk);
}

pub struct Panels {
    pub terrain: terrain::TerrainPanel,
    squares: squares::SquaresPanel,
    cubes: cubes::CubesPanel,
    lsystem: lsystem::LSystemPanel,
    sweep: sweep::SweepPanel,
    vessels: vessels::VesselsPanel,
    ciphers: ciphers::CiphersPanel,
    pub grammar: grammar::GrammarPanel,
    pub corpus: grammar::CorpusPanel,
    pub play: Play,
    story: story::StoryPanel,
}

impl Panels {
    pub fn new(desk: &mut Desk) -> Self {
        Self {
            terrain: Default::default(),
            squares: Default::default(),
            cubes: Default::default(),
            lsystem: Default::default(),
            sweep: Default::default(),
            vessels: Default::default(),
            ciphers: Default::default(),
            grammar: Default::default(),
            corpus: Default::default(),
            // A save of its own, so that trying out a story never costs a player's journey.
            play: Play::new(desk, "editor-journey.json"),
            story: Default::default(),
        }
    }

    fn get(&mut self, tab: Tab) -> &mut dyn Panel {
        match tab {
            Tab::Terrain | Tab::Controls | Tab::Look | Tab::Story => &mut self.terrain,
            Tab::Squares => &mut self.squares,
            Tab::Cubes => &mut self.cubes,
            Tab::LSystems => &mut self.lsystem,
            Tab::Sweep => &mut self.sweep,
            Tab::Vessels => &mut self.vessels,
            Tab::Ciphers => &mut self.ciphers,
            Tab::Grammar => &mut self.grammar,
            Tab::Corpus => &mut self.corpus,
            Tab::Play => &mut self.play,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, tab: Tab, selected: Tab, desk: &mut Desk) {
        if tab.is_picture() {
            return self.get(tab).picture(ui, desk);
        }
        let owner = if tab == Tab::Controls { selected } else { tab };
        egui::ScrollArea::vertical()
            .id_salt(owner)
            .auto_shrink(false)
            .show(ui, |ui| {
                ui.push_id(owner, |ui| match tab {
                    Tab::Look => look(ui, desk),
                    Tab::Story => self.story.show(ui, desk, &mut self.play),
                    _ => {
                        ui.horizontal(|ui| {
                            ui.heading(selected.name());
                            ui.with_layout(
                                egui::Layout::right_to_left(egui::Align::Center),
                                |ui| {
                                    if selected.subject().is_some()
                                        && ui.button("Export picture…").clicked()
                                    {
                                        desk.commands.push(Command::ExportPicture);
                                    }
                                },
                            );
                        });
                        self.get(selected).controls(ui, desk);
                    }
                });
            });
    }
}

fn look(ui: &mut Ui, desk: &mut Desk) {
    let look = &mut desk.preset.look;
    section(ui, "Palette", true, |ui| {
        look.palette.offer_all(&mut Rows(ui))
    });
    section(ui, "Sun", true, |ui| look.sun.offer_all(&mut Rows(ui)));
    section(ui, "Air and lens", true, |ui| look.offer_all(&mut Rows(ui)));
    section(ui, "This computer", true, |ui| {
        desk.settings
            .offer_only(&mut Rows(ui), &["quality", "reduced_motion"])
    });
}
