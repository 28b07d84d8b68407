//! The Grammar panel, a debugger: why did the grammar say that, and what will it repeat?
//!
//! The *axiom* is the text to expand, and a *trace* records each choice made in expanding it.
//!
//! On every frame `inputs` describes the expansion that should be on screen, and `expansion` makes
//! it in the background if that has changed. The views only read it. To reroll or pin a choice is
//! to change the inputs, and so to expand again.
//!
//! From the top of the tab: the axiom; the `sentence`; and then either the `tree` of this expansion
//! beside the `odds` at one node, or the `usage` of rules over many runs. The controls hold each
//! character's `memory`.

mod expansion;
mod inputs;
mod memory;
mod odds;
mod sentence;
mod tree;
mod usage;
mod usage_charts;
mod usage_report;

use super::text_widgets::corpus_files_section;
use crate::editor::command::{Command, PanelRequest};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::grammar::{CorpusFormat, ExpanderState, Grammar, Trace};
use crate::land::LandSettings;
use crate::preset::GrammarSettings;
use crate::shared::Shared;
use crate::tuning::{ParameterGroup, ParameterSpec};
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::widgets::{PaneEdge, ParameterRows, SidePane, Stepper, choice_row, section};
use egui::{Align, Button, Id, Key, Layout, TextEdit, TextStyle, Ui};
use expansion::{Expansion, ExpansionRequest};
use inputs::DebuggerInputs;
use memory::MemoryEditor;
use odds::OddsView;
use tree::TreeView;
use usage::UsageView;

pub const ENTRY: PanelEntry = PanelEntry::new::<GrammarPanel>(PanelId::GRAMMAR, Placement::Main);

/// What the axiom's field leaves for its own margins, in points.
const AXIOM_FIELD_MARGINS: f32 = 8.0;
/// In a tab narrower than this, in points, the axiom's field and the playback buttons each have a
/// line to themselves.
const WIDE_TAB_WIDTH: f32 = 500.0;
/// Beside the tree, the odds keep room for all of their columns.
const TREE_PANE: SidePane = SidePane {
    name: "trace",
    edge: PaneEdge::LeftOrTop,
    min_width: 260.0,
    min_width_of_rest: 410.0,
    width_share: 0.5,
    height_share: 0.4,
};
/// "Run" plays a large expansion back in this time, however many steps it has.
const PLAYBACK_SECS: f64 = 20.0;
/// A small one goes at this pace instead, and so ends sooner.
const MIN_STEPS_PER_SEC: f64 = 1.5;
/// The two characters whose traits a grammar can remember, with the marks that terms use for them.
const CHARACTER_TITLES: [&str; 2] = ["First character (*)", "Second character (**)"];
const GROUND_LIST: ParameterSpec = ParameterSpec::new(
    "on_ground",
    "Expand as the game does on this ground, with variants such as WEATHER ON MARSH.",
);
/// The item of that list which uses no variants.
const NO_GROUND: &str = "(none)";

/// What the lower part of the tab shows.
#[derive(Clone, Copy, Default, PartialEq)]
enum GrammarPage {
    #[default]
    ThisExpansion,
    ManyRuns,
}

#[derive(Default)]
struct GrammarPanel {
    inputs: DebuggerInputs,
    expansion: Job<ExpansionRequest, Shared<Expansion>>,
    /// How many steps of the expansion are shown as taken.
    playback: Stepper,
    /// "Expand again" was asked for, and pins have left it nothing to change.
    is_held_by_pins: bool,
    page: GrammarPage,
    tree: TreeView,
    odds: OddsView,
    usage: UsageView,
    /// One for each character.
    memories: [MemoryEditor; 2],
}

