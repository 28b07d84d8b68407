//! The Terrain panel, which is the one that the editor starts on.

use super::test_editor::TestEditor;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Geometry, Shape, TimedMesh};
use crate::ui::widgets::with_commas;
use egui::{Role, Vec2, vec2};
use glam::Vec3;

/// During a drag the panel shows previews with this resolution at most.
const PREVIEW_RESOLUTION: u32 = 40;
/// The handle at the tip of the second shape, which is a thorn.
const APEX_HANDLE: &str = "Shape 2 apex";
/// To the left and down the screen, in points.
const APEX_DRAG: Vec2 = vec2(-30.0, 60.0);

/// An editor in which the default landmark has become three shapes that can be edited.
fn editing_shapes() -> TestEditor {
    let mut editor = TestEditor::new();
    editor.click("Edit its shapes");
    editor
}

fn shapes(editor: &TestEditor) -> &[Shape] {
    &editor.preset().terrain.composed[0].shapes
}

struct ThornEnds {
    apex: Vec3,
    base: Vec3,
}

fn ends_of_second_shape(editor: &TestEditor) -> ThornEnds {
    let Geometry::Thorn(thorn) = &shapes(editor)[1].geometry else {
        panic!("the second shape is not a thorn");
    };
    ThornEnds {
        apex: thorn.apex,
        base: thorn.base,
    }
}

#[test]
fn the_last_value_of_a_drag_gets_its_full_mesh() {
    let mut editor = TestEditor::new();
    editor.choose("Mesher", "tetrahedra");
    editor.drag_widget(Role::Slider, "Resolution", vec2(14.0, 0.0));

    // Otherwise a preview, or the mesh from before the drag, would pass.
    let preset = editor.preset();
    assert!(preset.terrain.resolution > PREVIEW_RESOLUTION);
    assert_ne!(
        preset.terrain.resolution,
        Preset::default().terrain.resolution
    );

    let terrain = preset.tile_terrain();
    let expected = TimedMesh::new(&terrain, preset.seed, &Progress::default()).unwrap();
    let triangle_count = with_commas(expected.mesh.triangles.len());
    editor.assert_shows(&format!("{triangle_count} triangles in"));
    editor.assert_does_not_show("remeshing");
}

#[test]
fn dragging_a_thorn_by_its_apex_moves_nothing_else() {
    let mut editor = editing_shapes();
    let before = ends_of_second_shape(&editor);
    editor.drag_widget(Role::Button, APEX_HANDLE, APEX_DRAG);
    let after = ends_of_second_shape(&editor);
    assert!(after.apex.y < before.apex.y - 0.05);
    assert_eq!(after.base, before.base);
    assert_eq!(editor.preset().view, Preset::default().view);
}

#[test]
fn a_handle_stays_under_the_pointer() {
    let mut editor = editing_shapes();
    let grabbed_at = editor.rect_of(Role::Button, APEX_HANDLE).center();
    editor.drag(grabbed_at, APEX_DRAG);
    let handle = editor.rect_of(Role::Button, APEX_HANDLE).center();
    assert!(handle.distance(grabbed_at + APEX_DRAG) < 1.0);
}

#[test]
fn a_shape_is_added_and_made_to_carve() {
    let mut editor = editing_shapes();
    editor.click("+Sphere");
    editor.click_widget(Role::CheckBox, "Carve");
    editor.assert_shows("4 Sphere, carved");
    assert!(shapes(&editor)[3].carve);
}
