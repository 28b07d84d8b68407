//! Composing a landmark in the Terrain panel's viewport: the gizmo, picking, and copies.

use super::test_editor::{TestEditor, read_preset};
use crate::render::Camera;
use crate::terrain::{Field, Geometry, Shape};
use egui::{Event, Key, Modifiers, Pos2, Role, Vec2, vec2};
use glam::{Vec3, vec3};

/// An editor whose landmark is one shape of the named kind.
fn composing(kind: &str) -> TestEditor {
    let mut editor = TestEditor::new();
    // Nothing here looks at the mesh, and a coarse one is quick.
    editor.set_slider("Resolution", 8.0);
    editor.click("Compose a new one");
    replace_shape(&mut editor, kind);
    editor
}

fn replace_shape(editor: &mut TestEditor, kind: &str) {
    editor.click("Remove shape");
    editor.click(&format!("+{kind}"));
}

fn shapes(editor: &TestEditor) -> &[Shape] {
    &editor.preset().terrain.composed[0].shapes
}

fn first(editor: &TestEditor) -> Geometry {
    shapes(editor)[0].geometry.clone()
}

fn grip(editor: &TestEditor, label: &str) -> Pos2 {
    editor.rect_of(Role::Button, label).center()
}

/// Where a point, measured from the middle of the ground, is in the window.
fn on_screen(editor: &TestEditor, point: Vec3) -> Pos2 {
    let preset = editor.preset();
    let viewport = editor.rect_of(Role::Image, "Viewport");
    let camera = Camera::orbiting(&preset.view, viewport.aspect_ratio());
    let origin = Field::new(&preset.terrain, preset.seed).origin();
    viewport.lerp_inside(camera.project(origin + point).truncate().to_array())
}

/// Presses and moves, and keeps the button down.
fn hold(editor: &mut TestEditor, from: Pos2, by: Vec2) {
    editor.harness.hover_at(from);
    editor.harness.drag_at(from);
    editor.harness.hover_at(from + by / 2.0);
    editor.harness.hover_at(from + by);
    editor.settle();
}

#[test]
fn an_arrow_moves_every_kind_along_its_axis_alone_in_one_undo_step() {
    let mut editor = composing("Thorn");
    for kind in Geometry::one_of_each_kind() {
        replace_shape(&mut editor, kind.name());
        let view = editor.preset().view.clone();
        editor.drag_widget(Role::Button, "Move along x", vec2(60.0, 40.0));
        let offset = first(&editor).middle() - kind.middle();
        assert!(offset.x > 0.05, "{kind:?}");
        assert!(offset.with_x(0.0).length() < 1e-3, "{kind:?}");
        assert_eq!(editor.preset().view, view);

        editor.press_ctrl(Key::Z);
        assert_eq!(first(&editor), kind);
    }
}

#[test]
fn the_middle_of_the_gizmo_stays_under_the_pointer() {
    let mut editor = composing("Cylinder");
    let from = grip(&editor, "Move freely");
    let by = vec2(-70.0, 35.0);
    editor.drag(from, by);
    assert!(on_screen(&editor, first(&editor).middle()).distance(from + by) < 1.0);
}

#[test]
fn a_ring_turns_a_slab_as_far_as_the_pointer_goes_round() {
    let mut editor = composing("Slab");
    editor.click_widget(Role::Button, "Turn");
    let middle = first(&editor).middle();
    // Seen from any side, the far end of a diameter is half a turn away.
    let from = grip(&editor, "Turn about y");
    let across = (on_screen(&editor, middle) - from) * 2.0;
    editor.drag(from, across);
    let turned = first(&editor);
    assert!(
        (turned.rotation() * Vec3::X).distance(Vec3::NEG_X) < 0.02,
        "{turned:?}"
    );
    assert!((turned.rotation() * Vec3::Y).distance(Vec3::Y) < 1e-3);
    assert!(turned.middle().distance(middle) < 1e-3);
}

#[test]
fn the_near_side_of_a_ring_follows_the_pointer_even_edge_on() {
    for tilt in [30.0, 0.0] {
        let mut editor = composing("Slab");
        editor.state_mut().workspace.session.preset.view.tilt = tilt;
        editor.click_widget(Role::Button, "Turn");
        editor.drag_widget(Role::Button, "Turn about y", vec2(30.0, 0.0));
        let front = first(&editor).rotation() * Vec3::Z;
        assert!(front.x > 0.1, "{front} from {tilt}° up");
    }
}