impl Panel for GrammarPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        let seed = preset.seed;
        let is_wide = ui.available_width() >= WIDE_TAB_WIDTH;
        self.axiom_row(ui, &mut preset.grammar, is_wide);

        let request = self.inputs.request(&workspace.session);
        self.expand_in_background(ui, &request);
        let Some(expansion) = self.expansion.value.clone() else {
            return;
        };

        let trace = &expansion.trace;
        if let Some(clicked) = sentence::show(ui, trace, self.playback.step, self.tree.selected()) {
            self.tree.reveal(clicked);
        }
        for problem in &expansion.problems {
            problem_label(ui, problem);
        }
        self.is_held_by_pins &= self.inputs.pins_every_choice(trace);
        if self.is_held_by_pins {
            ui.horizontal_wrapped(|ui| {
                ui.label("Every choice is pinned, so nothing changed.");
                self.unpin_all_button(ui);
            });
        }
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.page, GrammarPage::ThisExpansion, "This expansion");
            ui.selectable_value(&mut self.page, GrammarPage::ManyRuns, "Many runs");
            if is_wide {
                ui.separator();
                self.playback_buttons(ui, trace);
            }
        });
        if !is_wide {
            self.playback_buttons(ui, trace);
        }
        ui.separator();

        let commands = &mut workspace.commands;
        match self.page {
            GrammarPage::ThisExpansion => self.tree_and_odds(ui, &expansion, commands),
            GrammarPage::ManyRuns => self.usage.show(ui, &request, seed, commands),
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let session = &mut workspace.session;
        let settings = &mut session.preset.grammar;
        settings.edit_only(&mut ParameterRows(ui), &["recency"]);
        if session.corpora.content.grammar.format == CorpusFormat::Tracery {
            settings.edit_only(&mut ParameterRows(ui), &["tracery_recency"]);
        }
        self.ground_row(ui, &session.preset.land);
        ui.horizontal_wrapped(|ui| self.control_buttons(ui, session));
        self.character_sections(ui, &mut session.preset.grammar);
        corpus_files_section(ui, workspace);
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }

    fn receive(&mut self, request: PanelRequest, workspace: &Workspace) {
        if request == PanelRequest::DebugScene {
            self.inputs.scene = workspace.session.journey.text_origin.clone();
            self.begin_new_text();
            self.page = GrammarPage::ThisExpansion;
        }
    }
}

/// The tab.
impl GrammarPanel {
    /// Forgets the choices and the step, which mean nothing in another text.
    fn begin_new_text(&mut self) {
        self.inputs.forget_choices();
        self.playback = Stepper::default();
    }

    fn axiom_row(&mut self, ui: &mut Ui, settings: &mut GrammarSettings, is_wide: bool) {
        let is_scene = self.inputs.scene.is_some();
        let label = ui.horizontal(|ui| {
            let label = ui.strong(if is_scene { "Scene" } else { "Axiom" });
            // The buttons go in first, from the right, so that the field can take what is left.
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.axiom_buttons(ui);
                if is_wide {
                    self.axiom_field(ui, settings, label.id);
                }
            });
            label.id
        });
        if !is_wide {
            self.axiom_field(ui, settings, label.inner);
        }
    }

    fn axiom_buttons(&mut self, ui: &mut Ui) {
        let expand_again = ui
            .button("Expand again")
            .on_hover_text("Say it anew, with recency carrying on and pins kept.");
        if expand_again.clicked() {
            self.expand_again();
        }
        if self.inputs.scene.is_some() && ui.button("Back to the axiom").clicked() {
            self.inputs.scene = None;
        }
    }

    fn axiom_field(&mut self, ui: &mut Ui, settings: &mut GrammarSettings, label: Id) {
        let field = TextEdit::singleline(self.inputs.axiom_mut(settings))
            .font(TextStyle::Monospace)
            .desired_width(ui.available_width() - AXIOM_FIELD_MARGINS);
        let field = ui.add(field).labelled_by(label);
        if field.changed() {
            self.begin_new_text();
        }
        if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) {
            self.expand_again();
        }
    }

    fn expand_again(&mut self) {
        if let Some(expansion) = &self.expansion.value {
            self.is_held_by_pins = self.inputs.pins_every_choice(&expansion.trace);
            self.inputs.restart_from(expansion.final_state.clone());
        }
    }

    /// Starts an expansion if the request is a new one, and shows its progress or its failure.
    fn expand_in_background(&mut self, ui: &mut Ui, request: &ExpansionRequest) {
        let has_arrived = self.expansion.request(ui.ctx(), request.clone(), || {
            let request = request.clone();
            move |_: &_| request.expand().map(Shared::new)
        });
        if has_arrived {
            if let Some(expansion) = &self.expansion.value {
                self.inputs.pin_opening_example(&expansion.trace);
            }
            // The controls may have been drawn already, with the characters of the last one.
            ui.ctx().request_repaint();
        }
        self.expansion.show_status(ui);
    }

    /// Steps through the expansion, with the tree following the step that was taken last.
    fn playback_buttons(&mut self, ui: &mut Ui, trace: &Trace) {
        let step_count = trace.nodes.len();
        let steps_per_sec = (step_count as f64 / PLAYBACK_SECS).max(MIN_STEPS_PER_SEC);
        let position_before = self.playback.step;
        self.playback.show(ui, "step", step_count, steps_per_sec);
        if self.playback.step == position_before {
            return;
        }
        let steps_taken = self.playback.step.unwrap_or(step_count);
        let last_step = steps_taken.saturating_sub(1);
        if let Some(node_index) = trace.nodes.iter().position(|node| node.step == last_step) {
            self.tree.reveal(node_index);
        }
        // The sentence above has been drawn already, at the step before.
        ui.ctx().request_repaint();
    }

    fn tree_and_odds(
        &mut self,
        ui: &mut Ui,
        expansion: &Shared<Expansion>,
        commands: &mut Vec<Command>,
    ) {
        let trace = &expansion.trace;
        if trace.nodes.is_empty() {
            return;
        }
        let pins = self.inputs.pins();
        TREE_PANE.show(ui, |ui| self.tree.show(ui, trace, self.playback.step, pins));

        let node_index = self.tree.selected();
        let odds = egui::CentralPanel::default().show(ui, |ui| {
            self.odds.show(ui, expansion, node_index, pins, commands)
        });
        if let Some(change) = odds.inner {
            self.inputs.change_choice(trace, node_index, change);
            ui.ctx().request_repaint();
        }
    }
}

