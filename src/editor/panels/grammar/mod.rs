//! The grammar debugger: why did it say that, and what will it repeat?

mod corpus;
mod memory;
mod rules;
mod tree;
mod usage;

pub use corpus::ENTRY as CORPUS_ENTRY;

use crate::editor::command::PanelRequest;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::files::{Place, Problem};
use crate::game::{Journey, Origin};
use crate::grammar::{Character, Expander, Format, Recency, Script, Trace, Voice};
use crate::preset::{Content, GrammarSettings, Preset};
use crate::shared::Shared;
use crate::tuning::Group;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::theme::serif;
use crate::ui::widgets::{Rows, Stepper, byte_at, section};
use egui::Ui;
use egui::text::{LayoutJob, TextFormat};

/// Longer output is cut short on screen.
const MOST_SHOWN_BYTES: usize = 20_000;
/// The report's example opens with the choices that it makes.
const TOLSTOY: [&str; 4] = ["masculine", "Leo", "Nikolayevich", "Tolstoy"];

/// All that decides an expansion.
#[derive(Clone, PartialEq)]
struct Question {
    content: Shared<Content>,
    axiom: String,
    format: Format,
    recency: Recency,
    characters: [Character; 2],
    voice: Shared<Voice>,
    script: Shared<Script>,
}

/// An expansion, and how it left things.
struct Answer {
    content: Shared<Content>,
    trace: Trace,
    characters: [Character; 2],
    voice: Voice,
    problems: Vec<Problem>,
}

impl Question {
    fn answer(self) -> Result<Answer, Problem> {
        let (grammar, mut voice) = (&self.content.grammar, (*self.voice).clone());
        let (template, fault) = grammar.template(&self.axiom, self.format);
        let mut expander = Expander::new(grammar, self.recency, &mut voice);
        expander.characters = self.characters;
        let trace = expander.trace(&template, self.format, &self.script)?;
        let problems = fault
            .map(|fault| Place::file("the axiom").error(fault))
            .into_iter()
            .chain(expander.missing())
            .take(3)
            .collect();
        Ok(Answer {
            trace,
            characters: expander.characters,
            voice,
            problems,
            content: self.content.clone(),
        })
    }
}

#[derive(Default)]
pub struct GrammarPanel {
    /// The world's seed, and the dice and history with which the expansion on screen began.
    voice: Option<(u64, Shared<Voice>)>,
    /// A text of the game, debugged in place of the preset's axiom.
    scene: Option<Origin>,
    /// Choices that last from one expansion to the next, and those held for this one only.
    pins: Script,
    held: Shared<Script>,
    answer: Job<Question, Shared<Answer>>,
    steps: Stepper,
    tree: tree::TreeView,
    usage: usage::UsageView,
    shows_usage: bool,
    new_traits: [String; 2],
}

impl GrammarPanel {
    pub fn debug(&mut self, journey: &Journey) {
        self.scene.clone_from(&journey.origin);
        (self.pins, self.held, self.steps, self.shows_usage) = Default::default();
    }

    fn question(&mut self, workspace: &Workspace) -> Question {
        let Preset {
            seed,
            grammar: settings,
            ..
        } = &workspace.session.preset;
        if self.voice.is_none()
            && self.scene.is_none()
            && *seed == Preset::default().seed
            && settings.axiom == GrammarSettings::default().axiom
        {
            self.held = Shared::new(Script::favouring(&TOLSTOY));
        } else if self.voice.take_if(|voice| voice.0 != *seed).is_some() {
            self.held = Shared::new(self.pins.clone());
        }
        let voice = &mut self
            .voice
            .get_or_insert_with(|| (*seed, Shared::new(Voice::new(*seed))))
            .1;
        let (axiom, format, characters) = match &self.scene {
            Some(scene) => (&scene.text, Format::Native, &scene.characters),
            None => (
                &settings.axiom,
                workspace.session.corpora.content.grammar.format,
                &settings.characters,
            ),
        };
        if let Some(scene) = self.scene.as_ref().filter(|scene| scene.voice != **voice) {
            *voice = Shared::new(scene.voice.clone());
        }
        Question {
            content: workspace.session.content(),
            axiom: axiom.clone(),
            format,
            recency: settings.recency(),
            characters: characters.clone(),
            voice: voice.clone(),
            script: self.held.clone(),
        }
    }

