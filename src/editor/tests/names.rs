//! Every control has a name for screen readers, in each panel and each of its modes.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::editor::panels::PANELS;
use crate::preset::Preset;
use crate::terrain::SquaresField;
use egui::Role;
use egui::accessibility::is_input;
use egui::accesskit::Action;
use egui_kittest::kittest::NodeT;
use std::collections::BTreeSet;

/// Goes round the editor, and notes every nameless control on the way.
struct Tour {
    editor: TestEditor,
    nameless: BTreeSet<String>,
}

impl Tour {
    fn from(editor: TestEditor) -> Self {
        let nameless = BTreeSet::new();
        Self { editor, nameless }
    }

    /// This is stricter than egui_kittest's check. It takes in whatever can be given the focus,
    /// such as a plot, and does not count a field's hint, which is gone once it holds text.
    fn look(&mut self, place: &str) {
        for widget in self.editor.harness.root().children_recursive() {
            let node = widget.accesskit_node();
            let takes_focus = node.data().supports_action(Action::Focus);
            let is_control = is_input(node.role()) || takes_focus;
            // The name of a piece of text is its value.
            let name = match node.role() {
                Role::Label => node.value(),
                _ => node.label(),
            };
            let has_name = name.is_some_and(|name| !name.trim().is_empty());
            if is_control && !has_name && !node.is_hidden() {
                let (role, bounds) = (node.role(), node.raw_bounds());
                self.nameless
                    .insert(format!("{place}: {role:?} at {bounds:?}"));
            }
        }
    }

    #[track_caller]
    fn click_through(&mut self, labels: &[&str]) {
        for label in labels {
            self.editor.click(label);
            self.look(label);
        }
    }

    fn change(&mut self, place: &str, edit: impl FnOnce(&mut Preset)) {
        edit(&mut self.editor.state_mut().workspace.session.preset);
        self.editor.settle();
        self.look(place);
    }

    #[track_caller]
    fn assert_all_were_named(self) {
        assert!(self.nameless.is_empty(), "{:#?}", self.nameless);
    }
}

#[test]
fn every_panel_names_its_controls() {
    let mut tour = Tour::from(TestEditor::new());
    for entry in PANELS {
        tour.editor.click_tab(entry.id);
        tour.look(entry.id.title());
        tour.editor.click_tab(PanelId::CONTROLS);
        tour.look(entry.id.title());
    }
    tour.assert_all_were_named();
}

#[test]
fn the_modes_of_terrain_and_squares_name_their_controls() {
    let mut tour = Tour::from(TestEditor::new());
    tour.change("A coarse tile", |preset| preset.terrain.resolution = 16);
    let terrain = tour.editor.preset().terrain.clone();
    for landmark in terrain.landmark_names() {
        tour.change(landmark, |preset| {
            preset.terrain.landmark = landmark.to_owned()
        });
    }
    tour.click_through(&[
        "Compose a new one",
        "+Sphere",
        "Sheet of six",
        "Squares tab",
    ]);
    for &field in SquaresField::ALL {
        tour.change("A field of Squares", |preset| preset.squares.field = field);
    }
    tour.assert_all_were_named();
}

#[test]
fn the_modes_of_the_l_systems_name_their_controls() {
    let mut tour = Tour::from(TestEditor::showing(PanelId::LSYSTEMS));
    tour.click_through(&["Steps", "3D", "Grid of seeds", "Sweep tab", "3D"]);
    tour.assert_all_were_named();
}

#[test]
fn the_modes_of_the_land_name_their_controls() {
    let mut tour = Tour::from(TestEditor::showing(PanelId::LAND));
    tour.click_through(&["Hidden heat", "Show on the board", "Regions", "Whole land"]);
    tour.click_through(&["Open in Terrain"]);
    tour.assert_all_were_named();
}

#[test]
fn the_modes_of_grammar_and_corpus_name_their_controls() {
    let mut tour = Tour::from(TestEditor::showing(PanelId::GRAMMAR));
    tour.click_through(&["Expand again", "Many runs", "This expansion", "Edit rule"]);
    tour.click_through(&["Add a rule", "Its own recency"]);
    tour.editor
        .open_file("tracery.json", r#"{"origin": ["wren"]}"#);
    tour.look("A Tracery grammar");
    tour.click_through(&["Likely axioms…"]);
    tour.assert_all_were_named();
}

#[test]
fn the_modes_of_the_story_name_their_controls() {
    let mut tour = Tour::from(TestEditor::playing());
    tour.click_through(&["Story tab"]);
    tour.editor
        .type_in(Role::TextInput, "Search storylets", "road-camp");
    tour.click_through(&["Start road-camp", "Debug text", "The truth"]);
    tour.click_through(&["Bots and balance", "Run random bots"]);
    tour.assert_all_were_named();
}
