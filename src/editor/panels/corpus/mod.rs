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
use crate::ui::widgets::{PaneEdge, SidePane};
use checks::ChecksSection;
use egui::Ui;
use rule_editor::RuleEditor;
use symbol_list::SymbolList;

pub const ENTRY: PanelEntry = PanelEntry::new::<CorpusPanel>(PanelId::CORPUS, Placement::Main);

const LIST_PANE: SidePane = SidePane {
    name: "symbols",
    edge: PaneEdge::LeftOrTop,
    min_width: 160.0,
    min_width_of_rest: 360.0,
    width_share: 0.26,
    height_share: 0.33,
};

/// A list of symbols, and the selected one's rules.
#[derive(Default)]
struct CorpusPanel {
    symbols: SymbolList,
    rules: RuleEditor,
    checks: ChecksSection,
}

impl Panel for CorpusPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        LIST_PANE.show(ui, |ui| self.symbols.show(ui, &mut workspace.session));
        egui::CentralPanel::default().show(ui, |ui| {
            if let Some(symbol_key) = self.symbols.selected_key() {
                self.rules.show(ui, symbol_key, workspace);
            } else {
                ui.weak("Type a name in the search field to start a symbol.");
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
