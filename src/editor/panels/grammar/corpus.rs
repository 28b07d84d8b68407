//! Browsing the symbols, the files that they come from, and the checks on them.

use super::rules::RulesView;
use super::tree::rows_area;
use crate::editor::command::Command;
use crate::editor::command::PanelRequest;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::files::Problem;
use crate::grammar::{Definition, Format, Rule, key};
use crate::preset::Content;
use crate::shared::Shared;
use crate::tuning::Group;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::widgets::{Rows, cell, icon_button, one_line, section};
use egui::Ui;

#[derive(Default)]
pub struct CorpusPanel {
    search: String,
    /// The keys of the symbols whose name or rules hold the search.
    found: Job<(Shared<Content>, String), Vec<String>>,
    selected: Option<String>,
    must_scroll: bool,
    /// The search has changed, and its best match is to be selected once it is known.
    is_searching: bool,
    rules: RulesView,
    checks: Job<(Shared<Content>, String), Vec<Problem>>,
}

pub fn files(ui: &mut Ui, workspace: &mut Workspace) {
    section(ui, "Corpora", true, |ui| {
        let settings = &mut workspace.session.preset.grammar;
        settings.offer_only(&mut Rows(ui), &["bundled"]);
        let width = ui.available_width();
        settings.files.retain(|file| {
            let name = std::path::Path::new(file)
                .file_name()
                .unwrap_or_default()
                .to_string_lossy();
            let row = ui.horizontal(|ui| {
                cell(ui, width - 32.0, |ui| {
                    ui.label(format!(
                        "{name}{}",
                        if workspace.session.corpora.get(file).is_some() {
                            ""
                        } else {
                            " (unreadable)"
                        }
                    ))
                    .on_hover_text(file)
                });
                !icon_button(ui, "×", &format!("Stop using {name}"), true)
            });
            row.inner
        });
        ui.horizontal(|ui| {
            if ui.button("Add a file…").clicked() {
                workspace
                    .commands
                    .push(Command::AskForPath(PathPurpose::Open));
            }
            let save =
                egui::Button::new(format!("Save edits to corpora ({})", settings.edits.len()));
            if ui
                .add_enabled(!settings.edits.is_empty(), save)
                .on_hover_text("Until then, edits are kept in the preset.")
                .clicked()
            {
                workspace.commands.push(Command::SaveCorpusEdits);
            }
        });
    });
}

impl CorpusPanel {
    pub fn select(&mut self, key: String, rule: usize) {
        (self.selected, self.must_scroll) = (Some(key), true);
        self.search.clear();
        self.rules.go_to(rule);
    }

    fn symbols(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let field = ui.add(
            egui::TextEdit::singleline(&mut self.search)
                .hint_text("Search names and rules")
                .desired_width(f32::INFINITY),
        );
        ui.ctx()
            .accesskit_node_builder(field.id, |node| node.set_label("Search symbols"));
        let (content, search) = (
            workspace.session.content(),
            self.search.trim().to_lowercase(),
        );
        self.is_searching |= field.changed();
        self.found
            .want(ui.ctx(), (content.clone(), search.clone()), || {
                let content = content.clone();
                move |_: &_| {
                    let holds = |text: &String| text.to_lowercase().contains(&search);
                    let mut found: Vec<_> = content
                        .grammar
                        .symbols
                        .values()
                        .filter(|symbol| {
                            holds(&symbol.key)
                                || symbol.definition.rules.iter().any(|rule| holds(&rule.text))
                        })
                        .collect();
                    // Those named for it come first, and then the user's own.
                    found.sort_by_cached_key(|symbol| {
                        (
                            !holds(&symbol.key),
                            symbol
                                .holders
                                .last()
                                .is_some_and(|holder| *holder < content.bundled),
                        )
                    });
                    Ok(found.into_iter().map(|symbol| symbol.key.clone()).collect())
                }
            });
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        let (name, edits) = (
            self.search.trim(),
            &mut workspace.session.preset.grammar.edits,
        );
        let new_key = key(&if content.grammar.format == Format::Tracery {
            format!("#{name}#")
        } else {
            name.to_owned()
        });
        if !name.is_empty()
            && !content.grammar.symbols.contains_key(&new_key)
            && ui
                .button(format!("New symbol {}", one_line(&new_key)))
                .clicked()
        {
            edits.insert(
                new_key.clone(),
                Definition {
                    rules: vec![Rule {
                        text: String::new(),
                        weight: 1.0,
                    }],
                    recency: None,
                },
            );
            self.selected = Some(new_key);
        }
        let Some(found) = &self.found.value else {
            return;
        };
        if !self.found.is_running()
            && std::mem::take(&mut self.is_searching)
            && !self.search.is_empty()
        {
            self.selected = found.first().cloned();
        }
        self.selected = self
            .selected
            .take()
            .filter(|key| content.grammar.symbols.contains_key(key) || edits.contains_key(key))
            .or_else(|| found.first().cloned());
        let go_to =
            (!self.found.is_running() && std::mem::take(&mut self.must_scroll)).then(|| {
                found
                    .iter()
                    .position(|key| Some(key) == self.selected.as_ref())
            });
        rows_area(ui, "symbols", go_to.flatten()).show_rows(ui, 20.0, found.len(), |ui, rows| {
            for key in &found[rows] {
                let text = format!(
                    "{}{}",
                    one_line(key),
                    if edits.contains_key(key) { " *" } else { "" }
                );
                if ui
                    .selectable_label(self.selected.as_ref() == Some(key), text)
                    .clicked()
                {
                    self.selected = Some(key.clone());
                }
            }
        });
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<CorpusPanel>(PanelId::CORPUS, Placement::Main);

impl Panel for CorpusPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }

    fn receive(&mut self, request: PanelRequest, workspace: &Workspace) {
        let _ = workspace;
        if let PanelRequest::EditRule { symbol_key, rule } = request {
            self.select(symbol_key, rule);
        }
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        egui::Panel::left("symbols")
            .default_size(240.0)
            .size_range(120.0..=500.0)
            .show(ui, |ui| self.symbols(ui, workspace));
        egui::CentralPanel::default().show(ui, |ui| match &self.selected {
            Some(key) => self.rules.show(ui, key, workspace),
            None => drop(ui.weak("Type a name at the left to start a symbol.")),
        });
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        files(ui, workspace);
        let (content, axiom) = (
            workspace.session.content(),
            workspace.session.preset.grammar.axiom.clone(),
        );
        self.checks
            .want(ui.ctx(), (content.clone(), axiom.clone()), || {
                move |_: &_| Ok(content.check(Some(&axiom)))
            });
        section(ui, "Checks", true, |ui| {
            match self.checks.value.as_deref() {
                None => self.checks.status(ui),
                Some([]) => drop(ui.label("No problems in the symbols or the story.")),
                Some(problems) => {
                    let (warnings, errors): (Vec<_>, Vec<_>) =
                        problems.iter().partition(|problem| problem.is_warning);
                    ui.label(format!(
                        "Errors: {}. Warnings: {}.",
                        errors.len(),
                        warnings.len()
                    ));
                    errors
                        .into_iter()
                        .chain(warnings)
                        .take(100)
                        .for_each(|problem| problem_label(ui, problem));
                }
            }
        });
    }
}