/// The controls.
impl GrammarPanel {
    fn ground_row(&mut self, ui: &mut Ui, land: &LandSettings) {
        let ground = self.inputs.ground_mut();
        let current = ground.as_deref().unwrap_or(NO_GROUND);
        let names = std::iter::once(NO_GROUND).chain(land.ground_names());
        if let Some(chosen) = choice_row(ui, &GROUND_LIST, names, current, NO_GROUND) {
            *ground = (chosen != NO_GROUND).then_some(chosen);
            self.begin_new_text();
        }
    }

    fn control_buttons(&mut self, ui: &mut Ui, session: &mut Session) {
        let reset = ui.button("Reset history").on_hover_text(
            "Forget which rules have been used, and start the seed's sentences again.",
        );
        if reset.clicked() {
            self.inputs
                .restart_from(ExpanderState::new(session.preset.seed));
        }

        self.unpin_all_button(ui);

        ui.menu_button("Likely axioms…", |ui| {
            let settings = &mut session.preset.grammar;
            for axiom in suggested_axioms(&session.corpora.content.grammar, settings) {
                if ui.button(&axiom).clicked() {
                    settings.axiom = axiom;
                    self.inputs.scene = None;
                }
            }
        });
    }

    fn unpin_all_button(&mut self, ui: &mut Ui) {
        let has_pins = !self.inputs.pins().has_no_pins();
        let unpin = ui.add_enabled(has_pins, Button::new("Unpin all"));
        if unpin.clicked() {
            self.inputs.unpin_all();
        }
    }

    fn character_sections(&mut self, ui: &mut Ui, settings: &mut GrammarSettings) {
        let expansion = self.expansion.value.as_ref();
        let given = self.inputs.characters_mut(settings);
        for (index, title) in CHARACTER_TITLES.into_iter().enumerate() {
            let remembered = expansion.map(|expansion| &expansion.final_characters[index]);
            section(ui, title, |ui| {
                self.memories[index].show(ui, &mut given[index], remembered);
            });
        }
    }
}

/// The default axiom, where the bundled words can expand it, and then the grammar's own guesses.
fn suggested_axioms(grammar: &Grammar, settings: &GrammarSettings) -> Vec<String> {
    let mut axioms = Vec::new();
    if grammar.format == CorpusFormat::Native && settings.bundled {
        axioms.push(GrammarSettings::default().axiom);
    }
    axioms.extend(grammar.likely_axioms());
    axioms
}
