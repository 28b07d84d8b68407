//! L-systems in three dimensions: the switch, pointing at a plant, sweeping one, and exporting it.

use super::lsystem::{highlights_when_hovering, type_source, with_source};
use super::test_editor::TestEditor;
use crate::editor::panel_id::PanelId;
use crate::export::{PictureKind, export_plant};
use crate::preset::View;
use crate::progress::Progress;
use egui::{Event, Key, Pos2, Role, Shape, vec2};
use egui_kittest::kittest::Queryable;

/// An upright line of three segments. The first rule makes one, and the second the other two.
const STEM: &str = "A -> F\nB -> FF\naxiom: AB\nsteps: 1";
/// An upright square leaf that faces the front, with no stem.
const LEAF: &str = "A -> L\nL => {.f-f-f}\naxiom: A\nsteps: 1";
/// Two balls at one height, one of them in front of the other.
const TWO_BALLS: &str =
    "A -> N\nB -> R\nN => [^f@ball(1)]\nR => [&f@ball(1)]\naxiom: fAB\nsteps: 1";

fn in_3d(source: &str) -> TestEditor {
    let mut editor = with_source(source);
    editor.click("3D");
    editor
}

fn middle_of_view(editor: &TestEditor) -> Pos2 {
    editor.rect_of(Role::Image, "Viewport").center()
}

/// Drags the camera to a turn and a tilt, in degrees.
fn orbit_to(editor: &mut TestEditor, turn: f32, tilt: f32) {
    const POINTS_PER_DEGREE: f32 = 2.5;
    let view = &editor.preset().view;
    let drag = vec2(view.turn - turn, tilt - view.tilt) * POINTS_PER_DEGREE;
    editor.drag(middle_of_view(editor), drag);
}

fn texts_lit_from_the_middle(editor: &mut TestEditor) -> Vec<String> {
    let middle = middle_of_view(editor);
    highlights_when_hovering(editor, middle).texts
}

fn exported_kind(editor: &TestEditor) -> PictureKind {
    editor.state().dock.selected_picture().unwrap()
}

/// Captions and labels over a picture are painted, and are not widgets.
fn painted_texts(editor: &TestEditor, containing: &str) -> Vec<String> {
    let shapes = editor.harness.output().shapes.iter();
    let texts = shapes.filter_map(|clipped| match &clipped.shape {
        Shape::Text(text) => Some(text.galley.text().to_owned()),
        _ => None,
    });
    texts.filter(|text| text.contains(containing)).collect()
}

#[test]
fn a_system_that_pitches_rolls_or_is_cursed_opens_in_3d() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    for (source, kind) in [
        ("axiom: F&F", PictureKind::Plant),
        ("axiom: F(1/2)+F(2^2)", PictureKind::LSystem),
        ("axiom: F/+F", PictureKind::Plant),
        ("const curse = 0 in 0..1\naxiom: F", PictureKind::Plant),
    ] {
        type_source(&mut editor, source);
        assert_eq!(exported_kind(&editor), kind, "{source}");
    }
}

#[test]
fn a_choice_of_flat_is_kept_for_that_system_alone() {
    let mut editor = TestEditor::showing(PanelId::LSYSTEMS);
    editor.choose("System", "bush");
    editor.click("Flat");
    editor.widget(Role::Image, "Picture");
    editor
        .state_mut()
        .workspace
        .session
        .preset
        .lsystems
        .selected = "pine".into();
    editor.settle();
    editor.widget(Role::Image, "Viewport");
    editor.choose("System", "bush");
    assert_eq!(exported_kind(&editor), PictureKind::LSystem);
}

#[test]
fn a_stem_points_at_its_module_and_its_rule_and_the_sky_at_nothing() {
    let mut editor = in_3d(STEM);
    let middle = middle_of_view(&editor);
    let highlights = highlights_when_hovering(&mut editor, middle);
    assert_eq!(highlights.segment_count, 1);
    assert_eq!(highlights.texts, ["B -> FF", "F"]);
    assert_eq!(painted_texts(&editor, "Line 2"), ["Line 2: B -> FF"]);

    let beside = highlights_when_hovering(&mut editor, middle + vec2(60.0, 0.0));
    assert_eq!(beside.segment_count, 0);
    assert!(beside.texts.is_empty());
}

#[test]
fn a_rule_points_at_its_stems() {
    let mut editor = in_3d(STEM);
    let second_line = editor.rect_of(Role::MultilineTextInput, "Source").min + vec2(20.0, 24.0);
    let highlights = highlights_when_hovering(&mut editor, second_line);
    assert_eq!(highlights.segment_count, 2);
}

