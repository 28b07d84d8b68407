//! Panels rearrange themselves in a narrow tab, so that their controls can still be used.

use super::test_editor::TestEditor;
use crate::editor::layout::Layout;
use crate::editor::panel_id::PanelId;
use crate::ui::{SavedLayout, SavedTree};
use egui::accessibility::is_input;
use egui::{Rect, Role, vec2};
use egui_kittest::kittest::{NodeT, Queryable};

/// In points, as are all lengths here.
const WINDOW_WIDTH: f32 = 1280.0;
const WINDOW_HEIGHT: f32 = 720.0;
const TAB_WIDTHS: [f32; 2] = [300.0, 450.0];
/// A picture or a chart that is narrower than this shows little.
const USABLE_WIDTH: f32 = 250.0;
/// Enough of a field or a rule to read.
const READABLE_WIDTH: f32 = 100.0;

/// An editor with one panel in a narrow tab at the left of its window.
struct NarrowTab {
    editor: TestEditor,
    panel: PanelId,
    width: f32,
}

impl NarrowTab {
    /// `neighbour` fills the rest of the window.
    fn new(mut editor: TestEditor, panel: PanelId, neighbour: PanelId, width: f32) -> Self {
        let alone = |id: PanelId| SavedTree::Tabs {
            tabs: vec![id.to_string()],
            active: 0,
        };
        editor.harness.set_size(vec2(WINDOW_WIDTH, WINDOW_HEIGHT));
        let docked = SavedTree::Split {
            stacked: false,
            share: width / WINDOW_WIDTH,
            parts: Box::new([alone(panel), alone(neighbour)]),
        };
        editor.state_mut().dock.layout = Layout::restored(SavedLayout {
            docked,
            floating: Vec::new(),
        });
        editor.settle();
        Self {
            editor,
            panel,
            width,
        }
    }

    fn at_each_width(panel: PanelId) -> impl Iterator<Item = Self> {
        let tab = move |width| Self::new(TestEditor::new(), panel, PanelId::CONTROLS, width);
        TAB_WIDTHS.into_iter().map(tab)
    }

    /// Fails unless a widget is wholly in the tab, and at least so wide.
    #[track_caller]
    fn assert_fits(&self, role: Role, label: &str, least_width: f32) {
        let tab = Rect::from_x_y_ranges(0.0..=self.width, 0.0..=WINDOW_HEIGHT);
        let rect = self.editor.rect_of(role, label);
        assert!(
            tab.contains_rect(rect),
            "{label} is at {rect}, outside {tab}"
        );
        assert!(
            rect.width() >= least_width,
            "{label} is only {rect}, in {tab}"
        );
    }

    #[track_caller]
    fn assert_buttons_fit(&self, labels: &[&str]) {
        for label in labels {
            self.assert_fits(Role::Button, label, 0.0);
        }
    }

    /// Fails if a control starts in the tab and runs out of its side.
    #[track_caller]
    fn assert_nothing_is_cut_off(&self) {
        // The menus and the bar of tabs end here.
        let top = self
            .editor
            .rect_of(Role::Button, &format!("{} tab", self.panel))
            .bottom();
        for widget in self.editor.harness.root().children_recursive() {
            let node = widget.accesskit_node();
            if !is_input(node.role()) || node.role() == Role::Splitter {
                continue;
            }
            let rect = widget.rect();
            let is_cut = rect.top() > top && rect.x_range().contains(self.width);
            assert!(
                !is_cut,
                "{:?} at {rect} crosses {}",
                node.label(),
                self.width
            );
        }
    }
}

#[test]
fn the_grammar_keeps_its_tree_and_its_rules() {
    for mut tab in NarrowTab::at_each_width(PanelId::GRAMMAR) {
        tab.assert_fits(Role::TextInput, "Axiom", USABLE_WIDTH);
        tab.assert_buttons_fit(&["Expand again", "Last step", "Run", "Reroll", "Edit rule"]);
        tab.assert_fits(Role::Button, "{*MASCULINE FORENAME}", READABLE_WIDTH);
        tab.assert_fits(Role::Label, "Rule (click to pin)", READABLE_WIDTH * 0.8);
        tab.assert_buttons_fit(&["Leo"]);
        tab.assert_nothing_is_cut_off();

        tab.editor.click("Many runs");
        tab.assert_fits(Role::SpinButton, "Runs", 0.0);
        let last_chart = "Chart: Gaps between repeats, recency off";
        tab.assert_fits(Role::Image, last_chart, READABLE_WIDTH * 0.8);
        tab.assert_nothing_is_cut_off();
    }
}

#[test]
fn the_corpus_keeps_its_search_and_its_rules() {
    for tab in NarrowTab::at_each_width(PanelId::CORPUS) {
        tab.assert_fits(Role::TextInput, "Search symbols", USABLE_WIDTH);
        tab.assert_fits(Role::TextInput, "Rule 1", READABLE_WIDTH);
        tab.assert_fits(Role::SpinButton, "p", 0.0);
        tab.assert_buttons_fit(&["Add a rule", "Revert", "Remove rule 1"]);
        tab.assert_nothing_is_cut_off();
    }
}

#[test]
fn squares_keeps_its_picture_and_its_plot() {
    for tab in NarrowTab::at_each_width(PanelId("Squares")) {
        tab.assert_fits(Role::Image, "Picture", USABLE_WIDTH);
        let plot = "Chart: area error against resolution";
        tab.assert_fits(Role::Image, plot, 2.0 * READABLE_WIDTH);
    }
}

#[test]
fn the_sweep_puts_one_plot_above_the_other() {
    for tab in NarrowTab::at_each_width(PanelId::SWEEP) {
        tab.assert_fits(Role::Image, "Picture", USABLE_WIDTH);
        let plots: Vec<_> = tab
            .editor
            .harness
            .query_all_by_label_contains("Chart: ")
            .collect();
        assert_eq!(plots.len(), 2);
        for plot in plots {
            let name = plot.accesskit_node().label().unwrap();
            tab.assert_fits(Role::Image, &name, 2.0 * READABLE_WIDTH);
        }
    }
}

#[test]
fn the_terrain_keeps_its_buttons_and_its_viewport() {
    for tab in NarrowTab::at_each_width(PanelId::TERRAIN) {
        tab.assert_buttons_fit(&["One tile", "Sheet of six"]);
        tab.assert_fits(Role::Image, "Viewport", USABLE_WIDTH);
    }
}

#[test]
fn no_control_runs_out_of_a_narrow_side_panel() {
    let main_panels = [
        "Terrain", "Squares", "Cubes", "Sweep", "Vessels", "Ciphers", "Grammar",
    ];
    // In the narrower of these, a row's name goes above its control.
    for width in [220.0, TAB_WIDTHS[0]] {
        let mut editor = TestEditor::new();
        for main in main_panels.map(PanelId) {
            let tab = NarrowTab::new(editor, PanelId::CONTROLS, main, width);
            tab.assert_nothing_is_cut_off();
            editor = tab.editor;
        }
        let look = NarrowTab::new(editor, PanelId("Look"), PanelId::CORPUS, width);
        look.assert_nothing_is_cut_off();
        let mut story = NarrowTab::new(look.editor, PanelId::STORY, PanelId::CORPUS, width);
        story.assert_nothing_is_cut_off();
        story.editor.click("Bots and balance");
        story.assert_nothing_is_cut_off();
    }
}
