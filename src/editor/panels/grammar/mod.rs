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
use crate::preset::GrammarSettings;
use crate::shared::Shared;
use crate::tuning::ParameterGroup;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::widgets::{ParameterRows, Stepper, section};
use egui::{Align, Button, Key, Layout, TextEdit, TextStyle, Ui};
use expansion::{Expansion, ExpansionRequest};
use inputs::DebuggerInputs;
use memory::MemoryEditor;
use odds::OddsView;
use std::ops::RangeInclusive;
use tree::TreeView;
use usage::UsageView;

pub const ENTRY: PanelEntry = PanelEntry::new::<GrammarPanel>(PanelId::GRAMMAR, Placement::Main);

/// What the axiom's field leaves for its own margins, in points.
const AXIOM_FIELD_MARGINS: f32 = 8.0;
/// How far the tree's column can be dragged, in points. It starts with half of the tab.
const TREE_WIDTH_RANGE: RangeInclusive<f32> = 160.0..=900.0;
/// "Run" plays a large expansion back in this time, however many steps it has.
const PLAYBACK_SECS: f64 = 20.0;
/// A small one goes at this pace instead, and so ends sooner.
const MIN_STEPS_PER_SEC: f64 = 1.5;
/// The two characters whose traits a grammar can remember, with the marks that terms use for them.
const CHARACTER_TITLES: [&str; 2] = ["First character (*)", "Second character (**)"];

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
        ui.horizontal(|ui| self.axiom_row(ui, &mut preset.grammar));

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
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.page, GrammarPage::ThisExpansion, "This expansion");
            ui.selectable_value(&mut self.page, GrammarPage::ManyRuns, "Many runs");
            ui.separator();
            self.playback_buttons(ui, trace);
        });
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

    fn axiom_row(&mut self, ui: &mut Ui, settings: &mut GrammarSettings) {
        let is_scene = self.inputs.scene.is_some();
        let label = ui.strong(if is_scene { "Scene" } else { "Axiom" });
        // The buttons go in first, from the right, so that the field can take what is left.
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let expand_again = ui
                .button("Expand again")
                .on_hover_text("Say it anew, with recency carrying on and pins kept.");
            if is_scene && ui.button("Back to the axiom").clicked() {
                self.inputs.scene = None;
            }

            let field = TextEdit::singleline(self.inputs.axiom_mut(settings))
                .font(TextStyle::Monospace)
                .desired_width(ui.available_width() - AXIOM_FIELD_MARGINS);
            let field = ui.add(field).labelled_by(label.id);
            if field.changed() {
                self.begin_new_text();
            }

            let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
            if (expand_again.clicked() || is_entered)
                && let Some(expansion) = &self.expansion.value
            {
                self.inputs.restart_from(expansion.final_state.clone());
            }
        });
    }

    /// Starts an expansion if the request is a new one, and shows its progress or its failure.
    fn expand_in_background(&mut self, ui: &mut Ui, request: &ExpansionRequest) {
        let has_arrived = self.expansion.request(ui.ctx(), request.clone(), || {
            let request = request.clone();
            move |_: &_| request.expand().map(Shared::new)
        });
        if has_arrived {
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
        egui::Panel::left("trace")
            .default_size(ui.available_width() / 2.0)
            .size_range(TREE_WIDTH_RANGE)
            .show(ui, |ui| self.tree.show(ui, trace, self.playback.step, pins));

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
    fn control_buttons(&mut self, ui: &mut Ui, session: &mut Session) {
        let reset = ui.button("Reset history").on_hover_text(
            "Forget which rules have been used, and start the seed's sentences again.",
        );
        if reset.clicked() {
            self.inputs
                .restart_from(ExpanderState::new(session.preset.seed));
        }

        let has_pins = !self.inputs.pins().has_no_pins();
        let unpin = ui.add_enabled(has_pins, Button::new("Unpin all"));
        if unpin.clicked() {
            self.inputs.unpin_all();
        }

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