#[test]
fn a_leaf_and_its_module_point_at_each_other() {
    let mut editor = in_3d(LEAF);
    assert_eq!(texts_lit_from_the_middle(&mut editor), ["A -> L", "L"]);

    let module = editor.harness.get_by_label("L").rect().left_center() + vec2(3.0, 0.0);
    let edges_of_a_square = 4;
    let highlights = highlights_when_hovering(&mut editor, module);
    assert_eq!(highlights.segment_count, edges_of_a_square);
}

#[test]
fn the_pointer_finds_whatever_is_in_front_as_the_camera_goes_round() {
    let mut editor = in_3d(TWO_BALLS);
    orbit_to(&mut editor, 0.0, 0.0);
    assert_eq!(texts_lit_from_the_middle(&mut editor), ["A -> N", "N"]);
    orbit_to(&mut editor, 180.0, 0.0);
    assert_eq!(texts_lit_from_the_middle(&mut editor), ["B -> R", "R"]);
}

#[test]
fn a_pinch_zooms_the_plant_and_leaves_the_tile_alone() {
    let mut editor = in_3d(STEM);
    editor.harness.hover_at(middle_of_view(&editor));
    editor.harness.event(Event::Zoom(2.0));
    editor.settle();
    let zoomed = View {
        plant_zoom: 2.0,
        ..View::default()
    };
    assert_eq!(editor.preset().view, zoomed);
}

#[test]
fn what_has_not_grown_cannot_be_pointed_at() {
    let mut editor = in_3d(STEM);
    editor.set_slider("Growth", 0.2);
    assert!(texts_lit_from_the_middle(&mut editor).is_empty());
}

#[test]
fn stepping_lights_up_the_latest_application_and_may_start_from_nothing() {
    let mut editor = in_3d(STEM);
    editor.click("First application");
    assert_eq!(
        painted_texts(&editor, "triangle"),
        ["2 modules · 0 triangles"]
    );
    editor.click("Next application");
    let highlights = highlights_when_hovering(&mut editor, Pos2::ZERO);
    assert_eq!(highlights.segment_count, 1);
}

#[test]
fn the_last_good_plant_stays_through_a_fault() {
    let mut editor = in_3d(STEM);
    let counts = painted_texts(&editor, "triangle");
    type_source(&mut editor, "axiom: F\nF -> F[+F");
    editor.assert_shows("zamir:2:");
    assert_eq!(counts.len(), 1);
    assert_eq!(painted_texts(&editor, "triangle"), counts);
}

#[test]
fn too_large_a_plant_gets_a_message_and_is_still_drawn_flat() {
    let mut editor = with_source("axiom: /B\nsteps: 15\nB -> BfB\nB => @ball(0.4)");
    editor.assert_shows("triangles, and this has more");
    editor.click("Flat");
    editor.assert_does_not_show("triangles, and this has more");
}

#[test]
fn the_button_and_the_key_export_the_tuned_plant() {
    let mut editor = with_source("const reach = 2 in 1..9\naxiom: F(reach)&(rand(90))F");
    editor.set_slider("Reach", 8.0);
    let [by_button, by_key, expected] = ["a.glb", "b.glb", "c.glb"].map(|name| editor.path(name));
    editor.click("Export mesh…");
    editor.give_path(&by_button);
    editor.press_ctrl(Key::M);
    editor.give_path(&by_key);

    let preset = editor.preset();
    let system = preset.lsystems.parse_system("zamir", &[("reach", 8.0)]);
    export_plant(&expected, &system.unwrap(), preset, &Progress::default()).unwrap();
    let expected = std::fs::read(expected).unwrap();
    assert!(std::fs::read(by_button).unwrap() == expected);
    assert!(std::fs::read(by_key).unwrap() == expected);
}

#[test]
fn a_plant_chosen_for_the_sweep_is_cursed_from_0_to_1_in_3d() {
    let mut editor = TestEditor::showing(PanelId::SWEEP);
    let source = "const reach = 2 in 1..9\nconst curse = 0 in 0..2\naxiom: F(reach)+(curse*90)F";
    let lsystems = &mut editor.state_mut().workspace.session.preset.lsystems;
    lsystems.add_system("weed", source);
    editor.click_widget(Role::ComboBox, "System");
    editor.harness.get_by_label("weed").click_accesskit();
    editor.settle();

    assert_eq!(exported_kind(&editor), PictureKind::PlantSweep);
    let labels = ["0.0", "0.25", "0.5", "0.75", "1.0"].map(|value| format!("curse = {value}"));
    assert_eq!(painted_texts(&editor, "curse ="), labels);
    editor.click("Flat");
    assert_eq!(exported_kind(&editor), PictureKind::Sweep);
}