#[test]
fn a_box_stretches_one_side_and_the_middle_box_all() {
    let mut editor = composing("Slab");
    editor.harness.hover_at(grip(&editor, "Move freely"));
    editor.press(Key::S);
    let before = first(&editor).size();
    editor.drag_widget(Role::Button, "Size along y", vec2(0.0, -30.0));
    let taller = first(&editor).size();
    assert!(taller.y > before.y * 1.2);
    assert_eq!(taller.with_y(0.0), before.with_y(0.0));

    editor.drag_widget(Role::Button, "Size evenly", vec2(-90.0, 0.0));
    assert!(first(&editor).size().distance(taller / 2.0) < 1e-3);
}

#[test]
fn ctrl_snaps_and_the_read_out_says_where_to() {
    let mut editor = composing("Sphere");
    let from = grip(&editor, "Move along x");
    editor
        .harness
        .event(Event::ModifiersChanged(Modifiers::COMMAND));
    hold(&mut editor, from, vec2(67.0, 0.0));
    let x = first(&editor).middle().x;
    let steps = x / 0.025;
    assert!(steps >= 1.0 && (steps - steps.round()).abs() < 1e-4, "{x}");
    editor.assert_shows(&format!("x {x:.3} (+{x:.3})"));
}

#[test]
fn escape_takes_a_drag_back() {
    let mut editor = composing("Torus");
    let before = editor.preset().clone();
    let from = grip(&editor, "Move along y");
    hold(&mut editor, from, vec2(0.0, -50.0));
    assert_ne!(*editor.preset(), before);
    editor.press(Key::Escape);
    editor.harness.hover_at(from + vec2(0.0, -80.0));
    editor.harness.drop_at(from + vec2(0.0, -80.0));
    editor.settle();
    assert_eq!(*editor.preset(), before);
}

#[test]
fn a_wild_drag_leaves_a_preset_that_saves_and_loads() {
    let mut editor = composing("Bank");
    editor.drag_widget(Role::Button, "Move along y", vec2(0.0, -100.0));
    editor.click_widget(Role::Button, "Size");
    editor.drag_widget(Role::Button, "Size evenly", vec2(900.0, -900.0));
    assert!(first(&editor).size().x > 2.0);

    let path = editor.path("wild.json");
    editor.press_ctrl(Key::S);
    editor.give_path(&path);
    assert_eq!(read_preset(&path).terrain, editor.preset().terrain);
}

#[test]
fn a_click_selects_the_shape_seen_there_or_the_carving_outlined_there() {
    let mut editor = composing("Slab");
    editor.click("+Sphere");
    editor.click_widget(Role::CheckBox, "Carve");
    // Out in the air, where it carves nothing and only its outline shows.
    editor.drag_widget(Role::Button, "Move freely", vec2(250.0, -200.0));
    let is_selected = |editor: &TestEditor, index: usize| {
        let middle = on_screen(editor, shapes(editor)[index].geometry.middle());
        grip(editor, "Move freely").distance(middle) < 1.0
    };
    assert!(is_selected(&editor, 1));

    editor.click_at(on_screen(&editor, vec3(-0.05, 0.3, 0.05)));
    assert!(is_selected(&editor, 0));

    // A second click so soon would be a double one.
    editor.rest();
    let ball = &shapes(&editor)[1].geometry;
    editor.click_at(on_screen(
        &editor,
        ball.middle() + Vec3::X * ball.size().x / 2.0,
    ));
    assert!(is_selected(&editor, 1));
}

#[test]
fn a_duplicate_stands_apart_and_a_mirror_image_stands_opposite() {
    let mut editor = composing("Cylinder");
    editor.click("Mirror east–west");
    assert_eq!(shapes(&editor).len(), 1, "it is its own mirror image");

    for button in ["Duplicate", "Mirror east–west", "Mirror north–south"] {
        editor.click(button);
    }
    let middle = |index: usize| shapes(&editor)[index].geometry.middle();
    assert!(middle(1).distance(middle(0)) > 0.05);
    assert_eq!(middle(2), middle(1) * vec3(-1.0, 1.0, 1.0));
    assert_eq!(middle(3), middle(1) * vec3(-1.0, 1.0, -1.0));
}

#[test]
fn delete_removes_the_selected_shape_only_from_over_the_viewport() {
    let mut editor = composing("Slab");
    editor.click("+Sphere");
    editor.press(Key::Delete);
    assert_eq!(shapes(&editor).len(), 2);

    editor.harness.hover_at(grip(&editor, "Move freely"));
    editor.press(Key::Delete);
    assert_eq!(shapes(&editor).len(), 1);
    assert_eq!(first(&editor).name(), "Slab");
}

#[test]
fn a_shape_that_is_too_thin_is_named_until_the_resolution_keeps_it() {
    let mut editor = composing("Torus");
    editor.wait_for("shape 1, a torus, needs a resolution of 20");
    editor.set_slider("Resolution", 20.0);
    editor.rest();
    editor.assert_does_not_show("needs a resolution");
}
