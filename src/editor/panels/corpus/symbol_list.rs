//! The search field and the list of symbols under it, one of which is selected.

use super::search::SymbolSearch;
use super::symbol_edit::create_symbol;
use crate::editor::panels::text_widgets::row_list;
use crate::grammar::{CorpusFormat, Grammar, symbol_key};
use crate::preset::GrammarSettings;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::theme::ROW_HEIGHT;
use crate::ui::widgets::one_line;
use egui::{TextEdit, TextWrapMode, Ui};

/// The first part of the Corpus panel.
#[derive(Default)]
pub struct SymbolList {
    search_text: String,
    /// The keys of the symbols that the search finds, best first.
    matches: Job<SymbolSearch, Vec<String>>,
    selected_key: Option<String>,
    /// The search has changed, and its best match is to be selected once that is known.
    must_select_best_match: bool,
    /// The list is to scroll to the selected symbol, once the search has finished.
    must_scroll_to_selected: bool,
}

impl SymbolList {
    /// `None` while there is no symbol to select.
    pub fn selected_key(&self) -> Option<&str> {
        self.selected_key.as_deref()
    }

    /// Selects a symbol and scrolls to it. The search is cleared, since it might hide the symbol.
    pub fn reveal(&mut self, symbol_key: String) {
        self.selected_key = Some(symbol_key);
        self.must_scroll_to_selected = true;
        self.search_text.clear();
    }

    /// Draws the column. The only change that it makes to the preset is to start a new symbol.
    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) {
        self.search_field(ui);
        let content = session.content();
        let search = SymbolSearch::new(content.clone(), &self.search_text);
        self.matches.request(ui.ctx(), search.clone(), || {
            move |_: &_| Ok(search.matching_keys())
        });

        ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
        let settings = &mut session.preset.grammar;
        self.new_symbol_button(ui, settings, &content.grammar);
        self.update_selection(settings, &content.grammar);
        self.rows(ui, settings);
    }

    fn search_field(&mut self, ui: &mut Ui) {
        let field = TextEdit::singleline(&mut self.search_text)
            .hint_text("Search names and rules")
            .desired_width(f32::INFINITY);
        let field = ui.add(field).accessible_name("Search symbols");
        if field.changed() {
            self.must_select_best_match = true;
            self.must_scroll_to_selected = true;
        }
    }

    /// Offers to start a symbol named as the search text, if there is none yet.
    fn new_symbol_button(
        &mut self,
        ui: &mut Ui,
        settings: &mut GrammarSettings,
        grammar: &Grammar,
    ) {
        let name = self.search_text.trim();
        let new_key = if grammar.format == CorpusFormat::Tracery {
            symbol_key(&format!("#{name}#"))
        } else {
            symbol_key(name)
        };
        if name.is_empty() || grammar.symbols.contains_key(&new_key) {
            return;
        }
        let button = ui.button(format!("New symbol {}", one_line(&new_key)));
        if button.clicked() {
            create_symbol(&new_key, settings);
            self.selected_key = Some(new_key);
        }
    }

    /// Selects the best match after a new search, or when the selected symbol is gone.
    fn update_selection(&mut self, settings: &GrammarSettings, grammar: &Grammar) {
        let Some(matches) = &self.matches.value else {
            return;
        };
        if self.must_select_best_match && !self.matches.is_running() {
            self.must_select_best_match = false;
            // Someone who clears the search still wants the symbol that it found.
            if !self.search_text.is_empty() {
                self.selected_key = matches.first().cloned();
            }
        }
        let exists = |symbol_key: &str| {
            grammar.symbols.contains_key(symbol_key) || settings.edits.contains_key(symbol_key)
        };
        if !self.selected_key().is_some_and(exists) {
            self.selected_key = matches.first().cloned();
        }
    }

    /// One row for each match. A star marks a symbol whose edits are not yet in a corpus file.
    fn rows(&mut self, ui: &mut Ui, settings: &GrammarSettings) {
        let Some(matches) = &self.matches.value else {
            return;
        };
        let mut scroll_to_row = None;
        if self.must_scroll_to_selected && !self.matches.is_running() {
            self.must_scroll_to_selected = false;
            scroll_to_row = matches
                .iter()
                .position(|symbol_key| self.selected_key.as_ref() == Some(symbol_key));
        }
        let list = row_list(ui, "symbols", scroll_to_row);
        list.show_rows(ui, ROW_HEIGHT, matches.len(), |ui, visible| {
            for symbol_key in &matches[visible] {
                let mut label = one_line(symbol_key);
                if settings.edits.contains_key(symbol_key) {
                    label.push_str(" *");
                }
                let is_selected = self.selected_key.as_ref() == Some(symbol_key);
                if ui.selectable_label(is_selected, label).clicked() {
                    self.selected_key = Some(symbol_key.clone());
                }
            }
        });
    }
}
