//! The game, played through its accessibility tree alone.

use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::game::{Outlook, Phase};
use crate::land::{Direction, Hex};
use egui::accesskit::Live;
use egui::{Key, Role};
use egui_kittest::Node;
use egui_kittest::kittest::{By, NodeT, Queryable};

/// More than any journey takes.
const MAX_ACTIONS: usize = 600;

/// The button whose label starts like this.
fn button<'a>(editor: &'a TestEditor, start: &'a str) -> Node<'a> {
    let buttons = By::new().role(Role::Button);
    let is_named = |label: String| label.starts_with(start);
    let mut buttons = editor.harness.query_all(buttons);
    let found = buttons.find(|node| node.accesskit_node().label().is_some_and(is_named));
    found.unwrap_or_else(|| panic!("no button starts with {start:?}"))
}

fn activate(editor: &mut TestEditor, start: &str) {
    button(editor, start).click_accesskit();
    editor.settle();
}

fn description(editor: &TestEditor, start: &str) -> String {
    let description = button(editor, start).accesskit_node().description();
    description.unwrap_or_default().to_string()
}

/// The text of the game's live region.
fn announcement(editor: &TestEditor) -> String {
    let regions = editor.harness.query_all_by_role(Role::Status);
    let live = regions.filter(|node| node.accesskit_node().live() == Live::Polite);
    let texts: Vec<_> = live
        .filter_map(|node| node.accesskit_node().label())
        .collect();
    texts.join("\n")
}

fn on_the_road() -> TestEditor {
    let mut editor = TestEditor::playing();
    activate(&mut editor, "3. ");
    activate(&mut editor, "1. Go on.");
    editor
}

#[test]
fn each_card_is_announced_with_its_options_and_their_terms() {
    let mut editor = TestEditor::showing(PanelId::PLAY);
    assert!(announcement(&editor).contains("1. New journey"));
    activate(&mut editor, "1. New journey");
    let Phase::Choice(scene) = editor.journey().phase() else {
        panic!("there is no scene");
    };
    let opening = scene.text.clone();
    assert!(announcement(&editor).contains(&opening));
    assert!(announcement(&editor).contains(&scene.offers[2].text));
    assert!(description(&editor, "3. ").contains("+3 provisions"));

    activate(&mut editor, "3. ");
    let outcome = announcement(&editor);
    assert!(outcome.contains("+3 provisions. 1. Go on."), "{outcome}");
    assert!(!outcome.contains(&opening));
}

#[test]
fn a_way_says_what_is_there_and_can_be_taken() {
    let mut editor = on_the_road();
    let session = &editor.state().workspace.session;
    let rules = session.corpora.content.game_rules(&session.preset);
    let tile = Hex::default().step(Direction::NorthEast);
    let sight = Outlook::new(editor.journey(), &rules).describe(tile);
    assert_eq!(description(&editor, "D: north-east"), sight);
    assert!(announcement(&editor).contains("13 provisions."));
    assert!(announcement(&editor).contains(&format!("D: north-east. {sight}")));

    activate(&mut editor, "D: north-east");
    assert_eq!(editor.journey().hex, tile);
}

#[test]
fn the_journal_is_opened_turned_and_closed_by_its_buttons() {
    let mut editor = on_the_road();
    activate(&mut editor, "J  Journal");
    activate(&mut editor, "1  Runes");
    assert!(announcement(&editor).contains("Journal: Runes"));
    editor.assert_shows("You have met no runes yet.");
    activate(&mut editor, "Close (J)");
    assert!(announcement(&editor).contains("W: north."));
}

#[test]
fn enter_takes_the_focused_option_and_leaves_its_outcome_to_be_read() {
    let mut editor = TestEditor::playing();
    button(&editor, "3. ").focus();
    editor.settle();
    editor.press(Key::Enter);
    assert!(matches!(editor.journey().phase(), Phase::Outcome(_)));
}

#[test]
fn an_option_says_why_it_is_unavailable() {
    let mut editor = TestEditor::playing();
    let journey = &mut editor.state_mut().workspace.session.journey;
    // Until it has begun, a journey is made anew on every frame.
    journey.actions.push(crate::game::Action::Continue);
    let mut saved = serde_json::to_value(&*journey).unwrap();
    saved["scene"]["offers"][0]["terms"]["coin"] = (-99).into();
    *journey = serde_json::from_value(saved).unwrap();
    editor.settle();

    assert!(button(&editor, "1. ").accesskit_node().is_disabled());
    let terms = description(&editor, "1. ");
    assert!(terms.ends_with("not enough coin"), "{terms}");
    assert!(announcement(&editor).contains(&terms));
    activate(&mut editor, "1. ");
    assert!(matches!(editor.journey().phase(), Phase::Choice(_)));
}

#[test]
fn a_whole_journey_can_be_played_to_its_ending() {
    let mut editor = TestEditor::playing();
    let mut has_read_runes = false;
    for _ in 0..MAX_ACTIONS {
        let heard = announcement(&editor);
        has_read_runes |= heard.contains("In runes: ");
        if heard.contains("1. Begin another journey.") {
            break;
        }
        let is_available = |start: &&str| !button(&editor, start).accesskit_node().is_disabled();
        let starts = if heard.contains("W: north.") {
            ["A: north-west", "W: north", "D: north-east"]
        } else {
            ["1. ", "2. ", "3. "]
        };
        let next = starts.into_iter().find(is_available).unwrap();
        activate(&mut editor, next);
    }
    let Phase::Ended(epilogue) = editor.journey().phase() else {
        panic!("the journey has not ended");
    };
    assert!(announcement(&editor).contains(&epilogue.paragraphs[0]));
    assert!(has_read_runes);
}