    /// Starts a fresh expansion from this voice, holding only the pins.
    fn speak_from(&mut self, voice: Voice) {
        self.scene
            .iter_mut()
            .for_each(|scene| scene.voice = voice.clone());
        self.voice
            .iter_mut()
            .for_each(|own| own.1 = Shared::new(voice.clone()));
        self.held = Shared::new(self.pins.clone());
    }

    fn axiom_row(&mut self, ui: &mut Ui, settings: &mut GrammarSettings) {
        let label = ui.strong(if self.scene.is_some() {
            "Scene"
        } else {
            "Axiom"
        });
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            let is_again = ui
                .button("Expand again")
                .on_hover_text("Say it anew, with recency carrying on and pins kept.")
                .clicked();
            if self.scene.is_some() && ui.button("Back to the axiom").clicked() {
                self.scene = None;
            }
            let text = self
                .scene
                .as_mut()
                .map_or(&mut settings.axiom, |scene| &mut scene.text);
            let field = ui
                .add(
                    egui::TextEdit::singleline(text)
                        .font(egui::TextStyle::Monospace)
                        .desired_width(ui.available_width() - 8.0),
                )
                .labelled_by(label.id);
            if field.changed() {
                (self.pins, self.held, self.steps) = Default::default();
            }
            if let Some(answer) = self.answer.value.clone().filter(|_| {
                is_again
                    || (field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)))
            }) {
                self.speak_from(answer.voice.clone());
            }
        });
    }

    /// The sentence as it stands at this step. A click on the finished one selects the node that wrote the word.
    fn sentence(&mut self, ui: &mut Ui, trace: &Trace) {
        let mut text = self.steps.at.map_or_else(
            || trace.text[..trace.text.floor_char_boundary(MOST_SHOWN_BYTES)].to_owned(),
            |steps| trace.after(steps),
        );
        text.truncate(text.floor_char_boundary(MOST_SHOWN_BYTES));
        let lit = trace
            .span(self.tree.selected)
            .filter(|span| self.steps.at.is_none() && span.len() < trace.text.len())
            .unwrap_or_default();
        let [start, end] = [lit.start, lit.end].map(|byte| text.floor_char_boundary(byte));
        // Sized for the finished text, so that nothing moves while it is played back.
        let is_long = trace.text.len() > 400 || trace.text.lines().count() > 3;
        let height = if is_long {
            (ui.available_height() * 0.32).max(90.0)
        } else {
            90.0
        };
        let (mut job, font) = (
            LayoutJob::default(),
            serif(if trace.text.len() < 160 && !is_long {
                21.0
            } else {
                15.0
            }),
        );
        for (piece, is_lit) in [
            (&text[..start], false),
            (&text[start..end], true),
            (&text[end..], false),
        ] {
            job.append(
                piece,
                0.0,
                TextFormat {
                    background: ui
                        .visuals()
                        .selection
                        .bg_fill
                        .gamma_multiply(f32::from(is_lit)),
                    ..TextFormat::simple(font.clone(), ui.visuals().strong_text_color())
                },
            );
        }
        egui::Frame::new()
            .fill(ui.visuals().extreme_bg_color)
            .inner_margin(10)
            .corner_radius(4)
            .show(ui, |ui| {
                egui::ScrollArea::vertical()
                    .id_salt("sentence")
                    .min_scrolled_height(height)
                    .max_height(height)
                    .auto_shrink(false)
                    .show(ui, |ui| {
                        job.wrap.max_width = ui.available_width();
                        let galley = ui.fonts_mut(|fonts| fonts.layout_job(job));
                        let response =
                            ui.add(egui::Label::new(galley.clone()).sense(egui::Sense::CLICK));
                        let node = response
                            .hover_pos()
                            .filter(|_| self.steps.at.is_none())
                            .and_then(|at| {
                                trace.node_at(byte_at(&galley, at - response.rect.min)?)
                            });
                        if let Some(node) = node.filter(|_| {
                            response
                                .clone()
                                .on_hover_cursor(egui::CursorIcon::PointingHand)
                                .clicked()
                        }) {
                            self.tree.go_to(node);
                        }
                    });
            });
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<GrammarPanel>(PanelId::GRAMMAR, Placement::Main);

impl Panel for GrammarPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }

    fn receive(&mut self, request: PanelRequest, workspace: &Workspace) {
        if request == PanelRequest::DebugScene {
            self.debug(&workspace.session.journey);
        }
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        ui.horizontal(|ui| self.axiom_row(ui, &mut workspace.session.preset.grammar));
        let question = self.question(workspace);
        if self.answer.want(ui.ctx(), question.clone(), || {
            let question = question.clone();
            move |_: &_| question.answer().map(Shared::new)
        }) {
            ui.ctx().request_repaint();
        }
        self.answer.status(ui);
        let Some(answer) = self.answer.value.clone() else {
            return;
        };
        self.sentence(ui, &answer.trace);
        answer
            .problems
            .iter()
            .for_each(|problem| problem_label(ui, problem));
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.shows_usage, false, "This expansion");
            ui.selectable_value(&mut self.shows_usage, true, "Many runs");
            ui.separator();
            let before = self.steps.at;
            self.steps.ui(
                ui,
                "step",
                answer.trace.nodes.len(),
                (answer.trace.nodes.len() as f64 / 20.0).max(1.5),
            );
            if self.steps.at != before {
                let latest = self
                    .steps
                    .at
                    .unwrap_or(answer.trace.nodes.len())
                    .saturating_sub(1);
                answer
                    .trace
                    .nodes
                    .iter()
                    .position(|node| node.step == latest)
                    .into_iter()
                    .for_each(|node| self.tree.go_to(node));
                ui.ctx().request_repaint();
            }
        });
        ui.separator();
        if self.shows_usage {
            self.usage.show(ui, &question, workspace);
        } else if let Some(held) = self.tree.show(
            ui,
            &answer,
            self.steps.at,
            &mut self.pins,
            &mut workspace.commands,
        ) {
            self.held = Shared::new(held);
            ui.ctx().request_repaint();
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let settings = &mut workspace.session.preset.grammar;
        settings.offer_only(&mut Rows(ui), &["recency"]);
        if workspace.session.corpora.content.grammar.format == Format::Tracery {
            settings.offer_only(&mut Rows(ui), &["tracery_recency"]);
        }
        ui.horizontal_wrapped(|ui| {
            if ui
                .button("Reset history")
                .on_hover_text(
                    "Forget which rules have been used, and start the seed's sentences again.",
                )
                .clicked()
            {
                self.speak_from(Voice::new(workspace.session.preset.seed));
            }
            if ui
                .add_enabled(!self.pins.is_empty(), egui::Button::new("Unpin all"))
                .clicked()
            {
                self.pins = Script::default();
            }
            ui.menu_button("Likely axioms…", |ui| {
                let grammar = &workspace.session.corpora.content.grammar;
                let example = (grammar.format == Format::Native && settings.bundled)
                    .then(|| GrammarSettings::default().axiom);
                for axiom in example
                    .into_iter()
                    .chain(grammar.likely_axioms())
                    .filter(|axiom| ui.button(axiom).clicked())
                {
                    (settings.axiom, self.scene) = (axiom, None);
                }
            });
        });
        let answer = self.answer.value.clone();
        let given = self
            .scene
            .as_mut()
            .map_or(&mut settings.characters, |scene| &mut scene.characters);
        for (who, title) in ["First character (*)", "Second character (**)"]
            .into_iter()
            .enumerate()
        {
            section(ui, title, true, |ui| {
                memory::show(
                    ui,
                    &mut given[who],
                    answer.as_ref().map(|answer| &answer.characters[who]),
                    &mut self.new_traits[who],
                )
            });
        }
        corpus::files(ui, workspace);
    }
}
