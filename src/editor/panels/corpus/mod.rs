//! The Corpus panel: finds a grammar symbol, edits its rules, and lists what the checks find.

mod checks;
mod rule_editor;
mod search;
mod symbol_edit;
mod symbol_list;

use super::text_widgets::corpus_files_section;
use crate::editor::command::PanelRequest;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use checks::ChecksSection;
use egui::Ui;
use rule_editor::RuleEditor;
use std::ops::RangeInclusive;
use symbol_list::SymbolList;

pub const ENTRY: PanelEntry = PanelEntry::new::<CorpusPanel>(PanelId::CORPUS, Placement::Main);

/// The width of the list of symbols at first, and how far it can be dragged, in points.
const LIST_WIDTH: f32 = 240.0;
const LIST_WIDTH_RANGE: RangeInclusive<f32> = 120.0..=500.0;

/// A list of symbols on the left, and the selected one's rules on the right.
#[derive(Default)]
struct CorpusPanel {
    symbols: SymbolList,
    rules: RuleEditor,
    checks: ChecksSection,
}

impl Panel for CorpusPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        egui::Panel::left("symbols")
            .default_size(LIST_WIDTH)
            .size_range(LIST_WIDTH_RANGE)
            .show(ui, |ui| self.symbols.show(ui, &mut workspace.session));
        egui::CentralPanel::default().show(ui, |ui| {
            if let Some(symbol_key) = self.symbols.selected_key() {
                self.rules.show(ui, symbol_key, workspace);
            } else {
                ui.weak("Type a name at the left to start a symbol.");
            }
        });
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        corpus_files_section(ui, workspace);
        self.checks.show(ui, &workspace.session);
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        None
    }

    fn receive(&mut self, request: PanelRequest, _workspace: &Workspace) {
        if let PanelRequest::EditRule { symbol_key, rule } = request {
            self.symbols.reveal(symbol_key);
            self.rules.focus_rule(rule);
        }
    }
}
