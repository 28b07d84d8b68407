//! Where a composed landmark stands on the board, how often it is met, and the way to one.

use crate::editor::panels::board_inputs::BoardInputs;
use crate::editor::panels::description_field::description_field;
use crate::editor::panels::ground_chip::ground_chip;
use crate::editor::workspace::Workspace;
use crate::files::Problem;
use crate::land::{Direction, Hex, LandSettings, Site};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::ComposedLandmark;
use crate::tuning::ParameterGroup;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::widgets::{ParameterRows, counted, section};
use egui::{Button, Ui};

/// The controls for the selected landmark, if it is a composed one.
#[derive(Default)]
pub struct PlacementControls {
    census: Job<CensusRequest, Census>,
    /// Whether "See it in play" has been clicked, and waits for the census to catch up.
    is_visit_pending: bool,
}

/// A landmark to look for.
#[derive(Clone, PartialEq)]
struct CensusRequest {
    board: BoardInputs,
    /// Its position among the composed ones.
    landmark: usize,
    /// Where the carriage is.
    from: Hex,
    /// The tiles on which the journey has put a door, in place of what stood there.
    doors: Vec<Hex>,
}

/// What was found of a landmark.
#[derive(Clone, Copy)]
struct Census {
    /// The share that it has of the tiles that can be entered.
    share: f32,
    nearest: Option<Hex>,
}

impl PlacementControls {
    /// Keeps the census up to date, and shows the button that leads to one. It goes at the top of
    /// the controls, since the shapes push the section out of sight.
    pub fn show_shortcut(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let Some(index) = workspace.session.preset.terrain.composed_index() else {
            self.is_visit_pending = false;
            return;
        };
        let request = CensusRequest::new(&workspace.session, index);
        self.census.request(ui.ctx(), request.clone(), || {
            move |progress: &Progress| request.take(progress)
        });
        self.visit_button(ui, &workspace.session.preset, index);
        if !self.census.is_running()
            && std::mem::take(&mut self.is_visit_pending)
            && let Some(nearest) = self.nearest()
        {
            workspace.play_from(nearest);
        }
    }

    pub fn show_section(&mut self, ui: &mut Ui, preset: &mut Preset) {
        let Some(index) = preset.terrain.composed_index() else {
            return;
        };
        section(ui, "On the board", |ui| {
            placement_rows(ui, &mut preset.terrain.composed[index], &preset.land);
            match self.census.value {
                Some(census) if census.nearest.is_some() => ui.label(how_often(census.share)),
                Some(_) => ui.colored_label(ui.visuals().warn_fg_color, why_none(preset, index)),
                None => ui.weak("Counting…"),
            };
            self.visit_button(ui, preset, index);
            self.census.show_status(ui);
        });
    }

    fn nearest(&self) -> Option<Hex> {
        self.census.value?.nearest
    }

    fn visit_button(&mut self, ui: &mut Ui, preset: &Preset, index: usize) {
        let may_be_found = self.nearest().is_some() || self.census.value.is_none();
        let visit = ui
            .add_enabled(may_be_found, Button::new("See it in play"))
            .on_hover_text("Set the carriage down at the nearest one.")
            .on_disabled_hover_text(why_none(preset, index));
        if visit.clicked() {
            self.is_visit_pending = true;
            ui.ctx().request_repaint();
        }
    }
}

impl CensusRequest {
    fn new(session: &Session, landmark: usize) -> Self {
        let journey = &session.journey;
        let is_on_this_board = journey.seed == session.preset.seed;
        let mut request = Self {
            board: BoardInputs::of(&session.preset),
            landmark,
            from: Hex::default(),
            doors: Vec::new(),
        };
        if is_on_this_board {
            request.from = journey.hex;
            request.doors.extend(&journey.doors);
        }
        request
    }

    fn take(&self, progress: &Progress) -> Result<Census, Problem> {
        let land = self.board.land();
        let has_it = |site: &Site| site.landmark.is_none() && site.composed_index == self.landmark;
        let shows_it = |hex, site: &Site| has_it(site) && !self.doors.contains(&hex);
        Ok(Census {
            share: land.share_of_open_tiles(has_it, progress)?,
            nearest: land.nearest_tile(self.from, shows_it, progress)?,
        })
    }
}

fn placement_rows(ui: &mut Ui, landmark: &mut ComposedLandmark, land: &LandSettings) {
    let help = "What the driver sees of it.";
    description_field(ui, &mut landmark.description, help);
    landmark.edit_only(&mut ParameterRows(ui), &["among_markers"]);
    ui.add_enabled_ui(!landmark.among_markers, |ui| {
        landmark.edit_only(&mut ParameterRows(ui), &["frequency"]);
        ui.label("Stands on");
        ui.horizontal_wrapped(|ui| ground_choices(ui, &mut landmark.grounds, land));
    });
}

/// A button for each ground that a landmark could stand on, which lets it or stops it.
fn ground_choices(ui: &mut Ui, chosen: &mut Vec<String>, land: &LandSettings) {
    if ui
        .selectable_label(chosen.is_empty(), "any ground")
        .clicked()
    {
        chosen.clear();
    }
    for ground in &land.grounds {
        let is_this = |name: &String| name.eq_ignore_ascii_case(&ground.name);
        let is_chosen = chosen.iter().any(is_this);
        // A barrier has no landmarks. It is listed only so that it can be taken off the list.
        let is_listed = ground.passable || is_chosen;
        if !is_listed || !ground_chip(ui, ground, is_chosen).clicked() {
            continue;
        }
        if is_chosen {
            chosen.retain(|name| !is_this(name));
        } else {
            chosen.push(ground.name.clone());
        }
    }
}

fn how_often(share: f32) -> String {
    if share == 0.0 {
        return "It is on fewer than 1 tile in 1,000, so most journeys will miss it.".to_owned();
    }
    let tiles = share.recip();
    let moves = (tiles / Direction::ALL.len() as f32).round().max(1.0);
    format!(
        "It is on about 1 tile in {tiles:.0}, so a way leads to one about once in {}.",
        counted(moves, "move")
    )
}

fn why_none(preset: &Preset, index: usize) -> &'static str {
    let landmark = &preset.terrain.composed[index];
    let land = &preset.land;
    let grounds = land.grounds.iter();
    let mut usable = grounds.filter(|it| it.passable && landmark.stands_on(&it.name));
    let is_in_a_region = |name: &str| land.regions.iter().any(|it| it.share_of(name) > 0.0);
    if landmark.among_markers {
        "None was found: there are too few markers. Raise Markers in the Play panel's controls."
    } else if landmark.frequency == 0.0 {
        "There is none on the board: its frequency is 0."
    } else if usable.clone().next().is_none() {
        "There is none on the board: landmarks stand only on grounds that can be entered."
    } else if !usable.any(|ground| is_in_a_region(&ground.name)) {
        "There is none on the board: no region has any of its grounds."
    } else {
        "None was found: it is too rare, or other landmarks take its tiles first."
    }
}
