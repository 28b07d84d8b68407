use super::*;
use crate::game::{Journey, Stage};
use crate::land::{Direction, Hex};

impl Bench {
    fn playing() -> Self {
        let mut bench = Self::new();
        bench.show(PanelId::PLAY);
        bench.click("1. New journey");
        bench
    }

    fn journey(&mut self) -> &Journey {
        &self.editor().workspace.session.journey
    }

    fn key(&mut self, key: Key) {
        self.press(Modifiers::NONE, key);
    }
}

#[test]
fn options_are_taken_on_release_and_typing_never_drives() {
    let mut bench = Bench::playing();
    bench.harness.key_down(Key::Num3);
    bench.settle();
    assert!(matches!(bench.journey().stage(), Stage::Choice(_)));
    bench.harness.key_up(Key::Num3);
    bench.settle();
    assert!(bench.shows("+3 provisions") && bench.shows("13 provisions"));
    bench.node(Role::TextInput, "World seed").focus();
    bench.settle();
    [Key::W, Key::Num1, Key::Escape]
        .into_iter()
        .for_each(|key| bench.key(key));
    assert!(
        matches!(bench.journey().stage(), Stage::Outcome(_))
            && bench.editor().dock.layout.selected == PanelId::PLAY
    );
    bench.key(Key::A);
    assert_eq!(
        bench.journey().hex,
        Hex::default().step(Direction::NorthWest)
    );
    bench.key(Key::J);
    assert!(bench.shows("The last gatekeeper"));
    [Key::Escape, Key::Escape]
        .into_iter()
        .for_each(|key| bench.key(key));
    assert_eq!(bench.editor().dock.layout.selected, PanelId::TERRAIN);

    let before = bench.journey().clone();
    let mut bench = bench.restarted();
    bench.show(PanelId::PLAY);
    bench.click("1. Continue");
    assert_eq!(*bench.journey(), before);
}

#[test]
fn the_story_panel_edits_starts_rewinds_and_debugs() {
    let mut bench = Bench::playing();
    bench.show(PanelId::STORY);
    let opening = bench.journey().clone();
    bench.key(Key::Num1);
    bench.click("Rewind");
    assert_eq!(*bench.journey(), opening);
    bench
        .node(Role::SpinButton, "coin")
        .set_value_accesskit(40.0);
    bench.settle();
    assert!(bench.shows("40 coin"));
    bench.command(Key::Z);
    assert!(bench.shows("5 coin") && bench.shows("%"));
    bench.click("Start road-camp");
    let Stage::Choice(scene) = bench.journey().stage() else {
        panic!("expected a scene")
    };
    let text = scene.text.clone();
    bench.click("Debug text");
    assert!(bench.editor().dock.layout.selected == PanelId::GRAMMAR && bench.shows(&text));

    // An edit to the words of the scene reaches the journey when it is replayed.
    bench.click("Edit rule");
    let field = bench
        .harness
        .query_all_by_role(Role::TextInput)
        .find(Node::is_focused)
        .unwrap();
    field.type_text(" It rains frogs.");
    bench.settle();
    bench.click("Replay");
    assert!(bench.editor().dock.layout.selected == PanelId::PLAY && bench.shows("It rains frogs."));
    bench.click("Bots and balance");
    bench.click("Run random bots");
    assert!(bench.shows("Final dose (median") && bench.shows("destitution"));
}
